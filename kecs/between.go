package kecs

import (
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// edgeFinder finds an edge by its ends. It scans the shorter of their adjacency lists,
// which is slow only if both ends are hubs. Once such scans have taken as long as
// indexing the edges between hubs would, it builds that index. The index is only a hint:
// a pair that is missing from it is still scanned.
type edgeFinder struct {
	index   map[[2]int32][]int32 // by ends: edge numbers, which may have gone or been used again
	entries int
	rental  work.Rental // of the scans between hubs
}

const (
	hubDegree = 256
	// indexCost is about how many arcs can be scanned in the time that it takes to index an edge.
	indexCost = 32
)

func pairOf(u, v int32) [2]int32 { return [2]int32{min(u, v), max(u, v)} }

func areHubs(g *graph.Graph, u, v int32) bool { return min(len(g.All(u)), len(g.All(v))) > hubDegree }

// find returns an edge of the linked graph g between u and v, or -1.
func (f *edgeFinder) find(g *graph.Graph, u, v int32, meter *work.Meter) int32 {
	if len(g.All(v)) < len(g.All(u)) {
		u, v = v, u
	}
	arcs := g.All(u)
	if len(arcs) > hubDegree {
		if f.rental.Due(indexCost * g.M()) {
			f.build(g)
			meter.AddUpkeep(g.Slots())
		}
		if e := f.lookUp(g, pairOf(u, v)); e >= 0 {
			return e
		}
	}
	found, scanned := int32(-1), len(arcs)
	for i, a := range arcs {
		if a.Head == v {
			found, scanned = a.Edge(), i+1
			break
		}
	}
	if scanned > hubDegree {
		f.rental.Pay(int64(scanned))
		meter.AddUpkeep(scanned)
	}
	return found
}

// lookUp returns an indexed edge between the pair, or -1. It drops stale entries on the
// way.
func (f *edgeFinder) lookUp(g *graph.Graph, pair [2]int32) int32 {
	edges := f.index[pair]
	for last := len(edges) - 1; last >= 0; last-- {
		if e := edges[last]; pairOf(g.Ends(e)) == pair {
			f.index[pair] = edges[:last+1]
			return e
		}
	}
	delete(f.index, pair)
	return -1
}

func (f *edgeFinder) build(g *graph.Graph) {
	*f = edgeFinder{index: map[[2]int32][]int32{}}
	for e := range int32(g.Slots()) {
		if g.Has(e) {
			f.added(g, e)
		}
	}
}

// added puts a new edge in the index, if there is one. It drops the index instead if most
// of the entries are stale, or if the graph has lost its adjacency lists.
func (f *edgeFinder) added(g *graph.Graph, e int32) {
	if f.index == nil {
		return
	}
	if !g.Linked() || f.entries > 2*g.M() {
		*f = edgeFinder{}
	} else if u, v := g.Ends(e); areHubs(g, u, v) {
		f.index[pairOf(u, v)] = append(f.index[pairOf(u, v)], e)
		f.entries++
	}
}
