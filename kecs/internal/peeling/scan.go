package peeling

import "kecs/kecs/internal/graph"

// A state says whether an item has a place in its row.
type state uint8

const (
	fixed state = iota // it has a place
	loose              // it has none, and its edges to loose and later items weigh k or more
	ready              // it has none, but they weigh less, so it can go next
)

// fix clears an item's scratch space.
func (it *item) fix() { it.in, it.arrived, it.state = 0, none, fixed }

// scan is the scratch space for finding places for loose items.
type scan struct {
	ahead  graph.Heap // the fixed items that loose ones lead to, and the overfull
	onward int64      // the weight of the edges from loose items to fixed ones
	ready  []int32    // a queue
	laden  []int32    // the items with many edges that have come loose since the edit began
}

// carry mends the row that has the overfull items. It takes them out of the row, which
// makes them loose, and carries them forward. It visits only the items that loose ones
// have edges to. Such an item takes over those edges if it still owns less than k with
// them, and otherwise comes loose too. As soon as a loose item is left with less than k,
// it is put back in the row.
//
// It stops when the edges from loose items to later ones weigh less than k. It returns
// the items that are still loose, and the item after which they could stand as a group.
//
// It also stops, unfinished, once more than limit items have come loose.
func (o *Order) carry(limit int) (after int32, stuck []int32, finished bool) {
	defer o.wearSince(o.meter.Arcs)
	row, overfull := o.items[o.overfull[0]].row, len(o.overfull)
	for _, x := range o.overfull {
		o.ahead.Push(x, o.place(row, x))
	}
	o.overfull, o.members, o.onward = o.overfull[:0], o.members[:0], 0
	for overfull > 0 || o.onward >= o.k && len(o.members) <= limit {
		x := o.ahead.Pop()
		o.meter.Arcs++
		if it := &o.items[x]; it.in+it.out < o.k {
			o.onward -= it.in
			o.takeOver(x)
			after = o.putDown(x)
		} else {
			if o.onward += it.out - it.in; it.out >= o.k {
				overfull--
			}
			it.state, after, o.members = loose, o.remove(x), append(o.members, x)
			if o.lookAhead(x) > manyEdges {
				o.laden = append(o.laden, x)
			}
		}
	}
	o.endScan()
	return after, o.stillLoose(o.members), o.onward < o.k
}

// lookAhead follows the edges that x owns to the items of its row, and counts them.
func (o *Order) lookAhead(x int32) (count int) {
	row := o.items[x].row
	for a := o.items[x].owned; a != none; a = o.links[a>>1].next {
		y := o.itemIn(row, o.g.Tail(a^1))
		if o.items[y].arrived == none && o.items[y].out < o.k {
			o.ahead.Push(y, o.place(row, y))
		}
		o.arrive(a, y)
		count++
	}
	o.meter.Arcs += int64(count)
	return count
}

// endScan forgets the items that were not visited, and settles the places of those that moved.
func (o *Order) endScan() {
	for _, entry := range o.ahead {
		o.items[entry.Item].fix()
	}
	o.ahead = o.ahead[:0]
	o.spread()
}

// arrive records that the arc, whose owner is loose, leads to y.
func (o *Order) arrive(arc, y int32) {
	it, l := &o.items[y], &o.links[arc>>1]
	l.head, l.nextArrived, it.arrived = y, it.arrived, arc
	it.in += o.weight(arc)
}

// takeOver makes x the owner of the edges that loose items have to it, and marks it
// fixed. It must stand before all loose items.
func (o *Order) takeOver(x int32) {
	for a := o.items[x].arrived; a != none; a = o.links[a>>1].nextArrived {
		if owner := o.links[a>>1].owner; o.items[owner].state != fixed {
			o.disown(a >> 1)
			o.own(x, a^1)
			o.check(owner)
		}
	}
	o.items[x].fix()
}

// check queues x to be put down, if it is loose and its edges now weigh less than k.
func (o *Order) check(x int32) {
	if it := &o.items[x]; it.state == loose && it.in+it.out < o.k {
		it.state, o.ready = ready, append(o.ready, x)
	}
}

// putDown places the ready items, and those that become so, in a run after an
// item. It returns the last of the run.
func (o *Order) putDown(after int32) int32 {
	for i := 0; i < len(o.ready); i++ {
		x := o.ready[i]
		o.put(after, x)
		for a := o.items[x].owned; a != none; a = o.links[a>>1].next {
			o.meter.Arcs++
			y, weight := o.links[a>>1].head, o.weight(a)
			if o.items[y].state == fixed {
				o.onward -= weight
			}
			o.items[y].in -= weight
			o.check(y)
		}
		o.takeOver(x)
		after = x
	}
	o.ready = o.ready[:0]
	return after
}

// stillLoose filters the items in place.
func (o *Order) stillLoose(items []int32) []int32 {
	kept := items[:0]
	for _, x := range items {
		if o.items[x].state != fixed {
			kept = append(kept, x)
		}
	}
	return kept
}
