package components

import (
	"slices"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/solve"
	"kecs/kecs/internal/work"
)

// Critical returns the inner edges without which their piece, which must be
// k-edge-connected, would not be. They are those whose ends have a flow of less
// than k plus the edge's own weight.
func Critical(g *graph.Graph, k int64, meter *work.Meter) []int32 {
	inner, edges := g.InnerCopy()
	if len(edges) == 0 {
		return nil
	}
	if weights := inner.Weights(); weights != nil {
		for i, weight := range weights { // a cut with such an edge weighs k or more either way
			weights[i] = int32(min(int64(weight), k))
		}
		enough := k + int64(slices.Max(weights))
		q := inner.Condense(solve.Solve(inner, enough, solve.Config{}, meter).Pieces.Label)
		tree := NewTree(q.Graph, enough, meter)
		return slices.DeleteFunc(edges, func(e int32) bool {
			u, v := g.Ends(e)
			_, flow := tree.Between(q.Node[u], q.Node[v])
			return flow >= k+min(k, int64(g.Weight(e)))
		})
	}
	component := Find(inner, k+1, meter)
	return slices.DeleteFunc(edges, func(e int32) bool {
		u, v := g.Ends(e)
		return component[u] == component[v]
	})
}
