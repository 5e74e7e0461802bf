package repair

import (
	"math"
	"slices"

	"kecs/kecs/internal/graph"
)

// This file changes the pool's choice of links by looking at the rows alone.

// byKey sorts items by rising key, and leaves ties in the order of their numbers. Keys are
// not negative.
func byKey(items []int32, key func(item int32) float64) {
	keyed := make([]graph.Keyed, len(items))
	for i, item := range items {
		keyed[i] = graph.Keyed{Key: math.Float64bits(key(item)), Item: item}
	}
	slices.SortFunc(keyed, func(a, b graph.Keyed) int {
		switch {
		case a.Key < b.Key:
			return -1
		case a.Key > b.Key:
			return 1
		}
		return int(a.Item - b.Item)
	})
	for i, k := range keyed {
		items[i] = k.Item
	}
}

// fill takes links until every row is met. The next is always the one that does most for
// the unmet rows, for its charge.
func (p *pool) fill(charge func(link int32) float64) {
	score := func(link int32) float64 {
		served := 0.0
		for _, r := range p.rowsOf[link] {
			if short := p.short[r.at]; short > 0 {
				served += float64(min(short, int64(r.weight))) / float64(p.rows[r.at].need)
			}
		}
		p.meter.Arcs += int64(len(p.rowsOf[link]))
		return charge(link) / served
	}
	var queue graph.Heap
	queued := slices.Clone(p.taken)
	for i, short := range p.short {
		if short > 0 {
			for _, e := range p.rows[i].entries {
				if !queued[e.at] {
					queued[e.at] = true
					queue.Push(e.at, math.Float64bits(score(e.at)))
				}
			}
		}
	}
	for len(queue) > 0 {
		link := queue.Pop()
		switch now := score(link); {
		case math.IsInf(now, 1):
		case len(queue) > 0 && math.Float64bits(now) > queue[0].Key:
			queue.Push(link, math.Float64bits(now))
		default:
			p.flip(link)
		}
	}
}

// trim drops those of these links that no row needs, dearest first, and returns them. It
// overwrites the list.
func (p *pool) trim(links []int32) []int32 {
	links = slices.DeleteFunc(links, func(link int32) bool { return !p.spare(link) })
	if len(links) > 1 {
		byKey(links, func(link int32) float64 { return 1 / p.cost[link] })
	}
	dropped := links[:0]
	for _, link := range links {
		if p.spare(link) {
			p.flip(link)
			dropped = append(dropped, link)
		}
	}
	return dropped
}

// Exchanges may cost as much as so many passes over the pool, since the rows around a hub are long.
const exchangePasses = 16

// exchange takes each of these links, if that makes dearer ones spare.
func (p *pool) exchange(links []int32) {
	var seen graph.Marks
	var rivals []int32
	deadline := p.meter.Arcs + exchangePasses*int64(p.entries)
	for _, link := range links {
		if p.taken[link] || p.meter.Arcs > deadline {
			continue
		}
		seen.Reset(len(p.taken))
		rivals = rivals[:0]
		for _, r := range p.rowsOf[link] {
			if row := &p.rows[r.at]; !row.wide && -p.short[r.at] < row.need {
				for _, e := range row.entries[:row.core] {
					if p.taken[e.at] && p.short[r.at]+int64(e.weight) > 0 && seen.Add(e.at) {
						rivals = append(rivals, e.at)
					}
				}
				p.meter.Arcs += int64(row.core)
			}
		}
		p.flip(link)
		dropped, saving := p.trim(rivals), 0.0
		for _, rival := range dropped {
			saving += p.cost[rival]
		}
		if saving <= p.cost[link] {
			for _, e := range append(dropped, link) {
				p.flip(e)
			}
		}
	}
}

// blend improves another choice with parts of the pool's own, and leaves the result in the
// pool. Both must meet every row. The links in which they differ fall into groups that share
// no row that depends on them, so the cheaper way can be chosen group by group. On a large
// network, where no one attempt goes well everywhere, this keeps the best of each.
func (p *pool) blend(other []bool) {
	own := slices.Clone(p.taken)
	var differing []int32
	for e := range own {
		if own[e] != other[e] {
			if differing = append(differing, int32(e)); own[e] {
				p.flip(int32(e))
			}
		}
	}
	groups := graph.NewSets(len(differing))
	first := make([]int32, len(p.rows)) // by row: 1 + the first of the differing links in it
	for i, link := range differing {
		for _, r := range p.rowsOf[link] {
			switch {
			case p.short[r.at] <= 0 || p.rows[r.at].wide:
			case first[r.at] == 0:
				first[r.at] = int32(i + 1)
			default:
				groups.Union(first[r.at]-1, int32(i))
			}
		}
	}
	p.choose(other)

	label := make([]int32, len(differing))
	for i := range label {
		label[i] = groups.Find(int32(i))
	}
	for _, group := range graph.Groups(label, len(label)) {
		saving := 0.0
		for i, at := range group {
			if group[i] = differing[at]; other[group[i]] {
				saving += p.cost[group[i]]
			} else {
				saving -= p.cost[group[i]]
			}
		}
		if saving >= 0 {
			p.tryFlips(group)
		}
	}
}

// tryFlips flips these links, unless that would leave one of their rows unmet.
func (p *pool) tryFlips(links []int32) {
	for _, link := range links {
		p.flip(link)
	}
	for _, link := range links {
		if slices.ContainsFunc(p.rowsOf[link], func(r entry) bool { return p.short[r.at] > 0 }) {
			for _, link := range links {
				p.flip(link)
			}
			return
		}
	}
}
