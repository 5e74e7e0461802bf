package graph

import "slices"

// Arcs is compacted once it has this many slots for each arc and vertex.
const sparseArcs = 8

// AddVertex adds a vertex without edges.
func (g *Graph) AddVertex() int32 {
	if g.vertices++; g.Linked() {
		g.Spans = append(g.Spans, Span{})
		if g.weights != nil {
			g.strength = append(g.strength, 0)
		}
	}
	return int32(g.vertices - 1)
}

// Insert adds a cut edge between u and v under the unused number e. The first
// weight other than 1 takes O(n+m) time.
func (g *Graph) Insert(e, u, v, weight int32) {
	if weight != 1 && g.weights == nil {
		g.StoreWeights()
	}
	for g.Slots() <= int(e) {
		g.tails = append(g.tails, Absent, Absent)
	}
	if g.weights != nil {
		g.weights = Fit(g.weights, g.Slots())
		g.weights[e] = weight
	}
	g.edges++
	g.tails[2*e], g.tails[2*e+1] = u, v
	if !g.Linked() {
		return
	}
	g.index()
	g.place = Fit(g.place, len(g.tails))
	if len(g.Arcs) > sparseArcs*(2*g.edges+g.N()) {
		g.compact()
	}
	g.attach(2*e, u, v)
	g.attach(2*e+1, v, u)
}

// Reserve makes room in the list for this many more edges.
func (g *Graph) Reserve(edges int) { g.tails = slices.Grow(g.tails, 2*max(0, g.edges+edges-g.Slots())) }

// StoreWeights makes an unweighted graph weighted, with every weight 1.
func (g *Graph) StoreWeights() {
	g.weights = Roomy[int32](g.Slots())
	for e := range g.weights {
		g.weights[e] = 1
	}
	if g.Linked() {
		g.sumStrengths()
	}
}

// Delete removes edge e, inner or cut. Weight(e) stays readable until the number is
// reused.
func (g *Graph) Delete(e int32) {
	if g.Linked() {
		if g.IsInner(e) {
			g.Cut(e)
		}
		for a := 2 * e; a < 2*e+2; a++ {
			s := &g.Spans[g.tails[a]]
			s.End--
			g.move(a, s.End)
		}
	}
	g.tails[2*e], g.tails[2*e+1] = Absent, Absent
	g.edges--
}

// Place makes e an inner edge between u and v, replacing any edge with that number. For a
// loop or a weight of 0 it only deletes the old edge. Vertices are contracted by placing
// their edges anew.
func (g *Graph) Place(e, u, v, weight int32) {
	if g.Has(e) {
		g.Delete(e)
	}
	if u != v && weight > 0 {
		g.Insert(e, u, v, weight)
		g.Restore(e)
	}
}

func (g *Graph) attach(a, tail, head int32) {
	if s := g.Spans[tail]; s.End == s.limit {
		g.relocate(tail, g.All(tail), max(2, 2*(s.End-s.Start)))
	}
	s := &g.Spans[tail]
	g.Arcs[s.End] = Arc{head, a}
	g.place[a] = s.End
	s.End++
}

// relocate gives v, whose arcs are these, a new span at the end of g.Arcs.
func (g *Graph) relocate(v int32, arcs []Arc, room int32) {
	at := int32(len(g.Arcs))
	g.Arcs = Fit(g.Arcs, int(at+room))
	for i, a := range arcs {
		g.Arcs[at+int32(i)] = a
		g.place[a.ID] = at + int32(i)
	}
	g.Spans[v] = Span{at, at + g.Degree(v), at + int32(len(arcs)), at + room}
}

// compact reclaims the spans that relocate has left behind.
func (g *Graph) compact() {
	old := g.Arcs
	g.Arcs = make([]Arc, 0, 2*g.edges)
	for v, s := range g.Spans {
		g.relocate(int32(v), old[s.Start:s.End], s.End-s.Start)
	}
}
