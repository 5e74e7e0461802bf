package kecs_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"kecs/kecs"
	"kecs/kecs/internal/brute"
)

func TestMinCut(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		// Two graphs and a few edges between them, so that the lightest cut is often no one vertex.
		n, edges, weights, _, weigh := drawWeighted(t, 5)
		r := newRandom(rapid.Uint64().Draw(t, "second half"))
		for half := 1 + r.IntN(5); r.IntN(8) > 0; {
			for range r.IntN(half * half * 2) {
				edges = append(edges, int32(n+r.IntN(half)), int32(n+r.IntN(half)))
			}
			for range r.IntN(5) {
				edges = append(edges, int32(r.IntN(n)), int32(n+r.IntN(half)))
			}
			if n += half; n > 5 {
				break
			}
		}
		if weights = append(weights, weightsFor(edges[2*len(weights):], weigh)...); r.IntN(2) == 0 {
			weights = nil
		}
		g, lightest := brute.NewWeighted(n, edges, weights), math.MaxInt
		for set := 1; set < 1<<(n-1); set++ {
			_, weight := g.Boundary(func(v int) bool { return set>>v&1 == 1 })
			lightest = min(lightest, weight)
		}
		cut := must(kecs.MinCut(n, edges, weights, nil))
		boundary, weight := g.Boundary(func(v int) bool { return slices.Contains(cut.Side, int32(v)) })
		wantSlice(t, "edges", cut.Edges, boundary)
		if n == 1 {
			lightest = 0
		}
		if weight != lightest || cut.Weight != int64(lightest) || 2*len(cut.Side) > n || (len(cut.Side) == 0) != (n == 1) {
			t.Fatalf("got %v, whose side has a boundary of %d; want %d", cut, weight, lightest)
		}
	})
}
