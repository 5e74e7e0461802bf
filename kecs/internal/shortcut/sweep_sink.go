package shortcut

import (
	"slices"

	"kecs/kecs/internal/graph"
)

const (
	levels    = 8  // the number of buckets in the frontier
	batchSize = 32 // how many members' arcs are fetched at once
)

// sink is the set that the sweep grows, and the vertices next to it.
type sink[T graph.Amount] struct {
	k       T
	into    []T     // by vertex: the weight of its edges into the sink; k or more if it is in a sink
	members []int32 // in order of absorption, with room for every vertex
	scanned int     // how many of members have been counted in into
	volume  int64   // their arcs

	// The neighbours, by about how many edges they are short of k. Entries may be stale.
	frontier [levels][]int32
	touched  []int32 // by the last scan, and worth a place in the frontier
	fetched  int32   // see fetch
	shift    int     // turns a weight into a number of edges
}

// has reports whether v is in this sink or in an earlier one.
func (s *sink[T]) has(v int32) bool { return s.into[v] >= s.k }

func (s *sink[T]) absorb(v int32) {
	s.into[v] = s.k
	s.members = append(s.members, v)
}

// empty takes every member out again.
func (s *sink[T]) empty(g *graph.Graph) {
	for _, v := range s.members {
		s.into[v] = 0
		for _, a := range g.Inner(v) {
			s.into[a.Head] = 0
		}
	}
}

// cascade absorbs every vertex whose edges into the sink come to weigh k, and returns
// the number of arcs that it has scanned.
func (s *sink[T]) cascade(g *graph.Graph) int64 {
	before := s.volume
	for s.scanned < len(s.members) {
		s.scanSome(g)
	}
	return s.volume - before
}

// scanSome takes some members that are not yet scanned, and adds their edges to their
// neighbours' entries in into. It absorbs the neighbours that reach k, and puts the
// others in the frontier.
func (s *sink[T]) scanSome(g *graph.Graph) {
	into, k := s.into, s.k
	s.touched = s.touched[:0]
	for stop := s.volume + graph.Stride; s.scanned < len(s.members) && s.volume < stop; {
		batch := s.members[s.scanned:min(len(s.members), s.scanned+batchSize)]
		volume := s.fetch(g, batch)
		s.scanned, s.volume = s.scanned+len(batch), s.volume+int64(volume)
		s.touched = slices.Grow(s.touched, volume)
		s.scan(g, batch)
	}
	for _, v := range s.touched {
		if into[v] < k {
			stack := &s.frontier[min((k-1-into[v])>>(s.shift&63), levels-1)]
			if len(*stack) == cap(*stack) {
				*stack = s.tidy(*stack)
			}
			*stack = append(*stack, v)
		}
	}
}

// scan is the inner loop of scanSome. It appends by hand, since under WebAssembly a call
// anywhere in a loop slows all of it. So s.touched must have room.
//
//go:noinline
func (s *sink[T]) scan(g *graph.Graph, batch []int32) {
	weights, into, k := g.Weights(), s.into, s.k
	far := k - 1 - levels<<(s.shift&63) // from here down, a vertex is listed only at its first edge
	members, absorbed := s.members[:cap(s.members)], len(s.members)
	touched, listed := s.touched[:cap(s.touched)], len(s.touched)
	for _, v := range batch {
		for _, a := range g.Inner(v) {
			before := into[a.Head]
			if before >= k {
				continue
			}
			now := before + 1
			if weights != nil {
				now = before + T(weights[a.Edge()])
			}
			if into[a.Head] = now; now >= k {
				members[absorbed], absorbed = a.Head, absorbed+1
			} else if now > far || before == 0 {
				touched[listed], listed = a.Head, listed+1
			}
		}
	}
	s.members, s.touched = s.members[:absorbed], s.touched[:listed]
}

// tidy drops the absorbed vertices from a full stack of the frontier, and makes room for
// as many entries again as are left.
func (s *sink[T]) tidy(stack []int32) []int32 {
	kept := stack[:0]
	for _, v := range stack {
		if s.into[v] < s.k {
			kept = append(kept, v)
		}
	}
	return slices.Grow(kept, max(len(kept), 64))
}

// fetch prefetches, and returns the number of arcs. It reads both ends of each vertex's list,
// so that the processor loads the lists in parallel and not one by one as they are scanned.
// Their sum is kept only to stop the compiler from dropping the reads.
func (s *sink[T]) fetch(g *graph.Graph, vertices []int32) (volume int) {
	sum := int32(0)
	for _, v := range vertices {
		if arcs := g.Inner(v); len(arcs) > 0 {
			sum, volume = sum+arcs[0].Head+arcs[len(arcs)-1].Head, volume+len(arcs)
		}
	}
	s.fetched = sum
	return volume
}

// nearest takes from the frontier a vertex with about the most weight into the sink, and
// among those the latest to gain some. It returns -1 if there is none.
func (s *sink[T]) nearest() int32 {
	for level := range s.frontier {
		stack := s.frontier[level]
		for i := len(stack) - 1; i >= 0; i-- {
			if v := stack[i]; s.into[v] > 0 && !s.has(v) {
				s.frontier[level] = stack[:i]
				return v
			}
		}
		s.frontier[level] = stack[:0]
	}
	return -1
}
