package peeling

import (
	"slices"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/solve"
	"kecs/kecs/internal/work"
)

// resolve deals with the items that a scan has left loose. It looks for a k-edge-connected
// set of them, with each group as one vertex. If the set is all leaves, they merge. If it
// has groups, those are opened, ready for another scan. Surely says that all must merge.
//
// If the scan is finished and nothing was opened, the items are arranged in an order that
// holds. Otherwise they are put back as they were, and some will be overfull.
func (o *Order) resolve(after int32, items []int32, finished, surely bool, merge func(edges []int32)) {
	arcs := o.strip(items)
	o.number(items)
	among := moveFirst(arcs, func(_ int, a int32) bool { return o.holder(items, a^1) != root })
	if !surely {
		among = o.merging(items, arcs[:among])
	}
	var groups []int32
	o.seen.Reset(len(o.items))
	for _, a := range arcs[:among] {
		for _, x := range [2]int32{o.holder(items, a), o.holder(items, a^1)} {
			if o.items[x].twin != root && o.seen.Add(x) {
				groups = append(groups, x)
			}
		}
	}
	if among > 0 && groups == nil {
		items, arcs = o.contract(items, arcs[:among], merge), arcs[among:]
	}
	if !finished {
		if o.idlePauses++; among > 0 && groups == nil {
			o.idlePauses, o.pausesPay = 0, true
		}
	}
	switch {
	case groups != nil:
		o.putBack(after, items, arcs)
		o.overfull = slices.DeleteFunc(o.overfull, o.seen.Has)
		for _, x := range groups {
			o.open(x)
		}
	case finished:
		o.arrange(after, items, arcs)
	default:
		o.putBack(o.placeLightSets(after, items, arcs))
	}
	if head := o.items[after].row; head != root && o.cells[head].next == o.cells[head].prev {
		o.open(o.items[head].twin) // a group of one
	}
}

// putBack places the items after the given one, and gives each arc to its earlier end.
func (o *Order) putBack(after int32, items, arcs []int32) {
	for _, x := range items {
		o.put(after, x)
		after = x
	}
	o.spread()
	for _, a := range arcs {
		o.give(a)
	}
}

// moveFirst moves to the front the arcs that pass the test, and counts them. The test is
// given the index that each had.
func moveFirst(arcs []int32, test func(i int, arc int32) bool) (count int) {
	for i, a := range arcs {
		if test(i, a) {
			arcs[i], arcs[count] = arcs[count], a
			count++
		}
	}
	return count
}

// merging moves to the front the arcs that lie inside a k-edge-connected set of the
// numbered items, and counts them. There was no such set of leaves before the new edge, so
// there is at most one.
func (o *Order) merging(items, arcs []int32) (count int) {
	if len(items) == 2 {
		total := int64(0)
		for _, a := range arcs {
			total += o.weight(a)
		}
		if total >= o.k {
			return len(arcs)
		}
		return 0
	}
	var meter work.Meter
	g := o.graphOf(items, arcs)
	label := solve.Solve(g, o.k, solve.Config{}, &meter).Pieces.Label
	o.meter.Include(&meter)
	return moveFirst(arcs, func(i int, _ int32) bool {
		x, y := g.Ends(int32(i))
		return label[x] == label[y]
	})
}

// contract merges the subgraphs at the ends of the arcs. It returns the items, with one
// new leaf in place of those that merged. It overwrites both slices.
func (o *Order) contract(items, arcs []int32, merge func(edges []int32)) []int32 {
	for i, a := range arcs {
		o.leaves[o.pieces.Label[o.g.Tail(a)]], o.leaves[o.pieces.Label[o.g.Tail(a^1)]] = root, root
		arcs[i] = a >> 1
	}
	kept := items[:0]
	for _, x := range items {
		if o.items[x].twin != root || o.leaves[o.items[x].label] == x {
			kept = append(kept, x)
		} else {
			o.free = append(o.free, x)
		}
	}
	member := o.g.Tail(2 * arcs[0])
	merge(arcs)
	return append(kept, o.newLeaf(o.pieces.Label[member]))
}

// number notes each item's index in the slice.
func (o *Order) number(items []int32) {
	o.local = graph.Fit(o.local, len(o.items))
	for i, x := range items {
		o.local[x] = int32(i)
	}
	o.local[root] = int32(len(items))
}

// holder returns the one of the numbered items that holds the tail of an arc, or root.
func (o *Order) holder(items []int32, arc int32) int32 {
	x := o.leafOf(o.g.Tail(arc))
	for x != root && (int(o.local[x]) >= len(items) || items[o.local[x]] != x) {
		if o.items[x].row == root {
			return root
		}
		x = o.climb(x)
	}
	return x
}

// graphOf returns the unlinked graph whose vertices are the numbered items, and one more
// that stands for all the others. Its edge i is arcs[i].
func (o *Order) graphOf(items, arcs []int32) *graph.Graph {
	ends, weights := make([]int32, 2*len(arcs)), []int32(nil)
	if o.g.Weighted() {
		weights = make([]int32, len(arcs))
	}
	for i, a := range arcs {
		ends[2*i], ends[2*i+1] = o.local[o.holder(items, a)], o.local[o.holder(items, a^1)]
		if weights != nil {
			weights[i] = o.g.Weight(a >> 1)
		}
	}
	o.meter.AddUpkeep(len(arcs))
	return graph.List(len(items)+1, ends, weights)
}
