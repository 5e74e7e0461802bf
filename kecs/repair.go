package kecs

import (
	"cmp"
	"fmt"
	"math"

	"kecs/kecs/internal/repair"
	"kecs/kecs/internal/work"
)

// RepairOptions are the candidates of CheapestRepair, and its options.
type RepairOptions struct {
	// Candidates is u0, v0, u1, v1, …: the links that could be built, each at most once.
	Candidates []int32
	// Costs has a finite number of 0 or more for each candidate.
	Costs []float64
	// Weights, if not nil, has a weight from 0 to MaxWeight for each candidate. Nil is 1 each.
	Weights []int32
	// Sources count as one vertex, which does not fail.
	Sources []int32
	// Demand is as in Supply. It affects only the order of Repair.Chosen.
	Demand []float64
	// Vertices asks that the graph survive the failure of any one vertex too.
	Vertices bool
	// Progress is as in CutOptions.
	Progress func(fraction float64)
}

// A Repair makes a graph as well connected, up to k, as all the candidates together could.
// Every cut gets at least the lesser of k and the weight that it would have with them all.
// With RepairOptions.Vertices, no one vertex parts two others that they would keep together.
type Repair struct {
	// Chosen has the indices of the candidates to build. None of them can be spared.
	//
	// They are in the order in which to build them: each protects the most for its cost,
	// given those before it. A link protects, at each weak cut that it crosses, the demand
	// behind the cut times the part of the cut's lack that it makes up. docs/repair.md says
	// which cuts count.
	Chosen []int
	// Cost is the sum of their costs. No repair costs less than LowerBound, which is at most
	// Cost. It allows for rounding errors, so unless all costs are whole numbers it lies a
	// little below Cost even where the repair is proved to be the cheapest.
	Cost, LowerBound float64
	// Complete says that the repair leaves no cut lighter than k, and with
	// RepairOptions.Vertices no vertex whose failure parts the others.
	Complete bool
}

// CheapestRepair chooses a cheap repair from the candidates, and changes nothing. To find the
// cheapest of all is NP-hard, so the answer comes with a lower bound. The search stops after
// an amount of work that grows with the number of candidates, so the same graph and options
// always give the same answer.
func (d *Decomposition) CheapestRepair(options RepairOptions) (Repair, error) {
	o := options
	if err := cmp.Or(d.checkCandidates(o), d.checkSupply(Supply{o.Sources, o.Demand})); err != nil {
		return Repair{}, err
	}
	meter := &work.Meter{Progress: o.Progress}
	answer := repair.Solve(repair.Problem{
		Graph: d.engine.Graph, K: d.engine.K, Deleted: d.vacant,
		Candidates: o.Candidates, Costs: o.Costs, Weights: o.Weights, Sources: o.Sources, Demand: o.Demand, Vertices: o.Vertices,
	}, meter)
	d.engine.Meter.Arcs += meter.Arcs
	meter.Finish()
	return Repair(answer), nil
}

func (d *Decomposition) checkCandidates(o RepairOptions) error {
	count := len(o.Candidates) / 2
	switch {
	case len(o.Candidates)%2 != 0:
		return fmt.Errorf("%w: expected two ends for each candidate, got %d ends", ErrOption, len(o.Candidates))
	case len(o.Costs) != count:
		return fmt.Errorf("%w: expected a cost for each of %d candidates, got %d", ErrOption, count, len(o.Costs))
	case o.Weights != nil && len(o.Weights) != count:
		return fmt.Errorf("%w: expected a weight for each of %d candidates, got %d", ErrOption, count, len(o.Weights))
	case d.EdgeCount()+count > MaxEdges:
		return fmt.Errorf("%w: %d edges and %d candidates, and the most in all is %d", ErrLimit, d.EdgeCount(), count, MaxEdges)
	}
	for i, v := range o.Candidates {
		if !d.has(int(v)) {
			return fmt.Errorf("%w: %d, at an end of candidate %d", ErrVertex, v, i/2)
		}
	}
	total := 0.0
	for i, cost := range o.Costs {
		if !(cost >= 0) || math.IsInf(cost, 0) {
			return fmt.Errorf("%w: candidate %d has the cost %v, expected a finite number of 0 or more", ErrOption, i, cost)
		}
		if o.Weights != nil && o.Weights[i] < 0 {
			return fmt.Errorf("%w: candidate %d has weight %d, expected 0 to %d", ErrOption, i, o.Weights[i], MaxWeight)
		}
		total += cost
	}
	if math.IsInf(total, 0) {
		return fmt.Errorf("%w: the costs add up to more than a number can hold; give them in larger units", ErrOption)
	}
	return nil
}
