package sparsifier

import "kecs/kecs/internal/graph"

// A shrinker makes a network smaller and keeps every cut of fewer than k edges among its terminals.
// All it ever does is merge nodes, which makes no cut cheaper; each rule says why some least cut
// survives. So it may stop at any point, and does when its allowance runs out.
type shrinker struct {
	g          *network
	pins       []int32 // the terminals' nodes, with repeats
	k          int32
	work       int64
	allowance  int64 // what flows may still spend
	contractor contractor

	sets   graph.Sets // the merges that the next contraction makes
	flags  []int32    // per node
	merges int32

	label, tally, talliedBy []int32 // per node, scratch

	flow      flow
	listed    graph.Marks
	component []int32
	terminals []int32 // of the component
	kept      []int32 // per edge: 1 if it is in a cut that must survive
}

// Flags of a node.
const (
	isTerminal = 1 << iota
	isMerged
)

const (
	// flowWork is the allowance for flows, per unit of the network's volume.
	flowWork = 32
	// shrinkWork bounds all the work of shrink in the same unit: flows, then three simplifications
	// of at most 8 passes' worth each, and two reductions of 4.
	shrinkWork = flowWork + 3*8 + 2*4
)

// shrink returns the smaller network, which is valid until the next call, and the work.
// It moves the pins to their nodes in that network.
func (s *shrinker) shrink(g *network, pins []int32, k int32) (*network, int64) {
	s.pins, s.k, s.work, s.allowance = pins, k, 0, flowWork*g.volume()
	s.adopt(g)
	s.simplify()
	// One reduction can take a component below fewTerminals, so a second may do much more.
	for _, nodesPerTerminal := range [2]int32{1, 3} {
		if s.g.nodes() <= nodesPerTerminal*int32(len(pins)) {
			break
		}
		s.reduce()
		if !s.contract() {
			break
		}
		s.simplify()
	}
	return s.g, s.work
}

func (s *shrinker) adopt(g *network) {
	s.g, s.merges = g, 0
	s.sets, s.flags = filled(s.sets, g.nodes(), -1), filled(s.flags, g.nodes(), 0)
	for _, v := range s.pins {
		s.flags[v] = isTerminal
	}
}

func (s *shrinker) merge(u, v int32) {
	if u, v = s.sets.Find(u), s.sets.Find(v); u != v {
		s.sets.Union(u, v)
		s.flags[u] |= isMerged
		s.flags[v] |= isMerged
		s.merges++
	}
}

// contract carries out the merges, and reports whether there were any.
func (s *shrinker) contract() bool {
	if s.merges == 0 {
		return false
	}
	var count int32
	s.label, count = s.sets.Labels(s.label)
	for i, v := range s.pins {
		s.pins[i] = s.label[v]
	}
	s.work += s.g.volume()
	s.adopt(s.contractor.contract(s.g, s.label, count))
	return true
}

// muchSmaller reports whether a size has fallen by a quarter. Sizes that keep doing so add up to O(n + m).
func muchSmaller(now, before int64) bool { return 4*now <= 3*before }

// simplify applies the rules that need no flow, for as long as they make the network much smaller.
func (s *shrinker) simplify() {
	for {
		volume := s.g.volume()
		s.work += volume
		s.tally, s.talliedBy = extended(s.tally, s.g.nodes(), 0), filled(s.talliedBy, s.g.nodes(), none)
		for v := range s.g.nodes() {
			s.simplifyNode(v)
		}
		if !s.contract() || !muchSmaller(s.g.volume(), volume) {
			return
		}
	}
}

// simplifyNode merges v with the neighbour it is most strongly tied to, if no small cut can pass
// between them, or if v is no terminal and can move to that neighbour's side of any cut at no cost.
func (s *shrinker) simplifyNode(v int32) {
	g, own := s.g, s.sets.Find(v)
	var degree, most, best int32
	for arc := g.first[v]; arc != none; arc = g.next[arc] {
		u := s.sets.Find(g.to[arc])
		if u == own {
			continue
		}
		if s.talliedBy[u] != v {
			s.talliedBy[u], s.tally[u] = v, 0
		}
		degree += g.weight[arc>>1]
		if s.tally[u] += g.weight[arc>>1]; s.tally[u] > most {
			most, best = s.tally[u], u
		}
	}
	// A node with no edges and no terminal is as good anywhere, and goes to node 0.
	if most >= s.k || s.flags[v]&(isTerminal|isMerged) == 0 && 2*most >= degree {
		s.merge(v, best)
	}
}
