package repair

import (
	"math"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// prepare merges the sources, and numbers the vertices afresh. It returns the network, the
// candidates that can carry anything, and the demand by vertex.
//
// Vertices and links that are near each other get numbers that are near each other. On a large
// graph that halves the time, which is mostly spent waiting for memory.
func (p Problem) prepare(meter *work.Meter) (net *network, links []link, demand []float64) {
	label := graph.Range(p.Graph.N())
	for _, v := range p.Deleted {
		label[v] = graph.Absent
	}
	for _, v := range p.Sources {
		label[v] = p.Sources[0]
	}
	q := p.Graph.Condense(label)
	ends := renamed(p.Candidates, q.Node)
	place := breadthFirstPlaces(graph.New(q.N(), append(ends, q.AllEnds()...), nil))
	ends = renamed(ends, place)

	order := graph.Range(len(p.Costs))
	byKey(order, func(i int32) float64 { return float64(min(ends[2*i], ends[2*i+1])) })
	links = make([]link, 0, len(order))
	for _, i := range order {
		l := link{ends[2*i], ends[2*i+1], 1, i, math.Abs(p.Costs[i])} // Abs turns -0 into 0
		if p.Weights != nil {
			l.weight = int32(min(int64(p.Weights[i]), p.K))
		}
		if l.u != l.v && l.weight > 0 {
			links = append(links, l)
		}
	}

	demand = make([]float64, q.N())
	for v, x := range q.Node {
		if x != graph.Absent && p.Demand == nil {
			demand[place[x]]++
		} else if x != graph.Absent {
			demand[place[x]] += p.Demand[v]
		}
	}
	source := int32(graph.Absent)
	if len(p.Sources) > 0 {
		source = place[q.Node[p.Sources[0]]]
	}
	meter.AddUpkeep(2*len(ends) + p.Graph.M())
	return newNetwork(graph.List(q.N(), renamed(q.AllEnds(), place), q.Weights()), source, p.K, p.Vertices, meter), links, demand
}

// breadthFirstPlaces returns each vertex's place in a search of the whole graph.
func breadthFirstPlaces(g *graph.Graph) []int32 {
	order, place := make([]int32, 0, g.N()), make([]int32, g.N())
	var seen graph.Marks
	seen.Reset(g.N())
	for v := range int32(g.N()) {
		order = g.Reach(order, v, &seen)
	}
	for i, v := range order {
		place[v] = int32(i)
	}
	return place
}
