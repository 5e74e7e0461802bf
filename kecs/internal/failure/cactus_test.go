package failure_test

import (
	"slices"
	"testing"

	"kecs/kecs/internal/brute"
	"kecs/kecs/internal/failure"
	"kecs/kecs/internal/family"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

func TestCactusAgainstBruteForce(t *testing.T) {
	for seed := range uint64(400) {
		n, ends := family.Sparse(seed)
		plain, g := brute.New(n, ends), graph.List(n, ends, nil)
		before := plain.Subgraphs(2)
		g.Link(before)
		cactus := failure.NewCactus(g, new(work.Meter))
		for edge := range int32(g.M()) {
			if !g.IsInner(edge) {
				continue
			}
			want := slices.DeleteFunc(graph.Groups(plain.Without(int(edge)).Subgraphs(2), n), func(piece []int32) bool {
				return len(piece) == 0 || before[piece[0]] != before[ends[2*edge]]
			})
			largest := slices.MaxFunc(want, func(a, b []int32) int { return len(a) - len(b) })
			want = slices.DeleteFunc(want, func(piece []int32) bool { return piece[0] == largest[0] })
			if got := cactus.Leavers(edge); !slices.EqualFunc(got, want, slices.Equal) {
				t.Fatalf("%v without edge %d: got %v, want %v", ends, edge, got, want)
			}
		}
	}
}
