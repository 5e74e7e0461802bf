package kecs

import (
	"fmt"
	"slices"

	"kecs/kecs/internal/flow"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/oracle"
	"kecs/kecs/internal/work"
)

// The largest graph that can be traced. Every step holds a copy of the state.
const (
	MaxTraceVertices = 200
	MaxTraceEdges    = 1000
)

// A StepKind says what a Step did, and which of its fields are set.
type StepKind int

const (
	StepStart     StepKind = iota // the state at the start
	StepDelete                    // Edge, between U and V, is deleted
	StepPair                      // the oracle is asked about U and V
	StepConnected                 // it says yes; Paths show why
	StepDrop                      // U, which was V of the pair, leaves L
	StepSeparated                 // it says no; the cut Edges show why
	StepSearch                    // Lemma 3.2's search from U looks along Edge at V, which has Joined it or not
	StepFound                     // the search that is complete first has found Set
	StepCut                       // Set comes off along Edges, and Main is called on it; see Trace
	StepDone                      // every piece has at most one vertex on L
)

// A Step is one thing that the algorithm did.
type Step struct {
	Kind StepKind
	// L is the union of every piece's list, and Labels the pieces so far, both as
	// they are after the step.
	L, Labels []int32

	U, V, Edge int
	Joined     bool
	Set        []int32
	Edges      []int
	Paths      [][]int
}

// Trace records Algorithm 1 as the paper prints it: with yes/no queries, no shortcut
// passes, and a recursive call on each set that comes off.
//
// One StepCut stands for lines 8 to 10. After it, the list of the new piece is all of Set,
// and the list of the rest has gained Set's neighbours. The steps of the recursive call
// come next, until Set's pieces have one vertex each on L. Then the caller goes on.
func Trace(n int, edges []int32, k int) ([]Step, error) {
	t, err := newTracer(n, edges, k)
	if err != nil {
		return nil, err
	}
	V := graph.Range(n)
	t.list(V)
	t.record(Step{Kind: StepStart})
	t.main(V)
	t.record(Step{Kind: StepDone})
	return t.steps, nil
}

// TraceDeletion records Algorithm 2 in the same way, from the finished subgraphs.
func TraceDeletion(n int, edges []int32, k, edge int) ([]Step, error) {
	t, err := newTracer(n, edges, k)
	if err != nil {
		return nil, err
	}
	if edge < 0 || edge >= len(edges)/2 {
		return nil, fmt.Errorf("%w: there is no edge %d", ErrEdge, edge)
	}
	t.silent = true
	t.main(graph.Range(n))
	t.silent = false
	clear(t.listed)
	t.record(Step{Kind: StepStart})

	x, y := edges[2*edge], edges[2*edge+1]
	var L []int32 // stays empty for a loop, and for an edge between two subgraphs
	if x != y && t.pieces.Label[x] == t.pieces.Label[y] {
		t.g.Cut(int32(edge))
		L = []int32{x, y}
	}
	t.list(L)
	t.record(Step{Kind: StepDelete, Edge: edge, U: int(x), V: int(y)})
	t.main(L)
	t.record(Step{Kind: StepDone})
	return t.steps, nil
}

// main is the paper's Main(G, L), under its line numbers. G is the piece that holds L, and
// the result S is the pieces that G is left in. Each call has at most half of its caller's
// volume, so within a trace's limits calls nest at most 12 deep.
func (t *tracer) main(L []int32) {
	for len(L) > 1 { // 2
		u, v := L[1], L[0]                         // 3
		if U := t.yesNo.Separate(u, v); U == nil { // 4
			L, t.listed[v] = L[1:], false // 5
			t.record(Step{Kind: StepDrop, U: int(v)})
		} else {
			U = sorted(U) // 7
			t.record(Step{Kind: StepFound, Set: U})
			neighbours := t.cutOff(U)    // makes G[U] for line 8, and G ∖ U for line 9
			t.main(slices.Clone(U))      // 8
			L = relist(L, U, neighbours) // 10
		}
	}
}

