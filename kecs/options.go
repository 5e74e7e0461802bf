package kecs

import (
	"fmt"

	"kecs/kecs/internal/hdt"
	"kecs/kecs/internal/oracle"
	"kecs/kecs/internal/solve"
	"kecs/kecs/internal/sparsifier"
	"kecs/kecs/internal/work"
)

// Options change how an answer is found, never the answer. A nil *Options and the
// zero value both mean the defaults.
type Options struct {
	// Oracle chooses what answers the paper's pair queries.
	Oracle Oracle
	// Pairwise plugs in an oracle of your own instead. Each call must return a new
	// one for this k, with n vertices and no edges. It is called only when the
	// shortcut passes leave a query to ask.
	Pairwise func(n, k int) PairOracle
	// Skip switches shortcut passes off.
	Skip Pass
	// NoCopy lets Compute keep and change the edges and weights that it is given, which
	// saves 8 or 12 bytes an edge. The caller must not use them again. That includes
	// their spare capacity, into which added edges are written: use slices.Clip on a
	// slice that shares its array with other data.
	NoCopy bool
	// Progress is called with rising estimates of the fraction done, ending with 1.
	Progress func(fraction float64)
}

// An Oracle is one of the built-in oracles.
type Oracle int

const (
	// Witness keeps k paths from each vertex and repairs them. It is the fastest.
	Witness Oracle = iota
	// Flow finds k paths anew for each query. It is quadratic on rings and ladders.
	Flow
	// Sparsifier is a deterministic yes/no oracle, which races flow against
	// sketches of the graph.
	Sparsifier
	// HDT is Holm, de Lichtenberg and Thorup's yes/no oracle, for k ≤ 2. It is
	// usually slower than Witness, but its bound is proved: computing and then
	// deleting every edge takes O((n+m) log⁴(n+m)) time, on any graph in any order.
	HDT
)

// The largest graph that HDT takes, at the start or after edits. It can need over
// 400 bytes a vertex, and these fit in WebAssembly's 4 GiB with room to grow.
const (
	MaxHDTVertices = 2_000_000
	MaxHDTEdges    = 8_000_000
)

// check refuses a k or a size that is beyond this oracle in particular.
func (o Oracle) check(k, vertices, edges int) error {
	switch {
	case o != HDT:
		return nil
	case k > hdt.MaxK:
		return fmt.Errorf("%w: the hdt oracle takes only k = 1 and k = 2, got k = %d", ErrOption, k)
	case vertices > MaxHDTVertices:
		return fmt.Errorf("%w: %d vertices, and the most for the hdt oracle is %d", ErrLimit, vertices, MaxHDTVertices)
	case edges > MaxHDTEdges:
		return fmt.Errorf("%w: %d edges, and the most for the hdt oracle is %d", ErrLimit, edges, MaxHDTEdges)
	}
	return nil
}

// checkEveryK refuses an oracle that does not take every k, as a hierarchy needs.
func (o Oracle) checkEveryK() error {
	if o == HDT {
		return fmt.Errorf("%w: the hdt oracle takes only k = 1 and k = 2, and a hierarchy needs every k", ErrOption)
	}
	return nil
}

// A yesNoOracle is Sparsifier or HDT. Unlike a PairOracle, it takes loops.
type yesNoOracle interface {
	PairOracle
	Has(u, v int) bool
	EachEdge(visit func(u, v int))
	Work() int64
}

// newYesNo returns a Sparsifier or an HDT with n vertices and no edges.
func (o Oracle) newYesNo(n, k int) yesNoOracle {
	if o == HDT {
		return hdt.New(n, k)
	}
	return sparsifier.New(n, k)
}

// A PairOracle is the paper's oracle (Theorem 2.1): a multigraph of its own that
// says whether two vertices are k-edge-connected. It is given no loops, and is
// asked to delete only edges that it has.
type PairOracle interface {
	// AddVertex adds the next vertex.
	AddVertex()
	// Insert adds an edge between u and v.
	Insert(u, v int)
	// Delete removes one of the edges between u and v.
	Delete(u, v int)
	// Connected reports whether k edge-disjoint paths join u and v ≠ u.
	Connected(u, v int) bool
}

// A Pass is a set of shortcut passes. They run first, and leave the paper's algorithm
// less to do.
type Pass uint

const (
	Peel          Pass = 1 << iota // cut off vertices of degree below k
	Linear                         // solve k = 1 and k = 2 by a spanning forest
	Sweep                          // grow each subgraph outwards from one vertex, for a linear amount of work
	Forests                        // solve a dense graph's Certificate in its place, and merge parallel edges and the ends of heavy ones
	LazyWitnesses                  // build witnesses only once plain flow has cost as much

	AllPasses = Peel | Linear | Sweep | Forests | LazyWitnesses
)

// Stats counts work done so far. The counts are the same on every run.
type Stats struct {
	Queries     int64 // pair queries put to the oracle
	ArcsScanned int64 // edges looked along by the passes and the oracle, or steps taken by HDT
}

func (o *Options) oracle() Oracle {
	if o == nil {
		return Witness
	}
	return o.Oracle
}

func (o *Options) config() (solve.Config, *work.Meter, error) {
	if o == nil {
		o = &Options{}
	}
	c := solve.Config{
		Flow:            o.Oracle == Flow,
		NoPeel:          o.Skip&Peel != 0,
		NoLinear:        o.Skip&Linear != 0,
		NoSweep:         o.Skip&Sweep != 0,
		NoForests:       o.Skip&Forests != 0,
		NoLazyWitnesses: o.Skip&LazyWitnesses != 0,
	}
	switch pairwise := o.Pairwise; {
	case o.Oracle < Witness || o.Oracle > HDT:
		return c, nil, fmt.Errorf("%w: there is no oracle %d", ErrOption, o.Oracle)
	case o.Skip&^AllPasses != 0:
		return c, nil, fmt.Errorf("%w: there is no pass %d", ErrOption, o.Skip&^AllPasses)
	case pairwise != nil && o.Oracle != Witness:
		return c, nil, fmt.Errorf("%w: set Oracle or Pairwise, not both", ErrOption)
	case pairwise != nil:
		c.Pairs = func(n, k int) oracle.Pairs { return pairwise(n, k) }
	case o.Oracle == Sparsifier || o.Oracle == HDT:
		kind := o.Oracle // the caller may change o before the first query
		c.Pairs = func(n, k int) oracle.Pairs { return kind.newYesNo(n, k) }
	}
	return c, &work.Meter{Progress: o.Progress}, nil
}
