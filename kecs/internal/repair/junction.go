package repair

import (
	"slices"

	"kecs/kecs/internal/graph"
)

// A row for each cut is too weak where many pieces meet at one place: half of a link on each
// side of every piece would meet them all. This file adds rows that count over all the pieces.
// They hold whatever links are supposed to be built, since those only make a repair easier.

// A junction is a node of a block tree, and the links that pass through it. Its pieces are the
// directions that lead away from it: 0 is towards its parent, and the children follow.
type junction struct {
	node   int32
	pieces int
	links  []int32
	ends   []int32 // two pieces for each link, the lesser first
}

// junctions visits the wanted nodes that have three pieces or more, as far as there is room.
// No two wanted nodes may be neighbours, and no path may end at one.
func (s *search) junctions(t *tree, paths []int32, wanted func(node int32) bool, visit func(junction)) {
	children, nodes := t.children(), graph.Range(t.size())
	nodes = slices.DeleteFunc(nodes, func(x int32) bool { return len(children[x]) < 2 || !wanted(x) })
	if len(nodes) == 0 {
		return
	}
	crossing, count := t.countCrossings(paths), make([]int32, t.size())
	size := make([]int, t.size())
	for _, x := range nodes {
		children[x] = append([]int32{x}, children[x]...)
		for _, cut := range children[x] {
			size[x] += int(crossing[cut])
		}
	}
	nodes = s.shortest(nodes, func(x int32) int { return size[x] })
	for _, x := range nodes {
		for _, cut := range children[x] {
			count[cut] = crossing[cut]
		}
	}
	lists, seenAt := t.listCrossings(paths, count), make([]int32, len(s.links)) // by link: 1 + its first piece
	s.meter.Arcs += int64(2*len(paths) + 4*t.size())
	for _, x := range nodes {
		j := junction{node: x, pieces: len(children[x])}
		for piece, cut := range children[x] {
			for _, e := range lists[cut] {
				if seenAt[e] == 0 {
					seenAt[e] = int32(piece + 1)
				} else {
					j.links, j.ends, seenAt[e] = append(j.links, e), append(j.ends, seenAt[e]-1, int32(piece)), 0
				}
			}
		}
		s.meter.Arcs += int64(8 * size[x])
		visit(j)
	}
}

// hubStages is into how many steps the remaining links of a spanning tree are divided, on
// average, to find the next stage. A hub with fewer pieces gets a row for every stage.
const hubStages = 16

// learnFromHub adds rows that say: p groups of pieces need p - 1 links among them, or as
// many as can join them. The groups are those of Kruskal's method at several of its stages,
// when it takes the links by rising rank.
func (s *search) learnFromHub(j junction, rank func(link int32) float64, share shares) {
	order := graph.Range(len(j.links))
	byKey(order, func(i int32) float64 { return rank(j.links[i]) })
	groups := graph.NewSets(j.pieces)
	forest := slices.DeleteFunc(slices.Clone(order), func(i int32) bool { return !groups.Union(j.ends[2*i], j.ends[2*i+1]) })
	groups = graph.NewSets(j.pieces)
	// A large hub gets fewer stages, and others each time.
	steps := min(hubStages, max(2, s.rowRoom()/max(1, len(order))))
	for len(forest) > 1 {
		s.scratch = s.scratch[:0]
		order = slices.DeleteFunc(order, func(i int32) bool { return groups.Find(j.ends[2*i]) == groups.Find(j.ends[2*i+1]) })
		for _, i := range order {
			s.scratch = append(s.scratch, entry{j.links[i], 1})
		}
		s.offer(row{entries: s.scratch, need: int64(len(forest)), wide: true}, share)
		joined := 1 + s.random.IntN(1+2*(len(forest)-1)/steps)
		for _, i := range forest[:joined] {
			groups.Union(j.ends[2*i], j.ends[2*i+1])
		}
		forest = forest[joined:]
		s.meter.Arcs += int64(3 * len(order))
	}
}

