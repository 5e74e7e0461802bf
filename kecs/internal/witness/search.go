package witness

import (
	"math/bits"

	"kecs/kecs/internal/graph"
)

// node is what a search needs of a vertex, kept together for the cache's sake.
type node[T graph.Amount] struct {
	priority uint32
	stamp    uint32 // the last search that reached it
	via      int32  // the arc by which that search came
	balance  T      // inflow less outflow, for the witness under repair
}

// A cursor is a vertex and the index of its next arc to scan.
type cursor struct{ vertex, at int32 }

// turn is the most arcs of one vertex that are scanned before the others get
// their turn, so that a hub does not cost its degree.
const turn = 8

// The search back from a deficit waits until the search from the excess has
// scanned headStart arcs, and then gets one turn for every interval arcs.
const headStart, interval = 32, 8

const none = -1

// send moves some of x's excess to a deficit or a higher vertex. If it finds no way, it
// lowers the scale for another try, or returns false if that is at its lowest. If y is
// not none, it is a deficit that is likely to be near.
func (o *oracle[T]) send(w, x, y int32) bool {
	isRepair, start := x != w || y != none, o.meter.Arcs
	last, decided := o.search(w, x, y, isRepair)
	cost := o.meter.Arcs - start
	if !decided {
		if last, decided = o.scatter(w, x); !decided {
			last, _ = o.search(w, x, y, false)
		}
		cost = 0
	}
	if last == none {
		return o.scale.Lower()
	}
	o.pushPath(w, x, last)
	if isRepair && cost > costly && len(o.path) > long {
		o.deposit(w, cost)
	}
	return true
}

// begin starts a search from x, and one back from y unless that is none.
func (o *oracle[T]) begin(x, y int32) {
	if o.stamp += 2; o.stamp == 0 {
		for i := range o.nodes {
			o.nodes[i].stamp = 0
		}
		o.stamp = 2
	}
	o.nodes[x].stamp, o.nodes[x].via = o.stamp, none
	o.ahead, o.behind = append(o.ahead[:0], cursor{x, o.g.Spans[x].Start}), o.behind[:0]
	if y != none {
		o.nodes[y].stamp, o.nodes[y].via = o.stamp+1, none
		o.behind = append(o.behind, cursor{y, o.g.Spans[y].Start})
	}
}

// search goes breadth first from x through w's residual graph, and returns the arc that
// completes a path, or none. If that takes long, a second search starts from y to meet
// it, because a search through a hub is slow to find one particular neighbour. If
// mayScatter is set and w is due for a scattered repair, a costly search stops undecided.
func (o *oracle[T]) search(w, x, y int32, mayScatter bool) (last int32, decided bool) {
	o.begin(x, y)
	spans, arcs, nodes, lists := o.g.Spans, o.g.Arcs, o.nodes, o.crossings.lists
	ahead, stamp, rank := o.ahead, o.stamp, nodes[w].priority
	isScaled := o.scale.Least > 1

	scanned, due, back := int32(0), int32(headStart), 0
	last, decided = none, true
	for next := 0; next < len(ahead) && last == none; next++ {
		c := ahead[next]
		span := spans[c.vertex]
		stop := min(span.Inner, c.at+turn)
		scanned += stop - c.at
		for _, a := range arcs[c.at:stop] {
			z := &nodes[a.Head]
			if z.stamp == stamp {
				continue
			}
			higher := z.priority > rank || z.priority == rank && a.Head > w
			if higher && c.vertex == w { // in use, as a path of one edge
				continue
			}
			if (lists[a.ID>>1].shape != 0 || isScaled) && o.isFull(w, a.ID) {
				continue
			}
			if higher || z.balance < 0 || z.stamp == stamp+1 {
				last = a.ID
				break
			}
			z.stamp, z.via = stamp, a.ID
			ahead = append(ahead, cursor{a.Head, spans[a.Head].Start})
		}
		if span.Inner-span.Start > turn {
			ahead = o.requeue(ahead, c)
		}
		if scanned >= due && back < len(o.behind) && last == none {
			last = o.searchBack(w, o.behind[back])
			back, due = back+1, scanned+interval
		}
		if scanned > costly && mayScatter && last == none {
			if mayScatter = false; o.isDue(w) {
				decided = false
				break
			}
		}
	}
	o.ahead = ahead
	o.meter.Arcs += int64(scanned)
	return last, decided
}

