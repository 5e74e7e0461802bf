// Package failure says what a network loses when some of its edges or vertices fail.
//
// With sources, a failure cuts off the vertices that could reach a source before it and can
// reach no surviving one after. Without sources, it cuts off all but one piece of each
// component that it parts. Its Loss is the number and the demand of those vertices.
//
// Single edges and vertices are read off a spanning forest (blocks.go), and pairs of edges off a
// depth-first search (rings.go). Any other failures go through a union-find: see scenarios.go.
package failure

import (
	"cmp"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// A Network is a graph with its sources and demand. Cut edges count as inner ones do. Only
// Blocks can do without adjacency lists.
type Network struct {
	g       *graph.Graph
	sources []int32
	scale   scale
	meter   *work.Meter
}

// New takes O(n) time. Demand is nil for 1 at each vertex, or else finite and not negative.
// It reports false if the demands differ too widely in size for their exact sums to be held.
func New(g *graph.Graph, sources []int32, demand []float64, meter *work.Meter) (*Network, bool) {
	n := &Network{g, sources, newScale(demand), meter}
	return n, g.N()*n.scale.words <= mostWords
}

// mostWords keeps the sums within 512 MiB. Ordinary demands take 2 or 3 words a vertex.
const mostWords = 1 << 26

// Loss measures a set of vertices.
type Loss struct {
	Demand   float64
	Vertices int32
}

// Measure gives the number and the demand of some distinct vertices.
func (n *Network) Measure(vertices []int32) Loss {
	total, one := n.scale.newSum(), n.scale.newSum()
	for _, v := range vertices {
		clear(one)
		n.scale.set(one, v)
		total.add(one)
	}
	return n.scale.round(total)
}

func (a Loss) compare(b Loss) int {
	if a.Demand < b.Demand {
		return -1
	} else if a.Demand > b.Demand {
		return 1
	}
	return cmp.Compare(a.Vertices, b.Vertices)
}

// lesser returns the side of a cut that is cut off when there are no sources.
func lesser(a, b Loss) Loss {
	if a.compare(b) <= 0 {
		return a
	}
	return b
}
