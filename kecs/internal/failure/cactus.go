package failure

import (
	"slices"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// A Cactus says how a 2-edge-connected piece without weights falls apart if it loses any
// one edge. Without that edge, the other edges of its ring are bridges. So each stretch
// between two links of the ring becomes a piece.
type Cactus struct {
	*Tree
	all    []ring
	ringOf []int32 // by edge: 1 + the index of its ring, or 0
}

// NewCactus reads the inner edges of g, in O(m log n) time at worst.
func NewCactus(g *graph.Graph, meter *work.Meter) *Cactus {
	inner, edges := g.InnerCopy()
	inner.LinkToSearch(nil)
	meter.AddUpkeep(g.Slots() + inner.M())
	network, _ := New(inner, nil, nil, meter)
	c := &Cactus{Tree: network.Search(), ringOf: make([]int32, g.Slots())}
	c.all = c.rings()
	for i, ring := range c.all {
		for _, link := range ring.links {
			c.ringOf[edges[link.edge]] = int32(i + 1)
		}
	}
	c.g = nil // the copy has served its purpose
	return c
}

// Leavers returns the pieces that would split off if an inner edge were deleted: all but
// the largest, or the first of the largest. Each is sorted, and they are in order of
// their first vertices. It takes the time to sort them.
func (c *Cactus) Leavers(edge int32) (pieces [][]int32) {
	if c.ringOf[edge] == 0 {
		return nil
	}
	// Piece i lies below link i-1 and not below link i. Piece 0 is what lies around them all.
	ring := c.all[c.ringOf[edge]-1]
	parts := func(i int) (outer, hole, more span) {
		if i == 0 {
			return ring.whole, ring.links[0].below, ring.links[len(ring.links)-1].below
		}
		return ring.links[i-1].below, ring.links[i].below, span{}
	}
	size := func(i int) int {
		outer, hole, more := parts(i)
		return int(outer.end - outer.start - (hole.end - hole.start) + more.end - more.start)
	}
	largest, tied := 0, false
	for i := 1; i < len(ring.links); i++ {
		if size(i) >= size(largest) {
			largest, tied = i, size(i) == size(largest)
		}
	}
	for i := range ring.links {
		if i == largest && !tied {
			continue
		}
		outer, hole, more := parts(i)
		if hole.start == hole.end {
			hole = span{outer.end, outer.end}
		}
		piece := make([]int32, 0, size(i))
		for _, part := range [...]span{{outer.start, hole.start}, {hole.end, outer.end}, more} {
			for _, x := range c.nodes[part.start:part.end] {
				piece = append(piece, x.vertex)
			}
		}
		slices.Sort(piece)
		c.meter.Arcs += int64(len(piece))
		pieces = append(pieces, piece)
	}
	slices.SortFunc(pieces, func(a, b []int32) int { return int(a[0] - b[0]) })
	if tied {
		i := slices.IndexFunc(pieces, func(piece []int32) bool { return len(piece) == size(largest) })
		pieces = slices.Delete(pieces, i, i+1)
	}
	return pieces
}
