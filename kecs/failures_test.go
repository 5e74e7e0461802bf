package kecs_test

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"kecs/kecs"
	"kecs/kecs/internal/brute"
	"kecs/kecs/internal/family"
)

// A study is an edited graph with a supply.
type study struct {
	*model
	kecs.Supply
	r        *rand.Rand
	vertices []int32
}

// demands are ways to draw one. Tenths make ties that floats would break. The wide ones
// drown in a float sum.
var demands = []func(r *rand.Rand) float64{
	nil,
	func(*rand.Rand) float64 { return 0 },
	func(r *rand.Rand) float64 { return float64(r.IntN(3)) },
	func(r *rand.Rand) float64 { return float64(r.IntN(3)) / 10 },
	func(r *rand.Rand) float64 { return float64(r.IntN(2)) * r.Float64() * 1000 },
	func(r *rand.Rand) float64 { return []float64{0, 0.001, 1, 1e20}[r.IntN(4)] },
	func(r *rand.Rand) float64 { return math.Ldexp(r.Float64(), r.IntN(2080)-1070) },
}

func drawStudy(t *rapid.T) study {
	s := study{model: drawEdited(t, 14), r: newRandom(rapid.Uint64().Draw(t, "supply"))}
	// Pairs and cut vertices are rare in dense graphs.
	for s.d.EdgeCount() > s.N+rapid.IntRange(0, 12).Draw(t, "spare edges") {
		s.deleteEdges(s.IDs()[s.r.IntN(s.d.EdgeCount())])
	}
	for _, v := range slices.Sorted(maps.Keys(s.ids)) {
		s.vertices = append(s.vertices, int32(v))
	}
	s.Sources = some(s.r, s.vertices, 3*s.r.IntN(2))
	if draw := demands[s.r.IntN(len(demands))]; draw != nil {
		s.Demand = make([]float64, s.N)
		for v := range s.Demand {
			s.Demand[v] = draw(s.r)
		}
	}
	return s
}

// some draws up to most items, which may repeat.
func some[T any](r *rand.Rand, items []T, most int) (drawn []T) {
	for range min(len(items), r.IntN(most+1)) {
		drawn = append(drawn, items[r.IntN(len(items))])
	}
	return drawn
}

func (s study) scenario() kecs.Scenario {
	return kecs.Scenario{Edges: some(s.r, s.IDs(), 5), Vertices: some(s.r, s.vertices, 2)}
}

func (s study) cutOff(c kecs.Scenario) []int32 {
	return s.CutOff(c.Edges, c.Vertices, s.Sources, s.Demand)
}

// every lists all the failures of a kind.
func (s study) every(kind kecs.FailureKind) (all []kecs.Scenario) {
	var harmless []int
	for _, edge := range s.IDs() {
		alone := kecs.Scenario{Edges: []int{edge}}
		if kind == kecs.EachEdge {
			all = append(all, alone)
		} else if kind == kecs.EachEdgePair && s.cutOff(alone) == nil {
			for _, other := range harmless {
				all = append(all, kecs.Scenario{Edges: []int{other, edge}})
			}
			harmless = append(harmless, edge)
		}
	}
	for _, v := range s.vertices {
		if kind == kecs.EachVertex {
			all = append(all, kecs.Scenario{Vertices: []int32{v}})
		}
	}
	return all
}

// failures finds by brute force those that cut something off.
func (s study) failures(tried []kecs.Scenario, numbered bool) (found []kecs.Failure) {
	for i, c := range tried {
		if cutOff := s.cutOff(c); cutOff != nil {
			f := kecs.Failure{Edges: c.Edges, Vertices: c.Vertices, CutOff: len(cutOff), Lost: brute.Demand(s.Demand, cutOff)}
			if numbered {
				f.Scenario = i
			}
			found = append(found, f)
		}
	}
	return found
}

func byLoss(a, b kecs.Failure) int { return cmp.Or(cmp.Compare(b.Lost, a.Lost), b.CutOff-a.CutOff) }

