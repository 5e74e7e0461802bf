package components

import (
	"iter"
	"math"
	"math/rand/v2"
	"slices"

	"kecs/kecs/internal/flow"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// A parter divides a graph into parts along minimum cuts. Each part has one node as its
// sink. The parter takes the other nodes one at a time. A node with a flow of k to its
// sink joins the sink's class. Any other becomes the sink of a new part: the graph is
// parted along a minimum cut between the two, and on each side one new node, a stand-in,
// replaces the other side. By Gomory and Hu's lemma, that keeps the connectivity of every
// pair on one side.
//
// A flow need not reach the sink. It may end at any node whose own connectivity to the
// sink is known to be as large as the flow. Since nodes are taken in random order, such a
// node is usually near.
type parter struct {
	g     *graph.Graph
	k     int64
	drain *flow.Drain
	meter *work.Meter

	class []int32 // by original node: the sink that it joined, or itself
	links []link

	// By node, stand-ins included:
	sink  []int32 // the sink of its part
	level []int64 // its connectivity to that sink, up to k; or waiting, or ignored

	// Of the node in hand:
	upper  int64   // its connectivity to its sink is at most this
	side   []int32 // its side of a cut of weight upper, if that is below k
	inSide graph.Marks
	least  int64 // its flow may end at the nodes of this level or more
}

// The levels of nodes whose connectivity is not known.
const (
	waiting = 0
	ignored = -1
)

// A link is a minimum cut, with the two nodes that stand in for its sides. If the
// inside is a single node, that stands in for itself and the outside is graph.Absent.
type link struct {
	inside, outside int32
	weight          int64
}

// allowance is the budget of the nodes that follow a randomly chosen one: so many arcs
// scanned, on average, for each arc of their own.
// They also get a borrowedShare of what that one cost. Rings and ladders need both.
const allowance, borrowedShare = 32, 4

// part takes over g, and settles each node whose strength is least or more, where
// least ≥ 1. It reports progress from 0 to share.
func part(g *graph.Graph, k, least int64, meter *work.Meter, share float64) *parter {
	n := g.N()
	p := &parter{g: g, k: k, meter: meter, class: graph.Range(n), sink: graph.Range(n), level: make([]int64, n)}

	done, total := 0, n
	for x := range int32(n) {
		if g.Strength(x) < least {
			p.level[x] = ignored
			total--
		}
	}
	if total == 0 {
		return p
	}

	p.drain = flow.NewDrain(g, meter, p.room)
	random := rand.New(rand.NewPCG(1, 1))
	for _, nodes := range tiers(g, k, least, meter) {
		for _, first := range startingOrder(g, nodes, random) {
			// The nodes after a random one lie next to it, and can borrow the long
			// paths of its flow. They are taken for as long as they are cheap.
			start, deadline := meter.Arcs, int64(flow.Unlimited)
			for i := first; i < len(nodes) && p.level[nodes[i]] == waiting; i++ {
				deadline += allowance * int64(g.Degree(nodes[i]))
				if !p.settle(nodes[i], deadline) {
					break
				}
				done++
				meter.Report(0, share, done, total)
				if i > first {
					continue
				}
				// A flow below k is not kept. With weights, neighbours then share too little.
				if deadline = meter.Arcs + (meter.Arcs-start)/borrowedShare; g.Weighted() && p.class[nodes[i]] == nodes[i] {
					break
				}
			}
		}
	}
	return p
}

// settle compares x with its sink. It gives up, changing nothing, if the meter passes the deadline.
//
// The first flow may end at any settled node. The cut that stops it is an upper bound on x's
// connectivity. That bound is exact unless the flow has ended at a node of a lower level,
// which may be on x's side of a lighter cut. A second flow then passes through all such nodes.
func (p *parter) settle(x int32, deadline int64) bool {
	p.upper, p.side = min(p.k, p.g.Strength(x)), append(p.side[:0], x)
	for p.least = 1; ; p.least = p.upper {
		result := p.drain.Send(x, p.upper, deadline-p.meter.Arcs)
		if result == flow.OverBudget {
			p.drain.Undo()
			return false
		}
		if result == flow.Dry {
			p.upper, p.side = p.drain.Sent(), append(p.side[:0], p.drain.DrySide()...)
		}
		proved := p.upper
		for _, y := range p.drain.Sinks() {
			proved = min(proved, p.level[y])
		}
		if proved == p.k {
			// No later cut divides the class, so this flow does no harm if it stays.
			p.drain.Keep()
			p.class[x], p.level[x] = p.sink[x], p.k
			return true
		}
		p.drain.Undo()
		if proved == p.upper {
			p.partAt(x)
			return true
		}
	}
}

// room returns how much of the current flow may end at v: any amount, or none.
func (p *parter) room(v int32) int64 {
	if p.level[v] < p.least {
		return 0
	}
	return flow.Unlimited
}

// partAt makes x the sink of p.side, and parts that from the rest. It costs the side's volume.
func (p *parter) partAt(x int32) {
	if len(p.side) == 1 && p.upper > 0 {
		p.level[x] = p.upper
		p.links = append(p.links, link{x, graph.Absent, p.upper})
		return
	}
	oldSink := p.sink[x]
	p.level[x] = p.k
	for _, y := range p.side {
		p.sink[y] = x
	}
	if p.upper == 0 { // x is the first node of its connected component
		return
	}
	inside, outside := p.addStandIn(oldSink), p.addStandIn(x)
	p.links = append(p.links, link{inside, outside, p.upper})

	g := p.g
	boundary := g.Boundary(p.side, &p.inSide)
	if slices.ContainsFunc(p.side, func(y int32) bool { return p.level[y] == waiting }) {
		p.forgetFlowInSide()
		tail := func(a graph.Arc) int32 { return g.Tail(a.ID) }
		for arcs, weight := range bundles(g, boundary, tail) {
			g.Place(int32(g.Slots()), tail(arcs[0]), outside, weight)
		}
	}
	slices.SortFunc(boundary, func(a, b graph.Arc) int { return int(a.Head - b.Head) })
	for arcs, weight := range bundles(g, boundary, func(a graph.Arc) int32 { return a.Head }) {
		kept := int64(0)
		for _, a := range arcs {
			kept += p.drain.Along(a.ID)
			g.Delete(a.Edge())
		}
		g.Place(arcs[0].Edge(), inside, arcs[0].Head, weight)
		p.drain.Put(arcs[0].Edge(), kept)
	}
}

func (p *parter) addStandIn(sink int32) int32 {
	p.sink, p.level = append(p.sink, sink), append(p.level, p.upper)
	return p.g.AddVertex()
}

func (p *parter) forgetFlowInSide() {
	for _, y := range p.side {
		for _, a := range p.g.Inner(y) {
			if p.inSide.Has(a.Head) {
				p.drain.Forget(a.Edge())
			}
		}
	}
}

// bundles yields runs of arcs that share an end, with their total weight, so that each
// run can become one edge. Nested cuts could otherwise hold n² edges in all. That cannot
// happen without weights, so there each arc is a run of its own.
func bundles(g *graph.Graph, arcs []graph.Arc, end func(graph.Arc) int32) iter.Seq2[[]graph.Arc, int32] {
	return func(yield func([]graph.Arc, int32) bool) {
		for len(arcs) > 0 {
			count, weight := 1, g.Weight(arcs[0].Edge())
			for ; g.Weighted() && count < len(arcs) && end(arcs[count]) == end(arcs[0]); count++ {
				more := g.Weight(arcs[count].Edge())
				if more > math.MaxInt32-weight {
					break
				}
				weight += more
			}
			if !yield(arcs[:count], weight) {
				return
			}
			arcs = arcs[count:]
		}
	}
}
