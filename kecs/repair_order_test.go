package kecs_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"kecs/kecs"
	"kecs/kecs/internal/brute"
)

// exposureAfter works out, for a connected graph whose weak cuts are all bridges, the exposure
// that docs/repair.md defines, once these candidates are built.
func exposureAfter(g brute.Graph, k int, o kecs.RepairOptions, built []int) (exposure float64) {
	// losses returns the demand of each piece that is cut off, and the piece that stays.
	losses := func(pieces []int32, failed int) (demand []float64, stays int32) {
		demand = make([]float64, g.N)
		for v, piece := range pieces {
			if v != failed {
				demand[piece] += o.Demand[v]
			}
		}
		if stays = int32(slices.Index(demand, slices.Max(demand))); len(o.Sources) > 0 {
			stays = pieces[o.Sources[0]]
		}
		demand[stays] = 0
		return demand, stays
	}
	for _, edge := range g.IDs() {
		pieces, lack := g.Without(edge).Pieces(), k-g.Weight(edge)
		for _, c := range built {
			if pieces[o.Candidates[2*c]] != pieces[o.Candidates[2*c+1]] {
				lack -= int(o.Weights[c])
			}
		}
		demand, _ := losses(pieces, -1)
		exposure += slices.Max(demand) * float64(max(lack, 0))
	}
	for failed := range g.N {
		if !o.Vertices || slices.Contains(o.Sources, int32(failed)) {
			continue
		}
		pieces := g.Without(slices.DeleteFunc(g.IDs(), func(e int) bool { return g.Edges[e][0] != failed && g.Edges[e][1] != failed })...).Pieces()
		demand, stays := losses(pieces, failed)
		for _, c := range built {
			if a, b := pieces[o.Candidates[2*c]], pieces[o.Candidates[2*c+1]]; a == stays || b == stays {
				demand[a], demand[b] = 0, 0
			}
		}
		for _, lost := range demand {
			exposure += lost * float64(max(1, k-1))
		}
	}
	return exposure
}

func TestEachLinkOfARepairProtectsMostForItsCost(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		r := newRandom(rapid.Uint64().Draw(t, "seed"))
		n, k := 3+r.IntN(16), 1+r.IntN(6)
		var edges []int32
		o := kecs.RepairOptions{Demand: []float64{r.Float64()}, Vertices: r.IntN(2) == 0}
		for v := int32(1); int(v) < n; v++ {
			edges, o.Demand = append(edges, v, r.Int32N(v)), append(o.Demand, r.ExpFloat64())
			if k <= 2 && r.IntN(6) == 0 { // with a larger k, a cycle would have weak cuts of two edges
				edges = append(edges, v, r.Int32N(v))
			}
		}
		for range 3 * n {
			o.Candidates, o.Costs = append(o.Candidates, r.Int32N(int32(n)), r.Int32N(int32(n))), append(o.Costs, float64(r.IntN(30)))
		}
		if r.IntN(2) == 0 {
			o.Sources = []int32{r.Int32N(int32(n))}
		}
		weights := weightsFor(edges, func() int { return 1 + r.IntN(k) })
		o.Weights = weightsFor(o.Candidates, func() int { return 1 + r.IntN(k) })
		g := brute.NewWeighted(n, edges, weights)

		chosen := must(must(kecs.ComputeWeighted(n, edges, weights, k, nil)).CheapestRepair(o)).Chosen
		for i, next := range chosen {
			before := exposureAfter(g, k, o, chosen[:i])
			gain := func(c int) float64 { return before - exposureAfter(g, k, o, append(chosen[:i:i], c)) }
			for _, later := range chosen[i+1:] {
				if gain(later)*o.Costs[next] > gain(next)*o.Costs[later]+1e-6 {
					t.Fatalf("in %v, %d gains %v for %v, but %d would gain %v for %v", chosen, next, gain(next), o.Costs[next], later, gain(later), o.Costs[later])
				}
			}
		}
	})
}

func TestLoosePiecesAreJoinedByTheirDemand(t *testing.T) {
	d := must(kecs.Compute(6, []int32{0, 1, 1, 2, 3, 4}, 1, nil))
	o := kecs.RepairOptions{Candidates: []int32{0, 5, 2, 3}, Costs: []float64{1, 1}}
	wantSlice(t, "by vertices", must(d.CheapestRepair(o)).Chosen, []int{1, 0})
	o.Demand = []float64{5, 5, 5, 1, 1, 3}
	wantSlice(t, "by demand", must(d.CheapestRepair(o)).Chosen, []int{0, 1})
	o.Costs[0] = 2
	wantSlice(t, "by demand for the cost", must(d.CheapestRepair(o)).Chosen, []int{1, 0})
	o.Sources = []int32{5}
	wantSlice(t, "from a source", must(d.CheapestRepair(o)).Chosen, []int{1, 0})
}
