package driver

import "kecs/kecs/internal/graph"

// None stands for no vertex.
const None = -1

// list is the paper's L, for all pieces at once.
type list struct {
	waiting   []int32 // a stack
	isWaiting []bool
	anchors   []int32 // by label: the anchor plus one, so that zero is none
	anchored  []int32 // the labels that have had an anchor
}

// Anchor returns the vertex of a piece's L that the next one is compared with, or None.
// After Main, every piece that it touched has an anchor.
func (l *list) Anchor(label int32) int32 { return l.anchors[label] - 1 }

// Clear empties L after Main.
func (l *list) Clear() {
	for _, label := range l.anchored {
		l.anchors[label] = 0
	}
	l.anchored = l.anchored[:0]
}

func (l *list) fit(n int) {
	if len(l.isWaiting) < n {
		l.isWaiting, l.anchors = graph.Fit(l.isWaiting, n), graph.Fit(l.anchors, n)
	}
}

func (l *list) add(v int32) {
	if !l.isWaiting[v] {
		l.isWaiting[v] = true
		l.waiting = append(l.waiting, v)
	}
}

// promote makes the top waiting vertex the anchor of its piece, in place of any
// other. Keeping the newer of the two keeps successive pairs close together.
func (l *list) promote(label int32) {
	v := l.waiting[len(l.waiting)-1]
	l.waiting, l.isWaiting[v] = l.waiting[:len(l.waiting)-1], false
	if l.anchors[label] == 0 {
		l.anchored = append(l.anchored, label)
	}
	l.anchors[label] = v + 1
}

// demote moves a piece's anchor back to the waiting stack.
func (l *list) demote(label int32) {
	l.add(l.Anchor(label))
	l.anchors[label] = 0
}
