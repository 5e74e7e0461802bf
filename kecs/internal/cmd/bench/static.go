package main

import (
	"iter"
	"math"
	"os"
	"slices"
	"strconv"

	"kecs/kecs"
	"kecs/kecs/internal/family"
)

var (
	computeGraphs = []string{"email-enron", "github", "wave", "road-ny", "road-ne"}
	computeKs     = []int{2, 3, 4, 8}
)

// generated lists meshes and a cliquish graph. The grid, and each mesh at its largest k, is
// wholly peeled.
var generated = []struct {
	name string
	make func(n int) *family.Graph
	ks   []int
}{
	{"triangles", family.Triangles, []int{3, 4}},
	{"triangles, renumbered", func(n int) *family.Graph { return family.Renumbered(family.Triangles(n)) }, []int{3, 4}},
	{"tetrahedra", family.Tetrahedra, []int{4, 6, 8}},
	{"grid", family.Grid, []int{3}},
	{"co-authors", family.Coauthors, []int{3, 5, 10}},
}

func fromEdges(g *family.Graph, k int) float64 {
	return bestOf(func() { must(kecs.Compute(g.N, g.Edges, k, nil)) })
}

// A contest is a graph, and the values of k at which kecs and the peer solve it.
type contest struct {
	name  string
	graph *family.Graph
	ks    []int
}

// contests yields the real graphs and then the generated ones.
func contests(yield func(contest) bool) {
	for name, g := range realGraphs(computeGraphs...) {
		if !yield(contest{name, g, computeKs}) {
			return
		}
	}
	for _, c := range generated {
		if wanted(c.name) && !yield(contest{c.name, c.make(200_000), c.ks}) {
			return
		}
	}
	for _, f := range family.Spatial {
		if wanted(f.Name) && !yield(contest{f.Name, f.Make(200_000), []int{f.K}}) {
			return
		}
	}
}

// compare prints a row for each k of each contest, and then the geometric mean and the worst of
// each ratio.
func compare(contests iter.Seq[contest]) {
	header("Graph", "k", "Peer, ms", "Go, ms", "Times faster", "JavaScript, ms", "Times faster", "JavaScript ÷ Go", "Arcs per edge")
	var nativeLead, scriptLead, slowdown []float64
	for c := range contests {
		if !wanted(c.name) {
			continue
		}
		file := writeGraph(c.graph)
		for _, k := range c.ks {
			theirs, native, script := math.Inf(1), math.Inf(1), math.Inf(1)
			for range *turns {
				theirs = min(theirs, outsideTime(*peer, file, strconv.Itoa(k)))
				native = min(native, fromEdges(c.graph, k))
				script = min(script, outsideTime(*javaScript, file, strconv.Itoa(k)))
			}
			arcs := must(kecs.Compute(c.graph.N, c.graph.Edges, k, nil)).Stats().ArcsScanned
			row(c.name, k, theirs, native, theirs/native, script, theirs/script, script/native, float64(arcs)/float64(c.graph.M()))
			nativeLead, scriptLead = append(nativeLead, theirs/native), append(scriptLead, theirs/script)
			slowdown = append(slowdown, script/native)
		}
		check(os.Remove(file))
	}
	if len(slowdown) > 0 {
		row("geometric mean", "", "", "", geometricMean(nativeLead), "", geometricMean(scriptLead), geometricMean(slowdown), "")
		row("worst", "", "", "", slices.Min(nativeLead), "", slices.Min(scriptLead), slices.Max(slowdown), "")
	}
}

func geometricMean(ratios []float64) float64 {
	sum := 0.0
	for _, ratio := range ratios {
		sum += math.Log(ratio)
	}
	return math.Exp(sum / float64(len(ratios)))
}

func computeTable() { compare(contests) }

// firstCallTable takes the median of five fresh processes.
func firstCallTable() {
	header("Graph", "k", "Vertices given as", "Warm, ms", "First call, ms", "Ratio")
	for name, g := range realGraphs("wave") {
		file := writeGraph(g)
		for _, form := range [][2]string{{"a typed array", ""}, {"strings", " --strings"}} {
			if *javaScript == "" {
				break
			}
			var first, warm []float64
			for range 5 {
				first = append(first, outsideTime(*javaScript+form[1]+" --first", file, "3"))
				warm = append(warm, outsideTime(*javaScript+form[1], file, "3"))
			}
			slices.Sort(first)
			slices.Sort(warm)
			row(name, 3, form[0], warm[2], first[2], first[2]/warm[2])
		}
		check(os.Remove(file))
	}
}

func ringsTable() {
	compare(slices.Values([]contest{
		{"20,000-cycle", family.Cycle(20_000), []int{2}},
		{"200×200 torus", family.Torus(200 * 200), []int{4}},
		{"1000-regular, 2,000 vertices", family.Regular(2000, 1000), []int{1000}},
	}))
}

func hierarchyTable() {
	header("Graph", "Largest k", "Peer, ms", "kecs, ms", "kecs ÷ peer")
	for name, g := range realGraphs("email-enron", "github", "wave") {
		var h *kecs.Hierarchy
		file := writeGraph(g)
		theirs, ours := outsideTime(*peer, file, "all"), bestOf(func() { h = must(kecs.ComputeHierarchy(g.N, g.Edges, nil)) })
		row(name, h.MaxK(), theirs, ours, ours/theirs)
		check(os.Remove(file))
	}
}

func inspectTable() {
	header("Graph", "Edges", "k", "Compute, ms", "Components, ms", "Critical edges, ms")
	print := func(name string, g *family.Graph, k int) {
		d := must(kecs.Compute(g.N, g.Edges, k, nil))
		row(name, g.M(), k, fromEdges(g, k), bestOf(func() { must(kecs.Components(g.N, g.Edges, k)) }),
			bestOf(func() { d.CriticalEdges() }))
	}
	for name, g := range realGraphs("email-enron") {
		print(name, g, 3)
	}
	for _, m := range []int{100_000, 1_000_000} {
		print("ladder", family.Ladder(m*2/3), 3)
		print("ladder", family.Ladder(m*2/3), 2)
		print("ladder with subdivided rungs", family.SubdividedLadder(m*3/4), 3)
		print("ladder with subdivided rungs", family.SubdividedLadder(m*3/4), 2)
	}
}
