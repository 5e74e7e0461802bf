package graph

import "slices"

// Stride is how many steps of a long loop are taken in one function call. A WebAssembly
// engine optimises a function while it runs, but uses the better code only from the next
// call on. A loop that ran in a single call would stay slow throughout the first compute.
const Stride = 1 << 14

// Linked reports whether the graph has adjacency lists.
func (g *Graph) Linked() bool { return g.Spans != nil }

// Unlink drops the adjacency lists.
func (g *Graph) Unlink() { g.Spans, g.Arcs, g.place, g.strength = nil, nil, nil, nil }

// Link builds the adjacency lists in O(n+m) time. An edge that counts is inner if
// its ends have the same label, or if label is nil.
func (g *Graph) Link(label []int32) {
	g.place = Roomy[int32](len(g.tails))
	g.LinkToSearch(label)
}

// LinkToSearch is Link for a graph that may never be edited. It does not build g.place, so one
// edit afterwards takes O(m) time.
func (g *Graph) LinkToSearch(label []int32) { g.LinkCounted(g.CountEnds(), label) }

// CountEnds returns, for each vertex, how many ends of edges it has.
func (g *Graph) CountEnds() []int32 {
	count := make([]int32, g.vertices)
	for ends := range slices.Chunk(g.tails, Stride) {
		countEnds(ends, count)
	}
	return count
}

//go:noinline
func countEnds(ends, count []int32) {
	for a := 1; a < len(ends); a += 2 {
		if u, v := uint(ends[a-1]), uint(ends[a]); u < uint(len(count)) && v < uint(len(count)) { // not Absent
			count[u]++
			count[v]++
		}
	}
}

// LinkCounted is LinkToSearch for a caller that already has the result of CountEnds, which it
// overwrites.
func (g *Graph) LinkCounted(count, label []int32) {
	spans, next, at := Roomy[Span](g.vertices), count, int32(0)
	for v, ends := range count {
		spans[v], next[v] = Span{at, at + ends, at + ends, at + ends}, at
		at += ends
	}
	g.Spans, g.Arcs, g.edges = spans, Roomy[Arc](int(at)), int(at/2)
	for a := 0; a < len(g.tails); a += Stride {
		from, to := a, min(a+Stride, len(g.tails))
		if label == nil && g.weights == nil && g.place == nil {
			from = fillInner(g.tails[:to], from, next, g.Arcs)
		}
		g.fill(from, to, next, label)
	}
	if g.weights != nil {
		g.sumStrengths()
	}
}

// fillInner is fill for the usual case of a compute, in half the instructions. It stops at
// the first edge that is a loop or absent, and returns its arc.
//
//go:noinline
func fillInner(ends []int32, a int, next []int32, arcs []Arc) int {
	for ; a < len(ends)-1; a += 2 {
		u, v := ends[a], ends[a+1]
		if u == v {
			break
		}
		i, j := next[u], next[v]
		next[u], next[v] = i+1, j+1
		arcs[i], arcs[j] = Arc{v, int32(a)}, Arc{u, int32(a + 1)}
	}
	return a
}

// fill places the arcs from..to-1. A vertex's inner arcs fill its span upwards from the
// start, at next. Its cut arcs fill it downwards from the end, at Inner.
func (g *Graph) fill(from, to int, next, label []int32) {
	spans, arcs, weights := g.Spans, g.Arcs, g.weights
	ends, place := g.tails[:to], g.place
	for a := from; a < len(ends)-1; a += 2 {
		u, v := ends[a], ends[a+1]
		var i, j int32
		switch {
		case u == Absent:
			continue
		case u != v && (label == nil || label[u] == label[v]) && (weights == nil || weights[a>>1] > 0):
			i, j = next[u], next[v]
			next[u], next[v] = i+1, j+1
		default:
			spans[u].Inner--
			i = spans[u].Inner
			spans[v].Inner--
			j = spans[v].Inner
		}
		arcs[i], arcs[j] = Arc{v, int32(a)}, Arc{u, int32(a + 1)}
		if place != nil {
			place[a], place[a+1] = i, j
		}
	}
}

// index builds g.place, unless it exists.
func (g *Graph) index() {
	if g.place == nil {
		g.buildIndex()
	}
}

func (g *Graph) buildIndex() {
	place := Roomy[int32](len(g.tails))
	for i, a := range g.Arcs {
		place[a.ID] = int32(i)
	}
	g.place = place
}

func (g *Graph) sumStrengths() {
	g.strength = Roomy[int64](g.vertices)
	for v := range g.strength {
		for _, a := range g.Inner(int32(v)) {
			g.strength[v] += int64(g.weights[a.Edge()])
		}
	}
}
