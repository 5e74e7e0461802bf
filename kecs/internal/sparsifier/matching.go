package sparsifier

import "kecs/kecs/internal/graph"

// A shape says how many rounds of matching make a leaf, and how many each higher level.
// A round at most doubles a group.
type shape struct{ leafRounds, levelRounds int }

// defaultShape gives leaves of up to 16 vertices, and clusters with up to 4 children.
var defaultShape = shape{leafRounds: 4, levelRounds: 2}

// A matching builds a cluster tree from the leaves up, by pairing nodes and contracting the pairs,
// one round at a time. Only the first round reads the oracle's graph, which may change afterwards:
// that can make the clusters worse, but never wrong.
type matching struct {
	shape
	tree       *tree
	g          *network
	contractor contractor
	size       []int32 // per node: the number of vertices in it
	roundsLeft int     // until the level is complete

	// The parts of the level under way: vertices at first, then clusters.
	node     []int32 // per part: the node that holds it
	clusters []int32 // per part: its cluster, or nil for vertices
}

func newMatching(g *multigraph, s shape) *matching {
	n := g.nodes()
	return &matching{
		shape: s, tree: newTree(g), g: &g.network,
		size: filled(nil, n, 1), roundsLeft: s.leafRounds, node: graph.Range(int(n)),
	}
}

// done reports whether one cluster holds everything.
func (m *matching) done() bool { return len(m.clusters) == 1 }

// roundWork is the work of a round on g: one pass to pair, and one to contract.
func roundWork(g *network) int64 { return 2 * g.volume() }

func (m *matching) round() {
	label, count := m.pair()
	size := make([]int32, count)
	for v, x := range label {
		size[x] += m.size[v]
	}
	for part, v := range m.node {
		m.node[part] = label[v]
	}
	m.g, m.size = m.contractor.contract(m.g, label, count), size
	if m.roundsLeft--; m.roundsLeft > 0 && count > 1 {
		return
	}
	if m.clusters == nil {
		m.clusters = m.tree.addLeaves(m.node, count)
	} else {
		m.clusters = m.tree.addLevel(m.clusters, m.node, count)
	}
	m.node, m.roundsLeft = graph.Range(int(count)), m.levelRounds
}

// pair matches each node with its best free neighbour. If it has none, its favourite is
// its best neighbour of all. It is then paired with another such node that has the same
// favourite, or, if it has no edges, with another that has none. So even a star or a
// graph without edges loses about a quarter of its nodes in a round, and the tree's
// height is logarithmic.
func (m *matching) pair() (label []int32, count int32) {
	g := m.g
	label = filled(nil, g.nodes(), none)
	waiting := filled(nil, g.nodes()+1, none) // per favourite plus one: the label of a node that waits for a partner
	for v := range g.nodes() {
		if label[v] != none {
			continue
		}
		free, taken := int32(none), int32(none)
		for arc := g.first[v]; arc != none; arc = g.next[arc] {
			if label[g.to[arc]] == none {
				free = m.better(free, arc)
			} else {
				taken = m.better(taken, arc)
			}
		}
		if free != none {
			label[v], label[g.to[free]] = count, count
			count++
			continue
		}
		lone := &waiting[0]
		if taken != none {
			lone = &waiting[g.to[taken]+1]
		}
		if *lone != none {
			label[v], *lone = *lone, none
		} else {
			label[v], *lone = count, count
			count++
		}
	}
	return label, count
}

// better returns the arc with more weight per vertex of the node it leads to. a may be none.
func (m *matching) better(a, b int32) int32 {
	g := m.g
	if a == none || int64(g.weight[b>>1])*int64(m.size[g.to[a]]) > int64(g.weight[a>>1])*int64(m.size[g.to[b]]) {
		return b
	}
	return a
}
