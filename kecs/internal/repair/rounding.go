package repair

import "kecs/kecs/internal/graph"

// This file derives rows from those of the pool, from the fact that links are built whole.

// These are the shares from which a link is treated as built, and as half built.
const nearlyWhole, nearlyHalf = 0.95, 0.3

// rest appends to s.scratch a row's entries other than those with a share above most, and
// returns what they need to bring if all those are built.
func (s *search) rest(r *row, most float64) (need int64) {
	need = r.need
	for _, e := range r.entries {
		if s.columns[e.at].share > most {
			need -= int64(e.weight)
		} else {
			s.scratch = append(s.scratch, e)
		}
	}
	s.meter.Arcs += int64(len(r.entries))
	return need
}

// learnFromWeights is for rows whose links differ in weight, where a small share of a heavy link
// can make up the last of the need. Once the others are built, it counts for no more than
// that (a knapsack cover). And a need of 2½ such links is a need of three (mixed-integer rounding).
func (s *search) learnFromWeights() {
	for _, i := range s.coreRows {
		if r := &s.rows[i]; r.price == 0 || r.need == 1 || r.wide {
			continue
		}
		s.scratch = s.scratch[:0]
		cover := row{need: s.rest(&s.rows[i], s.between(leastShare, 1+leastShare))}
		if cover.entries = s.scratch; cover.need <= 0 {
			continue
		}
		cover.tighten()
		// The unit is the weight of a link with a large share, by chance.
		unit, largest := int64(1), 0.0
		for _, e := range cover.entries {
			if luck := s.columns[e.at].share * s.random.Float64(); luck > largest && int64(e.weight) < cover.need {
				unit, largest = int64(e.weight), luck
			}
		}
		if last := cover.need % unit; last > 0 {
			for j, e := range cover.entries {
				cover.entries[j].weight = int32(int64(e.weight)/unit*last + min(int64(e.weight)%unit, last))
			}
			cover.need = (cover.need/unit + 1) * last
		}
		s.offer(cover, s.relaxedShare)
	}
}

// longestOddCycle keeps the rows short. A long cycle raises the bound by little for its size.
const longestOddCycle = 31

// learnFromOddCycles looks at the rows that are just met by halves of two links. If 2n + 1 of
// them form a cycle, their sum asks for n + ½ links, and so for n + 1.
func (s *search) learnFromOddCycles() {
	ends, rows := s.halfRows()
	// In this graph links are the vertices and rows the edges. In a breadth-first tree, an edge
	// between two vertices of one depth closes an odd cycle.
	g := graph.New(len(s.links), ends, nil)
	depth, via := make([]int32, g.N()), make([]int32, g.N()) // by link: from 1; the arc from its parent
	used := make([]bool, len(rows))
	var seen graph.Marks
	var queue, cycle []int32
	seen.Reset(g.N())
	for _, root := range ends {
		queue = g.Reach(queue[:0], root, &seen)
		for _, a := range queue {
			depth[a] = max(depth[a], 1)
			for _, arc := range g.Inner(a) {
				if depth[arc.Head] == 0 {
					depth[arc.Head], via[arc.Head] = depth[a]+1, arc.ID
				} else if depth[arc.Head] == depth[a] && !used[arc.Edge()] {
					used[arc.Edge()], cycle = true, append(cycle[:0], rows[arc.Edge()])
					for x, y := a, arc.Head; x != y && len(cycle) <= longestOddCycle; x, y = g.Tail(via[x]), g.Tail(via[y]) {
						cycle = append(cycle, rows[via[x]>>1], rows[via[y]>>1])
					}
					if len(cycle) <= longestOddCycle {
						s.offer(s.halfSum(cycle), s.relaxedShare)
					}
				}
			}
		}
	}
	s.meter.Arcs += int64(g.N() + 4*len(ends))
}

// halfRows returns the rows that need one more link than those that are nearly whole, and have
// about half each of two. It also returns those two links for each.
func (s *search) halfRows() (ends, rows []int32) {
	for _, i := range s.coreRows {
		r := &s.rows[i]
		need, met, halves := r.need, 0.0, len(ends)
		for _, e := range r.entries[:r.core] {
			if share := s.columns[e.at].share; share > nearlyWhole {
				need -= int64(e.weight)
			} else if met += share; share > nearlyHalf {
				ends = append(ends, e.at)
			}
		}
		if s.meter.Arcs += int64(r.core); need > 0 && met < 1+nearlyHalf && len(ends) == halves+2 {
			rows = append(rows, i)
		} else {
			ends = ends[:halves]
		}
	}
	return ends, rows
}

// halfSum adds up rows that each need at least one more link, halves them and rounds up.
func (s *search) halfSum(rows []int32) row {
	s.scratch = s.scratch[:0]
	for _, i := range rows {
		s.rest(&s.rows[i], nearlyWhole)
	}
	var entries []entry
	s.times = graph.Fit(s.times, len(s.links))
	for _, e := range s.scratch {
		if s.times[e.at]++; s.times[e.at] == 1 {
			entries = append(entries, e)
		}
	}
	for i, e := range entries {
		entries[i].weight, s.times[e.at] = (s.times[e.at]+1)/2, 0
	}
	return row{entries: entries, need: int64(len(rows)+1) / 2}
}
