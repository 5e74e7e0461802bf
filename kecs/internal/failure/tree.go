package failure

// A Tree is a spanning forest of a network. Vertices are known by their places in a preorder,
// so a subtree is a range of places, and its demand is the difference of two running totals.
//
// With sources, it holds only the vertices that reach one. Think of one more vertex above
// them all, and of edges that never fail from there to each source.
type Tree struct {
	*Network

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

func (n *Network) hasSources() bool { return len(n.sources) > 0 }

// addUp makes the running totals, once the nodes are in place.
func (t *Tree) addUp() {
	if t.scratch = t.scale.newSum(); t.scale.demand == nil {
		return
	}
	t.before = t.scale.newSums(len(t.nodes) + 1)
	for i, x := range t.nodes {
		next := t.before.at(int32(i + 1))
		t.scale.set(next, x.vertex)
		next.add(t.before.at(int32(i)))
	}
}

// Holds reports whether v is in the forest. With sources, that is whether it reaches one.
func (t *Tree) Holds(v int32) bool { return t.place[v] != 0 }

// A span is the vertices at the places from start to end-1.
type span struct{ start, end int32 }

func (t *Tree) subtree(x int32) span { return span{x, t.nodes[x].end} }

// measure gives the size and demand of some spans, less those of others.
func (t *Tree) measure(spans []span, less ...span) Loss {
	if t.scale.demand == nil {
		count := int32(0)
		for _, s := range spans {
			count += s.end - s.start
		}
		for _, s := range less {
			count -= s.end - s.start
		}
		return Loss{float64(count), count}
	}
	clear(t.scratch)
	for _, s := range spans {
		t.scratch.add(t.before.at(s.end))
		t.scratch.subtract(t.before.at(s.start))
	}
	for _, s := range less {
		t.scratch.add(t.before.at(s.start))
		t.scratch.subtract(t.before.at(s.end))
	}
	return t.scale.round(t.scratch)
}
