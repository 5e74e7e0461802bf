package main

import (
	"slices"
	"strings"
	"testing"

	"kecs/kecs"
	"kecs/kecs/internal/family"
	"kecs/kecs/internal/sparsifier"
)

// Plain flow's work per query grows tenfold on the first three, and threefold on the expander.
func TestWorkPerQueryHardlyGrows(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("the counts are the same on every platform")
	}
	for _, f := range family.All {
		if !slices.Contains([]string{"doubled ring", "thick ring", "ladder", "expander"}, f.Name) {
			continue
		}
		measure := func(n int) result {
			g := f.Make(n)
			return runYesNo(g, f.K, family.Shuffled(g), n/200)
		}
		small, large := measure(2_000), measure(20_000)
		if large.perQuery() > 2*small.perQuery() {
			t.Errorf("%s: the work per query grew from %.0f to %.0f", f.Name, small.perQuery(), large.perQuery())
		}
		if f.Name != "expander" && large.ratio() > 0.25 {
			t.Errorf("%s: the work is %.2f of plain flow's", f.Name, large.ratio())
		}
	}
}

func TestWorkIsNeverFarAbovePlainFlow(t *testing.T) {
	t.Parallel()
	edges := 1500
	if testing.Short() {
		edges = 300
	}
	for _, f := range family.All {
		g := f.WithEdges(edges)
		for _, order := range family.Orders {
			if r := runYesNo(g, f.K, order.Of(g), 1); r.ratio() > 3.5 {
				t.Errorf("%s, %s: the work is %.2f times plain flow's", label(f), order.Name, r.ratio())
			}
		}
	}
}

// The table hdt has the same figures up to a million edges.
func TestHDTWorkGrowsPolylogarithmically(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("the counts are the same on every platform")
	}
	for _, trial := range trials() {
		if small, large := trial.workPerEdit(1_500), trial.workPerEdit(15_000); large > 2.5*small {
			t.Errorf("%s: the work per edit grew from %.0f to %.0f", trial.label(), small, large)
		}
	}
}

func TestPairsAcrossTwoExpandersAreCheap(t *testing.T) {
	if r := askAcross(2_000, 3, 2, 300, 5); r.ratio() > 0.05 {
		t.Errorf("the work is %.2f of plain flow's", r.ratio())
	}
}

func TestTwinsCountWhatEachOracleDoesAlone(t *testing.T) {
	g := family.Ladder(400)
	order := family.Shuffled(g)
	alone := run(g, 3, order, kecs.Options{Oracle: kecs.Sparsifier})
	plain := run(g, 3, order, kecs.Options{Pairwise: func(n, k int) kecs.PairOracle { return sparsifier.NewPlain(n, k) }})
	if got, want := runYesNo(g, 3, order, 1), (result{alone.Queries, alone.ArcsScanned, plain.ArcsScanned}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestReportIsAMarkdownTable(t *testing.T) {
	var out strings.Builder
	report{&out, false, func(name string) bool { return name == "hubs, k = 3" }}.orders()
	lines := strings.Split(strings.TrimSpace(out.String()), "\n")
	if len(lines) != 3 || !strings.HasPrefix(lines[2], "| hubs, k = 3 | ") {
		t.Fatalf("expected a header and one row, got\n%s", &out)
	}
	for _, line := range lines {
		if strings.Count(line, "|") != len(family.Orders)+2 {
			t.Errorf("expected a name and a cell for each order, got %s", line)
		}
	}
}
