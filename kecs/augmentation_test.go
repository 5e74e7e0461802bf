package kecs_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"sort"
	"testing"

	"pgregory.net/rapid"

	"kecs/kecs"
	"kecs/kecs/internal/brute"
	"kecs/kecs/internal/family"
	"kecs/kecs/internal/reference"
)

// checkProof verifies that no fewer edges can do, from the graph alone.
func checkProof(t failer, g brute.Graph, vertices, k int, a kecs.Augmentation) {
	t.Helper()
	setOf, count := slices.Repeat([]int{-1}, g.N), len(a.Edges)/2
	for i, set := range a.Proof {
		for _, v := range set {
			if setOf[v] >= 0 {
				t.Fatalf("vertex %d is in the proof twice", v)
			}
			setOf[v] = i
		}
		if len(set) == 0 || len(set) >= vertices {
			t.Fatalf("a set of the proof has %d of the %d vertices", len(set), vertices)
		}
	}
	lack := k * len(a.Proof)
	for edge, e := range g.Edges {
		for _, v := range e {
			if setOf[e[0]] != setOf[e[1]] && setOf[v] >= 0 {
				lack -= g.Weight(edge)
			}
		}
	}
	switch {
	case a.Lack != int64(lack):
		t.Fatalf("the proof's sets lack %d, not %d", lack, a.Lack)
	case count == 0 && len(a.Proof) > 0:
		t.Fatalf("nothing is needed, yet the proof is %v", a.Proof)
	case count > 0 && k == 1 && (lack != len(a.Proof) || count != lack-1):
		t.Fatalf("%d edges, but %d sets that lack %d", count, len(a.Proof), lack)
	case k > 1 && lack < 2*count-1:
		t.Fatalf("%d edges, but the proof's sets lack only %d", count, lack)
	}
}

// drawPositions gives none, or a coarse grid with many ties and a few gaps.
func drawPositions(r *rand.Rand, n int) (positions []float64) {
	for range 2 * n * r.IntN(2) {
		if positions = append(positions, float64(r.IntN(8))); r.IntN(30) == 0 {
			positions[len(positions)-1] = math.NaN()
		}
	}
	return positions
}

func (m *model) checkAugmentation(r *rand.Rand) {
	options := &kecs.AugmentOptions{Positions: drawPositions(r, m.N)}
	a := must(m.d.Augmentation(options))
	checkProof(m.t, m.Graph, len(m.ids), m.k, a)
	for _, v := range slices.Concat(append(a.Proof, a.Edges)...) {
		if _, alive := m.ids[int(v)]; !alive {
			m.t.Fatalf("%v has the deleted vertex %d", a, v)
		}
	}
	if left := len(groupsOf(m.With(a.Edges).Components(m.k))) - (m.N - len(m.ids)); left > 1 {
		m.t.Fatalf("%v leaves %d components", a.Edges, left)
	}
	var spelledOut []int32
	for _, l := range a.Links {
		spelledOut = append(spelledOut, slices.Repeat([]int32{l.U, l.V}, l.Weight)...)
	}
	wantSlice(m.t, "the links, edge by edge", spelledOut, a.Edges)
	if pairs := len(a.Edges)/2 - parallels(nil, a.Edges); len(a.Links) != pairs {
		m.t.Fatalf("%d links for %d pairs", len(a.Links), pairs)
	}
	wantSlice(m.t, "a second time", must(m.d.Augmentation(options)).Edges, a.Edges)
	m.check()
}

func TestAugmentation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		if m := drawEdited(t, 24); m.k < 10_000 {
			m.checkAugmentation(newRandom(rapid.Uint64().Draw(t, "positions")))
		}
	})
}

// With k just above the graph's connectivity, there are fewer stubs than k throughout.
func TestAugmentationOfNearlyConnectedGraphs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n, edges, _ := drawGraph(t, 20)
		r := newRandom(rapid.Uint64().Draw(t, "weights"))
		for v := range int32(n) {
			edges = append(edges[:len(edges)*r.IntN(21)/20&^1], v, (v+1)%int32(n))
		}
		unit := rapid.SampledFrom([]int{1, 10, 1000, kecs.MaxWeight - 2}).Draw(t, "unit")
		weights := weightsFor(edges, func() int { return unit + r.IntN(3) })
		g := brute.NewWeighted(n, edges, weights)
		enough := sort.Search(1<<40, func(k int) bool { return len(groupsOf(g.Components(k+1))) != 1 || n == 1 })
		newWeightedModel(t, n, edges, weights, enough+1+r.IntN(6), nil).checkAugmentation(r)
	})
}

func TestAugmentationAgainstExhaustiveSearch(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n, edges, k := drawGraph(t, 6)
		k = min(k, 3)
		g, a := brute.New(n, edges), must(must(kecs.Compute(n, edges, k, nil)).Augmentation(nil))
		count := len(a.Edges) / 2
		if !g.With(a.Edges).Augmentable(k, 0, false) || count > 0 && g.Augmentable(k, count-1, false) {
			t.Fatalf("%v is not a smallest answer", a.Edges)
		}
	})
}

