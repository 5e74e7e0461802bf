package kecs

import (
	"fmt"
	"math"

	"kecs/kecs/internal/failure"
	"kecs/kecs/internal/work"
)

// Supply says what a network is for. The zero value has no sources, and a demand of 1 at
// each vertex.
//
// With sources, a failure cuts off the vertices that could reach a source before it, and can
// reach no surviving one after. Without, it cuts off all but one piece of each component
// that it parts. The piece that stays is the one with the most demand, then the one with the
// most vertices, then the one with the smallest vertex. Failed vertices are never counted.
//
// None of this depends on k. An edge fails whole, whatever its weight, and an edge of
// weight 0 is not there.
type Supply struct {
	Sources []int32
	// Demand, if not nil, has a finite number of 0 or more for each vertex number, as in
	// Labels. Totals of it are exact, and then rounded once.
	Demand []float64
}

func (d *Decomposition) checkSupply(s Supply) error {
	for _, v := range s.Sources {
		if !d.has(int(v)) {
			return fmt.Errorf("%w: the source %d", ErrVertex, v)
		}
	}
	if n := d.engine.Graph.N(); s.Demand != nil && len(s.Demand) != n {
		return fmt.Errorf("%w: expected a demand for each of %d vertices, got %d", ErrOption, n, len(s.Demand))
	}
	total := 0.0
	for v, demand := range s.Demand {
		if !(demand >= 0) || math.IsInf(demand, 0) {
			return fmt.Errorf("%w: vertex %d has the demand %v, expected a finite number of 0 or more", ErrOption, v, demand)
		}
		total += demand
	}
	if math.IsInf(total, 0) {
		return fmt.Errorf("%w: the demands add up to more than a number can hold; give them in larger units", ErrOption)
	}
	return nil
}

// network checks the supply, and puts it on the current graph, with adjacency lists if linked is set.
func (d *Decomposition) network(s Supply, linked bool, meter *work.Meter) (*failure.Network, error) {
	if err := d.checkSupply(s); err != nil {
		return nil, err
	}
	if g := d.engine.Graph; linked && !g.Linked() { // as Open does, but without the index that only edits need
		g.LinkToSearch(d.engine.Pieces.Label)
		meter.AddUpkeep(2 * g.M())
	}
	network, ok := failure.New(d.engine.Graph, s.Sources, s.Demand, meter)
	if !ok {
		return nil, fmt.Errorf("%w: the demands span too many orders of magnitude for so large a graph; round the smallest", ErrLimit)
	}
	return network, nil
}
