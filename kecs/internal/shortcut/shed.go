package shortcut

import (
	"slices"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// Shed starts the peeling on a plain list of edges, in O(n+m) time: adjacency lists
// cost several times as much to build as a pass over the edges does.
//
// If most of g looks to be outside the k-core, Shed leaves g unlinked. It returns a
// smaller graph that contains the core, and the number in g of each of its vertices.
// Otherwise it links and returns g itself, and may have cut the edges of the vertices
// whose strength is below k. Either way the graph returned is linked, and Peel must finish the
// job. Count is g.CountEnds(), and is overwritten.
func Shed(g *graph.Graph, count []int32, k int64, meter *work.Meter) (_ *graph.Graph, vertices []int32) {
	if !g.Weighted() {
		return shed(g, count, count, int32(min(k, int64(2*g.M()+1))), meter)
	}
	strength, weights := make([]int64, g.N()), g.Weights()
	for a, v := range g.AllEnds() {
		if v != graph.Absent {
			strength[v] += int64(weights[a>>1])
		}
	}
	return shed(g, count, strength, k, meter)
}

const (
	// If the strong vertices have on average less than this many times k, most of them will
	// be peeled once the weak ones have gone, as in a road network at k = 3.
	doomedBelow = 1.4
	// Passes over the edges pay only if there is a weak end for every so many edges. A grid
	// at k = 3 has four weak corners, and a pass would peel little more.
	fewWeakEnds = 8
	// A trial pass over so many edges shows whether they are listed in the order of peeling.
	trialEdges = 2048
	// One weak vertex in so many is too few to look out for while linking, as on the rim of a mesh.
	fewWeakVertices = 128
)

// shed is Shed, given each vertex's number of edges and their total weight. Both may
// include loops.
func shed[T graph.Amount](g *graph.Graph, count []int32, strength []T, k T, meter *work.Meter) (*graph.Graph, []int32) {
	strong, volume, weight := countStrong(count, strength, k)
	doomed := strong < g.N() && float64(weight) < doomedBelow*float64(strong)*float64(k)
	passesPay := volume < g.M() || doomed && 2*g.M()-volume > g.M()/fewWeakEnds
	// A graph can be wholly peeled only if it has fewer than k edges for each vertex.
	if !passesPay && !g.Weighted() && strong < g.N() && g.M() <= int(k-1)*g.N() {
		if doomed = peelsInOrder(g, count, int32(k)); !doomed {
			strength = coreDegrees(g.AllEnds(), strength, k, meter)
			strong, volume, _ = countStrong(count, strength, k)
		}
	}
	if volume >= g.M() && !doomed {
		g.LinkCounted(count, weakApart(strength, k, strong))
		meter.AddUpkeep(g.M())
		return g, nil
	}

	kept := thin(g, volume/2, meter, func(to edgeList, at int, from edgeList, first, last int) int {
		return keepStrong(to, at, from, first, last, strength, k)
	})
	vertices := graph.Renumber(kept.ends, count)
	meter.AddUpkeep(len(kept.ends))
	rest := graph.List(len(vertices), kept.ends, kept.weights)
	rest.LinkToSearch(nil)
	return rest, vertices
}

// countStrong counts the vertices of strength k or more, their ends, and the weight of those.
func countStrong[T graph.Amount](count []int32, strength []T, k T) (strong, volume int, weight int64) {
	for v, s := range strength {
		is := (int64(k) - 1 - int64(s)) >> 63 // all ones, or 0
		strong, volume, weight = strong-int(is), volume+int(is&int64(count[v])), weight+is&int64(s)
	}
	return strong, volume, weight
}

// peelsInOrder reports whether a pass would drop nearly all of the first edges. Each weak vertex
// then weakens the next, as in a grid that is listed row by row, and one pass may peel it all.
func peelsInOrder(g *graph.Graph, count []int32, k int32) bool {
	ends := min(2*trialEdges, 2*g.Slots())
	return keepStrong(edgeList{ends: make([]int32, ends+2)}, 0, edgeList{ends: g.AllEnds()}, 0, ends, slices.Clone(count), k) <= ends/leastDrop
}

// weakApart returns labels that put the strong vertices together and each other alone,
// or nil if nearly all are strong. Peel then cuts the others off more cheaply.
func weakApart[T graph.Amount](strength []T, k T, strong int) []int32 {
	if len(strength)-strong <= len(strength)/fewWeakVertices {
		return nil
	}
	label := make([]int32, len(strength))
	for v, s := range strength {
		label[v] = int32(v+1) * int32(below(s, k))
	}
	return label
}

// keepStrong is a pass that keeps the edges between strong vertices, and takes the others
// off their ends' strengths.
func keepStrong[T graph.Amount](to edgeList, at int, from edgeList, first, last int, strength []T, k T) int {
	ends, kept := from.ends[:last], to.ends
	for a := first; a < len(ends)-1; a += 2 {
		u, v, weight := ends[a], ends[a+1], T(1)
		if u == graph.Absent {
			continue
		}
		if from.weights != nil {
			weight = T(from.weights[a>>1])
			to.weights[at>>1] = int32(weight)
		}
		goes := below(strength[u], k) | below(strength[v], k)
		strength[u] -= goes * weight
		strength[v] -= goes * weight
		kept[at], kept[at+1] = u, v
		at += 2 - 2*int(goes)
	}
	return at
}
