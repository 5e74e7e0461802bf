package flow

import "kecs/kecs/internal/graph"

// flooding is the state of a Send that trees could not finish. A tree enters each vertex
// by one arc, and with weights that span orders of magnitude most of its paths carry almost
// nothing. A flood copies the region around the source, and finds a maximum flow there by
// push-relabel. While flow is left waiting, it does the same on a region twice as large.
type flooding struct {
	preflow
	waiting []surplus
	arcs    []int32     // by edge of the region: the arc of the graph that its even arc stands for
	local   []int32     // by vertex of the graph: its number in the region, if it has been seen
	copied  graph.Marks // of edges
}

// A surplus is flow that has left the source and not yet found a sink.
type surplus struct {
	vertex int32
	amount int64
}

func (d *Drain) wait(v int32, amount int64) {
	if amount > 0 {
		d.waiting = append(d.waiting, surplus{v, amount})
	}
}

// flood sends the waiting flow to the vertices with room. The first region has about
// size arcs.
func (d *Drain) flood(size int64) Result {
	for ; len(d.waiting) > 0; size *= 2 {
		var result Result
		if size, result = d.copyRegion(size); result != Found {
			return result
		}
		d.meter.Arcs += d.run(d.deadline - d.meter.Arcs)
		for e, a := range d.arcs {
			d.add(a, d.Room(a)-d.preflow.room[2*e])
		}
		d.waiting = d.waiting[:0]
		for i, b := range d.tree {
			d.take(b.vertex, b.room-d.capacity[i])
			d.wait(b.vertex, d.excess[i])
		}
	}
	return Found
}

// copyRegion copies the surroundings of the waiting flow into the preflow, and lists their
// vertices in d.tree. It scans size arcs breadth first, or twice as many as it takes to find
// a vertex with room, and returns how many.
func (d *Drain) copyRegion(size int64) (scanned int64, _ Result) {
	d.reset()
	d.seen.Reset(d.g.N())
	d.copied.Reset(d.g.Slots())
	d.local, d.tree, d.queue, d.arcs = graph.Fit(d.local, d.g.N()), d.tree[:0], d.queue[:0], d.arcs[:0]
	for _, s := range d.waiting {
		d.enter(s.vertex)
		d.excess[d.local[s.vertex]] = s.amount
	}
	enough, found, next := d.deadline-d.meter.Arcs, false, 0
	for queued := 0; ; next++ {
		for ; queued < len(d.tree); queued++ {
			room := d.tree[queued].room
			if room > 0 && !found {
				found, enough = true, min(enough, max(size, 2*scanned))
			}
			if room < Unlimited/2 {
				d.queue = append(d.queue, turnAt{branch: int32(queued)})
			}
		}
		if next == len(d.queue) || scanned > enough {
			break
		}
		scanned += d.copyTurn(d.queue[next])
	}
	d.meter.Arcs += scanned
	switch {
	case !found && next == len(d.queue):
		return scanned, Dry
	case !found || d.meter.Arcs > d.deadline:
		return scanned, OverBudget
	}
	return scanned, Found
}

// copyTurn adds the arcs of one turn to the region. A full arc adds no vertex.
func (d *Drain) copyTurn(at turnAt) (scanned int64) {
	arcs := d.takeTurn(at)
	for _, a := range arcs {
		if !d.seen.Has(a.Head) {
			if d.Full[a.ID] {
				continue
			}
			d.enter(a.Head)
		}
		if d.copied.Add(a.Edge()) {
			d.arcs, d.ends = append(d.arcs, a.ID), append(d.ends, at.branch, d.local[a.Head])
			d.preflow.room = append(d.preflow.room, d.Room(a.ID), d.Room(a.ID^1))
		}
	}
	return int64(len(arcs))
}

func (d *Drain) enter(v int32) {
	room := d.roomLeft(v)
	d.seen.Add(v)
	d.local[v], d.tree = int32(len(d.tree)), append(d.tree, branch{vertex: v, room: room})
	d.excess, d.capacity = append(d.excess, 0), append(d.capacity, room)
}

// takeBack sends the flow that a flood has left waiting back to the source.
func (d *Drain) takeBack() {
	d.deadline, d.depot, d.backwards = d.meter.Arcs+Unlimited, d.source, 1
	d.flood(0)
	d.depot, d.backwards = graph.Absent, 0
}

// Keep makes what was sent permanent.
func (d *Drain) Keep() {
	d.takeBack()
	d.Load.Keep()
}

// Undo takes back what was sent since the last Undo or Keep.
func (d *Drain) Undo() {
	d.waiting = d.waiting[:0]
	d.Load.Undo()
}
