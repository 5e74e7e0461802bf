package kecs

import "slices"

// An Explanation proves that two vertices are in one subgraph, or are not.
type Explanation struct {
	Together bool
	// Paths, if they are together, are k edge-disjoint paths inside the subgraph,
	// each as edge ids in order from u to v. There are none from a vertex to itself.
	Paths [][]int
	// Amounts, once the graph has weights, says how much each path carries. They add
	// up to k, and paths may share an edge up to its weight.
	Amounts []int
	// Cuts, if they are apart, are sets of edges. Each set weighs less than k in all, and
	// is a cut once the earlier ones are removed. After the last, no path joins the two.
	Cuts [][]int
}

// EdgeConnected reports whether k edge-disjoint paths join u and v in the whole graph;
// with weights, whether a flow of k does. It takes O(1) time inside a subgraph, or if
// k ≤ 2.
//
// Otherwise it searches the edges between subgraphs, and the first such call takes
// O(n+m). Once these searches have cost about as much as Components, one call works out
// the answers for all pairs. Calls then take O(1), until an edit adds a vertex or changes
// the edges between subgraphs.
func (d *Decomposition) EdgeConnected(u, v int) (bool, error) {
	if same, err := d.SameSubgraph(u, v); same || err != nil {
		return same, err
	}
	return d.engine.Connected(int32(u), int32(v)), nil
}

// Explain proves the answer of SameSubgraph(u, v), by searching for a flow of k. The
// first call of each kind also builds an index: in O(n+m) time for vertices that are
// together, and in near-linear time for those that are apart.
//
// Repeated calls get faster. Once the searches for cuts have cost a few passes over
// the graph, a tree of minimum cuts is worked out, as for WeakCuts, and kept as in EdgeConnected. Cuts
// then take time in about proportion to their size. Once searches for paths have proved
// slow, they are steered towards their target. So which proof Explain gives may depend on
// earlier calls.
func (d *Decomposition) Explain(u, v int) (Explanation, error) {
	same, err := d.SameSubgraph(u, v)
	proof := Explanation{Together: same}
	switch {
	case err != nil || u == v:
	case same:
		for _, path := range d.engine.Paths(int32(u), int32(v)) {
			proof.Paths = append(proof.Paths, d.ids.all(path.Edges))
			if d.engine.Graph.Weighted() {
				proof.Amounts = append(proof.Amounts, int(path.Amount))
			}
		}
	default:
		for _, cut := range d.engine.Cuts(int32(u), int32(v)) {
			ids := d.ids.all(cut)
			slices.Sort(ids)
			proof.Cuts = append(proof.Cuts, ids)
		}
	}
	return proof, err
}

// PreviewDeletion returns the Vertices of each Split that DeleteEdge would give, and
// changes nothing. It costs about as much as the deletion.
//
// Once previews have cost about as much as CriticalEdges, or after a call of that, the
// critical edges are remembered until an edge is added or deleted. Previewing an edge
// that is not critical then takes O(1) time.
func (d *Decomposition) PreviewDeletion(edge int) ([][]int32, error) {
	slot, err := d.ids.slot(edge)
	if err != nil {
		return nil, err
	}
	return d.engine.Preview(slot), nil
}

// CriticalEdges returns, in order, the edges whose deletion alone splits a
// subgraph. It costs about as much as Components.
func (d *Decomposition) CriticalEdges() []int {
	critical := d.ids.all(d.engine.Critical())
	slices.Sort(critical)
	return critical
}
