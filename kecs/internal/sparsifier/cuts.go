package sparsifier

import (
	"math/bits"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

const maxCuts = 64

// A cutMemory holds up to maxCuts small cuts that were costly to find, and keeps count of their edges
// through every update. While a cut has fewer than k, it answers all the pairs that it separates.
// Sets of cuts are bit masks.
type cutMemory struct {
	work.Account
	sides  []uint64       // per vertex: the cuts whose marked side it is on
	size   [maxCuts]int32 // per cut: how many edges cross it
	held   uint64
	small  uint64 // those with fewer than k edges
	useful uint64 // those that have answered a query since the last sweep
}

// between returns the cuts that have u and v on different sides.
func (m *cutMemory) between(u, v int32) uint64 { return m.sidesOf(u) ^ m.sidesOf(v) }

func (m *cutMemory) sidesOf(v int32) uint64 {
	if int(v) < len(m.sides) {
		return m.sides[v]
	}
	return 0
}

// separates reports whether a small cut is known between u and v.
func (m *cutMemory) separates(u, v int32) bool {
	cuts := m.between(u, v) & m.small
	m.useful |= cuts & -cuts
	return cuts != 0
}

// update takes note of an edge inserted (change 1) or deleted (-1), and returns the work.
func (m *cutMemory) update(u, v, change, k int32) (work int64) {
	for cuts := m.between(u, v); cuts != 0; cuts &= cuts - 1 {
		i := bits.TrailingZeros64(cuts)
		m.size[i] += change
		if m.small &^= 1 << i; m.size[i] < k {
			m.small |= 1 << i
		}
		work++
	}
	return work
}

// remember stores the cut of a flow on the graph whose verdict is separated, if there is credit.
func (m *cutMemory) remember(f *flow) {
	n, side := int(f.g.nodes()), f.drySide()
	if ^m.held == 0 && m.Affords(int64(n)) {
		m.sweep()
	}
	if ^m.held == 0 || !m.Affords(int64(len(side))) {
		return
	}
	m.Pay(int64(len(side)))
	m.sides = graph.Fit(m.sides, n)
	i := bits.TrailingZeros64(^m.held)
	for _, v := range side {
		m.sides[v] |= 1 << i
	}
	m.size[i], m.held, m.small = f.value, m.held|1<<i, m.small|1<<i
}

// sweep forgets the cuts that have not been useful since the last time.
func (m *cutMemory) sweep() {
	m.Pay(int64(len(m.sides)))
	for v := range m.sides {
		m.sides[v] &= m.useful
	}
	m.held, m.small, m.useful = m.useful, m.small&m.useful, 0
}
