package kecs_test

import (
	"fmt"
	"testing"

	"kecs/kecs"
	"kecs/kecs/internal/family"
)

func arcsPerEdge(t *testing.T, g *family.Graph, k int, order family.Order) float64 {
	d := must(kecs.Compute(g.N, g.Edges, k, nil))
	for _, e := range order.Of(g) {
		must(d.DeleteEdge(e))
	}
	wantSlice(t, "subgraphs at the end", []int{d.SubgraphCount()}, []int{g.N})
	return float64(d.Stats().ArcsScanned) / float64(g.M())
}

// Ten times the edges may cost this many times the arcs per edge. Growth as √n would
// cost 3.2 times, and quadratic work 10.
const mostGrowth = 1.7

// At these sizes one order depends on where a few top priorities fall, so it has more leeway.
func TestWorkGrowsNearLinearly(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("the counts are the same everywhere")
	}
	for _, f := range family.All {
		t.Run(fmt.Sprint(f.Name, " ", f.K), func(t *testing.T) {
			small, large := f.WithEdges(6_000), f.WithEdges(60_000)
			var allFrom, allTo float64
			for _, order := range family.Orders {
				from, to := arcsPerEdge(t, small, f.K, order), arcsPerEdge(t, large, f.K, order)
				if allFrom, allTo = allFrom+from, allTo+to; to > 2*from {
					t.Errorf("%s: arcs per edge grew from %.0f to %.0f", order.Name, from, to)
				}
			}
			if allTo > mostGrowth*allFrom {
				t.Errorf("over all orders, arcs per edge grew from %.0f to %.0f", allFrom, allTo)
			}
		})
	}
}

func TestWorkGrowsNearLinearlyWithK(t *testing.T) {
	t.Parallel()
	for _, order := range family.Orders {
		from, to := arcsPerEdge(t, family.Complete(100), 50, order), arcsPerEdge(t, family.Complete(316), 158, order)
		if to > 2.5*from {
			t.Errorf("%s: arcs per edge grew from %.0f to %.0f", order.Name, from, to)
		}
	}
}

// No search goes round the ring twice: see the sweep's and the components' kept flows.
func TestRingsCostLinearWork(t *testing.T) {
	t.Parallel()
	g := family.Ladder(20_000)
	d := must(kecs.Compute(g.N, g.Edges, 3, nil))
	if arcs := d.Stats().ArcsScanned; arcs > 30*int64(g.M()) {
		t.Errorf("the ladder took %d arcs for %d edges", arcs, g.M())
	}
	g = family.SubdividedLadder(20_000)
	d = must(kecs.Compute(g.N, g.Edges, 2, nil))
	critical := d.CriticalEdges() // the halves of the rungs
	if arcs := d.Stats().ArcsScanned; arcs > 60*int64(g.M()) || len(critical) != g.M()/2 {
		t.Errorf("%d of %d edges are critical, and finding them took %d arcs", len(critical), g.M(), arcs)
	}
}
