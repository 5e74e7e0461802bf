package kecs_test

import (
	"maps"
	"slices"

	"kecs/kecs"
	"kecs/kecs/internal/brute"
)

// paper is a transcription of the paper's pseudocode, on copies of graphs and by brute
// force. It takes from a trace only what the paper leaves open: the pair of line 3, and
// which of two sets of equal volume is U. Every other step must be the one that it expects.
type paper struct {
	t     failer
	k     int
	steps []kecs.Step // those still to come
}

type vertexSet map[int]bool

func vertexSetOf(vertices []int32) vertexSet {
	s := vertexSet{}
	for _, v := range vertices {
		s[int(v)] = true
	}
	return s
}

// A paperGraph is the subgraph of some graph that V induces.
type paperGraph struct {
	brute.Graph
	V vertexSet
}

func inducedBy(g brute.Graph, V vertexSet) paperGraph {
	outside := slices.DeleteFunc(g.IDs(), func(e int) bool {
		x, y := g.Edges[e][0], g.Edges[e][1]
		return x != y && V[x] && V[y]
	})
	return paperGraph{g.Without(outside...), V}
}

func (G paperGraph) where(has func(v int) bool) vertexSet {
	s := maps.Clone(G.V)
	maps.DeleteFunc(s, func(v int, _ bool) bool { return !has(v) })
	return s
}

func (G paperGraph) volume(U vertexSet) (volume int) {
	for _, ends := range G.Edges {
		for _, end := range ends {
			if U[end] {
				volume++
			}
		}
	}
	return volume
}

// part returns u's connected component of G[kECC(u)].
func (G paperGraph) part(u, k int) vertexSet {
	class := G.Components(k)
	piece := inducedBy(G.Graph, G.where(func(v int) bool { return class[v] == class[u] })).Components(1)
	return G.where(func(v int) bool { return piece[v] == piece[u] })
}

func followAlgorithm1(t failer, g brute.Graph, k int, steps []kecs.Step) {
	p, V := paper{t, k, steps}, vertexSet{}
	for v := range g.N {
		V[v] = true
	}
	G := inducedBy(g, V)
	p.wantCall(p.next(kecs.StepStart), G, V)
	p.wantResult(p.main(G, maps.Clone(V)))
}

func followAlgorithm2(t failer, g brute.Graph, k, edge int, steps []kecs.Step) {
	p, subgraph := paper{t, k, steps}, g.Subgraphs(k)
	wantSlice(t, "the subgraphs at the start", p.next(kecs.StepStart).Labels, subgraph)
	deleted := p.next(kecs.StepDelete)
	x, y := g.Edges[edge][0], g.Edges[edge][1]
	if x == y || subgraph[x] != subgraph[y] {
		p.wantResult(nil)
		return
	}
	V := vertexSet{}
	for v := range g.N {
		if subgraph[v] == subgraph[x] {
			V[v] = true
		}
	}
	H, L := inducedBy(g.Without(edge), V), vertexSet{x: true, y: true} // 1
	p.wantCall(deleted, H, L)
	p.wantResult(p.main(H, L)) // 2
}

func (p *paper) main(G paperGraph, L vertexSet) []vertexSet {
	var S []vertexSet // 1
	for len(L) > 1 {  // 2
		pair := p.next(kecs.StepPair) // 3
		p.wantCall(pair, G, L)
		u, v := pair.U, pair.V
		if u == v || !L[u] || !L[v] {
			p.t.Fatalf("%d and %d are no pair from L = %v", u, v, L)
		}
		if class := G.Components(p.k); class[u] == class[v] { // 4
			p.next(kecs.StepConnected)
			delete(L, v) // 5
			p.wantCall(p.next(kecs.StepDrop), G, L)
			continue
		}
		p.next(kecs.StepSeparated) // 6
		U := p.search(G, u, v)     // 7
		cut, inside := p.next(kecs.StepCut), inducedBy(G.Graph, U)
		p.wantCall(cut, inside, U)
		S = append(S, p.main(inside, maps.Clone(U))...) // 8

		before := G
		G = inducedBy(G.Graph, G.where(func(w int) bool { return !U[w] })) // 9
		maps.DeleteFunc(L, func(w int, _ bool) bool { return U[w] })       // 10
		for _, ends := range before.Edges {
			for i, w := range ends {
				if !U[w] && U[ends[1-i]] {
					L[w] = true
				}
			}
		}
		p.wantCall(cut, G, L)
	}
	return append(S, G.V) // 13 and 14
}

// search is line 7. The searches must take turns, and stop once the smaller set is complete.
func (p *paper) search(G paperGraph, u, v int) vertexSet {
	looks := 0
	for ; p.steps[0].Kind == kecs.StepSearch; looks++ {
		if from := p.next(kecs.StepSearch).U; from != [2]int{u, v}[looks%2] {
			p.t.Fatalf("the search from %d looked out of turn", from)
		}
	}
	U := vertexSetOf(p.next(kecs.StepFound).Set)
	if U[v] {
		u, v = v, u
	}
	want, other := G.part(u, p.k), G.part(v, p.k)
	if !maps.Equal(U, want) || G.volume(U) > G.volume(other) || looks/2 != G.volume(U) {
		p.t.Fatalf("%d looks found %v, and the two parts are %v and %v", looks, U, want, other)
	}
	return U
}

func (p *paper) next(kind kecs.StepKind) kecs.Step {
	step := p.steps[0]
	if step.Kind != kind {
		p.t.Fatalf("got the step %+v, want one of kind %d", step, kind)
	}
	p.steps = p.steps[1:]
	return step
}

// wantCall checks that the step has G as a piece, with the list L.
func (p *paper) wantCall(step kecs.Step, G paperGraph, L vertexSet) {
	p.wantPiece(step, G.V)
	if got := G.where(func(v int) bool { return slices.Contains(step.L, int32(v)) }); !maps.Equal(got, L) {
		p.t.Fatalf("after %+v the list of %v is %v, want %v", step, G.V, got, L)
	}
}

func (p *paper) wantPiece(step kecs.Step, V vertexSet) {
	if !slices.ContainsFunc(groupsOf(step.Labels), func(piece []int32) bool { return maps.Equal(vertexSetOf(piece), V) }) {
		p.t.Fatalf("%v is no piece after %+v", V, step)
	}
}

func (p *paper) wantResult(S []vertexSet) {
	done := p.next(kecs.StepDone)
	for _, subgraph := range S {
		p.wantPiece(done, subgraph)
	}
	if len(p.steps) > 0 {
		p.t.Fatalf("%d steps follow the end", len(p.steps))
	}
}