// relist returns (L ∖ U) ∪ neighbours. It overwrites L.
func relist(L, U, neighbours []int32) []int32 {
	L = slices.DeleteFunc(L, func(v int32) bool { return slices.Contains(U, v) })
	for _, w := range neighbours {
		if !slices.Contains(L, w) {
			L = append(L, w)
		}
	}
	return L
}

// tracer runs the algorithms and records what they do. The engine's driver cannot serve
// here, because it saves work by departing from the pseudocode.
type tracer struct {
	g      *graph.Graph // the edges between pieces are cut
	k      int64
	pieces *graph.Partition
	listed []bool // by vertex: whether it is on the L of its piece
	yesNo  *oracle.YesNo
	search *flow.Search
	marks  graph.Marks

	steps     []Step
	silent    bool // nothing is recorded
	searching bool // queries now come from Lemma 3.2's searches
}

func newTracer(n int, edges []int32, k int) (*tracer, error) {
	if n > MaxTraceVertices || len(edges)/2 > MaxTraceEdges {
		return nil, fmt.Errorf("%w: %d vertices and %d edges, and a trace takes at most %d and %d",
			ErrLimit, n, len(edges)/2, MaxTraceVertices, MaxTraceEdges)
	}
	g, k64, err := newGraph(n, edges, nil, k, false)
	if err != nil {
		return nil, err
	}
	g.Link(nil)
	meter := new(work.Meter)
	t := &tracer{g: g, k: k64, pieces: graph.Singletons(n), listed: make([]bool, n), search: flow.New(g, meter)}
	t.pieces.Group(graph.Range(n))
	t.yesNo = oracle.NewYesNo(g, meter, func(int) oracle.Pairs { return t })
	t.yesNo.OnLook = func(root int32, a graph.Arc, joined bool) {
		t.record(Step{Kind: StepSearch, U: int(root), Edge: int(a.Edge()), V: int(a.Head), Joined: joined})
	}
	return t, nil
}

// cutOff makes U a piece of its own, and returns its neighbours in the rest.
func (t *tracer) cutOff(U []int32) (neighbours []int32) {
	var edges []int32
	for _, a := range t.g.Boundary(U, &t.marks) {
		t.g.Cut(a.Edge())
		edges, neighbours = append(edges, a.Edge()), append(neighbours, a.Head)
	}
	t.pieces.Split(U)
	t.list(U)
	t.list(neighbours)
	t.searching = false
	t.record(Step{Kind: StepCut, Set: slices.Clone(U), Edges: toInts(sorted(edges))})
	return neighbours
}

func (t *tracer) list(vertices []int32) {
	for _, v := range vertices {
		t.listed[v] = true
	}
}

func (t *tracer) record(s Step) {
	if t.silent {
		return
	}
	s.L = slices.DeleteFunc(graph.Range(t.g.N()), func(v int32) bool { return !t.listed[v] })
	s.Labels = graph.Canonical(t.pieces.Label)
	t.steps = append(t.steps, s)
}

// The tracer is also the yes/no oracle. It answers by plain flow on t.g, so it keeps no
// graph of its own to edit.

func (t *tracer) AddVertex()      {}
func (t *tracer) Insert(_, _ int) {}
func (t *tracer) Delete(_, _ int) {}

func (t *tracer) Connected(u, v int) bool {
	if t.silent || t.searching {
		return t.search.Test(int32(u), int32(v), t.k, flow.Unlimited) == flow.Found
	}
	t.record(Step{Kind: StepPair, U: u, V: v})
	answer := Step{Kind: StepConnected, U: u, V: v}
	for _, path := range t.search.Paths(int32(u), int32(v), t.k) {
		answer.Paths = append(answer.Paths, toInts(path.Edges))
	}
	if answer.Paths == nil {
		answer.Kind, t.searching = StepSeparated, true
		for _, a := range t.g.Boundary(t.search.DrySide(), &t.marks) {
			answer.Edges = append(answer.Edges, int(a.Edge()))
		}
	}
	t.record(answer)
	return answer.Kind == StepConnected
}

func sorted(s []int32) []int32 {
	s = slices.Clone(s)
	slices.Sort(s)
	return s
}
