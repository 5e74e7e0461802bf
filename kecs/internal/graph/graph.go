// Package graph holds the multigraph and the vertex partition that every
// algorithm of the engine shares.
//
// Vertices are 0..n-1. Edge e has two arcs, 2e and 2e+1, one in each direction,
// so a^1 is the reverse of arc a and a>>1 its edge. An edge is either inner or
// cut. The algorithms see inner edges only, so cutting a subgraph's boundary
// isolates it without copying anything. Loops and edges of weight 0 count for
// nothing, and are always cut.
package graph

import "kecs/kecs/internal/work"

// An Amount holds a sum of weights. Code that keeps one for each vertex is generic, so
// that a graph without weights needs only 32 bits for each.
type Amount interface{ int32 | int64 }

// An Arc is an entry of a vertex's adjacency list.
type Arc struct{ Head, ID int32 }

// Edge returns the edge that the arc belongs to.
func (a Arc) Edge() int32 { return a.ID >> 1 }

// A Span locates a vertex's arcs in Graph.Arcs: the inner ones are at
// Start..Inner-1 and the cut ones at Inner..End-1.
type Span struct{ Start, Inner, End, limit int32 }

// Graph is an undirected multigraph. An edit takes O(1) amortized time, with the
// exceptions that LinkToSearch and Insert note. Hot loops read Spans and Arcs directly,
// but only the methods write them.
//
// A graph starts unlinked, as a plain list of edges. Link gives it adjacency lists. Until
// then it has no degrees, and its edges are neither inner nor cut.
type Graph struct {
	Spans    []Span
	Arcs     []Arc
	place    []int32     // by arc, its index in Arcs; nil until an edit needs it
	searches work.Rental // for arcs, by cuts that have done without it

	tails    []int32 // by arc; Absent where there is no edge
	weights  []int32 // by edge; nil while every weight is 1
	strength []int64 // by vertex, if linked and weighted: the weight of its inner edges

	vertices, edges int
}

// Absent stands for both ends of an edge number that is not in use.
const Absent = -1

// List returns the unlinked graph with the edges ends[0]–ends[1], ends[2]–ends[3]
// and so on, in O(1) time. It keeps ends, and weights, which may be nil.
func List(n int, ends, weights []int32) *Graph {
	return &Graph{tails: ends, weights: weights, vertices: n, edges: len(ends) / 2}
}

// New is List followed by Link, with every edge that counts made inner. Ends may be
// Absent.
func New(n int, ends, weights []int32) *Graph {
	g := List(n, ends, weights)
	g.Link(nil)
	return g
}

// N returns the number of vertices.
func (g *Graph) N() int { return g.vertices }

// M returns the number of edges, cut ones included.
func (g *Graph) M() int { return g.edges }

// Slots returns a bound on the edge numbers in use.
func (g *Graph) Slots() int { return len(g.tails) / 2 }

// Has reports whether there is an edge numbered e.
func (g *Graph) Has(e int32) bool { return int(e) < g.Slots() && g.tails[2*e] != Absent }

// Ends returns the ends of edge e.
func (g *Graph) Ends(e int32) (u, v int32) { return g.tails[2*e], g.tails[2*e+1] }

// AllEnds returns the ends of every edge number, for reading only.
func (g *Graph) AllEnds() []int32 { return g.tails }

// Weights returns the weight of every edge number, for reading only, or nil if all are 1.
func (g *Graph) Weights() []int32 { return g.weights }

// Weighted reports whether the graph stores weights. Once it does, it always will.
func (g *Graph) Weighted() bool { return g.weights != nil }

// Weight returns the weight of edge e.
func (g *Graph) Weight(e int32) int32 {
	if g.weights == nil {
		return 1
	}
	return g.weights[e]
}

// Counts reports whether edge e can carry flow: it is no loop, and its weight is not 0.
func (g *Graph) Counts(e int32) bool { return g.tails[2*e] != g.tails[2*e+1] && g.Weight(e) > 0 }

// Tail returns the vertex that arc a leaves.
func (g *Graph) Tail(a int32) int32 { return g.tails[a] }

// Degree returns the number of inner edges at v.
func (g *Graph) Degree(v int32) int32 { return g.Spans[v].Inner - g.Spans[v].Start }

// Strength returns the total weight of the inner edges at v.
func (g *Graph) Strength(v int32) int64 {
	if g.weights == nil {
		return int64(g.Degree(v))
	}
	return g.strength[v]
}

// Inner returns v's inner arcs. An edit at v reorders them.
func (g *Graph) Inner(v int32) []Arc { return g.Arcs[g.Spans[v].Start:g.Spans[v].Inner] }

// Outer returns v's cut arcs.
func (g *Graph) Outer(v int32) []Arc { return g.Arcs[g.Spans[v].Inner:g.Spans[v].End] }

// All returns v's inner and cut arcs.
func (g *Graph) All(v int32) []Arc { return g.Arcs[g.Spans[v].Start:g.Spans[v].End] }

// IsInner reports whether edge e, which must exist, is inner.
func (g *Graph) IsInner(e int32) bool {
	g.index()
	return g.place[2*e] < g.Spans[g.tails[2*e]].Inner
}

// Cut hides the inner edge e. At each end the last inner arc fills the gap, so
// a backward scan of Inner may cut as it goes.
func (g *Graph) Cut(e int32) {
	if g.place == nil && g.searches.Due(g.edges/2) {
		g.buildIndex()
	}
	for a := 2 * e; a < 2*e+2; a++ {
		s := &g.Spans[g.tails[a]]
		if s.Inner--; g.place != nil {
			g.move(a, s.Inner)
		} else {
			g.moveLast(a, g.Arcs[s.Start:s.Inner+1])
		}
		if g.weights != nil {
			g.strength[g.tails[a]] -= int64(g.weights[e])
		}
	}
}

// Restore makes the cut edge e inner.
func (g *Graph) Restore(e int32) {
	g.index()
	for a := 2 * e; a < 2*e+2; a++ {
		s := &g.Spans[g.tails[a]]
		g.move(a, s.Inner)
		s.Inner++
		if g.weights != nil {
			g.strength[g.tails[a]] += int64(g.weights[e])
		}
	}
}

// move swaps arc a with the arc at index j.
func (g *Graph) move(a, j int32) {
	arcs, place := g.Arcs, g.place
	i, other := place[a], arcs[j]
	arcs[i], arcs[j] = other, arcs[i]
	place[other.ID], place[a] = i, j
}

// moveLast searches the arcs for a, and swaps it with the last. Peeling a few corners off a
// mesh needs no g.place that way, which saves a sixth of a compute's memory.
func (g *Graph) moveLast(a int32, arcs []Arc) {
	i, last := len(arcs)-1, len(arcs)-1
	for arcs[i].ID != a {
		i--
	}
	arcs[i], arcs[last] = arcs[last], arcs[i]
	g.searches.Pay(int64(len(arcs) - i))
}
