package flow

import (
	"math/rand/v2"
	"slices"
	"testing"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// hubbedPath returns a heavy path, a few hubs with light edges to it, and some chords.
func hubbedPath(r *rand.Rand, weighted bool) *graph.Graph {
	length, hubs := 2+r.Int32N(300), r.Int32N(4)
	var ends, weights []int32
	for v := range length {
		ends, weights = append(ends, v, v+1), append(weights, 1+r.Int32N(1000))
		for hub := range hubs {
			ends, weights = append(ends, v, length+1+hub), append(weights, r.Int32N(3))
		}
		if r.IntN(20) == 0 {
			ends, weights = append(ends, v, r.Int32N(length)), append(weights, r.Int32N(10))
		}
	}
	if !weighted {
		weights = nil
	}
	return graph.New(int(length+1+hubs), ends, weights)
}

// A flow is a maximum if it keeps to the capacities, balances, and fills a cut.
func TestDrainSendsAMaximumFlow(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for trial := range 600 {
		g := hubbedPath(r, trial%4 > 0)
		room, source, need := make([]int64, g.N()), r.Int32N(int32(g.N())), r.Int64N(3000)
		if trial%4 == 0 {
			source = int32(g.N() - 1)
		}
		for range r.IntN(4) * r.IntN(10) {
			room[r.IntN(g.N())] = []int64{1, 50, Unlimited}[r.IntN(3)]
		}
		d := NewDrain(g, new(work.Meter), func(v int32) int64 { return room[v] })
		result := d.Send(source, need, Unlimited)

		side := slices.Clone(d.DrySide())
		if trial%3 == 0 {
			d.Undo()
			for a := range int32(2 * g.Slots()) {
				if d.Along(a) != 0 || d.Full[a] {
					t.Fatalf("trial %d: flow is left on arc %d", trial, a)
				}
			}
			continue
		}
		d.Keep()
		for v := range int32(g.N()) {
			in := int64(0)
			for _, a := range g.Inner(v) {
				if in -= d.Along(a.ID); d.Room(a.ID) < 0 {
					t.Fatalf("trial %d: arc %d is overfull", trial, a.ID)
				}
			}
			if v == source && in != -d.Sent() || v != source && (in != d.taken[v] || in < 0 || in > room[v]) {
				t.Fatalf("trial %d: vertex %d takes in %d", trial, v, in)
			}
		}
		bound := need
		if result == Dry {
			bound = 0
			for _, a := range g.Boundary(side, new(graph.Marks)) {
				bound += int64(g.Weight(a.Edge()))
			}
			for _, v := range side {
				if v != source {
					bound += room[v]
				}
			}
		}
		if d.Sent() != bound {
			t.Fatalf("trial %d: sent %d, want %d", trial, d.Sent(), bound)
		}
	}
}
