package sparsifier

import "slices"

const (
	// fewTerminals is the most terminals in a component whose small cuts are listed one by one.
	fewTerminals = 8
	// shortSearch is how many arcs, per unit of k, may go into proving one edge's ends inseparable.
	shortSearch = 32
)

// reduce applies the shrinker's rules that need flows, to each connected component.
func (s *shrinker) reduce() {
	s.work += 2 * s.g.volume()
	s.kept = filled(s.kept, s.g.edges(), 0)
	s.listed.Reset(int(s.g.nodes()))
	for v := range s.g.nodes() {
		if s.listed.Has(v) {
			continue
		}
		s.component = s.g.reach(s.component, v, &s.listed, nil)
		s.terminals = slices.DeleteFunc(append(s.terminals[:0], s.component...), func(v int32) bool { return s.flags[v]&isTerminal == 0 })
		if len(s.terminals) <= fewTerminals && s.keepSmallCuts() {
			s.mergeAlong(func(arc int32) bool { return s.kept[arc>>1] == 0 })
		} else if 2*len(s.terminals) < len(s.component) {
			s.mergeAlong(s.inseparable)
		}
	}
}

// mergeAlong merges the ends of each of the component's edges that passes the test.
func (s *shrinker) mergeAlong(test func(arc int32) bool) {
	g := s.g
	for _, v := range s.component {
		for arc := g.first[v]; arc != none; arc = g.next[arc] {
			if u := g.to[arc]; v < u && s.sets.Find(u) != s.sets.Find(v) && test(arc) {
				s.merge(u, v)
			}
		}
	}
}

// inseparable reports whether a short search proves the ends of arc k-edge-connected.
// No small cut passes between two such nodes.
func (s *shrinker) inseparable(arc int32) bool {
	if s.allowance <= 0 {
		return false
	}
	s.flow.begin(s.g, s.k, s.g.to[arc^1], s.g.to[arc])
	return s.runFlow(shortSearch*int64(s.k)) == connected
}

func (s *shrinker) runFlow(budget int64) verdict {
	answer, work := s.flow.run(min(budget, s.allowance))
	s.spend(work)
	return answer
}

func (s *shrinker) spend(work int64) {
	s.work += work
	s.allowance -= work
}

// keepSmallCuts looks at each way to split the component's terminals in two. If fewer
// than k edges can part the halves, it marks one least such cut as kept. The other edges
// can then be contracted. It reports whether it finished within the allowance.
func (s *shrinker) keepSmallCuts() bool {
	if len(s.terminals) < 2 {
		return true
	}
	s.flow.reset(s.g, s.k)
	s.flow.addRoot(source, s.terminals[0])
	return s.branch(1, 0)
}

// branch keeps a cut for each small split that puts the terminals before from where the
// flow's roots have them. It skips the split whose cut the current flow has found; bit i
// of split gives terminal i's side in that one.
//
// Any other split first differs from it at some terminal i. So for each i, branch puts
// that terminal on the other side and goes on with the flow. If the flow reaches k, no
// such split is small. Otherwise it has found a cut to keep, and branches from there. The
// depth is at most fewTerminals.
func (s *shrinker) branch(from int, split int32) bool {
	f := &s.flow
	value, logged := f.value, len(f.log)
	for i := from; i < len(s.terminals); i++ {
		end := split >> i & 1
		f.addRoot(end^1, s.terminals[i])
		f.search()
		answer := s.runFlow(s.allowance)
		if answer == undecided || answer == separated && !s.branch(i+1, s.keepCut()) {
			return false
		}
		f.undo(value, logged)
		f.dropRoot(end ^ 1)
		f.addRoot(end, s.terminals[i])
	}
	for i := from; i < len(s.terminals); i++ {
		f.dropRoot(split >> i & 1)
	}
	return true
}

// keepCut marks the edges of the cut that the flow has found, and returns its split of the terminals.
func (s *shrinker) keepCut() (split int32) {
	f, g := &s.flow, s.g
	for _, v := range f.drySide() {
		for arc := g.first[v]; arc != none; arc = g.next[arc] {
			s.spend(1)
			if f.sideOf(g.to[arc]) != f.sideOf(v) {
				s.kept[arc>>1] = 1
			}
		}
	}
	for i, v := range s.terminals {
		split |= f.sideOf(v) << i
	}
	return split
}
