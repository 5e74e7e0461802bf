package flow

import "kecs/kecs/internal/graph"

const (
	// A relay is for a hub whose arcs could each carry less than this fraction of the flow,
	// on average. The hub of a heavy wheel with light spokes is one.
	spokeShare = 1000
	// Each leg of a relay may have this many poor phases.
	relayPhases = 16
	// mostDrawing is how many of the latest sinks draw on the hub.
	mostDrawing = 4
)

// noteHub makes v the hub for a relay, if it is fit for one and has the most arcs so far.
func (d *Drain) noteHub(v int32, need int64) {
	degree := d.g.Degree(v)
	if degree > hubArcs && d.depot == graph.Absent && v != d.source && d.g.Strength(v)/int64(degree) <= need/spokeShare &&
		(d.hub == graph.Absent || degree > d.g.Degree(d.hub)) {
		d.hub = v
	}
}

// relay sends flow in bulk through the hub. A tree enters a vertex by one arc only, so it
// would need a phase for each of the hub's thin edges. A flood would send what each edge
// carries along the rim separately.
//
// First the source sends the hub all that it can. Then the sinks draw flow from the hub, by
// trees that grow backwards from them. It returns how much is left at the hub.
func (d *Drain) relay(need int64) (left int64) {
	d.depot, left = d.hub, d.sent
	moved, _ := d.move(d.source, need, relayPhases)
	left += moved - d.sent // some may have ended at sinks

	d.backwards = 1
	for _, sink := range d.sinks[max(0, len(d.sinks)-mostDrawing):] {
		drawn, _ := d.move(sink, min(left, d.roomAt(sink)-d.taken[sink]), relayPhases)
		d.take(sink, drawn)
		left -= drawn
	}
	d.depot, d.backwards = graph.Absent, 0
	return left
}
