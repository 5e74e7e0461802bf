package witness

import (
	"kecs/kecs/internal/flow"
	"kecs/kecs/internal/graph"
)

type scratch struct {
	stamp         uint32
	ahead, behind []cursor // the queues of the searches from an excess and a deficit
	uneven        []int32  // the vertices that may have a balance
	explored      []int32
	path          []int32
	scale         flow.Scale
	reached       graph.Marks
}

// repair mends w's witness in place, since the witness of a high vertex can be as long as
// the graph. Removing an edge x→y has left an excess at x (more flow enters than leaves)
// and a deficit at y. A missing path counts as an excess at w. Each excess is sent on to
// a deficit or to a higher vertex. The flow that leaves any remaining deficit is then
// erased.
//
// If a search runs dry, it has explored a set whose boundary weighs less than k, and
// whose top vertex is w. That set is returned, unless it is all of w's piece.
func (o *oracle[T]) repair(w int32) (U []int32) {
	o.uneven = append(o.uneven[:0], w)
	o.restock(w)
	for own := &o.owners[w]; own.breaks != 0; {
		from, to, amount := o.breaks.take(&own.breaks)
		o.nodes[from].balance += amount
		o.uneven = append(o.uneven, from)
		if !o.outranks(to, w) {
			o.nodes[to].balance -= amount
			o.uneven = append(o.uneven, to)
		}
	}

	if !o.sendExcesses(w) {
		o.owners[w].role = top
		o.restock(w)
		if label := o.pieces.Label[w]; len(o.explored) < o.pieces.Size(label) {
			U = o.explored
		} else {
			o.tops[label] = w
		}
	}
	o.eraseDeficits(w)
	o.meter.AddUpkeep(o.crossings.steps)
	o.crossings.steps = 0
	return U
}

// restock brings w's stored flow up or down to its demand. The difference becomes an
// excess or a deficit at w.
func (o *oracle[T]) restock(w int32) {
	demand := o.demand(w)
	o.nodes[w].balance += demand - o.owners[w].stored
	o.owners[w].stored = demand
}

// sendExcesses sends on every excess in w's piece, and reports whether all found a way.
// An excess in another piece lies downstream of a deficit, and goes when that is erased.
func (o *oracle[T]) sendExcesses(w int32) bool {
	if o.owners[w].stored == 0 {
		return true
	}
	label := o.pieces.Label
	for i, x := range o.uneven {
		for o.scale = flow.NewScale(o.g.Weighted(), int64(o.nodes[x].balance)); o.nodes[x].balance > 0 && label[x] == label[w]; {
			y := o.uneven[min(i+1, len(o.uneven)-1)] // usually the lost arc's other end
			if o.nodes[y].balance >= 0 || label[y] != label[w] {
				y = none
			}
			if !o.send(w, x, y) {
				o.collectExplored()
				return false
			}
		}
	}
	return true
}
