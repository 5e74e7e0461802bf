package peeling

import (
	"math/rand/v2"
	"slices"
	"testing"

	"kecs/kecs/internal/brute"
	"kecs/kecs/internal/family"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/solve"
	"kecs/kecs/internal/work"
)

// A rig edits a graph and its order. It learns of splits from outside, and of
// merges from the order.
type rig struct {
	*Order
	t     *testing.T
	plain brute.Graph
}

func newRig(t *testing.T, n int, ends, weights []int32, k int) rig {
	plain, pieces := brute.NewWeighted(n, ends, weights), graph.Singletons(n)
	for _, members := range groups(subgraphs(plain, k)) {
		pieces.Group(members)
	}
	return rig{New(graph.List(n, ends, weights), pieces, int64(k), new(work.Meter)), t, plain}
}

// subgraphs is brute force on the smallest graphs. Groups nest only in larger ones,
// for which it is a fresh computation.
func subgraphs(g brute.Graph, k int) []int32 {
	if g.N <= 8 {
		return g.Subgraphs(k)
	}
	var ends, weights []int32
	for edge, e := range g.Edges {
		ends, weights = append(ends, int32(e[0]), int32(e[1])), append(weights, int32(g.Weight(edge)))
	}
	return graph.Canonical(solve.Solve(graph.List(g.N, ends, weights), int64(k), solve.Config{}, new(work.Meter)).Pieces.Label)
}

func groups(label []int32) [][]int32 {
	members := make([][]int32, len(label))
	for v, l := range label {
		members[l] = append(members[l], int32(v))
	}
	return members
}

func (r rig) isBetween(edge int) bool {
	u, v := r.g.Ends(int32(edge))
	return r.pieces.Label[u] != r.pieces.Label[v] && r.g.Weight(int32(edge)) > 0
}

func (r rig) add(u, v, weight int) {
	edge := r.g.Slots()
	r.plain.Edges[edge], r.plain.Weights[edge] = [2]int{u, v}, weight
	if r.g.Insert(int32(edge), int32(u), int32(v), int32(weight)); r.isBetween(edge) {
		r.Add(int32(edge), r.merge)
	}
}

func (r rig) merge(edges []int32) {
	label, before := r.pieces.Label, slices.DeleteFunc(r.plain.IDs(), func(e int) bool { return !r.isBetween(e) })
	into := label[r.g.Tail(2*edges[0])]
	for _, edge := range edges {
		for a := 2 * edge; a < 2*edge+2; a++ {
			if l := label[r.g.Tail(a)]; l != into {
				r.pieces.Join(into, groups(label)[l])
			}
		}
	}
	if inside := slices.DeleteFunc(before, r.isBetween); len(inside) != len(edges) {
		r.t.Fatalf("told to merge along %v, but %v came inside", edges, inside)
	}
}

func (r rig) remove(edge int) {
	r.Delete(int32(edge))
	r.g.Delete(int32(edge))
	delete(r.plain.Edges, edge)
	inside := slices.DeleteFunc(r.plain.IDs(), r.isBetween)
	var births []Birth
	for _, members := range slices.DeleteFunc(groups(subgraphs(r.plain, int(r.k))), func(m []int32) bool { return m == nil }) {
		if from := r.pieces.Label[members[0]]; len(members) < r.pieces.Size(from) {
			r.pieces.Split(members)
			births = append(births, Birth{from, r.pieces.Label[members[0]]})
		}
	}
	var cut []int32
	for _, e := range inside {
		if r.isBetween(e) {
			cut = append(cut, int32(e))
		}
	}
	r.Split(births, cut)
}