// learnFromRing is for a cycle whose pieces are in order, and any two of whose edges are a weak
// cut. Gap i is the edge before piece i. A link passes over the gaps on its shorter way round,
// and it crosses the cut at two gaps if it passes over just one of them. So of any q gaps, links
// must tell all apart. One that has d of them on one side makes at most d new distinctions, and
// q - 1 are needed. The gaps to take are those that the shares pass over least.
func (s *search) learnFromRing(j junction, share shares) {
	// Each of these two is a difference from the gap before.
	passing, mark := make([]float64, j.pieces+1), make([]uint64, j.pieces+1)
	for i, e := range j.links {
		a, b, x := j.ends[2*i]+1, j.ends[2*i+1]+1, share(e)
		if int(2*(b-a)) > j.pieces {
			passing[0], x = passing[0]+x, -x
		}
		passing[a], passing[b] = passing[a]+x, passing[b]-x
		hash := scramble(uint64(e) + 1)
		mark[a], mark[b] = mark[a]^hash, mark[b]^hash
	}
	// Of gaps that no link tells apart, only one may be taken.
	taken, seen := make([]int32, j.pieces), map[uint64]bool{} // by piece: how many gaps are taken before it
	q, below := int32(0), s.between(leastThin, mostThin)
	for i := range j.pieces {
		if passing[i] < below && !seen[mark[i]] {
			q, seen[mark[i]] = q+1, true
		}
		taken[i], passing[i+1], mark[i+1] = q, passing[i+1]+passing[i], mark[i+1]^mark[i]
	}
	if q < 3 {
		return
	}
	// One row lets a surplus in one place hide a lack in another, so runs of gaps get rows too.
	for _, run := range [2]int32{q, min(q, 3+s.random.Int32N(longestRun))} {
		lists := make([][]entry, (q+run-1)/run)
		sizeOf := func(r int32) int32 { return min(run, q-r*run) }
		for i, e := range j.links {
			from, to := taken[j.ends[2*i]], taken[j.ends[2*i+1]]
			// The link has the gaps from..to-1 on one side. Only the first and last run can be divided.
			for r := from / run; from < to; r = (to - 1) / run {
				d := min(to, (r+1)*run) - max(from, r*run)
				if d = min(d, sizeOf(r)-d); d > 0 {
					lists[r] = append(lists[r], entry{e, d})
				}
				if r == (to-1)/run {
					break
				}
			}
		}
		for r, entries := range lists {
			s.offer(row{entries: entries, need: int64(sizeOf(int32(r)) - 1), wide: true}, share)
		}
	}
}

// A gap is taken if the shares across it add up to less than a random amount between these two.
const leastThin, mostThin = 0.7, 0.98

// longestRun is about the most gaps in a run. A run may leave one gap out, so it loses that share.
const longestRun = 16

// learnFromJunctions supposes that some links are built. It adds rows for the vertices that
// then part several pieces, for the pieces that nothing joins, and for rings.
func (s *search) learnFromJunctions(built []bool, rank func(link int32) float64, share shares) {
	links := those(s.links, built)
	hub := func(j junction) { s.learnFromHub(j, rank, share) }
	if s.net.vertices {
		t := s.net.blocks(links)
		s.junctions(t.tree, s.net.bypasses(t, s.links), func(x int32) bool { return s.net.fails(t, x) }, hub)
	}
	// Rings need k ≥ 3. Loose pieces need rows of their own only if one link can join them.
	if s.net.k < 3 && !s.heavy || s.net.small.N() < 3 {
		return
	}

	net := s.net.with(links)
	t := newBlockTree(net.small.N(), net.small.AllEnds(), s.meter)
	paths := make([]int32, 2*len(s.links))
	for e, l := range s.links {
		if !built[e] {
			paths[2*e], paths[2*e+1] = t.at[net.node[l.u]], t.at[net.node[l.v]]
		}
	}
	// A block is a ring if it has one more edge than children, and each weighs less than half of k.
	extra := make([]int, t.size())
	for e := range int32(net.small.M()) {
		u, v := net.small.Ends(e)
		block := t.parent[max(t.at[u], t.at[v])]
		if extra[block]++; 2*int64(net.small.Weight(e)) >= net.k {
			extra[block] += 2
		}
	}
	for _, x := range t.at {
		extra[t.parent[x]]--
	}
	wanted := func(x int32) bool { return x == top && s.heavy || x != top && extra[x] == 1 }
	s.junctions(t.tree, paths, wanted, func(j junction) {
		if j.node == top {
			hub(j)
		} else {
			s.learnFromRing(j, share)
		}
	})
}
