//go:build js && wasm

package main

// These tests run in a binary that has been through the pass, and leave and re-enter its rewritten loops in
// each way that the runtime has.

import (
	"fmt"
	"iter"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
)

// This fails if the tests are run without the pass, or if a new Go compiles jumps in a way that it leaves alone.
func TestThisBinaryHasBeenRewritten(t *testing.T) {
	wasm, err := os.ReadFile(os.Args[0])
	if err != nil {
		t.Fatal(err)
	}
	in := reader{rest: wasm[len(header):]}
	for in.byte() != codeSection {
		in.sized()
	}
	code := reader{rest: in.sized()}
	var rewritten, missed int
	for range code.unsigned() {
		body := reader{rest: code.sized()}
		body.skipLocals()
		body.skip(reloadSP...)
		for body.skip(opBlock, void) {
		}
		if body.skip(opLocalGet, pcLocal, opI32Eqz, opBrIf) {
			rewritten++
		} else if body.skip(opLoop, void) {
			for body.skip(opBlock, void) {
			}
			if body.skip(opLocalGet, pcLocal, opBrTable) {
				missed++
			}
		}
	}
	if rewritten < 1000 || missed > 0 {
		t.Errorf("%d functions with calls and jumps were rewritten, and %d were not", rewritten, missed)
	}
}

func TestTracebacksKeepNamesButNotLines(t *testing.T) {
	pc, file, line, _ := runtime.Caller(0)
	if name := runtime.FuncForPC(pc).Name(); !strings.HasSuffix(name, t.Name()) || file != "?" || line != 0 {
		t.Errorf("got %s at %s:%d", name, file, line)
	}
}

// walk calls pause from three nested loops, with every kind of jump, and returns the way that it went.
//
//go:noinline
func walk(pause func()) (way string) {
outer:
	for i := range 3 {
		pause()
		for j := 0; ; j++ {
			if j > i {
				continue outer
			}
			for k := range 2 {
				if (i+j+k)%2 == 0 {
					pause()
					continue
				}
				way += fmt.Sprint(i, j, k, ", ")
				if pause(); i == 2 && j == 1 {
					break outer
				}
			}
		}
	}
	n := 0 // a loop with two ways in
	if len(way)%2 == 1 {
		goto second
	}
first:
	pause()
	way += "a"
second:
	pause()
	way += "b"
	if n++; n < 3 {
		goto first
	}
	return way
}

const wantedWay = "0 0 1, 1 0 0, 1 1 1, 2 0 1, 2 1 0, babab"

//go:noinline
func descend(depth int) int {
	var padding [64]int
	for i := range padding {
		if padding[i] = depth; i == 7 && depth > 0 {
			padding[0] += descend(depth - 1)
		}
	}
	return padding[0]
}

func TestLoopsResume(t *testing.T) {
	for name, pause := range map[string]func(){
		"nothing":    func() {},
		"collection": runtime.GC,
		"a yield":    runtime.Gosched,
		"stack growth": func() {
			runtime.GC() // which shrinks the stack again
			if sum := descend(200); sum != 200*201/2 {
				t.Errorf("the sum of 1 to 200 came to %d", sum)
			}
		},
		"a recovered panic": func() {
			defer func() { _ = recover() }()
			panic("pause")
		},
	} {
		if way := walk(pause); way != wantedWay {
			t.Errorf("after %s, it went %q", name, way)
		}
	}
}

func TestGoroutinesTakeTurnsInOneLoop(t *testing.T) {
	turns, ways := make(chan bool), make(chan string)
	go func() { ways <- walk(func() { turns <- true }) }()
	go func() { ways <- walk(func() { <-turns }) }()
	next, stop := iter.Pull(func(yield func(string) bool) { yield(walk(func() { yield("") })) })
	defer stop()
	pulled := ""
	for pulled == "" {
		pulled, _ = next()
	}
	for _, way := range []string{<-ways, <-ways, pulled} {
		if way != wantedWay {
			t.Errorf("it went %q", way)
		}
	}
}

// Go compiles a defer outside any loop inline, and keeps a list of those inside one. Each recovers in its own way.

//go:noinline
func sumWithOneDefer(values []*int, count int) (sum int, problem any) {
	defer func() { problem = recover() }()
	for i := range count {
		sum += 60 / *values[i]
	}
	return sum, nil
}

//go:noinline
func sumWithManyDefers(values []*int, count int) (sum int, problem any) {
	for i := range count {
		defer func() {
			if p := recover(); p != nil {
				problem = p
			}
		}()
		sum += 60 / *values[i]
	}
	return sum, nil
}

func TestChecksStillPanicInsideLoops(t *testing.T) {
	good := []*int{new(2), new(3)}
	for want, values := range map[string][]*int{
		"index out of range [2] with length 2": good,
		"nil pointer dereference":              slices.Concat(good, []*int{nil}),
		"divide by zero":                       slices.Concat(good, []*int{new(0)}),
	} {
		for _, sumOf := range []func([]*int, int) (int, any){sumWithOneDefer, sumWithManyDefers} {
			if sum, problem := sumOf(values, 3); sum != 50 || !strings.Contains(fmt.Sprint(problem), want) {
				t.Errorf("got %d and %v, want 50 and %q", sum, problem, want)
			}
		}
	}
}
