package flow

import (
	"math/bits"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// A Guide finds paths for many pairs of vertices. In a mesh or a road network, a plain
// search explores a whole region to find one thin path. Once such searches have wasted
// enough work, the guide measures each vertex's distance from a few landmarks. Its
// searches then go first to the vertices whose distances are most like the target's.
//
// The distances affect only the order of a search, so the graph may change between calls.
// If they go stale, searches waste work again, which leads to a new measurement.
type Guide struct {
	search   *Search
	rental   work.Rental
	bearings []bearing // by vertex
	volume   int64     // of the component that was measured last
	open     graph.Heap
	seen     graph.Marks
}

// A bearing is a vertex's distance from each landmark, plus one; or zero if unknown.
type bearing [landmarks]int32

const (
	landmarks = 8
	// A plain search gets this many arcs first, so that near vertices get short paths.
	plainBudget = 2048
	// A search has not been wasteful if it took this many arcs per edge of its answer.
	fairPrice = 32
	// In a social network, most of n vertices are within this many times log₂ n of any one.
	smallWorld = 1.25
)

// NewGuide returns a guide over the inner edges of g.
func NewGuide(g *graph.Graph, meter *work.Meter) *Guide { return &Guide{search: New(g, meter)} }

// Paths is Search.Paths, for two vertices that have a flow of k between them.
func (g *Guide) Paths(u, v int32, k int64) []Path {
	s, need := g.search, k
	if g.rental.Due(2 * landmarks * s.g.M()) {
		g.rental.Buy(s.meter, func() { g.measure(u) })
		g.rental.Lapse()
	}
	before := s.meter.Arcs
	if int(max(u, v)) < len(g.bearings) && g.bearings[u][0] > 0 && g.bearings[v][0] > 0 {
		s.Send(u, v, need, plainBudget)
		need -= s.sent
		need -= g.send(u, v, need)
	}
	s.Send(u, v, need, Unlimited)
	paths, waste := s.takePaths(u, v, k), s.meter.Arcs-before
	for _, path := range paths {
		waste -= fairPrice * int64(len(path.Edges))
	}
	g.rental.Pay(max(0, waste))
	return paths
}

// send adds up to k units of flow by guided searches, and returns how many. It gives
// up when they have cost as much as one search of the whole component.
func (g *Guide) send(u, v int32, k int64) (sent int64) {
	s, scale := g.search, NewScale(g.search.g.Weighted(), k)
	g.bearings = graph.Fit(g.bearings, s.g.N())
	for deadline := s.meter.Arcs + g.volume; sent < k; {
		if g.findPath(u, v, scale.Least, deadline) {
			sent += s.Augment(s.path, k-sent)
			scale.Sent(k - sent)
		} else if !scale.Lower() {
			break
		}
	}
	return sent
}

// findPath is like Search.findPath, but searches from u alone. It goes next to the vertex
// whose bearing is nearest to v's.
func (g *Guide) findPath(u, v int32, least, deadline int64) bool {
	s, target := g.search, &g.bearings[v]
	g.seen.Reset(s.g.N())
	g.seen.Add(u)
	s.visits[u].via, g.open = -1, append(g.open[:0], graph.Keyed{Item: u})
	for len(g.open) > 0 && s.meter.Arcs <= deadline {
		arcs := s.g.Inner(g.open.Pop())
		s.meter.Arcs += int64(len(arcs))
		for _, a := range arcs {
			if s.Full[a.ID] || least > 1 && s.Room(a.ID) < least || !g.seen.Add(a.Head) {
				continue
			}
			if a.Head == v {
				s.path = s.path[:0]
				s.traceBack(a.ID, 0)
				return true
			}
			s.visits[a.Head].via = a.ID
			g.open.Push(a.Head, g.bearings[a.Head].from(target))
		}
	}
	return false
}

// from returns the square of the distance between two bearings.
func (b *bearing) from(target *bearing) (sum uint64) {
	for i, distance := range b {
		gap := int64(distance - target[i])
		sum += uint64(gap * gap)
	}
	return sum
}

// measure finds the bearings in the component of start. Each landmark is the vertex
// farthest from those before it. It gives up where most vertices are near start:
// distances say little there, and two plain searches soon meet.
func (g *Guide) measure(start int32) {
	s := g.search
	nearest := make([]int32, s.g.N()) // by vertex: its distance from the nearest landmark
	distance, order := make([]int32, s.g.N()), g.breadthFirst(start, nil, nearest)
	if float64(nearest[order[len(order)/2]]) < smallWorld*float64(bits.Len(uint(len(order)))) {
		return
	}
	g.bearings = graph.Fit(g.bearings, s.g.N())
	for i := range landmarks {
		for _, x := range order {
			if distance[x] = 0; nearest[x] > nearest[start] {
				start = x
			}
		}
		order = g.breadthFirst(start, order[:0], distance)
		for _, x := range order {
			if g.bearings[x][i] = distance[x]; i == 0 || distance[x] < nearest[x] {
				nearest[x] = distance[x]
			}
		}
	}
}

// breadthFirst lists the component of start, and fills in each vertex's distance, plus
// one. The distances there must be zero.
func (g *Guide) breadthFirst(start int32, order, distance []int32) []int32 {
	g.volume, distance[start], order = 0, 1, append(order, start)
	for i := 0; i < len(order); i++ {
		arcs := g.search.g.Inner(order[i])
		g.volume += int64(len(arcs))
		for _, a := range arcs {
			if distance[a.Head] == 0 {
				distance[a.Head], order = distance[order[i]]+1, append(order, a.Head)
			}
		}
	}
	g.search.meter.Arcs += g.volume
	return order
}
