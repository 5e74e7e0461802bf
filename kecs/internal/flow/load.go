package flow

import "kecs/kecs/internal/graph"

// A Load is the flow on every edge, with a record of recent changes for Undo.
type Load struct {
	g *graph.Graph

	Full []bool  // by arc, for reading only: it has no room. Without weights this is the whole flow.
	net  []int32 // by edge, with weights only: the flow along its even arc

	pushed  []int32 // the arcs pushed along since the last Undo or Keep
	amounts []int64 // with weights only: how much along each
}

// NewLoad returns an empty flow, on a graph that will gain no edges.
func NewLoad(g *graph.Graph) *Load {
	l := &Load{g: g}
	l.fit()
	return l
}

func (l *Load) fit() {
	l.Full = graph.Fit(l.Full, 2*l.g.Slots())
	if l.g.Weighted() {
		l.net = graph.Fit(l.net, l.g.Slots())
	}
}

// Along returns the flow along arc a, which is negative if it runs the other way.
func (l *Load) Along(a int32) int64 {
	switch {
	case l.net != nil:
		return int64(l.net[a>>1]) * int64(1-2*(a&1))
	case l.Full[a]:
		return 1
	case l.Full[a^1]:
		return -1
	}
	return 0
}

// Room returns how much more arc a can carry.
func (l *Load) Room(a int32) int64 { return int64(l.g.Weight(a>>1)) - l.Along(a) }

// Augment sends as much as the path has room for, up to most, and returns that amount.
func (l *Load) Augment(path []int32, most int64) int64 {
	l.pushed = append(l.pushed, path...)
	if l.net == nil {
		for _, a := range path {
			l.pushOne(a)
		}
		return 1
	}
	amount := most
	for _, a := range path {
		amount = min(amount, l.Room(a))
	}
	for _, a := range path {
		l.push(a, amount)
		l.amounts = append(l.amounts, amount)
	}
	return amount
}

// add sends an amount along one arc, or against it if the amount is negative. There must be room.
func (l *Load) add(a int32, amount int64) {
	if amount < 0 {
		a, amount = a^1, -amount
	}
	for amount > 0 {
		amount -= l.Augment([]int32{a}, amount)
	}
}

// pushOne is push without weights. It is small enough to be inlined.
func (l *Load) pushOne(a int32) { l.Full[a], l.Full[a^1] = !l.Full[a^1], false }

func (l *Load) push(a int32, amount int64) {
	if l.net == nil {
		l.pushOne(a)
		return
	}
	along := l.Along(a) + amount
	l.net[a>>1] = int32(along) * (1 - 2*(a&1))
	l.Full[a], l.Full[a^1] = along == int64(l.g.Weight(a>>1)), false
}

// Undo takes back what was sent since the last Undo or Keep.
func (l *Load) Undo() {
	for i := len(l.pushed) - 1; i >= 0; i-- {
		amount := int64(1)
		if l.net != nil {
			amount = l.amounts[i]
		}
		l.push(l.pushed[i]^1, amount)
	}
	l.Keep()
}

// Keep makes what was sent permanent.
func (l *Load) Keep() { l.pushed, l.amounts = l.pushed[:0], l.amounts[:0] }

// Pushed returns the arcs pushed along since the last Undo or Keep.
func (l *Load) Pushed() []int32 { return l.pushed }

// Forget removes the kept flow from edge e.
func (l *Load) Forget(e int32) {
	l.Full[2*e], l.Full[2*e+1] = false, false
	if l.net != nil {
		l.net[e] = 0
	}
}

// Clear removes all flow, in O(m) time.
func (l *Load) Clear() {
	l.Keep()
	clear(l.Full)
	clear(l.net)
}
