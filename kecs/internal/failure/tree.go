package failure

import "kecs/kecs/internal/graph"

// A Tree is a depth-first forest of a network. Vertices are known by their places in the
// order of the search, so a subtree is a range of places, and its demand is the difference
// of two running totals.
//
// With sources, it holds only the vertices that reach one. Think of one more vertex above
// them all, at the place aboveAll, and of edges that never fail from there to each source.
type Tree struct {
	*Network
	Trees int // without sources, the number of connected components

	place   []int32 // by vertex: 1 + its place, or 0 if it is not in the forest
	nodes   []node  // by place
	before  sums    // by place: the vertices at earlier places. Unused if each demand is 1
	scratch sum
}

type node struct {
	vertex int32
	arc    int32 // from its parent; graph.Absent at a root
	end    int32 // the first place after its subtree
	low    int32 // the earliest place that its subtree reaches by one edge other than arc
}

const aboveAll = -1

// Search builds the tree in O(n+m) time.
func (n *Network) Search() *Tree {
	size := n.g.N()
	t := &Tree{Network: n, place: make([]int32, size), nodes: make([]node, 0, size), scratch: n.scale.newSum()}
	s := searcher{t, make([]bool, size), make([]int32, 0, size)}
	for _, v := range n.sources {
		s.isSource[v] = true
	}
	for v := range int32(size) {
		if t.place[v] == 0 && (s.isSource[v] || !t.hasSources()) {
			for s.enter(graph.Arc{Head: v, ID: graph.Absent}); len(s.path) > 0; {
				s.advance()
			}
			t.Trees++
		}
	}
	n.meter.Arcs += int64(size + 2*n.g.M())
	if n.scale.demand != nil {
		t.before = n.scale.newSums(len(t.nodes) + 1)
		for i, x := range t.nodes {
			next := t.before.at(int32(i + 1))
			n.scale.set(next, x.vertex)
			next.add(t.before.at(int32(i)))
		}
	}
	return t
}

func (n *Network) hasSources() bool { return len(n.sources) > 0 }

// A searcher builds a Tree. While a node is on its path, the node's end is the index of its
// next arc to scan.
type searcher struct {
	*Tree
	isSource []bool
	path     []int32 // places
}

// enter adds the head of an arc to the tree and the path, which have room for every vertex.
func (s *searcher) enter(a graph.Arc) {
	at, depth := int32(len(s.nodes)), len(s.path)
	s.nodes, s.path = s.nodes[:at+1], s.path[:depth+1]
	s.nodes[at], s.path[depth], s.place[a.Head] = node{a.Head, a.ID, s.g.Spans[a.Head].Start, at}, at, at+1
	if s.isSource[a.Head] {
		s.nodes[at].low = aboveAll
	}
}

// advance takes up to graph.Stride steps down or up.
func (s *searcher) advance() {
	spans, arcs, weights, place := s.g.Spans, s.g.Arcs, s.g.Weights(), s.place
steps:
	for range graph.Stride {
		depth := len(s.path) - 1
		x := &s.nodes[s.path[depth]]
		for i, a := range arcs[x.end:spans[x.vertex].End] {
			if a.ID^1 == x.arc || weights != nil && weights[a.Edge()] == 0 {
				continue
			}
			if place[a.Head] == 0 {
				x.end += int32(i) + 1
				s.enter(a)
				continue steps
			}
			x.low = min(x.low, place[a.Head]-1)
		}
		if x.end, s.path = int32(len(s.nodes)), s.path[:depth]; depth == 0 {
			return
		}
		parent := &s.nodes[s.path[depth-1]]
		parent.low = min(parent.low, x.low)
	}
}

// Holds reports whether v is in the forest. With sources, that is whether it reaches one.
func (t *Tree) Holds(v int32) bool { return t.place[v] != 0 }

// A span is the vertices at the places from start to end-1.
type span struct{ start, end int32 }

func (t *Tree) subtree(x int32) span { return span{x, t.nodes[x].end} }

// measure gives the size and demand of some spans, less those of others.
func (t *Tree) measure(spans []span, less ...span) Loss {
	clear(t.scratch)
	for _, s := range spans {
		t.tally(s.start, s.end)
	}
	for _, s := range less {
		t.tally(s.end, s.start)
	}
	return t.scale.round(t.scratch)
}

// tally adds to t.scratch the running total at one place, less that at another.
func (t *Tree) tally(from, to int32) {
	if t.scale.demand == nil {
		t.scratch[0] += uint64(to - from)
		return
	}
	t.scratch.add(t.before.at(to))
	t.scratch.subtract(t.before.at(from))
}

// At describes the vertex at a place: the arc from its parent, or graph.Absent at a root, and
// the earliest place that its subtree reaches by one other edge.
func (t *Tree) At(place int32) (vertex, arc, low int32) {
	x := t.nodes[place]
	return x.vertex, x.arc, x.low
}
