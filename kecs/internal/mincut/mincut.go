// Package mincut finds a lightest cut of a whole graph.
package mincut

import (
	"slices"

	"kecs/kecs/internal/components"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/solve"
	"kecs/kecs/internal/work"
)

// Find says, by vertex, whether it is on one side of a lightest cut. Weights may be nil.
//
// The lightest vertex is a cut, say of weight k. A lighter cut splits no k-edge-connected
// subgraph, so those are contracted. The tree of cuts lighter than k then holds the lightest.
func Find(n int, ends, weights []int32, config solve.Config, meter *work.Meter) []bool {
	side, g := make([]bool, n), graph.List(n, ends, weights)
	if n < 2 {
		return side
	}
	pieces, strength := graph.NewSets(n), make([]int64, n)
	for e := range int32(g.M()) {
		if u, v := g.Ends(e); g.Counts(e) {
			pieces.Union(u, v)
			strength[u] += int64(g.Weight(e))
			strength[v] += int64(g.Weight(e))
		}
	}
	if int(pieces.Size(0)) < n {
		smallest := int32(0)
		for v := range int32(n) {
			if pieces.Size(v) < pieces.Size(smallest) {
				smallest = v
			}
		}
		for v := range int32(n) {
			side[v] = pieces.Find(v) == pieces.Find(smallest)
		}
		return side
	}

	k := slices.Min(strength)
	own := graph.List(n, slices.Clone(ends), slices.Clone(weights))
	q := g.Condense(solve.Solve(own, k, config, meter).Pieces.Label)
	if q.N() == 1 {
		side[slices.Index(strength, k)] = true
		return side
	}
	tree := components.NewTree(q.Graph, k, meter)
	cuts := tree.Cuts()
	lightest, below := cuts[0], make([]bool, q.N())
	for _, cut := range cuts {
		if tree.Weight[cut] < tree.Weight[lightest] {
			lightest = cut
		}
	}
	for _, class := range cuts { // each after its parent
		below[class] = class == lightest || below[tree.Parent[class]]
	}
	for v, node := range q.Node {
		side[v] = below[tree.Class[node]]
	}
	return side
}