// It is only a preference, so a rare miss is allowed.
func TestAugmentationAvoidsParallelEdges(t *testing.T) {
	r, avoidable, missed := newRandom(1), 0, 0
	for range 1000 {
		n, k := 3+r.IntN(4), 2+r.IntN(3)
		var edges []int32
		for range 2 * r.IntN(2*n) {
			edges = append(edges, r.Int32N(int32(n)))
		}
		a := must(must(kecs.Compute(n, edges, k, nil)).Augmentation(nil))
		if brute.New(n, edges).Augmentable(k, len(a.Edges)/2, true) {
			avoidable, missed = avoidable+1, missed+min(1, parallels(edges, a.Edges))
		}
	}
	t.Logf("parallel edges in %d of the %d answers that could do without", missed, avoidable)
	if avoidable < 500 || missed > avoidable/200 {
		t.Fail()
	}
}

// Every leaf of this star lacks the same, so one heavy edge for each two leaves would do.
func TestAWeightedGraphGetsFewHeavyEdges(t *testing.T) {
	const leaves = 40
	var edges []int32
	positions := []float64{0, 0}
	for v := int32(1); v <= leaves; v++ {
		edges, positions = append(edges, 0, v), append(positions, math.Cos(float64(v)), math.Sin(float64(v)))
	}
	for _, lack := range []int{20, 100} {
		d := must(kecs.ComputeWeighted(leaves+1, edges, slices.Repeat([]int32{300}, leaves), 300+lack, nil))
		for _, at := range [][]float64{nil, positions} {
			added := must(d.Augmentation(&kecs.AugmentOptions{Positions: at})).Edges
			if count, pairs := len(added)/2, len(added)/2-parallels(nil, added); count != lack*leaves/2 || pairs > leaves {
				t.Errorf("leaves that lack %d got %d edges between %d pairs", lack, count, pairs)
			}
		}
	}
}

// parallels counts the new edges that are parallel to an old or an earlier one.
func parallels(old, added []int32) (count int) {
	joined := map[[2]int32]bool{}
	for i, ends := range [][]int32{old, added} {
		for e := range slices.Chunk(ends, 2) {
			pair := [2]int32{min(e[0], e[1]), max(e[0], e[1])}
			if joined[pair] {
				count += i
			}
			joined[pair] = true
		}
	}
	return count
}

// At k = 1 the new edges are a minimum spanning tree of the components, which Prim's method checks.
func TestComponentsAreJoinedAtTheirNearestPoints(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n, edges, _ := drawGraph(t, 60)
		r := newRandom(rapid.Uint64().Draw(t, "positions"))
		edges = edges[:2*r.IntN(min(n, len(edges)/2)+1)]
		positions := make([]float64, 2*n)
		for i := range positions {
			positions[i] = float64(r.IntN(20))
		}
		component, want := brute.New(n, edges).Pieces(), 0.0
		for inTree := map[int32]bool{0: true}; len(inTree) < len(groupsOf(component)); {
			next, least := int32(0), math.Inf(1)
			for u := range int32(n) {
				for v := range int32(n) {
					if length := reference.Length([]int32{u, v}, positions); inTree[component[u]] && !inTree[component[v]] && length < least {
						next, least = component[v], length
					}
				}
			}
			inTree[next], want = true, want+least
		}
		a := must(must(kecs.Compute(n, edges, 1, nil)).Augmentation(&kecs.AugmentOptions{Positions: positions}))
		if got := reference.Length(a.Edges, positions); math.Abs(got-want) > 1e-6 {
			t.Fatalf("the new edges are %v long, want %v", got, want)
		}
	})
}

// Positions cost a bounded multiple of the work without them, as k and the graph grow.
func TestPositionsCostABoundedMultiple(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		n, k   int
		spread bool
	}{{400, 8, false}, {400, 40, false}, {4000, 8, false}, {400, 3000, true}, {4000, 3000, true}} {
		if testing.Short() && c.k > 8 {
			continue
		}
		g, weights := family.Grid(c.n), []int32(nil)
		if c.spread {
			weights = family.Spread(g)
		}
		d, positions := must(kecs.ComputeWeighted(g.N, g.Edges, weights, c.k, nil)), family.GridPositions(g)
		var arcs, length [2]float64
		for i, at := range [][]float64{nil, positions} {
			before := d.Stats().ArcsScanned
			length[i] = reference.Length(must(d.Augmentation(&kecs.AugmentOptions{Positions: at})).Edges, positions)
			arcs[i] = float64(d.Stats().ArcsScanned - before)
		}
		if arcs[1] > 10*arcs[0] || length[1] > 0.5*length[0] {
			t.Errorf("%+v: without and with positions, the arcs are %.0f and the lengths %.0f", c, arcs, length)
		}
	}
}

func TestBadAugmentations(t *testing.T) {
	path := func(k int) *kecs.Decomposition { return must(kecs.Compute(3, []int32{0, 1, 1, 2}, k, nil)) }
	at := func(positions ...float64) *kecs.AugmentOptions { return &kecs.AugmentOptions{Positions: positions} }
	for name, c := range map[string]struct{ got, want error }{
		"too few positions": {errorOf(path(2).Augmentation(at(0, 0, 1, 1))), kecs.ErrOption},
		"infinite position": {errorOf(path(2).Augmentation(at(0, 0, 1, 1, 2, math.Inf(1)))), kecs.ErrOption},
		"just too many":     {errorOf(path((2*kecs.MaxAnswer+4)/3 + 1).Augmentation(nil)), kecs.ErrLimit},
		"the largest k":     {errorOf(path(math.MaxInt).Augmentation(nil)), kecs.ErrLimit},
	} {
		if !errors.Is(c.got, c.want) {
			t.Errorf("%s: got %v, want %v", name, c.got, c.want)
		}
	}
}
