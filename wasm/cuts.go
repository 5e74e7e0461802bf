//go:build js && wasm

package main

// The operations that ask where a Decomposition's graph is weak, and what to add to it.

import "kecs/kecs"

//kecs:operation
func weakCuts(r struct {
	Handle   int32
	Limit    int
	Progress func(float64) `js:"optional"`
}) ([]kecs.WeakCut, error) {
	return decomposition(r.Handle).WeakCuts(&kecs.CutOptions{Limit: r.Limit, Progress: r.Progress})
}

//kecs:operation
func augmentation(r struct {
	Handle    int32
	Positions []float64     `js:"optional"`
	Progress  func(float64) `js:"optional"`
}) (kecs.Augmentation, error) {
	return decomposition(r.Handle).Augmentation(&kecs.AugmentOptions{Positions: r.Positions, Progress: r.Progress})
}

//kecs:operation
func cheapestRepair(r struct {
	Handle int32
	supply
	Candidates []int32
	Costs      []float64
	Weights    []int32 `js:"optional"`
	Vertices   bool
	Progress   func(float64) `js:"optional"`
}) (kecs.Repair, error) {
	return decomposition(r.Handle).CheapestRepair(kecs.RepairOptions{
		Candidates: r.Candidates, Costs: r.Costs, Weights: r.Weights,
		Sources: r.Sources, Demand: r.Demand, Vertices: r.Vertices, Progress: r.Progress,
	})
}
