package kecs_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"kecs/kecs"
	"kecs/kecs/internal/brute"
	"kecs/kecs/internal/family"
)

func TestHierarchy(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		n, edges, _ := drawGraph(t, 24)
		h := must(kecs.ComputeHierarchy(n, edges, &setups[rapid.IntRange(0, len(setups)-1).Draw(t, "setup")].options))
		want, got := make([]int, n), make([]int, n)
		for k := 1; k <= h.MaxK()+1; k++ {
			labels := brute.New(n, edges).Subgraphs(k)
			wantSlice(t, "labels", must(h.Labels(k)), labels)
			for v, label := range labels {
				if int(label) != v {
					want[v], want[label] = k, k
				}
			}
		}
		for v := range got {
			got[v] = must(h.Strength(v))
		}
		wantSlice(t, "strengths, then MaxK", append(got, h.MaxK()), append(want, slices.Max(want)))
	})
}

func TestHierarchyOfHeavyEdges(t *testing.T) {
	t.Parallel()
	edges := append(slices.Repeat([]int32{0, 1, 2, 3}, 50_000), slices.Repeat([]int32{1, 2}, 20_000)...)
	h := must(kecs.ComputeHierarchy(4, edges, nil))
	wantSlice(t, "k = 20,000", must(h.Labels(20_000)), []int32{0, 0, 0, 0})
	wantSlice(t, "k = 20,001", must(h.Labels(20_001)), []int32{0, 0, 2, 2})
	wantSlice(t, "MaxK", []int{h.MaxK()}, []int{50_000})
}

// Subdividing edges leaves components that are not subgraphs.
func TestComponents(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		n, edges, k := drawGraph(t, 20)
		for i := 1; i < len(edges) && n < 50; i += 2 * rapid.IntRange(1, 3).Draw(t, "step") {
			edges = append(edges, int32(n), edges[i])
			edges[i] = int32(n)
			n++
		}
		wantSlice(t, "components", must(kecs.Components(n, edges, k)), brute.New(n, edges).Components(k))
	})
}

// denseBlobs joins a few heavy groups of vertices by a few edges.
func denseBlobs(t *rapid.T) (n int, edges []int32, k int) {
	n, edges, k = drawGraph(t, 14)
	r := newRandom(rapid.Uint64().Draw(t, "blobs"))
	for range 200 * n {
		if u, v := r.IntN(n), r.IntN(n); u%4 == v%4 {
			edges = append(edges, int32(u), int32(v))
		}
	}
	return n, edges, k
}

func TestCertificate(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		n, edges, k := denseBlobs(t)
		var kept []int32
		for _, e := range must(kecs.Certificate(n, edges, k)) {
			kept = append(kept, edges[2*e], edges[2*e+1])
		}
		wantSlice(t, "subgraphs", brute.New(n, kept).Subgraphs(k), brute.New(n, edges).Subgraphs(k))
	})
	// At n = 200 and k = 3 there are ⌊2 ln 398⌋ + 2 = 13 forests.
	if kept := must(kecs.Certificate(200, family.Complete(200).Edges, 3)); len(kept) > 13*199 {
		t.Errorf("kept %d edges, more than 13 forests hold", len(kept))
	}
}

func TestDeletionsAfterSolvingACertificate(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		n, edges, k := denseBlobs(t)
		m := newModel(t, n, edges, k, &kecs.Options{Skip: kecs.AllPasses &^ kecs.Forests})
		for ids := m.IDs(); len(ids) > 0; ids = m.IDs() {
			m.deleteEdges(ids[len(ids)/2:]...)
		}
	})
}

// In an onion each cut exposes the next, which outlasts the sweep. The driver finishes.
func TestBeyondTheSweep(t *testing.T) {
	t.Parallel()
	g := family.Onion(5_000)
	want := make([]int32, g.N)
	for v := range want {
		want[v] = int32(v - v%5)
	}
	d := must(kecs.Compute(g.N, g.Edges, 3, nil))
	wantSlice(t, "labels", d.Labels(), want)
	if d.Stats().Queries == 0 {
		t.Error("no queries were left to the driver")
	}
}

func TestProgress(t *testing.T) {
	t.Parallel()
	g := family.Torus(10_000)
	for name, run := range map[string]func(*kecs.Options){
		"sweep":     func(o *kecs.Options) { must(kecs.Compute(g.N, g.Edges, 4, o)) },
		"witnesses": func(o *kecs.Options) { o.Skip = kecs.AllPasses; must(kecs.Compute(g.N, g.Edges, 4, o)) },
	} {
		var heard []float64
		run(&kecs.Options{Progress: func(f float64) { heard = append(heard, f) }})
		if len(heard) < 5 || len(heard) > 101 || !slices.IsSorted(heard) || heard[len(heard)-1] != 1 {
			t.Errorf("%s: heard %v", name, heard)
		}
	}
}

func TestComputeCopiesItsInputUnlessToldNotTo(t *testing.T) {
	t.Parallel()
	for _, noCopy := range []bool{false, true} {
		edges := []int32{0, 1, 1, 2, 2, 0}
		d := must(kecs.Compute(3, edges, 2, &kecs.Options{NoCopy: noCopy}))
		must(d.DeleteEdge(0))
		wantSlice(t, "labels", d.Labels(), []int32{0, 1, 2})
		if untouched := slices.Equal(edges, []int32{0, 1, 1, 2, 2, 0}); untouched == noCopy {
			t.Errorf("NoCopy is %v, and the caller's edges are %v", noCopy, edges)
		}
	}
}
