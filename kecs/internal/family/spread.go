package family

import (
	"math"
	"math/rand/v2"
)

// Spread returns a weight for each of g's edges, log-uniform from 1 to 10⁶, as capacities
// and counts often are. Their mean is about 72,000, and their median 1,000.
func Spread(g *Graph) []int32 {
	weights := make([]int32, g.M())
	for e := range weights {
		weights[e] = int32(spreadWeight(e))
	}
	return weights
}

func spreadWeight(e int) int { return int(math.Pow(1e6, float64(scramble(e))/(1<<31))) }

// Random returns so many edges between random vertices.
func Random(n, m int) *Graph {
	g, r := &Graph{N: n}, random()
	for range m {
		g.add(r.IntN(n), r.IntN(n))
	}
	return g
}

// SmallWorld returns a thick ring in which one edge in a hundred leads to a random vertex instead.
func SmallWorld(n int) *Graph {
	g, r := ThickRing(n), rand.New(rand.NewPCG(5, 6))
	g.Early = nil
	for e := range g.M() {
		if r.IntN(100) == 0 {
			g.Edges[2*e+1] = int32(r.IntN(n))
		}
	}
	return g
}

// CliqueBand returns K5 blobs, each with three edges to random vertices among the 200 before it.
func CliqueBand(n int) *Graph {
	g, r := &Graph{N: n - n%5}, rand.New(rand.NewPCG(7, 8))
	for first := 0; first < g.N; first += 5 {
		g.addClique(first, 5)
		for range min(first, 3) {
			g.add(first+r.IntN(5), first-1-r.IntN(min(first, 200)))
		}
	}
	return g
}
