// Package hierarchy finds the maximal k-edge-connected subgraphs for every k.
//
// An edge's strength is the largest k at which its ends are in one subgraph. Given edges
// whose strengths lie in a range, one solve at the middle k divides them into stronger
// and weaker. The upper half of the range needs only the stronger edges. The lower half
// needs only the weaker, with the stronger contracted. So each edge takes part in a
// number of solves that is logarithmic in the range.
package hierarchy

import (
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/solve"
	"kecs/kecs/internal/work"
)

// Tree says that, for every k ≤ Level[v], vertex v is in the same subgraph as the smaller
// vertex Parent[v]. For any larger k, v is the smallest of its subgraph.
type Tree struct {
	Parent []int32
	Level  []int64
}

type edge struct{ u, v, weight int32 }

// A task is a set of edges whose strengths are known to lie in low..high.
type task struct {
	edges     []edge
	low, high int64
}

type builder struct {
	Tree
	config   solve.Config
	meter    *work.Meter
	bound    []int64    // by vertex: no edge there is stronger
	sets     graph.Sets // the subgraphs at the level reached so far
	smallest []int32    // by root: the smallest vertex of its set

	// Of the graph being solved, in which each root is one node:
	nodes    int32
	node     []int32 // by vertex: 1 + the node of its root, or 0 if it has none yet
	numbered []int32 // the vertices that have one
	ends     []int32
	weights  []int32 // nil without weights
}

// Build returns the tree of the graph with these edges. Weights may be nil.
func Build(n int, ends, weights []int32, c solve.Config, meter *work.Meter) Tree {
	b := builder{Tree: Tree{graph.Range(n), make([]int64, n)}, config: c, meter: meter, sets: graph.NewSets(n), smallest: graph.Range(n), node: make([]int32, n)}
	g := graph.List(n, ends, weights)
	g.LinkToSearch(nil)
	b.bound = bounds(g)
	all := task{make([]edge, 0, g.M()), 1, 1}
	for e := range int32(g.M()) {
		if u, v := g.Ends(e); g.Counts(e) {
			all.edges = append(all.edges, edge{u, v, g.Weight(e)})
			all.high = max(all.high, min(b.bound[u], b.bound[v]))
		}
	}
	b.ends, b.numbered = make([]int32, 0, len(ends)), make([]int32, 0, n)
	if weights != nil {
		b.weights = make([]int32, 0, len(weights))
	}

	done := 0
	for stack := []task{all}; len(stack) > 0; {
		t := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if t.low == t.high || len(t.edges) == 0 {
			for _, e := range t.edges {
				b.union(e.u, e.v, t.low)
			}
			done += len(t.edges)
			meter.Report(0, 1, done, len(all.edges))
			continue
		}
		k := (t.low + t.high + 1) / 2
		meter.AddUpkeep(len(t.edges))
		strong := b.moveStrongFirst(t.edges, k)
		stack = append(stack, task{t.edges[strong:], t.low, k - 1}, task{t.edges[:strong], k, t.high})
	}
	return b.Tree
}

// moveStrongFirst moves the edges of strength k or more to the front, and counts them.
func (b *builder) moveStrongFirst(edges []edge, k int64) (strong int) {
	ends, bound, node, candidates := b.ends[:0], b.bound, b.node, 0
	for _, v := range b.numbered {
		node[v] = 0
	}
	b.nodes, b.numbered = 0, b.numbered[:0]
	for i, e := range edges {
		if min(bound[e.u], bound[e.v]) < k {
			continue
		}
		if node[e.u] == 0 || node[e.v] == 0 {
			b.number(e.u)
			b.number(e.v)
		}
		ends = append(ends, node[e.u]-1, node[e.v]-1)
		if b.weights != nil {
			b.weights = append(b.weights[:candidates], e.weight)
		}
		edges[i], edges[candidates] = edges[candidates], e
		candidates++
	}
	if candidates == 0 {
		return 0
	}
	var meter work.Meter // its progress is not the hierarchy's
	label := solve.Solve(graph.List(int(b.nodes), ends, b.weights), k, b.config, &meter).Pieces.Label
	b.meter.Include(&meter)
	for i, e := range edges[:candidates] {
		if label[ends[2*i]] == label[ends[2*i+1]] {
			edges[i], edges[strong] = edges[strong], e
			strong++
		}
	}
	return strong
}

// number gives v the node of its root, which gets a new one if need be.
func (b *builder) number(v int32) {
	root := b.sets.Find(v)
	if b.node[root] == 0 {
		b.nodes++
		b.node[root], b.numbered = b.nodes, append(b.numbered, root)
	}
	if b.node[v] == 0 {
		b.node[v], b.numbered = b.node[root], append(b.numbered, v)
	}
}

func (b *builder) union(u, v int32, level int64) {
	if u, v = b.sets.Find(u), b.sets.Find(v); u != v {
		small, large := min(b.smallest[u], b.smallest[v]), max(b.smallest[u], b.smallest[v])
		b.sets.Union(u, v)
		b.smallest[u], b.smallest[v], b.Parent[large], b.Level[large] = small, small, small, level
	}
}
