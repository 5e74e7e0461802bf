//go:build js && wasm

package main

// The operations on a whole graph.

import (
	"math/bits"

	"kecs/kecs"
)

// A graph is the part that their requests have in common.
type graph struct {
	VertexCount int
	Edges       []int32
}

var oracles = map[string]kecs.Oracle{
	"witness": kecs.Witness, "flow": kecs.Flow, "sparsifier": kecs.Sparsifier, "hdt": kecs.HDT,
}

type computed struct {
	Handle int
	counts
}

//kecs:operation
func compute(r struct {
	graph
	Weights   []int32 `js:"optional"`
	K         int
	Oracle    string
	Shortcuts bool
	Progress  func(float64) `js:"optional"`
}) (computed, error) {
	options := kecs.Options{Oracle: oracles[r.Oracle], Progress: r.Progress, NoCopy: true}
	if !r.Shortcuts {
		options.Skip = kecs.AllPasses
	}
	d, err := kecs.ComputeWeighted(r.VertexCount, r.Edges, r.Weights, r.K, &options)
	if err != nil {
		return computed{}, err
	}
	return computed{newHandle(d), countsOf(d)}, nil
}

type tree struct {
	Parent uint32Array
	Level  float64Array
}

//kecs:operation
func hierarchy(r struct {
	graph
	Weights  []int32       `js:"optional"`
	Progress func(float64) `js:"optional"`
}) (tree, error) {
	h, err := kecs.ComputeHierarchyWeighted(r.VertexCount, r.Edges, r.Weights, &kecs.Options{Progress: r.Progress})
	if err != nil {
		return tree{}, err
	}
	parent, levels := h.WeightedTree()
	t := tree{parent, make(float64Array, len(levels))}
	for v, level := range levels {
		// Past 2⁵³ a level is rounded down, so that comparing it with a k still gives the right answer.
		excess := max(bits.Len64(uint64(level))-53, 0)
		t.Level[v] = float64(level >> excess << excess)
	}
	return t, nil
}

//kecs:operation
func components(r struct {
	graph
	Weights []int32 `js:"optional"`
	K       int
}) (uint32Array, error) {
	return kecs.ComponentsWeighted(r.VertexCount, r.Edges, r.Weights, r.K)
}

//kecs:operation
func certificate(r struct {
	graph
	K int
}) ([]int, error) {
	return kecs.Certificate(r.VertexCount, r.Edges, r.K)
}

//kecs:operation
func minCut(r struct {
	graph
	Weights  []int32       `js:"optional"`
	Progress func(float64) `js:"optional"`
}) (kecs.Cut, error) {
	return kecs.MinCut(r.VertexCount, r.Edges, r.Weights, &kecs.Options{Progress: r.Progress})
}
