package kecs_test

import (
	"errors"
	"maps"
	"math"
	"math/big"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"kecs/kecs"
	"kecs/kecs/internal/brute"
	"kecs/kecs/internal/family"
)

// A repairJudge applies the definition of a repair to every cut and every vertex of a small graph.
type repairJudge struct {
	*model
	kecs.RepairOptions
	vertices []int // the living ones, with the first source in place of all the sources
	cuts     []judgedCut
}

type judgedCut struct {
	weight   int
	crossing []int // candidates
}

func newRepairJudge(m *model, o kecs.RepairOptions) *repairJudge {
	j := &repairJudge{model: m, RepairOptions: o}
	j.vertices = slices.DeleteFunc(slices.Sorted(maps.Keys(m.ids)), func(v int) bool { return j.merged(v) != v })
	for set := 1; set < 1<<len(j.vertices)/2; set++ {
		has := func(v int) bool { return set>>slices.Index(j.vertices, j.merged(v))&1 == 1 }
		var cut judgedCut
		if _, cut.weight = m.Boundary(has); cut.weight < m.k {
			cut.crossing, _ = brute.NewWeighted(m.N, o.Candidates, o.Weights).Boundary(has)
			j.cuts = append(j.cuts, cut)
		}
	}
	return j
}

func (j *repairJudge) merged(v int) int {
	if slices.Contains(j.Sources, int32(v)) {
		return int(j.Sources[0])
	}
	return v
}

func (j *repairJudge) weightOf(candidate int) int {
	if j.RepairOptions.Weights == nil {
		return 1
	}
	return int(j.RepairOptions.Weights[candidate])
}

// strength lists, for a set of candidates as bits, each weak cut's weight up to k, and then
// the number of pieces that the failure of each vertex leaves, negated.
func (j *repairJudge) strength(set int) (list []int) {
	for _, cut := range j.cuts {
		for _, c := range cut.crossing {
			cut.weight += set >> c & 1 * j.weightOf(c)
		}
		list = append(list, min(cut.weight, j.k))
	}
	for _, failed := range j.vertices {
		if !j.Vertices || slices.Contains(j.Sources, int32(failed)) {
			continue
		}
		var ends []int32
		keep := func(u, v, weight int) {
			if u != failed && v != failed && weight > 0 {
				ends = append(ends, int32(j.merged(u)), int32(j.merged(v)))
			}
		}
		for edge, e := range j.Edges {
			keep(e[0], e[1], j.Weight(edge))
		}
		for c := range j.Costs {
			keep(int(j.Candidates[2*c]), int(j.Candidates[2*c+1]), set>>c&1*j.weightOf(c))
		}
		list = append(list, j.N-len(j.vertices)+1-len(groupsOf(brute.New(j.N, ends).Pieces())))
	}
	return list
}

// exactCost has no rounding error.
func (j *repairJudge) exactCost(set int) *big.Float {
	total := new(big.Float).SetPrec(2200)
	for c, cost := range j.Costs {
		if set>>c&1 == 1 {
			total.Add(total, big.NewFloat(cost))
		}
	}
	return total
}

// check holds a repair against every other set of candidates, and returns the least cost.
func (j *repairJudge) check(r kecs.Repair) float64 {
	all, chosen, cost := 1<<len(j.Costs)-1, 0, 0.0
	want := j.strength(all)
	for _, c := range r.Chosen {
		if chosen>>c&1 == 1 {
			j.t.Fatalf("%v has a candidate twice", r)
		}
		chosen, cost = chosen|1<<c, cost+j.Costs[c]
	}
	wantSlice(j.t, "strength of the repair", j.strength(chosen), want)
	for _, c := range r.Chosen {
		if slices.Equal(j.strength(chosen&^(1<<c)), want) {
			j.t.Fatalf("%v can spare %d", r, c)
		}
	}
	complete := !slices.ContainsFunc(want[:len(j.cuts)], func(weight int) bool { return weight < j.k }) &&
		!slices.ContainsFunc(want[len(j.cuts):], func(pieces int) bool { return pieces < -1 })
	if r.Complete != complete || r.Cost != cost {
		j.t.Fatalf("%v should cost %v, and its Complete be %v", r, cost, complete)
	}
	least := j.exactCost(chosen)
	for set := range all {
		if c := j.exactCost(set); c.Cmp(least) < 0 && slices.Equal(j.strength(set), want) {
			least = c
		}
	}
	if !(0 <= r.LowerBound && r.LowerBound <= r.Cost) || big.NewFloat(r.LowerBound).Cmp(least) > 0 {
		j.t.Fatalf("%v has a false bound: the cheapest costs %v", r, least)
	}
	if !slices.ContainsFunc(j.Costs, func(c float64) bool { return c != math.Floor(c) }) && r.LowerBound != math.Floor(r.LowerBound) {
		j.t.Fatalf("the bound of %v is not whole", r)
	}
	optimum, _ := least.Float64()
	return optimum
}

