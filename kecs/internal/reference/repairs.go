package reference

import (
	"fmt"
	"slices"
	"strings"

	"kecs/kecs/internal/family"
)

// supply leads from the folder of graphs, or that of networks, to that of the supply networks.
const supply = "../supply/"

// A RepairAnswer is a real backbone with candidates, and the least cost of a repair as integer
// programming found it.
type RepairAnswer struct {
	family.Plan
	Network  string
	K        int
	Vertices bool
	Optimum  float64
}

// RepairAnswers reads them all.
func RepairAnswers() ([]RepairAnswer, error) {
	var backbones map[string]struct {
		VertexCount       int
		Edges, Candidates [][]int32
		Costs             []float64
	}
	if err := readJSON(supply+"candidates.json", &backbones); err != nil {
		return nil, err
	}
	rows, err := table(supply + "repairs.tsv")
	answers := make([]RepairAnswer, len(rows))
	for i, row := range rows {
		a, b := &answers[i], backbones[row[0]]
		a.Plan = family.Plan{Graph: &family.Graph{N: b.VertexCount, Edges: slices.Concat(b.Edges...)}, Candidates: slices.Concat(b.Candidates...), Costs: b.Costs}
		if _, err := fmt.Sscan(strings.Join(row[:4], " "), &a.Network, &a.K, &a.Vertices, &a.Optimum); err != nil {
			return nil, err
		}
	}
	return answers, err
}
