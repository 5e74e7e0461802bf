package repair

import (
	"slices"

	"kecs/kecs/internal/work"
)

// A row says that the links taken from a list must weigh so much in all. Every repair
// meets every row.
type row struct {
	entries []entry
	need    int64
	wide    bool // it asks for many links, all over the network, and not for a few at one cut

	price float64 // what a unit of its need is worth: see relax.go
	core  int32   // how many of its entries, from the first, are links of the core
}

// An entry is a link in a row's list, or a row in a link's list.
type entry struct{ at, weight int32 }

// A pool holds the rows found so far, and a choice of links that is measured against them.
type pool struct {
	cost  []float64 // by link
	meter *work.Meter

	rows    []row
	rowsOf  [][]entry // by link
	entries int
	known   map[uint64]bool // the rows' hashes

	taken []bool  // by link
	short []int64 // by row: its need, less the weight taken
}

func newPool(cost []float64, meter *work.Meter) *pool {
	return &pool{cost: cost, meter: meter, rowsOf: make([][]entry, len(cost)), known: map[uint64]bool{}, taken: make([]bool, len(cost))}
}

// tighten rewrites a row so that the same choices meet it, but fewer fractional ones do. No
// link counts for more than the need, and a common factor of the weights is taken out.
func (r *row) tighten() {
	factor := int64(0)
	for i, e := range r.entries {
		weight := min(int64(e.weight), r.need)
		if r.entries[i].weight = int32(weight); factor != 1 {
			factor = gcd(factor, weight)
		}
	}
	if factor > 1 {
		for i := range r.entries {
			r.entries[i].weight /= int32(factor)
		}
		r.need = (r.need + factor - 1) / factor
	}
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// hash does not depend on the order of the entries.
func (r *row) hash() uint64 {
	sum := scramble(uint64(r.need))
	for _, e := range r.entries {
		sum += scramble(uint64(e.at+1)<<32 | uint64(e.weight))
	}
	return sum
}

func scramble(x uint64) uint64 {
	for range 3 {
		x = (x ^ x>>31) * 0x9E3779B97F4A7C15
	}
	return x
}

// add copies a row into the pool, unless it is there already.
func (p *pool) add(r row) {
	hash := r.hash()
	if p.meter.AddUpkeep(len(r.entries)); !p.known[hash] {
		p.known[hash], r.entries = true, slices.Clone(r.entries)
		p.enter(r)
	}
}

func (p *pool) enter(r row) {
	short := r.need
	for _, e := range r.entries {
		if p.rowsOf[e.at] = append(p.rowsOf[e.at], entry{int32(len(p.rows)), e.weight}); p.taken[e.at] {
			short -= int64(e.weight)
		}
	}
	p.rows, p.short, p.entries = append(p.rows, r), append(p.short, short), p.entries+len(r.entries)
	p.meter.AddUpkeep(2 * len(r.entries))
}

// forgetUnpriced drops the rows that have no price. They can be found again.
func (p *pool) forgetUnpriced() {
	var kept []row
	for _, r := range p.rows {
		if r.price > 0 {
			kept = append(kept, r)
		} else {
			delete(p.known, r.hash())
		}
	}
	for e := range p.rowsOf {
		p.rowsOf[e] = nil
	}
	p.rows, p.short, p.entries = nil, nil, 0
	for _, r := range kept {
		p.enter(r)
	}
}

// flip takes a link that is not taken, or drops one that is.
func (p *pool) flip(link int32) {
	sign := int64(-1)
	if p.taken[link] = !p.taken[link]; !p.taken[link] {
		sign = 1
	}
	for _, r := range p.rowsOf[link] {
		p.short[r.at] += sign * int64(r.weight)
	}
	p.meter.Arcs += int64(len(p.rowsOf[link]))
}

// choose takes exactly these links.
func (p *pool) choose(choice []bool) {
	for e, taken := range choice {
		if taken != p.taken[e] {
			p.flip(int32(e))
		}
	}
	p.meter.Arcs += int64(len(choice) / 4)
}

// spare reports whether no row needs a link that is taken.
func (p *pool) spare(link int32) bool {
	for i, r := range p.rowsOf[link] {
		if p.short[r.at]+int64(r.weight) > 0 {
			p.meter.Arcs += int64(i + 1)
			return false
		}
	}
	p.meter.Arcs += int64(len(p.rowsOf[link]))
	return true
}

// chosen lists the links that are taken.
func (p *pool) chosen() (links []int32) {
	for e, taken := range p.taken {
		if taken {
			links = append(links, int32(e))
		}
	}
	return links
}

func (p *pool) costOf(choice []bool) (total float64) {
	for e, taken := range choice {
		if taken {
			total += p.cost[e]
		}
	}
	return total
}
