//go:build js && wasm

package main

// The operations on a Decomposition.

import "kecs/kecs"

func decomposition(handle int32) *kecs.Decomposition { return graphs[handle].(*kecs.Decomposition) }

// counts go back with every edit, so that JavaScript can keep them as plain properties.
type counts struct{ VertexCount, EdgeCount, SubgraphCount int }

func countsOf(d *kecs.Decomposition) counts {
	return counts{d.VertexCount(), d.EdgeCount(), d.SubgraphCount()}
}

type edit struct {
	counts
	kecs.Change
}

type insertion struct {
	Edge int
	edit
}

type batchInsertion struct {
	Edges []int
	edit
}

type newVertex struct {
	Vertex, Subgraph int
	counts
}

//kecs:operation
func subgraphOf(handle, v int32) (int, error) { return decomposition(handle).SubgraphOf(int(v)) }

//kecs:operation
func labels(handle int32) uint32Array { return decomposition(handle).Labels() }

// edgeBetween replies −1 if there is none, since only JavaScript can name the vertices in an error.
//
//kecs:operation
func edgeBetween(handle, u, v int32) int {
	edge, err := decomposition(handle).EdgeBetween(int(u), int(v))
	if err != nil {
		return -1
	}
	return edge
}

//kecs:operation
func deleteEdge(handle, edge int32) (edit, error) {
	d := decomposition(handle)
	change, err := d.DeleteEdge(int(edge))
	return edit{countsOf(d), change}, err
}

//kecs:operation
func deleteEdges(r struct {
	Handle int32
	Edges  []int
}) (edit, error) {
	d := decomposition(r.Handle)
	change, err := d.DeleteEdges(r.Edges)
	return edit{countsOf(d), change}, err
}

//kecs:operation
func deleteVertex(handle, v int32) (edit, error) {
	d := decomposition(handle)
	change, err := d.DeleteVertex(int(v))
	return edit{countsOf(d), change}, err
}

//kecs:operation
func addEdge(handle, u, v, weight int32) (insertion, error) {
	d := decomposition(handle)
	edge, change, err := d.AddWeightedEdge(int(u), int(v), int(weight))
	return insertion{edge, edit{countsOf(d), change}}, err
}

//kecs:operation
func addEdges(r struct {
	Handle  int32
	Edges   []int32
	Weights []int32 `js:"optional"`
}) (batchInsertion, error) {
	d := decomposition(r.Handle)
	edges, change, err := d.AddEdges(r.Edges, r.Weights)
	return batchInsertion{edges, edit{countsOf(d), change}}, err
}

//kecs:operation
func addVertex(handle int32) (newVertex, error) {
	d := decomposition(handle)
	v, err := d.AddVertex()
	if err != nil {
		return newVertex{}, err
	}
	subgraph, err := d.SubgraphOf(v)
	return newVertex{v, subgraph, countsOf(d)}, err
}

//kecs:operation
func previewDeletion(handle, edge int32) ([][]int32, error) {
	return decomposition(handle).PreviewDeletion(int(edge))
}

//kecs:operation
func criticalEdges(handle int32) []int { return decomposition(handle).CriticalEdges() }

//kecs:operation
func explain(handle, u, v int32) (kecs.Explanation, error) {
	return decomposition(handle).Explain(int(u), int(v))
}
