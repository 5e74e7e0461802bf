package quotient

import (
	"kecs/kecs/internal/components"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// memory holds the answers for all pairs of nodes. They are worked out once single
// questions have cost as much (see work.Rental), and dropped when the quotient changes.
// The classes say which nodes have k paths between them. The tree has the cuts as well,
// and costs more.
type memory struct {
	class []int32 // by node
	tree  *components.Tree
	cuts  [][]int32 // by the tree's name for a cut: its edges; nil until one is asked for

	classRental, treeRental work.Rental
}

const (
	// The lowest estimate of what the classes or the tree cost, in arcs per node and
	// edge.
	leastPrice = 2
	// The cuts' lists of edges are kept only if their total length is at most this many
	// times the number of edges. Without weights it is at most twice.
	mostCutEdges = 16
)

func (m *memory) forget() {
	m.class, m.tree, m.cuts = nil, nil, nil
	m.classRental.Lapse()
	m.treeRental.Lapse()
}

// paidClasses returns the classes, or nil while searching is cheaper.
func (q *Quotient) paidClasses() []int32 {
	if q.class == nil && q.classRental.Due(leastPrice*(q.N()+q.M())) {
		q.classRental.Buy(q.meter, func() {
			q.class = components.FromSubgraphs(q.Graph, graph.Range(q.N()), q.k, q.meter, 1)
		})
	}
	return q.class
}

// paidTree returns the tree, or nil while searching is cheaper.
func (q *Quotient) paidTree() *components.Tree {
	if q.tree == nil && q.treeRental.Due(leastPrice*(q.N()+q.M())) {
		q.treeRental.Buy(q.meter, func() {
			q.tree = components.NewTree(q.whole.Contract(q.pieces.Label), q.k, q.meter)
			q.class = q.tree.Class
		})
	}
	return q.tree
}

// edgesOf returns the edges of one of the tree's cuts, or nil if they are not kept.
func (q *Quotient) edgesOf(cut int32) []int32 {
	if q.cuts == nil {
		q.cuts = make([][]int32, q.N())
		names := q.tree.Cuts()
		lists, _ := q.tree.Edges(names, mostCutEdges*q.M())
		for i, edges := range lists {
			q.cuts[names[i]] = edges
			q.meter.AddUpkeep(len(edges))
		}
	}
	q.meter.Arcs += int64(len(q.cuts[cut]))
	return q.cuts[cut]
}
