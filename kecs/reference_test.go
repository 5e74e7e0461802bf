package kecs_test

import (
	"fmt"
	"testing"

	"kecs/kecs"
	"kecs/kecs/internal/reference"
)

func TestRealGraphs(t *testing.T) {
	t.Parallel()
	if !reference.Present() {
		t.Skip(reference.Absent)
	}
	byGraph := map[string][]reference.Answer{}
	for _, a := range must(reference.Answers()) {
		byGraph[a.Graph] = append(byGraph[a.Graph], a)
	}
	for name, answers := range byGraph {
		if testing.Short() && (name == "wave" || name == "road-ny" || name == "road-ne") {
			continue
		}
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			g := must(reference.Graph(name))
			h := must(kecs.ComputeHierarchy(g.N, g.Edges, nil))
			for _, a := range answers {
				check := func(how string, labels []int32) {
					if reference.Hash(labels) != a.Hash {
						t.Errorf("k = %d, %d deleted: wrong labels %s", a.K, a.Deleted, how)
					}
				}
				if a.Deleted == 0 {
					check("in the hierarchy", must(h.Labels(a.K)))
				}
				for _, s := range setups {
					// The slower oracles get the smaller graphs.
					if s.name != "default" && (g.M() > 20_000 || testing.Short() || s.options.Pairwise != nil) {
						continue
					}
					d := must(kecs.Compute(g.N, g.Edges, a.K, &s.options))
					for i := range a.Deleted {
						must(d.DeleteEdge(reference.Deletion(i, g.M())))
					}
					check("with "+s.name, d.Labels())
					wantSlice(t, fmt.Sprint(a), []int{d.SubgraphCount()}, []int{a.Subgraphs})
				}
			}
		})
	}
}

// Deleting edges and adding them back must lead back to the trusted answer.
func TestRealGraphsUnderInsertions(t *testing.T) {
	t.Parallel()
	if !reference.Present() {
		t.Skip(reference.Absent)
	}
	for _, a := range must(reference.Answers()) {
		if a.Deleted > 0 || a.Graph != "power" && a.Graph != "ca-grqc" && a.Graph != "yeast" {
			continue
		}
		g := must(reference.Graph(a.Graph))
		d := must(kecs.Compute(g.N, g.Edges, a.K, nil))
		order := newRandom(1).Perm(g.M())[:g.M()/2]
		for _, e := range order {
			must(d.DeleteEdge(e))
		}
		for _, e := range order {
			if _, _, err := d.AddEdge(int(g.Edges[2*e]), int(g.Edges[2*e+1])); err != nil {
				t.Fatal(err)
			}
		}
		if reference.Hash(d.Labels()) != a.Hash {
			t.Errorf("%s at k = %d: wrong labels", a.Graph, a.K)
		}
	}
}
