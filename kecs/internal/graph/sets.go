package graph

import "slices"

// Sets is a union-find structure on 0..n-1. Each entry is a parent, or at a root
// the size of the set, negated.
type Sets []int32

// NewSets returns n sets of one element.
func NewSets(n int) Sets { return slices.Repeat(Sets{-1}, n) }

// Reset makes each element a set of its own again.
func (s Sets) Reset() {
	for v := range s {
		s[v] = -1
	}
}

// Find returns the root of v's set.
func (s Sets) Find(v int32) int32 {
	for s[v] >= 0 {
		if above := s[s[v]]; above >= 0 {
			s[v] = above
		}
		v = s[v]
	}
	return v
}

// Size returns the number of elements in v's set.
func (s Sets) Size(v int32) int32 { return -s[s.Find(v)] }

// Union joins the sets of u and v, and reports whether they were apart.
func (s Sets) Union(u, v int32) bool {
	if u, v = s.Find(u), s.Find(v); u != v {
		s.Link(u, v)
	}
	return u != v
}

// Link joins the sets of two different roots, and returns the new root.
func (s Sets) Link(u, v int32) int32 {
	if s[u] > s[v] {
		u, v = v, u
	}
	s[u], s[v] = s[u]+s[v], u
	return u
}

// Labels numbers the sets from 0, in the order of their first elements. It returns each
// element's number, in the memory of room if they fit.
func (s Sets) Labels(room []int32) (label []int32, count int32) {
	label = Fit(room[:0], len(s)) // from 1, until the last loop
	for v := range int32(len(s)) {
		root := s.Find(v)
		if label[root] == 0 {
			count++
			label[root] = count
		}
		label[v] = label[root]
	}
	for v := range label {
		label[v]--
	}
	return label, count
}