// check wants the right subgraphs and a valid proof. It returns how deep groups nest.
func (r rig) check() (deepest int) {
	if got, want := graph.Canonical(r.pieces.Label), subgraphs(r.plain, int(r.k)); !slices.Equal(got, want) {
		r.t.Fatalf("subgraphs: got %v, want %v", got, want)
	}
	// path lists, from the outermost row in, the items that hold a vertex.
	path := map[int32][]int32{root: nil}
	index, used := map[int32]int{}, 0
	for heads := []int32{root}; len(heads) > 0; heads = heads[1:] {
		head, count := heads[0], 0
		for before, x := head, r.cells[head].next; x != head; before, x = x, r.cells[x].next {
			it := r.items[x]
			if it.row != head || r.cells[x].prev != before || r.place(head, x) <= r.place(head, before) {
				r.t.Fatalf("item %d is out of place", x)
			}
			if it.in != 0 || it.arrived != none || it.state != fixed {
				r.t.Fatalf("item %d has been left as %+v", x, it)
			}
			path[x], index[x] = append(slices.Clone(path[r.items[head].twin]), x), count
			count, deepest = count+1, max(deepest, len(path[x])-1)
			if it.twin != root {
				heads = append(heads, it.twin)
			} else if r.leaves[it.label] != x {
				r.t.Fatalf("leaf %d is not that of its label", x)
			}
		}
		if used += count + 1; head != root && count < 2 {
			r.t.Fatalf("a group of %d", count)
		}
	}
	if used+len(r.free) != len(r.items) {
		r.t.Fatalf("of %d items, %d are used and %d free", len(r.items), used, len(r.free))
	}
	want := map[int32][]int32{}
	for _, edge := range r.plain.IDs() {
		if arc := 2 * int32(edge); r.isBetween(edge) {
			p, q := path[r.leafOf(r.g.Tail(arc))], path[r.leafOf(r.g.Tail(arc+1))]
			for p[0] == q[0] {
				p, q = p[1:], q[1:]
			}
			if index[q[0]] < index[p[0]] {
				p, arc = q, arc+1
			}
			want[p[0]] = append(want[p[0]], arc)
		}
	}
	for x := range index {
		var got []int32
		total := int64(0)
		for a := r.items[x].owned; a != none; a = r.links[a>>1].next {
			got, total = append(got, a), total+r.weight(a)
		}
		if slices.Sort(got); !slices.Equal(got, want[x]) || total != r.items[x].out || total >= r.k {
			r.t.Fatalf("item %d owns %v and says that is %d; want %v, below %d", x, got, r.items[x].out, want[x], r.k)
		}
	}
	return deepest
}

// checkCuts wants light cuts that, removed in turn, part two vertices.
func (r rig) checkCuts(u, v int) {
	a, b := r.pieces.Label[u], r.pieces.Label[v]
	if a == b || r.leaves[a] == root || r.leaves[b] == root {
		return
	}
	rest := r.plain.Without()
	for _, cut := range r.Cuts(a, b, r.g.Contract(r.pieces.Label)) {
		total := 0
		for _, edge := range cut {
			total += rest.Weight(int(edge))
			delete(rest.Edges, int(edge))
		}
		parts := subgraphs(rest, 1)
		if total >= int(r.k) || slices.ContainsFunc(cut, func(e int32) bool { return parts[r.g.Tail(2*e)] == parts[r.g.Tail(2*e+1)] }) {
			r.t.Fatalf("%v is heavy, or no cut", cut)
		}
	}
	if parts := subgraphs(rest, 1); parts[u] == parts[v] {
		r.t.Fatalf("the cuts leave a path from %d to %d", u, v)
	}
}

