package kecs

import (
	"kecs/kecs/internal/failure"
	"kecs/kecs/internal/work"
)

// A Survey is what to know first about a network. None of it depends on k.
type Survey struct {
	// These three are of the graph alone, whatever its sources.
	Pieces      int // connected components
	Bridges     int // edges whose failure parts their piece
	CutVertices int // vertices whose failure parts what is left of their piece

	Unsupplied       []int32 // with sources, the vertices that reach none, in order
	UnsuppliedDemand float64

	// The first of Failures for EachEdge and for EachVertex, or nil where that is empty.
	WorstEdge, WorstVertex *Failure
}

// Survey takes a few passes over the graph, and twice as many with sources. It changes nothing.
func (d *Decomposition) Survey(supply Supply) (Survey, error) {
	meter := new(work.Meter)
	network, err := d.network(supply, false, meter)
	if err != nil {
		return Survey{}, err
	}
	tree := network.Blocks()
	var s Survey
	s.WorstEdge, s.Bridges = d.worst(tree.Edges, EachEdge)
	s.WorstVertex, s.CutVertices = d.worst(tree.Vertices, EachVertex)
	if len(supply.Sources) > 0 {
		for v := range int32(d.engine.Graph.N()) {
			if !tree.Holds(v) && d.has(int(v)) {
				s.Unsupplied = append(s.Unsupplied, v)
			}
		}
		s.UnsuppliedDemand = network.Measure(s.Unsupplied).Demand

		plain, _ := failure.New(d.engine.Graph, nil, nil, meter)
		tree = plain.Blocks()
		_, s.Bridges = d.worst(tree.Edges, EachEdge)
		_, s.CutVertices = d.worst(tree.Vertices, EachVertex)
	}
	s.Pieces = tree.Trees - len(d.vacant)
	d.engine.Meter.Arcs += meter.Arcs
	return s, nil
}

// worst returns the worst of the failures that offer makes, and how many there are.
func (d *Decomposition) worst(offer func(*failure.Ranking), kind FailureKind) (*Failure, int) {
	ranking := failure.Ranking{Limit: 1}
	if offer(&ranking); ranking.Offered == 0 {
		return nil, 0
	}
	return &d.describe(ranking.Worst(), kind, nil)[0], ranking.Offered
}
