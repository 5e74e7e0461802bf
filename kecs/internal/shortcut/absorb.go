package shortcut

import (
	"math"
	"slices"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// A Solver returns the maximal k-edge-connected subgraphs of an unlinked graph.
type Solver func(g *graph.Graph) *graph.Partition

// Absorb solves a graph that has hubs, such as a social network, without building its
// adjacency lists. It finds a k-edge-connected subgraph among the hubs, the seed, and
// grows it in a few passes over the edges: a vertex whose edges into the subgraph weigh k
// or more can join it. The rest of the graph, with that subgraph as one vertex, is
// usually small, and is passed to solve.
//
// Count is g.CountEnds(). Absorb reports whether it has filled in pieces, which must be
// singletons. If not, it has changed nothing. Its own work is O(n+m).
func Absorb(g *graph.Graph, count []int32, k int64, pieces *graph.Partition, solve Solver, meter *work.Meter) bool {
	seed := seedAmongHubs(g, count, k, solve, meter)
	switch {
	case len(seed) < 2:
		return false
	case g.Weighted():
		absorb(g, count, seed, k, pieces, solve, meter)
	default:
		absorb(g, count, seed, int32(k), pieces, solve, meter) // a seed shows that k is at most m
	}
	return true
}

// These were fitted to social networks, such as email-enron and github.
const (
	// A hub has this many times the mean degree, and the degree of the lowest eighth of the ends.
	hubFactor = 2
	// The hubs have from this fraction of all ends to half of them.
	leastHubShare = 12
	// There are this many hubs for each edge that it takes to weigh k.
	hubsPerEdge = 16
)

// hubDegree returns the least degree of a hub, or 0 if the graph has none. The hubs should
// be few, but enough to hold a k-edge-connected subgraph. It goes by a sample of the ends.
func hubDegree(g *graph.Graph, count []int32, k int64) int32 {
	const samples = 128
	if g.M() < 4*samples {
		return 0
	}
	degrees, weight := make([]int32, 0, samples), 0.0
	for i := range samples {
		if e := int32(i * g.Slots() / samples); g.Has(e) {
			degrees, weight = append(degrees, count[g.Tail(2*e+int32(i&1))]), weight+float64(g.Weight(e))
		}
	}
	slices.Sort(degrees)
	size := len(degrees)
	kEdges, hubs := float64(k)*float64(size)/weight, 0.0
	for i := size - 1; i > size/2 && int(degrees[i])*g.N() >= hubFactor*2*g.M() && degrees[i] > hubFactor*degrees[size/8]; i-- {
		hubs += float64(2*g.M()) / float64(size) / float64(degrees[i])
		if size-i >= size/leastHubShare && hubs >= hubsPerEdge*kEdges {
			return degrees[i]
		}
	}
	return 0
}

// seedAmongHubs returns the largest subgraph of the graph that the hubs form.
func seedAmongHubs(g *graph.Graph, count []int32, k int64, solve Solver, meter *work.Meter) (seed []int32) {
	ends, least := g.AllEnds(), hubDegree(g, count, k)
	if least == 0 {
		return nil
	}
	var edges, among []int32
	for a := 0; a < len(ends); a += graph.Stride {
		edges = appendAmong(edges, ends[:min(a+graph.Stride, len(ends))], a, count, least)
	}
	meter.Arcs += int64(g.M())
	for _, e := range edges {
		among = append(among, ends[2*e], ends[2*e+1])
	}
	hubs := graph.Renumber(among, make([]int32, g.N()))
	found := solve(graph.List(len(hubs), among, g.WeightsOf(edges)))
	if found.Count == len(hubs) {
		return nil
	}
	largest := slices.MaxFunc(found.Label, func(a, b int32) int { return found.Size(a) - found.Size(b) })
	for i, v := range hubs {
		if found.Label[i] == largest {
			seed = append(seed, v)
		}
	}
	return seed
}

// appendAmong appends the edges, from that of arc first on, whose ends both have a count of least or more.
func appendAmong(edges, ends []int32, first int, count []int32, least int32) []int32 {
	for a := first; a < len(ends)-1; a += 2 {
		if u, v := ends[a], ends[a+1]; u != graph.Absent && below(count[u], least)|below(count[v], least) == 0 {
			edges = append(edges, int32(a>>1))
		}
	}
	return edges
}

// absorb grows the seed, solves what is left, and fills in pieces.
func absorb[T graph.Amount](g *graph.Graph, scratch, seed []int32, k T, pieces *graph.Partition, solve Solver, meter *work.Meter) {
	into := make([]T, g.N()) // by vertex: the weight of its edges into the subgraph, or k or more if it is there
	for _, v := range seed {
		into[v] = k
	}
	rest := thin(g, g.M(), meter, func(to edgeList, at int, from edgeList, first, last int) int {
		return keepOutside(to, at, from, first, last, into, k)
	})

	// The vertices absorbed by the last pass may still have edges on the list.
	for i, v := range rest.ends {
		if into[v] >= k {
			rest.ends[i] = seed[0]
		}
	}
	// A loop makes sure that the subgraph has a number too.
	rest.add(seed[0], seed[0], 1)
	vertices := graph.Renumber(rest.ends, scratch)
	whole := rest.ends[len(rest.ends)-1]
	for i, v := range vertices {
		for left := into[v]; 0 < left && int32(i) != whole; {
			weight := T(1)
			if g.Weighted() {
				weight = min(left, math.MaxInt32)
			}
			rest.add(int32(i), whole, int32(weight))
			left -= weight
		}
	}
	pieces.Lift(solve(graph.List(len(vertices), rest.ends, rest.weights)), vertices)

	into[seed[0]] = 0
	members, count := scratch, 0
	for v, weight := range into {
		members[count] = int32(v)
		count += int(1 - below(weight, k))
	}
	pieces.Join(pieces.Label[seed[0]], members[:count])
}

// keepOutside is a pass that keeps the edges with neither end in the subgraph. An edge
// with an end in the subgraph is dropped, and its weight is added to into at its other
// end.
func keepOutside[T graph.Amount](to edgeList, at int, from edgeList, first, last int, into []T, k T) int {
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
		intoU, intoV := into[u], into[v]
		uOut, vOut := below(intoU, k), below(intoV, k)
		into[u], into[v] = intoU+weight&(vOut-1), intoV+weight&(uOut-1)
		kept[at], kept[at+1] = u, v
		at += 2 * int(uOut&vOut)
	}
	return at
}
