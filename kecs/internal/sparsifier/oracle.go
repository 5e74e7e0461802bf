// Package sparsifier answers whether two vertices of a changing multigraph are k-edge-connected.
// It is exact and deterministic, and fills the place of Theorem 2.1 in Saranurak and Yuan's paper.
//
// From Jin and Sun's oracle it takes the idea of a hierarchy of clusters, each standing in for its
// part of the graph by a small sketch with the same small cuts. It has none of their expander
// decompositions, and so not their worst-case bound. Instead three routes race for each query:
//
//   - plain flow (flow.go), which is best when the paths or the cut are near;
//   - guided flow (guided.go), for expanders, where no sketch is small;
//   - flow on an overlay of sketches (overlay.go), for long thin graphs.
//
// The race (race.go) holds the total to 3.5 times the work of plain flow alone, and small cuts that
// were costly to find are remembered (cuts.go). The overlay's clusters are made in matching.go and
// kept in clusters.go; their sketches are put together in sketch.go and made small in shrink.go.
package sparsifier

import "math"

// An Oracle holds a multigraph on the vertices 0..n-1. Its methods trust the vertex numbers they
// are given. It is not safe for concurrent use, not even for queries.
type Oracle struct {
	g *multigraph
	k int32

	plain   flow
	guided  guided
	overlay overlay
	cuts    cutMemory

	headStart int64
	standings standings
	work      int64 // of plain flow and of updates
}

// New returns an oracle for n vertices and no edges. k is at least 1.
func New(n, k int) *Oracle {
	o := &Oracle{g: newGraph(int32(n)), k: int32(min(k, math.MaxInt32)), headStart: defaultHeadStart}
	o.guided = guided{g: o.g, k: o.k}
	o.overlay = overlay{g: o.g, k: o.k, shape: defaultShape, collage: collage{k: o.k}}
	return o
}

// NewPlain returns an oracle that answers by plain flow alone: the yardstick for New.
func NewPlain(n, k int) *Oracle {
	o := New(n, k)
	o.headStart = math.MaxInt64 / math.MaxInt32
	return o
}

// AddVertex adds a vertex with the next number.
func (o *Oracle) AddVertex() { o.g.addVertices(1) }

// Insert adds an edge, which may be a loop or parallel to others. It takes O(log n) amortised time.
func (o *Oracle) Insert(u, v int) {
	o.work++
	if u == v {
		o.g.loops[u]++
		return
	}
	e := o.g.insert(int32(u), int32(v))
	o.work += o.overlay.inserted(e) + o.cuts.update(int32(u), int32(v), 1, o.k)
}

// Delete removes one edge between u and v, if there is any. It takes O(1) amortised time.
func (o *Oracle) Delete(u, v int) {
	o.work++
	if u == v {
		o.g.loops[u] = max(o.g.loops[u]-1, 0)
	} else if e := o.g.find(int32(u), int32(v)); e != none {
		o.g.remove(e)
		o.overlay.deleted(e)
		o.work += o.cuts.update(int32(u), int32(v), -1, o.k)
	}
}

// Has reports whether an edge joins u and v. It is one look-up in a hash table.
func (o *Oracle) Has(u, v int) bool {
	if u == v {
		return o.g.loops[u] > 0
	}
	return o.g.find(int32(u), int32(v)) != none
}

// EachEdge visits every edge, parallel ones and loops included.
func (o *Oracle) EachEdge(visit func(u, v int)) {
	for e, weight := range o.g.weight {
		u, v := o.g.ends(int32(e))
		for range weight {
			visit(int(u), int(v))
		}
	}
	for v, loops := range o.g.loops {
		for range loops {
			visit(v, v)
		}
	}
}

// Connected reports whether k edge-disjoint paths join u and v. A vertex is connected to itself.
func (o *Oracle) Connected(u, v int) bool {
	s, t := int32(u), int32(v)
	if s == t {
		return true
	}
	if min(o.g.degree[s], o.g.degree[t]) < o.k || o.cuts.separates(s, t) {
		return false
	}
	return o.race(s, t) == connected
}

// Work counts the arcs scanned so far, for queries, rebuilds and updates. A node or
// cluster handled in a rebuild counts as an arc too, and so does an update itself.
func (o *Oracle) Work() int64 {
	return o.work + o.guided.Spent + o.guided.survey.Spent + o.overlay.Spent + o.cuts.Spent
}
