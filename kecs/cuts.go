package kecs

import (
	"cmp"
	"fmt"
	"slices"

	"kecs/kecs/internal/components"
	"kecs/kecs/internal/work"
)

// MaxAnswer is the most edges that WeakCuts lists, over all its cuts, and the most
// that Augmentation proposes.
const MaxAnswer = 10_000_000

// A WeakCut is a set of edges, lighter than k in all, whose failure parts a
// connected component in two. A bridge is a cut of one edge.
type WeakCut struct {
	Edges  []int // in order
	CutOff int   // the number of vertices on the smaller side
}

// CutOptions are the options of WeakCuts. Nil and the zero value mean the defaults.
type CutOptions struct {
	// Limit is the most cuts to return, from the start of the list. 0 means all.
	Limit int
	// Progress is called with rising estimates of the fraction done, ending with 1. It
	// may panic to abandon the call, but must not edit the decomposition.
	Progress func(fraction float64)
}

// WeakCuts returns cuts that are lighter than k, by falling CutOff and then by
// rising weight. For any two connected vertices with a flow of less than k, the list
// holds a minimum cut between them. So it has every bridge that weighs less than k,
// and fewer entries than there are vertices. It need not hold every light cut, nor the one
// that cuts off the most: Failures ranks them all, for one or two edges. It takes a few flows
// of k for each subgraph, most of them local. With weights that vary widely they cost tens of times more.
func (d *Decomposition) WeakCuts(options *CutOptions) ([]WeakCut, error) {
	o := *cmp.Or(options, &CutOptions{})
	if o.Limit < 0 {
		return nil, fmt.Errorf("%w: expected a limit of 0 or more, got %d", ErrOption, o.Limit)
	}
	meter, q := &work.Meter{Progress: o.Progress}, d.engine.Graph.Condense(d.Labels())
	tree := components.NewTree(q.Graph, d.engine.K, meter)
	d.engine.Meter.Arcs += meter.Arcs

	names, cutOff := tree.Cuts(), tree.SmallerSides(q.Node)
	slices.SortFunc(names, func(a, b int32) int {
		return cmp.Or(cmp.Compare(cutOff[b], cutOff[a]), cmp.Compare(tree.Weight[a], tree.Weight[b]), cmp.Compare(a, b))
	})
	if o.Limit > 0 {
		names = names[:min(o.Limit, len(names))]
	}
	edges, ok := tree.Edges(names, MaxAnswer)
	if !ok {
		return nil, fmt.Errorf("%w: the %d weak cuts have more than %d edges in all; ask for fewer with a limit", ErrLimit, len(names), MaxAnswer)
	}
	cuts := make([]WeakCut, len(names))
	for i, name := range names {
		for j, e := range edges[i] {
			edges[i][j] = q.Original[e]
		}
		cuts[i] = WeakCut{d.ids.all(edges[i]), int(cutOff[name])}
		slices.Sort(cuts[i].Edges)
	}
	meter.Finish()
	return cuts, nil
}
