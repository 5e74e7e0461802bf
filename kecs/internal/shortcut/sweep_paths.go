package shortcut

import (
	"slices"

	"kecs/kecs/internal/flow"
	"kecs/kecs/internal/graph"
)

// paths holds the sweep's flow, which is kept while the sink grows. Once a vertex is
// absorbed, its paths start and end in the sink, so they change the capacity of no cut
// around the sink. They do help the next vertex, whose search can follow them backwards.
// So on a ring only the first search has to go all the way round.
type paths struct {
	load    *flow.Load
	carried []bool  // by edge: some proof used it
	used    []int32 // those edges, as far as its capacity goes: see forgetFlow

	visits []visit // by vertex
	stamp  int32   // marks the last search
	calls  int32   // of connect
	queue  []int32
	behind []int32 // the queue of the search from the sink
	path   []int32
}

// manyArcs is the degree above which a vertex uses visit.closed and visit.back, to save
// scanning its arcs.
const manyArcs = 24

// A search looks back from the sink once it has scanned firstLook arcs more than the sink
// has, and again each time that it has grown lookGrowth times. A chain of cliques needs that.
const firstLook, lookGrowth = 24, 8

// The edges that proofs used are listed up to this fraction of all: see forgetFlow.
const usedShare = 16

// A search that has visited longSearch vertices may well visit all. Its lists then get
// their full size at once, since growing by steps would allocate five times as much.
const longSearch = 1 << 14

type visit struct {
	stamp, via int32
	closed     int32 // the last call of connect in which all its arcs into the sink were full
	// The arc back to the last absorbed vertex that sent flow straight here. It is likely
	// to have room, which saves a vertex of high degree from scanning for such an arc.
	back int32
}

// connect looks for a flow of k from v into the sink. If there is none, it returns
// one side of a small cut: v's, or else the sink's. It gives up when the budget ends.
func (s *sweep[T]) connect(v int32) (side []int32, isSinks bool) {
	if s.load == nil {
		s.load, s.carried, s.visits = flow.NewLoad(s.g), make([]bool, s.g.Slots()), make([]visit, s.g.N())
		s.used = make([]int32, 0, s.g.Slots()/usedShare+1)
	}
	s.calls++
	missing := s.shortPaths(v)
	for scale := flow.NewScale(s.g.Weighted(), missing); missing > 0 && s.budget > 0; {
		if side, isSinks = s.findPath(v, scale.Least); side != nil && scale.Lower() && !s.isLight(side) {
			continue
		} else if side != nil {
			s.load.Undo()
			return side, isSinks
		}
		missing -= s.load.Augment(s.path, missing)
		scale.Sent(missing)
	}
	for _, a := range s.load.Pushed() {
		if !s.carried[a>>1] && len(s.used) < cap(s.used) {
			s.used = append(s.used, a>>1)
		}
		s.carried[a>>1] = true
	}
	s.load.Keep()
	if arcs := s.g.Inner(v); len(arcs) > manyArcs {
		for _, a := range arcs {
			if s.load.Full[a.ID] {
				s.visits[a.Head].back = a.ID ^ 1
			}
		}
	}
	return nil, false
}

// isLight reports whether the boundary of the side that the last search explored weighs less
// than k. If so, there is no need to fill each of its thin edges with flow.
func (s *sweep[T]) isLight(side []int32) bool {
	left := int64(s.k)
	for i := 0; i < len(side) && left > 0; i++ {
		s.spend(int(s.g.Degree(side[i])))
		for _, a := range s.g.Inner(side[i]) {
			if !s.explored(a.Head) {
				left -= int64(s.g.Weight(a.Edge()))
			}
		}
	}
	return left > 0
}

// forgetFlow clears the flow, ready for the next sink. If s.used is full, so many edges
// were used that it can afford to clear them all.
func (s *sweep[T]) forgetFlow() {
	if len(s.used) > 0 && len(s.used) == cap(s.used) {
		s.load.Clear()
		clear(s.carried)
	}
	for _, e := range s.used {
		s.load.Forget(e)
		s.carried[e] = false
	}
	s.used = s.used[:0]
}

// shortPaths sends flow from v into the sink along paths of one and two edges, and
// returns how much more is needed. Paths of one edge are only counted, since they will
// lie inside the sink.
func (s *sweep[T]) shortPaths(v int32) (missing int64) {
	arcs, full := s.g.Inner(v), s.load.Full
	s.spend(len(arcs))
	missing = int64(s.k)
	for _, a := range arcs {
		if s.has(a.Head) {
			missing -= s.load.Room(a.ID)
		}
	}
	for _, a := range arcs {
		for x := a.Head; missing > 0 && s.into[x] > 0 && !s.has(x) && !full[a.ID]; {
			entry := s.entry(x)
			if entry < 0 {
				break
			}
			s.path = append(s.path[:0], a.ID, entry)
			missing -= s.load.Augment(s.path, missing)
		}
	}
	return missing
}

