package sparsifier

// A sketch stands in for a cluster. The cluster's terminals are its vertices with an edge that leaves
// it. However they are split in two, the least cut between the halves is the same in the sketch as
// in the cluster, or else it is at least k in both. So to put the sketch in the cluster's place
// changes no answer between vertices outside.
type sketch struct {
	nodes     int32
	edges     []link
	terminals []terminal
}

type link struct{ u, v, weight int32 }

type terminal struct {
	vertex, node int32
	inside       int32 // how many of the vertex's edges stay within the cluster
}

// A collage is a network put together from sketches and from the graph's own vertices and edges.
type collage struct {
	network
	tree *tree
	k    int32

	vertices []int32 // those that have a node: members of opened leaves, and terminals of sketches
	node     []int32 // per vertex
	inside   []int32 // per vertex: how many of its edges the collage accounts for

	pins     []int32
	shrinker shrinker
}

// assemble joins the opened clusters' own vertices and edges with the closed clusters, which must
// not be stale. A closed cluster that has no sketch is opened in turn. It may append to both lists.
func (c *collage) assemble(opened, closed *[]int32) {
	t := c.tree
	c.reset(0)
	c.vertices = c.vertices[:0]
	c.node, c.inside = extended(c.node, t.g.nodes(), 0), extended(c.inside, t.g.nodes(), 0)
	for i := 0; i < len(*closed); i++ {
		id := (*closed)[i]
		if s := t.clusters[id].sketch; s != nil {
			c.paste(s)
		} else {
			*opened, *closed = append(*opened, id), t.appendChildren(*closed, id)
		}
	}
	for _, id := range *opened {
		for v := t.clusters[id].firstMember; v != none; v = t.nextMember[v] {
			c.addVertex(terminal{vertex: v, node: c.addNodes(1)})
		}
	}
	for _, id := range *opened {
		for e := t.clusters[id].firstEdge; e != none; e = t.nextEdge[e] {
			u, v := t.g.ends(e)
			c.addEdge(c.node[u], c.node[v], min(t.g.weight[e], c.k))
			c.inside[u]++
			c.inside[v]++
		}
	}
}

func (c *collage) paste(s *sketch) {
	base := c.addNodes(s.nodes)
	for _, e := range s.edges {
		c.addEdge(base+e.u, base+e.v, e.weight)
	}
	for _, x := range s.terminals {
		x.node += base
		c.addVertex(x)
	}
}

func (c *collage) addVertex(x terminal) {
	c.vertices = append(c.vertices, x.vertex)
	c.node[x.vertex], c.inside[x.vertex] = x.node, x.inside
}

// rebuildWork bounds the work of a rebuild, per unit of the size of the cluster's parts.
const rebuildWork = 2 + 2*shrinkWork

// rebuild brings a stale cluster with no stale child up to date, and returns the work.
func (c *collage) rebuild(id int32) (work int64) {
	t := c.tree
	cl := &t.clusters[id]
	cl.stale, cl.size = false, t.partsSize(id)
	opened, closed := []int32{id}, t.appendChildren(nil, id)
	c.assemble(&opened, &closed)
	work = cl.size

	terminals := c.vertices[:0]
	c.pins = c.pins[:0]
	for _, v := range c.vertices {
		if c.inside[v] < t.g.neighbours[v] {
			terminals, c.pins = append(terminals, v), append(c.pins, c.node[v])
		}
	}
	small, spent := c.shrinker.shrink(&c.network, c.pins, c.k)
	work += spent

	size := 1 + int64(small.nodes()) + int64(small.edges()) + int64(len(terminals))
	if !muchSmaller(size, cl.size) {
		cl.sketch = nil
		return work
	}
	if cl.sketch == nil {
		cl.sketch = new(sketch)
	}
	s := cl.sketch
	s.nodes, s.edges, s.terminals = small.nodes(), s.edges[:0], s.terminals[:0]
	for e, weight := range small.weight {
		u, v := small.ends(int32(e))
		s.edges = append(s.edges, link{u, v, weight})
	}
	for i, v := range terminals {
		s.terminals = append(s.terminals, terminal{v, c.pins[i], c.inside[v]})
	}
	cl.size = size
	return work + size
}
