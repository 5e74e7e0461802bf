package shortcut

import (
	"slices"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// A peeler takes away the vertices outside the k-core of a graph without weights. It is for one
// that may be peeled away from its rim, as a mesh is. It lists only each vertex's neighbours, in
// half the memory of adjacency lists, and it cuts no edge.
type peeler[T graph.Amount] struct {
	k                 T
	left              []T     // by vertex: its number of edges to those not yet taken
	start, neighbours []int32 // vertex v has neighbours[start[v]:start[v+1]]
	queue             []int32
	fetched           int32 // see sink.fetch
}

// The peeler lets in this many more vertices at a time. Where they are numbered row by row, it
// then takes them in about that order, and not along a front that crosses all of memory.
const window = 1024

// coreDegrees returns count, each vertex's number of ends, with 0 outside the k-core.
func coreDegrees[T graph.Amount](ends []int32, count []T, k T, meter *work.Meter) []T {
	n, total := len(count), int32(0)
	p := peeler[T]{k: k, left: slices.Clone(count), start: make([]int32, n+1), queue: make([]int32, n+1)}
	for v, degree := range count {
		total += int32(degree)
		p.start[v] = total
	}
	p.start[n], p.neighbours = total, make([]int32, total+1)
	for part := range slices.Chunk(ends, graph.Stride) {
		listNeighbours(part, p.start, p.neighbours)
	}
	for first := 0; first < n; first += window {
		p.peel(int32(first), int32(min(first+window, n)))
	}
	for v, left := range p.left {
		p.left[v] = count[v] * (1 - below(left, k))
	}
	meter.AddUpkeep(len(ends) / 2)
	meter.Arcs += int64(total)
	return p.left
}

//go:noinline
func listNeighbours(ends, start, neighbours []int32) {
	for a := 1; a < len(ends); a += 2 {
		if u, v := ends[a-1], ends[a]; u != graph.Absent {
			i := start[u] - 1
			start[u], neighbours[i] = i, v
			j := start[v] - 1
			start[v], neighbours[j] = j, u
		}
	}
}

// peel lets in the vertices first..end-1. It takes those that are weak, and then any below end
// that become so. It writes each neighbour to the queue, to avoid a branch.
//
//go:noinline
func (p *peeler[T]) peel(first, end int32) {
	k, left, start, neighbours, queue := p.k, p.left, p.start, p.neighbours, p.queue
	found, fetched := 0, int32(0)
	for v := first; v < end; v++ {
		queue[found] = v
		found += int(below(left[v], k))
	}
	for done := 0; done < found; {
		batch := queue[done:min(found, done+2*batchSize)]
		for _, v := range batch {
			fetched += neighbours[start[v]]
		}
		for _, v := range batch {
			for _, u := range neighbours[start[v]:start[v+1]] {
				had := left[u]
				left[u], queue[found] = had-1, u
				found += int(below(had^k, 1)) & int(below(u, end)) // if it had k
			}
		}
		done += len(batch)
	}
	p.fetched = fetched
}
