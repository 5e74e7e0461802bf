package kecs

// This file decides when a Pairwise changes its oracle. Neither is always faster:
// HDT's queries are, and the sparsifier's deletions. The prices were fitted to times
// on roads, rings, expanders and social networks, and affect nothing but speed.

import (
	"cmp"
	"math/bits"
)

// HDT's costs, in the time that the sparsifier takes to scan one arc.
const (
	callPrice  = 20 // of a query or an insertion, for each doubling of the vertices
	startPrice = 32 // of starting it, for each vertex and edge
	levelPrice = 8  // how many times dearer deleting and starting are at k = 2
)

// makeRoom checks that the graph may grow to this size. If it outgrows an HDT that
// the caller did not ask for, the sparsifier takes over again.
func (p *Pairwise) makeRoom(vertices, edges int) error {
	tooLarge := p.kind.check(p.k, vertices, edges)
	if tooLarge != nil && !p.fixed {
		p.moveTo(Sparsifier)
		tooLarge = nil
	}
	return cmp.Or(tooLarge, checkSize(vertices, edges))
}

// hdtPrice estimates HDT's time for a query or an insertion.
func (p *Pairwise) hdtPrice() int64 { return callPrice * int64(bits.Len(uint(p.vertices))) }

// deletionFactor estimates how many times dearer than a query a deletion is for HDT. It
// also scales the cost of starting HDT. At k = 2, both raise edges through the levels.
func (p *Pairwise) deletionFactor() int64 {
	if p.k == 1 {
		return 1
	}
	return levelPrice
}

// charge adds up how much more work the sparsifier does than HDT's price for the same
// calls. Once that would have paid for starting HDT, it moves to HDT.
func (p *Pairwise) charge(work, price int64) {
	if p.fixed || p.kind == HDT {
		return
	}
	if p.arrears.Pay(work - price); p.arrears.Due(startPrice * int(p.deletionFactor()) * (p.vertices + p.edges)) {
		if p.arrears.Lapse(); HDT.check(p.k, p.vertices, p.edges) == nil {
			p.moveTo(HDT)
		}
	}
}

func (p *Pairwise) moveTo(kind Oracle) {
	next := kind.newYesNo(p.vertices, p.k)
	p.oracle.EachEdge(next.Insert)
	p.earlierWork += p.oracle.Work()
	p.oracle, p.kind = next, kind
}
