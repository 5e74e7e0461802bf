package shortcut

import (
	"math"
	"math/bits"
	"slices"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

const (
	// sweepBudget is how many arcs the sweep may scan, per edge, beyond one look at each.
	// A small graph gets sweepOutright more.
	sweepBudget, sweepOutright = 96, 1024
	// A flow needs about this many times more searches with weights than without.
	weightedSearches = 4
	// A piece with doubted vertices may be swept again this many times. After that, it is
	// swept again only if the last sweep has halved their number.
	freeRounds = 3
)

// sweep grows a set of vertices, the sink, from a root. No cut lighter than k divides the
// sink. If a vertex has a flow of k into the sink, no such cut parts it from the sink
// either, so it is absorbed and need not be on L. That flow is its proof. A vertex
// without such a flow is cut off, along with all that its search reached.
//
// Cutting can remove an edge that an earlier proof used. The edge's end is then doubted:
// it must go on L, for the driver to check, unless another sweep of its piece leaves no
// doubts.
type sweep[T graph.Amount] struct {
	g        *graph.Graph
	pieces   *graph.Partition
	meter    *work.Meter
	budget   int64
	searches int64 // about how many searches it takes to send one edge's weight

	sink[T]
	paths

	doubted []int32
	weak    []int32 // vertices that have lost an edge, and may have too few left
	exposed []int32 // the ends of cut edges; as the next roots, they take a chain apart from its end
	tasks   []task
	list    []int32 // the paper's L
}

// A task is a set of vertices to sweep, with no inner edge that leaves it.
type task struct {
	vertices []int32
	round    int // how often they have been swept
	doubts   int // how many doubted vertices the last sweep left
}

// Sweep groups the given vertices, whose edges all stay among them, into pieces,
// and returns an L for them that meets Lemma 3.4. Usually L is empty. The work
// is O(m): what the budget does not cover is left on L.
func Sweep(g *graph.Graph, pieces *graph.Partition, vertices []int32, k int64, meter *work.Meter) (L []int32) {
	switch {
	case len(vertices) == 0:
		return nil
	case g.Weighted():
		return runSweep(g, pieces, vertices, k, meter)
	}
	return runSweep(g, pieces, vertices, int32(min(k, math.MaxInt32/4)), meter)
}

func runSweep[T graph.Amount](g *graph.Graph, pieces *graph.Partition, vertices []int32, k T, meter *work.Meter) []int32 {
	s := sweep[T]{g: g, pieces: pieces, meter: meter, searches: 1}
	if g.Weighted() {
		s.searches = weightedSearches
	}
	s.budget = sweepBudget*s.searches*int64(g.M()) + sweepOutright
	s.sink = sink[T]{k: k, into: make([]T, g.N()), members: make([]int32, 0, len(vertices)), shift: weightShift(g)}
	for s.tasks = []task{{vertices: vertices}}; len(s.tasks) > 0; {
		t := s.tasks[len(s.tasks)-1]
		s.tasks = s.tasks[:len(s.tasks)-1]
		s.run(t)
	}
	return s.list
}

// weightShift returns the log of the mean weight. Shifting a weight right by that gives
// about the number of edges that it stands for.
func weightShift(g *graph.Graph) int {
	total := uint64(0)
	for _, weight := range g.Weights() {
		total += uint64(weight)
	}
	return max(0, bits.Len64(total/uint64(g.Slots()+1))-1)
}

// run grows sinks until each of the task's vertices is in one or has no edges. The
// first root is the strongest vertex.
func (s *sweep[T]) run(t task) {
	hub, most := t.vertices[0], int64(0)
	for _, v := range t.vertices {
		s.into[v] = 0
		if strength := s.g.Strength(v); strength > most {
			hub, most = v, strength
		}
	}
	s.exposed = append(s.exposed, hub)
	for rest := t.vertices; len(rest) > 0; {
		root := rest[0]
		if last := len(s.exposed) - 1; last >= 0 {
			root, s.exposed = s.exposed[last], s.exposed[:last]
		} else if s.has(root) || s.g.Degree(root) == 0 {
			rest = rest[1:]
			continue
		}
		if s.has(root) || s.g.Degree(root) == 0 {
			continue
		}
		before := s.meter.Arcs
		if !s.grow(root) {
			continue
		}
		if s.budget <= 0 { // what is left goes to the driver, in this piece
			for _, v := range rest {
				if !s.has(v) {
					s.doubted = append(s.doubted, v)
					s.absorb(v)
				}
			}
		}
		s.conclude(root, t, s.meter.Arcs-before)
	}
}

// grow absorbs or cuts off all that is connected to root, while the budget lasts. It
// returns false if it had to abandon the sink, because a light cut around it removed
// edges that its proofs had used.
func (s *sweep[T]) grow(root int32) bool {
	s.members, s.scanned, s.volume, s.doubted = s.members[:0], 0, 0, s.doubted[:0]
	defer s.forgetFlow()
	for s.absorb(root); s.budget > 0; {
		s.meter.Arcs += s.cascade(s.g)
		v := s.nearest()
		if v < 0 {
			break
		}
		switch side, isSinks := s.connect(v); {
		case isSinks && s.proofsLeave(side):
			s.startOver(side)
			return false
		case side != nil:
			s.cutOff(side, isSinks)
		case s.budget > 0:
			s.absorb(v)
		}
		s.meter.Report(0.1, 0.7, len(s.members), cap(s.members))
	}
	return true
}

// conclude makes a piece of the sink, and puts its doubted vertices on L. If sweeping it
// again looks cheaper than leaving those to the driver, it queues that instead.
func (s *sweep[T]) conclude(root int32, t task, cost int64) {
	members, doubted := s.withEdges(s.members), s.withEdges(s.doubted)
	// The driver would need up to k searches of the piece for each vertex on L.
	const leastK = 3 // heavy edges make k look smaller than it ever is here
	isCheaper := float64(cost) <= float64(s.searches)*float64(max(leastK, s.k>>s.shift))*float64(s.volume)*float64(len(doubted)+1)
	if len(doubted) > 0 && s.budget > 0 && isCheaper && (t.round < freeRounds || 2*len(doubted) <= t.doubts) {
		s.budget -= s.volume
		s.tasks = append(s.tasks, task{slices.Clone(members), t.round + 1, len(doubted)})
		return
	}
	s.pieces.Group(members)
	if len(doubted) > 0 {
		s.list = append(append(s.list, doubted...), s.withEdges([]int32{root})...)
	}
}

// withEdges filters out, in place, the vertices that have been peeled.
func (s *sweep[T]) withEdges(vertices []int32) []int32 {
	kept, spans := vertices[:0], s.g.Spans
	for _, v := range vertices {
		if spans[v].Inner > spans[v].Start {
			kept = append(kept, v)
		}
	}
	return kept
}

// proofsLeave reports whether a proof used an edge out of the side that the last search explored.
func (s *sweep[T]) proofsLeave(side []int32) bool {
	for _, x := range side {
		for _, a := range s.g.Inner(x) {
			if s.carried[a.Edge()] && !s.explored(a.Head) {
				return true
			}
		}
	}
	return false
}

// startOver empties the sink, and cuts the boundary of the side that holds it.
func (s *sweep[T]) startOver(side []int32) {
	s.forgetFlow()
	s.spend(int(s.volume))
	s.empty(s.g)
	s.cutOff(side, true)
	s.exposed = append(s.exposed, side[0])
}

// cutOff cuts the boundary of U, which the last search explored, and peels. IsSinks says
// that U is the side with the sink. The other side is left for a later root.
func (s *sweep[T]) cutOff(U []int32, isSinks bool) {
	known := len(s.doubted)
	for _, x := range U {
		arcs := s.g.Inner(x)
		for i := len(arcs) - 1; i >= 0; i-- {
			if a := arcs[i]; !s.explored(a.Head) {
				s.cut(x, a)
				s.weak, s.exposed = append(s.weak, x), append(s.exposed, x, a.Head)
			} else if !isSinks {
				s.carried[a.Edge()] = false // so that peeling U doubts nothing there
			}
		}
	}
	for len(s.weak) > 0 {
		x := s.weak[len(s.weak)-1]
		s.weak = s.weak[:len(s.weak)-1]
		for 0 < s.g.Degree(x) && s.g.Strength(x) < int64(s.k) {
			s.cut(x, s.g.Inner(x)[s.g.Degree(x)-1])
		}
	}
	// A doubted vertex is on L, so it needs no proof and its flow need not balance.
	for _, v := range s.doubted[known:] {
		if !s.has(v) {
			s.absorb(v)
		}
	}
}

// cut cuts arc a from x, which is leaving the piece, to a vertex that may stay. If a
// proof used the edge, the piece may now have a light cut that the proof had ruled out.
// That vertex would be on the far side of it from the root, so it is doubted.
func (s *sweep[T]) cut(x int32, a graph.Arc) {
	y, weight := a.Head, T(s.g.Weight(a.Edge()))
	if s.carried[a.Edge()] || s.has(x) && s.has(y) {
		s.doubted = append(s.doubted, y)
	}
	if s.has(x) && !s.has(y) {
		s.into[y] -= weight
	} else if s.has(y) && !s.has(x) {
		s.into[x] -= weight
	}
	s.g.Cut(a.Edge())
	s.weak = append(s.weak, y)
}

func (s *sweep[T]) spend(arcs int) {
	s.budget -= int64(arcs)
	s.meter.Arcs += int64(arcs)
}
