package peeling

import "kecs/kecs/internal/graph"

// none ends a list of arcs.
const none = -1

// root is the head of the outermost row. It also stands for no item.
const root = 0

// An item is a subgraph (a leaf), a group, or the head that marks where a row starts.
// Item x has its place in the row in cells[x].
type item struct {
	out   int64 // the weight of the edges that it owns
	owned int32 // the first of their arcs, which lead away from it
	row   int32 // the head of the row that it is in; a head is in its own
	twin  int32 // a group's head, or a head's group; otherwise root
	label int32 // a subgraph's

	// The rest is scratch space, which is clear between calls.
	in      int64 // the weight of the edges that loose items own and that lead here
	arrived int32 // the first of their arcs. Some may have owners that are no longer loose.
	state   state
}

// A link is an edge between subgraphs, as an entry of its owner's list.
type link struct {
	owner      int32 // or root, if the edge is not between subgraphs
	next, prev int32 // arcs

	head, nextArrived int32 // while its owner is loose: the item that it leads to, and that item's list
}

func (o *Order) newItem() int32 {
	blank := item{owned: none, arrived: none}
	if last := len(o.free) - 1; last >= 0 {
		x := o.free[last]
		o.items[x], o.free = blank, o.free[:last]
		return x
	}
	o.items, o.cells = append(o.items, blank), append(o.cells, cell{})
	return int32(len(o.items) - 1)
}

// newLeaf returns an item for a subgraph, in no row yet.
func (o *Order) newLeaf(label int32) int32 {
	x := o.newItem()
	o.items[x].label, o.leaves[label] = label, x
	return x
}

// newGroup puts an empty group after an item, and returns it and the head of its row.
func (o *Order) newGroup(after int32) (group, head int32) {
	group, head = o.newItem(), o.newItem()
	o.items[group].twin, o.items[head].twin, o.items[head].row = head, group, head
	o.start(head)
	o.put(after, group)
	return group, head
}

// put inserts x after an item, in the same row.
func (o *Order) put(after, x int32) {
	o.items[x].row = o.items[after].row
	o.insert(after, x)
}

// open replaces a group by its members, which take over its edges. That may make some of
// them overfull.
func (o *Order) open(group int32) {
	head, at := o.items[group].twin, o.remove(group)
	for x := o.cells[head].next; x != head; {
		next := o.cells[x].next
		o.put(at, x)
		at, x = x, next
	}
	o.spread()
	for o.items[group].owned != none {
		a := o.items[group].owned
		x := o.itemIn(o.items[group].row, o.g.Tail(a))
		o.disown(a >> 1)
		o.burden(x, a)
	}
	o.free = append(o.free, group, head)
}

// leafOf returns the item of a vertex's subgraph, or root if it has none.
func (o *Order) leafOf(vertex int32) int32 { return o.leaves[o.pieces.Label[vertex]] }

// groupOf returns the group that x is directly in, or root.
func (o *Order) groupOf(x int32) int32 { return o.items[o.items[x].row].twin }

// itemIn returns the item of a row that holds the vertex.
func (o *Order) itemIn(row, vertex int32) int32 {
	x := o.leafOf(vertex)
	for o.items[x].row != row {
		x = o.climb(x)
	}
	return x
}

// climb is groupOf, counted as work.
func (o *Order) climb(x int32) int32 {
	o.meter.AddUpkeep(1)
	return o.groupOf(x)
}

// parting finds the innermost row that holds both of the leaves x and y ≠ x. It returns
// the two items of that row that hold them, and whether x's comes first.
func (o *Order) parting(x, y int32) (_, _ int32, inOrder bool) {
	if o.items[x].row != o.items[y].row {
		deeper := o.depth(x) - o.depth(y)
		for ; deeper > 0; deeper-- {
			x = o.groupOf(x)
		}
		for ; deeper < 0; deeper++ {
			y = o.groupOf(y)
		}
		for o.items[x].row != o.items[y].row {
			x, y = o.groupOf(x), o.groupOf(y)
		}
	}
	row := o.items[x].row
	return x, y, o.place(row, x) < o.place(row, y)
}

func (o *Order) depth(x int32) (depth int) {
	for ; o.items[x].row != root; depth++ {
		x = o.climb(x)
	}
	return depth
}

func (o *Order) weight(arc int32) int64 { return int64(o.g.Weight(arc >> 1)) }

// own makes x the owner of an edge, given as the arc that leads away from x.
func (o *Order) own(x, arc int32) {
	it, l := &o.items[x], &o.links[arc>>1]
	l.owner, l.next, l.prev = x, it.owned, none
	if it.owned != none {
		o.links[it.owned>>1].prev = arc
	}
	it.owned = arc
	it.out += o.weight(arc)
	o.meter.AddUpkeep(1)
}

// burden is own for an item that stands in a row. It notes if x has become overfull.
func (o *Order) burden(x, arc int32) {
	if o.own(x, arc); o.items[x].out >= o.k && o.items[x].out-o.weight(arc) < o.k {
		o.overfull = append(o.overfull, x)
	}
}

// give makes the earlier end of an edge its owner.
func (o *Order) give(arc int32) {
	if x, y, inOrder := o.parting(o.leafOf(o.g.Tail(arc)), o.leafOf(o.g.Tail(arc^1))); inOrder {
		o.burden(x, arc)
	} else {
		o.burden(y, arc^1)
	}
}

func (o *Order) disown(edge int32) {
	l := &o.links[edge]
	it := &o.items[l.owner]
	if l.prev == none {
		it.owned = l.next
	} else {
		o.links[l.prev>>1].next = l.next
	}
	if l.next != none {
		o.links[l.next>>1].prev = l.prev
	}
	it.out -= o.weight(2 * edge)
	l.owner = root
}

// strip takes from the items all the edges that they own, and returns their arcs. The
// slice is valid until the next call.
func (o *Order) strip(items []int32) []int32 {
	o.arcs = o.arcs[:0]
	for _, x := range items {
		it := &o.items[x]
		for a := it.owned; a != none; a = o.links[a>>1].next {
			o.links[a>>1].owner = root
			o.arcs = append(o.arcs, a)
		}
		it.out, it.owned = 0, none
		it.fix()
	}
	return o.arcs
}

// fit makes room for the vertices and edges that the graph has gained.
func (o *Order) fit() {
	if o.links != nil && o.g.Slots() > cap(o.links) { // doubling copies a quarter as much as append
		o.links = append(make([]link, 0, 2*o.g.Slots()), o.links...)
	}
	o.leaves, o.links = graph.Fit(o.leaves, o.g.N()), graph.Fit(o.links, o.g.Slots())
}
