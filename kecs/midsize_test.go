package kecs_test

import (
	"fmt"
	"slices"
	"testing"

	"kecs/kecs"
	"kecs/kecs/internal/family"
)

// These graphs are too large for brute force, and large enough for every pass to start. The
// reference is the paper's algorithm with plain flow.
var plainFlow = &kecs.Options{Oracle: kecs.Flow, Skip: kecs.AllPasses}

func TestMeshesWithACoreOrWithout(t *testing.T) {
	t.Parallel()
	for _, g := range []*family.Graph{family.Triangles(400), family.Tetrahedra(216), family.Grid(400), family.Coauthors(400)} {
		// With a loop and a clique on some of its vertices, a core is left at every k.
		withCore := slices.Concat(g.Edges, []int32{20, 20}, family.Complete(10).Edges)
		for _, edges := range [][]int32{g.Edges, withCore} {
			for k := 3; k <= 8; k++ {
				wantSlice(t, fmt.Sprint("subgraphs at k = ", k), must(kecs.Compute(g.N, edges, k, nil)).Labels(), must(kecs.Compute(g.N, edges, k, plainFlow)).Labels())
			}
		}
	}
}

func TestSpreadWeights(t *testing.T) {
	t.Parallel()
	for _, g := range []*family.Graph{family.Grid(200), family.Geometric(150, 10), family.Random(150, 400)} {
		weights := family.Spread(g)
		for _, k := range []int{1_000, 30_000, 217_000, 600_000} {
			d := must(kecs.ComputeWeighted(g.N, g.Edges, weights, k, nil))
			wantSlice(t, "subgraphs", d.Labels(), must(kecs.ComputeWeighted(g.N, g.Edges, weights, k, plainFlow)).Labels())

			// The first question to a decomposition is always answered by a plain flow.
			component, critical := must(kecs.ComponentsWeighted(g.N, g.Edges, weights, k)), d.CriticalEdges()
			for _, e := range family.Shuffled(g)[:20] {
				u, v := g.Edges[2*e], g.Edges[(2*e+7)%len(g.Edges)]
				fresh := must(kecs.ComputeWeighted(g.N, g.Edges, weights, k, nil))
				wantSlice(t, "in one component", []bool{component[u] == component[v]}, []bool{must(fresh.EdgeConnected(int(u), int(v)))})

				splits := len(must(fresh.DeleteEdge(e)).Split) > 0
				wantSlice(t, "critical", []bool{slices.Contains(critical, e)}, []bool{splits})
			}
		}
	}
}
