//go:build js && wasm

// Command wasm is the engine of the npm package: package kecs behind a WebAssembly boundary. It only marshals.
//
// An operation is a function marked kecs:operation. If it takes only int32s, a call costs nanoseconds. If it
// takes a struct, which may hold arrays, strings or a callback, a call costs several microseconds. It returns
// its reply, an error, or both. From these signatures, scripts/bridge writes the code that carries the values
// across: generated.go here, and js/engine/generated.ts.
//
// A panic is a fault in the engine, and is left to end the program: JavaScript turns the exit into an
// error and starts a new instance, which is safer than going on with a half-edited graph.
package main

// main only keeps the program alive. The generated init function has offered the operations.
func main() { select {} }
