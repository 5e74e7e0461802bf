//go:build js && wasm

package main

import (
	"math"
	"unsafe"
)

// A reply is a run of 32-bit words that js/engine/reply.ts reads straight from our memory. Only the generated
// code writes one. Every list is preceded by its length.
//
// Words that do not fit are only counted, and the reply is then written again into a buffer of that size.
// Growing by steps would leave holes several times as large, and WebAssembly memory never shrinks.
type reply struct {
	words  []int32
	length int
}

var (
	out   reply          // the only reply: JavaScript reads each one before it calls again
	short [1 << 14]int32 // the buffer that is tried first
)

// The slices of these two types reach JavaScript as typed arrays. Any other becomes a plain array.
type (
	uint32Array  []int32
	float64Array []float64
)

// wideInt is the word that stands before an integer too large for one word. The integer follows as a float64.
const wideInt = math.MinInt32

// A position is a reply's index in an Int32Array over all of memory. Unlike an address, it is never negative.
type position int32

func (r *reply) start()     { r.words, r.length = short[:], 0 }
func (r *reply) fits() bool { return r.length <= len(r.words) }
func (r *reply) enlarge()   { r.words, r.length = make([]int32, r.length), 0 }

func (r *reply) position() position {
	return position(uintptr(unsafe.Pointer(unsafe.SliceData(r.words))) / 4)
}

func (r *reply) word(word int32) {
	if r.length < len(r.words) {
		r.words[r.length] = word
	}
	r.length++
}

func (r *reply) int(value int) {
	if wideInt < value && value <= math.MaxInt32 {
		r.word(int32(value))
		return
	}
	r.word(wideInt)
	r.float(float64(value))
}

func (r *reply) float(value float64) {
	bits := math.Float64bits(value)
	r.word(int32(bits))
	r.word(int32(bits >> 32))
}

func (r *reply) bool(value bool) {
	if value {
		r.word(1)
	} else {
		r.word(0)
	}
}

func (r *reply) string(value string) { r.int32s([]rune(value)) }

func (r *reply) ints(values []int) {
	r.int(len(values))
	for _, value := range values {
		r.int(value)
	}
}

func (r *reply) int32s(values []int32) {
	r.int(len(values))
	r.copy(values)
}

func (r *reply) uint32Array(values uint32Array) { r.int32s(values) }

func (r *reply) float64Array(values float64Array) {
	r.int(len(values))
	r.copy(unsafe.Slice((*int32)(unsafe.Pointer(unsafe.SliceData(values))), 2*len(values)))
}

func (r *reply) copy(words []int32) {
	if r.length < len(r.words) {
		copy(r.words[r.length:], words)
	}
	r.length += len(words)
}
