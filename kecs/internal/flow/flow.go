// Package flow sends flow between two vertices, over a graph's inner edges, by
// searching from both ends in lock step. An edge's capacity is its weight, so
// without weights a flow of k is k edge-disjoint paths.
package flow

import (
	"math"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// Unlimited is a budget that is never used up.
const Unlimited = math.MaxInt64 / 2

// A Result says how a search ended.
type Result int

const (
	Found      Result = iota // all that was asked for has been sent
	Dry                      // one end ran out of vertices: see DrySide
	OverBudget               // undecided
)

// turn is the most arcs of one vertex that are scanned before the others get
// their turn, so that a hub does not cost its degree.
const turn = 8

// Search holds a flow and the scratch space to augment it.
type Search struct {
	meter *work.Meter

	Load
	sent   int64   // by the last Send
	path   []int32 // the arcs of the augmenting path
	visits []visit // by vertex
	stamp  uint32  // marks the source's side; stamp+1 marks the sink's
	queues [2][]cursor
	dry    int
	side   []int32
}

type visit struct {
	stamp uint32
	via   int32 // the arc by which the search came
}

// A cursor is a vertex and the index of its next arc to scan.
type cursor struct{ vertex, at int32 }

// New returns a search with no flow. The graph may change between calls.
func New(g *graph.Graph, meter *work.Meter) *Search {
	return &Search{Load: Load{g: g}, meter: meter}
}

// Test is Send without keeping the flow.
func (s *Search) Test(u, v int32, k, budget int64) Result {
	result := s.Send(u, v, k, budget)
	s.Undo()
	return result
}

// Send adds up to k units of flow from u to v ≠ u, scanning about budget arcs at
// most. Each search sends all that its path can take. A search that runs dry has
// scanned about twice the volume of the smaller side.
func (s *Search) Send(u, v int32, k, budget int64) Result {
	s.fit()
	s.visits = graph.Fit(s.visits, s.g.N())
	deadline := s.meter.Arcs + budget
	scale := NewScale(s.g.Weighted(), k)
	for s.sent = 0; s.sent < k; {
		if result := s.findPath(u, v, scale.Least, deadline); result == Dry && scale.Lower() {
			continue
		} else if result != Found {
			return result
		}
		s.sent += s.Augment(s.path, k-s.sent)
		scale.Sent(k - s.sent)
	}
	return Found
}

// Sent returns how much the last Send or Test sent. After Dry, that is a maximum flow.
func (s *Search) Sent() int64 { return s.sent }

// DrySide returns the vertices explored by the end that ran dry, that end
// first. They are one side of a minimum cut between the two ends. The slice is
// valid until the next call.
func (s *Search) DrySide() []int32 {
	s.side = s.side[:0]
	for _, c := range s.queues[s.dry] {
		if c.at == s.g.Spans[c.vertex].Start {
			s.side = append(s.side, c.vertex)
		}
	}
	return s.side
}

// findPath looks for a path from u to v, and leaves its arcs in s.path, in no order. It
// uses only arcs that are not full and have room for at least the amount least.
func (s *Search) findPath(u, v int32, least, deadline int64) Result {
	if s.stamp += 2; s.stamp == 0 {
		clear(s.visits)
		s.stamp = 2
	}
	spans, arcs, visits, full := s.g.Spans, s.g.Arcs, s.visits, s.Full
	for side, end := range [2]int32{u, v} {
		visits[end] = visit{s.stamp + uint32(side), -1}
		s.queues[side] = append(s.queues[side][:0], cursor{end, spans[end].Start})
	}
	var next [2]int
	lead := int32(0) // how many more arcs the source's side has scanned
	for s.meter.Arcs <= deadline {
		side := int32(0)
		if lead > 0 {
			side = 1
		}
		queue, mine := s.queues[side], s.stamp+uint32(side)
		if next[side] == len(queue) {
			s.dry = int(side)
			return Dry
		}
		c := queue[next[side]]
		next[side]++
		last := spans[c.vertex].Inner
		stop := min(last, c.at+turn)
		s.meter.Arcs += int64(stop - c.at)
		lead += (stop - c.at) * (1 - 2*side)
		for _, a := range arcs[c.at:stop] {
			// The sink's side travels against the flow that it will send.
			stamp := visits[a.Head].stamp
			if stamp == mine || full[a.ID^side] || least > 1 && s.Room(a.ID^side) < least {
				continue
			}
			if stamp == mine^1 {
				s.path = s.path[:0]
				s.traceBack(a.ID, side)
				s.traceBack(visits[a.Head].via, side^1)
				return Found
			}
			visits[a.Head] = visit{mine, a.ID}
			queue = append(queue, cursor{a.Head, spans[a.Head].Start})
		}
		if stop < last {
			queue = append(queue, cursor{c.vertex, stop})
		}
		s.queues[side] = queue
	}
	return OverBudget
}

// traceBack adds to the path arc a and the arcs by which one side came to it.
func (s *Search) traceBack(a, side int32) {
	for ; a >= 0; a = s.visits[s.g.Tail(a)].via {
		s.path = append(s.path, a^side)
	}
}
