package repair

import (
	"math"
	"math/rand/v2"
	"slices"
)

// A relaxation solves the pool's linear programme, in which any share of a link from 0 to 1
// may be taken. It does so through prices on the rows. A link earns the prices of its rows,
// and its reduced cost is its cost less that. Any prices give a lower bound: see bound.
//
// The method is proximal coordinate ascent. Each link's share moves away from where it last
// rested in proportion to its reduced cost. A sweep sets each row's price in turn so that the
// row is just met, and then the shares rest where they are. A link responds to its reduced
// cost relative to its own cost, so costs of very different sizes need no common step length.
//
// Products are wrapped in float64, which forbids fused arithmetic, so that every machine
// rounds alike.
type relaxation struct {
	*pool
	random *rand.Rand
	report func() // is called often, to tell of progress

	columns []column
	earned  []float64 // by link, when last priced

	// Most links are far too dear to matter, and most rows are met with plenty to spare. The
	// sweeps leave them out, until the next pricing.
	coreLinks, coreRows []int32
}

// A column is a link's state in the relaxation.
type column struct {
	pull  float64 // share - give × reduced cost: its next share, once held within 0 and 1
	give  float64
	share float64
}

// Two reduced costs, each as a part of the link's own cost.
const (
	// stiffness moves a link's share by 1. At 1 the prices along a path take too long to settle,
	// and at 0.01 the shares in a geometric graph do.
	stiffness = 0.1
	// coreMargin is the most that a link of the core may have.
	coreMargin = 0.3
)

// coreSurplus is how many times over a row without a price must be met to be left out of the
// core. A row that needs one link stays in until it has nearly one and a half.
const coreSurplus = 1.4

// shuffleWindow is how many rows in a run are shuffled together. Their links fit in the cache.
const shuffleWindow = 2048

func newRelaxation(p *pool) *relaxation {
	return &relaxation{pool: p, random: rand.New(rand.NewPCG(1, 2)), columns: make([]column, len(p.cost)), earned: make([]float64, len(p.cost))}
}

func within01(x float64) float64 {
	if x <= 0 {
		return 0
	} else if x >= 1 {
		return 1
	}
	return x
}

// solve prices all links, and then makes so many sweeps over the core.
func (x *relaxation) solve(sweeps int) {
	x.price()
	for e := range x.columns {
		c := &x.columns[e]
		c.give = 1 / (stiffness * x.cost[e])
		c.pull = c.share - float64(c.give*(x.cost[e]-x.earned[e]))
	}
	for i := range x.rows {
		x.balance(&x.rows[i], x.rows[i].entries)
	}
	x.findCore()
	for range sweeps {
		x.sweep(x.coreLinks, x.coreRows)
	}
}

// price works out what each link earns.
func (x *relaxation) price() {
	clear(x.earned)
	for i := range x.rows {
		if r := &x.rows[i]; r.price > 0 {
			for _, e := range r.entries {
				x.earned[e.at] += float64(r.price * float64(e.weight))
			}
			x.meter.Arcs += int64(len(r.entries))
		}
	}
	x.meter.Arcs += int64(len(x.rows) + len(x.earned))
}

func (x *relaxation) findCore() {
	x.coreLinks, x.coreRows = x.coreLinks[:0], x.coreRows[:0]
	inCore := make([]bool, len(x.columns))
	for e, c := range x.columns {
		if inCore[e] = x.taken[e] || c.share > 0 || c.pull > -coreMargin/stiffness; inCore[e] {
			x.coreLinks = append(x.coreLinks, int32(e))
		}
	}
	for i := range x.rows {
		r, met := &x.rows[i], 0.0
		r.core = 0
		for j, e := range r.entries {
			if inCore[e.at] {
				r.entries[j], r.entries[r.core] = r.entries[r.core], e
				r.core++
				met += float64(x.columns[e.at].share * float64(e.weight))
			}
		}
		if r.price > 0 || met < coreSurplus*float64(r.need) {
			x.coreRows = append(x.coreRows, int32(i))
		}
	}
	x.meter.Arcs += int64(x.entries + len(x.columns))
}

// sweep balances these rows, and lets these links rest. The order is random: along a path, any
// fixed one makes the prices swing for hundreds of sweeps.
func (x *relaxation) sweep(links, rows []int32) {
	x.report()
	for rows := range slices.Chunk(rows, shuffleWindow) {
		x.random.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
	}
	for _, i := range rows {
		r := &x.rows[i]
		x.balance(r, r.entries[:r.core])
	}
	for _, e := range links {
		c := &x.columns[e]
		share := within01(c.pull)
		c.pull, c.share = c.pull+(share-c.share), share
	}
	x.meter.Arcs += int64(len(links) + 2*len(rows))
}

// mostTries ends the balancing of a row whose costs differ so much that Newton's steps stay short.
const mostTries = 8

// balance moves a row's price until these entries just meet it, or to 0 if they more than
// do. The weight taken is a rising, piecewise linear function of the price, and Newton's
// method finds the place, with bisection where that would jump too far. It is enough to close
// three quarters of the gap, since the other rows will move it again.
func (x *relaxation) balance(r *row, entries []entry) {
	need := float64(r.need)
	low, high, step, enough := -1.0, math.Inf(1), 0.0, 0.0
	for try := 0; ; try++ {
		met, slope := x.shift(entries, step)
		gap := need - met
		if try == 0 {
			enough = max(math.Abs(gap)/4, need*1e-12)
		}
		if math.Abs(gap) <= enough || gap < 0 && r.price == 0 || try == mostTries {
			return
		}
		next := r.price + gap/slope
		if slope == 0 {
			next = r.price + x.firstResponse(entries, gap)
		}
		if gap > 0 {
			low = r.price
		} else {
			high = r.price
		}
		if next = max(next, 0); next == r.price {
			return
		} else if next <= low || next >= high {
			next = (max(low, 0) + high) / 2
		}
		step, r.price = next-r.price, next
	}
}

// shift passes a change of a row's price on to its links. It returns the weight that they
// would then bring, and how fast that grows with the price.
func (x *relaxation) shift(entries []entry, step float64) (met, slope float64) {
	columns := x.columns
	for _, e := range entries {
		c, weight := &columns[e.at], float64(e.weight)
		rate := float64(c.give * weight)
		if c.pull += float64(step * rate); c.pull >= 1 {
			met += weight
		} else if c.pull > 0 {
			met, slope = met+float64(c.pull*weight), slope+float64(rate*weight)
		}
	}
	x.meter.Arcs += int64(len(entries))
	return met, slope
}

// firstResponse is for a row whose links all stand at 0 or 1. It returns the least change
// of price at which one of them closes the gap, or as much of it as that link can.
func (x *relaxation) firstResponse(entries []entry, gap float64) (step float64) {
	for _, e := range entries {
		c, weight := x.columns[e.at], float64(e.weight)
		if c.give == 0 || (gap > 0) == (c.pull >= 1) {
			continue
		}
		target := within01(within01(c.pull) + gap/weight)
		if s := (target - c.pull) / (c.give * weight); step == 0 || math.Abs(s) < math.Abs(step) {
			step = s
		}
	}
	x.meter.Arcs += int64(len(entries))
	return step
}
