package repair

import (
	"slices"

	"kecs/kecs/internal/graph"
)

// A tree stands for a nested family of cuts: each node but the top is the cut around itself
// and its descendants. A link crosses the cuts on the path between its ends' nodes. Every
// node comes after its parent, and the roots of the network's pieces hang from the top.
type tree struct {
	parent, depth []int32
	jump          []int32 // an ancestor, chosen so that any other is O(log n) steps away
}

const top = 0

func newTree(room int) *tree {
	return &tree{make([]int32, 1, room+1), make([]int32, 1, room+1), make([]int32, 1, room+1)}
}

func (t *tree) size() int { return len(t.parent) }

// add returns a new child of a node.
func (t *tree) add(parent int32) int32 {
	jump := parent
	if far := t.jump[parent]; t.depth[parent]-t.depth[far] == t.depth[far]-t.depth[t.jump[far]] {
		jump = t.jump[far]
	}
	t.parent, t.depth, t.jump = append(t.parent, parent), append(t.depth, t.depth[parent]+1), append(t.jump, jump)
	return int32(t.size() - 1)
}

// ancestor returns the node above x at this depth, or x if it is no deeper.
func (t *tree) ancestor(x, depth int32) int32 {
	for t.depth[x] > depth {
		if t.depth[t.jump[x]] >= depth {
			x = t.jump[x]
		} else {
			x = t.parent[x]
		}
	}
	return x
}

// meet returns the highest node on the path between two nodes.
func (t *tree) meet(a, b int32) int32 {
	a, b = t.ancestor(a, t.depth[b]), t.ancestor(b, t.depth[a])
	for a != b {
		if t.jump[a] != t.jump[b] {
			a, b = t.jump[a], t.jump[b]
		} else {
			a, b = t.parent[a], t.parent[b]
		}
	}
	return a
}

// toward returns the node after a on the path to another node b.
func (t *tree) toward(a, b int32) int32 {
	if child := t.ancestor(b, t.depth[a]+1); t.parent[child] == a {
		return child
	}
	return t.parent[a]
}

// countCrossings returns, by cut, how many of the paths ends[0]–ends[1], ends[2]–ends[3], …
// cross it. It does not walk along them.
func (t *tree) countCrossings(ends []int32) []int32 {
	count := make([]int32, t.size())
	for i := 0; i < len(ends); i += 2 {
		if a, b := ends[i], ends[i+1]; a != b {
			count[a]++
			count[b]++
			count[t.meet(a, b)] -= 2
		}
	}
	for x := t.size() - 1; x > top; x-- {
		count[t.parent[x]] += count[x]
	}
	return count
}

// listCrossings returns, by cut, the paths that cross it, in order. Count is from
// countCrossings, with 0 for the cuts that are not wanted; those take no time.
func (t *tree) listCrossings(ends, count []int32) [][]int32 {
	wanted := make([]int32, t.size()) // by node: the nearest wanted cut, going up from it
	for x := 1; x < t.size(); x++ {
		if wanted[x] = int32(x); count[x] == 0 {
			wanted[x] = wanted[t.parent[x]]
		}
	}
	lists := graph.Lists(count)
	for i := 0; i < len(ends); i += 2 {
		for a, b := wanted[ends[i]], wanted[ends[i+1]]; a != b; a = wanted[t.parent[a]] {
			a, b = max(a, b), min(a, b)
			lists[a] = append(lists[a], int32(i/2))
		}
	}
	return lists
}

// children lists each node's children, in order.
func (t *tree) children() [][]int32 {
	lists := graph.Groups(t.parent, t.size())
	lists[top] = lists[top][1:] // the top is its own parent
	return lists
}

// sumBelow adds each node's amount to all its ancestors'.
func (t *tree) sumBelow(amount []float64) {
	for x := t.size() - 1; x > top; x-- {
		amount[t.parent[x]] += amount[x]
	}
}

// middles returns, by root, a node of that piece with no more than half of the piece's amount
// in any one direction. From a node to avoid it moves on, towards the most. It also returns
// the root of the piece with the most.
func (t *tree) middles(amount []float64, avoid func(node int32) bool) (middle []int32, largest int32) {
	below := slices.Clone(amount)
	t.sumBelow(below)
	heaviest := make([]int32, t.size()) // by node: its child with the most; or top
	for x := int32(1); int(x) < t.size(); x++ {
		if h := &heaviest[t.parent[x]]; *h == top || below[x] > below[*h] {
			*h = x
		}
	}
	middle = make([]int32, t.size())
	for root := int32(1); int(root) < t.size(); root++ {
		if t.parent[root] != top {
			continue
		}
		x := root
		for heaviest[x] != top && 2*below[heaviest[x]] > below[root] {
			x = heaviest[x]
		}
		switch child := heaviest[x]; {
		case !avoid(x):
		case child != top && (x == root || below[child] > below[root]-below[x]):
			x = child
		case x != root:
			x = t.parent[x]
		}
		middle[root] = x
	}
	return middle, heaviest[top]
}

// rerooted returns the tree in which each piece hangs from the node that newRoot gives for its
// root. By old node, it also returns the new node, and the old cut that now lies above it.
func (t *tree) rerooted(newRoot []int32) (turned *tree, place, cut []int32) {
	turned, place, cut = newTree(t.size()), make([]int32, t.size()), graph.Range(t.size())
	for x := int32(1); int(x) < t.size(); x++ {
		if t.parent[x] == top { // the path up from the new root is turned round
			for y, before, crossed := newRoot[x], int32(top), x; y != top; y, before, crossed = t.parent[y], y, y {
				place[y], cut[y] = turned.add(place[before]), crossed
			}
		} else if place[x] == top {
			place[x] = turned.add(place[t.parent[x]])
		}
	}
	return turned, place, cut
}
