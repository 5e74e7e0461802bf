package sparsifier

import (
	"slices"

	"kecs/kecs/internal/work"
)

// The overlay route answers by flow on a small network with the same answer as the graph: the leaves
// of the two vertices, the edges that live in the clusters above them, and a sketch of every cluster
// that hangs off those two paths. Clusters and sketches are made only when a query needs them, in
// steps, so what one query cannot pay for is left to the next.
type overlay struct {
	work.Account
	g     *multigraph
	k     int32
	shape shape

	matching *matching   // while the tree is being built
	tree     *tree       // once it is
	late     int64       // edges inserted since the matching began
	wear     work.Rental // an estimate of the work that they have caused

	s, t           int32
	opened, closed []int32
	assembled      bool
	collage        collage
	flow           flow
}

// wearLimit is the wear, per unit of the graph's volume, at which the clusters are made afresh.
const wearLimit = 16

// inserted takes note that e has gained a unit of weight, and returns the work.
func (o *overlay) inserted(e int32) (work int64) {
	weight := o.g.weight[e]
	if weight == 1 {
		o.late++
	}
	switch {
	case o.tree == nil:
	case weight == 1:
		return o.tree.place(e)
	case weight <= o.k:
		o.tree.touch(o.tree.home[e])
	}
	return 0
}

// deleted takes note that e has lost a unit of weight.
func (o *overlay) deleted(e int32) {
	switch weight := o.g.weight[e]; {
	case o.tree == nil:
	case weight == 0:
		o.tree.evict(e)
	case weight < o.k:
		o.tree.touch(o.tree.home[e])
	}
}

func (o *overlay) begin(s, t int32) {
	o.s, o.t, o.opened, o.assembled = s, t, o.opened[:0], false
	if o.wear.Due(wearLimit * int(o.g.volume())) {
		o.tree = nil
		o.wear.Lapse()
	}
}

func (o *overlay) run() verdict {
	if !o.assembled {
		if o.Saving() || !o.cluster() || !o.assemble() {
			return undecided
		}
		o.assembled = true
		o.flow.begin(&o.collage.network, o.k, o.collage.node[o.s], o.collage.node[o.t])
	}
	return o.flow.runOn(&o.Account)
}

// cluster goes on building the tree, and reports whether it is complete.
func (o *overlay) cluster() bool {
	for o.tree == nil {
		if o.matching == nil {
			// The first round follows at once, while the graph is as the matching found it.
			if !o.Affords(roundWork(&o.g.network)) {
				return false
			}
			o.matching, o.late = newMatching(o.g, o.shape), 0
		}
		if m := o.matching; !m.done() {
			if !o.Affords(roundWork(m.g)) {
				return false
			}
			o.Pay(roundWork(m.g))
			m.round()
			continue
		}
		t := o.matching.tree
		if !o.Affords(t.placeWork() * int64(o.g.edges())) {
			return false
		}
		for e, weight := range o.g.weight {
			if weight > 0 {
				o.Pay(t.place(int32(e)))
			}
		}
		o.tree, o.matching, o.collage.tree = t, nil, t
	}
	return true
}

// assemble goes on rebuilding the sketches that the query needs, and reports whether it has
// put the collage together.
func (o *overlay) assemble() bool {
	t := o.tree
	if len(o.opened) == 0 {
		o.open()
	}
	var size int64
	for _, c := range o.closed {
		for t.clusters[c].stale {
			lowest := t.lowestStale(c)
			if !o.Affords(rebuildWork * t.partsSize(lowest)) {
				return false
			}
			o.payForCopy(o.collage.rebuild(lowest))
		}
		size += t.clusters[c].size
	}
	for _, c := range o.opened {
		size += t.clusters[c].ownSize()
	}
	const collageWork = 4 // a collage is of no use without the credit for a flow on it
	if !o.Affords(collageWork * size) {
		return false
	}
	o.collage.assemble(&o.opened, &o.closed)
	o.payForCopy(size)
	return true
}

// payForCopy pays for work on a collage. Part of it counts as wear: one unit for each
// edge inserted since the clusters were made, as those may have made the sketches larger.
func (o *overlay) payForCopy(work int64) {
	o.Pay(work)
	o.wear.Pay(min(work, o.late))
}

// open lists the clusters that hold s or t as opened, and their other children as closed.
func (o *overlay) open() {
	t := o.tree
	for _, v := range [2]int32{o.s, o.t} {
		for c := t.leaf[v]; c != none && !slices.Contains(o.opened, c); c = t.clusters[c].parent {
			o.opened = append(o.opened, c)
		}
	}
	o.closed = o.closed[:0]
	for _, c := range o.opened {
		o.closed = t.appendChildren(o.closed, c)
	}
	o.closed = slices.DeleteFunc(o.closed, func(c int32) bool { return slices.Contains(o.opened, c) })
}
