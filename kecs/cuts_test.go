package kecs_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"kecs/kecs"
	"kecs/kecs/internal/brute"
	"kecs/kecs/internal/family"
)

// drawEdited draws a model with or without weights, and edits half of them.
func drawEdited(t *rapid.T, most int) *model {
	n, edges, weights, k, weigh := drawWeighted(t, most)
	r := newRandom(rapid.Uint64().Draw(t, "edits"))
	if r.IntN(2) == 0 {
		weights, k, weigh = nil, 1+r.IntN(7), func() int { return 1 }
	}
	m := newWeightedModel(t, n, edges, weights, k, nil)
	m.weigh = weigh
	for range r.IntN(2) * r.IntN(20) {
		m.act([]int{1, 1, 10, 30, 30, 0}[r.IntN(6)], r.IntN(256), r.IntN(256))
	}
	return m
}

func (m *model) checkWeakCuts() {
	cuts, whole := must(m.d.WeakCuts(nil)), m.Pieces()
	lightest := map[[2]int]int{} // by pair of vertices: the lightest cut that parts them
	for i, cut := range cuts {
		pieces, e := m.Without(cut.Edges...).Pieces(), m.Edges[cut.Edges[0]]
		near, far := pieceOf(pieces, e[0]), pieceOf(pieces, e[1])
		boundary, weight := m.Boundary(func(v int) bool { return pieces[v] == pieces[e[0]] })
		wantSlice(m.t, "a cut's edges", cut.Edges, boundary)
		if weight >= m.k || len(groupsOf(pieces)) != len(groupsOf(whole))+1 || cut.CutOff != min(len(near), len(far)) || i > 0 && cut.CutOff > cuts[i-1].CutOff {
			m.t.Fatalf("cut %d of %v weighs %d and parts %v from %v", i, cuts, weight, near, far)
		}
		for _, u := range near {
			for _, v := range far {
				pair := [2]int{min(u, v), max(u, v)}
				if before, ok := lightest[pair]; !ok || weight < before {
					lightest[pair] = weight
				}
			}
		}
	}
	components := map[int][]int32{m.k: m.Components(m.k)}
	for v := range m.N {
		for u := range v {
			flow, ok := lightest[[2]int{u, v}]
			if !ok {
				flow = m.k
			}
			if components[flow] == nil {
				components[flow] = m.Components(flow)
			}
			if whole[u] == whole[v] && components[flow][u] != components[flow][v] {
				m.t.Fatalf("%v holds no minimum cut between %d and %d", cuts, u, v)
			}
		}
	}
	wantSlice(m.t, "the number of cuts", []int{len(cuts)}, []int{len(groupsOf(components[m.k])) - len(groupsOf(whole))})

	limit := 1 + len(cuts)/2
	wantCuts(m.t, must(m.d.WeakCuts(&kecs.CutOptions{Limit: limit})), cuts[:min(limit, len(cuts))])
}

func pieceOf(labels []int32, v int) (piece []int) {
	for u, label := range labels {
		if label == labels[v] {
			piece = append(piece, u)
		}
	}
	return piece
}

func wantCuts(t failer, got, want []kecs.WeakCut) {
	t.Helper()
	if !slices.EqualFunc(got, want, func(a, b kecs.WeakCut) bool { return a.CutOff == b.CutOff && slices.Equal(a.Edges, b.Edges) }) {
		t.Fatalf("got the cuts %v, want %v", got, want)
	}
}

func TestWeakCuts(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		m := drawEdited(t, 24)
		m.checkWeakCuts()
		m.checkCriticalEdges()
		m.check()
	})
}

func TestBadQuestionsAboutCuts(t *testing.T) {
	t.Parallel()
	d := must(kecs.Compute(3, []int32{0, 1, 1, 2}, 2, nil))
	must(d.DeleteEdge(1))
	for name, c := range map[string]struct{ got, want error }{
		"negative limit": {errorOf(d.WeakCuts(&kecs.CutOptions{Limit: -1})), kecs.ErrOption},
		"unknown edge":   {errorOf(d.CutOffBy([]int{0, 2})), kecs.ErrEdge},
		"deleted edge":   {errorOf(d.CutOffBy([]int{1})), kecs.ErrEdge},
	} {
		if !errors.Is(c.got, c.want) {
			t.Errorf("%s: got %v, want %v", name, c.got, c.want)
		}
	}
}

