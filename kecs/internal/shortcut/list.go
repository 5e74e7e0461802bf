package shortcut

import (
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// An edgeList has two ends for each edge, and one weight unless weights is nil.
type edgeList struct{ ends, weights []int32 }

func (l *edgeList) add(u, v, weight int32) {
	if l.ends = append(l.ends, u, v); l.weights != nil {
		l.weights = append(l.weights, weight)
	}
}

// A pass filters edges. It reads from.ends[first:last], copies the edges that it keeps to
// to.ends from index at on, and returns the index after them. The two lists may be the
// same.
//
// A pass writes every edge, and advances at only if the edge is kept. That avoids a
// branch, which would be mispredicted half the time.
type pass func(to edgeList, at int, from edgeList, first, last int) int

// A pass pays while it drops this fraction of the edges. On a road network the first few do.
const leastDrop = 8

// thin repeats a pass over g's edges for as long as it pays, and
// returns those left. The first pass must keep no more than most edges.
func thin(g *graph.Graph, most int, meter *work.Meter, keep pass) (kept edgeList) {
	if kept.ends = make([]int32, 2*most+2); g.Weighted() {
		kept.weights = make([]int32, most+1)
	}
	for from := (edgeList{g.AllEnds(), g.Weights()}); ; from = kept {
		before, length := len(from.ends), 0
		if most > 0 {
			meter.Arcs += int64(before / 2)
			for a := 0; a < before; a += graph.Stride {
				length = keep(kept, length, from, a, min(a+graph.Stride, before))
			}
		}
		if kept.ends = kept.ends[:length]; g.Weighted() {
			kept.weights = kept.weights[:length/2]
		}
		if length >= before-before/leastDrop {
			return kept
		}
	}
}

// below returns 1 if a < b, and otherwise 0, without a branch to mispredict.
func below[T graph.Amount](a, b T) T { return T(uint64(int64(a)-int64(b)) >> 63) }
