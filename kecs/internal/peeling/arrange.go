package peeling

import (
	"math/rand/v2"
	"slices"

	"kecs/kecs/internal/flow"
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/solve"
	"kecs/kecs/internal/work"
)

// arrange puts these items into the row, after the given item. No set of them may be
// able to merge. The arcs have no owners yet. Each leads from one of the items to
// another, or to a later item; those to later items weigh less than k in all. It
// overwrites the slice of items.
func (o *Order) arrange(after int32, items, arcs []int32) {
	for _, x := range items {
		o.items[x].state = loose
	}
	var onward []int32
	o.number(items)
	for _, a := range arcs {
		o.own(o.holder(items, a), a)
		if y := o.holder(items, a^1); y != root {
			o.arrive(a, y)
		} else {
			o.links[a>>1].head, onward = root, append(onward, a)
		}
	}
	after, items = o.peel(after, items)

	// The remaining items may be stuck only because of their edges to later items. Put
	// them in a group that owns those edges, and peel again.
	group := int32(root)
	for _, a := range onward {
		if o.items[o.links[a>>1].owner].state == loose {
			if group == root {
				group, after = o.newGroup(after)
			}
			o.disown(a >> 1)
			o.own(group, a)
		}
	}
	if after, items = o.peel(after, items); len(items) > 0 {
		o.arrangeByCuts(after, items)
	}
	o.items[root].fix()
	o.spread()
}

// peel places all the loose items that it can. It returns the last item placed, and the
// items that are still loose.
func (o *Order) peel(after int32, items []int32) (last int32, rest []int32) {
	for _, x := range items {
		o.check(x)
	}
	last = o.putDown(after)
	return last, o.stillLoose(items)
}

// arrangeByCuts places loose items that cannot be peeled, since each has edges of weight
// k or more to the others. It runs Algorithm 1 on them. Each set that is cut off becomes
// the next item in the row of the piece that it left.
func (o *Order) arrangeByCuts(after int32, items []int32) {
	o.number(items)
	arcs := o.strip(items)
	g := o.graphOf(items, arcs)
	g.Link(nil)
	var meter work.Meter
	defer o.meter.Include(&meter)
	s := solve.Prepare(g, o.k, solve.Config{}, &meter)
	label := s.Pieces.Label
	last := make([]int32, len(items)) // by label: the end of its row so far
	s.Driver.OnCut = func(U []int32, from int32, edges []int32) {
		x := items[U[0]]
		if len(U) == 1 {
			o.put(last[from], x)
			last[label[U[0]]] = none
		} else {
			x, last[label[U[0]]] = o.newGroup(last[from])
		}
		last[from] = x
		for _, e := range edges {
			if label[g.Tail(2*e)] == from {
				o.own(x, arcs[e]^1)
			} else {
				o.own(x, arcs[e])
			}
		}
	}
	for _, component := range groupComponents(g, s.Pieces) {
		whole := label[component[0]]
		last[whole] = after
		for _, x := range slices.Backward(component) {
			s.Driver.Push(x)
		}
		s.Driver.Main()
		for _, x := range component { // each piece ends as one item
			if l := label[x]; last[l] != none {
				o.put(last[l], items[x])
				last[l] = items[x]
			}
		}
		after = last[whole]
	}
}

// lightSetArcs is how far placeLightSets searches from each item. On a ladder, whose loose
// items form a long cycle, each flow would otherwise go all the way round.
const lightSetArcs = 128

// placeLightSets places each small set of the items whose edges to the others and to later
// items weigh less than k. A scan cannot, since it puts down one item at a time. It returns
// the last item placed, and the items and arcs that are left.
func (o *Order) placeLightSets(after int32, items, arcs []int32) (_ int32, _, _ []int32) {
	items, arcs = slices.Clone(items), slices.Clone(arcs) // arrange overwrites the scratch space
	o.number(items)
	g := o.graphOf(items, arcs)
	g.Link(nil)
	room := make([]int64, g.N()) // a flow ends at the later items, or where one has reached them
	room[len(items)] = flow.Unlimited
	drain := flow.NewDrain(g, o.meter, func(x int32) int64 { return room[x] })
	var inSet graph.Marks
	// In random order, a flow soon meets an item that has passed.
	untested := graph.Range(len(items))
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(untested), func(i, j int) { untested[i], untested[j] = untested[j], untested[i] })
	for len(untested) > 0 {
		x := untested[len(untested)-1]
		if untested = untested[:len(untested)-1]; items[x] == root || room[x] > 0 {
			continue
		}
		result := drain.Send(x, o.k, lightSetArcs)
		if drain.Undo(); result != flow.Dry {
			room[x] = flow.Unlimited
			continue
		}
		var set, owned []int32
		inSet.Set(g.N(), drain.DrySide())
		for _, y := range drain.DrySide() {
			for set, items[y] = append(set, items[y]), root; g.Degree(y) > 0; {
				a := g.Inner(y)[0]
				owned, arcs[a.Edge()] = append(owned, arcs[a.Edge()]^(a.ID&1)), none
				if g.Cut(a.Edge()); int(a.Head) < len(items) && !inSet.Has(a.Head) {
					room[a.Head], untested = 0, append(untested, a.Head)
				}
			}
		}
		if len(set) > 1 {
			o.idlePauses, o.pausesPay = 0, true
		}
		next := o.cells[after].next
		o.arrange(after, set, owned)
		after = o.cells[next].prev
	}
	return after, slices.DeleteFunc(items, func(x int32) bool { return x == root }), slices.DeleteFunc(arcs, func(a int32) bool { return a == none })
}

// groupComponents makes a piece of each connected component, and lists them breadth first.
func groupComponents(g *graph.Graph, pieces *graph.Partition) (components [][]int32) {
	var seen graph.Marks
	seen.Reset(g.N())
	for v := range int32(g.N() - 1) { // the last vertex is no item
		if component := g.Reach(nil, v, &seen); component != nil {
			pieces.Group(component)
			components = append(components, component)
		}
	}
	return components
}
