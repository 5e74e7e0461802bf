package repair

import (
	"math"
	"slices"

	"kecs/kecs/internal/graph"
)

// An exposure is a tree of failures, each with the demand that it cuts off and the weight
// that it lacks. Its value is the sum of their products, and links lower it.
type exposure struct {
	*tree
	stake []float64 // by cut
	lack  []int64   // by cut
	above []float64 // by node: the stakes from there up to the top, at the start
	open  []int32   // by node: itself if its cut lacks anything, or else a node above it

	paths []int32 // by link: its two ends
	stop  []int32 // by link: it strengthens the cuts above its ends that are deeper than this
}

// orderWork is how many steps the order may take for each link and cut, beyond the first
// orderBase. Only many long links over a long run of cuts that stay weak need more.
const orderWork, orderBase = 200, 20_000_000

// buildingOrder returns the indices of the links, each time with the one next that lowers
// the exposure most for its cost. What a link gains can only fall as others are built. So a
// link waits in a heap under an earlier estimate, and is looked at again when that is the best.
func (net *network) buildingOrder(links []link, demand []float64) []int32 {
	if len(links) < 2 {
		return graph.Range(len(links))
	}
	if most := slices.Max(demand); most > 0 { // so that no sum overflows
		_, exponent := math.Frexp(most)
		for v := range demand {
			demand[v] = math.Ldexp(demand[v], -exponent)
		}
	}
	exposures := []*exposure{net.edgeExposure(links, demand)}
	if net.vertices {
		exposures = append(exposures, net.vertexExposure(links, demand))
	}
	// Among links that gain nothing, the cheaper go first.
	key := func(e int32, gain float64) uint64 {
		if cost := links[e].cost; gain == 0 && cost > 0 {
			return 1<<63 | math.Float64bits(cost)
		} else if cost > 0 {
			return math.Float64bits(cost / gain)
		}
		return 0
	}
	var queue graph.Heap
	for e, l := range links {
		most := 0.0
		for _, x := range exposures {
			most += x.mostGain(int32(e), l.weight)
		}
		queue.Push(int32(e), key(int32(e), most))
	}

	order := make([]int32, 0, len(links))
	deadline := net.meter.Arcs + orderBase + orderWork*int64(len(links)+net.n)
	walk := func(e int32, build bool) (gain float64) {
		for _, x := range exposures {
			part, steps := x.walk(e, links[e].weight, build)
			gain, net.meter.Arcs = gain+part, net.meter.Arcs+steps
		}
		return gain
	}
	for len(queue) > 0 {
		e := queue.Pop()
		if net.meter.Arcs < deadline {
			if now := key(e, walk(e, false)); len(queue) > 0 && now > queue[0].Key {
				queue.Push(e, now)
				continue
			}
			walk(e, true)
		}
		order = append(order, e)
	}
	return order
}

// edgeExposure has the network's tree of weak cuts.
func (net *network) edgeExposure(links []link, demand []float64) *exposure {
	t := net.weakCuts(nil)
	x, place, cut := net.newExposure(t.tree, renamed(net.node, t.at), links, demand, func(int32) bool { return false })
	for old, now := range place {
		x.lack[now] = net.k - t.weight[cut[old]]
	}
	x.finish()
	return x
}

// vertexExposure has a cut for each piece that a vertex's failure parts from the side that
// stays. Such a cut counts as much as a bridge of weight 1. One link mends it, if that leads
// from the piece straight to the side that stays.
func (net *network) vertexExposure(links []link, demand []float64) *exposure {
	t := net.blocks(nil)
	x, place, _ := net.newExposure(t.tree, t.at, links, demand, func(node int32) bool { return net.fails(t, node) })
	fails := make([]bool, x.size())
	for old, now := range place {
		fails[now] = net.fails(t, int32(old))
	}
	for node, parent := range x.parent {
		if fails[parent] {
			x.lack[node] = 1
			x.stake[node] *= float64(max(1, net.k-1))
		}
	}
	for e := range x.stop {
		x.stop[e]++ // a link must pass the vertex above a cut too
	}
	x.finish()
	return x
}

// newExposure roots each piece of a tree anew, so that the side of a cut that is cut off lies
// below it. The root is the source's node, or else the middle of the piece's demand, but never
// a node to avoid if that has a neighbour. The piece that has the source, or else the most
// demand, has nothing at stake as a whole. At gives each vertex's node in the old tree.
//
// It also returns, by old node, the new node and the old cut that now lies above it.
func (net *network) newExposure(t *tree, at []int32, links []link, demand []float64, avoid func(node int32) bool) (x *exposure, place, cut []int32) {
	own := make([]float64, t.size())
	for v, node := range at {
		own[node] += demand[v]
	}
	roots, main := t.middles(own, avoid)
	if net.source != graph.Absent {
		main = t.ancestor(at[net.source], 1)
		roots[main] = at[net.source]
	}
	x = &exposure{stake: make([]float64, t.size()), lack: make([]int64, t.size())}
	x.tree, place, cut = t.rerooted(roots)
	for old, now := range place {
		x.stake[now] = own[old]
	}
	x.sumBelow(x.stake)
	x.stake[top], x.stake[place[roots[main]]] = 0, 0
	for _, l := range links {
		a, b := place[at[l.u]], place[at[l.v]]
		x.paths, x.stop = append(x.paths, a, b), append(x.stop, x.depth[x.meet(a, b)])
	}
	return x, place, cut
}

// finish is called once the stakes and lacks are set.
func (x *exposure) finish() {
	x.above, x.open = make([]float64, x.size()), make([]int32, x.size())
	for node := 1; node < x.size(); node++ {
		if x.above[node], x.open[node] = x.above[x.parent[node]], x.parent[node]; x.lack[node] > 0 {
			x.above[node], x.open[node] = x.above[node]+x.stake[node], int32(node)
		}
	}
}

// mostGain is no less than what a link gains at the start, and takes O(log n) time.
func (x *exposure) mostGain(link, weight int32) float64 {
	stakes := 0.0
	for _, end := range x.paths[2*link : 2*link+2] {
		stakes += float64(x.above[end]*(1+roundingError(x.size()))) - x.above[x.ancestor(end, x.stop[link])]
	}
	return float64(stakes * float64(weight))
}

// walk returns by how much a link would lower the exposure, and builds it if asked to.
func (x *exposure) walk(link, weight int32, build bool) (gain float64, steps int64) {
	for _, end := range x.paths[2*link : 2*link+2] {
		for node := x.nextOpen(end); x.depth[node] > x.stop[link]; node = x.nextOpen(x.parent[node]) {
			amount := min(int64(weight), x.lack[node])
			if gain, steps = gain+float64(x.stake[node]*float64(amount)), steps+1; build {
				if x.lack[node] -= amount; x.lack[node] == 0 {
					x.open[node] = x.parent[node]
				}
			}
		}
	}
	return gain, steps + 1
}

// nextOpen returns the first node, going up, whose cut lacks anything; or the top.
func (x *exposure) nextOpen(node int32) int32 {
	for x.open[node] != node {
		x.open[node] = x.open[x.open[node]]
		node = x.open[node]
	}
	return node
}
