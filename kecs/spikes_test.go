package kecs_test

import (
	"testing"

	"kecs/kecs"
	"kecs/kecs/internal/family"
)

func arcsOf(d *kecs.Decomposition, edit func()) int64 {
	before := d.Stats().ArcsScanned
	edit()
	return d.Stats().ArcsScanned - before
}

// playWatched plays a script, and wants no edit to cost over four times computing all its edges.
func playWatched(t *testing.T, s family.Script, k int) (_ *kecs.Decomposition, arcsPerEdit float64) {
	d, limit := must(kecs.Compute(s.N, s.Start(), k, nil)), 4*must(kecs.Compute(s.N, s.Edges, k, nil)).Stats().ArcsScanned
	watch := func(edit func()) {
		if arcs := arcsOf(d, edit); arcs > limit {
			t.Errorf("an edit took %d arcs, and four computes take %d", arcs, limit)
		}
	}
	s.Play(func(u, v, _ int) (id int) {
		watch(func() { id, _, _ = d.AddEdge(u, v) })
		return id
	}, func(id int) { watch(func() { must(d.DeleteEdge(id)) }) })
	return d, float64(d.Stats().ArcsScanned) / float64(len(s.Toggles))
}

func TestRoutesAndLateHubsGrowNearLinearly(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("the counts are the same everywhere")
	}
	workloads := []family.Workload{{Name: "late hubs", K: 3, Make: family.LateHubs}}
	for _, f := range family.Routes {
		workloads = append(workloads, family.Workload{Name: f.Name, K: f.K, Make: func(n int) family.Script {
			g := f.Make(n)
			return family.Deleting(g, family.EarlyFirst(g))
		}})
	}
	for _, w := range workloads {
		t.Run(w.Name, func(t *testing.T) {
			_, from := playWatched(t, w.Make(5_000), w.K)
			if _, to := playWatched(t, w.Make(50_000), w.K); to > mostGrowth*from {
				t.Errorf("arcs per edit grew from %.0f to %.0f", from, to)
			}
		})
	}
}

func TestShatteringCostsAFewComputes(t *testing.T) {
	t.Parallel()
	d, _ := playWatched(t, family.Shattering(6_000), 3)
	wantSlice(t, "subgraphs of the ring", []int{d.SubgraphCount()}, []int{1_000})

	g := family.Wheel(6_000)
	d, _ = playWatched(t, family.Readding(g, g.N), 2)
	compute := must(kecs.Compute(g.N, g.Edges, 2, nil)).Stats().ArcsScanned
	if arcs := arcsOf(d, func() { must(d.DeleteVertex(g.N - 1)) }); arcs > 4*compute || d.SubgraphCount() != 1 {
		t.Errorf("deleting the hub took %d arcs against a compute's %d, and left %d subgraphs", arcs, compute, d.SubgraphCount())
	}
}

func TestABatchCostsAtMostTwiceALoopOrACompute(t *testing.T) {
	t.Parallel()
	for _, f := range []family.Family{family.Spatial[1], family.Spatial[2], {Name: "torus", K: 2, Make: family.Torus}} {
		g := f.Make(10_000)
		compute := must(kecs.Compute(g.N, g.Edges, f.K, nil)).Stats().ArcsScanned
		for size := 2; size < 4*g.M(); size *= 4 {
			batch := family.Shuffled(g)[:min(size, g.M())]
			ends, others := g.Apart(batch)
			var all, each *kecs.Decomposition
			compare := func(call string, start []int32, atOnce func(), one func(i int)) {
				all, each = must(kecs.Compute(g.N, start, f.K, nil)), must(kecs.Compute(g.N, start, f.K, nil))
				loop := arcsOf(each, func() {
					for i := range batch {
						one(i)
					}
				})
				if arcs := arcsOf(all, atOnce); arcs > 2*min(loop, compute) {
					t.Errorf("%s, %s of %d: %d arcs, against %d in a loop and %d to compute", f.Name, call, len(batch), arcs, loop, compute)
				}
				wantSlice(t, call, all.Labels(), each.Labels())
			}
			compare("DeleteEdges", g.Edges, func() { must(all.DeleteEdges(batch)) }, func(i int) { must(each.DeleteEdge(batch[i])) })
			compare("AddEdges", others, func() { all.AddEdges(ends, nil) }, func(i int) { each.AddEdge(int(ends[2*i]), int(ends[2*i+1])) })
		}
	}
}

// Flows move amounts, so finer weights cost a few more searches and not 10,000 times as many.
func TestWorkHardlyDependsOnTheWeights(t *testing.T) {
	t.Parallel()
	for _, g := range []*family.Graph{family.ThickRing(2_000), family.Geometric(2_000, 12)} {
		arcs := func(most int) int64 {
			d := must(kecs.ComputeWeighted(g.N, g.Edges, family.Weights(g, most), most+1, nil))
			for _, e := range family.Shuffled(g) {
				must(d.DeleteEdge(e))
			}
			return d.Stats().ArcsScanned
		}
		if coarse, fine := arcs(10), arcs(100_000); fine > 3*coarse {
			t.Errorf("weights up to 10 took %d arcs, and up to 100,000 took %d", coarse, fine)
		}
	}
}
