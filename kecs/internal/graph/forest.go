package graph

// A Forest spans the edges that count, whether inner or cut. It is grown on the plain list of
// edges, by a union-find, in O((n+m) α(n)) time. That is less than it takes to build adjacency lists.
type Forest struct {
	Trees    Sets     // until Hang. The trees of the roots that were given are one set
	Closes   []bool   // by edge: it counts, and is not in the forest
	Branches []Branch // by vertex, after Hang
}

// A Branch is a vertex of a Forest.
type Branch struct {
	Parent int32 // unless it is a root. Until it is plucked, the xor of its neighbours
	Below  int32 // the number of its descendants
	degree int32 // once it is plucked, its Offset, negated
}

// Offset says how far a vertex comes after its parent in a preorder of its tree. It is 0 at a root.
func (b Branch) Offset() int32 { return max(0, -b.degree) }

// NewForest returns a forest in which each of these vertices, if any, will be a root.
func NewForest(g *Graph, roots []int32) *Forest {
	f := &Forest{NewSets(g.N()), make([]bool, g.Slots()), make([]Branch, g.N())}
	for _, v := range roots {
		f.Trees.Union(v, roots[0])
		f.Branches[v].degree = 2 // so that it is never a leaf
	}
	for e := 0; e < g.Slots(); e += Stride {
		f.grow(g, e, min(e+Stride, g.Slots()))
	}
	return f
}

// grow adds each of the edges first..last-1 to the forest, or notes that it closes a cycle.
func (f *Forest) grow(g *Graph, first, last int) {
	ends, weights, trees, branches, closes := g.tails, g.weights, f.Trees, f.Branches, f.Closes
	for e := first; e < last; e++ {
		u, v := ends[2*e], ends[2*e+1]
		if u == v || weights != nil && weights[e] == 0 {
			continue
		}
		a, b := trees.Find(u), trees.Find(v)
		if closes[e] = a == b; a != b {
			trees.Link(a, b)
			x, y := &branches[u], &branches[v]
			x.degree, x.Parent, y.degree, y.Parent = x.degree+1, x.Parent^v, y.degree+1, y.Parent^u
		}
	}
}

// Hang finds the parents, by plucking leaves: the xor of a leaf's neighbours is its parent. It
// returns the vertices other than roots, each before its parent, in the memory of f.Trees.
func (f *Forest) Hang() (plucked []int32) {
	plucked = f.Trees[:0]
	for v := 0; v < len(f.Branches); v += Stride {
		plucked = pluck(f.Branches, int32(v), int32(min(v+Stride, len(f.Branches))), plucked)
	}
	return plucked
}

// pluck takes the leaves among first..last-1, and any vertices that this makes leaves.
//
//go:noinline
func pluck(branches []Branch, first, last int32, plucked []int32) []int32 {
	room, count := plucked[:cap(plucked)], len(plucked)
	for v := first; v < last; v++ {
		for x := v; branches[x].degree == 1; x = branches[x].Parent {
			leaf := &branches[x]
			p := &branches[leaf.Parent]
			leaf.degree, p.degree, p.Parent, p.Below = -1-p.Below, p.degree-1, p.Parent^x, p.Below+leaf.Below+1
			room[count], count = x, count+1
		}
	}
	return room[:count]
}