// Edges favour small aligned blocks of vertices, which makes groups, and deletions
// keep the graph near the density at which subgraphs merge.
func TestEditsKeepTheProof(t *testing.T) {
	t.Parallel()
	deepest, merges := 0, 0
	for seed := range uint64(100) {
		random := rand.New(rand.NewPCG(seed, 0))
		n, k, heaviest := 8<<random.IntN(4), 1+random.IntN(5), []int{1, 1, 3, 1 << 30}[seed%4]
		edge := func() (u, v, weight int) {
			u, span := random.IntN(n), 4
			for span < n && random.IntN(3) == 0 {
				span *= 2
			}
			if weight = 1; heaviest > 1 {
				weight = random.IntN(heaviest + 1)
			}
			return u, u ^ random.IntN(span), weight
		}
		ends, weights := []int32{}, []int32(nil)
		for range random.IntN(n * k) {
			u, v, weight := edge()
			if ends = append(ends, int32(u), int32(v)); heaviest > 1 && seed%8 < 4 {
				weights = append(weights, int32(weight))
			}
		}
		r := newRig(t, n, ends, weights, 1+(k-1)*(heaviest+1)/2+int(seed%2))
		for range 100 {
			deepest = max(deepest, r.check())
			r.checkCuts(random.IntN(n), random.IntN(n))
			if ids, before := r.plain.IDs(), r.pieces.Count; len(ids) > 0 && random.IntN(n) > before*3/4 {
				r.remove(ids[random.IntN(len(ids))])
			} else if r.add(edge()); r.pieces.Count < before {
				merges++
			}
		}
	}
	if deepest < 2 || merges < 1000 {
		t.Errorf("the test is too easy: groups nest %d deep, and %d edges merged subgraphs", deepest, merges)
	}
}

// Only long scans pause, and a band of cliques has those, with merges and groups among them.
func TestPausesKeepTheProof(t *testing.T) {
	t.Parallel()
	g := family.CliqueBand(400)
	r := newRig(t, g.N, nil, nil, 4)
	for i, e := range family.Shuffled(g) {
		if r.add(int(g.Edges[2*e]), int(g.Edges[2*e+1]), 1); i > g.M()*3/4 {
			r.check()
		}
	}
	if !r.pausesPay {
		t.Error("the test is too easy: no pause found anything")
	}
}

// At a large k, items own enough edges to sink.
func TestSinkingKeepsTheProof(t *testing.T) {
	t.Parallel()
	for seed := range uint64(4) {
		if testing.Short() && seed > 0 {
			break
		}
		const n = 24
		random, laden := rand.New(rand.NewPCG(seed, 1)), 0
		r := newRig(t, n, nil, nil, 2*manyEdges)
		for range 1500 {
			if ids := r.plain.IDs(); random.IntN(n) > r.pieces.Count {
				r.remove(ids[random.IntN(len(ids))])
			} else {
				r.add(random.IntN(n), random.IntN(1+random.IntN(n)), 1)
			}
			r.check()
			if slices.ContainsFunc(r.items, func(it item) bool { return it.out > manyEdges }) {
				laden++
			}
		}
		if laden < 500 {
			t.Errorf("the test is too easy: an item had many edges only %d times", laden)
		}
	}
}

func TestListsKeepTheirOrderCheaply(t *testing.T) {
	t.Parallel()
	const n = 20_000
	random := rand.New(rand.NewPCG(1, 0))
	for name, after := range map[string]func(newest int32) int32{
		"first":  func(int32) int32 { return 0 },
		"last":   func(newest int32) int32 { return newest },
		"random": func(newest int32) int32 { return random.Int32N(newest + 1) },
	} {
		l := lists{meter: new(work.Meter), cells: make([]cell, n)}
		l.start(0)
		for x := int32(1); x < n; x++ {
			if l.insert(after(x-1), x); x == n-1 || random.IntN(3) > 0 {
				l.spread()
			}
		}
		count := 1
		for before, x := int32(0), l.cells[0].next; x != 0; before, x, count = x, l.cells[x].next, count+1 {
			if l.place(0, x) <= l.place(0, before) {
				t.Fatalf("%s: cell %d is not placed after %d", name, x, before)
			}
		}
		if count != n || l.meter.Arcs > 30*n {
			t.Errorf("%s: %d of %d cells are listed, after %d tags were written", name, count, n, l.meter.Arcs)
		}
	}
}
