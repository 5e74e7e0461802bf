package shortcut

import (
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// Linear settles k = 1 or k = 2 on the plain list of edges, in O((n+m) α(n)) time. At k = 1 the
// pieces are the trees of a spanning forest. At k = 2 each other edge closes a cycle, and the
// vertices on that cycle become one piece.
func Linear(g *graph.Graph, k int64, pieces *graph.Partition, meter *work.Meter) {
	f := graph.NewForest(g, nil)
	sets := f.Trees
	if meter.Arcs += int64(g.N() + 2*g.M()); k == 2 {
		f.Hang()
		sets.Reset()
		for e := 0; e < g.Slots(); e += graph.Stride {
			closeCycles(g, f, sets, e, min(e+graph.Stride, g.Slots()))
		}
		meter.Arcs += int64(g.N() + 2*g.M())
	}
	pieces.Adopt(sets)
}

// closeCycles joins the pieces along the cycle of each of the edges first..last-1. An edge that
// weighs more than 1 is a cycle by itself. The root of each set is given the branch of the piece's
// highest vertex. Of two pieces, the one with fewer descendants is not above the other, so its
// parent is on the cycle.
func closeCycles(g *graph.Graph, f *graph.Forest, sets graph.Sets, first, last int) {
	ends, weights, branches, closes := g.AllEnds(), g.Weights(), f.Branches, f.Closes
	for e := first; e < last; e++ {
		if !closes[e] && (weights == nil || weights[e] < 2 || ends[2*e] == graph.Absent) {
			continue
		}
		for a, b := sets.Find(ends[2*e]), sets.Find(ends[2*e+1]); a != b; b = sets.Find(b) {
			if branches[a].Below > branches[b].Below {
				a, b = b, a
			}
			above := sets.Find(branches[a].Parent)
			a = sets.Link(a, above)
			branches[a] = branches[above]
		}
	}
}
