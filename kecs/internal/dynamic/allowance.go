package dynamic

// allowance decides when an edit is cheaper to answer by computing afresh: a large batch,
// or a deletion that shatters a subgraph. The unit of cost is the time that a computation
// takes to scan one arc.
//
// Computing afresh throws away the witnesses, and everything else that makes later edits
// cheap. If any edit could do that at will, the witnesses might never get built. So each
// fresh computation is recorded as a debt, and none is allowed while the debt is too
// high. Every edge edited and every vertex moved pays a little off. In all, computing
// afresh then costs a few computations, plus a constant for each such edge and vertex.
type allowance struct {
	perEdge float64 // what the last computation cost for each edge, or for each vertex if it had more of those
	since   int64   // the meter at its end
	debt    int64   // what computing afresh has cost and edits have not yet paid off

	// Of the edit under way:
	isBatch         bool  // it has more than one edge
	start, last     int64 // the meter at its start, and after its last edge
	outliers        int64 // the cost of edges that took a fair part of a computation each
	splits, severed int   // how many pieces its latest edge has split off, and by cutting how many edges
}

const (
	// An edit's arcs lie scattered, and take about this many times as long as a computation's.
	editArc = 2
	// What editing one edge of a linked graph costs before any search.
	editEdge = 12
	// What an edge edited or a vertex moved pays off.
	payment = 256
	// The limit on the debt, and on the value put on the work that is thrown away. Both
	// are in whole computations.
	mostDebt, mostLost = 8, 16
	// A computation costs at least leastPerEdge for each edge, and setUp however small it is.
	leastPerEdge, setUp = 4, 256
)

// The shares are fractions of what a computation costs. Batches of a few hundred deletions on a
// torus need the first and the last, and a tenth of a mesh's edges the second.
const (
	// An edge that costs this share is an outlier.
	outlierShare = 8
	// The edges done show what the rest will cost once they are so many, and have cost this share.
	sampleEdges, sampleShare = 16, 16
	// A batch that has overspent is still finished if the rest is this share, or so few edges.
	nearlyDoneShare, nearlyDoneEdges = 4, 4
)

// A deletion is shattering a subgraph, such as a ring of cliques, once it has cut off so many
// pieces, and this fraction of all edges. It may then cost so many computations.
const shatteredPieces, shatteredShare, shatteredCost = 32, 256, 1.25

// computed notes that a computation has ended, which began with the meter at start.
func (e *Engine) computed(start int64) {
	e.since = e.Meter.Arcs
	e.perEdge = max(leastPerEdge, float64(e.since-start)/float64(max(e.Graph.M(), e.Graph.N())+1))
}

// afreshCost returns what computing afresh would cost if the graph had this many more
// edges.
func (e *Engine) afreshCost(more int) int64 {
	return int64(e.perEdge*float64(e.Graph.M()+more)) + int64(e.Graph.N()) + setUp
}

// mayGoAfresh reports whether computing afresh is allowed now. It never is with another
// oracle or without the sweep: a caller who chose those wants the oracle to do the work.
func (e *Engine) mayGoAfresh() bool {
	c := &e.Config
	return c.Pairs == nil && !c.Flow && !c.NoSweep && e.debt < mostDebt*e.afreshCost(0)
}

func (e *Engine) pay(count int) { e.debt = max(0, e.debt-payment*int64(count)) }

// borrow adds a fresh computation to the debt, along with the work done since the last
// one, whose results are about to be thrown away.
func (e *Engine) borrow() {
	cost := e.afreshCost(0)
	e.debt += cost + min(e.Meter.Arcs-e.since, mostLost*cost)
}

// beginEdit starts to count the cost of an edit of this many edges.
func (e *Engine) beginEdit(edges int) {
	e.pay(edges)
	e.isBatch = edges > 1
	e.start, e.last, e.outliers = e.Meter.Arcs, e.Meter.Arcs, 0
}

// linkCost returns what Open would cost.
func (e *Engine) linkCost() int64 {
	if e.Graph.Linked() {
		return 0
	}
	return int64(4*e.Graph.M() + 2*e.Graph.N())
}

// mergeSetup returns the cost of what must be built before an edge can be added.
func (e *Engine) mergeSetup(isBetweenSubgraphs bool) int64 {
	switch {
	case !isBetweenSubgraphs:
		return 0
	case e.readyToMerge():
		return e.linkCost()
	}
	return e.linkCost() + int64(e.Graph.M()+2*e.Pieces.Count)
}

// shouldGoAfresh is asked before each edge of a batch. It reports whether the edges left
// look dearer than a fresh computation, which would take cost, or those done have already
// taken more than that. Setup is the cost of what must be built before the next edge. The
// estimate leaves out the outliers, which say little about other edges.
func (e *Engine) shouldGoAfresh(done, left int, setup, cost int64) bool {
	now := e.Meter.Arcs
	if editArc*(now-e.last) > cost/outlierShare {
		e.outliers += now - e.last
	}
	e.last = now
	spent, typical := editArc*(now-e.start), editArc*(now-e.start-e.outliers)
	rest := float64(setup) + editEdge*float64(left)
	if typical > cost/sampleShare && done >= sampleEdges {
		rest += float64(typical) * float64(left) / float64(done)
	}
	isOverspent := spent > cost && rest > float64(cost/nearlyDoneShare) || spent > 2*cost && left > nearlyDoneEdges
	return (rest > float64(cost) || isOverspent) && e.mayGoAfresh()
}

// limitSplitting is told that a piece has come off, and how many edges were cut for it.
// Once a deletion has cut off many pieces and a fair share of all edges, it gets a
// deadline, after which the graph is computed afresh. A deletion that is slow for any
// other reason gets none, since losing the witnesses would cost more than it saved.
func (e *Engine) limitSplitting(edges int) {
	e.splits, e.severed = e.splits+1, e.severed+edges
	if e.deleting && e.splits > shatteredPieces && e.severed > e.Graph.M()/shatteredShare && e.Meter.Deadline == 0 && e.mayGoAfresh() {
		e.Meter.Deadline = e.start + int64(shatteredCost*float64(e.afreshCost(0)))
		if e.isBatch { // it must not cost much more than a computation in all
			e.Meter.Deadline = e.start + e.afreshCost(0)/editArc
		}
	}
}