func spelled(failures []kecs.Failure) (texts []string) {
	for _, f := range failures {
		texts = append(texts, fmt.Sprint(f))
	}
	return texts
}

func TestFailures(t *testing.T) {
	for kind, name := range []string{"edges", "pairs", "vertices", "scenarios"} {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			for range 4 {
				s := drawStudy(t)
				o := kecs.FailureOptions{Supply: s.Supply, Of: kecs.FailureKind(kind), Limit: math.MaxInt}
				tried := s.every(o.Of)
				if o.Of == kecs.EachScenario {
					for range s.r.IntN(30) {
						o.Scenarios = append(o.Scenarios, s.scenario())
					}
					tried = o.Scenarios
				}
				got, want := must(s.d.Failures(&o)), s.failures(tried, o.Of == kecs.EachScenario)
				wantSlice(t, "failures", slices.Sorted(slices.Values(spelled(got))), slices.Sorted(slices.Values(spelled(want))))
				if !slices.IsSortedFunc(got, byLoss) {
					t.Fatalf("out of order: %v", got)
				}
				o.Limit = 1 + s.r.IntN(len(got)+1)
				wantSlice(t, "with a limit", spelled(must(s.d.Failures(&o))), spelled(got[:min(o.Limit, len(got))]))
				s.check()
			}
		}))
	}
}

func TestCutOffBy(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawStudy(t)
		for range 10 {
			c := s.scenario()
			wantSlice(t, "with a supply", must(s.d.CutOffByScenario(c, s.Supply)), s.cutOff(c))
			c.Edges = some(s.r, s.IDs(), 2*s.d.EdgeCount())
			wantSlice(t, "without", must(s.d.CutOffBy(c.Edges)), s.CutOff(c.Edges, nil, nil, nil))
		}
		s.check()
	})
}

func TestSurvey(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawStudy(t)
		got, plain := must(s.d.Survey(s.Supply)), s
		plain.Supply = kecs.Supply{}
		wantSlice(t, "pieces, bridges and cut vertices", []int{got.Pieces, got.Bridges, got.CutVertices}, []int{
			len(groupsOf(s.Pieces())) - (s.N - len(s.vertices)),
			len(plain.failures(plain.every(kecs.EachEdge), false)),
			len(plain.failures(plain.every(kecs.EachVertex), false)),
		})
		supplied := s.Supplied(s.Sources)
		unsupplied := slices.DeleteFunc(slices.Clone(s.vertices), func(v int32) bool { return s.Sources == nil || supplied[v] })
		wantSlice(t, "unsupplied", got.Unsupplied, unsupplied)
		wantSlice(t, "their demand", []float64{got.UnsuppliedDemand}, []float64{brute.Demand(s.Demand, unsupplied)})
		for kind, worst := range map[kecs.FailureKind]*kecs.Failure{kecs.EachEdge: got.WorstEdge, kecs.EachVertex: got.WorstVertex} {
			all := s.failures(s.every(kind), false)
			if worst == nil && all == nil {
				continue
			}
			if worst == nil || !slices.Contains(spelled(all), fmt.Sprint(*worst)) || byLoss(slices.MinFunc(all, byLoss), *worst) != 0 {
				t.Fatalf("got %v as the worst of %v", worst, all)
			}
		}
	})
}

