package components_test

import (
	"slices"
	"testing"

	"kecs/kecs/internal/brute"
	"kecs/kecs/internal/components"
	"kecs/kecs/internal/family"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

func TestThreeAgainstBruteForce(t *testing.T) {
	for seed := range uint64(3000) {
		n, ends := family.Sparse(seed)
		got := graph.Canonical(components.Three(graph.New(n, ends, nil), new(work.Meter)))
		if want := brute.New(n, ends).Components(3); !slices.Equal(got, want) {
			t.Fatalf("%v: got %v, want %v", ends, got, want)
		}
	}
}
