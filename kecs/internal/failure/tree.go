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
	isSource := make([]bool, size)
	for _, s := range n.sources {
		isSource[s] = true
	}
	var stack []frame
	for v := range int32(size) {
		if t.place[v] == 0 && (isSource[v] || !t.hasSources()) {
			stack = t.explore(v, isSource, stack)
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

// A frame is a vertex on the path of the search, with the range of its arcs still to scan.
type frame struct{ place, next, stop int32 }

// explore adds the tree below root. It returns the empty stack, for the next call.
func (t *Tree) explore(root int32, isSource []bool, stack []frame) []frame {
	spans, arcs, weights := t.g.Spans, t.g.Arcs, t.g.Weights()
	place, nodes := t.place, t.nodes
	for next := (graph.Arc{Head: root, ID: graph.Absent}); ; {
		if v := next.Head; v != graph.Absent {
			at := int32(len(nodes))
			place[v], nodes = at+1, append(nodes, node{vertex: v, arc: next.ID, low: at})
			if stack = append(stack, frame{at, spans[v].Start, spans[v].End}); isSource[v] {
				nodes[at].low = aboveAll
			}
			next.Head = graph.Absent
		}
		top := &stack[len(stack)-1]
		x := &nodes[top.place]
		for i, a := range arcs[top.next:top.stop] {
			if a.ID^1 == x.arc || weights != nil && weights[a.Edge()] == 0 {
				continue
			}
			if place[a.Head] == 0 {
				next, top.next = a, top.next+int32(i)+1
				break
			}
			x.low = min(x.low, place[a.Head]-1)
		}
		if next.Head != graph.Absent {
			continue
		}
		if x.end, stack = int32(len(nodes)), stack[:len(stack)-1]; len(stack) == 0 {
			t.nodes = nodes
			return stack
		}
		parent := &nodes[stack[len(stack)-1].place]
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
