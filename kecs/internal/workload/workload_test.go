package workload

import (
	"testing"

	"kecs/kecs"
	"kecs/kecs/internal/family"
)

func TestWorkGrowsNearLinearly(t *testing.T) {
	if testing.Short() {
		t.Skip("the counts are the same everywhere")
	}
	for _, w := range All {
		t.Run(w.Operation+" on "+w.Name, func(t *testing.T) {
			t.Parallel()
			most := 2.0
			if w.Name == ring.Name || w.Name == band.Name { // the small ones are too short to show what is hard
				most = 3
			} else if w.Operation == "WeakCuts" { // see "What is slow" in docs/performance.md
				most = 2.2
			}
			from, to := w.Prepare(3_000)(), w.Prepare(30_000)()
			for i := 1; i < 5 && w.Name == band.Name; i++ { // a few additions cost most, so one graph says little
				from, to = from+w.Prepare(3_000+100*i)(), to+w.Prepare(30_000+1000*i)()
			}
			if to > most*from {
				t.Errorf("arcs per edge grew from %.0f to %.0f", from, to)
			}
		})
	}
}

// Each k is three times the mean weight.
func TestComputeCostsAboutTheSameWithSpreadWeights(t *testing.T) {
	g := Geometric(30_000)
	spread := must(kecs.ComputeWeighted(g.N, g.Edges, family.Spread(g), 217_000, nil)).Stats().ArcsScanned
	if uniform := must(kecs.ComputeWeighted(g.N, g.Edges, Uniform(g), 1_500_000, nil)).Stats().ArcsScanned; spread > 3*uniform {
		t.Errorf("spread weights took %d arcs, and uniform ones %d", spread, uniform)
	}
}
