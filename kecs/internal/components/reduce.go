package components

import (
	"math"
	"slices"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// weightedClasses returns a label in 0..n-1 for each node's component. It shrinks the graph
// first, by two rules that keep every cut lighter than k between the nodes still in question:
//
//   - The ends of an edge of weight k or more are in one component, and become one node.
//   - A node of strength below k is a whole component. If one edge has half of that strength,
//     the node can follow that neighbour across any cut at no cost, so it is merged into it.
//
// Where weights span orders of magnitude, that leaves few nodes that need a flow.
func weightedClasses(g *graph.Graph, k int64, meter *work.Meter, share float64) []int32 {
	class, node := graph.Range(g.N()), graph.Range(g.N())
	open := graph.Range(g.N()) // the original nodes whose component may still grow
	// finish gives one class to the open nodes that have the same name, unless it is Absent.
	finish := func(name func(node int32) int32) {
		first := slices.Repeat([]int32{graph.Absent}, g.N())
		open = slices.DeleteFunc(open, func(v int32) bool {
			x := name(node[v])
			if x == graph.Absent {
				return false
			}
			if first[x] == graph.Absent {
				first[x] = v
			}
			class[v] = first[x]
			return true
		})
	}
	for before := math.MaxInt; g.M() < before-before/leastShrink && len(open) > 0; g.Link(nil) {
		before = g.M()
		finish(func(x int32) int32 {
			if g.Strength(x) < k {
				return x
			}
			return graph.Absent
		})
		sets := graph.NewSets(g.N())
		for x := range int32(g.N()) {
			for _, a := range g.Inner(x) {
				if weight := int64(g.Weight(a.Edge())); weight >= k || g.Strength(x) < k && 2*weight >= g.Strength(x) {
					if sets.Union(x, a.Head); weight < k {
						break
					}
				}
			}
		}
		label, count := sets.Labels(nil)
		for _, v := range open {
			node[v] = label[node[v]]
		}
		meter.AddUpkeep(7 * g.M())
		g = g.Bundled(label, int(count))
	}
	rest := part(g, k, k, meter, share).class
	finish(func(x int32) int32 { return rest[x] })
	return class
}

// The rules are repeated while they take away this fraction of the edges, so in O(n+m) time.
const leastShrink = 32
