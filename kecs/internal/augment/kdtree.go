package augment

import (
	"math"
	"math/rand/v2"
	"slices"

	"kecs/kecs/internal/work"
)

// Positions is x0, y0, x1, y1, … by vertex. A vertex with a NaN has no position.
type Positions []float64

func (at Positions) of(v int32) point { return point{at[2*v], at[2*v+1]} }

func (at Positions) has(v int32) bool {
	return at != nil && !math.IsNaN(at[2*v]) && !math.IsNaN(at[2*v+1])
}

type point [2]float64

type box struct{ low, high point }

// squared returns x² + y². The conversions forbid fused arithmetic, so that every machine rounds alike.
func squared(x, y float64) float64 { return float64(x*x) + float64(y*y) }

// outside returns how far x lies outside a range, with either sign.
func outside(x, low, high float64) float64 {
	if x < low {
		return low - x
	} else if x > high {
		return x - high
	}
	return 0
}

// across returns how far x lies from the farther end of a range.
func across(x, low, high float64) float64 {
	if x-low > high-x {
		return x - low
	}
	return high - x
}

// distance returns the square of the distance from p to the box.
func (b *box) distance(p point) float64 {
	return squared(outside(p[0], b.low[0], b.high[0]), outside(p[1], b.low[1], b.high[1]))
}

// farthest returns the square of the distance from p to the farthest corner of the box.
func (b *box) farthest(p point) float64 {
	return squared(across(p[0], b.low[0], b.high[0]), across(p[1], b.low[1], b.high[1]))
}

// distance returns the square of the distance between two vertices.
func (at Positions) distance(u, v int32) float64 {
	return squared(at[2*u]-at[2*v], at[2*u+1]-at[2*v+1])
}

// apart returns the distance between two vertices, or 0 if either has no position.
func (at Positions) apart(u, v int32) float64 {
	if !at.has(u) || !at.has(v) {
		return 0
	}
	return math.Sqrt(at.distance(u, v))
}

// A kdTree finds a vertex's nearest neighbour in another group. A subtree is a range of
// the slice vertices. Its root is the middle entry, and its bounds and common group are
// stored at that index. Recursion is log₂ n deep.
type kdTree struct {
	meter    *work.Meter
	random   *rand.Rand
	at       Positions
	vertices []int32
	index    []int32 // by vertex: its place in vertices

	bounds []box
	group  []int32 // of the vertex itself; or none
	common []int32 // the group of all in the subtree that have one; or mixed
}

const (
	none  = -1 // the group of a vertex that is not to be found
	mixed = -2
)

// An offer is a vertex, a neighbour, and the square of their distance.
type offer struct {
	from, to int32
	distance float64
}

// newKDTree takes over a list of vertices, and keeps those that have positions.
func newKDTree(vertices []int32, at Positions, meter *work.Meter) *kdTree {
	vertices = slices.DeleteFunc(vertices, func(v int32) bool { return !at.has(v) })
	n := len(vertices)
	t := &kdTree{meter, rand.New(rand.NewPCG(1, 1)), at, vertices, make([]int32, len(at)/2), make([]box, n), make([]int32, n), make([]int32, n)}
	t.build(0, n)
	for i, v := range vertices {
		t.index[v] = int32(i)
	}
	return t
}

func (t *kdTree) build(start, end int) {
	if start == end {
		return
	}
	b := box{t.at.of(t.vertices[start]), t.at.of(t.vertices[start])}
	for _, v := range t.vertices[start:end] {
		for axis, x := range t.at.of(v) {
			if x < b.low[axis] {
				b.low[axis] = x
			} else if x > b.high[axis] {
				b.high[axis] = x
			}
		}
	}
	axis, middle := 0, (start+end)/2
	if b.high[1]-b.low[1] > b.high[0]-b.low[0] {
		axis = 1
	}
	t.divide(start, end, axis)
	t.bounds[middle] = b
	t.build(start, middle)
	t.build(middle+1, end)
}

