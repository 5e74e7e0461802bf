package sparsifier

import (
	"math"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// A verdict is what a route knows about a query so far.
type verdict int8

const (
	undecided verdict = iota
	connected         // there are k edge-disjoint paths
	separated         // there is a cut of fewer than k edges
)

// The two ends of a flow.
const (
	source = 0
	sink   = 1
)

// A flow looks for k units of flow between two sets of nodes, by augmenting paths. Each path is
// searched for from both ends in lock step, one arc at a time, so a search that fails costs twice
// the side that runs dry. A flow stops when its budget is spent and goes on from there later:
// where it was stopped makes no difference to the arcs it scans.
type flow struct {
	g        *network
	k, value int32
	ends     [2]frontier
	turn     int32 // the end that scans next; once separated, the end that ran dry

	// guides, if there are any, make the searches best first. They take turns, one for each path.
	guides [][]int32
	guide  []int32
	paths  int

	stamp int32
	mark  []int32 // per node: stamp plus the end that has reached it in this search
	via   []int32 // per node: the arc it was reached by
	sent  []int32 // per edge e: the flow along arc 2e
	log   []push  // every change to sent, for undo
}

// A frontier is the search from one end.
type frontier struct {
	roots   []int32
	reached []int32    // in the order of discovery
	arc     int32      // the next one to scan
	scanned int        // breadth first: how many of reached have had their turn
	waiting graph.Heap // best first: the next arc of each node that has some left
}

type push struct{ edge, amount int32 }

// reset empties the flow and its two sets of roots.
func (f *flow) reset(g *network, k int32) {
	f.undo(0, 0)
	f.g, f.k, f.paths = g, k, 0
	f.mark = extended(f.mark, g.nodes(), 0)
	f.via = extended(f.via, g.nodes(), 0)
	f.sent = extended(f.sent, g.edges(), 0)
	f.ends[source].roots = f.ends[source].roots[:0]
	f.ends[sink].roots = f.ends[sink].roots[:0]
}

// begin starts a flow between two different nodes.
func (f *flow) begin(g *network, k, s, t int32) {
	f.reset(g, k)
	f.addRoot(source, s)
	f.addRoot(sink, t)
	f.search()
}

func (f *flow) addRoot(end, v int32) { f.ends[end].roots = append(f.ends[end].roots, v) }
func (f *flow) dropRoot(end int32)   { f.ends[end].roots = f.ends[end].roots[:len(f.ends[end].roots)-1] }

// undo returns to an earlier flow, given its value and the length that the log had.
func (f *flow) undo(value int32, logged int) {
	for _, p := range f.log[logged:] {
		f.sent[p.edge] -= p.amount
	}
	f.value, f.log = value, f.log[:logged]
}

// search starts the search for the next path.
func (f *flow) search() {
	if f.stamp > math.MaxInt32-4 {
		clear(f.mark)
		f.stamp = 0
	}
	f.stamp += 2
	f.turn, f.guide = source, nil
	if len(f.guides) > 0 {
		f.guide = f.guides[f.paths%len(f.guides)]
	}
	for end := range f.ends {
		e := &f.ends[end]
		e.reached = append(e.reached[:0], e.roots...)
		e.arc, e.scanned, e.waiting = none, 0, e.waiting[:0]
		for _, v := range e.roots {
			f.mark[v], f.via[v] = f.stamp+int32(end), none
			if f.guide != nil {
				f.enqueue(e, f.g.first[v])
			}
		}
	}
}

// run scans at most budget arcs, and returns how many.
func (f *flow) run(budget int64) (verdict, int64) {
	next, to, mark := f.g.next, f.g.to, f.mark
	for work := int64(0); ; {
		end := f.turn
		e := &f.ends[end]
		if e.arc == none && !f.advance(e) {
			return separated, work
		}
		if work >= budget {
			return undecided, work
		}
		work++
		arc := e.arc
		e.arc, f.turn = next[arc], end^1
		v := to[arc]
		if mark[v] == f.stamp+end || f.room(arc^end) == 0 {
			continue
		}
		if mark[v] == f.stamp+(end^1) {
			if f.augment(arc ^ end); f.value >= f.k {
				return connected, work
			}
			f.search()
			continue
		}
		mark[v], f.via[v] = f.stamp+end, arc
		e.reached = append(e.reached, v)
		if f.guide != nil {
			f.steer(e, arc)
		}
	}
}

// runOn goes on with the flow for as long as an account's credit lasts.
func (f *flow) runOn(a *work.Account) verdict {
	answer, arcs := f.run(a.Credit)
	a.Pay(arcs)
	return answer
}

// advance moves e on to its next node, and reports whether there is one.
func (f *flow) advance(e *frontier) bool {
	if f.guide != nil {
		if len(e.waiting) > 0 {
			e.arc = e.waiting.Pop()
		}
		return e.arc != none
	}
	for e.arc == none && e.scanned < len(e.reached) {
		e.arc = f.g.first[e.reached[e.scanned]]
		e.scanned++
	}
	return e.arc != none
}

// steer takes in the node that a best-first search has just reached by arc. If the guide
// prefers it, the search goes there at once, and the rest of the present node waits.
func (f *flow) steer(e *frontier, arc int32) {
	from, to := f.g.to[arc^1], f.g.to[arc]
	later := f.g.first[to]
	if f.guide[to] < f.guide[from] {
		e.arc, later = later, e.arc
	}
	f.enqueue(e, later)
}

func (f *flow) enqueue(e *frontier, arc int32) {
	if arc != none {
		e.waiting.Push(arc, uint64(f.guide[f.g.to[arc^1]])<<32|uint64(arc))
	}
}

// room is how much more can be sent along arc.
func (f *flow) room(arc int32) int32 {
	return f.g.weight[arc>>1] - direction(arc)*f.sent[arc>>1]
}

// direction is 1 for arc 2e and -1 for arc 2e+1.
func direction(arc int32) int32 { return 1 - 2*(arc&1) }

// augment fills the path on which the arc middle leads from the source's search to the sink's.
func (f *flow) augment(middle int32) {
	to := f.g.to
	amount := min(f.k-f.value, f.room(middle))
	for end := range int32(2) {
		for arc := f.via[to[middle^end^1]]; arc != none; arc = f.via[to[arc^1]] {
			amount = min(amount, f.room(arc^end))
		}
	}
	f.send(middle, amount)
	for end := range int32(2) {
		for arc := f.via[to[middle^end^1]]; arc != none; arc = f.via[to[arc^1]] {
			f.send(arc^end, amount)
		}
	}
	f.value += amount
	f.paths++
}

func (f *flow) send(arc, amount int32) {
	p := push{arc >> 1, direction(arc) * amount}
	f.sent[p.edge] += p.amount
	f.log = append(f.log, p)
}

// drySide lists one side of a minimum cut, once the verdict is separated.
func (f *flow) drySide() []int32 { return f.ends[f.turn].reached }

// sideOf is the end whose side of that cut holds v.
func (f *flow) sideOf(v int32) int32 {
	if f.mark[v] == f.stamp+f.turn {
		return f.turn
	}
	return f.turn ^ 1
}