// drawCandidates includes loops, parallel candidates, and costs and weights of 0.
func (m *model) drawCandidates(r *rand.Rand, most int) (o kecs.RepairOptions) {
	living := slices.Sorted(maps.Keys(m.ids))
	if len(living) == 0 {
		return o
	}
	vertex := func() int32 { return int32(living[r.IntN(len(living))]) }
	cost := []func() float64{
		func() float64 { return 1 },
		func() float64 { return float64(r.IntN(4)) },
		func() float64 { return float64(5 + 5*r.IntN(100)) },
		r.Float64,
		func() float64 { return math.Pow(10, 12*r.Float64()-6) },
		func() float64 { return math.Pow(10, 620*r.Float64()-320) },
	}[r.IntN(6)]
	for range most - r.IntN(1+r.IntN(most+1)) {
		o.Candidates, o.Costs = append(o.Candidates, vertex(), vertex()), append(o.Costs, cost())
	}
	if limit := min(2*m.k, kecs.MaxWeight); r.IntN(2) == 0 || m.k > 7 {
		o.Weights = weightsFor(o.Candidates, func() int { return r.IntN(1+limit) >> (r.IntN(2) * r.IntN(1+int(math.Log2(float64(limit))))) })
	}
	for range r.IntN(2) * r.IntN(4) {
		o.Sources = append(o.Sources, vertex())
	}
	o.Vertices = r.IntN(2) == 0
	return o
}

func TestRepairAgainstExhaustiveSearch(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		m := drawEdited(t, 8)
		if len(m.ids) > 9 {
			return
		}
		r := newRandom(rapid.Uint64().Draw(t, "candidates"))
		for _, edge := range m.IDs() { // most drawn graphs need little
			if r.IntN(3) == 0 {
				m.deleteEdges(edge)
			}
		}
		o := m.drawCandidates(r, 11)
		repair := must(m.d.CheapestRepair(o))
		newRepairJudge(m, o).check(repair)
		if again := must(m.d.CheapestRepair(o)); !reflect.DeepEqual(again, repair) {
			t.Fatalf("got %v and then %v", repair, again)
		}
		m.check()
	})
}

// Rings, hubs and loose pieces have bounds of their own, which random graphs seldom call on.
func TestRepairOfRingsAndHubsAgainstExhaustiveSearch(t *testing.T) {
	t.Parallel()
	excess := 0.0
	rapid.Check(t, func(t *rapid.T) {
		r := newRandom(rapid.Uint64().Draw(t, "seed"))
		n, shape := 5+r.IntN(3), r.IntN(4)
		g := []func(int) *family.Graph{family.Cycle, family.Star, family.Path, func(n int) *family.Graph { return &family.Graph{N: n} }}[shape](n)
		k := []int{3, 1 + r.IntN(2), 3, 2}[shape]
		o := kecs.RepairOptions{Vertices: shape == 1 || r.IntN(4) == 0}
		for range 12 {
			u := r.IntN(n)
			o.Candidates, o.Costs = append(o.Candidates, int32(u), int32((u+1+r.IntN(3))%n)), append(o.Costs, float64(10+r.IntN(30)))
		}
		if shape == 3 || r.IntN(4) == 0 {
			o.Weights = weightsFor(o.Candidates, func() int { return 1 + r.IntN(k) })
		}
		m := newModel(t, g.N, g.Edges, k, nil)
		repair := must(m.d.CheapestRepair(o))
		if optimum := newRepairJudge(m, o).check(repair); optimum > 0 {
			excess = max(excess, repair.Cost/optimum-1)
		}
	})
	if excess > 0.04 {
		t.Errorf("one repair cost %.1f%% more than the cheapest", 100*excess)
	}
}

