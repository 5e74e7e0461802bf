package sparsifier

import "kecs/kecs/internal/graph"

// none stands for a missing vertex, arc, edge or cluster.
const none = -1

// A network is an undirected graph with edge weights, in the form that flows run on.
// Edge e is the pair of opposite arcs 2e and 2e+1.
type network struct {
	first  []int32 // per node: its first arc
	next   []int32 // per arc: the next one out of the same node
	to     []int32 // per arc: the node it points to
	weight []int32 // per edge
}

func (g *network) nodes() int32 { return int32(len(g.first)) }
func (g *network) edges() int32 { return int32(len(g.weight)) }

// volume is the work of one pass over every node and arc.
func (g *network) volume() int64 { return int64(len(g.first)) + int64(len(g.to)) }

func (g *network) ends(e int32) (u, v int32) { return g.to[2*e+1], g.to[2*e] }

// reset leaves n nodes and no edges, and keeps the memory.
func (g *network) reset(n int32) {
	g.first = filled(g.first, n, none)
	g.next, g.to, g.weight = g.next[:0], g.to[:0], g.weight[:0]
}

// addNodes adds count nodes and returns the first of them.
func (g *network) addNodes(count int32) int32 {
	base := g.nodes()
	g.first = extended(g.first, base+count, none)
	return base
}

func (g *network) addEdge(u, v, weight int32) int32 {
	e := g.edges()
	g.next = append(g.next, g.first[u], g.first[v])
	g.to = append(g.to, v, u)
	g.weight = append(g.weight, weight)
	g.first[u], g.first[v] = 2*e, 2*e+1
	return e
}

// extended pads s with x to a length of at least n.
func extended(s []int32, n, x int32) []int32 {
	old := len(s)
	s = graph.Fit(s, int(n))
	for i := old; x != 0 && i < len(s); i++ {
		s[i] = x
	}
	return s
}

// filled returns n copies of x, in the memory of s if they fit.
func filled(s []int32, n, x int32) []int32 { return extended(s[:0], n, x) }

// reach lists start and the nodes connected to it, breadth first, and marks them. Unless
// distance is nil, it fills in how far each is from start.
func (g *network) reach(list []int32, start int32, seen *graph.Marks, distance []int32) []int32 {
	seen.Add(start)
	list = append(list[:0], start)
	for i := 0; i < len(list); i++ {
		for arc := g.first[list[i]]; arc != none; arc = g.next[arc] {
			if u := g.to[arc]; seen.Add(u) {
				if list = append(list, u); distance != nil {
					distance[u] = distance[list[i]] + 1
				}
			}
		}
	}
	return list
}