// isFull reports whether w's flow leaves no room on an arc, or too little for the scale.
func (o *oracle[T]) isFull(w, arc int32) bool {
	room := int64(o.g.Weight(arc >> 1))
	if !o.crossings.none(arc >> 1) {
		room -= int64(o.crossings.along(w, arc))
	}
	return room < max(1, o.scale.Least)
}

// searchBack takes one turn against the flow, and returns the arc on which it meets
// the search from the excess, or none.
func (o *oracle[T]) searchBack(w int32, c cursor) int32 {
	arcs := o.g.Arcs[c.at:min(o.g.Spans[c.vertex].Inner, c.at+turn)]
	o.meter.Arcs += int64(len(arcs))
	for _, a := range arcs {
		z := &o.nodes[a.Head]
		if z.stamp == o.stamp+1 || o.outranks(a.Head, w) || o.isFull(w, a.ID^1) {
			continue
		}
		if z.stamp == o.stamp {
			return a.ID ^ 1
		}
		z.stamp, z.via = o.stamp+1, a.ID
		o.behind = append(o.behind, cursor{a.Head, o.g.Spans[a.Head].Start})
	}
	o.behind = o.requeue(o.behind, c)
	return none
}

// pushPath sends all that it can from x, along arc last and the arcs by which the
// searches came to that.
func (o *oracle[T]) pushPath(w, x, last int32) {
	path := o.path[:0]
	for a := last; a != none; a = o.nodes[o.g.Tail(a)].via {
		path = append(path, a)
	}
	end := o.g.Tail(last ^ 1)
	for z := &o.nodes[end]; z.stamp == o.stamp+1 && z.via != none; z = &o.nodes[end] {
		path, end = append(path, z.via^1), o.g.Tail(z.via)
	}
	o.path = path

	amount, isDeficit := T(1), !o.outranks(end, w)
	if o.g.Weighted() {
		if amount = o.nodes[x].balance; isDeficit {
			amount = min(amount, -o.nodes[end].balance)
		}
		for _, a := range path {
			amount = min(amount, T(o.g.Weight(a>>1))-o.crossings.along(w, a))
		}
	}
	for _, a := range path {
		o.crossings.push(w, a, amount)
	}
	if o.nodes[x].balance -= amount; isDeficit {
		o.nodes[end].balance += amount
	}
	o.scale.Sent(int64(o.nodes[x].balance))
}

// requeue appends a vertex's next turn, if it has arcs left. The turns step through its
// arcs by an odd stride, so each arc comes up once. The stride varies by search and by
// vertex. If every search used the same order, the early arcs would all end up full or
// useless, and each search would have to pass them.
func (o *oracle[T]) requeue(queue []cursor, c cursor) []cursor {
	start, degree := o.g.Spans[c.vertex].Start, o.g.Degree(c.vertex)
	if degree <= turn {
		return queue
	}
	stride := int32((uint32(c.vertex)+o.stamp*0x9e3779b1)*0x85ebca6b>>12|1) * turn
	mask := int32(1)<<bits.Len32(uint32(degree-1)) - 1
	at := (c.at - start + stride) & mask
	for at >= degree {
		at = (at + stride) & mask
	}
	if at == 0 {
		return queue
	}
	return append(queue, cursor{c.vertex, start + at})
}

func (o *oracle[T]) collectExplored() {
	o.explored = o.explored[:0]
	for _, c := range o.ahead {
		if c.at == o.g.Spans[c.vertex].Start {
			o.explored = append(o.explored, c.vertex)
		}
	}
}
