package main

import (
	"fmt"
	"runtime"

	"kecs/kecs"
	"kecs/kecs/internal/family"
	"kecs/kecs/internal/workload"
)

// spreadTables runs each workload once at two sizes, and then compares Compute on spread and
// on uniform weights.
func spreadTables() {
	small, large := *edges/100, *edges/10
	header("Operation", "Graph and weights", "k", fmt.Sprintf("Arcs per edge, %d → %d edges", small, large), "Growth", "ms at the larger")
	for _, w := range workload.All {
		if wanted(w.Name) {
			from, to, run := w.Prepare(small)(), 0.0, w.Prepare(large)
			runtime.GC()
			time := milliseconds(func() { to = run() })
			row(w.Operation, w.Name, w.K, fmt.Sprintf("%.0f → %.0f", from, to), to/from, time)
		}
	}
	if !wanted("geometric") {
		return
	}
	g := workload.Geometric(*edges)
	compute := func(weights []int32, k int) float64 {
		return bestOf(func() { must(kecs.ComputeWeighted(g.N, g.Edges, weights, k, nil)) })
	}
	spread, uniform := compute(family.Spread(g), 217_000), compute(workload.Uniform(g), 1_500_000)
	fmt.Println()
	header("Compute, at three times the mean weight", "Spread, ms", "Uniform, ms", "Ratio")
	row(fmt.Sprintf("geometric, %d edges", g.M()), spread, uniform, spread/uniform)
}
