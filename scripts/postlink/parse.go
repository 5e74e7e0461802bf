package main

// Go's wasm back end has no loops of its own (golang/go#65440). It compiles a function that has jumps to this,
// where pc is the function's only parameter:
//
//	block                        ; only if it has calls. A branch here suspends the goroutine
//	  loop
//	    block block … block      ; one for each basic block
//	      br_table pc
//	    end  basic block 0
//	    …
//	    end  the last basic block
//	  end
//	  unreachable
//	end
//	i32.const 1
//
// Every jump sets pc and branches to the loop. A call passes 0 for pc. To resume a suspended goroutine, the
// runtime passes the pc that follows the call at which it stopped. This file takes such a function apart.

import (
	"bytes"
	"slices"
)

// The first two locals of every Go function.
const (
	pcLocal = 0
	spLocal = 1
)

var (
	// reloadSP starts every function, and follows every call.
	reloadSP = []byte{opGlobalGet, 0, opLocalSet, spLocal}
	// startOfCall makes room for a return address, once the arguments are stored.
	startOfCall = []byte{opLocalGet, spLocal, opI32Const, 8, opI32Sub}
	// indirectCall borrows pc for a moment. No other use of pc is known to survive the pass.
	indirectCall = []byte{opLocalSet, pcLocal, opI32Const, 0, opLocalGet, pcLocal}
)

type function struct {
	prologue []byte // the locals, and reloadSP
	suspends bool   // whether it has the outer block
	blocks   []*basicBlock
	table    []*basicBlock // by pc
}

type basicBlock struct {
	pc         int // the first that leads here
	pieces     []piece
	next       *basicBlock   // where it goes on from its end, if anywhere
	successors []*basicBlock // the targets of its jumps, and last of all next
	isEntry    bool          // whether the function can be entered here
}

// A piece is code that stays as it is, and then a branch that leaves the basic block, if op is not 0.
type piece struct {
	code    []byte
	op      byte        // opBr or opBrIf
	target  *basicBlock // nil for the branch that suspends
	nesting int         // how many of the basic block's own constructs are open at the branch
}

// parseFunction reports false for a function of any other shape than the above.
func parseFunction(body []byte) (*function, bool) {
	r := &reader{rest: body}
	r.skipLocals()
	r.expect(reloadSP...)
	f := &function{prologue: body[:len(body)-len(r.rest)]}
	f.suspends = r.skip(opBlock, void)
	r.expect(opLoop, void)
	for r.skip(opBlock, void) {
		f.blocks = append(f.blocks, &basicBlock{})
	}
	f.parseTable(r)
	for i := 0; i < len(f.blocks) && !r.failed; i++ {
		f.parseBlock(r, i)
	}
	r.expect(opUnreachable)
	if f.suspends {
		r.expect(opEnd, opI32Const, 1)
	}
	r.expect(opEnd)
	if r.failed || len(r.rest) > 0 {
		return nil, false
	}
	f.blocks[0].isEntry = true
	return f, true
}

// parseTable reads the br_table, which must give each basic block in turn a run of pcs.
func (f *function) parseTable(r *reader) {
	r.expect(opLocalGet, pcLocal, opBrTable)
	last := -1
	for pc, count := 0, r.unsigned(); pc <= count && !r.failed; pc++ {
		i := r.unsigned()
		if i < 0 || i >= len(f.blocks) || i != last && i != last+1 {
			r.failed = true
			return
		}
		if i > last {
			f.blocks[i].pc, last = pc, i
		}
		f.table = append(f.table, f.blocks[i])
	}
	r.failed = r.failed || last != len(f.blocks)-1
	r.expect(opEnd)
}

// parseBlock reads basic block i, and the end that closes it.
func (f *function) parseBlock(r *reader, i int) {
	b := f.blocks[i]
	toLoop := len(f.blocks) - 1 - i // the depth of a branch to the loop, from outside any construct of b's own
	startsWithCall := bytes.HasPrefix(bytes.TrimLeft(r.rest, string(rune(opNop))), startOfCall)
	var code []byte
	nesting, fallsThrough, endsWithCall := 0, true, false
	branch := func(op byte, target *basicBlock) {
		b.pieces = append(b.pieces, piece{code, op, target, nesting})
		code = nil
		if target != nil {
			b.successors = append(b.successors, target)
		}
	}
	for !r.failed && (nesting > 0 || !r.skip(opEnd)) {
		start, op := r.rest, byte(opNop)
		if target := f.parseJump(r, []byte{opIf, void}, toLoop+nesting+1, opEnd); target != nil {
			branch(opBrIf, target)
		} else if target := f.parseJump(r, nil, toLoop+nesting); target != nil {
			branch(opBr, target)
			op = opBr
		} else if f.suspends && r.skip(appendUnsigned([]byte{opBrIf}, toLoop+nesting+1)...) {
			branch(opBrIf, nil)
			op = opCall // this branch follows every call that may suspend
		} else if r.skip(indirectCall...) {
			code = append(code, indirectCall...)
		} else {
			op = parseInstruction(r, &nesting)
			code = append(code, start[:len(start)-len(r.rest)]...)
		}
		fallsThrough = op != opBr && op != opReturn && op != opUnreachable
		endsWithCall = op == opCall
	}
	branch(0, nil)
	if fallsThrough && i+1 < len(f.blocks) {
		b.next = f.blocks[i+1]
		b.successors = append(b.successors, b.next)
		b.next.isEntry = endsWithCall
	}
	// After a recovered panic, the runtime enters at the call of deferreturn, which starts a basic block and
	// has no arguments.
	b.isEntry = b.isEntry || startsWithCall && endsWithCall
}

// parseJump reads a jump with these bytes before and after it, if one comes next, and returns its target.
func (f *function) parseJump(r *reader, before []byte, depth int, after ...byte) *basicBlock {
	ahead := *r
	if !ahead.skip(before...) || !ahead.skip(opI32Const) {
		return nil
	}
	isNegative := len(ahead.rest) > 0 && ahead.rest[0]&0xc0 == 0x40
	pc := ahead.unsigned()
	if !ahead.skip(opLocalSet, pcLocal, opBr) || ahead.unsigned() != depth || !ahead.skip(after...) {
		return nil
	}
	if isNegative || pc < 0 || pc >= len(f.table) {
		return nil
	}
	*r = ahead
	return f.table[pc]
}

// parseInstruction reads an instruction that means the same wherever its basic block stands, or fails.
func parseInstruction(r *reader, nesting *int) (op byte) {
	switch op = r.byte(); {
	case op == opBr || op == opBrIf:
		r.failed = r.unsigned() >= *nesting || r.failed
	case slices.Contains([]byte{opLocalGet, opLocalSet, opLocalTee}, op):
		r.failed = r.unsigned() == pcLocal || r.failed
	default:
		r.skipOperands(op)
	}
	switch op {
	case opBlock, opLoop, opIf:
		*nesting++
	case opEnd:
		*nesting--
	}
	return op
}
