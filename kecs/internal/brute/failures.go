package brute

import (
	"cmp"
	"maps"
	"math/big"
	"slices"
)

// Demand adds up the demand of some vertices exactly, and then rounds it. Nil is 1 each.
func Demand(demand []float64, vertices []int32) float64 {
	if demand == nil {
		return float64(len(vertices))
	}
	total := new(big.Float).SetPrec(2200)
	for _, v := range vertices {
		total.Add(total, big.NewFloat(demand[v]))
	}
	rounded, _ := total.Float64()
	return rounded
}

// Supplied says, by vertex, whether it reaches one of the sources.
func (g Graph) Supplied(sources []int32) []bool {
	pieces, supplied := g.Pieces(), make([]bool, g.N)
	for v := range g.N {
		supplied[v] = slices.ContainsFunc(sources, func(s int32) bool { return pieces[s] == pieces[v] })
	}
	return supplied
}

// CutOff returns, in order, the vertices that are cut off if these edges and vertices fail.
func (g Graph) CutOff(edges []int, vertices, sources []int32, demand []float64) []int32 {
	fails := func(v int32) bool { return slices.Contains(vertices, v) }
	left := g.Without(edges...)
	maps.DeleteFunc(left.Edges, func(_ int, e [2]int) bool { return fails(int32(e[0])) || fails(int32(e[1])) })

	var cutOff []int32
	if len(sources) > 0 {
		before, after := g.Supplied(sources), left.Supplied(slices.DeleteFunc(slices.Clone(sources), fails))
		for v := range int32(g.N) {
			if before[v] && !after[v] && !fails(v) {
				cutOff = append(cutOff, v)
			}
		}
		return cutOff
	}

	whole, pieces := g.Pieces(), make([][]int32, g.N)
	for v, label := range left.Pieces() {
		if !fails(int32(v)) {
			pieces[label] = append(pieces[label], int32(v))
		}
	}
	pieces = slices.DeleteFunc(pieces, func(piece []int32) bool { return piece == nil })
	slices.SortStableFunc(pieces, func(a, b []int32) int {
		return cmp.Or(cmp.Compare(Demand(demand, b), Demand(demand, a)), len(b)-len(a))
	})
	kept := map[int32]bool{}
	for _, piece := range pieces {
		if kept[whole[piece[0]]] {
			cutOff = append(cutOff, piece...)
		}
		kept[whole[piece[0]]] = true
	}
	slices.Sort(cutOff)
	return cutOff
}
