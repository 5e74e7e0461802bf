package sparsifier

import "kecs/kecs/internal/graph"

// A tree is a hierarchy of clusters over a graph's vertices. Each edge lives in the lowest cluster
// that holds both its ends. A parent has a higher number than its children.
type tree struct {
	g        *multigraph
	clusters []cluster
	height   int64

	leaf       []int32 // per vertex; none for a vertex added later, until its first edge
	nextMember []int32 // per vertex: the next one in its leaf

	home                   []int32 // per edge: the cluster it lives in
	nextEdge, previousEdge []int32 // per edge: its neighbours in that cluster's list
}

// A cluster is a set of vertices: a leaf's members, or those of its children.
type cluster struct {
	parent, firstChild, nextSibling int32
	firstMember, firstEdge          int32
	load                            int32 // its members plus the edges that live in it

	// A cluster is stale if the fields below are out of date. Its ancestors are then
	// stale too.
	stale  bool
	sketch *sketch // nil if it would be hardly smaller than the cluster's parts, which are then used instead
	size   int64   // the work of copying the sketch, or else the parts
}

func newTree(g *multigraph) *tree { return &tree{g: g} }

func (t *tree) root() int32 { return int32(len(t.clusters)) - 1 }

func (t *tree) addCluster() int32 {
	t.clusters = append(t.clusters, cluster{
		parent: none, firstChild: none, nextSibling: none, firstMember: none, firstEdge: none, stale: true,
	})
	return t.root()
}

// addLeaves starts the tree with count leaves, vertex v in leaf[v], and returns them.
func (t *tree) addLeaves(leaf []int32, count int32) []int32 {
	t.height++
	for range count {
		t.addCluster()
	}
	t.makeRoom()
	for v, c := range leaf {
		t.addMember(c, int32(v))
	}
	return graph.Range(int(count))
}

// addLevel puts each of the clusters parts[i] into group[i], and returns the count groups.
// A group of one stays the cluster it is.
func (t *tree) addLevel(parts, group []int32, count int32) []int32 {
	t.height++
	level, firstNew := filled(nil, count, none), t.root()+1
	for i, part := range parts {
		at := &level[group[i]]
		if *at == none {
			*at = part
			continue
		}
		if only := *at; only < firstNew {
			*at = t.addCluster()
			t.addChild(*at, only)
		}
		t.addChild(*at, part)
	}
	return level
}

func (t *tree) addChild(c, child int32) {
	t.clusters[child].parent, t.clusters[child].nextSibling = c, t.clusters[c].firstChild
	t.clusters[c].firstChild = child
}

func (t *tree) addMember(c, v int32) {
	t.leaf[v], t.nextMember[v] = c, t.clusters[c].firstMember
	t.clusters[c].firstMember = v
	t.clusters[c].load++
}

// makeRoom catches up with the graph's vertex and edge numbers.
func (t *tree) makeRoom() {
	n, m := t.g.nodes(), t.g.edges()
	t.leaf, t.nextMember = extended(t.leaf, n, none), extended(t.nextMember, n, none)
	t.home = extended(t.home, m, none)
	t.nextEdge, t.previousEdge = extended(t.nextEdge, m, none), extended(t.previousEdge, m, none)
}

// place gives a new edge its home, and returns the work, at most placeWork.
// Its ends may now be terminals of any cluster that holds them, so all those go stale.
func (t *tree) place(e int32) (work int64) {
	t.makeRoom()
	u, v := t.g.ends(e)
	if t.leaf[u] == none {
		t.addMember(max(t.leaf[v], 0), u)
	}
	if t.leaf[v] == none {
		t.addMember(t.leaf[u], v)
	}
	a, b := t.leaf[u], t.leaf[v]
	t.touch(a)
	t.touch(b)
	for work = 1; a != b; work++ {
		a, b = t.clusters[min(a, b)].parent, max(a, b)
	}
	t.home[e] = a
	pushFront(&t.clusters[a].firstEdge, t.nextEdge, t.previousEdge, e)
	t.clusters[a].load++
	return work
}

func (t *tree) placeWork() int64 { return 2 * t.height }

// evict takes a removed edge from its home. The clusters below keep their sketches,
// which at worst have a terminal too many.
func (t *tree) evict(e int32) {
	c := &t.clusters[t.home[e]]
	cutOut(&c.firstEdge, t.nextEdge, t.previousEdge, e)
	c.load--
	t.touch(t.home[e])
}

// touch makes c stale.
func (t *tree) touch(c int32) {
	for ; c != none && !t.clusters[c].stale; c = t.clusters[c].parent {
		t.clusters[c].stale = true
	}
}

// lowestStale returns a cluster within the stale cluster c that is stale and has no stale child.
func (t *tree) lowestStale(c int32) int32 {
	for child := t.clusters[c].firstChild; child != none; {
		if t.clusters[child].stale {
			c, child = child, t.clusters[child].firstChild
		} else {
			child = t.clusters[child].nextSibling
		}
	}
	return c
}

// partsSize is the work of copying the parts of c, none of which may be stale.
func (t *tree) partsSize(c int32) int64 {
	size := t.clusters[c].ownSize()
	for child := t.clusters[c].firstChild; child != none; child = t.clusters[child].nextSibling {
		size += t.clusters[child].size
	}
	return size
}

func (c *cluster) ownSize() int64 { return 1 + int64(c.load) }

func (t *tree) appendChildren(list []int32, c int32) []int32 {
	for child := t.clusters[c].firstChild; child != none; child = t.clusters[child].nextSibling {
		list = append(list, child)
	}
	return list
}
