package shortcut

import (
	"math"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

const (
	// Merging pays if this fraction of the edges weighs k or more. With weights that span
	// orders of magnitude, they form clusters that the sweep would search again and again.
	heavyShare = 32
	// It also pays on a multigraph with denseEdges edges for each vertex, if a quarter of
	// its vertices have bundleSize edges to each neighbour.
	denseEdges, bundleSize = 8, 3
	// It is repeated while it takes away this fraction of the edges.
	leastShrink = 16
)

// HasHeavyEdges reports whether a sample of the edges shows many that weigh k or more.
func HasHeavyEdges(g *graph.Graph, k int64) bool {
	const samples = 256
	if !g.Weighted() || g.M() < samples/4 {
		return false
	}
	heavy := 0
	for i := range samples {
		if int64(g.Weight(int32(i*g.Slots()/samples))) >= k {
			heavy++
		}
	}
	return heavy >= samples/heavyShare
}

// HasBundles reports whether a sample of a linked graph's edges shows many parallel ones.
func HasBundles(g *graph.Graph, meter *work.Meter) bool {
	const samples = 16
	if g.M() < denseEdges*g.N() {
		return false
	}
	var neighbours graph.Marks
	bundled := 0
	for i := range samples {
		e := int32(i * g.Slots() / samples)
		if !g.Has(e) {
			continue
		}
		// It looks at the end of lower degree. A hub's bundles alone hold up no search.
		u, v := g.Ends(e)
		if g.Degree(v) < g.Degree(u) {
			u = v
		}
		neighbours.Reset(g.N())
		arcs, distinct := g.Inner(u), 0
		for _, a := range arcs {
			if neighbours.Add(a.Head) {
				distinct++
			}
		}
		if meter.Arcs += int64(len(arcs)); bundleSize*distinct < len(arcs) {
			bundled++
		}
	}
	return bundled >= samples/4
}

// Merged returns a smaller, unlinked graph with the same subgraphs, and the node that stands
// for each vertex. Parallel edges become one with their total weight, so a flow crosses them
// in one search. The ends of an edge of weight k or more become one node, which makes more
// edges parallel. It repeats that while the graph keeps shrinking, in O(n+m) time in all.
func Merged(g *graph.Graph, k int64, meter *work.Meter) (_ *graph.Graph, node []int32) {
	node = graph.Range(g.N())
	for before := math.MaxInt; g.M() < before-before/leastShrink; {
		before = g.M()
		sets := graph.NewSets(g.N())
		for e := range int32(g.Slots()) {
			if g.Has(e) && int64(g.Weight(e)) >= k {
				sets.Union(g.Ends(e))
			}
		}
		label, count := sets.Labels(nil)
		for v, x := range node {
			node[v] = label[x]
		}
		meter.AddUpkeep(4 * g.M())
		g = g.Bundled(label, int(count))
	}
	return g, node
}
