package repair

import (
	"slices"

	"kecs/kecs/internal/graph"
)

// This file finds the rows of single cuts and cut vertices.

// A flaw is a tree of failures that the network does not survive, even with some links built.
type flaw struct {
	*tree
	paths  []int32 // by link: the two ends of its path in the tree
	hasRow func(cut int32) bool
	rowFor func(cut int32, crossing []int32) row // the entries are scratch
}

// spans reports whether a link crosses some cut of the flaw.
func (f flaw) spans(link int32) bool { return f.paths[2*link] != f.paths[2*link+1] }

// flawsWith returns what is wrong if these links are built. They are a repair if there is
// nothing: then each link that is left out joins two vertices that no failure parts.
func (s *search) flawsWith(built []bool) []flaw {
	links := those(s.links, built)
	flaws := []flaw{s.weakCuts(links, built)}
	if s.net.vertices {
		flaws = append(flaws, s.cutVertices(links))
	}
	s.meter.Arcs += int64(2 * len(s.links))
	s.report()
	return slices.DeleteFunc(flaws, func(f flaw) bool {
		for e := range built {
			if !built[e] && f.spans(int32(e)) {
				return false
			}
		}
		return true
	})
}

// flaws returns what is wrong with the pool's choice.
func (s *search) flaws() []flaw { return s.flawsWith(s.taken) }

// weakCuts is the flaw of the cuts that are lighter than k with these links. Each needs what
// the network alone lacks there.
func (s *search) weakCuts(links []link, built []bool) flaw {
	t, built := s.net.weakCuts(links), slices.Clone(built)
	return flaw{t.tree, t.paths(s.net, s.links), func(int32) bool { return true }, func(cut int32, crossing []int32) row {
		need := s.net.k - t.weight[cut]
		s.scratch = s.scratch[:0]
		for _, e := range crossing {
			if s.scratch = append(s.scratch, entry{e, s.links[e].weight}); built[e] {
				need += int64(s.links[e].weight)
			}
		}
		return row{entries: s.scratch, need: need}
	}}
}

// cutVertices is the flaw of the pieces that one vertex parts from the rest, with these links.
// Each needs a link that leads out of it, and not to that vertex.
func (s *search) cutVertices(links []link) flaw {
	t := s.net.blocks(links)
	hasRow := func(cut int32) bool { return s.net.fails(t, cut) || s.net.fails(t, t.parent[cut]) }
	return flaw{t.tree, s.net.bypasses(t, s.links), hasRow, func(_ int32, crossing []int32) row {
		s.scratch = s.scratch[:0]
		for _, e := range crossing {
			s.scratch = append(s.scratch, entry{e, 1})
		}
		return row{entries: s.scratch, need: 1}
	}}
}

// shares gives the part of each link that is taken, by the pool's choice or by the relaxation.
type shares func(link int32) float64

func (s *search) takenShare(link int32) float64 {
	if s.taken[link] {
		return 1
	}
	return 0
}

func (s *search) relaxedShare(link int32) float64 { return s.columns[link].share }

// learnFromChoice adds rows that the pool's choice, which has these flaws, does not meet.
func (s *search) learnFromChoice(flaws []flaw) {
	s.learn(flaws, s.takenShare)
	s.learnFromJunctions(s.taken, s.charge, s.takenShare)
}

const (
	// Shares are rounded at a random height between these two, so that rounds find different cuts.
	lowestRounding, highestRounding = 0.05, 0.7
	byCostEvery                     = 4 // see learnFromShares
	// Fractional shares are never quite settled. They may breach a row by this share of its need, and a
	// ring's long row by no more than that amount.
	breachShare, mostWideBreach = 0.01, 0.1
)

// between returns a random number. The conversion forbids fused arithmetic, so that every machine rounds alike.
func (s *search) between(low, high float64) float64 {
	return low + float64((high-low)*s.random.Float64())
}

// learnFromShares adds rows that the relaxation's shares do not meet. It looks for weak cuts
// after rounding the shares, at a different height each time. Cuts of the exact shares would
// give no better bounds, and on a graph of half links they take many times as long.
func (s *search) learnFromShares(round int) {
	s.learnFromOddCycles()
	s.learnFromWeights()

	// A hub's links are ranked by falling pull, which puts large shares first and then low reduced
	// costs. Some rounds rank them by cost, which is best where only that hub matters.
	rank, built := func(e int32) float64 { return s.cost[e] }, 1.0
	if round%byCostEvery > 0 {
		rank = func(e int32) float64 { return max(0, 4-s.columns[e].pull) }
	}
	if round%2 == 1 {
		built = nearlyWhole
	}
	s.learnFromJunctions(s.sharesAbove(built), rank, s.relaxedShare)
	s.learn(s.flawsWith(s.sharesAbove(s.between(lowestRounding, highestRounding))), s.relaxedShare)
}

func (s *search) sharesAbove(least float64) []bool {
	above := make([]bool, len(s.links))
	for e, c := range s.columns {
		above[e] = c.share > least
	}
	return above
}

// learn adds those rows of the flaws that these shares do not meet, as far as there is room.
func (s *search) learn(flaws []flaw, share shares) {
	for _, f := range flaws {
		all, count := f.countCrossings(f.paths), make([]int32, f.size())
		cuts := slices.DeleteFunc(graph.Range(f.size()), func(cut int32) bool { return all[cut] == 0 || !f.hasRow(cut) })
		for _, cut := range s.shortest(cuts, func(cut int32) int { return int(all[cut]) }) {
			count[cut] = all[cut]
		}
		s.meter.Arcs += int64(2*len(f.paths) + 4*f.size())
		for cut, crossing := range f.listCrossings(f.paths, count) {
			if len(crossing) > 0 {
				s.offer(f.rowFor(int32(cut), crossing), share)
			}
		}
	}
}

// shortest returns as many of these lists as there is room for, and at least one. It prefers
// short ones, since a row with few links is the harder to meet. Chance spreads the choice
// among those of about one length.
func (s *search) shortest(lists []int32, length func(list int32) int) []int32 {
	room, total := s.rowRoom(), 0
	for _, list := range lists {
		total += length(list)
	}
	if total <= room {
		return lists
	}
	byKey(lists, func(list int32) float64 { return float64(length(list)) * s.between(0.5, 1.5) })
	kept := 0
	for ; kept < len(lists) && room > 0; kept++ {
		room -= length(lists[kept])
	}
	return lists[:kept]
}

// offer adds a row if these shares do not meet it. No row needs more than all its links bring.
func (s *search) offer(r row, share shares) {
	total := int64(0)
	for _, e := range r.entries {
		total += int64(e.weight)
	}
	s.meter.Arcs += int64(4 * len(r.entries))
	if r.need = min(r.need, total); r.need <= 0 {
		return
	}
	r.tighten()
	short, fractions := r.need, 0.0
	for _, e := range r.entries {
		if x := share(e.at); x == 1 {
			short -= int64(e.weight)
		} else {
			fractions += float64(x * float64(e.weight))
		}
	}
	noise := breachShare * float64(r.need)
	if r.wide {
		noise = min(noise, mostWideBreach)
	}
	if short > 0 && (fractions == 0 || float64(short)-fractions > noise) {
		s.add(r)
	}
}
