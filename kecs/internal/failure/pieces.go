package failure

import "slices"

// pieces is a union-find on the vertices that knows each set's sum, and can undo its
// unions. So, unlike graph.Sets, it never shortens a path, and find takes O(log n) time.
type pieces struct {
	parent []int32 // at a root, the size of the set, negated
	first  []int32 // by root: the smallest vertex
	sums   sums    // by root
	log    []union
}

// A union records what is needed to undo it.
type union struct{ child, childSize, parentFirst int32 }

// newPieces puts each of n vertices in a set of its own. There is one more set, n, which
// stands for the supply and has no size or demand.
func newPieces(n int, c scale) *pieces {
	p := &pieces{parent: slices.Repeat([]int32{-1}, n+1), first: make([]int32, n+1), sums: c.newSums(n + 1), log: make([]union, 0, n)}
	for v := range int32(n) {
		p.first[v] = v
		c.set(p.sums.at(v), v)
	}
	return p
}

func (p *pieces) find(v int32) int32 {
	for p.parent[v] >= 0 {
		v = p.parent[v]
	}
	return v
}

func (p *pieces) join(u, v int32) {
	if u, v = p.find(u), p.find(v); u == v {
		return
	}
	if p.parent[u] > p.parent[v] {
		u, v = v, u
	}
	p.log = append(p.log, union{v, -p.parent[v], p.first[u]})
	p.parent[u], p.parent[v], p.first[u] = p.parent[u]+p.parent[v], u, min(p.first[u], p.first[v])
	p.sums.at(u).add(p.sums.at(v))
}

// undoTo keeps only the first count unions.
func (p *pieces) undoTo(count int) {
	for _, last := range slices.Backward(p.log[count:]) {
		u, v := p.parent[last.child], last.child
		p.parent[u], p.parent[v], p.first[u] = p.parent[u]+last.childSize, -last.childSize, last.parentFirst
		p.sums.at(u).subtract(p.sums.at(v))
	}
	p.log = p.log[:count]
}
