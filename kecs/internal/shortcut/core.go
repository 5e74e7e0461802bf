package shortcut

import (
	"slices"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// keepCore returns the number of ends at the vertices of the k-core. It lowers count, each
// vertex's number of ends, below k outside the core. It is for a graph without weights that may
// be peeled away from its rim, as a mesh is. It lists only each vertex's neighbours, in half the
// memory of adjacency lists, and it cuts no edge.
func keepCore(ends, count []int32, k int32, meter *work.Meter) (volume int32) {
	// Once the lists are filled, vertex v has neighbours[start[v]:start[v+1]].
	start, weak := make([]int32, len(count)+1), make([]int32, 0, len(count)+1)
	total := int32(0)
	for v, degree := range count {
		total += degree
		if start[v] = total; degree < k {
			weak = append(weak, int32(v))
		}
	}
	start[len(count)] = total
	neighbours := make([]int32, total)
	for part := range slices.Chunk(ends, graph.Stride) {
		listNeighbours(part, start, neighbours)
	}
	for done := 0; done < len(weak); done += graph.Stride {
		weak = peelSome(weak, done, start, neighbours, count, k)
	}
	for v := 0; v < len(count) && len(weak) < len(count); v++ {
		count[v] = (start[v+1] - start[v]) * (1 - below(count[v], k))
		volume += count[v]
	}
	meter.AddUpkeep(len(ends) / 2)
	meter.Arcs += int64(total - volume)
	return volume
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

// peelSome takes up to graph.Stride weak vertices, from index first on, and takes their edges
// off their neighbours' counts. It appends the vertices that fall below k, for which weak
// must have room and one slot more. It writes each neighbour there, to avoid a branch.
//
//go:noinline
func peelSome(weak []int32, first int, start, neighbours, count []int32, k int32) []int32 {
	found, room := len(weak), weak[:cap(weak)]
	for i := first; i < found && i < first+graph.Stride; i++ {
		v := room[i]
		for _, u := range neighbours[start[v]:start[v+1]] {
			left := count[u] - 1
			count[u], room[found] = left, u
			found += int(below(left^(k-1), 1)) // if it is k-1
		}
	}
	return room[:found]
}
