package failure

import (
	"slices"

	"kecs/kecs/internal/graph"
)

// Edges offers every edge whose failure cuts something off, in O(n) offers.
func (t *Blocks) Edges(r *Ranking) {
	var whole span
	for i, x := range t.nodes {
		at := int32(i)
		if x.arc == graph.Absent {
			whole = t.subtree(at)
		} else if x.low == at && t.high[at] < x.end { // nothing else leaves its subtree
			loss := t.measure([]span{t.subtree(at)})
			if !t.hasSources() {
				loss = lesser(loss, t.measure([]span{whole}, t.subtree(at)))
			}
			r.offer(Ranked{Loss: loss, First: x.arc >> 1})
		}
	}
	t.meter.Arcs += int64(len(t.nodes))
}

// Vertices offers every vertex whose failure cuts others off, in O(n) offers.
func (t *Blocks) Vertices(r *Ranking) {
	var whole span
	var loose []span // the subtrees below a vertex that hang on it alone
	for i, x := range t.nodes {
		at := int32(i)
		if x.arc == graph.Absent {
			whole = t.subtree(at)
		}
		loose = loose[:0]
		for child := at + 1; child < x.end; child = t.nodes[child].end {
			if t.blocks.Find(child) != t.blocks.Find(at) {
				loose = append(loose, t.subtree(child))
			}
		}
		if len(loose) > 0 {
			r.offer(Ranked{Loss: t.vertexLoss(at, loose, whole), First: x.vertex})
		}
	}
	t.meter.Arcs += 2 * int64(len(t.nodes))
}

// vertexLoss is the loss when the vertex at this place fails and lets go of some subtrees.
func (t *Blocks) vertexLoss(at int32, loose []span, whole span) Loss {
	loss := t.measure(loose)
	if t.hasSources() {
		return loss
	}
	// The rest of the component is a piece too. It stays, unless the subtrees of some block are larger.
	survivors := []span{{whole.start, at}, {at + 1, whole.end}}
	largest := t.measure(survivors, loose...)
	if largest.compare(loss) >= 0 {
		return loss
	}
	block := func(s span) int32 { return t.blocks.Find(s.start) }
	slices.SortFunc(loose, func(a, b span) int { return int(block(a) - block(b)) })
	for len(loose) > 0 {
		count := 1
		for count < len(loose) && block(loose[count]) == block(loose[0]) {
			count++
		}
		if piece := t.measure(loose[:count]); piece.compare(largest) > 0 {
			largest, loss = piece, t.measure(survivors, loose[:count]...)
		}
		loose = loose[count:]
	}
	return loss
}
