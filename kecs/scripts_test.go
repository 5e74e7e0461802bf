package kecs_test

import (
	"slices"
	"testing"

	"kecs/kecs"
	"kecs/kecs/internal/family"
)

// A weighing gives every edge one weight, and scales k to match. The answers are then
// the same, and the work should be.
type weighing int

func eachWeighing(t *testing.T, test func(t *testing.T, w weighing)) {
	t.Run("unweighted", func(t *testing.T) { test(t, 1) })
	t.Run("weights of a million", func(t *testing.T) { test(t, 1_000_000) })
}

func (w weighing) compute(n int, ends []int32, k int) *kecs.Decomposition {
	var weights []int32
	if w > 1 {
		weights = slices.Repeat([]int32{int32(w)}, len(ends)/2)
	}
	return must(kecs.ComputeWeighted(n, ends, weights, k*int(w), nil))
}

// play checks a script's outcome against a fresh computation, and returns its arcs per edit.
func (w weighing) play(t *testing.T, s family.Script, k int) int64 {
	d := w.compute(s.N, s.Start(), k)
	before, ids := d.Stats().ArcsScanned, s.Initial
	s.Play(func(u, v, _ int) int {
		id, _, err := d.AddWeightedEdge(u, v, int(w))
		ids++
		return must(id, err)
	}, func(id int) { must(d.DeleteEdge(id)) })
	var ends []int32
	for id := range ids {
		if u, v, err := d.Ends(id); err == nil {
			ends = append(ends, int32(u), int32(v))
		}
	}
	if !slices.Equal(d.Labels(), must(kecs.Compute(s.N, ends, k, nil)).Labels()) {
		t.Error("the subgraphs are not those of a fresh computation")
	}
	return (d.Stats().ArcsScanned - before) / int64(len(s.Toggles))
}

// A search of all the edges between subgraphs would take thousands of arcs here.
func TestAddingEdgesCostsLittle(t *testing.T) {
	t.Parallel()
	eachWeighing(t, func(t *testing.T, w weighing) {
		for _, workload := range family.Workloads {
			if arcs := w.play(t, workload.Make(4_000), workload.K); arcs > 300 {
				t.Errorf("%s: %d arcs per edit", workload.Name, arcs)
			}
		}
		for _, f := range slices.Concat(family.All, family.Spatial) {
			if arcs := w.play(t, family.Building(family.Renumbered(f.WithEdges(6_000))), f.K); arcs > 150 {
				t.Errorf("building %s at k = %d: %d arcs per edge", f.Name, f.K, arcs)
			}
		}
	})
}

func TestTogglingCostsTheSameAtAnySize(t *testing.T) {
	t.Parallel()
	inChain := func(n int) family.Script { return family.Readding(family.CliqueChain(n), n/2) }
	for _, workload := range []family.Workload{{Name: "a bridge", K: 2, Make: family.ToggledBridge},
		{Name: "a hub", K: 3, Make: family.ToggledHub}, {Name: "in a chain of cliques", K: 4, Make: inChain}} {
		from, to := weighing(1).play(t, workload.Make(2_000), workload.K), weighing(1).play(t, workload.Make(20_000), workload.K)
		if 10*to > 17*from {
			t.Errorf("%s: arcs per edit grew from %d to %d", workload.Name, from, to)
		}
	}
}

