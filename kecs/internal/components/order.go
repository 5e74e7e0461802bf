package components

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// This file chooses the order in which the parter takes the nodes. It affects only speed.
// A flow can end only at a node that is as well connected as its source, so the well
// connected nodes should go first.

// tiers returns the nodes of strength least or more, in groups to be taken one after
// another. Successive nodes of a group lie close together.
func tiers(g *graph.Graph, k, least int64, meter *work.Meter) [][]int32 {
	tier := make([]int32, g.N())
	for x := range tier {
		tier[x] = tierOf(g.Strength(int32(x)), k)
	}
	if g.Weighted() {
		demoteClusters(g, k, tier, meter)
	}
	order := slices.DeleteFunc(depthFirst(g), func(x int32) bool { return g.Strength(x) < least })
	label := make([]int32, len(order))
	for i, x := range order {
		label[i] = tier[x]
	}
	groups := graph.Groups(label, int(slices.Max(append(tier, 0)))+1)
	for _, group := range groups {
		for i, at := range group {
			group[i] = order[at]
		}
	}
	return groups
}

const (
	tiersPerHalving = 8
	tierCount       = 65 * tiersPerHalving // how many values tierOf takes
)

// tierOf is 0 for a weight of k or more. Below that it rises as the weight falls. The
// exact order would be slow on a ring whose weights rise all the way round.
func tierOf(weight, k int64) int32 {
	if weight >= k {
		return 0
	}
	zeros := bits.LeadingZeros64(uint64(weight))
	return int32(tiersPerHalving*zeros) + int32(^uint64(weight)<<(zeros+1)>>61)
}

// demoteClusters corrects the tiers of nodes that only look well connected, such as the two
// ends of a heavy edge among light ones. Where weights span orders of magnitude, most
// strong nodes are like that.
//
// It joins the nodes into clusters along the heaviest edges first, as Kruskal's algorithm
// does. Each cluster has a leader, which is demoted to the tier of the cluster's
// boundary. When two clusters join, the leader with the better tier leads both. If a later
// boundary puts that one behind a node that it has beaten, the node waits until all tiers
// have had a turn. By then its cluster has usually been parted from the rest.
func demoteClusters(g *graph.Graph, k int64, tier []int32, meter *work.Meter) {
	type cluster struct {
		leader   int32
		boundary int64
	}
	sets, clusters := graph.NewSets(g.N()), make([]cluster, g.N()) // by root
	next := graph.Range(g.N())                                     // each cluster's members, as a ring
	for x := range clusters {
		clusters[x] = cluster{int32(x), g.Strength(int32(x))}
	}
	edgeTier := slices.Repeat([]int32{graph.Absent}, g.Slots())
	for e := range int32(g.Slots()) {
		if g.Has(e) && g.IsInner(e) {
			edgeTier[e] = tierOf(int64(g.Weight(e)), k)
		}
	}
	var matches [][2]int32 // the winner and the loser
	for _, e := range slices.Concat(graph.Groups(edgeTier, tierCount)...) {
		u, v := g.Ends(e)
		large, small := sets.Find(u), sets.Find(v)
		if large == small {
			continue
		}
		if sets.Size(large) < sets.Size(small) {
			large, small = small, large
		}
		boundary := clusters[large].boundary + clusters[small].boundary
		for x, i := small, sets.Size(small); i > 0; x, i = next[x], i-1 {
			meter.AddUpkeep(int(g.Degree(x)))
			for _, a := range g.Inner(x) {
				if sets.Find(a.Head) == large {
					boundary -= 2 * int64(g.Weight(a.Edge()))
				}
			}
		}
		winner, loser := clusters[large].leader, clusters[small].leader
		if tier[loser] < tier[winner] {
			winner, loser = loser, winner
		}
		matches = append(matches, [2]int32{winner, loser})
		sets.Union(large, small)
		next[large], next[small] = next[small], next[large]
		clusters[sets.Find(large)] = cluster{winner, boundary}
		// A boundary that is only a little lighter is ignored. On a ring nearly every one is.
		if t := tierOf(boundary, k); t > tier[winner]+tiersPerHalving && boundary > 0 && 2*int(sets.Size(large)) <= g.N() {
			tier[winner] = t
		}
	}
	for _, match := range slices.Backward(matches) {
		winner, loser := tier[match[0]], &tier[match[1]]
		if *loser += winner - winner%tierCount; *loser < winner {
			*loser += tierCount
		}
	}
}

// startingOrder returns the indices of the nodes in random order, except that the node
// of highest degree is first. It is often a large subgraph, which most searches reach, and
// until it is settled they would have to go through it.
func startingOrder(g *graph.Graph, nodes []int32, random *rand.Rand) []int {
	order := random.Perm(len(nodes))
	for i, at := range order {
		if g.Degree(nodes[at]) > g.Degree(nodes[order[0]]) {
			order[0], order[i] = at, order[0]
		}
	}
	return order
}

// depthFirst returns the nodes in an order that keeps successive ones close.
func depthFirst(g *graph.Graph) []int32 {
	order, seen := make([]int32, 0, g.N()), make([]bool, g.N())
	var stack []int32
	for root := range int32(g.N()) {
		for stack = append(stack, root); len(stack) > 0; {
			x := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; seen[x] {
				continue
			}
			order, seen[x] = append(order, x), true
			for _, a := range g.Inner(x) {
				if !seen[a.Head] {
					stack = append(stack, a.Head)
				}
			}
		}
	}
	return order
}
