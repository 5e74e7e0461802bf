package failure

import "kecs/kecs/internal/graph"

// Blocks is a Tree, with its edges sorted into the blocks that no one vertex parts. A tree edge
// is named by the place of its lower end. This is Tarjan and Vishkin's method, which works on any
// spanning forest. So it needs no adjacency lists, which would take more memory than all the rest.
type Blocks struct {
	Tree
	Trees int // without sources, the number of connected components

	high   []int32    // by place: as node.low, but the latest place
	blocks graph.Sets // of places
}

// Blocks takes O((n+m) α(n)) time. Each source is a root.
func (n *Network) Blocks() *Blocks {
	f := graph.NewForest(n.g, n.sources)
	b := &Blocks{Tree: Tree{Network: n, place: make([]int32, n.g.N())}}
	plucked, closes := f.Hang(), f.Closes
	b.number(f.Branches, plucked)
	b.high, b.blocks = graph.Range(len(b.nodes)), graph.Sets(plucked[:len(b.nodes)])
	b.blocks.Reset()
	for e := 0; e < n.g.Slots(); e += graph.Stride {
		b.addEdges(closes, e, min(e+graph.Stride, n.g.Slots()))
	}
	for last := len(b.nodes); last > 0; last -= graph.Stride {
		b.climb(int32(max(0, last-graph.Stride)), int32(last))
	}
	n.meter.Arcs += int64(2*n.g.M() + 3*n.g.N())
	b.addUp()
	return b
}

// number gives the vertices their places: first the roots, and then each below its parent.
func (b *Blocks) number(branches []graph.Branch, plucked []int32) {
	b.nodes = make([]node, 0, len(branches))
	plant := func(root int32) {
		if at := int32(len(b.nodes)); b.place[root] == 0 {
			b.nodes = b.nodes[:at+branches[root].Below+1]
			b.place[root], b.nodes[at] = at+1, node{root, graph.Absent, int32(len(b.nodes)), at}
			b.Trees++
		}
	}
	for _, v := range b.sources {
		plant(v)
	}
	for v := 0; v < len(branches) && !b.hasSources(); v++ {
		if branches[v].Offset() == 0 {
			plant(int32(v))
		}
	}
	for last := len(plucked); last > 0; last -= graph.Stride {
		b.descend(branches, plucked[max(0, last-graph.Stride):last])
	}
}

func (b *Blocks) descend(branches []graph.Branch, plucked []int32) {
	place, nodes := b.place, b.nodes
	for i := len(plucked) - 1; i >= 0; i-- {
		v := plucked[i]
		if branch := branches[v]; place[branch.Parent] > 0 {
			at := place[branch.Parent] - 1 + branch.Offset()
			place[v], nodes[at] = at+1, node{vertex: v, end: at + branch.Below + 1, low: at}
		}
	}
}

// addEdges notes where each of the edges first..last-1 leads. One that joins two separate
// subtrees puts the edges above its ends in one block. Here and in climb, Union is spelled out,
// since under WebAssembly a call slows the whole loop.
func (b *Blocks) addEdges(closes []bool, first, last int) {
	ends, place, nodes, high, blocks := b.g.AllEnds(), b.place, b.nodes, b.high, b.blocks
	for e := int32(first); e < int32(last); e++ {
		if !b.g.Counts(e) || place[ends[2*e]] == 0 {
			continue
		}
		x, y, arc := place[ends[2*e]]-1, place[ends[2*e+1]]-1, 2*e
		if x > y {
			x, y, arc = y, x, arc+1
		}
		if !closes[e] {
			nodes[y].arc = arc
			continue
		}
		if high[x], nodes[y].low = max(high[x], y), min(nodes[y].low, x); y >= nodes[x].end {
			if x, y = blocks.Find(x), blocks.Find(y); x != y {
				blocks.Link(x, y)
			}
		}
	}
}

// climb takes the places last-1 down to first, and gathers what their children reach. A child that
// reaches outside its parent's subtree puts its edge in one block with its parent's.
func (b *Blocks) climb(first, last int32) {
	nodes, high, blocks := b.nodes, b.high, b.blocks
	for at := last - 1; at >= first; at-- {
		x := &nodes[at]
		for child := at + 1; child < x.end; child = nodes[child].end {
			x.low, high[at] = min(x.low, nodes[child].low), max(high[at], high[child])
			if nodes[child].low < at || high[child] >= x.end {
				if u, v := blocks.Find(at), blocks.Find(child); u != v {
					blocks.Link(u, v)
				}
			}
		}
	}
}
