package main

// A region is written as one wasm block for each child that is branched to, all opened at its start. Each
// ends just before its child, so a forward jump is a branch to it. A loop is also wrapped in a wasm loop.
//
// Wasm can enter a loop only at the top. So a region with side entries starts by looking at pc: 0 means its head,
// and any other value goes through a table. Whatever leads into such a loop sets pc first.

import "slices"

// A label names an open wasm construct.
type label struct {
	region *region
	isLoop bool // the region's own loop, and not the block that ends before it
}

// suspend is the label of the function's outer block.
var suspend = label{}

type emitter struct {
	*function
	out     []byte
	labels  []label   // innermost last
	regions []*region // those around the code being written, innermost last
}

func (f *function) emit() []byte {
	e := emitter{function: f, out: slices.Clone(f.prologue)}
	if f.suspends {
		e.open(opBlock, suspend)
	}
	e.children(f.nest(), true)
	e.out = append(e.out, opUnreachable)
	if f.suspends {
		e.out = append(e.out, opEnd, opI32Const, 1)
	}
	return append(e.out, opEnd)
}

func (e *emitter) open(op byte, l label) {
	e.out = append(e.out, op, void)
	e.labels = append(e.labels, l)
}

func (e *emitter) close() {
	e.out = append(e.out, opEnd)
	e.labels = e.labels[:len(e.labels)-1]
}

// depth returns the operand of a branch to an open label.
func (e *emitter) depth(l label) int {
	i := slices.Index(e.labels, l)
	if i < 0 {
		panic("a branch to a label that is not open")
	}
	return len(e.labels) - 1 - i
}

func (e *emitter) branch(op byte, l label, nesting int) {
	e.out = appendUnsigned(append(e.out, op), e.depth(l)+nesting)
}

func (e *emitter) children(r *region, isFunction bool) {
	e.regions = append(e.regions, r)
	needsTable := len(r.sideEntries) > 0
	targets := branchTargets(r)
	targets[r.childOf[r.head]] = needsTable
	for _, child := range slices.Backward(r.children) {
		if targets[child] {
			e.open(opBlock, label{region: child})
		}
	}
	if needsTable {
		e.dispatch(r, isFunction)
	}
	for i, child := range r.children {
		if targets[child] {
			e.close()
		}
		if child.children == nil {
			e.basicBlock(child.head, r.after(i))
			continue
		}
		e.open(opLoop, label{child, true})
		e.children(child, false)
		e.close()
	}
	e.regions = e.regions[:len(e.regions)-1]
}

// after returns the head of the child that follows child i, or nil.
func (r *region) after(i int) *basicBlock {
	if i+1 == len(r.children) {
		return nil
	}
	return r.children[i+1].head
}

// branchTargets returns the children that are reached otherwise than by falling through from the one before.
func branchTargets(r *region) map[*region]bool {
	targets := map[*region]bool{}
	for b := range r.sideEntries {
		targets[r.childOf[b]] = true
	}
	fallsThrough := map[*basicBlock]bool{}
	for i, child := range r.children {
		fallsThrough[child.head] = child.children == nil && child.head.next != nil && child.head.next == r.after(i)
	}
	for b, child := range r.childOf {
		successors := b.successors
		if fallsThrough[b] {
			successors = successors[:len(successors)-1]
		}
		for _, target := range successors {
			if r.childOf[target] != child {
				targets[r.childOf[target]] = true
			}
		}
	}
	return targets
}

// dispatch writes the test of pc and the table. A pc that is no side entry is a loop's head. For a function it
// is an entry that the pass did not foresee, and traps.
func (e *emitter) dispatch(r *region, isFunction bool) {
	head := label{region: r.childOf[r.head]}
	e.out = append(e.out, opLocalGet, pcLocal, opI32Eqz)
	e.branch(opBrIf, head, 0)
	otherwise := head
	if isFunction {
		otherwise = label{region: r}
		e.open(opBlock, otherwise)
	}
	isListed := func(b *basicBlock) bool { return r.sideEntries[b] || isFunction && b == r.head }
	first, end := slices.IndexFunc(e.table, isListed), len(e.table)
	for !isListed(e.table[end-1]) {
		end--
	}
	e.out = append(e.out, opLocalGet, pcLocal)
	if first > 0 {
		e.out = append(appendConst(e.out, first), opI32Sub)
	}
	e.out = appendUnsigned(append(e.out, opBrTable), end-first)
	for _, b := range e.table[first:end] {
		if isListed(b) {
			e.out = appendUnsigned(e.out, e.depth(label{region: r.childOf[b]}))
		} else {
			e.out = appendUnsigned(e.out, e.depth(otherwise))
		}
	}
	e.out = appendUnsigned(e.out, e.depth(otherwise))
	if isFunction {
		e.close()
		e.out = append(e.out, opUnreachable)
	}
}

// basicBlock writes b, which is followed in the output by `following`.
func (e *emitter) basicBlock(b, following *basicBlock) {
	for _, p := range b.pieces {
		e.out = append(e.out, p.code...)
		if p.target != nil {
			e.branch(p.op, e.aimAt(p.target), p.nesting)
		} else if p.op != 0 {
			e.branch(p.op, suspend, p.nesting)
		}
	}
	switch {
	case b.next == nil && b == e.blocks[len(e.blocks)-1]:
		e.out = append(e.out, opUnreachable) // as followed Go's loop
	case b.next == nil:
	case b.next == following:
		e.aimAt(b.next)
	default:
		e.branch(opBr, e.aimAt(b.next), 0)
	}
}

// aimAt returns the label that leads to a basic block, and sets pc if a table lies on the way.
func (e *emitter) aimAt(target *basicBlock) label {
	i := len(e.regions) - 1
	for e.regions[i].childOf[target] == nil {
		i--
	}
	l := label{region: e.regions[i].childOf[target]}
	if i > 0 && target == e.regions[i].head {
		l = label{e.regions[i], true}
	}
	if len(l.region.sideEntries) > 0 {
		pc := target.pc
		if target == l.region.head {
			pc = 0
		}
		e.out = append(appendConst(e.out, pc), opLocalSet, pcLocal)
	}
	return l
}
