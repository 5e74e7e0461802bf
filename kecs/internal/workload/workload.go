// Package workload pairs each operation with graphs on which it is hard, mostly for their
// weights. The benchmark prints how the work grows on them, and a test checks small versions.
package workload

import (
	"slices"

	"kecs/kecs"
	"kecs/kecs/internal/components"
	"kecs/kecs/internal/family"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/hierarchy"
	"kecs/kecs/internal/solve"
	"kecs/kecs/internal/work"
)

// An Input makes graphs of any size. Weights may be nil.
type Input struct {
	Name    string
	Graph   func(edges int) *family.Graph
	Weights func(*family.Graph) []int32
}

// A Workload is an operation on an input.
type Workload struct {
	Operation string
	Input
	K   int
	run func(g *family.Graph, weights []int32, k int) (arcs int64)
}

// Prepare makes the input with about so many edges. The function that it returns runs the
// operation, after a compute if it needs one, and returns the arcs per edge.
func (w Workload) Prepare(edges int) (run func() float64) {
	g, weights := w.Graph(edges), []int32(nil)
	if w.Weights != nil {
		weights = w.Weights(g)
	}
	return func() float64 { return float64(w.run(g, weights, w.K)) / float64(g.M()) }
}

// Geometric has a mean degree of 10.
func Geometric(edges int) *family.Graph { return family.Geometric(edges/5, 10) }

// Uniform weights lie between 1 and 10⁶, as spread ones do.
func Uniform(g *family.Graph) []int32 { return family.Weights(g, 1_000_000) }

func oneHeavy(g *family.Graph) []int32 {
	weights := family.Weights(g, 100)
	weights[g.M()/2] = 1_000_000
	return weights
}

var (
	geometric = Input{"geometric, spread", Geometric, family.Spread}
	outlier   = Input{"geometric, to 100 and one of 10⁶", Geometric, oneHeavy}
	grid      = Input{"grid, spread", func(m int) *family.Graph { return family.Grid(m / 2) }, family.Spread}
	random    = Input{"random, spread", func(m int) *family.Graph { return family.Random(m*5/13, m) }, family.Spread}
	ring      = Input{"small world, uniform", func(m int) *family.Graph { return family.SmallWorld(m / 3) }, Uniform}
	band      = Input{"band of cliques, none", func(m int) *family.Graph { return family.CliqueBand(m * 5 / 13) }, nil}
)

// All lists the workloads. A k of 217,000 is three times the mean of spread weights.
var All = []Workload{
	{"Compute", geometric, 217_000, after(func(*kecs.Decomposition, *family.Graph) {})},
	{"Hierarchy", geometric, 0, everyK},
	{"Components", grid, 217_000, findComponents},
	{"CriticalEdges", geometric, 10_000, after(criticalEdges)},
	{"CriticalEdges", outlier, 100, after(criticalEdges)},
	{"WeakCuts", geometric, 1_000_000, after(weakCuts)},
	{"Augmentation", geometric, 1_000, after(augment)},
	{"EdgeConnected and Explain", geometric, 50_000, after(askAboutPairs)},
	{"PreviewDeletion", random, 22_000, after(previewAll)},
	{"DeleteEdge", random, 22_000, after(deleteAll)},
	{"DeleteEdge", ring, 1_500_000, after(deleteAll)},
	{"AddEdge", geometric, 217_000, addAll},
	{"AddEdge", band, 4, addAll},
}

func after(operation func(*kecs.Decomposition, *family.Graph)) func(*family.Graph, []int32, int) int64 {
	return func(g *family.Graph, weights []int32, k int) int64 {
		d := must(kecs.ComputeWeighted(g.N, g.Edges, weights, k, nil))
		operation(d, g)
		return d.Stats().ArcsScanned
	}
}

func criticalEdges(d *kecs.Decomposition, _ *family.Graph) { d.CriticalEdges() }

func weakCuts(d *kecs.Decomposition, _ *family.Graph) { must(d.WeakCuts(&kecs.CutOptions{Limit: 1})) }

func augment(d *kecs.Decomposition, _ *family.Graph) { must(d.Augmentation(nil)) }

// askAboutPairs asks about a pair for each hundred edges, and explains those that are apart.
// The paths between the others are as long as the graph is wide.
func askAboutPairs(d *kecs.Decomposition, g *family.Graph) {
	for _, pair := range family.Pairs(g, g.M()/100) {
		if must(d.EdgeConnected(pair[0], pair[1])); !must(d.SameSubgraph(pair[0], pair[1])) {
			must(d.Explain(pair[0], pair[1]))
		}
	}
}

func previewAll(d *kecs.Decomposition, g *family.Graph) {
	for _, e := range family.Shuffled(g) {
		must(d.PreviewDeletion(e))
	}
}

func deleteAll(d *kecs.Decomposition, g *family.Graph) {
	for _, e := range family.Shuffled(g) {
		must(d.DeleteEdge(e))
	}
}

func addAll(g *family.Graph, weights []int32, k int) int64 {
	d := must(kecs.Compute(g.N, nil, k, nil))
	for _, e := range family.Shuffled(g) {
		weight := 1
		if weights != nil {
			weight = int(weights[e])
		}
		if _, _, err := d.AddWeightedEdge(int(g.Edges[2*e]), int(g.Edges[2*e+1]), weight); err != nil {
			panic(err)
		}
	}
	return d.Stats().ArcsScanned
}

// These two go beneath the public package, which does not say what they cost.

func everyK(g *family.Graph, weights []int32, _ int) int64 {
	var meter work.Meter
	hierarchy.Build(g.N, g.Edges, weights, solve.Config{}, &meter)
	return meter.Arcs
}

func findComponents(g *family.Graph, weights []int32, k int) int64 {
	var meter work.Meter
	components.Find(graph.List(g.N, slices.Clone(g.Edges), slices.Clone(weights)), int64(k), &meter)
	return meter.Arcs
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
