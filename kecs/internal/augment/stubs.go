package augment

import (
	"math/rand/v2"
	"slices"

	"kecs/kecs/internal/flow"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// A network is a graph with stubs. The supply of a set of nodes is its stubs plus the
// weight of the edges that leave it. Every set but the empty one and the whole graph
// needs a supply of k. A set with exactly k is tight, and one with less is short.
type network struct {
	g      *graph.Graph
	k      int64
	random *rand.Rand
	meter  *work.Meter

	root int32 // the node that is tested last, so that flows can end there; at first the busiest

	stubs []int64 // by node
	total int64
	tight []int32 // by node: a member that names its set in the proof; or graph.Absent

	// A flow ends at stubs, or at safe nodes: those that are in no set that is short.
	drain    *flow.Drain
	safe     []bool
	safeOnly bool
}

func newNetwork(g *graph.Graph, k int64, random *rand.Rand, meter *work.Meter) *network {
	n := &network{g: g, k: k, random: random, meter: meter, stubs: make([]int64, g.N()), safe: make([]bool, g.N())}
	n.drain = flow.NewDrain(g, meter, n.room)
	for x := range int32(g.N()) {
		if g.Degree(x) > g.Degree(n.root) {
			n.root = x
		}
	}
	return n
}

func (n *network) room(x int32) int64 {
	switch {
	case n.safe[x]:
		return flow.Unlimited
	case n.safeOnly:
		return 0
	}
	return n.stubs[x]
}

func (n *network) addStubs(x int32, count int64) {
	n.stubs[x] += count
	n.total += count
}

// placeStubs gives every set a supply of k. It uses so few stubs that each lies in a
// tight set, which proves that none can be spared. It stops and returns false if it needs
// more than most.
//
// All nodes start safe, as if each had k stubs. One at a time, they give up all the stubs
// that are not needed. Since the order is random, a flow usually finds a safe node
// nearby.
func (n *network) placeStubs(most int64) bool {
	order := graph.Range(n.g.N())
	order = append(slices.Delete(order, int(n.root), int(n.root)+1), n.root)
	n.shuffle(order[:len(order)-1])
	n.tight = slices.Repeat([]int32{graph.Absent}, len(order))
	for x := range n.safe {
		n.safe[x] = true
	}
	for i, x := range order {
		n.safe[x] = false
		var lack int64
		var set []int32
		if x != n.root {
			lack, set = n.shortest(x)
		} else {
			lack, set = n.shortestOfAll(x)
			set = n.uncross(set)
		}
		if n.addStubs(x, lack); n.total > most {
			return false
		}
		// This is the smallest tight set that contains x, so any earlier one that it
		// overlaps lies wholly inside it.
		for _, y := range set {
			n.tight[y] = x
		}
		n.meter.Report(contracted, stubsPlaced, i, len(order))
	}
	return true
}

// uncross takes out of a tight set the earlier ones that it holds only in part.
// What is left is tight too.
func (n *network) uncross(set []int32) []int32 {
	missing := make([]int32, len(n.tight)) // by earlier set: its members that are not in this one
	for _, name := range n.tight {
		if name != graph.Absent {
			missing[name]++
		}
	}
	for _, x := range set {
		if n.tight[x] != graph.Absent {
			missing[n.tight[x]]--
		}
	}
	return slices.DeleteFunc(set, func(x int32) bool { return n.tight[x] != graph.Absent && missing[n.tight[x]] > 0 })
}

// scatter tries to move a few of each node's stubs to nodes with fewer in its tight set.
// placeStubs tends to heap a set's stubs on one node, which can force parallel edges.
func (n *network) scatter() {
	const tries = 8
	sets := graph.Groups(n.tight, n.g.N())
	for _, x := range n.withStubs() {
		set := sets[n.tight[x]]
		for range tries {
			y := set[n.random.IntN(len(set))]
			if n.stubs[y]+1 >= n.stubs[x] {
				continue
			}
			n.stubs[x]--
			n.stubs[y]++
			if lack, _ := n.shortestOfAll(x); lack > 0 {
				n.stubs[x]++
				n.stubs[y]--
			}
		}
	}
}

// makeEven adds a spare stub if the total is odd. Any node may take it, and no rule is
// always best. Choice picks the root (0), a node with stubs (1) or any node (2).
func (n *network) makeEven(choice int) {
	if n.total%2 == 1 {
		nodes := n.withStubs()
		n.addStubs([3]int32{n.root, nodes[n.random.IntN(len(nodes))], n.random.Int32N(int32(n.g.N()))}[choice], 1)
	}
}

// shortest looks at the sets that contain x and no safe node. It returns how far the
// lowest supply is below k, and the smallest set with that supply; or 0 and nil if none
// is short. The set is valid until the next call. Some node must be safe.
func (n *network) shortest(x int32) (lack int64, set []int32) {
	need := n.k - n.stubs[x]
	result := n.drain.Send(x, min(need, n.g.Strength(x)), flow.Unlimited)
	n.drain.Undo()
	switch lack = need - n.drain.Sent(); {
	case lack <= 0:
		return 0, nil
	case result == flow.Found:
		return lack, []int32{x}
	}
	return lack, n.drain.DrySide()
}

// shortestOfAll is shortest for when no node is safe, and every set without x has a
// supply of k. The set that it returns need not be the smallest.
//
// A flow from x to the stubs cannot exceed their total, so it may stop short of k only
// because it has used them all. That shows no short set, since the whole graph needs no
// supply. In that case, take any set Y without x. The supply of the nodes outside Y is
// the total of the stubs, plus the room that the flow has left on the edges into Y. So
// the task is to find the Y with the least such room. Only a Y with stubs can matter, so
// the flow is reversed, and each node with stubs sends a flow of its own back towards x.
func (n *network) shortestOfAll(x int32) (lack int64, set []int32) {
	need := n.k - n.stubs[x]
	if n.drain.Send(x, need, flow.Unlimited) == flow.Found {
		n.drain.Undo()
		return 0, nil
	}
	if set = n.drain.DrySide(); len(set) < n.g.N() {
		n.drain.Undo()
		return need - n.drain.Sent(), set
	}

	n.drain.Reverse()
	n.safe[x], n.safeOnly = true, true
	least, others := n.k-n.total, []int32(nil)
	nodes := n.withStubs()
	n.shuffle(nodes)
	for _, y := range nodes {
		if y != x && n.drain.Send(y, least, flow.Unlimited) == flow.Dry {
			least, others = n.drain.Sent(), append(others[:0], n.drain.DrySide()...)
		}
		n.drain.Undo()
		n.safe[y] = true
	}
	n.drain.Clear()
	clear(n.safe)
	n.safeOnly = false
	if others == nil {
		return 0, nil
	}
	var outside graph.Marks
	outside.Set(n.g.N(), others)
	return n.k - n.total - least, slices.DeleteFunc(graph.Range(n.g.N()), outside.Has)
}

func (n *network) withStubs() (nodes []int32) {
	for x, count := range n.stubs {
		if count > 0 {
			nodes = append(nodes, int32(x))
		}
	}
	return nodes
}

func (n *network) shuffle(list []int32) {
	n.random.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
}

// proof lists the tight sets as vertices, by first vertex. Node gives each vertex's node.
func (n *network) proof(node []int32) [][]int32 {
	label := slices.Clone(node)
	for v, x := range node {
		if x != graph.Absent {
			label[v] = n.tight[x]
		}
	}
	return graph.Groups(label, len(graph.Renumber(label, make([]int32, len(n.tight)))))
}
