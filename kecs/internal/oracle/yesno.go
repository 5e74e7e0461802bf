package oracle

import (
	"kecs/kecs/internal/driver"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// Pairs is the interface of Theorem 2.1: a dynamic graph of its own, which only
// says whether two vertices are k-edge-connected.
type Pairs interface {
	AddVertex()
	Insert(u, v int)
	Delete(u, v int)
	Connected(u, v int) bool
}

// YesNo turns any Pairs into a driver.Oracle. It finds the set to cut off by Lemma 3.2.
type YesNo struct {
	driver.Forgetful
	// OnLook, if set, hears that the search from root has looked along arc a,
	// and whether a's head joined it.
	OnLook func(root int32, a graph.Arc, joined bool)

	g        *graph.Graph
	meter    *work.Meter
	create   func(n int) Pairs
	pairs    Pairs // nil until the first query
	vertices int   // how many pairs knows
	charged  int64
	searches [2]classSearch
}

// A classSearch finds the vertices that are k-edge-connected to a root, and that the root
// can reach through such vertices alone. In the paper's terms, that is the root's
// connected component in G[kECC(root)].
type classSearch struct {
	found []int32 // root first
	asked graph.Marks
	next  int         // the first vertex of found whose arcs are untouched
	arcs  []graph.Arc // what is left of the previous one's
}

// NewYesNo returns the adaptor. At the first query it calls create for a Pairs
// with n vertices and no edges, and inserts the inner edges.
func NewYesNo(g *graph.Graph, meter *work.Meter, create func(n int) Pairs) *YesNo {
	return &YesNo{g: g, meter: meter, create: create}
}

// Separate runs the searches from u and from v in lock step, edge by edge, and
// returns the set U that is complete first. It asks O(vol(U)) queries.
func (y *YesNo) Separate(u, v int32) []int32 {
	if y.pairs == nil {
		y.load()
	}
	y.addVertices()
	defer y.charge()
	if y.connected(u, v) {
		return nil
	}
	for i, root := range [2]int32{u, v} {
		s := &y.searches[i]
		s.found, s.next, s.arcs = append(s.found[:0], root), 0, nil
		s.asked.Set(y.g.N(), []int32{u, v})
	}
	for i := 0; ; i ^= 1 {
		if s := &y.searches[i]; !y.step(s) {
			return s.found
		}
	}
}

// step looks along one more edge, and reports whether there was one.
func (y *YesNo) step(s *classSearch) bool {
	for len(s.arcs) == 0 {
		if s.next == len(s.found) {
			return false
		}
		s.arcs = y.g.Inner(s.found[s.next])
		s.next++
	}
	a := s.arcs[0]
	s.arcs = s.arcs[1:]
	y.meter.Arcs++
	joined := s.asked.Add(a.Head) && y.connected(s.found[0], a.Head)
	if joined {
		s.found = append(s.found, a.Head)
	}
	if y.OnLook != nil {
		y.OnLook(s.found[0], a, joined)
	}
	return true
}

func (y *YesNo) connected(u, v int32) bool {
	y.meter.Queries++
	return y.pairs.Connected(int(u), int(v))
}

func (y *YesNo) load() {
	y.vertices = y.g.N()
	y.pairs = y.create(y.vertices)
	for e := range int32(y.g.Slots()) {
		if y.g.Has(e) && y.g.IsInner(e) {
			u, v := y.g.Ends(e)
			y.pairs.Insert(int(u), int(v))
		}
	}
}

func (y *YesNo) addVertices() {
	for ; y.vertices < y.g.N(); y.vertices++ {
		y.pairs.AddVertex()
	}
}

// Removed passes a deletion on.
func (y *YesNo) Removed(_, u, v int32) {
	if y.pairs != nil {
		y.pairs.Delete(int(u), int(v))
		y.charge()
	}
}

// Added passes an insertion on.
func (y *YesNo) Added(_, u, v int32) {
	if y.pairs != nil {
		y.addVertices()
		y.pairs.Insert(int(u), int(v))
		y.charge()
	}
}

// charge adds the work that the Pairs has done, if it counts it, to the meter.
func (y *YesNo) charge() {
	if counter, ok := y.pairs.(interface{ Work() int64 }); ok {
		y.meter.Arcs += counter.Work() - y.charged
		y.charged = counter.Work()
	}
}
