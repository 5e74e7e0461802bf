//go:build js && wasm

package main

// Every conversion between Go and JavaScript values is in this file.

import (
	"math"
	"unsafe"

	"github.com/hack-pad/safejs"
)

// must takes the result of a safejs call. JavaScript has checked the values, so an error is a fault of ours.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// offer puts an operation that takes a request on the object that js/engine/program.ts provides.
func offer(name string, serve func(*request) position) {
	wrapped := must(safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		in := request{words: copyArray[int32](args[0]), attachments: args[1:]}
		return int32(stoppable(func() position { return serve(&in) }))
	}))
	if err := must(safejs.Global().Get("functions")).Set(name, wrapped); err != nil {
		panic(err)
	}
}

// A request is what js/engine/request.ts wrote: words in the form of a reply's, and beside them the typed
// arrays and callbacks. Each method takes the next value.
type request struct {
	words       []int32
	attachments []safejs.Value
}

func (r *request) word() int32 {
	word := r.words[0]
	r.words = r.words[1:]
	return word
}

func (r *request) bool() bool { return r.word() != 0 }

func (r *request) int() int {
	if word := r.word(); word != wideInt {
		return int(word)
	}
	return int(max(-1<<62, min(r.float(), 1<<62))) // no cut weighs as much, so a larger k is no different
}

func (r *request) float() float64 {
	low, high := uint32(r.word()), uint32(r.word())
	return math.Float64frombits(uint64(high)<<32 | uint64(low))
}

func (r *request) string() string {
	length := r.int()
	runes := r.words[:length]
	r.words = r.words[length:]
	return string(runes)
}

func (r *request) attachment() safejs.Value {
	value := r.attachments[0]
	r.attachments = r.attachments[1:]
	return value
}

func (r *request) int32Array() []int32   { return copyArray[int32](r.attachment()) }
func (r *request) floatArray() []float64 { return copyArray[float64](r.attachment()) }

func (r *request) intArray() []int {
	narrow := r.int32Array()
	ints := make([]int, len(narrow))
	for i, x := range narrow {
		ints[i] = int(x)
	}
	return ints
}

// progress returns a callback that stops the operation if JavaScript's answers false.
func (r *request) progress() func(float64) {
	callback := r.attachment()
	return func(fraction float64) {
		if !must(must(callback.Invoke(fraction)).Bool()) {
			panic(errStopped)
		}
	}
}

// copyArray copies a typed array, given as a Uint8Array view of it, in one go.
func copyArray[T int32 | float64](view safejs.Value) []T {
	size := must(view.Length())
	expect(size)
	length := size / int(unsafe.Sizeof(T(0)))
	values := make([]T, length, length+length/64) // a graph keeps its edges, and needs room to add some
	must(safejs.CopyBytesToGo(unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(values))), size), view))
	return values
}