// divide puts a range's median along an axis in its middle, with none greater before it and
// none less after it. This is Hoare's selection, with random pivots.
func (t *kdTree) divide(start, end, axis int) {
	vertices, at, middle := t.vertices, t.at[axis:], (start+end)/2
	for low, high := start, end-1; low < high; {
		pivot, i, j := at[2*vertices[low+t.random.IntN(high-low+1)]], low, high
		for i <= j {
			for at[2*vertices[i]] < pivot {
				i++
			}
			for at[2*vertices[j]] > pivot {
				j--
			}
			if i <= j {
				vertices[i], vertices[j] = vertices[j], vertices[i]
				i, j = i+1, j-1
			}
		}
		if j < middle {
			low = i
		}
		if middle < i {
			high = j
		}
	}
}

// regroup gives every vertex a group, or none.
func (t *kdTree) regroup(groupOf func(v int32) int32) {
	for i, v := range t.vertices {
		t.group[i] = groupOf(v)
	}
	t.summarize(0, len(t.vertices), 0, len(t.vertices))
}

// remove puts v in no group.
func (t *kdTree) remove(v int32) {
	if i := int(t.index[v]); t.at.has(v) {
		t.group[i] = none
		t.summarize(0, len(t.vertices), i, i+1)
	}
}

// summarize returns a subtree's common group, after a change to the places from..to-1.
func (t *kdTree) summarize(start, end, from, to int) int32 {
	if start == end {
		return none
	}
	middle := (start + end) / 2
	if start < to && from < end {
		common := t.group[middle]
		for _, g := range [2]int32{t.summarize(start, middle, from, to), t.summarize(middle+1, end, from, to)} {
			if common == none {
				common = g
			} else if g != none && g != common {
				common = mixed
			}
		}
		t.common[middle] = common
	}
	return t.common[middle]
}

// A query is a search in progress.
type query struct {
	offer          // the best so far
	at     point   // of its first vertex
	place  int     // the same
	least  float64 // the squared distance below which nothing is wanted
	accept func(u, v int32) bool
}

// nearest finds the vertex nearest to v that is in another group, whose squared distance
// is from least to below within, and that accept allows. A nil accept allows any.
func (t *kdTree) nearest(v int32, least, within float64, accept func(u, v int32) bool) (offer, bool) {
	q := query{offer{v, none, within}, t.at.of(v), int(t.index[v]), least, accept}
	t.search(0, len(t.vertices), 0, &q)
	return q.offer, q.to != none
}

// search looks in a subtree whose squared distance is at least this gap.
func (t *kdTree) search(start, end int, gap float64, q *query) {
	middle, own := (start+end)/2, t.group[q.place]
	if start == end || gap >= q.distance || t.common[middle] == none || t.common[middle] == own ||
		gap < q.least && t.bounds[middle].farthest(q.at) < q.least {
		return
	}
	t.meter.Arcs++
	// The nearer half goes first. A tie goes to the vertex's own side, so that
	// vertices in one spot do not all choose the same neighbour.
	near, far := [2]int{start, middle}, [2]int{middle + 1, end}
	nearGap, farGap := t.bounds[(start+middle)/2].distance(q.at), gap
	if middle+1 < end {
		if farGap = t.bounds[(middle+1+end)/2].distance(q.at); farGap < nearGap || farGap == nearGap && q.place > middle {
			near, far, nearGap, farGap = far, near, farGap, nearGap
		}
	}
	t.search(near[0], near[1], nearGap, q)
	if v, g := t.vertices[middle], t.group[middle]; g != none && g != own {
		if d := t.at.distance(q.from, v); q.least <= d && d < q.distance && (q.accept == nil || q.accept(q.from, v)) {
			q.to, q.distance = v, d
		}
	}
	t.search(far[0], far[1], farGap, q)
}
