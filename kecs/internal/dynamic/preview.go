package dynamic

import (
	"kecs/kecs/internal/components"
	"kecs/kecs/internal/driver"
	"kecs/kecs/internal/failure"
	"kecs/kecs/internal/work"
)

// previews makes repeated previews cheap. Once they have cost as much as finding all the
// critical edges, those are found and kept until an edge is added or deleted. At k = 2
// without weights it keeps a cactus instead, which has every preview's answer.
type previews struct {
	rental     work.Rental
	isCritical []bool // by edge
	cactus     *failure.Cactus
}

// criticalPrice is the lowest estimate of what finding the critical edges costs, in arcs
// per vertex and edge.
const criticalPrice = 2

func (p *previews) forget() {
	p.isCritical, p.cactus = nil, nil
	p.rental.Lapse()
}

// Critical returns the edges whose deletion alone splits a subgraph.
func (e *Engine) Critical() (critical []int32) {
	e.Open()
	e.previews.rental.Buy(e.Meter, func() { critical = components.Critical(e.Graph, e.K, e.Meter) })
	e.previews.isCritical = make([]bool, e.Graph.Slots())
	for _, edge := range critical {
		e.previews.isCritical[edge] = true
	}
	return critical
}

// Preview returns the pieces that would leave if the edge were deleted.
func (e *Engine) Preview(edge int32) [][]int32 {
	p := &e.previews
	if u, v := e.Graph.Ends(edge); e.Pieces.Label[u] != e.Pieces.Label[v] || !e.Graph.Counts(edge) {
		return nil
	}
	switch {
	case p.cactus != nil || !p.rental.Due(criticalPrice*(e.Graph.N()+e.Graph.M())):
	case e.K == 2 && !e.Graph.Weighted():
		p.rental.Buy(e.Meter, func() { p.cactus = failure.NewCactus(e.Graph, e.Meter) })
	case p.isCritical == nil:
		e.Critical()
	}
	if p.cactus != nil {
		return p.cactus.Leavers(edge)
	}
	if p.isCritical != nil && !p.isCritical[edge] {
		return nil
	}
	e.Open()
	before := e.Meter.Arcs
	pieces := e.tryDeleting(edge)
	p.rental.Pay(e.Meter.Arcs - before)
	return pieces
}

// tryDeleting cuts an inner edge, lets the driver run, and joins the pieces again.
func (e *Engine) tryDeleting(edge int32) (pieces [][]int32) {
	e.Driver.Cut(edge)
	e.settle()
	if len(e.moves) == 0 {
		e.restore(edge)
	} else {
		leavers, _ := e.leavers(e.moves, driver.None)
		for _, p := range leavers {
			pieces = append(pieces, p.vertices)
		}
		e.members = e.members[:0]
		for _, m := range e.moves {
			e.members = append(e.members, m.vertex)
		}
		e.join(e.Driver.Anchor(e.moves[0].from), e.members, append(e.cut, edge))
	}
	e.Driver.Clear()
	e.forgetCut()
	return pieces
}
