package family

import "math/rand/v2"

// A Weak family has many cuts lighter than its k.
type Weak struct {
	Name string
	K    int
	Make func(n int) *Graph
	// Weight, if not nil, gives the weight of edge e.
	Weight func(e int) int
}

// Member returns the graph of about n vertices, numbered at random, and its weights or nil.
func (f Weak) Member(n int) (g *Graph, weights []int32) {
	g = f.Make(n)
	if f.Weight != nil {
		for e := range g.M() {
			weights = append(weights, int32(f.Weight(e)))
		}
	}
	return Renumbered(g), weights
}

const heavy = 1_000_000_000

// WeakFamilies lists the families for weak cuts and augmentation.
var WeakFamilies = []Weak{
	{"grid", 3, Grid, nil},
	{"grid", 5, Grid, nil},
	{"ladder", 4, Ladder, nil},
	{"ladder with subdivided rungs", 3, SubdividedLadder, nil},
	{"chain of cliques", 3, CliqueChain, nil},
	{"chain of cliques", 6, CliqueChain, nil},
	{"ring of cliques", 5, CliqueRing, nil},
	{"ring of cliques with pendants", 7, pendantRing, nil},
	{"path", 2, Path, nil},
	{"cycle", 3, Cycle, nil},
	{"star", 3, Star, nil},
	{"hubs", 4, Hubs, nil},
	{"onion", 3, Onion, nil},
	{"nested cuts", 5, NestedCuts, nil},
	{"geometric", 4, func(n int) *Graph { return Geometric(n, 6) }, nil},
	{"weighted grid", 20, Grid, func(e int) int { return 1 + scramble(e)%10 }},
	{"heavy cycle", 2*heavy + 1, Cycle, func(int) int { return heavy }},
	{"heavy torus", 4*heavy + 4, Torus, func(e int) int { return heavy + scramble(e)%2 }},
	{"heavy star", heavy + 2, Star, func(int) int { return heavy }},
	// At these k every cut is weak, and an augmentation is too large.
	{"weighted grid", 1 << 40, Grid, anyWeight},
	{"weighted ring of cliques", 1 << 40, CliqueRing, anyWeight},
	{"weighted hubs", 1 << 40, Hubs, anyWeight},
	{"wheel with light spokes", 1 << 40, wheelByTurns, func(e int) int { return 1 + e%2*anyWeight(e) }},
	{"grid with spread weights", 1 << 40, Grid, spreadWeight},
	{"weighted ladder", 1 << 40, Ladder, anyWeight},
	{"cycle with rising weights", 1 << 40, Cycle, func(e int) int { return 1 + e }},
}

func anyWeight(e int) int { return 1 + scramble(e)%heavy }

// scramble is a fixed hash.
func scramble(x int) int {
	h := uint64(x) * 0x9E3779B97F4A7C15
	return int((h ^ h>>32) * 0x9E3779B97F4A7C15 >> 33)
}

// Path returns a simple path.
func Path(n int) *Graph {
	g := Cycle(n)
	g.Edges = g.Edges[:2*(n-1)]
	return g
}

// Star returns a hub and its leaves.
func Star(n int) *Graph {
	g := &Graph{N: n}
	for v := 1; v < n; v++ {
		g.add(0, v)
	}
	return g
}

// wheelByTurns returns a wheel whose even edges are the spokes.
func wheelByTurns(n int) *Graph {
	g := &Graph{N: n + 1}
	for v := range n {
		g.add(v, n)
		g.add(v, (v+1)%n)
	}
	return g
}

// pendantRing hangs a K6 on each blob of a ring, by as many edges as cut the ring.
func pendantRing(n int) *Graph {
	g := CliqueRing(n / 2)
	for blob := range g.N / 6 {
		g.addClique(g.N, 6)
		for i := range 4 {
			g.add(6*blob+i, g.N+i)
		}
		g.N += 6
	}
	return g
}

// Sparse returns a small multigraph in which cuts of one to three edges are common.
func Sparse(seed uint64) (n int, ends []int32) {
	r := rand.New(rand.NewPCG(seed, 0))
	n = 1 + r.IntN(16)
	for reach, count := 1+r.IntN(n), n/2+r.IntN(2*n); count > 0; count-- {
		u := r.IntN(n)
		ends = append(ends, int32(u), int32((u+r.IntN(reach+1))%n))
	}
	return n, ends
}
