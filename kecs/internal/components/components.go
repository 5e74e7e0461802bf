// Package components says how well vertices are connected in the whole graph, by
// paths that may leave their subgraphs. It finds the k-edge-connected components
// (Appendix A) and the tree of minimum cuts between them.
//
// Both come from one procedure, in parter.go, which is Gomory and Hu's with flows
// that stop at k. It is best run on a graph whose subgraphs have been contracted.
// Components at k = 3 without weights have a linear-time search of their own.
package components

import (
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/solve"
	"kecs/kecs/internal/work"
)

// Find takes over g and returns a label in 0..n-1 for each vertex's component.
func Find(g *graph.Graph, k int64, meter *work.Meter) []int32 {
	if k == 3 && !g.Weighted() { // no need for the subgraphs
		if !g.Linked() {
			g.Link(nil)
		}
		return Three(g, meter)
	}
	return FromSubgraphs(g, solve.Solve(g, k, solve.Config{}, meter).Pieces.Label, k, meter, 1)
}

// FromSubgraphs overwrites the labels of g's subgraphs, given as for graph.Condense, with
// those of its components, and returns them. It reports progress from 0 to share.
func FromSubgraphs(g *graph.Graph, label []int32, k int64, meter *work.Meter, share float64) []int32 {
	if k <= 2 { // the two notions agree
		return label
	}
	q := g.Condense(label)
	var class []int32
	switch {
	case q.Weighted():
		class = weightedClasses(q.Graph, k, meter, share)
	case k == 3:
		class = Three(q.Graph, meter)
	default:
		class = part(q.Graph, k, k, meter, share).class
	}
	for v, node := range q.Node {
		if node != graph.Absent {
			label[v] = class[node]
		}
	}
	return label
}
