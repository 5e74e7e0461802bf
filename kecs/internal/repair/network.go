package repair

import (
	"slices"

	"kecs/kecs/internal/components"
	"kecs/kecs/internal/failure"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/solve"
	"kecs/kecs/internal/work"
)

// A link is a candidate that could be of use: it is no loop, and has some weight.
type link struct {
	u, v   int32
	weight int32 // at most k
	index  int32 // among the caller's candidates
	cost   float64
}

// A network is the graph that links are added to. Its sources are one vertex.
type network struct {
	k        int64
	vertices bool  // vertices may fail too
	source   int32 // or graph.Absent
	meter    *work.Meter

	n    int
	ends []int32 // of its edges; kept only if vertices may fail

	// No cut lighter than k divides a k-edge-connected component, so for the failures of edges
	// each component is one node of a smaller graph.
	node  []int32 // by vertex
	small *graph.Graph
}

// newNetwork takes over g.
func newNetwork(g *graph.Graph, source int32, k int64, vertices bool, meter *work.Meter) *network {
	net := &network{k: k, vertices: vertices, source: source, meter: meter, n: g.N(), node: graph.Range(g.N()), small: g}
	if vertices {
		net.ends = g.AllEnds()
	}
	return net.with(nil)
}

// with returns the network that has these links as edges too.
func (net *network) with(links []link) *network {
	grown := *net
	if net.vertices {
		grown.ends = withEnds(net.ends, links)
	}
	class := components.Find(net.smallWith(links), net.k, net.meter)
	q := net.smallWith(links).Condense(class)
	grown.node, grown.small = renamed(net.node, q.Node), q.Graph
	return &grown
}

// smallWith returns an unlinked copy of the small graph, with links added.
func (net *network) smallWith(links []link) *graph.Graph {
	edges := net.small.M() + len(links)
	ends, weights := append(make([]int32, 0, 2*edges), net.small.AllEnds()...), make([]int32, 0, edges)
	for e := range int32(net.small.M()) {
		weights = append(weights, int32(min(int64(net.small.Weight(e)), net.k)))
	}
	for _, l := range links {
		if x, y := net.node[l.u], net.node[l.v]; x != y {
			ends, weights = append(ends, x, y), append(weights, l.weight)
		}
	}
	if !slices.ContainsFunc(weights, func(w int32) bool { return w != 1 }) {
		weights = nil
	}
	net.meter.AddUpkeep(edges + net.small.N())
	return graph.List(net.small.N(), ends, weights)
}

// A cutTree is a Gomory–Hu tree of a network's weak cuts. The cut around a whole piece of
// the network is among them, with weight 0.
type cutTree struct {
	*tree
	at     []int32 // by node of the small graph: its node here
	weight []int64 // by cut
}

// weakCuts returns the tree of the network with these links.
func (net *network) weakCuts(links []link) cutTree {
	subgraphs := solve.Solve(net.smallWith(links), net.k, solve.Config{}, net.meter).Pieces.Label
	q := net.smallWith(links).Condense(subgraphs)
	found := components.NewTree(q.Graph, net.k, net.meter)
	t := cutTree{tree: newTree(len(found.Order)), weight: make([]int64, 1+len(found.Order))}
	place := make([]int32, len(found.Class))
	for _, class := range found.Order {
		if parent := found.Parent[class]; parent == graph.Absent {
			place[class] = t.add(top)
		} else {
			place[class] = t.add(place[parent])
			t.weight[place[class]] = found.Weight[class]
		}
	}
	t.at = renamed(q.Node, renamed(found.Class, place))
	return t
}

// paths returns the nodes at which each link ends.
func (t cutTree) paths(net *network, links []link) []int32 {
	ends := make([]int32, 2*len(links))
	for i, l := range links {
		ends[2*i], ends[2*i+1] = t.at[net.node[l.u]], t.at[net.node[l.v]]
	}
	return ends
}

// A blockTree has a node for each vertex and for each block, which is a largest part of the
// graph that no one vertex parts. A block's neighbours are its vertices. When a vertex fails,
// each of its neighbours leads to one of the pieces that are left.
type blockTree struct {
	*tree
	at     []int32 // by vertex: its node
	vertex []int32 // by node; graph.Absent at a block and at the top
}

// newBlockTree takes O(n+m) time. Around a block that is a cycle, the children are in order.
func newBlockTree(n int, ends []int32, meter *work.Meter) blockTree {
	g := graph.New(n, ends, nil)
	plain, _ := failure.New(g, nil, nil, meter)
	search := plain.Search()
	t := blockTree{newTree(2 * n), make([]int32, n), append(make([]int32, 0, 2*n+1), graph.Absent)}
	place := make([]int32, n)
	for i := range int32(n) {
		v, arc, low := search.At(i)
		block := int32(top)
		if arc != graph.Absent {
			parent := g.Tail(arc)
			if block = t.parent[t.at[parent]]; low >= place[parent] {
				block, t.vertex = t.add(t.at[parent]), append(t.vertex, graph.Absent)
			}
		}
		place[v], t.at[v], t.vertex = i, t.add(block), append(t.vertex, v)
	}
	meter.AddUpkeep(len(ends) + t.size())
	return t
}

// blocks returns the block tree of the network with these links.
func (net *network) blocks(links []link) blockTree {
	return newBlockTree(net.n, withEnds(net.ends, links), net.meter)
}

// fails reports whether a node of a block tree is a vertex that can fail.
func (net *network) fails(t blockTree, x int32) bool {
	return t.vertex[x] != graph.Absent && t.vertex[x] != net.source
}

// bypasses returns each link's path in a block tree, without its own two ends: a link is
// of no help when one of those fails. A path that passes no vertex that can fail is empty.
func (net *network) bypasses(t blockTree, links []link) []int32 {
	ends := make([]int32, 2*len(links))
	for i, l := range links {
		u, v := t.at[l.u], t.at[l.v]
		a, b := t.toward(u, v), t.toward(v, u)
		if a != b && (net.source == graph.Absent || t.toward(a, b) != t.at[net.source] || t.toward(b, a) != t.at[net.source]) {
			ends[2*i], ends[2*i+1] = a, b
		}
	}
	return ends
}

// isWhole reports whether the network has no weak cut, and no vertex whose failure parts it.
func (net *network) isWhole() bool {
	if net.small.N() > 1 || !net.vertices {
		return net.small.N() <= 1
	}
	t := net.blocks(nil)
	for x, children := range t.children() {
		if net.fails(t, int32(x)) && (len(children) > 1 || len(children) == 1 && t.parent[x] != top) {
			return false
		}
	}
	return true
}

func withEnds(ends []int32, links []link) []int32 {
	ends = append(make([]int32, 0, len(ends)+2*len(links)), ends...)
	for _, l := range links {
		ends = append(ends, l.u, l.v)
	}
	return ends
}

// renamed returns name[x] for each x in the list.
func renamed(list, name []int32) []int32 {
	result := make([]int32, len(list))
	for i, x := range list {
		result[i] = name[x]
	}
	return result
}
