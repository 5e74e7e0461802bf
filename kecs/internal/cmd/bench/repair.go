package main

import (
	"fmt"
	"runtime"
	"runtime/debug"

	"kecs/kecs"
	"kecs/kecs/internal/family"
	"kecs/kecs/internal/reference"
)

func repairTables() {
	largeRepairs()
	fmt.Println()
	positionsTable()
}

func largeRepairs() {
	header("Graph", "k", "Candidates", "Chosen", "% above the bound", "Seconds", "MB held")
	repair := func(name string, k int, vertices bool, plan func() family.Plan) {
		if !wanted(name) {
			return
		}
		p := plan()
		d := must(kecs.Compute(p.N, p.Edges, k, nil))
		// The memory is all that the process holds from the system, at its most.
		var r kecs.Repair
		var stats runtime.MemStats
		held := uint64(0)
		watch := func(float64) {
			runtime.ReadMemStats(&stats)
			held = max(held, stats.Sys-stats.HeapReleased)
		}
		debug.FreeOSMemory()
		ms := milliseconds(func() {
			r = must(d.CheapestRepair(kecs.RepairOptions{Candidates: p.Candidates, Costs: p.Costs, Vertices: vertices, Progress: watch}))
		})
		row(name, k, len(p.Costs), len(r.Chosen), 100*(r.Cost/r.LowerBound-1), ms/1000, float64(held)/1e6)
	}
	if reference.Present() {
		power := func() family.Plan { return family.WalkPlan(must(reference.Graph("power")), 50_000) }
		repair("power", 2, false, power)
		repair("power, and its vertices", 2, true, power)
		repair("power", 3, false, power)
	}
	for _, degree := range []float64{6, 4, 2} {
		repair(fmt.Sprint("geometric, degree ", degree), 2, false, func() family.Plan { return family.GeometricPlan(100_000, degree) })
	}
	repair("ring", 3, false, func() family.Plan { return family.WalkPlan(family.Cycle(10_000), 50_000) })
}

func positionsTable() {
	header("Augmentation of a 31 × 31 grid", "k", "ms without positions", "ms with", "Ratio")
	g := family.Grid(31 * 31)
	for _, c := range []struct {
		name    string
		k       int
		weights []int32
	}{{"grid", 5, nil}, {"grid", 20, nil}, {"grid", 50, nil}, {"grid, spread weights", 3000, family.Spread(g)}} {
		if wanted(c.name) {
			d, options := must(kecs.ComputeWeighted(g.N, g.Edges, c.weights, c.k, nil)), &kecs.AugmentOptions{Positions: family.GridPositions(g)}
			without, with := bestOf(func() { must(d.Augmentation(nil)) }), bestOf(func() { must(d.Augmentation(options)) })
			row(c.name, c.k, without, with, with/without)
		}
	}
}
