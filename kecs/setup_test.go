package kecs_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"kecs/kecs"
	"kecs/kecs/internal/brute"
	"kecs/kecs/internal/hdt"
	"kecs/kecs/internal/sparsifier"
)

// failer is what testing.T and rapid.T have in common.
type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// must unwraps a result that cannot be an error.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func wantSlice[T comparable](t failer, what string, got, want []T) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

type setup struct {
	name    string
	options kecs.Options
}

// setups has every oracle on its own, and every pass both on and off.
var setups = []setup{
	{"default", kecs.Options{}},
	{"witness alone", kecs.Options{Skip: kecs.AllPasses}},
	{"witness with peeling", kecs.Options{Skip: kecs.AllPasses &^ kecs.Peel}},
	{"witness after passes", kecs.Options{Skip: kecs.LazyWitnesses}},
	{"sweep alone", kecs.Options{Skip: kecs.AllPasses &^ kecs.Sweep}},
	{"forests alone", kecs.Options{Skip: kecs.AllPasses &^ kecs.Forests}},
	{"flow", kecs.Options{Oracle: kecs.Flow}},
	{"flow alone", kecs.Options{Oracle: kecs.Flow, Skip: kecs.AllPasses}},
	{"sparsifier", kecs.Options{Oracle: kecs.Sparsifier}},
	{"sparsifier alone", kecs.Options{Oracle: kecs.Sparsifier, Skip: kecs.AllPasses}},
	{"hdt", kecs.Options{Pairwise: hdtUpToItsK}},
	{"hdt alone", kecs.Options{Pairwise: hdtUpToItsK, Skip: kecs.AllPasses}},
	{"a user's oracle", kecs.Options{Pairwise: newUserOracle, Skip: kecs.AllPasses}},
}

// hdtUpToItsK puts HDT through the tests that draw any k. See hdt_test.go for the option itself.
func hdtUpToItsK(n, k int) kecs.PairOracle {
	if k > hdt.MaxK {
		return sparsifier.New(n, k)
	}
	return hdt.New(n, k)
}

// eachSetup runs a test with every setup, side by side.
func eachSetup(t *testing.T, test func(t *testing.T, options *kecs.Options)) {
	for _, s := range setups {
		t.Run(s.name, func(t *testing.T) {
			t.Parallel()
			test(t, &s.options)
		})
	}
}

// userOracle is a PairOracle as a user might write one. It panics if the library
// breaks its side of the contract.
type userOracle struct {
	brute.Graph
	k, inserted int
	labels      []int32
}

func newUserOracle(n, k int) kecs.PairOracle { return &userOracle{Graph: brute.New(n, nil), k: k} }

func (o *userOracle) AddVertex() { o.N, o.labels = o.N+1, nil }

func (o *userOracle) Insert(u, v int) {
	if u == v || max(u, v) >= o.N {
		panic("a loop or an unknown vertex")
	}
	o.Edges[o.inserted], o.labels = [2]int{u, v}, nil
	o.inserted++
}

func (o *userOracle) Delete(u, v int) {
	for id, e := range o.Edges {
		if e == [2]int{u, v} || e == [2]int{v, u} {
			delete(o.Edges, id)
			o.labels = nil
			return
		}
	}
	panic("an unknown edge")
}

func (o *userOracle) Connected(u, v int) bool {
	if o.labels == nil {
		o.labels = o.Components(o.k)
	}
	return o.labels[u] == o.labels[v]
}

// drawGraph draws a multigraph whose edges favour near neighbours and a hub, so
// that small cuts are common at every density.
func drawGraph(t *rapid.T, most int) (n int, edges []int32, k int) {
	n, k = rapid.IntRange(1, most).Draw(t, "n"), rapid.IntRange(1, 5).Draw(t, "k")
	r := newRandom(rapid.Uint64().Draw(t, "seed"))
	reach := 1 + r.IntN(n)
	for range r.IntN(n*(k+1) + 1) {
		u, v := r.IntN(n), r.IntN(n)
		if kind := r.IntN(12); kind == 0 {
			v = 0
		} else if kind > 1 {
			v = (u + 1 + r.IntN(reach)) % n
		}
		edges = append(edges, int32(u), int32(v))
	}
	return n, edges, k
}

// letters reads a graph such as "ab bc", whose vertices are its letters in order.
func letters(text string) (names []rune, edges []int32) {
	ends := []rune(strings.ReplaceAll(text, " ", ""))
	names = slices.Compact(slices.Sorted(slices.Values(ends)))
	for _, name := range ends {
		edges = append(edges, int32(slices.Index(names, name)))
	}
	return names, edges
}

// spell writes labels as "abc de".
func spell(names []rune, labels []int32) string {
	groups := make([]string, len(labels))
	for v, label := range labels {
		groups[label] += string(names[v])
	}
	return strings.Join(strings.Fields(strings.Join(groups, " ")), " ")
}
