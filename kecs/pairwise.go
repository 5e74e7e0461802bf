package kecs

import (
	"cmp"
	"fmt"

	"kecs/kecs/internal/work"
)

// A Pairwise is a changing graph that answers one question: can two vertices still
// reach each other after any k−1 edges fail? It keeps no subgraphs. It is a yes/no
// oracle on its own, exact and deterministic, with these amortised costs:
//
//	            AddEdge    DeleteEdge  EdgeConnected
//	Sparsifier  O(log n)   O(1)        at most 3.5 times plain flow's, which is O(km)
//	HDT         O(log⁴ n)  O(log⁴ n)   O(log³ n)
//
// It is not safe for concurrent use, queries included.
type Pairwise struct {
	oracle yesNoOracle
	kind   Oracle
	fixed  bool // the caller chose the oracle

	k, vertices, edges int
	queries            int64
	earlierWork        int64       // of the oracles that have been replaced
	arrears            work.Rental // how much more the sparsifier has lately cost than HDT would have: see charge
}

// NewPairwise copies the graph, in O(n + m) time. It starts with the Sparsifier,
// whose edits are cheapest. For k ≤ 2 it moves to HDT once the queries have cost
// enough to show that this would be faster, if the graph is within HDT's limits.
func NewPairwise(n int, edges []int32, k int) (*Pairwise, error) {
	p, err := NewPairwiseWith(n, edges, k, Sparsifier)
	if err == nil {
		p.fixed = false
	}
	return p, err
}

// NewPairwiseWith is NewPairwise with an oracle that never changes: Sparsifier or HDT.
func NewPairwiseWith(n int, edges []int32, k int, oracle Oracle) (*Pairwise, error) {
	if oracle != Sparsifier && oracle != HDT {
		return nil, fmt.Errorf("%w: only the sparsifier and hdt oracles answer pairs on their own", ErrOption)
	}
	k32, err := checkInput(n, edges, k)
	if err = cmp.Or(err, oracle.check(k, n, len(edges)/2)); err != nil {
		return nil, err
	}
	p := &Pairwise{kind: oracle, fixed: true, k: int(k32), vertices: n, edges: len(edges) / 2}
	p.oracle = oracle.newYesNo(n, p.k)
	for i := 0; i < len(edges); i += 2 {
		p.oracle.Insert(int(edges[i]), int(edges[i+1]))
	}
	return p, nil
}

// AddVertex adds a vertex with no edges, and returns its number.
func (p *Pairwise) AddVertex() (int, error) {
	if err := p.makeRoom(p.vertices+1, p.edges); err != nil {
		return 0, err
	}
	p.oracle.AddVertex()
	p.vertices++
	return p.vertices - 1, nil
}

// AddEdge adds an edge between u and v.
func (p *Pairwise) AddEdge(u, v int) error {
	if err := p.checkVertices(u, v); err != nil {
		return err
	}
	if err := p.makeRoom(p.vertices, p.edges+1); err != nil {
		return err
	}
	p.oracle.Insert(u, v)
	p.edges++
	p.charge(0, p.hdtPrice())
	return nil
}

// DeleteEdge deletes one of the edges between u and v.
func (p *Pairwise) DeleteEdge(u, v int) error {
	if err := p.checkVertices(u, v); err != nil {
		return err
	}
	if !p.oracle.Has(u, v) {
		return fmt.Errorf("%w: there is none between %d and %d", ErrEdge, u, v)
	}
	p.oracle.Delete(u, v)
	p.edges--
	p.charge(0, p.hdtPrice()*p.deletionFactor())
	return nil
}

// EdgeConnected reports whether k edge-disjoint paths join u and v. A vertex is
// connected to itself.
func (p *Pairwise) EdgeConnected(u, v int) (bool, error) {
	if err := p.checkVertices(u, v); err != nil {
		return false, err
	}
	p.queries++
	before := p.oracle.Work()
	connected := p.oracle.Connected(u, v)
	p.charge(p.oracle.Work()-before, p.hdtPrice())
	return connected, nil
}

// Stats returns the work done since NewPairwise began.
func (p *Pairwise) Stats() Stats { return Stats{p.queries, p.earlierWork + p.oracle.Work()} }

func (p *Pairwise) checkVertices(vertices ...int) error {
	for _, v := range vertices {
		if v < 0 || v >= p.vertices {
			return fmt.Errorf("%w: %d", ErrVertex, v)
		}
	}
	return nil
}
