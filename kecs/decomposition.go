package kecs

import (
	"cmp"
	"fmt"

	"kecs/kecs/internal/dynamic"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/solve"
)

// A Decomposition is a graph and its maximal k-edge-connected subgraphs.
type Decomposition struct {
	engine *dynamic.Engine
	k      int
	oracle Oracle
	finder edgeFinder
	ids    edgeIDs

	deleted []bool  // by vertex; may be short
	vacant  []int32 // the deleted vertices, which the engine keeps as isolated ones
}

// Compute decomposes the graph in near-linear time. It copies edges, unless
// Options.NoCopy is set.
func Compute(n int, edges []int32, k int, options *Options) (*Decomposition, error) {
	return ComputeWeighted(n, edges, nil, k, options)
}

// ComputeWeighted is Compute with a weight for each edge, from 0 to MaxWeight.
// Nil weights are all 1.
func ComputeWeighted(n int, edges, weights []int32, k int, options *Options) (*Decomposition, error) {
	config, meter, err := options.config()
	if err == nil {
		err = cmp.Or(checkOracle(config, weights != nil), options.oracle().check(k, n, len(edges)/2))
	}
	if err != nil {
		return nil, err
	}
	g, k64, err := newGraph(n, edges, weights, k, options != nil && options.NoCopy)
	if err != nil {
		return nil, err
	}
	state := solve.Solve(g, k64, config, meter)
	meter.Finish()
	return &Decomposition{engine: dynamic.New(state), k: k, oracle: options.oracle(), ids: edgeIDs{g: g, next: g.M()}}, nil
}

// K returns the k that was asked for.
func (d *Decomposition) K() int { return d.k }

// VertexCount returns the number of vertices.
func (d *Decomposition) VertexCount() int { return d.engine.Graph.N() - len(d.vacant) }

// EdgeCount returns the number of edges, loops included.
func (d *Decomposition) EdgeCount() int { return d.engine.Graph.M() }

// SubgraphCount returns the number of subgraphs, single vertices included.
func (d *Decomposition) SubgraphCount() int { return d.engine.Pieces.Count - len(d.vacant) }

// Stats returns the work done since Compute began.
func (d *Decomposition) Stats() Stats { return Stats{d.engine.Meter.Queries, d.engine.Meter.Arcs} }

// Labels returns, for each vertex, the smallest vertex of its subgraph, and -1 at
// the number of a deleted vertex. It takes O(n) time.
func (d *Decomposition) Labels() []int32 {
	labels := graph.Canonical(d.engine.Pieces.Label)
	for _, v := range d.vacant {
		labels[v] = -1
	}
	return labels
}

// Subgraphs returns each subgraph's vertices in order, and the subgraphs by first
// vertex. It takes O(n) time.
func (d *Decomposition) Subgraphs() [][]int32 {
	labels := d.Labels()
	return graph.Groups(labels, len(graph.Renumber(labels, make([]int32, len(labels)))))
}

// SubgraphOf returns the id of v's subgraph in O(1) time. A subgraph keeps its id until a
// Change says otherwise. An id that a merge has freed may be given out again.
func (d *Decomposition) SubgraphOf(v int) (int, error) {
	if err := d.checkVertices(v); err != nil {
		return 0, err
	}
	return int(d.engine.SubgraphOf(int32(v))), nil
}

// SameSubgraph reports in O(1) time whether u and v are in one subgraph.
func (d *Decomposition) SameSubgraph(u, v int) (bool, error) {
	if err := d.checkVertices(u, v); err != nil {
		return false, err
	}
	return d.engine.Pieces.Label[u] == d.engine.Pieces.Label[v], nil
}

// Ends returns the ends of an edge in O(1) time.
func (d *Decomposition) Ends(edge int) (u, v int, err error) {
	slot, err := d.ids.slot(edge)
	if err != nil {
		return 0, 0, err
	}
	x, y := d.engine.Graph.Ends(slot)
	return int(x), int(y), nil
}

// EdgeBetween returns one of the edges between u and v, in time at most linear in the
// smaller of their degrees. If both degrees are high and such calls have cost O(m) in
// all, it builds an index that finds an existing edge in O(1). The first call may take
// O(n+m).
func (d *Decomposition) EdgeBetween(u, v int) (int, error) {
	if err := d.checkVertices(u, v); err != nil {
		return 0, err
	}
	d.engine.Open()
	if slot := d.finder.find(d.engine.Graph, int32(u), int32(v), d.engine.Meter); slot >= 0 {
		return d.ids.id(slot), nil
	}
	return 0, fmt.Errorf("%w: there is none between %d and %d", ErrEdge, u, v)
}

func (d *Decomposition) has(v int) bool {
	return 0 <= v && v < d.engine.Graph.N() && (v >= len(d.deleted) || !d.deleted[v])
}

func (d *Decomposition) checkVertices(vertices ...int) error {
	for _, v := range vertices {
		if !d.has(v) {
			return fmt.Errorf("%w: %d", ErrVertex, v)
		}
	}
	return nil
}
