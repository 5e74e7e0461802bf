package kecs_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"kecs/kecs"
	"kecs/kecs/internal/brute"
)

func TestTrace(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n, edges, k := drawGraph(t, 9)
		g := brute.New(n, edges)
		steps := must(kecs.Trace(n, edges, k))
		replay(t, g, k, steps)
		followAlgorithm1(t, g, k, steps)
		for _, edge := range g.IDs() {
			steps := must(kecs.TraceDeletion(n, edges, k, edge))
			replay(t, g, k, steps)
			followAlgorithm2(t, g, k, edge, steps)
		}
	})
}

func replay(t failer, g brute.Graph, k int, steps []kecs.Step) {
	for i, s := range steps {
		if s.Kind == kecs.StepDelete {
			g = g.Without(s.Edge)
		}
		inner := g.Without(slices.DeleteFunc(g.IDs(), func(e int) bool {
			return s.Labels[g.Edges[e][0]] == s.Labels[g.Edges[e][1]]
		})...)
		switch s.Kind {
		case kecs.StepConnected:
			checkPaths(t, inner, k, s.U, s.V, s.Paths, nil, s.Labels)
		case kecs.StepSeparated:
			checkCuts(t, inner, k, s.U, s.V, slices.DeleteFunc([][]int{s.Edges}, func(c []int) bool { return c == nil }))
		case kecs.StepDrop:
			wantSlice(t, "L before a drop", slices.Sorted(slices.Values(append(s.L, int32(s.U)))), steps[i-1].L)
		case kecs.StepSearch:
			if classes := inner.Components(k); s.Joined && classes[s.U] != classes[s.V] {
				t.Fatalf("%d joined the search from %d, but they are not connected", s.V, s.U)
			}
		}
		checkInvariant(t, inner, k, s)
	}
	wantSlice(t, "final labels", steps[len(steps)-1].Labels, g.Subgraphs(k))
}

// checkInvariant is Lemma 3.4: each side of each small cut of a piece meets L.
func checkInvariant(t failer, inner brute.Graph, k int, s kecs.Step) {
	for _, piece := range groupsOf(s.Labels) {
		free := slices.DeleteFunc(slices.Clone(piece), func(v int32) bool { return slices.Contains(s.L, v) })
		for subset := 1; subset < min(1<<len(free), 1<<len(piece)-1); subset++ {
			side, size := 0, 0
			for i, v := range free {
				side |= subset >> i & 1 << v
			}
			for _, e := range inner.Edges {
				size += (side>>e[0] ^ side>>e[1]) & 1
			}
			if size < k {
				t.Fatalf("after %+v the set %b has %d boundary edges and misses L", s, side, size)
			}
		}
	}
}
