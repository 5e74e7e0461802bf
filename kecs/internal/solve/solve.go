// Package solve computes the maximal k-edge-connected subgraphs of a graph: it
// runs the shortcut passes, then the driver on what they leave.
package solve

import (
	"math"
	"slices"

	"kecs/kecs/internal/driver"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/oracle"
	"kecs/kecs/internal/shortcut"
	"kecs/kecs/internal/witness"
	"kecs/kecs/internal/work"
)

// Config chooses the oracle and switches passes off. The zero value is the default.
type Config struct {
	Flow  bool                        // use the flow oracle
	Pairs func(n, k int) oracle.Pairs // use this yes/no oracle

	NoPeel, NoLinear, NoSweep, NoForests, NoLazyWitnesses bool

	isPart bool // the graph comes from Absorb, which must not be tried on it again
}

// State is a graph, its maximal k-edge-connected subgraphs as pieces, and the driver that
// keeps them current. If the graph is linked, its inner edges are those that count and
// lie inside a piece.
type State struct {
	Graph  *graph.Graph
	Pieces *graph.Partition
	K      int64
	Oracle driver.Oracle
	Driver *driver.Driver
	Meter  *work.Meter
	Config Config
}

// Solve takes over g and computes its subgraphs. If g is linked, every edge that counts
// must be inner. Either way g may be unlinked afterwards: see Open.
func Solve(g *graph.Graph, k int64, c Config, meter *work.Meter) *State {
	s := Prepare(g, k, c, meter)
	if k <= 2 && !c.NoLinear {
		g.Unlink()
		shortcut.Linear(g, k, s.Pieces, meter)
		return s
	}
	if g.Linked() {
		return s.solve()
	}
	if s.mayMerge() && shortcut.HasHeavyEdges(g, k) {
		return s.solveMerged()
	}
	count := g.CountEnds()
	meter.AddUpkeep(g.M())
	if !c.NoSweep && !c.isPart {
		part := c
		part.isPart = true
		solvePart := func(h *graph.Graph) *graph.Partition { return Solve(h, k, part, meter).Pieces }
		if shortcut.Absorb(g, count, k, s.Pieces, solvePart, meter) {
			return s
		}
	}
	if c.NoPeel {
		g.LinkCounted(count, nil)
		meter.AddUpkeep(g.M())
	} else if rest, vertices := shortcut.Shed(g, count, k, meter); rest != g {
		s.Pieces.Lift(Prepare(rest, k, c, meter).solve().Pieces, vertices)
		return s
	}
	return s.solve()
}

// solve runs the passes and the driver on a linked graph.
func (s *State) solve() *State {
	g, c := s.Graph, s.Config
	if s.mayMerge() && shortcut.HasBundles(g, s.Meter) {
		return s.solveMerged()
	}
	L := s.shorten()
	if len(L) > 0 && !c.NoForests && !g.Weighted() && s.K < int64(g.M()) &&
		int64(g.M()) > 2*shortcut.ForestsNeeded(g.N(), int32(s.K))*int64(g.N()) {
		var ends []int32
		for _, e := range shortcut.Certificate(g, int32(s.K), s.Meter) { // Theorem 2.3
			u, v := g.Ends(e)
			ends = append(ends, u, v)
		}
		sparse := Prepare(graph.New(g.N(), ends, nil), s.K, c, s.Meter)
		sparse.Settle(sparse.shorten())
		*s.Pieces = *sparse.Pieces
		g.Unlink() // so that Open will cut the right edges
		return s
	}
	s.Meter.Report(0, 0.7, 1, 1)
	s.Settle(L)
	return s
}

func (s *State) mayMerge() bool { return !s.Config.NoForests && s.Config.Pairs == nil && s.K > 2 }

// solveMerged solves shortcut.Merged in the graph's place. It unlinks the graph, so that Open
// will cut the right edges.
func (s *State) solveMerged() *State {
	g, node := shortcut.Merged(s.Graph, s.K, s.Meter)
	c := s.Config
	c.NoForests = true
	label := Solve(g, s.K, c, s.Meter).Pieces.Label
	for v, x := range node {
		node[v] = label[x]
	}
	for _, members := range graph.Groups(node, g.N()) {
		s.Pieces.Group(members)
	}
	s.Graph.Unlink()
	return s
}

// Prepare returns the state before any work: every vertex alone and L empty.
func Prepare(g *graph.Graph, k int64, c Config, meter *work.Meter) *State {
	s := &State{Graph: g, Pieces: graph.Singletons(g.N()), K: k, Meter: meter, Config: c}
	s.start()
	return s
}

// start makes the oracle and the driver.
func (s *State) start() {
	g, k, c, meter := s.Graph, s.K, s.Config, s.Meter
	switch {
	case c.Pairs != nil:
		s.Oracle = oracle.NewYesNo(g, meter, func(n int) oracle.Pairs { return c.Pairs(n, int(min(k, math.MaxInt32>>1))) })
	case c.Flow:
		s.Oracle = oracle.NewFlow(g, k, meter)
	default:
		s.Oracle = witness.New(g, s.Pieces, k, !c.NoLazyWitnesses, meter)
	}
	peelBelow := k
	if c.NoPeel {
		peelBelow = 0
	}
	s.Driver = driver.New(g, s.Pieces, s.Oracle, peelBelow, meter)
}

// Open links the graph, unless it is linked, so that it can be searched and edited.
func (s *State) Open() {
	if !s.Graph.Linked() {
		s.Graph.Link(s.Pieces.Label)
		s.Meter.AddUpkeep(2 * s.Graph.M())
	}
}

// Restart forgets all that the oracle has learnt. The driver's L must be empty.
func (s *State) Restart() {
	onCut := s.Driver.OnCut
	s.start()
	s.Driver.OnCut = onCut
}

// Settle runs Algorithm 1 from this L, first vertex first.
func (s *State) Settle(L []int32) {
	for _, v := range slices.Backward(L) {
		s.Driver.Push(v)
	}
	if s.Meter.Progress != nil {
		dropped := 0
		s.Driver.OnDrop = func(int32) {
			dropped++
			s.Meter.Report(0.7, 1, dropped, len(L))
		}
	}
	s.Driver.Main()
	s.Driver.Clear()
	s.Driver.OnDrop = nil
}

// shorten runs the shortcut passes, which form the first pieces, and returns their L.
func (s *State) shorten() (L []int32) {
	g, c := s.Graph, s.Config
	if c.NoPeel {
		L = graph.Range(g.N())
	} else {
		L = shortcut.Peel(g, s.K, s.Meter)
	}
	s.Meter.Report(0, 0.1, 1, 1)
	if !c.NoSweep {
		return shortcut.Sweep(g, s.Pieces, L, s.K, s.Meter)
	}
	s.Pieces.Group(L)
	return L
}
