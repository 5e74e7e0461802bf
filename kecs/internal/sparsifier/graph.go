package sparsifier

import "math/bits"

// A multigraph is the oracle's graph: a network that also loses edges and finds them by their ends.
// Parallel edges are one edge whose weight counts them. Loops are counted apart and have no arcs.
// The numbers of removed edges are used again, and have weight 0 meanwhile.
type multigraph struct {
	network
	previous   []int32 // per arc: the one before it out of the same vertex
	degree     []int32 // per vertex: the weight of its edges
	neighbours []int32 // per vertex: the number of its edges
	loops      []int32 // per vertex

	buckets []int32 // hash table of the edges by their ends; its length is a power of two
	chain   []int32 // per edge: the next one in its bucket, or the next unused one
	unused  int32
}

func newGraph(n int32) *multigraph {
	g := &multigraph{buckets: filled(nil, 8, none), unused: none}
	g.addVertices(n)
	return g
}

func (g *multigraph) addVertices(count int32) {
	n := g.addNodes(count) + count
	g.degree = extended(g.degree, n, 0)
	g.neighbours = extended(g.neighbours, n, 0)
	g.loops = extended(g.loops, n, 0)
}

func (g *multigraph) bucket(u, v int32) *int32 {
	const golden = 0x9e3779b97f4a7c15
	h := (uint64(min(u, v))<<32 | uint64(max(u, v))) * golden
	h = (h ^ h>>32) * golden
	return &g.buckets[h>>bits.LeadingZeros64(uint64(len(g.buckets)-1))]
}

// find returns the edge between u and v, or none.
func (g *multigraph) find(u, v int32) int32 {
	for e := *g.bucket(u, v); e != none; e = g.chain[e] {
		if x, y := g.ends(e); x == u && y == v || x == v && y == u {
			return e
		}
	}
	return none
}

// insert adds one to the weight between two different vertices, and returns their edge.
func (g *multigraph) insert(u, v int32) int32 {
	e := g.find(u, v)
	if e == none {
		e = g.allocate()
		g.link(2*e, u, v)
		g.link(2*e+1, v, u)
		g.index(e)
	}
	g.weight[e]++
	g.degree[u]++
	g.degree[v]++
	return e
}

// remove takes one from the weight of e, and unlinks it at 0.
func (g *multigraph) remove(e int32) {
	u, v := g.ends(e)
	g.weight[e]--
	g.degree[u]--
	g.degree[v]--
	if g.weight[e] > 0 {
		return
	}
	g.unlink(2*e, u)
	g.unlink(2*e+1, v)
	at := g.bucket(u, v)
	for *at != e {
		at = &g.chain[*at]
	}
	*at = g.chain[e]
	g.chain[e], g.unused = g.unused, e
}

// allocate returns an unused edge number.
func (g *multigraph) allocate() int32 {
	if e := g.unused; e != none {
		g.unused = g.chain[e]
		return e
	}
	e := g.edges()
	if int(e) == len(g.buckets) {
		g.buckets = filled(nil, 2*e, none)
		for old := range e {
			g.index(old)
		}
	}
	g.next = append(g.next, none, none)
	g.previous = append(g.previous, none, none)
	g.to = append(g.to, none, none)
	g.weight = append(g.weight, 0)
	g.chain = append(g.chain, none)
	return e
}

func (g *multigraph) index(e int32) {
	at := g.bucket(g.ends(e))
	g.chain[e], *at = *at, e
}

func (g *multigraph) link(arc, from, to int32) {
	g.to[arc] = to
	pushFront(&g.first[from], g.next, g.previous, arc)
	g.neighbours[from]++
}

func (g *multigraph) unlink(arc, from int32) {
	cutOut(&g.first[from], g.next, g.previous, arc)
	g.neighbours[from]--
}

// pushFront puts x at the front of a doubly linked list.
func pushFront(first *int32, next, previous []int32, x int32) {
	next[x], previous[x] = *first, none
	if *first != none {
		previous[*first] = x
	}
	*first = x
}

// cutOut takes x out of a doubly linked list.
func cutOut(first *int32, next, previous []int32, x int32) {
	if previous[x] == none {
		*first = next[x]
	} else {
		next[previous[x]] = next[x]
	}
	if next[x] != none {
		previous[next[x]] = previous[x]
	}
}
