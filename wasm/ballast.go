//go:build js && wasm

package main

// The collector runs whenever the heap has grown by a quarter: see js/engine/program.ts. While the heap is
// small, that is several times in each compute, and takes a seventh of the time. Ballast makes it look larger.
// It is never touched, so only the garbage that it allows takes memory.
var ballast []byte

// It is for graphs whose edges take from leastBytes to mostBytes. The smaller, such as those of a
// tutorial, take little time anyway, and the larger make a large enough heap themselves.
const ballastBytes, leastBytes, mostBytes = 32 << 20, 64 << 10, 12 << 20

// expect is told of an array that is about to arrive.
func expect(bytes int) {
	if ballast == nil && leastBytes <= bytes && bytes <= mostBytes {
		ballast = make([]byte, ballastBytes)
	}
}