// Each question alone would search much of the graph.
func TestManyQuestionsCostLittleMoreThanTheirAnswers(t *testing.T) {
	t.Parallel()
	eachWeighing(t, func(t *testing.T, w weighing) {
		for _, f := range []family.Family{
			{Name: "chain of K4s", K: 2, Make: family.BridgedCliques},
			{Name: "chain of K5s", K: 3, Make: family.CliqueChain},
			{Name: "subdivided ladder", K: 3, Make: family.SubdividedLadder},
			{Name: "lattice", K: 4, Make: func(n int) *family.Graph { return family.Lattice(n, 0.7) }},
		} {
			g := f.Make(4_000)
			d, class, size := w.compute(g.N, g.Edges, f.K), must(kecs.Components(g.N, g.Edges, f.K)), 0
			for _, pair := range family.Pairs(g, g.N) {
				u, v := pair[0], pair[1]
				connected, proof := must(d.EdgeConnected(u, v)), must(d.Explain(u, v))
				if connected != (class[u] == class[v]) || !connected && len(proof.Cuts) > 1 {
					t.Fatalf("%s: %d and %d are connected: %t, with %d cuts", f.Name, u, v, connected, len(proof.Cuts))
				}
				size += family.Total(proof.Cuts) + family.Total(proof.Paths)
			}
			if arcs := d.Stats().ArcsScanned; arcs > int64(200*g.M()+6*size) {
				t.Errorf("%s: %d arcs, for %d edges and answers of %d", f.Name, arcs, g.M(), size)
			}
		}
	})
}

func TestPreviewingEveryEdgeCostsLittle(t *testing.T) {
	t.Parallel()
	eachWeighing(t, func(t *testing.T, w weighing) {
		g := family.Renumbered(family.CliqueRing(6_000))
		d := w.compute(g.N, g.Edges, 3)
		for _, edge := range family.Shuffled(g) {
			if pieces := must(d.PreviewDeletion(edge)); pieces != nil {
				t.Fatalf("edge %d is in no cut of fewer than 4 edges, but %v would leave", edge, pieces)
			}
		}
		if arcs := d.Stats().ArcsScanned; arcs > 150*int64(g.M()) {
			t.Errorf("%d arcs for %d edges", arcs, g.M())
		}
	})
}

// So many questions lie between these edits that they are answered from memory.
func TestRememberedAnswersFollowEdits(t *testing.T) {
	t.Parallel()
	for seed := range uint64(24) {
		r, n, k := newRandom(seed), 10, 1+int(seed%4)
		m := newModel(t, n, nil, k, nil)
		if seed%3 == 0 {
			m = newModel(t, n, nil, 2*k, nil)
			m.weigh = func() int { return r.IntN(5) }
		}
		for range n * k / 2 {
			m.addEdge(r.IntN(n), r.IntN(n))
		}
		for range 12 {
			m.act(r.IntN(256), r.IntN(256), r.IntN(256))
			for _, edge := range m.IDs() {
				m.checkPreview(edge)
			}
			for range 30 {
				m.act(3, r.IntN(256), r.IntN(256))
			}
		}
	}
}

// Where k is far above the weights, a subgraph can be cut off with thousands of edges.
// A hub that goes first in this way must not have them read at every edit.
func TestHubsWithLightEdgesCostLittle(t *testing.T) {
	t.Parallel()
	const n, k = 4_000, 1_000_000
	add := func(d *kecs.Decomposition, u, v, weight int) int {
		id, _, err := d.AddWeightedEdge(u, v, weight)
		return must(id, err)
	}
	for name, edits := range map[string]func(d *kecs.Decomposition){
		"growing a hub": func(d *kecs.Decomposition) {
			for v := n - 1; v >= 2; v-- {
				add(d, 0, v, 2*k/n)
			}
		},
		"splitting a hub's subgraph": func(d *kecs.Decomposition) {
			edge := add(d, 0, 1, k)
			for v := 2; v < n; v++ {
				add(d, 0, v, 1)
			}
			for range n {
				must(d.DeleteEdge(edge))
				edge = add(d, 0, 1, k)
			}
		},
	} {
		d := must(kecs.Compute(n, nil, k, nil))
		for v := 2; v < n; v += 2 {
			add(d, v, v+1, 1)
		}
		if edits(d); d.Stats().ArcsScanned > 100*n {
			t.Errorf("%s took %d arcs for each of its edges", name, d.Stats().ArcsScanned/n)
		}
	}
}

// An order that is never made afresh takes over 140 arcs per edit here.
func TestAWornOrderIsReplaced(t *testing.T) {
	t.Parallel()
	if arcs := weighing(1).play(t, family.SlidingWindow(10_000, 5), 4); arcs > 100 {
		t.Errorf("%d arcs per edit", arcs)
	}
}