// entry returns an arc with room from x into the sink, or -1.
func (s *sweep[T]) entry(x int32) int32 {
	arcs, full, into, k := s.g.Inner(x), s.load.Full, s.into, s.k
	if len(arcs) > manyArcs {
		back := s.visits[x].back
		if s.visits[x].closed == s.calls {
			return -1
		}
		if !full[back] && s.carried[back>>1] && s.g.Tail(back) == x && s.has(s.g.Tail(back^1)) && s.g.IsInner(back>>1) {
			s.spend(1)
			return back
		}
	}
	for i, a := range arcs {
		if into[a.Head] >= k && !full[a.ID] {
			s.spend(i + 1)
			return a.ID
		}
	}
	s.spend(len(arcs))
	s.visits[x].closed = s.calls
	return -1
}

// findPath searches breadth first from v for one more path into the sink, and leaves
// it in s.path. If there is none, it returns a side as connect does. It passes over
// arcs with less room than least.
func (s *sweep[T]) findPath(v int32, least int64) (side []int32, isSinks bool) {
	s.stamp += 2
	into, full, visits, stamp := s.into, s.load.Full, s.visits, s.stamp
	visits[v].stamp, visits[v].via = stamp, -1
	s.queue = append(s.queue[:0], v)
	// A search that outgrows the sink may be exploring the larger side of a small cut.
	scanned, lookBack := int64(0), s.volume+firstLook
	for i := 0; i < len(s.queue); i++ {
		if i == longSearch {
			s.queue, s.path = s.withRoom(s.queue), s.withRoom(s.path)
		}
		arcs := s.g.Inner(s.queue[i])
		s.spend(len(arcs))
		for _, a := range arcs {
			y := a.Head
			weight := into[y]
			if weight >= s.k || visits[y].stamp == stamp || full[a.ID] || least > 1 && s.load.Room(a.ID) < least {
				continue
			}
			visits[y].stamp, visits[y].via = stamp, a.ID
			if weight > 0 && s.finishPath(a) {
				return nil, false
			}
			s.queue = append(s.queue, y)
		}
		if scanned += int64(len(arcs)); scanned > lookBack {
			if s.searchBack(scanned, least) {
				return s.behind, true
			}
			lookBack *= lookGrowth
		}
	}
	return s.queue, false
}

// withRoom returns the list with a capacity for every vertex.
func (s *sweep[T]) withRoom(list []int32) []int32 {
	return slices.Grow(list, max(0, s.g.N()-len(list)))
}

// finishPath reports whether the search can enter the sink after arc a, and if so notes its path.
func (s *sweep[T]) finishPath(a graph.Arc) bool {
	entry := s.entry(a.Head)
	if entry < 0 {
		return false
	}
	s.path = append(s.path[:0], entry)
	for arc := a.ID; arc >= 0; arc = s.visits[s.g.Tail(arc)].via {
		s.path = append(s.path, arc)
	}
	return true
}

// searchBack looks for all the vertices that could send more into the sink. It reports
// whether it has found them within about limit arcs, and none that findPath has reached.
func (s *sweep[T]) searchBack(limit, least int64) bool {
	stamp := s.stamp + 1
	s.behind = append(s.behind[:0], s.members...)
	for _, x := range s.behind {
		s.visits[x].stamp = stamp
	}
	isDry := true
	for i := 0; i < len(s.behind) && isDry; i++ {
		if i == longSearch {
			s.behind = s.withRoom(s.behind)
		}
		arcs := s.g.Inner(s.behind[i])
		s.spend(len(arcs))
		limit -= int64(len(arcs))
		isDry = limit > 0
		for _, a := range arcs {
			switch z := &s.visits[a.Head]; {
			case z.stamp == stamp || s.load.Full[a.ID^1] || least > 1 && s.load.Room(a.ID^1) < least:
			case z.stamp != s.stamp:
				z.stamp, s.behind = stamp, append(s.behind, a.Head)
			case z.via >= 0 || !s.has(s.behind[i]): // the source's own edges into the sink count as full
				isDry = false
			}
		}
	}
	if isDry {
		s.stamp = stamp
		return true
	}
	for _, x := range s.behind {
		s.visits[x].stamp = 0
	}
	return false
}

// explored reports whether the last search reached v.
func (p *paths) explored(v int32) bool { return p.visits[v].stamp == p.stamp }
