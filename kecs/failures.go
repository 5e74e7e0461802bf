package kecs

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"kecs/kecs/internal/failure"
	"kecs/kecs/internal/work"
)

// MaxFailures is the most failures that Failures lists.
const MaxFailures = 5_000_000

// A Scenario is some edges and vertices that fail together.
type Scenario struct {
	Edges    []int
	Vertices []int32
}

// A Failure is some edges or vertices, and what is lost if they fail. See Supply.
type Failure struct {
	Edges    []int
	Vertices []int32
	CutOff   int     // the number of vertices that are cut off
	Lost     float64 // their demand
	Scenario int     // with EachScenario, its index in the list
}

// FailureKind says which failures to try.
type FailureKind int

// The kinds of failure.
const (
	EachEdge     FailureKind = iota
	EachEdgePair             // of edges that cut nothing off alone
	EachVertex
	EachScenario // of FailureOptions.Scenarios
)

// FailureOptions are the options of Failures. Nil and the zero value mean the defaults.
type FailureOptions struct {
	Supply
	Of        FailureKind
	Scenarios []Scenario // only with EachScenario
	// Limit is the most failures to return. 0 means all, or 100 of pairs.
	Limit int
	// Progress is as in CutOptions.
	Progress func(fraction float64)
}

const defaultPairs = 100

// Failures lists the failures that cut something off, by falling Lost and then by falling
// CutOff. Nothing that it leaves out is worse than anything that it lists. It changes nothing.
//
// Edges, pairs and vertices take a few passes over the graph, and the time to sort what is
// listed. Scenarios take a pass, and about log s steps for each edge that fails in one of s.
func (d *Decomposition) Failures(options *FailureOptions) ([]Failure, error) {
	o := *cmp.Or(options, &FailureOptions{})
	switch {
	case o.Limit < 0:
		return nil, fmt.Errorf("%w: expected a limit of 0 or more, got %d", ErrOption, o.Limit)
	case o.Of < EachEdge || o.Of > EachScenario:
		return nil, fmt.Errorf("%w: there is no kind of failure %d", ErrOption, o.Of)
	case o.Of != EachScenario && o.Scenarios != nil:
		return nil, fmt.Errorf("%w: Scenarios need Of to be EachScenario", ErrOption)
	case o.Of == EachEdgePair:
		o.Limit = cmp.Or(o.Limit, defaultPairs)
	}
	meter := &work.Meter{Progress: o.Progress}
	network, err := d.network(o.Supply, o.Of == EachEdgePair || o.Of == EachScenario, meter)
	if err != nil {
		return nil, err
	}
	scenarios := make([]failure.Scenario, len(o.Scenarios))
	for i, s := range o.Scenarios {
		if scenarios[i], err = d.inSlots(s); err != nil {
			return nil, fmt.Errorf("%w, in scenario %d", err, i)
		}
	}

	ranking, fits := &failure.Ranking{Limit: cmp.Or(o.Limit, math.MaxInt)}, true
	switch o.Of {
	case EachEdge:
		network.Blocks().Edges(ranking)
	case EachEdgePair:
		fits = network.Search().Pairs(ranking, MaxFailures)
	case EachVertex:
		network.Blocks().Vertices(ranking)
	case EachScenario:
		network.Scenarios(scenarios, ranking)
	}
	d.engine.Meter.Arcs += meter.Arcs
	if !fits || min(ranking.Limit, ranking.Offered) > MaxFailures {
		return nil, fmt.Errorf("%w: more than %d failures cut something off; ask for fewer with a limit", ErrLimit, MaxFailures)
	}
	failures := d.describe(ranking.Worst(), o.Of, o.Scenarios)
	meter.Finish()
	return failures, nil
}

// describe turns the engine's failures into the caller's.
func (d *Decomposition) describe(ranked []failure.Ranked, kind FailureKind, scenarios []Scenario) []Failure {
	failures := make([]Failure, len(ranked))
	for i, r := range ranked {
		f := Failure{CutOff: int(r.Vertices), Lost: r.Demand}
		switch kind {
		case EachEdge:
			f.Edges = []int{d.ids.id(r.First)}
		case EachEdgePair:
			a, b := d.ids.id(r.First), d.ids.id(r.Second)
			f.Edges = []int{min(a, b), max(a, b)}
		case EachVertex:
			f.Vertices = []int32{r.First}
		case EachScenario:
			s := scenarios[r.First]
			f.Edges, f.Vertices, f.Scenario = slices.Clone(s.Edges), slices.Clone(s.Vertices), int(r.First)
		}
		failures[i] = f
	}
	return failures
}

// inSlots checks a scenario, and gives its edges by the engine's numbers.
func (d *Decomposition) inSlots(s Scenario) (failure.Scenario, error) {
	slots := make([]int32, len(s.Edges))
	for i, edge := range s.Edges {
		var err error
		if slots[i], err = d.ids.slot(edge); err != nil {
			return failure.Scenario{}, err
		}
	}
	for _, v := range s.Vertices {
		if err := d.checkVertices(int(v)); err != nil {
			return failure.Scenario{}, err
		}
	}
	return failure.Scenario{Edges: slots, Vertices: s.Vertices}, nil
}

// CutOffBy is CutOffByScenario for edges alone, without sources or demand. So the largest
// piece of each component stays.
func (d *Decomposition) CutOffBy(edges []int) ([]int32, error) {
	return d.CutOffByScenario(Scenario{Edges: edges}, Supply{})
}

// CutOffByScenario returns, in order, the vertices that would be cut off if these edges and
// vertices failed together. It changes nothing, and takes a few passes over the graph.
func (d *Decomposition) CutOffByScenario(s Scenario, supply Supply) ([]int32, error) {
	scenario, err := d.inSlots(s)
	if err != nil {
		return nil, err
	}
	network, err := d.network(supply, true, new(work.Meter))
	if err != nil {
		return nil, err
	}
	return network.CutOffBy(scenario), nil
}