// On a heavy path with a light edge from each vertex to a hub, the cuts are nested
// and hold n²/4 edges or more.
func TestTooManyCutEdgesAreRefused(t *testing.T) {
	t.Parallel()
	const n = 8000
	var edges, weights []int32
	for v := range int32(n) {
		edges, weights = append(edges, v, v+1, v, n), append(weights, 2*n+2*v, 1)
	}
	d := must(kecs.ComputeWeighted(n+1, edges, weights, 1<<40, nil))
	if _, err := d.WeakCuts(nil); !errors.Is(err, kecs.ErrLimit) {
		t.Fatalf("got %v, want ErrLimit", err)
	}
	worst := must(d.WeakCuts(&kecs.CutOptions{Limit: 1}))
	wantSlice(t, "cuts, and the worst's vertices", []int{len(worst), worst[0].CutOff}, []int{1, n / 2})
	if arcs := d.Stats().ArcsScanned; arcs > n*n {
		t.Errorf("it took %d arcs", arcs)
	}
}

func TestCutsReportProgressAndSurviveItsPanic(t *testing.T) {
	t.Parallel()
	g := family.Grid(2000)
	for name, ask := range map[string]func(d *kecs.Decomposition, progress func(float64)) any{
		"cuts": func(d *kecs.Decomposition, progress func(float64)) any {
			return must(d.WeakCuts(&kecs.CutOptions{Progress: progress}))
		},
		"augmentation": func(d *kecs.Decomposition, progress func(float64)) any {
			return must(d.Augmentation(&kecs.AugmentOptions{Progress: progress}))
		},
	} {
		var heard []float64
		d := must(kecs.Compute(g.N, g.Edges, 4, nil))
		want := fmt.Sprint(ask(d, func(f float64) { heard = append(heard, f) }), d.Labels())
		if len(heard) < 20 || !slices.IsSorted(heard) || slices.Index(heard, 1) != len(heard)-1 {
			t.Fatalf("%s: heard %v", name, heard)
		}
		for _, stop := range []float64{0, 0.4, 0.6, 1} {
			func() {
				defer func() { wantSlice(t, "the panic", []any{recover()}, []any{stop}) }()
				ask(d, func(f float64) {
					if f >= stop {
						panic(stop)
					}
				})
			}()
			if got := fmt.Sprint(ask(d, nil), d.Labels()); got != want {
				t.Errorf("%s: the answer changed after a panic at %v", name, stop)
			}
		}
	}
}

// weightedGrowth is how much more each edge may cost at ten times the size, when
// weights vary widely and every cut is wanted. Growth as √n would be 3.2.
const weightedGrowth = 3

func TestWorkOnCutsGrowsNearLinearly(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("the counts are the same everywhere")
	}
	for _, f := range family.WeakFamilies {
		t.Run(fmt.Sprint(f.Name, " ", f.K), func(t *testing.T) {
			var cuts, augmentation [2]float64
			for i, n := range []int{600, 6000} {
				g, weights := f.Member(n)
				d := must(kecs.ComputeWeighted(g.N, g.Edges, weights, f.K, nil))
				cuts[i] = arcsPerEdgeOf(d, func() { must(d.WeakCuts(&kecs.CutOptions{Limit: 1})) })
				if f.K < 1<<40 {
					augmentation[i] = arcsPerEdgeOf(d, func() { checkProof(t, brute.NewWeighted(g.N, g.Edges, weights), g.N, f.K, must(d.Augmentation(nil))) })
				}
			}
			most := 2.0
			if f.K >= 1<<40 {
				most = weightedGrowth
			}
			// A few arcs per edge are no more than the passes that are not counted.
			if cuts[1] > most*max(5, cuts[0]) || augmentation[1] > most*max(5, augmentation[0]) {
				t.Errorf("arcs per edge: %.0f for cuts, %.0f for augmentation", cuts, augmentation)
			}
		})
	}
}

func TestWorkOnWeightedCriticalEdgesGrowsNearLinearly(t *testing.T) {
	t.Parallel()
	for name, member := range map[string]func(n int) *family.Graph{"cycle": family.Cycle, "ladder": family.Ladder, "ring of cliques": family.CliqueRing} {
		var arcs [2]float64
		for i, n := range []int{600, 6000} {
			g, r := member(n), newRandom(1)
			d := must(kecs.ComputeWeighted(g.N, g.Edges, weightsFor(g.Edges, func() int { return 1000 + r.IntN(1000) }), len(g.Edges)/g.N*800, nil))
			arcs[i] = arcsPerEdgeOf(d, func() { d.CriticalEdges() })
			wantSlice(t, "subgraphs", []int{d.SubgraphCount()}, []int{1})
		}
		if arcs[1] > weightedGrowth*arcs[0] {
			t.Errorf("%s: arcs per edge grew from %.0f to %.0f", name, arcs[0], arcs[1])
		}
	}
}

func arcsPerEdgeOf(d *kecs.Decomposition, call func()) float64 {
	return float64(arcsOf(d, call)) / float64(d.EdgeCount())
}
