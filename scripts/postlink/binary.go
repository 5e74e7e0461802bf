package main

import (
	"bytes"
	"encoding/binary"
)

// The opcodes that the pass looks for or writes.
const (
	opUnreachable  = 0x00
	opNop          = 0x01
	opBlock        = 0x02
	opLoop         = 0x03
	opIf           = 0x04
	opElse         = 0x05
	opEnd          = 0x0b
	opBr           = 0x0c
	opBrIf         = 0x0d
	opBrTable      = 0x0e
	opReturn       = 0x0f
	opCall         = 0x10
	opCallIndirect = 0x11
	opLocalGet     = 0x20
	opLocalSet     = 0x21
	opLocalTee     = 0x22
	opGlobalGet    = 0x23
	opGlobalSet    = 0x24
	opI32Const     = 0x41
	opI64Const     = 0x42
	opI32Eqz       = 0x45
	opI32Sub       = 0x6b
)

// void is the type of a block that leaves no value.
const void = 0x40

// A reader takes values from the front of some bytes. After one failure, all that it returns is meaningless.
type reader struct {
	rest   []byte
	failed bool
}

func (r *reader) take(n int) []byte {
	if n < 0 || n > len(r.rest) {
		r.failed, n = true, len(r.rest)
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *reader) byte() byte {
	if taken := r.take(1); len(taken) == 1 {
		return taken[0]
	}
	return 0
}

// unsigned reads a number in LEB128. It also passes over a signed one, and gets it right if it is not negative.
func (r *reader) unsigned() (value int) {
	for shift := 0; ; shift += 7 {
		b := r.byte()
		value |= int(b&0x7f) << shift
		if b < 0x80 {
			return value
		}
	}
}

func (r *reader) sized() []byte { return r.take(r.unsigned()) }

// skip passes over these bytes if they come next, and reports whether they did.
func (r *reader) skip(next ...byte) (found bool) {
	r.rest, found = bytes.CutPrefix(r.rest, next)
	return found
}

func (r *reader) expect(next ...byte) { r.failed = !r.skip(next...) || r.failed }

func (r *reader) skipLocals() {
	for groups := r.unsigned(); groups > 0 && !r.failed; groups-- {
		r.unsigned() // so many locals
		r.byte()     // of this type
	}
}

// skipOperands passes over what follows an opcode. It fails for a branch, and for any opcode that Go does not write.
func (r *reader) skipOperands(op byte) {
	switch {
	case op == opUnreachable, op == opNop, op == opElse, op == opEnd, op == opReturn:
	case op == 0x1a, op == 0x1b, opI32Eqz <= op && op <= 0xc4: // drop, select and arithmetic
	case op == opBlock, op == opLoop, op == opIf:
		r.expect(void)
	case op == opCall, opLocalGet <= op && op <= opGlobalSet, op == opI32Const, op == opI64Const:
		r.unsigned()
	case op == opCallIndirect, 0x28 <= op && op <= 0x3e: // and loads and stores
		r.unsigned()
		r.unsigned()
	case op == 0x3f, op == 0x40: // memory.size and memory.grow
		r.expect(0)
	case op == 0x43: // f32.const
		r.take(4)
	case op == 0x44: // f64.const
		r.take(8)
	case op == 0xfc: // memory.copy, memory.fill and the saturating conversions
		known := r.skip(10, 0, 0) || r.skip(11, 0) || r.byte() <= 7
		r.failed = r.failed || !known
	default:
		r.failed = true
	}
}

func appendUnsigned(out []byte, value int) []byte { return binary.AppendUvarint(out, uint64(value)) }

func appendSized(out, body []byte) []byte { return append(appendUnsigned(out, len(body)), body...) }

// appendConst appends an i32.const that is not negative. Its operand is signed, so the last byte keeps a bit free.
func appendConst(out []byte, value int) []byte {
	out = append(out, opI32Const)
	for ; value >= 0x40; value >>= 7 {
		out = append(out, byte(value)|0x80)
	}
	return append(out, byte(value))
}