// On a ring of n, the two edges i and j cut off min(j-i, n-j+i) vertices. With one source
// they cut off the stretch without it, and the worst lose all but a few.
func TestWorstPairsOfARingInLinearMemory(t *testing.T) {
	const n = 100_000
	g := family.Cycle(n)
	d := must(kecs.Compute(g.N, g.Edges, 2, nil))
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	var halves, fed []kecs.Failure
	arcs := arcsOf(d, func() {
		halves = must(d.Failures(&kecs.FailureOptions{Of: kecs.EachEdgePair}))
		fed = must(d.Failures(&kecs.FailureOptions{Of: kecs.EachEdgePair, Supply: kecs.Supply{Sources: []int32{7}}}))
	})
	runtime.ReadMemStats(&after)
	// i pairs leave i vertices supplied, and 1 + 2 + … + 13 = 91.
	wantSlice(t, "counts and losses", []int{len(halves), halves[99].CutOff, len(fed), fed[0].CutOff, fed[90].CutOff, fed[99].CutOff},
		[]int{100, n / 2, 100, n - 1, n - 13, n - 14})
	if arcs > 2*20*n {
		t.Errorf("it took %d arcs", arcs)
	}
	if bytes := after.TotalAlloc - before.TotalAlloc; bytes > 2*400*n {
		t.Errorf("it allocated %d bytes", bytes)
	}
	if _, err := d.Failures(&kecs.FailureOptions{Of: kecs.EachEdgePair, Limit: math.MaxInt}); !errors.Is(err, kecs.ErrLimit) {
		t.Errorf("all pairs: got %v, want ErrLimit", err)
	}
}

func TestScenariosShareTheirWork(t *testing.T) {
	g, r := family.Grid(20_000), newRandom(1)
	d := must(kecs.Compute(g.N, g.Edges, 2, nil))
	var heard []float64
	o := kecs.FailureOptions{Of: kecs.EachScenario, Progress: func(f float64) { heard = append(heard, f) }}
	for range 2000 {
		o.Scenarios = append(o.Scenarios, kecs.Scenario{Edges: []int{r.IntN(g.M()), r.IntN(g.M())}, Vertices: []int32{r.Int32N(int32(g.N))}})
	}
	if arcs := arcsPerEdgeOf(d, func() { must(d.Failures(&o)) }); arcs > 15 {
		t.Errorf("it took %.0f arcs per edge", arcs)
	}
	if len(heard) < 20 || !slices.IsSorted(heard) || slices.Index(heard, 1) != len(heard)-1 {
		t.Errorf("heard %v", heard)
	}
}

func TestBadQuestionsAboutFailures(t *testing.T) {
	d := must(kecs.Compute(4, []int32{0, 1, 1, 2, 2, 3}, 2, nil))
	must(d.DeleteVertex(3))
	ask := func(o kecs.FailureOptions) error { return errorOf(d.Failures(&o)) }
	demand := func(values ...float64) error { return ask(kecs.FailureOptions{Supply: kecs.Supply{Demand: values}}) }
	scenario := func(s kecs.Scenario) error {
		return ask(kecs.FailureOptions{Of: kecs.EachScenario, Scenarios: []kecs.Scenario{s}})
	}
	for name, c := range map[string]struct{ got, want error }{
		"negative limit":   {ask(kecs.FailureOptions{Limit: -1}), kecs.ErrOption},
		"unknown kind":     {ask(kecs.FailureOptions{Of: 9}), kecs.ErrOption},
		"stray scenarios":  {ask(kecs.FailureOptions{Scenarios: []kecs.Scenario{{}}}), kecs.ErrOption},
		"deleted source":   {errorOf(d.Survey(kecs.Supply{Sources: []int32{3}})), kecs.ErrVertex},
		"negative source":  {errorOf(d.CutOffByScenario(kecs.Scenario{}, kecs.Supply{Sources: []int32{-1}})), kecs.ErrVertex},
		"too few demands":  {demand(1, 1), kecs.ErrOption},
		"negative demand":  {demand(1, -1, 1, 1), kecs.ErrOption},
		"NaN":              {demand(1, math.NaN(), 1, 1), kecs.ErrOption},
		"infinite demand":  {demand(1, math.Inf(1), 1, 1), kecs.ErrOption},
		"infinite total":   {demand(1e308, 1e308, 0, 0), kecs.ErrOption},
		"a deleted edge":   {scenario(kecs.Scenario{Edges: []int{2}}), kecs.ErrEdge},
		"a deleted vertex": {scenario(kecs.Scenario{Vertices: []int32{3}}), kecs.ErrVertex},
	} {
		if !errors.Is(c.got, c.want) {
			t.Errorf("%s: got %v, want %v", name, c.got, c.want)
		}
	}
}
