package main

import (
	"math"
	"math/rand/v2"

	"kecs/kecs"
	"kecs/kecs/internal/family"
)

func failuresTable() {
	header("In computes at k = 2", "Compute, ms", "All edges", "All vertices", "100 worst pairs", "10,000 scenarios of 10 edges", "Minimum cut")
	for name, g := range realGraphs("road-ny", "email-enron", "wave") {
		failuresRows(name, g)
	}
	if wanted("ring") {
		failuresRows("ring", family.Cycle(*edges))
	}
}

func failuresRows(name string, g *family.Graph) {
	r := rand.New(rand.NewPCG(1, 0))
	scenarios := make([]kecs.Scenario, 10_000)
	for i := range scenarios {
		for range 10 {
			scenarios[i].Edges = append(scenarios[i].Edges, r.IntN(g.M()))
		}
	}
	// A source for every thousand vertices, and demand that spans six orders of magnitude.
	fed := kecs.Supply{Demand: make([]float64, g.N)}
	for v := range g.N {
		if fed.Demand[v] = math.Pow(10, 6*r.Float64()); v%1000 == 0 {
			fed.Sources = append(fed.Sources, int32(v))
		}
	}
	compute := func() *kecs.Decomposition { return must(kecs.Compute(g.N, g.Edges, 2, nil)) }
	unit := bestOf(func() { compute() })
	for _, supply := range []kecs.Supply{{}, fed} {
		// Each call is the first on its graph, and so pays for any adjacency lists.
		cost := func(of kecs.FailureKind, scenarios []kecs.Scenario) float64 {
			return best(func() func() {
				d := compute()
				return func() { must(d.Failures(&kecs.FailureOptions{Supply: supply, Of: of, Scenarios: scenarios})) }
			}) / unit
		}
		title, minCut := name+", with sources and demand", math.NaN()
		if supply.Sources == nil {
			title, minCut = name, bestOf(func() { must(kecs.MinCut(g.N, g.Edges, nil, nil)) })/unit
		}
		row(title, unit, cost(kecs.EachEdge, nil), cost(kecs.EachVertex, nil), cost(kecs.EachEdgePair, nil), cost(kecs.EachScenario, scenarios), minCut)
	}
}
