package augment

import (
	"math"
	"slices"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// connect joins the connected components into a tree, which is the answer for k = 1.
// Those with positions are joined by Borůvka's method, and the others in a chain.
func connect(component []int32, members [][]int32, at Positions, meter *work.Meter) (links []link) {
	joined := graph.NewSets(len(members))
	join := func(u, v int32) {
		if joined.Union(component[u], component[v]) {
			links = append(links, link{u, v, 1})
			meter.Report(0, 1, len(links), len(members))
		}
	}
	if at != nil {
		tree := newKDTree(slices.Concat(members...), at, meter)
		shortest := make([]offer, len(members)) // by set of components
		for before := -1; len(links) > before; {
			before = len(links)
			tree.regroup(func(v int32) int32 { return joined.Find(component[v]) })
			for i := range shortest {
				shortest[i].distance = math.Inf(1)
			}
			// One set may sit a round out. The largest often has most of the vertices.
			size, largest := make([]int32, len(members)), int32(0)
			for _, set := range tree.group {
				if size[set]++; size[set] > size[largest] {
					largest = set
				}
			}
			for _, v := range tree.vertices {
				if set := joined.Find(component[v]); set != largest {
					if o, ok := tree.nearest(v, 0, shortest[set].distance, nil); ok {
						shortest[set] = o
					}
				}
			}
			for _, o := range shortest {
				if !math.IsInf(o.distance, 1) {
					join(o.from, o.to)
				}
			}
		}
	}
	for i := 1; i < len(members); i++ {
		join(members[i-1][0], members[i][0])
	}
	return links
}
