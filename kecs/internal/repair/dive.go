package repair

import (
	"slices"

	"kecs/kecs/internal/graph"
)

// A dive takes at most diveSteps steps, each followed by diveSweeps sweeps. A long cycle of half
// links needs about ten steps; what is left after twenty is filled greedily.
const diveSteps, diveSweeps = 20, 4

// A dive fixes no link with a share below leastShare, and for looseSteps steps not every whole one.
const leastShare, looseSteps = 0.1, 2

// dive rounds the relaxation to a choice of links, which it leaves in the pool. In each step
// it takes links with large shares, and lets the other shares adjust. It starts no step after so much
// work, and the choice may leave rows unmet. The relaxation is put back as it was.
func (x *relaxation) dive(work int64) {
	deadline := x.meter.Arcs + work
	columns, prices := slices.Clone(x.columns), make([]float64, len(x.rows))
	for i := range x.rows {
		prices[i] = x.rows[i].price
	}
	x.choose(make([]bool, len(x.taken)))
	links, rows := slices.Clone(x.coreLinks), graph.Range(len(x.rows))
	for step := 0; step < diveSteps && len(rows) > 0 && x.meter.Arcs < deadline; step++ {
		var fractional []int32
		for _, e := range links {
			// At first some whole links are left free too, so that dives differ.
			if share := x.columns[e].share; share > nearlyWhole && (step >= looseSteps || x.random.IntN(2) == 0) {
				x.fix(e)
			} else if leastShare < share && share <= nearlyWhole {
				fractional = append(fractional, e)
			}
		}
		x.fixApart(fractional)
		links, rows = x.stillOpen(links, rows)
		for range diveSweeps {
			x.sweep(links, rows)
		}
	}
	x.columns = columns
	for i, price := range prices {
		x.rows[i].price = price
	}
}

// fix takes a link, and holds its share at 1.
func (x *relaxation) fix(link int32) {
	x.flip(link)
	x.columns[link] = column{pull: 1, share: 1}
}

// fixApart goes through the links by falling share, with some chance. It fixes those that no
// earlier one competes with, by bringing a quarter or more of what one of their rows lacks.
func (x *relaxation) fixApart(links []int32) {
	const chance, competing = 0.5, 4
	byKey(links, func(e int32) float64 { return 1 - x.columns[e].share + float64(chance*x.random.Float64()) })
	earlier := make([]int64, len(x.rows)) // by row: the weight of those links
	for _, e := range links {
		free, needed := true, false
		for _, r := range x.rowsOf[e] {
			if short := x.short[r.at]; short > 0 || earlier[r.at] > 0 {
				free, needed = free && competing*earlier[r.at] < short, true
				earlier[r.at] += int64(r.weight)
			}
		}
		if x.meter.Arcs += int64(10 + len(x.rowsOf[e])); free && needed {
			x.fix(e)
		}
	}
}

// stillOpen keeps the rows that are unmet, and the links that could serve them. The other rows
// stop paying their links.
func (x *relaxation) stillOpen(links, rows []int32) (_, _ []int32) {
	useful := make([]bool, len(x.columns))
	rows = slices.DeleteFunc(rows, func(i int32) bool {
		r := &x.rows[i]
		if x.short[i] > 0 {
			for _, e := range r.entries[:r.core] {
				useful[e.at] = true
			}
		} else if r.price > 0 {
			x.shift(r.entries[:r.core], -r.price)
		}
		return x.short[i] <= 0
	})
	return slices.DeleteFunc(links, func(e int32) bool { return x.taken[e] || !useful[e] }), rows
}
