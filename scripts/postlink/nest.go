package main

import "slices"

// A region is one basic block, a loop, or a whole function. The children of the last two are in an order in
// which every jump between them goes forward, except for the jumps to a loop's head.
type region struct {
	head     *basicBlock
	children []*region // none for a basic block
	childOf  map[*basicBlock]*region
	// sideEntries are the basic blocks other than the head at which the region can be entered: by a goroutine
	// that resumes, or by a goto.
	sideEntries map[*basicBlock]bool
}

type predecessors map[*basicBlock][]*basicBlock

// nest finds the loops of a function. It leaves out the basic blocks that cannot be reached.
func (f *function) nest() *region {
	entries := slices.DeleteFunc(slices.Clone(f.blocks), func(b *basicBlock) bool { return !b.isEntry })
	blocks := reversePostorder(entries, func(*basicBlock) bool { return true })
	into := predecessors{}
	for _, b := range blocks {
		for _, target := range b.successors {
			into[target] = append(into[target], b)
		}
	}
	return into.split(f.blocks[0], blocks, false)
}

// split makes a region of blocks that are in reverse postorder. Its children are their strongly connected
// components (by Kosaraju's algorithm), once the jumps to a loop's head are left out.
func (into predecessors) split(head *basicBlock, blocks []*basicBlock, isLoop bool) *region {
	r := &region{head: head, childOf: map[*basicBlock]*region{}, sideEntries: map[*basicBlock]bool{}}
	inside := setOf(blocks)
	for _, b := range blocks {
		if b != head && (b.isEntry || slices.ContainsFunc(into[b], func(from *basicBlock) bool { return !inside[from] })) {
			r.sideEntries[b] = true
		}
		if r.childOf[b] != nil {
			continue
		}
		component := map[*basicBlock]bool{}
		if !isLoop || b != head {
			into.mark(b, component, func(from *basicBlock) bool { return inside[from] && r.childOf[from] == nil })
		}
		child, members := &region{head: b}, []*basicBlock{b}
		if len(component) > 0 {
			members = reversePostorder(members, func(b *basicBlock) bool { return component[b] })
			child = into.split(b, members, true)
		}
		r.children = append(r.children, child)
		for _, member := range members {
			r.childOf[member] = child
		}
	}
	return r
}

// mark adds to a set the allowed blocks that lead to b in one step or more.
func (into predecessors) mark(b *basicBlock, set map[*basicBlock]bool, allowed func(*basicBlock) bool) {
	for _, from := range into[b] {
		if allowed(from) && !set[from] {
			set[from] = true
			into.mark(from, set, allowed)
		}
	}
}

// reversePostorder lists the allowed blocks that the roots lead to. A block's last successor comes right after
// it where possible, so most fall through as they did.
func reversePostorder(roots []*basicBlock, allowed func(*basicBlock) bool) (order []*basicBlock) {
	seen := map[*basicBlock]bool{}
	var visit func(blocks []*basicBlock)
	visit = func(blocks []*basicBlock) {
		for _, b := range blocks {
			if allowed(b) && !seen[b] {
				seen[b] = true
				visit(b.successors)
				order = append(order, b)
			}
		}
	}
	visit(roots)
	slices.Reverse(order)
	return order
}

func setOf(blocks []*basicBlock) map[*basicBlock]bool {
	set := make(map[*basicBlock]bool, len(blocks))
	for _, b := range blocks {
		set[b] = true
	}
	return set
}
