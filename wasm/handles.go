//go:build js && wasm

package main

import "kecs/kecs"

// An openGraph is what JavaScript holds a handle to.
type openGraph interface {
	EdgeConnected(u, v int) (bool, error)
	Stats() kecs.Stats
}

var (
	graphs      []openGraph // by handle
	freeHandles []int32
)

func newHandle(g openGraph) int {
	last := len(freeHandles) - 1
	if last < 0 {
		graphs = append(graphs, g)
		return len(graphs) - 1
	}
	handle := freeHandles[last]
	freeHandles = freeHandles[:last]
	graphs[handle] = g
	return int(handle)
}

//kecs:operation
func edgeConnected(handle, u, v int32) (bool, error) {
	return graphs[handle].EdgeConnected(int(u), int(v))
}

//kecs:operation
func stats(handle int32) kecs.Stats { return graphs[handle].Stats() }

//kecs:operation
func release(handle int32) {
	graphs[handle] = nil
	freeHandles = append(freeHandles, handle)
}
