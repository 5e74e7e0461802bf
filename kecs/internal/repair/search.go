package repair

import (
	"math"
	"slices"

	"kecs/kecs/internal/graph"
)

// A search looks for a cheap repair among links that all cost something. It goes in rounds.
// Each solves the relaxation, adds the rows that its shares break, and makes an attempt at a repair.
type search struct {
	*relaxation
	net   *network
	links []link
	heavy bool // some link weighs more than half of k

	start, budget int64 // on the meter

	best     []bool // the cheapest repair so far
	bestCost float64

	urgency []float64 // by row: see wander
	scratch []entry
	times   []int32 // by link: scratch for halfSum, all 0 between calls
}

// The search works with costs relative to the median, held within these limits so that no
// product or quotient overflows.
const leastCost, mostCost = 1e-100, 1e100

// budgetFor returns how much work a search among so many links may start. A backbone of a few
// hundred sites gets a few dozen rounds. Beyond some 20,000 links the number of rounds falls,
// to about five, which is what a geometric graph needs to come within 2% of its bound.
func budgetFor(links int) int64 {
	const manyLinks, perLink, perFurtherLink = 20_000, 10_000, 400
	return baseWork + min(perLink*int64(links), perLink*manyLinks+perFurtherLink*int64(links))
}

// baseWork is what a ring of a hundred sites needs at k = 3.
const baseWork = 15_000_000

const (
	// sweeps is how many are made between pricings. With fewer, pricing takes most of the time.
	sweeps = 15
	// patience is how many rounds in a row may leave the gap as it was. Small networks stop by this.
	patience = 25
	// mostStalls is how often mending an attempt may find about as many broken rows as before.
	// Only long rings and large hubs go on so: see force.
	mostStalls = 8
)

// These were fitted to real backbones, and to geometric graphs of 100,000 vertices.
const (
	// The bound has settled once a round raises it by less than this factor, and a round is idle
	// unless it narrows the gap by that one.
	settled, narrowed = 1.01, 0.98
	// One dive may take this fraction of the budget. Once as much is spent, every round dives.
	diveShare = 3
	// After wanderAfter idle rounds, wandering gets wanderWork times the work of the round.
	wanderAfter, wanderWork = 2, 3
	// widestGap is the tolerance when the budget ends.
	widestGap = 0.02
	// costShare is how much a link's own cost counts beside its reduced cost.
	costShare = 0.2
	// Mending stalls unless it finds fewer broken rows than this share of the fewest so far.
	fewerRows = 0.9
)

// mostEntries is the size, at 16 bytes each, above which the pool drops the rows without a price.
const mostEntries = 8 << 20

// cheapest returns a repair of which no link can be spared, and a cost that none is below.
func cheapest(net *network, links []link, report func(done, total int)) (chosen []bool, bound float64) {
	cost, exponent := relativeCosts(links)
	s := &search{
		relaxation: newRelaxation(newPool(cost, net.meter)), net: net, links: links,
		heavy: slices.ContainsFunc(links, func(l link) bool { return 2*int64(l.weight) > net.k }),
		start: net.meter.Arcs, budget: budgetFor(len(links)), bestCost: math.Inf(1),
	}
	s.report = func() { report(int(min(s.spent(), s.budget)), int(s.budget)) }
	s.learn(s.flaws(), s.takenShare)
	unit, gap := commonUnit(links), 1.0 // the gap is the part of the best cost that the bound leaves open
	for round, idle := 0, 0; s.best == nil || idle < patience && gap > s.tolerance() && s.spent() < s.budget; round++ {
		before := s.meter.Arcs
		s.solve(sweeps)
		s.learnFromShares(round)
		s.solve(sweeps)
		// An attempt is wasted while the bound still rises fast, unless time is running out.
		now := roundUp(math.Ldexp(s.bound(), exponent), unit)
		if now <= settled*bound || diveShare*s.spent() > s.budget {
			s.attempt()
			if idle >= wanderAfter {
				s.wander(wanderWork * (s.meter.Arcs - before))
			}
		}
		bound = max(bound, now)
		if left := 1 - math.Ldexp(bound, -exponent)/s.bestCost; left < narrowed*gap {
			gap, idle = left, 0
		} else {
			idle++
		}
		if s.entries > mostEntries {
			s.forgetUnpriced()
			s.urgency = nil
		}
	}
	return s.best, bound
}

// relativeCosts divides the costs by the power of two that is nearest above their median.
func relativeCosts(links []link) (cost []float64, exponent int) {
	order := graph.Range(len(links))
	byKey(order, func(e int32) float64 { return links[e].cost })
	_, exponent = math.Frexp(links[order[len(order)/2]].cost)
	cost = make([]float64, len(links))
	for e, l := range links {
		cost[e] = min(max(math.Ldexp(l.cost, -exponent), leastCost), mostCost)
	}
	return cost, exponent
}

func (s *search) spent() int64 { return s.meter.Arcs - s.start }

// tolerance is the gap at which the search stops. During the base work it wants a proof that
// its repair is the cheapest. After that it settles for more and more.
func (s *search) tolerance() float64 {
	return max(1e-10, widestGap*float64(s.spent()-baseWork)/float64(s.budget))
}

// rowRoom is how many entries may be listed at once. It is enough for the rows around all the
// leaves of a tree, which hold each link twice at most, unless the pool is getting too large.
func (s *search) rowRoom() int {
	const perLink, budgetShare, whenFull, most = 4, 256, mostEntries / 64, mostEntries / 4
	if s.entries > 2*mostEntries {
		return whenFull
	}
	return min(max(perLink*len(s.links), int(s.budget/budgetShare)), most)
}

// charge is what a link is taken to cost when a choice must be filled up. Its reduced cost
// counts most, since a link that earns much will make others spare.
func (s *search) charge(link int32) float64 {
	return float64(costShare*s.cost[link]) + max(0, s.cost[link]-s.earned[link])
}

// attempt makes one repair from the relaxation, and keeps it if it is the cheapest so far. A
// choice that is a repair, and in which some row needs each link, has nothing to spare.
func (s *search) attempt() {
	s.dive(s.budget / diveShare)
	for round, stalls, fewest := 0, 0, math.MaxInt32; ; round++ {
		s.fill(s.charge)
		if s.trim(s.chosen()); round == 0 {
			s.exchange(s.coreLinks)
			s.trim(s.chosen())
		}
		if s.best != nil {
			s.blend(s.best)
			s.trim(s.chosen())
		}
		if s.costOf(s.taken) >= s.bestCost {
			return
		}
		flaws := s.flaws()
		if len(flaws) == 0 {
			break
		} else if stalls == mostStalls || stalls > 0 && s.spent() > s.budget {
			s.force(flaws)
			break
		}
		before := len(s.rows)
		s.learnFromChoice(flaws)
		if found := len(s.rows) - before; float64(found) < fewerRows*float64(fewest) {
			fewest = found
		} else {
			stalls++
		}
	}
	s.keepIfCheaper()
}

// keepIfCheaper is for a choice that is a repair with nothing to spare.
func (s *search) keepIfCheaper() {
	if cost := s.costOf(s.taken); cost < s.bestCost {
		s.best, s.bestCost = slices.Clone(s.taken), cost
	}
}
