//go:build js && wasm

package main

import "kecs/kecs"

// pairwise replies with a handle.
//
//kecs:operation
func pairwise(r struct {
	graph
	K      int
	Oracle string `js:"optional"`
}) (int, error) {
	var p *kecs.Pairwise
	var err error
	if r.Oracle == "" {
		p, err = kecs.NewPairwise(r.VertexCount, r.Edges, r.K)
	} else {
		p, err = kecs.NewPairwiseWith(r.VertexCount, r.Edges, r.K, oracles[r.Oracle])
	}
	if err != nil {
		return 0, err
	}
	return newHandle(p), nil
}

func openPairwise(handle int32) *kecs.Pairwise { return graphs[handle].(*kecs.Pairwise) }

//kecs:operation
func pairwiseAddVertex(handle int32) (int, error) { return openPairwise(handle).AddVertex() }

//kecs:operation
func pairwiseAddEdge(handle, u, v int32) error { return openPairwise(handle).AddEdge(int(u), int(v)) }

// pairwiseDeleteEdge replies whether there was such an edge, since only JavaScript can name the vertices in an error.
//
//kecs:operation
func pairwiseDeleteEdge(handle, u, v int32) bool {
	return openPairwise(handle).DeleteEdge(int(u), int(v)) == nil
}
