package repair

import (
	"slices"

	"kecs/kecs/internal/components"
	"kecs/kecs/internal/graph"
)

// force turns a choice with these flaws into a repair with nothing to spare. It is for when
// mending by rows goes round in circles, as on a ring or around a hub, which have far more weak
// cuts than the rows know. It takes plenty of links. From then on the choice only shrinks: the
// links that may be spare are dropped, and some are taken back, until none has to be.
func (s *search) force(flaws []flaw) {
	s.connect(flaws, graph.Range(len(s.links)))
	for {
		dropped := s.trim(s.doubtful())
		if flaws = s.flaws(); len(flaws) == 0 {
			return
		}
		s.learnFromChoice(flaws)
		s.connect(flaws, dropped)
	}
}

// doubtful returns the links of a repair, less those that two quick tests show to be needed:
// they cross a cut that weighs at most k, or are the only way between pieces around a hub.
func (s *search) doubtful() []int32 {
	chosen, needed := s.chosen(), make([]bool, len(s.links))
	isForced := s.net.forcedAmong(those(s.links, s.taken))
	for i, e := range chosen {
		needed[e] = isForced(i)
	}
	if s.net.vertices {
		t := s.net.blocks(nil)
		paths := s.net.bypasses(t, s.links)
		for e, taken := range s.taken {
			if !taken {
				paths[2*e], paths[2*e+1] = top, top
			}
		}
		s.junctions(t.tree, paths, func(x int32) bool { return s.net.fails(t, x) }, func(j junction) {
			class := components.Find(graph.List(j.pieces, slices.Clone(j.ends), nil), 2, s.meter)
			for i, e := range j.links {
				needed[e] = needed[e] || class[j.ends[2*i]] != class[j.ends[2*i+1]]
			}
		})
	}
	return slices.DeleteFunc(chosen, func(e int32) bool { return needed[e] })
}

// connect takes some of these links, until the choice has no flaws. They must be enough for
// that. It takes them in spanning forests of a flaw's tree, cheapest first. One forest crosses
// each cut that can be crossed, and their number doubles in case the cuts lack much.
func (s *search) connect(flaws []flaw, links []int32) {
	for forests := 1; len(flaws) > 0; forests, flaws = 2*forests, s.flaws() {
		for _, f := range flaws {
			useful := slices.DeleteFunc(slices.Clone(links), func(e int32) bool { return s.taken[e] || !f.spans(e) })
			byKey(useful, s.charge)
			for range forests {
				joined := graph.NewSets(f.size())
				s.meter.Arcs += int64(f.size() + 4*len(useful))
				useful = slices.DeleteFunc(useful, func(e int32) bool {
					if joined.Union(f.paths[2*e], f.paths[2*e+1]) {
						s.flip(e)
					}
					return s.taken[e]
				})
			}
		}
	}
}
