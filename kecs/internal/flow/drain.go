package flow

import (
	"math/bits"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// Drain sends flow from one vertex to whichever vertices have room for it, the
// nearest first. Where such vertices are common, a flow costs little however large
// the graph is.
//
// It works in phases. Each grows a search tree from the source and then pushes all
// that the tree can carry, so one phase can serve many sinks. A flow on which
// trees make poor progress is finished by a flood: see flood.go.
type Drain struct {
	meter  *work.Meter
	roomAt func(v int32) int64

	Load
	sent  int64
	taken []int64 // by vertex: how much of the last Send ended there
	sinks []int32 // the vertices that took some

	source   int32
	deadline int64

	// During a relay, the depot is the hub, which takes any amount and stores it for the
	// time being. Either may be graph.Absent.
	hub, depot int32
	backwards  int32 // 1 while the depot is the only sink. Trees then grow against the flow

	tree  []branch
	queue []turnAt
	seen  graph.Marks
	side  []int32

	widestLeft int64 // the most room on an arc that was too narrow for the tree

	flooding
}

// A branch is a vertex of the search tree.
type branch struct {
	vertex, via, parent int32 // parent is an index in the tree
	room                int64 // what the vertex itself can take
	want                int64 // what it and the branches below it can take
}

// A turnAt is a branch, and how many turns at scanning its arcs it has had.
type turnAt struct{ branch, turns int32 }

const (
	// After thinPhases phases, trees use wide arcs first (capacity scaling). On a heavy ring
	// with light chords, they would otherwise cover the graph before they got far on the ring.
	thinPhases = 3
	// A later phase is poor if it sends less than this fraction of what is left. After
	// poorPhases of those, as on a grid with spread weights, a flow is finished by a flood.
	poorShare, poorPhases = 4, 3
)

// NewDrain returns a drain with no flow. Room says how much a vertex can take in
// one Send, and must not change its answer during it. The graph may change between calls.
func NewDrain(g *graph.Graph, meter *work.Meter, room func(v int32) int64) *Drain {
	d := &Drain{Load: Load{g: g}, meter: meter, roomAt: room, depot: graph.Absent}
	connected := min(g.N(), 2*g.M()) // the first search usually meets them all
	d.tree, d.queue = make([]branch, 0, connected), make([]turnAt, 0, connected)
	return d
}

// Send adds up to need units of flow from the source to other vertices, scanning
// about budget arcs at most. After OverBudget the flow must be undone.
func (d *Drain) Send(source int32, need, budget int64) Result {
	d.fit()
	d.takeBack()
	d.taken = graph.Fit(d.taken, d.g.N())
	for _, v := range d.sinks {
		d.taken[v] = 0
	}
	d.sinks, d.sent = d.sinks[:0], 0
	d.source, d.deadline = source, d.meter.Arcs+budget
	d.hub = graph.Absent
	if _, result := d.move(source, need, poorPhases); result != Found || d.sent == need {
		return result
	}
	size, stored := int64(len(d.tree)), int64(0)
	if d.hub != graph.Absent {
		stored = d.relay(need - d.sent)
	}
	d.wait(source, need-d.sent-stored)
	d.wait(d.hub, stored)
	return d.flood(size)
}

// move sends up to need by trees, and returns how much it sent. If it has had so many poor
// phases first, it returns Found with a smaller amount.
func (d *Drain) move(from int32, need int64, poor int) (moved int64, _ Result) {
	least := int64(1)
	for phase := 0; moved < need && poor > 0; phase++ {
		if phase == thinPhases && d.g.Weighted() {
			least = min(need, 1<<32)
		}
		least = max(1, min(least, (need-moved)/scaleStep))
		switch result := d.grow(from, need-moved, least); {
		case result == Found:
			amount := d.pour(need - moved)
			if moved += amount; phase >= thinPhases && amount < (need-moved)/poorShare {
				poor--
			}
		case result == Dry && d.widestLeft > 0:
			least = d.widestLeft / scaleStep
		default:
			return moved, result
		}
	}
	return moved, Found
}

// Sent returns how much the last Send sent. After Dry, that is a maximum flow.
func (d *Drain) Sent() int64 { return d.sent }

// Sinks returns the vertices at which the last Send's flow ended.
func (d *Drain) Sinks() []int32 { return d.sinks }

// DrySide returns, after Dry, the vertices that the source can still reach, in no
// order: the smallest side of a minimum cut. The slice is valid until the next call.
func (d *Drain) DrySide() []int32 {
	d.side = d.side[:0]
	for _, b := range d.tree {
		d.side = append(d.side, b.vertex)
	}
	return d.side
}

// Put replaces the kept flow along the even arc of edge e.
func (d *Drain) Put(e int32, amount int64) {
	if d.Forget(e); amount > 0 {
		d.push(2*e, amount)
	} else if amount < 0 {
		d.push(2*e+1, -amount)
	}
}

// Reverse keeps the flow and turns it round, in O(m) time.
func (d *Drain) Reverse() {
	d.Keep()
	for a := 0; a+1 < len(d.Full); a += 2 {
		d.Full[a], d.Full[a+1] = d.Full[a+1], d.Full[a]
	}
	for e := range d.net {
		d.net[e] = -d.net[e]
	}
}

// grow builds a search tree from the source, of arcs that can carry least or more. It stops
// when the tree's vertices have room for all that is needed, or when it has scanned twice
// as many arcs as it took to find the first vertex with any room.
func (d *Drain) grow(source int32, need, least int64) Result {
	d.seen.Reset(d.g.N())
	d.seen.Add(source)
	d.widestLeft = 0
	d.tree, d.queue = append(d.tree[:0], branch{vertex: source}), append(d.queue[:0], turnAt{})
	scanned, enough, found := int64(0), d.deadline-d.meter.Arcs, int64(0)
	next := 0
	for ; next < len(d.queue) && found < need && scanned <= enough; next++ {
		parent, arcs := d.queue[next].branch, d.takeTurn(d.queue[next])
		scanned += int64(len(arcs))
		for _, a := range arcs {
			via := a.ID ^ d.backwards
			if d.seen.Has(a.Head) || d.Full[via] {
				continue
			}
			if least > 1 && d.Room(via) < least {
				d.widestLeft = max(d.widestLeft, d.Room(via))
				continue
			}
			room := d.roomLeft(a.Head)
			// A vertex that can take everything is not searched further. It is left
			// unmarked, so that other branches can reach it too.
			if room < need {
				d.seen.Add(a.Head)
				d.noteHub(a.Head, need)
				d.queue = append(d.queue, turnAt{branch: int32(len(d.tree))})
			}
			if room > 0 {
				if found == 0 {
					enough = 2*scanned + 2*turn
				}
				found += min(room, d.Room(via))
			}
			d.tree = append(d.tree, branch{vertex: a.Head, via: via, parent: parent, room: room})
		}
	}
	d.meter.Arcs += scanned
	switch {
	case found > 0:
		return Found
	case next == len(d.queue):
		return Dry
	}
	return OverBudget
}

func (d *Drain) roomLeft(v int32) int64 {
	switch {
	case v == d.depot:
		return Unlimited
	case v == d.source || d.backwards == 1:
		return 0
	}
	room := d.roomAt(v)
	if room > 0 {
		room -= d.taken[v]
	}
	return room
}

// takeTurn returns the arcs that a vertex scans in one turn, and queues its next turn if it
// has one. A hub's successive turns take arcs that lie far apart in its list, and start at
// another place in each search. So a long run of useless arcs cannot hold up every search.
func (d *Drain) takeTurn(at turnAt) []graph.Arc {
	arcs := d.g.Inner(d.tree[at.branch].vertex)
	if len(arcs) <= turn {
		return arcs
	}
	width := bits.Len32(uint32(len(arcs)-1) / turn)
	if at.turns+1 < 1<<width {
		d.queue = append(d.queue, turnAt{at.branch, at.turns + 1})
	}
	start := int((bits.Reverse32(uint32(at.turns))^uint32(d.meter.Arcs)*0x9E3779B1)>>(32-width)) * turn
	return arcs[min(start, len(arcs)):min(start+turn, len(arcs))]
}

// pour pushes all that the tree can carry, up to need, and returns that amount.
func (d *Drain) pour(need int64) int64 {
	tree := d.tree
	for i := len(tree) - 1; i > 0; i-- {
		if b := &tree[i]; b.want > 0 || b.room > 0 {
			b.want = min(b.want+b.room, d.Room(b.via))
			tree[b.parent].want += b.want
		}
	}
	// From here on, want is what a branch has received and not yet passed on.
	total := min(tree[0].want, need)
	tree[0].want = total
	for i := 1; i < len(tree); i++ {
		b := &tree[i]
		if b.want = min(b.want, tree[b.parent].want); b.want == 0 {
			continue
		}
		tree[b.parent].want -= b.want
		d.add(b.via, b.want)
		taken := min(b.want, b.room)
		b.want -= taken
		d.take(b.vertex, taken)
	}
	return total
}

// take records that an amount has ended at v.
func (d *Drain) take(v int32, amount int64) {
	if amount == 0 || v == d.depot {
		return
	}
	if d.taken[v] == 0 {
		d.sinks = append(d.sinks, v)
	}
	d.taken[v] += amount
	d.sent += amount
}
