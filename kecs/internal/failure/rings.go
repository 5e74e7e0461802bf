package failure

import (
	"slices"

	"kecs/kecs/internal/graph"
)

// A ring is a largest set of edges, none of them a bridge, of which any two are a cut.
// Rings are the cycles of the cactus of 2-edge cuts, and no edge is on two of them.
//
// A ring's tree edges lie on one path down the tree, and are listed from the top. They are
// followed by at most one other edge. Two of them cut out what lies below the first and not
// below the second.
type ring struct {
	links []link
	whole span // its component
}

type link struct {
	edge  int32
	below span // empty for an edge that is not in the tree
}

// A cover describes the edges outside the tree that leave a subtree.
type cover struct {
	count   int32
	edge    int32 // of those, one whose upper end is deepest
	upperAt int32 // the place of that end
}

// rings finds all the rings in O(m log n) time at worst.
//
// Two tree edges are a cut exactly if the same other edges leave both their subtrees. For
// one below the other, that is so if both have equally many, and all those of the lower
// reach above the upper. A tree edge and another edge are a cut if that is its only cover.
func (t *Tree) rings() (rings []ring) {
	covers := t.covers()
	// next[x] is the tree edge below x on its ring, or 0. A tree edge is named by its lower end.
	next, hasPrevious := make([]int32, len(t.nodes)), make([]bool, len(t.nodes))
	// For each count there is a stack of the ancestors that have it, linked through under.
	top, under := make([]int32, t.g.M()+2*len(t.sources)+1), make([]int32, len(t.nodes))
	links := 0
	for i, c := range covers {
		x := int32(i)
		if t.nodes[x].arc == graph.Absent || c.count == 0 {
			continue
		}
		above := top[c.count]
		for above != 0 && t.nodes[above].end <= x {
			above = under[above]
		}
		top[c.count], under[x] = x, above
		if above != 0 && c.upperAt < above {
			next[above], hasPrevious[x] = x, true
		}
		if hasPrevious[x] || c.count == 1 {
			links += 2 // at most
		}
	}

	room := make([]link, 0, min(links, t.g.M()))
	var whole span
	for i, c := range covers {
		first := int32(i)
		if t.nodes[first].arc == graph.Absent {
			whole = t.subtree(first)
		} else if !hasPrevious[first] && (next[first] != 0 || c.count == 1) {
			for x := first; x != 0; x = next[x] {
				room = append(room, link{t.nodes[x].arc >> 1, t.subtree(x)})
			}
			if c.count == 1 {
				room = append(room, link{edge: c.edge})
			}
			rings, room = append(rings, ring{room, whole}), room[len(room):]
		}
	}
	t.meter.Arcs += 3 * int64(len(t.nodes))
	return rings
}

// covers returns the cover of each place.
func (t *Tree) covers() []cover {
	covers := make([]cover, len(t.nodes))
	for _, s := range t.sources { // two edges each, so that neither is ever half of a pair
		covers[t.place[s]-1].count = 2
	}
	// Edges are taken by their upper ends, deepest first. Each claims the places that are
	// still unclaimed on its way up, and skip leads past those that are claimed.
	skip := graph.Range(len(t.nodes))
	unclaimed := func(x int32) int32 {
		for ; skip[x] != x; x = skip[x] {
			skip[x] = skip[skip[x]]
		}
		return x
	}
	for i, node := range slices.Backward(t.nodes) {
		at := int32(i)
		covers[at].upperAt = aboveAll
		for _, a := range t.g.All(node.vertex) {
			lower := t.place[a.Head] - 1
			if lower <= at || t.nodes[lower].arc == a.ID || t.g.Weight(a.Edge()) == 0 {
				continue
			}
			covers[lower].count++
			covers[at].count--
			for x := unclaimed(lower); x > at; x = unclaimed(x) {
				covers[x].edge, covers[x].upperAt, skip[x] = a.Edge(), at, t.parent(x)
			}
		}
	}
	for x := int32(len(t.nodes)) - 1; x >= 0; x-- {
		if t.nodes[x].arc != graph.Absent {
			covers[t.parent(x)].count += covers[x].count
		}
	}
	t.meter.Arcs += 2 * int64(t.g.M()+len(t.nodes))
	return covers
}

func (t *Tree) parent(x int32) int32 { return t.place[t.g.Tail(t.nodes[x].arc)] - 1 }
