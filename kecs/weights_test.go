package kecs_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"kecs/kecs"
	"kecs/kecs/internal/brute"
)

// drawWeighted adds weights from 0 up to a limit that is small, large or the largest
// allowed, and scales k to match. It returns the source of the weights too.
func drawWeighted(t *rapid.T, most int) (n int, edges, weights []int32, k int, weigh func() int) {
	n, edges, k = drawGraph(t, most)
	limit := rapid.SampledFrom([]int{1, 2, 3, 6, 1000, kecs.MaxWeight}).Draw(t, "limit")
	r := newRandom(rapid.Uint64().Draw(t, "weights"))
	weigh = func() int { return min(limit, r.IntN(limit+1+limit/4)) }
	return n, edges, weightsFor(edges, weigh), 1 + r.IntN(k*limit*3/4+1), weigh
}

func weightsFor(edges []int32, weigh func() int) []int32 {
	weights := make([]int32, len(edges)/2)
	for e := range weights {
		weights[e] = int32(weigh())
	}
	return weights
}

func eachWeightedSetup(t *testing.T, test func(t *rapid.T, options *kecs.Options, r *rand.Rand)) {
	for _, s := range setups {
		if s.options.Pairwise == nil && s.options.Oracle <= kecs.Flow {
			t.Run(s.name, rapid.MakeCheck(func(t *rapid.T) { test(t, &s.options, newRandom(rapid.Uint64().Draw(t, "edits"))) }))
		}
	}
}

// The other tests lean on this: brute force with weights is brute force on repeated edges.
func TestWeightsAreRepeatedEdges(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		n, edges, k := drawGraph(t, 14)
		r := newRandom(rapid.Uint64().Draw(t, "weights"))
		weights := weightsFor(edges, func() int { return r.IntN(6) })
		g, k := brute.NewWeighted(n, edges, weights), 1+r.IntN(3*k)
		wantSlice(t, "brute subgraphs", g.Subgraphs(k), g.Repeated().Subgraphs(k))
		wantSlice(t, "brute components", g.Components(k), g.Repeated().Components(k))
		wantSlice(t, "subgraphs", must(kecs.ComputeWeighted(n, edges, weights, k, nil)).Labels(), g.Repeated().Subgraphs(k))
	})
}

func TestMixedEditsWithWeights(t *testing.T) {
	t.Parallel()
	eachWeightedSetup(t, func(t *rapid.T, options *kecs.Options, r *rand.Rand) {
		n, edges, weights, k, weigh := drawWeighted(t, 16)
		if r.IntN(8) == 0 {
			weights = nil // the first weight comes with an edit
		}
		m := newWeightedModel(t, n, edges, weights, k, options)
		m.weigh = weigh
		for range rapid.IntRange(0, 120).Draw(t, "count") {
			m.act(r.IntN(256), r.IntN(256), r.IntN(256))
		}
	})
}

func TestComponentsWithWeights(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		n, edges, weights, k, _ := drawWeighted(t, 24)
		wantSlice(t, "components", must(kecs.ComponentsWeighted(n, edges, weights, k)), brute.NewWeighted(n, edges, weights).Components(k))
	})
}

func TestHierarchyWithWeights(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		n, edges, weights, _, _ := drawWeighted(t, 16)
		h, g := must(kecs.ComputeHierarchyWeighted(n, edges, weights, nil)), brute.NewWeighted(n, edges, weights)
		below := 0
		for _, level := range h.Levels() {
			want := g.Subgraphs(level)
			wantSlice(t, "at a level", must(h.Labels(level)), want)
			wantSlice(t, "just above the one before", g.Subgraphs(below+1), want)
			if below = level; slices.Equal(g.Subgraphs(level+1), want) {
				t.Fatalf("nothing changes above level %d", level)
			}
		}
		wantSlice(t, "MaxK, then the subgraphs above it", []int{h.MaxK(), len(groupsOf(g.Subgraphs(below + 1)))}, []int{below, n})
	})
}

func TestSumsOfWeightsDoNotOverflow(t *testing.T) {
	t.Parallel()
	edges, weights := slices.Repeat([]int32{0, 1}, 5), slices.Repeat([]int32{kecs.MaxWeight}, 5)
	const total = 5 * kecs.MaxWeight
	wantSlice(t, "at the total", must(kecs.ComputeWeighted(2, edges, weights, total, nil)).Labels(), []int32{0, 0})
	wantSlice(t, "above it", must(kecs.ComputeWeighted(2, edges, weights, total+1, nil)).Labels(), []int32{0, 1})
	_, level := must(kecs.ComputeHierarchyWeighted(2, edges, weights, nil)).WeightedTree()
	wantSlice(t, "levels", level, []int64{0, total})
}

func TestBadWeightsAndBatchesChangeNothing(t *testing.T) {
	t.Parallel()
	edges, sparsifier := []int32{0, 1, 1, 2}, &kecs.Options{Oracle: kecs.Sparsifier}
	d, counting := must(kecs.Compute(3, edges, 2, nil)), must(kecs.Compute(3, edges, 2, sparsifier))
	second := func(_ any, err error) error { return err }
	third := func(_, _ any, err error) error { return err }
	for name, c := range map[string]struct{ got, want error }{
		"negative":          {second(kecs.ComputeWeighted(3, edges, []int32{1, -1}, 2, nil)), kecs.ErrGraph},
		"too few":           {second(kecs.ComponentsWeighted(3, edges, []int32{1}, 2)), kecs.ErrGraph},
		"too many":          {second(kecs.ComputeHierarchyWeighted(3, edges, []int32{1, 1, 1}, nil)), kecs.ErrGraph},
		"oracle":            {second(kecs.ComputeWeighted(3, edges, []int32{1, 2}, 2, sparsifier)), kecs.ErrOption},
		"oracle, every k":   {second(kecs.ComputeHierarchyWeighted(3, edges, []int32{1, 2}, sparsifier)), kecs.ErrOption},
		"oracle, an edge":   {third(counting.AddWeightedEdge(0, 2, 2)), kecs.ErrOption},
		"oracle, a batch":   {third(counting.AddEdges(edges, []int32{1, 0})), kecs.ErrOption},
		"too heavy":         {third(d.AddWeightedEdge(0, 2, kecs.MaxWeight+1)), kecs.ErrGraph},
		"negative in batch": {third(d.AddEdges(edges, []int32{1, -1})), kecs.ErrGraph},
		"half an edge":      {third(d.AddEdges([]int32{0, 2, 1}, nil)), kecs.ErrGraph},
		"unknown end":       {third(d.AddEdges([]int32{0, 2, 1, 3}, nil)), kecs.ErrVertex},
	} {
		if !errors.Is(c.got, c.want) {
			t.Errorf("%s: got %v, want %v", name, c.got, c.want)
		}
	}
	wantSlice(t, "edges and subgraphs", []int{d.EdgeCount(), counting.EdgeCount(), d.SubgraphCount()}, []int{2, 2, 3})
}
