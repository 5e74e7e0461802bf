package shortcut

import (
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// Linear settles k = 1 or k = 2 on the plain list of edges, in the time of a union-find:
// O((n+m) α(n)). That is less than it takes to build adjacency lists.
//
// It grows a spanning forest, whose trees are the pieces at k = 1. At k = 2 each other edge
// closes a cycle, and the vertices on that cycle become one piece.
func Linear(g *graph.Graph, k int64, pieces *graph.Partition, meter *work.Meter) {
	f := forest{g, graph.NewSets(g.N()), make([]branch, g.N()), make([]bool, g.Slots())}
	for e := 0; e < g.Slots(); e += graph.Stride {
		f.grow(e, min(e+graph.Stride, g.Slots()))
	}
	if meter.Arcs += int64(g.N() + g.M()); k == 2 {
		for v := 0; v < g.N(); v += graph.Stride {
			f.hang(v, min(v+graph.Stride, g.N()))
		}
		for e := 0; e < g.Slots(); e += graph.Stride {
			f.closeCycles(e, min(e+graph.Stride, g.Slots()))
		}
		meter.Arcs += int64(g.N() + g.M())
	}
	pieces.Adopt(f.sets)
}

type forest struct {
	g        *graph.Graph
	sets     graph.Sets // the trees, and from hang on the pieces
	branches []branch   // by vertex
	closes   []bool     // by edge: it closes a cycle
}

// A branch is a vertex of the forest. After hang, the root of each piece's set has the branch
// of the piece's highest vertex.
type branch struct {
	degree int32
	parent int32 // until hang has come to it, the xor of all its neighbours
	below  int32 // the number of its descendants
}

// grow adds each of the edges first..last-1 to the forest, or notes that it closes a cycle.
// An edge that weighs more than 1 may do both.
func (f *forest) grow(first, last int) {
	ends, weights, sets, branches, closes := f.g.AllEnds(), f.g.Weights(), f.sets, f.branches, f.closes
	for e := first; e < last; e++ {
		u, v := ends[2*e], ends[2*e+1]
		if u == v || weights != nil && weights[e] == 0 {
			continue
		}
		a, b := sets.Find(u), sets.Find(v)
		if closes[e] = a == b || weights != nil && weights[e] > 1; a != b {
			sets.Link(a, b)
			x, y := &branches[u], &branches[v]
			x.degree, x.parent, y.degree, y.parent = x.degree+1, x.parent^v, y.degree+1, y.parent^u
		}
	}
}

// hang finds parents by plucking leaves, starting from the vertices first..last-1. The xor of
// a leaf's neighbours is its parent. It also puts those vertices in sets of their own.
func (f *forest) hang(first, last int) {
	branches := f.branches
	for v := int32(first); v < int32(last); v++ {
		f.sets[v] = -1
		for x := v; branches[x].degree == 1; x = branches[x].parent {
			leaf := &branches[x]
			p := &branches[leaf.parent]
			leaf.degree, p.degree, p.parent, p.below = 0, p.degree-1, p.parent^x, p.below+leaf.below+1
		}
	}
}

// closeCycles joins the pieces along the cycle of each of the edges first..last-1. Of two
// pieces, the one with fewer descendants is not above the other, so its parent is on the cycle.
func (f *forest) closeCycles(first, last int) {
	ends, sets, branches := f.g.AllEnds(), f.sets, f.branches
	for i, closes := range f.closes[first:last] {
		if !closes {
			continue
		}
		for a, b := sets.Find(ends[2*(first+i)]), sets.Find(ends[2*(first+i)+1]); a != b; b = sets.Find(b) {
			if branches[a].below > branches[b].below {
				a, b = b, a
			}
			above := sets.Find(branches[a].parent)
			a = sets.Link(a, above)
			branches[a] = branches[above]
		}
	}
}
