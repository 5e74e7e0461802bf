package kecs

import (
	"cmp"
	"fmt"
	"slices"

	"kecs/kecs/internal/driver"
	"kecs/kecs/internal/graph"
)

// A Change is what an edit did to the subgraphs. It lists only those that changed.
type Change struct {
	Split  []Split
	Merged []Merge
}

// A Split is a piece that left the subgraph From, and now has the id Subgraph. The
// largest piece keeps the old id and is not listed. Of equal pieces, the one with the
// smallest vertex counts as the largest.
type Split struct {
	From, Subgraph int
	Vertices       []int32 // in order
}

// A Merge says that the subgraphs From have joined Into, which was the largest.
type Merge struct {
	Into int
	From []int
}

// DeleteEdge deletes an edge, by the paper's Algorithm 2. Deleting every edge takes
// near-linear time in all, but a single deletion can take many times as long as Compute.
func (d *Decomposition) DeleteEdge(edge int) (Change, error) {
	slot, err := d.ids.slot(edge)
	if err != nil {
		return Change{}, err
	}
	return d.delete([]int32{slot}, driver.None), nil
}

// DeleteEdges deletes all of the edges or, on an error, none. It takes them one
// by one, or computes afresh if that looks cheaper, and reports only the outcome.
func (d *Decomposition) DeleteEdges(edges []int) (Change, error) {
	slots, err := d.ids.distinctSlots(edges)
	if err != nil {
		return Change{}, err
	}
	return d.delete(slots, driver.None), nil
}

// DeleteVertex deletes v and its edges, at the cost of DeleteEdges. The first call may
// take O(n+m). The other vertices keep their numbers, and v is listed in no Split.
func (d *Decomposition) DeleteVertex(v int) (Change, error) {
	if err := d.checkVertices(v); err != nil {
		return Change{}, err
	}
	d.engine.Open()
	var slots []int32
	for _, a := range d.engine.Graph.All(int32(v)) {
		if a.Head != int32(v) || a.ID&1 == 0 { // a loop has both its arcs here
			slots = append(slots, a.Edge())
		}
	}
	d.deleted = graph.Fit(d.deleted, v+1)
	d.deleted[v], d.vacant = true, append(d.vacant, int32(v))
	return d.delete(slots, int32(v)), nil
}

func (d *Decomposition) delete(slots []int32, gone int32) (change Change) {
	d.ids.free = slices.Grow(d.ids.free, len(slots))
	for _, slot := range slots {
		d.ids.release(slot)
	}
	before := d.engine.Pieces.Count
	d.engine.Delete(slots, gone, func(from, subgraph int32, vertices []int32) {
		if change.Split == nil {
			change.Split = make([]Split, 0, d.engine.Pieces.Count-before)
		}
		change.Split = append(change.Split, Split{int(from), int(subgraph), vertices})
	})
	return change
}

// AddVertex adds a vertex in O(1) amortized time, and returns its number. Numbers of
// deleted vertices are reused, the latest first. If there is none, the count goes on.
func (d *Decomposition) AddVertex() (int, error) {
	if err := d.checkSize(d.VertexCount()+1, 0); err != nil {
		return 0, err
	}
	last := len(d.vacant) - 1
	if last < 0 {
		return int(d.engine.AddVertex()), nil
	}
	v := d.vacant[last]
	d.deleted[v], d.vacant = false, d.vacant[:last]
	return int(v), nil
}

// AddEdge adds an edge and returns its id. Inside a subgraph that takes O(1) amortized
// time, though the first call may take O(n+m).
//
// Between subgraphs it usually takes O(k). At worst, in a graph that is one edge short of
// merging, it looks at every subgraph. A merge also reads all but the largest of the
// subgraphs that merge. The first such call takes near-linear time to build an index,
// which is rebuilt whenever slow calls have cost twice as much as that.
func (d *Decomposition) AddEdge(u, v int) (edge int, change Change, err error) {
	return d.AddWeightedEdge(u, v, 1)
}

// AddWeightedEdge is AddEdge with a weight from 0 to MaxWeight. A graph's first
// weight other than 1 takes O(n+m) time.
func (d *Decomposition) AddWeightedEdge(u, v, weight int) (edge int, change Change, err error) {
	if weight < 0 || weight > MaxWeight {
		return 0, Change{}, fmt.Errorf("%w: the edge has weight %d, expected 0 to %d", ErrGraph, weight, MaxWeight)
	}
	if err = d.checkVertices(u, v); err == nil {
		err = d.checkRoom(1, weight != 1)
	}
	if err != nil {
		return 0, Change{}, err
	}
	edge, slot := d.ids.issue(int32(d.engine.Graph.Slots()))
	return edge, d.add([]int32{slot}, []int32{int32(u), int32(v)}, []int32{int32(weight)}), nil
}

// AddEdges adds all of the edges u0, v0, u1, v1, … or, on an error, none. It returns
// their ids. Weights may be nil. It takes them one by one, or computes afresh if that
// looks cheaper, and reports only the outcome.
func (d *Decomposition) AddEdges(edges, weights []int32) (ids []int, change Change, err error) {
	count := len(edges) / 2
	weighted := slices.ContainsFunc(weights, func(weight int32) bool { return weight != 1 })
	if err = cmp.Or(checkPairs(edges), checkWeights(count, weights), d.checkRoom(count, weighted)); err != nil {
		return nil, Change{}, err
	}
	for i, v := range edges {
		if !d.has(int(v)) {
			return nil, Change{}, fmt.Errorf("%w: %d, an end of new edge %d", ErrVertex, v, i/2)
		}
	}
	ids, slots, fresh := make([]int, count), make([]int32, count), int32(d.engine.Graph.Slots())
	for i := range ids {
		ids[i], slots[i] = d.ids.issue(fresh)
		fresh = max(fresh, slots[i]+1)
	}
	return ids, d.add(slots, edges, weights), nil
}

// checkRoom checks that the graph and its oracle can take this many more edges, and
// weights if the edges have any.
func (d *Decomposition) checkRoom(edges int, weighted bool) error {
	if err := d.checkSize(0, d.EdgeCount()+edges); err != nil || !weighted {
		return err
	}
	return checkOracle(d.engine.Config, weighted)
}

func (d *Decomposition) checkSize(vertices, edges int) error {
	if err := d.oracle.check(d.k, vertices, edges); err != nil {
		return err
	}
	return checkSize(vertices, edges)
}

func (d *Decomposition) add(slots, ends, weights []int32) (change Change) {
	d.engine.Add(slots, ends, weights, func(into int, from []int) {
		change.Merged = append(change.Merged, Merge{into, from})
	})
	for _, slot := range slots {
		d.finder.added(d.engine.Graph, slot)
	}
	return change
}

func toInts(s []int32) []int {
	ints := make([]int, len(s))
	for i, x := range s {
		ints[i] = int(x)
	}
	return ints
}
