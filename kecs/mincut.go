package kecs

import (
	"cmp"

	"kecs/kecs/internal/mincut"
)

// A Cut parts a graph's vertices in two.
type Cut struct {
	Weight int64
	Edges  []int   // those between the two sides, in order, except any of weight 0
	Side   []int32 // the side with fewer vertices, in order
}

// MinCut returns a lightest cut of the whole graph. Its weight is the largest k at which the
// graph is one subgraph. Weights may be nil.
//
// A graph in pieces has a cut of weight 0, whose side is its smallest piece. A graph of
// fewer than two vertices has no cut, and gives weight 0 and an empty side.
//
// It costs about as much as Compute and WeakCuts, with k as the least weight at a vertex.
func MinCut(n int, edges, weights []int32, options *Options) (Cut, error) {
	config, meter, err := options.config()
	if err == nil {
		err = cmp.Or(options.oracle().checkEveryK(), checkOracle(config, weights != nil),
			checkGraph(n, edges), checkWeights(len(edges)/2, weights))
	}
	if err != nil {
		return Cut{}, err
	}
	inSide, size := mincut.Find(n, edges, weights, config, meter), 0
	for _, in := range inSide {
		if in {
			size++
		}
	}
	var cut Cut
	for v, in := range inSide {
		if in == (2*size <= n) {
			cut.Side = append(cut.Side, int32(v))
		}
	}
	for e := range len(edges) / 2 {
		weight := int32(1)
		if weights != nil {
			weight = weights[e]
		}
		if inSide[edges[2*e]] != inSide[edges[2*e+1]] && weight > 0 {
			cut.Edges, cut.Weight = append(cut.Edges, e), cut.Weight+int64(weight)
		}
	}
	meter.Finish()
	return cut, nil
}
