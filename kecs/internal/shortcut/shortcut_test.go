package shortcut

import (
	"math/rand/v2"
	"slices"
	"testing"

	"kecs/kecs/internal/brute"
	"kecs/kecs/internal/family"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// eachSmallGraph draws chains of loosely joined blobs, of which half have weights.
func eachSmallGraph(count, most int, test func(n int, ends, weights []int32, k int)) {
	r := rand.New(rand.NewPCG(1, 1))
	for i := range count {
		n, k, blob := 2+r.IntN(most-1), 2+r.IntN(3), 2+r.IntN(5)
		f := &family.Graph{N: n}
		for range n * k * (2 + r.IntN(4)) / 4 {
			u, v := r.IntN(n), r.IntN(n)
			if r.IntN(5) > 0 {
				v = min(n-1, u-u%blob+r.IntN(blob))
			}
			f.Edges = append(f.Edges, int32(u), int32(v))
		}
		if i%2 == 0 {
			test(n, f.Edges, nil, k)
		} else {
			test(n, f.Edges, family.Weights(f, 9), 4*k)
		}
	}
}

func plainCopy(g *graph.Graph) brute.Graph {
	inner, _ := g.InnerCopy()
	return brute.NewWeighted(g.N(), inner.AllEnds(), inner.Weights())
}

func TestShedAndPeelLeaveExactlyTheCore(t *testing.T) {
	shrunk := 0
	eachSmallGraph(2000, 30, func(n int, ends, weights []int32, k int) {
		plain, want := brute.NewWeighted(n, ends, weights), graph.Range(n)
		for before := n + 1; len(want) < before; {
			strength := make([]int, n)
			for id, e := range plain.Edges {
				if e[0] != e[1] && slices.Contains(want, int32(e[0])) && slices.Contains(want, int32(e[1])) {
					strength[e[0]] += plain.Weight(id)
					strength[e[1]] += plain.Weight(id)
				}
			}
			before, want = len(want), slices.DeleteFunc(want, func(v int32) bool { return strength[v] < k })
		}

		whole := graph.List(n, slices.Clone(ends), weights)
		g, vertices := Shed(whole, whole.CountEnds(), int64(k), new(work.Meter))
		core := Peel(g, int64(k), new(work.Meter))
		if g != whole {
			shrunk++
			for i, v := range core {
				core[i] = vertices[v]
			}
		}
		if slices.Sort(core); !slices.Equal(core, want) || !slices.Equal(whole.AllEnds(), ends) {
			t.Fatalf("%v with weights %v at k = %d: got the core %v, want %v", ends, weights, k, core, want)
		}
	})
	if shrunk < 100 || shrunk > 1900 {
		t.Errorf("%d of 2000 graphs were shrunk, which leaves one way untested", shrunk)
	}
}

// A mesh is peeled in one pass, from lists of neighbours, or only in part, by its order and its
// patches of extra edges. Peel alone, on the whole graph, is the reference.
func TestShedKeepsTheCoreOfAMesh(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for trial := range 180 {
		k := []int64{3, 4, 8}[trial%3]
		f := []func(int) *family.Graph{family.Grid, family.Triangles, family.Tetrahedra}[trial%3](3000)
		for range r.IntN(3) * r.IntN(200) {
			e := r.IntN(f.M()) / (1 + trial%2*9)
			f.Edges = append(f.Edges, f.Edges[2*e], f.Edges[2*e+r.IntN(2)], f.Edges[2*e], f.Edges[2*e+1])
		}
		if r.IntN(2) == 0 {
			f = family.Renumbered(f)
		}
		if r.IntN(2) == 0 {
			f.Edges, _ = f.Apart(family.Shuffled(f))
		}
		want := Peel(graph.New(f.N, f.Edges, nil), k, new(work.Meter))
		whole := graph.List(f.N, f.Edges, nil)
		g, vertices := Shed(whole, whole.CountEnds(), k, new(work.Meter))
		core := Peel(g, k, new(work.Meter))
		for i := 0; i < len(core) && g != whole; i++ {
			core[i] = vertices[core[i]]
		}
		if slices.Sort(core); !slices.Equal(core, want) {
			t.Fatalf("mesh %d: the core has %d vertices, want %d", trial, len(core), len(want))
		}
	}
}

// The sweep must cut no edge of a subgraph, and leave a vertex of L on each side of
// every small cut of a piece.
func TestSweepMeetsLemma34(t *testing.T) {
	eachSmallGraph(3000, 12, func(n int, ends, weights []int32, k int) {
		g, pieces := graph.New(n, slices.Clone(ends), weights), graph.Singletons(n)
		onL := 0
		for _, v := range Sweep(g, pieces, Peel(g, int64(k), new(work.Meter)), int64(k), new(work.Meter)) {
			onL |= 1 << v
		}
		left := plainCopy(g)
		if !slices.Equal(left.Subgraphs(k), brute.NewWeighted(n, ends, weights).Subgraphs(k)) {
			t.Fatalf("%v with weights %v at k = %d: the sweep has changed the subgraphs", ends, weights, k)
		}
		members := make([]int, n)
		for v, label := range pieces.Label {
			members[label] |= 1 << v
		}
		for _, piece := range members {
			for side := (piece - 1) & piece; side > 0; side = (side - 1) & piece {
				across := 0
				for id, e := range left.Edges {
					across += left.Weight(id) * (side>>e[0]&1 ^ side>>e[1]&1)
				}
				if across < k && side&onL == 0 {
					t.Fatalf("%v with weights %v at k = %d: the side %b has no vertex on L", ends, weights, k, side)
				}
			}
		}
	})
}

// Each of these once left the driver so much that it built witnesses.
func TestSweepFinishesInFewArcs(t *testing.T) {
	cases := append([]family.Family{
		{Name: "geometric, nearer its threshold", K: 9, Make: func(n int) *family.Graph { return family.Geometric(n, 14) }},
		{Name: "chain of cliques", K: 3, Make: func(n int) *family.Graph { return family.Renumbered(family.CliqueChain(n)) }},
		{Name: "regular of degree k", K: 200, Make: func(int) *family.Graph { return family.Regular(400, 200) }},
		{Name: "complete", K: 299, Make: func(int) *family.Graph { return family.Complete(300) }},
	}, family.Spatial...)
	for _, c := range cases {
		f, meter := c.Make(20_000), new(work.Meter)
		g := graph.List(f.N, f.Edges, nil)
		g, _ = Shed(g, g.CountEnds(), int64(c.K), meter)
		L := Sweep(g, graph.Singletons(g.N()), Peel(g, int64(c.K), meter), int64(c.K), meter)
		if len(L) > 0 || meter.Arcs > 25*int64(f.M()) {
			t.Errorf("%s: %d arcs per edge left %d vertices on L", c.Name, meter.Arcs/int64(f.M()), len(L))
		}
	}
}

// Each vertex picks its neighbours in proportion to their degrees, which makes hubs.
func TestAbsorbGivesWhatTheSweepDoes(t *testing.T) {
	r, absorbed := rand.New(rand.NewPCG(1, 1)), 0
	for i := range 60 {
		f, k, meter := family.Complete(8), int64(1+i%6), new(work.Meter)
		for ; f.N < 2000; f.N++ {
			for range r.IntN(7) {
				other := f.Edges[r.IntN(len(f.Edges))]
				if r.IntN(3) == 0 {
					other = int32(f.N - r.IntN(4))
				}
				f.Edges = append(f.Edges, int32(f.N), other)
			}
		}
		var weights []int32
		if i%4 == 0 {
			weights, k = family.Weights(f, 1<<31-1), k<<30
		}
		// A sweep that leaves no doubts has solved its graph.
		sweep := func(g *graph.Graph) *graph.Partition {
			for g.Link(nil); ; {
				if pieces := graph.Singletons(g.N()); Sweep(g, pieces, Peel(g, k, meter), k, meter) == nil {
					return pieces
				}
			}
		}
		g, pieces := graph.List(f.N, f.Edges, weights), graph.Singletons(f.N)
		if !Absorb(g, g.CountEnds(), k, pieces, sweep, meter) {
			continue
		}
		absorbed++
		if want := sweep(g); pieces.Count != want.Count || !slices.Equal(graph.Canonical(pieces.Label), graph.Canonical(want.Label)) {
			t.Fatalf("graph %d at k = %d: got %d subgraphs, want %d", i, k, pieces.Count, want.Count)
		}
	}
	if absorbed < 20 {
		t.Errorf("only %d graphs had a seed", absorbed)
	}
}

func TestMergedKeepsTheWeightBetweenEachPair(t *testing.T) {
	if HasBundles(graph.New(40, family.Complete(40).Edges, nil), new(work.Meter)) {
		t.Error("a simple graph has bundles")
	}
	f := family.Doubled(family.Doubled(family.Expander(30)))
	for _, weights := range [][]int32{nil, family.Weights(f, 1<<31-1)} {
		g := graph.New(f.N, f.Edges, weights)
		bundled, _ := Merged(g, 1<<40, new(work.Meter))
		difference := map[[2]int32]int64{}
		for sign, h := range map[int64]*graph.Graph{1: g, -1: bundled} {
			for e := range int32(h.M()) {
				u, v := h.Ends(e)
				difference[[2]int32{min(u, v), max(u, v)}] += sign * int64(h.Weight(e))
			}
		}
		for pair, d := range difference {
			if d != 0 || bundled.M() >= g.M() {
				t.Fatalf("%d edges became %d, and the weight between %v is off by %d", g.M(), bundled.M(), pair, d)
			}
		}
	}
}
