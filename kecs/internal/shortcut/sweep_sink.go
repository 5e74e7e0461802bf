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
	members []int32 // in order of absorption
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
	spans, arcs, weights, into, k := g.Spans, g.Arcs, g.Weights(), s.into, s.k
	members, touched, volume := s.members, s.touched[:0], int32(0)
	far := k - 1 - levels<<(s.shift&63) // from here down, a vertex is listed only at its first edge
	for s.scanned < len(members) && volume < graph.Stride {
		batch := members[s.scanned:min(len(members), s.scanned+batchSize)]
		s.scanned += len(batch)
		s.fetched += fetch(g, batch)
		for _, v := range batch {
			span := spans[v]
			volume += span.Inner - span.Start
			for _, a := range arcs[span.Start:span.Inner] {
				before := into[a.Head]
				if before >= k {
					continue
				}
				now := before + 1
				if weights != nil {
					now = before + T(weights[a.Edge()])
				}
				if into[a.Head] = now; now >= k {
					members = append(members, a.Head)
				} else if now > far || before == 0 {
					touched = append(touched, a.Head)
				}
			}
		}
	}
	s.members, s.touched, s.volume = members, touched, s.volume+int64(volume)
	for _, v := range touched {
		if into[v] < k {
			stack := &s.frontier[min((k-1-into[v])>>(s.shift&63), levels-1)]
			if len(*stack) == cap(*stack) {
				*stack = s.tidy(*stack)
			}
			*stack = append(*stack, v)
		}
	}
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

// fetch prefetches. It reads both ends of each vertex's list of arcs, so that the
// processor loads the lists in parallel and not one by one as they are scanned. The
// result only stops the compiler from dropping the reads.
func fetch(g *graph.Graph, vertices []int32) (sum int32) {
	for _, v := range vertices {
		if arcs := g.Inner(v); len(arcs) > 0 {
			sum += arcs[0].Head + arcs[len(arcs)-1].Head
		}
	}
	return sum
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