func TestRepairReportsProgressAndCanBeAbandoned(t *testing.T) {
	t.Parallel()
	g, r := family.Path(100), newRandom(1)
	var o kecs.RepairOptions
	for range 500 {
		u := r.Int32N(90)
		o.Candidates, o.Costs = append(o.Candidates, u, u+1+r.Int32N(10)), append(o.Costs, 1+r.Float64())
	}
	m := newModel(t, g.N, g.Edges, 3, nil)
	var fractions []float64
	o.Progress = func(f float64) { fractions = append(fractions, f) }
	want := must(m.d.CheapestRepair(o))
	if len(fractions) < 4 || !slices.IsSorted(fractions) || slices.Index(fractions, 1) != len(fractions)-1 {
		t.Errorf("progress was %v", fractions)
	}
	o.Progress = func(f float64) {
		if f >= fractions[2] {
			panic("enough")
		}
	}
	func() {
		defer func() { wantSlice(t, "the panic", []any{recover()}, []any{"enough"}) }()
		must(m.d.CheapestRepair(o))
	}()
	m.check()
	o.Progress = nil
	wantSlice(t, "after an abandoned call", must(m.d.CheapestRepair(o)).Chosen, want.Chosen)
}

func TestBadRepairs(t *testing.T) {
	d := must(kecs.Compute(4, []int32{0, 1, 1, 2}, 2, nil))
	must(d.DeleteVertex(3))
	two, costs := []int32{0, 2, 0, 1}, []float64{1, 1}
	for says, c := range map[string]struct {
		options kecs.RepairOptions
		want    error
	}{
		"got 3 ends":                    {kecs.RepairOptions{Candidates: two[:3], Costs: costs[:1]}, kecs.ErrOption},
		"cost for each of 2":            {kecs.RepairOptions{Candidates: two}, kecs.ErrOption},
		"weight for each of 2":          {kecs.RepairOptions{Candidates: two, Costs: costs, Weights: []int32{1}}, kecs.ErrOption},
		"candidate 1 has weight -1":     {kecs.RepairOptions{Candidates: two, Costs: costs, Weights: []int32{1, -1}}, kecs.ErrOption},
		"candidate 1 has the cost -2":   {kecs.RepairOptions{Candidates: two, Costs: []float64{1, -2}}, kecs.ErrOption},
		"candidate 0 has the cost NaN":  {kecs.RepairOptions{Candidates: two, Costs: []float64{math.NaN(), 1}}, kecs.ErrOption},
		"candidate 0 has the cost +Inf": {kecs.RepairOptions{Candidates: two, Costs: []float64{math.Inf(1), 1}}, kecs.ErrOption},
		"costs add up":                  {kecs.RepairOptions{Candidates: two, Costs: []float64{1e308, 1e308}}, kecs.ErrOption},
		"3, at an end of candidate 1":   {kecs.RepairOptions{Candidates: []int32{0, 2, 0, 3}, Costs: costs}, kecs.ErrVertex},
		"-1, at an end of candidate 0":  {kecs.RepairOptions{Candidates: []int32{-1, 2, 0, 1}, Costs: costs}, kecs.ErrVertex},
		"source 4":                      {kecs.RepairOptions{Sources: []int32{4}}, kecs.ErrVertex},
		"demand for each of 4":          {kecs.RepairOptions{Demand: costs}, kecs.ErrOption},
	} {
		if _, err := d.CheapestRepair(c.options); !errors.Is(err, c.want) || !strings.Contains(err.Error(), says) {
			t.Errorf("got %v, want %v that says %q", err, c.want, says)
		}
	}
}
