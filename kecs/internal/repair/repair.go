// Package repair chooses, from candidate links with costs, a cheap set that makes a graph as
// well connected as all of them together could. That is NP-hard, so it also proves a lower
// bound on the cost. docs/repair.md describes the method.
//
// One fact underlies it all. A choice is a repair exactly if no failure that counts parts the
// two ends of a candidate that is left out. The failures that count are the cuts lighter than k
// and, if asked, single vertices.
package repair

import (
	"slices"

	"kecs/kecs/internal/components"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// A Problem is a graph and its candidates, all checked.
type Problem struct {
	Graph   *graph.Graph // need not be linked, and is not changed
	K       int64
	Deleted []int32 // vertices without edges, to be left out

	Candidates []int32
	Costs      []float64
	Weights    []int32 // or nil
	Sources    []int32
	Demand     []float64 // or nil
	Vertices   bool
}

// An Answer is as kecs.Repair describes.
type Answer struct {
	Chosen           []int
	Cost, LowerBound float64
	Complete         bool
}

// How far progress has come when the search starts, and when it ends.
const searchStarts, searchEnds = 0.05, 0.95

// Solve finds a repair.
func Solve(p Problem, meter *work.Meter) Answer {
	quiet := new(work.Meter) // the engine's parts would each report their own progress
	net, links, demand := p.prepare(quiet)
	chosen, links := split(links, net.forcedAmong(links))
	certain := len(chosen)

	// Links that cost nothing are all taken at first. The few that are needed are found last.
	free, priced := split(links, func(i int) bool { return links[i].cost == 0 })
	meter.Report(0, searchStarts, 1, 1)
	handover := searchEnds - (searchEnds-searchStarts)*float64(len(free))/float64(1+len(links))
	bought, bound, exact := net.with(slices.Concat(chosen, free)).choose(priced, func(done, total int) {
		meter.Report(searchStarts, handover, done, total)
	})
	if chosen = append(chosen, bought...); exact {
		certain = len(chosen)
	}
	if len(free) > 0 {
		for i := range free {
			free[i].cost = 1
		}
		needed, _, _ := net.with(chosen).choose(free, func(done, total int) { meter.Report(handover, searchEnds, done, total) })
		for _, l := range needed {
			l.cost = 0
			chosen = append(chosen, l)
		}
	}
	meter.Report(0, searchEnds, 1, 1)

	answer := Answer{Chosen: make([]int, len(chosen)), Complete: net.with(chosen).isWhole()}
	for i, at := range net.buildingOrder(chosen, demand) {
		answer.Chosen[i] = int(chosen[at].index)
		answer.Cost += chosen[at].cost
	}
	answer.LowerBound = min(answer.Cost, addCosts(bound, chosen[:certain]))
	meter.Arcs += quiet.Arcs
	return answer
}

// forcedAmong returns a test of whether a link, given by its index, crosses a cut that weighs
// at most k with all these links. Every repair from them has such a link.
func (net *network) forcedAmong(links []link) func(i int) bool {
	class := components.Find(net.smallWith(links), net.k+1, net.meter)
	return func(i int) bool { return class[net.node[links[i].u]] != class[net.node[links[i].v]] }
}

// choose returns a repair from links that are not forced and not free. It also returns a
// lower bound on the cost, or else that the repair is the cheapest.
func (net *network) choose(links []link, report func(done, total int)) (chosen []link, bound float64, exact bool) {
	var bypasses []int32
	if net.vertices {
		bypasses = net.bypasses(net.blocks(nil), links)
	}
	links, _ = split(links, func(i int) bool {
		return net.node[links[i].u] != net.node[links[i].v] || net.vertices && bypasses[2*i] != bypasses[2*i+1]
	})
	if len(links) == 0 || net.k == 1 && !net.vertices {
		return net.spanningForest(links), 0, true
	}
	taken, bound := cheapest(net, links, report)
	return those(links, taken), bound, false
}

// spanningForest is Kruskal's method, which gives the cheapest repair at k = 1.
func (net *network) spanningForest(links []link) (forest []link) {
	order, joined := graph.Range(len(links)), graph.NewSets(net.small.N())
	byKey(order, func(e int32) float64 { return links[e].cost })
	for _, e := range order {
		if l := links[e]; joined.Union(net.node[l.u], net.node[l.v]) {
			forest = append(forest, l)
		}
	}
	return forest
}

// those returns the links that are marked.
func those(links []link, marked []bool) (some []link) {
	for e, l := range links {
		if marked[e] {
			some = append(some, l)
		}
	}
	return some
}

// split returns the links at the indices that have a property, and the others.
func split(links []link, has func(i int) bool) (yes, no []link) {
	for i, l := range links {
		if has(i) {
			yes = append(yes, l)
		} else {
			no = append(no, l)
		}
	}
	return yes, no
}
