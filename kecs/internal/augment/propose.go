package augment

import (
	"math"
	"slices"

	"kecs/kecs/internal/graph"
)

// A taste says which pairs of vertices may be proposed. It starts strict, and is lowered
// to the next value only when no allowed pair works.
type taste int

const (
	simple  taste = iota // one edge between two vertices that have none
	bundled              // any number of edges between two vertices that have none
	anyPair
)

// manyStubs is the most that a node of a weighted graph may have and still get separate
// edges. A site that lacks 400 MW is better served by one new line than by 400.
const manyStubs = 8

// A link costs a few hundred bytes, whatever its amount. At a large k there is one for each
// new edge only up to these numbers.
const freeLinks, linksPerVertex, mostLinks = 1 << 20, 16, 1 << 22

// firstTaste returns simple, unless too few vertices have stubs to avoid parallel edges,
// a link for each new edge would take too much memory, or a node of a weighted graph has
// more than manyStubs.
func (s *splicer) firstTaste(vertices int64) taste {
	if s.total/2 > min(vertices*vertices, max(freeLinks, linksPerVertex*vertices), mostLinks) || s.g.Weighted() && slices.Max(s.stubs) > min(manyStubs, 2*vertices) {
		return bundled
	}
	return simple
}

func (s *splicer) suits(u, v int32) bool {
	key := pairKey(u, v)
	return s.taste == anyPair || !s.existing[key] && !s.proposed[key]
}

// pair joins two vertices by as many edges as the taste allows.
func (s *splicer) pair(u, v int32) {
	amount := int64(1)
	if s.taste != simple {
		amount = min(s.stubs[s.node[u]], s.stubs[s.node[v]])
	}
	s.join(u, v, amount)
}

// resetGroups leaves only the groups that are certain: the sets of the proof.
func (s *splicer) resetGroups() {
	for _, x := range s.holders {
		if s.group[x] = s.tight[x]; s.tight[x] == graph.Absent {
			s.group[x] = x
		}
	}
}

// propose joins stubs of different groups on trial. Idle is the number of rounds in a row
// that have kept no link.
func (s *splicer) propose(idle int) {
	if idle >= forgetAfter {
		s.resetGroups()
	} else if s.tree != nil {
		s.proposeNearest()
	}
	if len(s.links) == s.onTrial {
		s.proposeRandom(idle >= singleAfter)
	}
}

// lookBack is how many waiting stubs each stub is tried with.
const lookBack = 16

func (s *splicer) proposeRandom(single bool) {
	var order, waiting []int32
	for _, x := range s.holders {
		turns := s.stubs[x]
		if s.taste != simple {
			turns = min(turns, 1)
		}
		for range turns {
			order = append(order, x)
		}
	}
	s.shuffle(order)
	for _, x := range order {
		served := false
		for i, tries := len(waiting)-1, 0; i >= 0 && tries < lookBack && !served; i-- {
			y := waiting[i]
			if s.group[x] == s.group[y] || !s.pairMembers(x, y) {
				tries++
				continue
			}
			if single {
				return
			}
			if served = s.taste == simple || s.stubs[x] == 0; s.taste == simple || s.stubs[y] == 0 {
				waiting = slices.Delete(waiting, i, i+1)
			}
		}
		if !served {
			waiting = append(waiting, x)
		}
	}
}

// pairMembers tries a few pairs of vertices from two nodes.
func (s *splicer) pairMembers(x, y int32) bool {
	const few = 4
	for range min(len(s.members[x]), few) * min(len(s.members[y]), few) {
		if u, v := s.anyMember(x), s.anyMember(y); s.suits(u, v) {
			s.pair(u, v)
			return true
		}
	}
	return false
}

func (s *splicer) anyMember(x int32) int32 { return s.members[x][s.random.IntN(len(s.members[x]))] }

// proposeNearest joins the nearest pair that suits, for as long as there is one.
func (s *splicer) proposeNearest() {
	open := func(v int32) bool { return s.stubs[s.node[v]] > 0 }
	s.tree.regroup(func(v int32) int32 {
		if !open(v) {
			return none
		}
		return s.group[s.node[v]]
	})
	// A pair that does not suit now will not later, so a vertex never looks nearer than its last
	// offer. Otherwise its k-th look would pass all of its k partners again.
	var queue graph.Heap
	offers := make([]offer, len(s.tree.vertices)) // by place in the tree
	look := func(v int32) {
		if place := s.tree.index[v]; open(v) {
			var ok bool
			if offers[place], ok = s.tree.nearest(v, offers[place].distance, math.Inf(1), s.suits); ok {
				queue.Push(place, math.Float64bits(offers[place].distance))
			}
		}
	}
	for _, v := range s.tree.vertices {
		look(v)
	}
	for len(queue) > 0 {
		o := offers[queue.Pop()]
		if open(o.from) && open(o.to) && s.suits(o.from, o.to) {
			s.pair(o.from, o.to)
			for _, end := range [2]int32{o.from, o.to} {
				if !open(end) {
					for _, v := range s.members[s.node[end]] {
						s.tree.remove(v)
					}
				}
			}
		}
		look(o.from)
	}
}
