package failure

import "kecs/kecs/internal/graph"

// aboveAll is the place of the vertex above the sources.
const aboveAll = -1

// Search builds a depth-first tree in O(n+m) time. The graph must be linked.
func (n *Network) Search() *Tree {
	size := n.g.N()
	t := &Tree{Network: n, place: make([]int32, size), nodes: make([]node, 0, size)}
	s := searcher{t, make([]bool, size), make([]int32, 0, size)}
	for _, v := range n.sources {
		s.isSource[v] = true
	}
	for v := range int32(size) {
		if t.place[v] == 0 && (s.isSource[v] || !t.hasSources()) {
			for s.enter(graph.Arc{Head: v, ID: graph.Absent}); len(s.path) > 0; {
				s.advance()
			}
		}
	}
	n.meter.Arcs += int64(size + 2*n.g.M())
	t.addUp()
	return t
}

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

// At describes the vertex at a place: the arc from its parent, or graph.Absent at a root, and
// the earliest place that its subtree reaches by one other edge.
func (t *Tree) At(place int32) (vertex, arc, low int32) {
	x := t.nodes[place]
	return x.vertex, x.arc, x.low
}
