package graph

import (
	"math"
	"slices"
)

// A Condensed graph has one node for each piece of another graph, and the edges
// that count and run between pieces. Both are numbered afresh, without gaps.
type Condensed struct {
	*Graph
	Node     []int32 // by vertex of the other graph; or Absent
	Original []int32 // by edge: its number in the other graph
}

// Condense contracts the pieces of g, which need not be linked, in O(n+m) time.
// Labels lie in 0..n-1, or are Absent for isolated vertices that are to be left
// out. Nodes are numbered in the order of their first vertices.
func (g *Graph) Condense(label []int32) Condensed {
	c := Condensed{Node: slices.Clone(label), Original: make([]int32, 0, g.M())}
	count := len(Renumber(c.Node, make([]int32, len(label))))
	for e := range int32(g.Slots()) {
		if u, v := g.Ends(e); u != Absent && c.Node[u] != c.Node[v] && g.Weight(e) > 0 {
			c.Original = append(c.Original, e)
		}
	}
	ends := Roomy[int32](2 * len(c.Original))
	for i, e := range c.Original {
		u, v := g.Ends(e)
		ends[2*i], ends[2*i+1] = c.Node[u], c.Node[v]
	}
	c.Graph = New(count, ends, g.WeightsOf(c.Original))
	return c
}

// Bundled returns the unlinked graph on n nodes that has one edge for each bundle of g's edges,
// once their ends are labelled. A bundle that is too heavy for one edge has several.
func (g *Graph) Bundled(label []int32, n int) *Graph {
	lower, kept := make([]int32, g.Slots()), 0 // by edge: the lower label of its ends
	for e := range lower {
		lower[e] = Absent
		if u, v := g.Ends(int32(e)); u != Absent && label[u] != label[v] {
			lower[e], kept = min(label[u], label[v]), kept+1
		}
	}
	ends, weights := make([]int32, 0, 2*kept), make([]int32, 0, kept)
	latest := make([]int, n) // by node: 1 + the latest edge that has it as its higher end
	for x, edges := range Groups(lower, n) {
		first := len(weights)
		for _, e := range edges {
			u, v := g.Ends(e)
			y, weight := max(label[u], label[v]), g.Weight(e)
			if latest[y] <= first || weights[latest[y]-1] > math.MaxInt32-weight {
				ends, weights = append(ends, int32(x), y), append(weights, 0)
				latest[y] = len(weights)
			}
			weights[latest[y]-1] += weight
		}
	}
	return List(n, ends, weights)
}
