package kecs

import (
	"cmp"
	"fmt"
	"math"

	"kecs/kecs/internal/augment"
	"kecs/kecs/internal/work"
)

// An Augmentation is a smallest set of new edges, each of weight 1, that makes the
// whole graph one k-edge-connected subgraph. The lists are empty if it is one already.
type Augmentation struct {
	// Edges is u0, v0, u1, v1, …, with the smaller end first, in order. A pair may repeat.
	Edges []int32
	// Links is Edges with the repeats of a pair as one link, in the same order.
	Links []Link
	// Proof shows that fewer edges cannot do. It lists disjoint sets of vertices, none of
	// them the whole graph. For k = 1 they are the connected components. For k ≥ 2, each
	// set needs enough new edges to bring the weight that leaves it up to k. A new edge
	// helps at most two sets, and the number of new edges is half of the total need,
	// rounded up.
	Proof [][]int32
	// Lack is that total need: by how much the weight that leaves each set of Proof falls
	// short of k, summed over the sets.
	Lack int64
}

// A Link is one or more new edges between two vertices, where U < V. It can be added as one
// edge of that weight, or as that many parallel edges of weight 1.
type Link struct {
	U, V   int32
	Weight int
}

// AugmentOptions are the options of Augmentation. Nil and the zero value mean the defaults.
type AugmentOptions struct {
	// Positions, if not nil, is x0, y0, x1, y1, … for each vertex number, as in Labels.
	// NaN stands for no position. Short edges are then preferred, but the total
	// length is not a minimum: only the number of edges is.
	Positions []float64
	// Progress is as in CutOptions.
	Progress func(fraction float64)
}

// Augmentation finds the fewest edges to add, and changes nothing. Among such sets it
// prefers edges that are not parallel to others. But where a weighted graph lacks much, it
// repeats a few pairs, which can then be added as heavy edges. The same graph and options
// always give the same answer. It costs about as much as Components, plus a few flows of k
// for each component and each new edge, most of them local.
func (d *Decomposition) Augmentation(options *AugmentOptions) (Augmentation, error) {
	o := *cmp.Or(options, &AugmentOptions{})
	if err := checkPositions(d.engine.Graph.N(), o.Positions); err != nil {
		return Augmentation{}, err
	}
	meter := &work.Meter{Progress: o.Progress}
	edges, proof, ok := augment.Find(d.engine.Graph, d.Labels(), d.engine.K, o.Positions, MaxAnswer, meter)
	d.engine.Meter.Arcs += meter.Arcs
	if !ok {
		return Augmentation{}, fmt.Errorf("%w: at k = %d the graph needs more than %d new edges; try a smaller k, or weights in larger units", ErrLimit, d.k, MaxAnswer)
	}
	meter.Finish()
	return Augmentation{Edges: edges, Links: linksOf(edges), Proof: proof, Lack: augment.Lack(d.engine.Graph, proof, d.engine.K)}, nil
}

// linksOf gathers the repeats in a sorted list of edges.
func linksOf(edges []int32) []Link {
	links := []Link{}
	for i := 0; i < len(edges); i += 2 {
		if i == 0 || edges[i] != edges[i-2] || edges[i+1] != edges[i-1] {
			links = append(links, Link{U: edges[i], V: edges[i+1]})
		}
		links[len(links)-1].Weight++
	}
	return links
}

// checkPositions accepts nil, or two coordinates for each of n vertices.
func checkPositions(n int, positions []float64) error {
	if positions != nil && len(positions) != 2*n {
		return fmt.Errorf("%w: expected two coordinates for each of %d vertices, got %d", ErrOption, n, len(positions))
	}
	for i, x := range positions {
		if math.IsInf(x, 0) {
			return fmt.Errorf("%w: vertex %d has an infinite coordinate", ErrOption, i/2)
		}
	}
	return nil
}
