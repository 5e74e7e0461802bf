// Package augment finds the fewest new edges that make a graph k-edge-connected.
//
// For k ≥ 2 it follows Frank's proof of Watanabe and Nakamura's theorem, on the graph
// with its k-edge-connected components contracted. First the nodes get stubs, the loose
// ends of new edges, so that any set's stubs and the edges that leave it add up to at
// least k (stubs.go). Then the stubs are joined in pairs in a way that keeps this true,
// which by Lovász's splitting theorem is always possible (splice.go). Many pairings work,
// so short edges and edges that are not parallel are preferred (propose.go, trade.go).
package augment

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"kecs/kecs/internal/components"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// A link is one or more new edges between two vertices.
type link struct {
	u, v   int32
	amount int64
}

// Find makes up to this many attempts, but starts no more once it has scanned this many
// arcs, so only small graphs get several. All attempts give the same number of edges, and
// the one that best meets the preferences is kept.
const attempts, attemptArcs = 16, 500_000

// Shorter edges are sought until the work comes to shorteningWork times that of the flows up to
// the end of the first round, which is about all the work without positions. A grid at k = 50
// would otherwise spend a hundred times as much on trades.
// A ring passes that before any trade, so it gets half as much again, for its longest links.
// Any graph may have leastWork, which is what a metro of 300 stations needs for several attempts.
const shorteningWork, leastWork = 5, 200_000

// How far progress has come after the first two steps.
const contracted, stubsPlaced = 0.3, 0.5

// Find returns the ends of the new edges and the sets that prove their number, or
// false if there would be more than most edges. It does not change g, which need
// not be linked. Label gives each vertex's subgraph, or graph.Absent for one that
// has been deleted, and is overwritten. Positions may be nil.
func Find(g *graph.Graph, label []int32, k int64, at Positions, most int, meter *work.Meter) (ends []int32, proof [][]int32, ok bool) {
	q := g.Condense(components.FromSubgraphs(g, label, k, meter, contracted))
	switch {
	case q.N() < 2:
		return []int32{}, [][]int32{}, true
	case k == 1 && q.N()-1 > most:
		return nil, nil, false
	case k == 1:
		proof = graph.Groups(q.Node, q.N())
		return flatten(connect(q.Node, proof, at, meter)), proof, true
	}

	var best *splicer
	var least cost
	var deadline int64
	geometry := new(work.Meter)
	defer func() { meter.Arcs += geometry.Arcs }()
	for attempt := range attempts {
		net := newNetwork(q.Graph, k, rand.New(rand.NewPCG(1, uint64(attempt))), meter)
		if attempt%2 == 1 {
			net.root = net.random.Int32N(int32(q.N()))
		}
		if !net.placeStubs(2 * int64(most)) {
			return nil, nil, false
		}
		if attempt > 0 {
			net.scatter()
		}
		net.makeEven(attempt % 3)
		s := newSplicer(net, g, q, at, geometry)
		if s.splice(); attempt == 0 {
			deadline = max(leastWork, shorteningWork*s.firstRound, s.spent()+s.spent()/2)
		}
		if c := s.improve(deadline); best == nil || c.less(least) {
			best, least = s, c
		}
		if meter.Arcs += int64(g.N() + g.M()); s.spent() > attemptArcs || least == (cost{}) || least.parallels == 0 && s.spent() > deadline {
			break
		}
		q = g.Condense(label)
	}
	return flatten(best.links), best.proof(q.Node), true
}

// Lack returns by how much the weight that leaves each of these disjoint sets falls short
// of k, in all. It takes one pass over g, which need not be linked.
func Lack(g *graph.Graph, sets [][]int32, k int64) int64 {
	setOf := make([]int32, g.N()) // from 1
	for i, set := range sets {
		for _, v := range set {
			setOf[v] = int32(i + 1)
		}
	}
	lack, ends := k*int64(len(sets)), g.AllEnds()
	for a, v := range ends {
		if v != graph.Absent && setOf[v] > 0 && setOf[v] != setOf[ends[a^1]] {
			lack -= int64(g.Weight(int32(a >> 1)))
		}
	}
	return lack
}

// flatten lists the ends of each new edge, in order.
func flatten(links []link) []int32 {
	total := int64(0)
	for i, l := range links {
		links[i].u, links[i].v = min(l.u, l.v), max(l.u, l.v)
		total += l.amount
	}
	slices.SortFunc(links, func(a, b link) int { return cmp.Compare(pairKey(a.u, a.v), pairKey(b.u, b.v)) })
	ends := make([]int32, 0, 2*total)
	for _, l := range links {
		for range l.amount {
			ends = append(ends, l.u, l.v)
		}
	}
	return ends
}

func pairKey(u, v int32) uint64 { return uint64(min(u, v))<<32 | uint64(max(u, v)) }
