package failure

import "kecs/kecs/internal/graph"

// A Scenario is some edges and vertices that fail together. They may repeat.
type Scenario struct{ Edges, Vertices []int32 }

// A trial tries scenarios on a union-find. Its ties are all that can join two sets: tie e
// is the edge e, and tie Slots+v joins the vertex v to the supply, if it is a source. A
// vertex fails by the failure of its own tie and all its edges.
type trial struct {
	*Network
	pieces    *pieces
	slots     int32
	isSource  []bool
	component []int32 // by vertex, and for the supply: its set while nothing fails

	failed graph.Marks // the ties that are not joined

	// For cutOff:
	seen    graph.Marks
	touched []int32
	staying []int32 // by component
}

func (n *Network) newTrial() *trial {
	size := n.g.N()
	t := &trial{Network: n, pieces: newPieces(size, n.scale), slots: int32(n.g.Slots()), isSource: make([]bool, size)}
	for _, s := range n.sources {
		t.isSource[s] = true
	}
	t.component, t.staying = make([]int32, size+1), make([]int32, size+1)
	return t
}

func (t *trial) tieCount() int { return int(t.slots) + t.g.N() }

// appendTies appends the ties that fail in a scenario.
func (t *trial) appendTies(ties []int32, s Scenario) []int32 {
	t.seen.Reset(t.g.N() + 1)
	for _, v := range s.Vertices {
		if t.seen.Add(v) {
			ties = append(ties, t.slots+v)
			for _, a := range t.g.All(v) {
				ties = append(ties, a.Edge())
			}
		}
	}
	return append(ties, s.Edges...)
}

func (t *trial) join(tie int32) {
	if v := tie - t.slots; v >= 0 {
		if t.isSource[v] {
			t.pieces.join(v, int32(t.g.N()))
		}
	} else if t.g.Counts(tie) { // false for an unused number too, whose ends are equal
		t.pieces.join(t.g.Ends(tie))
	}
}

// start joins all ties but these.
func (t *trial) start(ties []int32) {
	t.pieces.undoTo(0)
	t.failed.Set(t.tieCount(), ties)
	for tie := range int32(t.tieCount()) {
		if !t.failed.Has(tie) {
			t.join(tie)
		}
	}
	joined := len(t.pieces.log)
	for _, tie := range ties {
		t.join(tie)
	}
	for v := range t.component {
		t.component[v] = t.pieces.find(int32(v))
	}
	t.pieces.undoTo(joined)
	t.meter.Arcs += int64(t.tieCount() + len(ties) + len(t.component))
}

// cutOff returns the roots of the pieces that are cut off, while these ties and no others
// are failed. The result lasts until the next call.
func (t *trial) cutOff(ties []int32) []int32 {
	// A piece that has come loose is at an end of some failed edge.
	t.seen.Reset(t.g.N() + 1)
	t.touched = t.touched[:0]
	for _, tie := range ties {
		if tie >= t.slots {
			continue
		}
		u, v := t.g.Ends(tie)
		for _, end := range [2]int32{u, v} {
			if root := t.pieces.find(end); !t.failed.Has(t.slots+end) && t.seen.Add(root) {
				t.touched, t.staying[t.component[root]] = append(t.touched, root), root
			}
		}
	}
	supply := int32(t.g.N())
	if t.hasSources() {
		t.staying[t.component[supply]] = t.pieces.find(supply)
	} else {
		for _, root := range t.touched {
			if best := &t.staying[t.component[root]]; t.outranks(root, *best) {
				*best = root
			}
		}
	}
	lost := t.touched[:0]
	for _, root := range t.touched {
		if c := t.component[root]; root != t.staying[c] && (!t.hasSources() || c == t.component[supply]) {
			lost = append(lost, root)
		}
	}
	return lost
}

// outranks says which of two pieces stays: the one with more demand, then the one with more
// vertices, then the one with the smallest vertex.
func (t *trial) outranks(a, b int32) bool {
	order := t.scale.round(t.pieces.sums.at(a)).compare(t.scale.round(t.pieces.sums.at(b)))
	return order > 0 || order == 0 && t.pieces.first[a] < t.pieces.first[b]
}

// CutOffBy returns, in order, the vertices that a scenario cuts off, in O((n+m) log n) time at worst.
func (n *Network) CutOffBy(s Scenario) []int32 {
	t := n.newTrial()
	ties := t.appendTies(nil, s)
	t.start(ties)
	t.seen.Set(n.g.N()+1, t.cutOff(ties))
	vertices := []int32{}
	for v := range int32(n.g.N()) {
		if t.seen.Has(t.pieces.find(v)) {
			vertices = append(vertices, v)
		}
	}
	return vertices
}

// Scenarios offers each of these. If s of them fail f edges in all, counting those at
// failed vertices, it takes O((n + m + f log s) log n) time at worst, and O(n+m) memory.
func (n *Network) Scenarios(scenarios []Scenario, r *Ranking) {
	t, total := n.newTrial(), n.scale.newSum()
	// A task is the scenarios from..to-1 of a batch. The ties that fail in none of its parent's
	// scenarios are joined by the first so many unions, and those of the parent are loose.
	type task struct {
		from, to, unions int
		loose            []int32
	}
	var ties []int32
	for done := 0; done < len(scenarios); {
		// Scenarios that fail a hub may have far more ties than the graph, so they go in batches.
		starts := []int{0}
		for ties = ties[:0]; len(starts) == 1 || len(ties) < t.tieCount() && done+len(starts) <= len(scenarios); {
			ties = t.appendTies(ties, scenarios[done+len(starts)-1])
			starts = append(starts, len(ties))
		}
		t.start(ties)
		// Each half of the scenarios in turn gets the ties that fail only in the other half.
		for stack := []task{{0, len(starts) - 1, len(t.pieces.log), nil}}; len(stack) > 0; {
			now := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			own := ties[starts[now.from]:starts[now.to]]
			t.pieces.undoTo(now.unions)
			t.failed.Set(t.tieCount(), own)
			for _, tie := range now.loose {
				if !t.failed.Has(tie) {
					t.join(tie)
				}
			}
			t.meter.Arcs += int64(1 + len(now.loose))
			if middle, unions := (now.from+now.to)/2, len(t.pieces.log); middle > now.from {
				stack = append(stack, task{middle, now.to, unions, own}, task{now.from, middle, unions, own})
				continue
			}
			clear(total)
			for _, root := range t.cutOff(own) {
				total.add(t.pieces.sums.at(root))
			}
			r.offer(Ranked{Loss: n.scale.round(total), First: int32(done + now.from)})
			t.meter.Report(0, 1, done+now.to, len(scenarios))
		}
		done += len(starts) - 1
	}
}
