package kecs_test

import (
	"math"
	"slices"
	"testing"

	"kecs/kecs"
	"kecs/kecs/internal/family"
	"kecs/kecs/internal/reference"
)

// repairOf returns a repair of a plan and the work that it took. It checks by the engine that no
// weak cut parts the ends of a candidate that is left out, and that none of a sample can be spared.
func repairOf(t *testing.T, p family.Plan, weights []int32, k int, o kecs.RepairOptions) (kecs.Repair, int64) {
	t.Helper()
	o.Candidates, o.Costs = p.Candidates, p.Costs
	d := must(kecs.ComputeWeighted(p.N, p.Edges, weights, k, nil))
	before := d.Stats().ArcsScanned
	r := must(d.CheapestRepair(o))

	// strength counts the candidates left out that cross a weak cut, the pieces that cut vertices
	// leave, and the components.
	strength := func(built []int) [3]int {
		leftOut := slices.Repeat([]bool{true}, len(p.Costs))
		edges, all := slices.Clone(p.Edges), slices.Clone(weights)
		for _, c := range built {
			leftOut[c] = false
			if edges = append(edges, p.Candidates[2*c:2*c+2]...); weights != nil {
				all = append(all, o.Weights[c])
			}
		}
		grown, pieces := must(kecs.ComputeWeighted(p.N, edges, all, k, nil)), 0
		if o.Vertices {
			for _, f := range must(grown.Failures(&kecs.FailureOptions{Of: kecs.EachVertex})) {
				others := slices.Concat(slices.DeleteFunc(slices.Collect(slices.Chunk(edges, 2)), func(e []int32) bool { return slices.Contains(e, f.Vertices[0]) })...)
				pieces += must(kecs.Compute(p.N, others, 1, nil)).SubgraphCount()
			}
		}
		component, crossing := must(kecs.ComponentsWeighted(p.N, edges, all, k)), 0
		for c, out := range leftOut {
			if out && component[p.Candidates[2*c]] != component[p.Candidates[2*c+1]] {
				crossing++
			}
		}
		return [3]int{crossing, pieces, len(groupsOf(component))}
	}
	want := strength(newRandom(1).Perm(len(p.Costs)))
	if got := strength(r.Chosen); got != want || r.Complete != (want == [3]int{0, 0, 1}) {
		t.Errorf("the repair leaves %v, and all the candidates %v; Complete is %v", got, want, r.Complete)
	}
	for i := 0; i < len(r.Chosen); i += 1 + len(r.Chosen)/8 {
		if strength(slices.Delete(slices.Clone(r.Chosen), i, i+1)) == want {
			t.Errorf("candidate %d can be spared", r.Chosen[i])
		}
	}
	return r, d.Stats().ArcsScanned - before
}

func TestRepairsOfRealBackbones(t *testing.T) {
	t.Parallel()
	needReference(t)
	answers, excess := must(reference.RepairAnswers()), 0.0
	for _, a := range answers {
		r, arcs := repairOf(t, a.Plan, nil, a.K, kecs.RepairOptions{Vertices: a.Vertices})
		if r.Cost < a.Optimum || r.Cost > 1.01*a.Optimum || r.LowerBound > a.Optimum || r.LowerBound < 0.98*a.Optimum || arcs > 40_000_000 {
			t.Errorf("%s at k = %d: %v with the bound %v took %d arcs, and the optimum is %v", a.Network, a.K, r.Cost, r.LowerBound, arcs, a.Optimum)
		}
		excess += r.Cost/a.Optimum - 1
	}
	if mean := excess / float64(len(answers)); !(mean <= 0.001) {
		t.Errorf("on average, %.2f%% above the optimum", 100*mean)
	}
}

// Each of these is a kind of input on which a simpler search is slow, or far from its bound.
func TestRepairsOfLargerGraphs(t *testing.T) {
	if testing.Short() {
		t.Skip("the counts are the same everywhere")
	}
	const n = 400
	star := family.GeometricPlan(4*n, 0)
	star.Graph = family.Star(4 * n)
	spreadCosts := family.GeometricPlan(n, 3)
	for i, weight := range family.Spread(&family.Graph{Edges: spreadCosts.Candidates}) {
		spreadCosts.Costs[i] = math.Pow(float64(weight), 3)
	}
	// Far more links cross the cuts of this path than can be listed at once.
	long, r := family.Plan{Graph: family.Path(4 * n)}, newRandom(1)
	for range 5 * n {
		long.Candidates, long.Costs = append(long.Candidates, r.Int32N(4*n), r.Int32N(4*n)), append(long.Costs, 1+r.Float64())
	}
	for name, c := range map[string]struct {
		plan             family.Plan
		k                int
		vertices, spread bool
		gap              float64
	}{
		"geometric":     {plan: family.GeometricPlan(4*n, 3), k: 2, gap: 0.02},
		"spread costs":  {plan: spreadCosts, k: 3, gap: 0.01},
		"spread weight": {plan: family.GeometricPlan(n, 4), k: 20_000, spread: true, gap: 0.3},
		"path":          {plan: family.WalkPlan(family.Path(n), 5*n), k: 2, gap: 0.01},
		"long links":    {plan: long, k: 2, gap: 0.01},
		"ring":          {plan: family.WalkPlan(family.Cycle(2*n), 10*n), k: 3, gap: 0.3},
		"hub":           {plan: star, k: 2, vertices: true, gap: 0.02},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			o, weights := kecs.RepairOptions{Vertices: c.vertices}, []int32(nil)
			if c.spread {
				weights, o.Weights = family.Spread(c.plan.Graph), family.Spread(&family.Graph{Edges: c.plan.Candidates})
			}
			r, arcs := repairOf(t, c.plan, weights, c.k, o)
			t.Logf("%.2f%% above the bound, after %d arcs", 100*(r.Cost/r.LowerBound-1), arcs)
			if r.Cost > (1+c.gap)*r.LowerBound || arcs > 30_000_000+15_000*int64(len(c.plan.Costs)) {
				t.Fail()
			}
		})
	}
}

// An augmentation's links are all needed, so they are only put in order. On a comb, most of them
// pass over much of the spine.
func TestOrderingAnAugmentationTakesLinearWork(t *testing.T) {
	const teeth = 5000
	p := family.Plan{Graph: family.Path(teeth)}
	for v := range int32(teeth) {
		p.Edges, p.N = append(p.Edges, v, teeth+v), p.N+1
	}
	for k := 2; k <= 3; k++ {
		p.Candidates, p.Costs = must(must(kecs.Compute(p.N, p.Edges, k, nil)).Augmentation(nil)).Edges, nil
		for i := range len(p.Candidates) / 2 {
			p.Costs = append(p.Costs, float64(1+i%7))
		}
		r, arcs := repairOf(t, p, nil, k, kecs.RepairOptions{})
		if len(r.Chosen) != len(p.Costs) || r.LowerBound != r.Cost || arcs > 300*int64(p.M()) {
			t.Errorf("k = %d: %d of %d links, at %v with the bound %v, took %d arcs", k, len(r.Chosen), len(p.Costs), r.Cost, r.LowerBound, arcs)
		}
	}
}
