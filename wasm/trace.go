//go:build js && wasm

package main

import (
	"slices"

	"kecs/kecs"
)

var stepKinds = map[kecs.StepKind]string{
	kecs.StepStart: "start", kecs.StepDelete: "delete", kecs.StepPair: "pair", kecs.StepConnected: "connected",
	kecs.StepDrop: "drop", kecs.StepSeparated: "separated", kecs.StepSearch: "search", kecs.StepFound: "found",
	kecs.StepCut: "cut", kecs.StepDone: "done",
}

// A step is a kecs.Step whose L and Labels are nil if they are as in the step before. Most steps change neither.
type step struct {
	Kind       string
	L, Labels  *[]int32
	U, V, Edge int
	Joined     bool
	Set        []int32
	Edges      []int
	Paths      [][]int
}

//kecs:operation
func trace(r struct {
	graph
	K          int
	DeleteEdge *int
}) (steps []step, err error) {
	var all []kecs.Step
	if r.DeleteEdge == nil {
		all, err = kecs.Trace(r.VertexCount, r.Edges, r.K)
	} else {
		all, err = kecs.TraceDeletion(r.VertexCount, r.Edges, r.K, *r.DeleteEdge)
	}
	steps = make([]step, len(all))
	previous := &kecs.Step{}
	for i := range all {
		s := &all[i]
		steps[i] = step{
			Kind: stepKinds[s.Kind], L: ifChanged(previous.L, &s.L), Labels: ifChanged(previous.Labels, &s.Labels),
			U: s.U, V: s.V, Edge: s.Edge, Joined: s.Joined, Set: s.Set, Edges: s.Edges, Paths: s.Paths,
		}
		previous = s
	}
	return steps, err
}

func ifChanged(before []int32, after *[]int32) *[]int32 {
	if slices.Equal(before, *after) {
		return nil
	}
	return after
}
