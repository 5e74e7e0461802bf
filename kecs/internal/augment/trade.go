package augment

import (
	"cmp"
	"math"
	"slices"

	"kecs/kecs/internal/graph"
)

// A cost says how badly a set of links meets the preferences.
type cost struct {
	parallels int64
	length    float64
}

func (c cost) less(d cost) bool {
	return c.parallels < d.parallels || c.parallels == d.parallels && c.length < d.length
}

// cost returns the cost of the links and, for each link, whether it has parallel edges
// that the first taste would have refused.
func (s *splicer) cost() (c cost, parallel []bool) {
	parallel = make([]bool, len(s.links))
	seen := map[uint64]bool{}
	for i, l := range s.links {
		c.length += float64(float64(l.amount) * s.at.apart(l.u, l.v))
		if l.amount == 0 || !s.compromised {
			continue
		}
		key, excess := pairKey(l.u, l.v), int64(0)
		switch {
		case s.existing[key] || s.wanted == simple && seen[key]:
			excess = l.amount
		case s.wanted == simple:
			excess, seen[key] = l.amount-1, true
		}
		c.parallels, parallel[i] = c.parallels+excess, excess > 0
	}
	return c, parallel
}

// A trade replaces the links a–b and c–d by a–c and b–d.
type trade struct{ old, new [2]link }

const (
	tradePasses  = 8
	leastSaving  = 0.01 // the share of the total length that a pass must save to be tried
	mostPartners = 256  // how many other links one end of a link may try to trade with
)

// improve trades the ends of links once all the stubs are joined, and returns the cost.
// The last stubs to be joined had little choice, so their links may be long or parallel.
// Once the work spent passes the deadline, only parallel links are traded.
// Afterwards only s.links is valid; the network may no longer match it.
func (s *splicer) improve(deadline int64) cost {
	best, parallel := s.cost()
	for pass := 0; pass < tradePasses && (best.parallels > 0 || s.tree != nil && s.spent() < deadline); pass++ {
		links := slices.Clone(s.links)
		s.taste = s.wanted
		trades, saving := s.findTrades(parallel, deadline)
		if len(trades) == 0 || best.parallels == 0 && saving < leastSaving*best.length {
			s.links = links
			break
		}
		s.tryTrades(trades)
		var now cost
		if now, parallel = s.cost(); best.less(now) {
			s.links = links
			break
		}
		best = now
	}
	return best
}

// tryTrades makes the trades on trial, and undoes those that leave a set short.
func (s *splicer) tryTrades(trades []trade) {
	first := len(s.links)
	s.round(func() {
		for _, t := range trades {
			s.rejoin(t.new)
		}
	})
	s.round(func() {
		for i, t := range trades {
			if at := first + 2*i; min(s.links[at].amount, s.links[at+1].amount) < t.new[0].amount {
				for n, l := range t.new {
					s.proposed[pairKey(l.u, l.v)] = s.links[at+n].amount < l.amount // it is not tried again if it failed
					s.resize(at+n, 0)
				}
				s.rejoin(t.old)
			}
		}
	})
	s.splice() // in case other trades have made the old links wrong too
}

func (s *splicer) rejoin(links [2]link) {
	for _, l := range links {
		s.join(l.u, l.v, l.amount)
	}
}

// A trader chooses trades that share no link.
type trader struct {
	*splicer
	ends   [][]int32 // by node: the ends of links there, as twice the link plus the side
	length []float64 // by link
	traded []bool    // by link
}

// findTrades returns trades and the length that they save, and reopens the links that they replace.
func (s *splicer) findTrades(parallel []bool, deadline int64) (trades []trade, saving float64) {
	var order []int
	nodeAt, length := slices.Repeat([]int32{graph.Absent}, 2*len(s.links)), make([]float64, len(s.links))
	for i, l := range s.links {
		if l.amount > 0 {
			nodeAt[2*i], nodeAt[2*i+1], length[i] = s.node[l.u], s.node[l.v], s.at.apart(l.u, l.v)
		}
		if parallel[i] || length[i] > 0 {
			order = append(order, i)
		}
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Or(cmp.Compare(length[j], length[i]), i-j) })
	if s.resetGroups(); s.tree != nil {
		s.tree.regroup(func(v int32) int32 { return s.group[s.node[v]] })
	}

	t := trader{s, graph.Groups(nodeAt, s.g.N()), length, make([]bool, len(s.links))}
	// The longest links have most to gain. Half of the work that is left is kept for later passes.
	deadline = (s.spent() + deadline) / 2
	for _, i := range order {
		for side := 0; side < 2 && !t.traded[i] && (parallel[i] || s.spent() < deadline); side++ {
			best, j, gain := t.best(i, side, parallel[i])
			if j < 0 {
				continue
			}
			for n, index := range [2]int{i, j} {
				s.resize(index, s.links[index].amount-best.old[n].amount)
				t.traded[index], s.proposed[pairKey(best.new[n].u, best.new[n].v)] = true, true
			}
			trades, saving = append(trades, best), saving+float64(gain*float64(best.old[0].amount))
		}
	}
	return trades, saving
}

// best finds the best trade between link i, taken from this side, and another link. It
// returns the trade, the other link's index or -1, and the length saved. The saving is
// positive, unless mustGo demands that link i be replaced in any case.
func (t trader) best(i, side int, mustGo bool) (best trade, other int, saving float64) {
	a, b := t.links[i].from(side)
	other, tries := -1, 0
	// consider tries a with c, which may be any vertex of its node, and reports whether to stop.
	consider := func(a, c int32) bool {
		if t.geometry.Arcs++; !t.mayJoin(a, c) {
			tries++
			return tries > mostPartners
		}
		gained := t.at.apart(a, b) - t.at.apart(a, c)
		for _, end := range t.ends[t.node[c]] {
			if tries++; tries > mostPartners {
				return true
			}
			t.geometry.Arcs++
			j := int(end / 2)
			oldC, d := t.links[j].from(int(end % 2))
			gain := gained + t.length[j] - t.at.apart(b, d)
			better := gain > saving || mustGo && other < 0
			if better && j != i && !t.traded[j] && t.mayJoin(b, d) && pairKey(a, c) != pairKey(b, d) {
				amount := min(t.links[i].amount, t.links[j].amount)
				if t.taste == simple {
					amount = 1
				}
				best = trade{old: [2]link{{a, b, amount}, {oldC, d, amount}}, new: [2]link{{a, c, amount}, {b, d, amount}}}
				other, saving = j, gain
			}
		}
		return false
	}
	switch {
	case !mustGo: // in a trade that saves length, one new link is shorter than an old one beside it
		t.tree.nearest(a, 0, t.at.distance(a, b), consider)
	case t.at.has(a):
		t.tree.nearest(a, 0, math.Inf(1), consider)
	}
	for tries = 0; mustGo && other < 0 && tries < mostPartners; {
		consider(a, t.anyMember(t.holders[t.random.IntN(len(t.holders))]))
	}
	return best, other, saving
}

func (s *splicer) mayJoin(u, v int32) bool {
	return s.group[s.node[u]] != s.group[s.node[v]] && s.suits(u, v)
}

// from returns a link's ends, starting with u at side 0 and with v at side 1.
func (l link) from(side int) (near, far int32) {
	if side == 0 {
		return l.u, l.v
	}
	return l.v, l.u
}
