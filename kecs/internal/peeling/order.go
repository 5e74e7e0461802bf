// Package peeling keeps a proof that no subgraphs can merge, and so finds those
// that do when an edge is added.
//
// The proof is an order in which the subgraphs could be cut off, one after another. They
// stand in a row. Each edge between two of them is owned by the earlier one, and the
// edges that a subgraph owns weigh less than k. Where no single subgraph can go next, a
// group of them does. A group is one item of the row, owns less than k as a whole, and
// has a row of its own for the edges inside it. A single subgraph, as an item, is called
// a leaf.
//
// No set of subgraphs can then merge. Take the innermost row that holds the whole set,
// and the first item there that holds any of it. That item owns every edge from its share
// of the set to the rest, so those edges are a cut lighter than k.
//
// Deleting an edge keeps the proof valid. So does adding one, unless its owner then owns
// k or more. In that case items move later in their row, as in Zhang, Yu, Zhang and Qin's
// order-based core maintenance. Only owned edges are read, so visiting an item costs O(k)
// however many neighbours it has. For large k, see sink.
package peeling

import (
	"math"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// Order is that proof for the pieces of a graph, which must be its maximal
// k-edge-connected subgraphs. It is told of every change between them.
type Order struct {
	g      *graph.Graph
	pieces *graph.Partition
	k      int64

	lists
	items  []item
	free   []int32 // unused items
	leaves []int32 // by label: its item; or root, for a subgraph that has never needed one
	links  []link  // by edge

	wear       work.Rental       // see Worn
	pausesPay  bool              // a pause has found something
	idlePauses int               // see firstPause
	needs      map[int32][]int32 // by group, until the next change: see prerequisites

	scan
	overfull      []int32 // the items that own k or more, all in one row, while an edge is being added
	members, arcs []int32
	local         []int32     // by item: its vertex in the last graph that was made of items
	seen, inside  graph.Marks // of items
}

// New returns an order for a graph, which need not be linked. It takes O(n+m) time,
// plus near-linear time for the subgraphs that cannot be cut off one at a time.
func New(g *graph.Graph, pieces *graph.Partition, k int64, meter *work.Meter) *Order {
	o := &Order{g: g, pieces: pieces, k: k, lists: lists{meter: meter}}
	o.wear.Buy(meter, o.build)
	return o
}

func (o *Order) build() {
	g, pieces, k := o.g, o.pieces, o.k
	o.fit()
	o.items, o.cells = graph.Roomy[item](pieces.Count + 1)[:0], graph.Roomy[cell](pieces.Count + 1)[:0]
	o.start(o.newItem())
	mostArcs := min(int64(g.M()), min(k, int64(g.M()))*int64(pieces.Count)) // each item owns less than k
	members, arcs := make([]int32, 0, pieces.Count), make([]int32, 0, mostArcs)
	o.ready = make([]int32, 0, pieces.Count)
	label, ends := pieces.Label, g.AllEnds()
	for a := int32(0); int(a) < len(ends); a += 2 {
		if ends[a] == graph.Absent || label[ends[a]] == label[ends[a+1]] || o.weight(a) == 0 {
			continue
		}
		arcs = append(arcs, a)
		for _, v := range ends[a : a+2] {
			if o.leafOf(v) == root {
				members = append(members, o.newLeaf(label[v]))
			}
		}
	}
	o.meter.AddUpkeep(g.Slots())
	o.arrange(root, members, arcs)
	o.ready = nil
}

// Worn reports whether it is time for a new order. An item that a scan has moved is put
// at the first place that fits, so one more edge often moves it again. Scans therefore
// grow longer with use, and groups can nest ever deeper. An order is worn once this extra
// work (wear) is twice the cost of building it.
func (o *Order) Worn() bool { return o.wear.Due(leastPrice * (o.g.N() + o.g.M())) }

const (
	// The lowest estimate of what an order costs, in arcs per vertex and edge.
	leastPrice = 3
	// Any new edge may take this many arcs. They are not wear, or building a graph edge
	// by edge would keep renewing an order that is fine.
	freeArcs = 64
)

// wearSince counts the work done since the meter stood at start as wear.
func (o *Order) wearSince(start int64) { o.wear.Pay(max(0, o.meter.Arcs-start-freeArcs) / 2) }

// A scan pauses once firstPause items have come loose, in case some are stuck for good: a
// few that should merge, or that can only go as a group. Those would keep ever more of their
// neighbours loose, as in a long band of cliques. Each pause in a row that finds none
// quadruples the limit. Until one has found some, the limit stays up from edge to edge, so a
// grid has few pauses.
const firstPause = 32

// Add is told of a new edge of positive weight between two subgraphs. If subgraphs must
// merge, it calls merge with all the edges among them, and merge must make them one
// piece. That may happen more than once.
func (o *Order) Add(edge int32, merge func(edges []int32)) {
	o.fit()
	o.needs = nil
	start := o.meter.Arcs
	u, v := o.g.Ends(edge)
	o.needLeaf(o.pieces.Label[u])
	o.needLeaf(o.pieces.Label[v])
	o.give(2 * edge)
	o.wearSince(start)
	// At k ≤ 2 the subgraphs and their edges formed a forest. So the items that a scan
	// leaves stuck are exactly the new cycle, and all of them merge.
	surely := o.k <= 2 && o.g.Weight(edge) == 1
	if o.pausesPay {
		o.idlePauses = 0
	}
	for len(o.overfull) > 0 {
		limit := firstPause << (2 * o.idlePauses)
		if surely {
			limit = math.MaxInt
		}
		if after, stuck, finished := o.carry(limit); len(stuck) > 0 {
			start := o.meter.Arcs
			if o.resolve(after, stuck, finished, surely, merge); !finished {
				o.wearSince(start)
			}
		}
	}
	for _, x := range o.laden {
		o.sink(x)
	}
	o.laden = o.laden[:0]
}

// needLeaf returns a subgraph's item, and makes one if need be. A subgraph without an
// item has no edges to others, so it can go first in the row.
func (o *Order) needLeaf(label int32) int32 {
	if o.leaves[label] == root {
		o.put(root, o.newLeaf(label))
		o.spread()
	}
	return o.leaves[label]
}

// Delete is told of any edge that is about to be deleted. It takes O(1) time.
func (o *Order) Delete(edge int32) {
	if int(edge) < len(o.links) && o.links[edge].owner != root {
		o.needs = nil
		o.disown(edge)
	}
}

// A Birth says that the subgraph labelled From has lost a piece, now labelled To.
type Birth struct{ From, To int32 }

// Split is told that subgraphs have fallen apart, and which edges were cut. The births
// are sorted by From. The pieces take the old subgraph's place in its row, so the edges
// that earlier items own need not be read.
func (o *Order) Split(births []Birth, cut []int32) {
	o.fit()
	o.needs = nil
	for _, b := range births {
		o.leaves[b.To] = o.needLeaf(b.From) // until sink has run, a new piece shares the old item
	}
	for i, b := range births {
		if i == 0 || b.From != births[i-1].From {
			o.sink(o.leaves[b.From])
		}
	}
	for _, b := range births {
		o.newLeaf(b.To)
	}
	for _, edge := range cut {
		o.own(o.leafOf(o.g.Tail(2*edge)), 2*edge)
	}
	for len(births) > 0 {
		from := births[0].From
		o.members = o.members[:0]
		for ; len(births) > 0 && births[0].From == from; births = births[1:] {
			o.members = append(o.members, o.leaves[births[0].To])
		}
		o.members = append(o.members, o.leaves[from])
		o.arrange(o.remove(o.leaves[from]), o.members, o.strip(o.members))
	}
}
