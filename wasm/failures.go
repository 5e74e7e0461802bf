//go:build js && wasm

package main

// The operations that ask what a Decomposition's graph loses when something fails.

import "kecs/kecs"

type supply struct {
	Sources []int32
	Demand  []float64 `js:"optional"`
}

//kecs:operation
func failures(r struct {
	Handle int32
	supply
	Kind      int
	Scenarios []kecs.Scenario `js:"optional"`
	Limit     int
	Progress  func(float64) `js:"optional"`
}) ([]kecs.Failure, error) {
	return decomposition(r.Handle).Failures(&kecs.FailureOptions{
		Supply: kecs.Supply(r.supply), Of: kecs.FailureKind(r.Kind), Scenarios: r.Scenarios, Limit: r.Limit, Progress: r.Progress,
	})
}

//kecs:operation
func cutOffBy(r struct {
	Handle int32
	supply
	kecs.Scenario
}) ([]int32, error) {
	return decomposition(r.Handle).CutOffByScenario(r.Scenario, kecs.Supply(r.supply))
}

//kecs:operation
func survey(r struct {
	Handle int32
	supply
}) (kecs.Survey, error) {
	return decomposition(r.Handle).Survey(kecs.Supply(r.supply))
}
