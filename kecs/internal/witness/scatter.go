package witness

import (
	"math"

	"kecs/kecs/internal/work"
)

// A repair takes the shortest way round the lost edge. Where many long routes run side by
// side, that route may be the next to be deleted, again and again, and each time costs a
// long search. So a witness that keeps needing costly repairs gets a scattered repair,
// along a route picked at random. A fixed order of deletions is unlikely to keep hitting
// those.

// A repair is costly if its search scanned more than costly arcs, and found a path of
// more than long arcs.
const costly, long = 2048, 12

type scatterer struct {
	// By owner; few have one. Costly repairs earn the credit, and scattered ones spend it.
	accounts map[int32]work.Account
	searches uint64
	buckets  [][]int32 // arcs to follow, by the log of their random length
}

func (s *scatterer) isDue(w int32) bool {
	a, known := s.accounts[w]
	return known && !a.Saving()
}

// deposit credits w with a costly repair.
func (s *scatterer) deposit(w int32, arcs int64) {
	if s.accounts == nil {
		s.accounts = map[int32]work.Account{}
	}
	a := s.accounts[w]
	s.accounts[w] = work.Account{Credit: a.Credit + arcs, Target: max(a.Target, 2*arcs)}
}

// scatter does the job of search, but picks its route at random, and stops undecided when
// w's credit runs out. It gives each edge a fresh random length, and always follows the
// shortest edge in reach, as Prim's algorithm does.
//
// The lengths are 1/U for uniform U, so a route of s edges has a longest edge of about
// s/U. Routes therefore win about in proportion to 1/s, as they would share an electric
// current.
func (o *oracle[T]) scatter(w, x int32) (last int32, decided bool) {
	const perOctave, octaves = 8, 33
	if o.buckets == nil {
		o.buckets = make([][]int32, perOctave*octaves)
	}
	o.searches++
	o.begin(x, none)
	a, lowest, start := o.accounts[w], len(o.buckets), o.meter.Arcs
	defer func() {
		for i := range o.buckets {
			o.buckets[i] = o.buckets[i][:0]
		}
		if a.Pay(o.meter.Arcs - start); !decided {
			a.Target *= 2
		}
		o.accounts[w] = a
	}()

	for y := x; o.meter.Arcs-start < a.Credit; {
		o.meter.Arcs += int64(o.g.Degree(y))
		for _, arc := range o.g.Inner(y) {
			if o.nodes[arc.Head].stamp == o.stamp || y == w && o.outranks(arc.Head, w) || o.isFull(w, arc.ID) {
				continue
			}
			length := float32(1<<32) / float32(hash(o.searches<<32|uint64(arc.Edge()))+1)
			bucket := int(math.Float32bits(length)>>20) - 127*perOctave // the exponent and three more bits
			o.buckets[bucket], lowest = append(o.buckets[bucket], arc.ID), min(lowest, bucket)
		}
		for o.nodes[y].stamp == o.stamp {
			for lowest < len(o.buckets) && len(o.buckets[lowest]) == 0 {
				lowest++
			}
			if lowest == len(o.buckets) {
				return none, true
			}
			bucket := o.buckets[lowest]
			last, o.buckets[lowest] = bucket[len(bucket)-1], bucket[:len(bucket)-1]
			y = o.g.Tail(last ^ 1)
		}
		if o.outranks(y, w) || o.nodes[y].balance < 0 {
			return last, true
		}
		o.nodes[y].stamp, o.nodes[y].via = o.stamp, last
		o.ahead = append(o.ahead, cursor{y, o.g.Spans[y].Start})
	}
	return none, false
}
