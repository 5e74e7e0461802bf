package flow

import (
	"slices"

	"kecs/kecs/internal/graph"
)

// A preflow is Goldberg and Tarjan's push-relabel method, on a small network of its own.
// Flow that cannot go on waits at a vertex as its excess. Excesses that meet travel on
// together, so many thin edges cost no more than one wide one.
type preflow struct {
	ends []int32 // by arc: its tail
	room []int64 // by arc

	// By vertex:
	excess   []int64
	capacity []int64 // how much more may end there
	height   []int32 // about the number of arcs to a vertex with capacity; or unreachable
	passed   []int32 // how many of its arcs are of no use until it rises
	leap     []int32 // for a hub: how much further it rises next time

	ceiling       int32   // an excess that rises this high is given up, since it is most likely shut in
	active, later []int32 // the vertices whose excess is to be pushed in this round, and in the next
}

const unreachable = 1 << 30

// The ceiling is this far above the highest vertex. In a random graph, an excess behind a
// full cut would otherwise go to and fro for as long as the rest of the flow takes.
const detour = 8

// A hub is a vertex with more than hubArcs arcs.
const hubArcs = 4 * turn

func (p *preflow) reset() {
	p.ends, p.room, p.excess, p.capacity = p.ends[:0], p.room[:0], p.excess[:0], p.capacity[:0]
}

// run pushes until each excess has ended, has no way on, or has reached the ceiling. It returns the number of
// arcs that it has scanned, and stops early once that is over the budget.
func (p *preflow) run(budget int64) (scanned int64) {
	g := graph.List(len(p.excess), p.ends, nil)
	g.LinkToSearch(nil)
	for scanned <= budget {
		if scanned += p.measureHeights(g); len(p.active) == 0 {
			break
		}
		// Heights go stale as arcs fill, so they are measured again after a pass's worth of work.
		for stale := scanned + int64(len(p.ends)); scanned <= stale && len(p.active) > 0; {
			p.later = p.later[:0]
			for _, v := range p.active {
				scanned += p.discharge(v, g.Inner(v))
			}
			p.active, p.later = p.later, p.active
		}
		if len(p.active) == 0 {
			break
		}
	}
	return scanned
}

// measureHeights searches backwards from the vertices with capacity. It makes active the
// vertices with an excess that it reaches, the highest first.
func (p *preflow) measureHeights(g *graph.Graph) (scanned int64) {
	p.height, p.passed = graph.Fit(p.height[:0], g.N()), graph.Fit(p.passed[:0], g.N())
	p.leap = graph.Fit(p.leap[:0], g.N())
	height, queue := p.height, p.later[:0]
	for v, capacity := range p.capacity {
		if height[v] = unreachable; capacity > 0 {
			height[v], queue = 0, append(queue, int32(v))
		}
	}
	p.active = p.active[:0]
	for i := 0; i < len(queue); i++ {
		v := queue[i]
		if p.excess[v] > 0 {
			p.active = append(p.active, v)
		}
		scanned += int64(g.Degree(v))
		for _, a := range g.Inner(v) {
			if height[a.Head] == unreachable && p.room[a.ID^1] > 0 {
				height[a.Head], queue = height[v]+1, append(queue, a.Head)
			}
		}
	}
	slices.Reverse(p.active)
	if p.later = queue; len(queue) > 0 {
		p.ceiling = height[queue[len(queue)-1]] + detour
	}
	return scanned
}

// discharge pushes v's excess to lower neighbours. If some is left, it raises v above the
// lowest neighbour that has room. A hub rises further each time, since it may have a
// neighbour at every height, and would scan them all for each.
func (p *preflow) discharge(v int32, arcs []graph.Arc) (scanned int64) {
	excess, room, height := p.excess, p.room, p.height
	taken := min(excess[v], p.capacity[v])
	left := excess[v] - taken
	p.capacity[v] -= taken
	first, lowest := int(p.passed[v]), int32(unreachable)
	for i := first; i < len(arcs) && left > 0; i++ {
		a := arcs[i]
		if scanned, p.passed[v] = scanned+1, int32(i); room[a.ID] == 0 {
			continue
		}
		if height[a.Head] >= height[v] {
			lowest = min(lowest, height[a.Head])
			continue
		}
		if excess[a.Head] == 0 {
			p.later = append(p.later, a.Head)
		}
		amount := min(left, room[a.ID])
		room[a.ID] -= amount
		room[a.ID^1] += amount
		excess[a.Head] += amount
		left -= amount
	}
	if excess[v] = left; left == 0 {
		return scanned
	}
	for _, a := range arcs[:first] {
		if room[a.ID] > 0 {
			lowest = min(lowest, height[a.Head])
		}
	}
	if height[v], p.passed[v] = unreachable, 0; lowest < p.ceiling {
		height[v], p.later = lowest+1+p.leap[v], append(p.later, v)
		if len(arcs) > hubArcs {
			p.leap[v] = min(2*p.leap[v]+1, int32(len(height)))
		}
	}
	return scanned + int64(first)
}
