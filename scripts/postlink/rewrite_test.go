//go:build !js

package main

import (
	"bytes"
	"encoding/json"
	"math/rand/v2"
	"os/exec"
	"slices"
	"testing"
)

// goShaped lays out basic blocks as Go does, with two pcs for each.
func goShaped(blocks ...[]byte) []byte {
	body := slices.Concat([]byte{1, 1, 0x7f}, reloadSP, []byte{opBlock, void, opLoop, void})
	body = append(body, bytes.Repeat([]byte{opBlock, void}, len(blocks))...)
	body = appendUnsigned(append(body, opLocalGet, pcLocal, opBrTable), 2*len(blocks)-1)
	for pc := range 2 * len(blocks) {
		body = appendUnsigned(body, pc/2)
	}
	for _, block := range blocks {
		body = append(append(body, opEnd), block...)
	}
	return append(body, opEnd, opUnreachable, opEnd, opI32Const, 1, opEnd)
}

func jump(pc, depth int) []byte {
	return appendUnsigned(append(appendConst(nil, pc), opLocalSet, pcLocal, opBr), depth)
}

// randomFunction has any flow of control at all. Each basic block tells the imported function its number, and
// asks it whether to branch. It returns the pcs at which Go could enter it.
func randomFunction(r *rand.Rand) (body []byte, entries []int) {
	blocks := make([][]byte, 2+r.IntN(1+r.IntN(70)))
	entries = []int{0, 1}
	for i := range blocks {
		toLoop := len(blocks) - 1 - i
		ask := append(appendConst(nil, i), opCall, 0)
		anywhere := func() int { return 2 * max(0, min(len(blocks)-1, i+r.IntN(9)-3+r.IntN(8)/7*(r.IntN(80)-40))) }
		branch := func(before ...byte) []byte {
			return slices.Concat(ask, []byte{opIf, void}, before, jump(anywhere(), toLoop+1), []byte{opEnd})
		}
		switch kind := r.IntN(9); {
		case toLoop == 0 || kind == 0:
			blocks[i] = append(ask, opReturn)
		case kind == 1:
			blocks[i] = append(branch(), jump(anywhere(), toLoop)...)
		case kind == 2:
			blocks[i] = branch(opNop)
		case kind == 3: // a call
			blocks[i] = appendUnsigned(append(ask, opBrIf), toLoop+1)
			entries = append(entries, 2*i+2)
		case kind == 4: // a call without arguments, as of deferreturn
			blocks[i] = appendUnsigned(slices.Concat(startOfCall, []byte{opLocalSet, spLocal}, ask, []byte{opBrIf}), toLoop+1)
			entries = append(entries, 2*i+1, 2*i+2)
		default:
			blocks[i] = branch()
		}
	}
	return goShaped(blocks...), entries
}

// module exports one function as f, and imports one as m.ask. Both take and return an i32.
func module(body []byte) []byte {
	sections := [][]byte{
		1:  {1, 0x60, 1, 0x7f, 1, 0x7f},
		2:  []byte("\x01\x01m\x03ask\x00\x00"),
		3:  {1, 0},
		6:  {1, 0x7f, 1, opI32Const, 0, opEnd},
		7:  []byte("\x01\x01f\x00\x01"),
		10: appendSized([]byte{1}, body),
	}
	wasm := []byte(header)
	for id, section := range sections {
		if section != nil {
			wasm = appendSized(append(wasm, byte(id)), section)
		}
	}
	return wasm
}

// compare runs both modules of each case from each entry, with the same answers, and compares the ways they go.
const compare = `
	const assert = require("node:assert");
	for (const [index, { Before, After, Entries }] of JSON.parse(require("node:fs").readFileSync(0)).entries()) {
		const [before, after] = [Before, After].map((text) => {
			let way, state = index + 1;
			const ask = (block) => {
				if (way.push(block) > 200) throw "endless";
				return (state = (state * 48271) % 2147483647) % 3 === 0;
			};
			const { f } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(text, "base64")), { m: { ask } }).exports;
			return [...Entries, ...Entries, ...Entries].map((pc) => {
				way = [];
				try { way.push("returned " + f(pc)); } catch (error) { if (error !== "endless") throw error; }
				return way.join();
			});
		});
		assert.deepStrictEqual(after, before, "case " + index);
	}`

func TestAnyFlowOfControlIsKept(t *testing.T) {
	type testCase struct {
		Before, After []byte
		Entries       []int
	}
	cases := make([]testCase, 1500)
	r := rand.New(rand.NewPCG(1, 2))
	for i := range cases {
		body, entries := randomFunction(r)
		before := module(body)
		after, err := rewrite(before, "")
		if err != nil || bytes.Equal(before, after) {
			t.Fatalf("case %d was not rewritten: %v", i, err)
		}
		cases[i] = testCase{before, after, entries}
	}
	input, err := json.Marshal(cases)
	if err != nil {
		t.Fatal(err)
	}
	node := exec.Command("node", "--eval", compare)
	node.Stdin = bytes.NewReader(input)
	if output, err := node.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
}

func TestALoopWithoutCallsHasNoTable(t *testing.T) {
	repeat := slices.Concat([]byte{opLocalGet, spLocal, opIf, void}, jump(2, 2), []byte{opEnd})
	f, ok := parseFunction(goShaped([]byte{opNop}, repeat, []byte{opI32Const, 0, opReturn}))
	if !ok {
		t.Fatal("it was not recognised")
	}
	want := []byte{opNop, opLoop, void, opLocalGet, spLocal, opBrIf, 0}
	if got := f.emit(); !bytes.Contains(got, want) || bytes.IndexByte(got, opBrTable) >= 0 {
		t.Errorf("got % x, want % x and no table", got, want)
	}
}

func TestOtherShapesAreLeftAlone(t *testing.T) {
	known := goShaped(jump(2, 1), jump(0, 0))
	if _, ok := parseFunction(known); !ok {
		t.Fatal("the shape that the cases vary is not recognised")
	}
	bodies := map[string][]byte{
		"an unknown opcode":             goShaped([]byte{0xfd, 0x0f}, jump(0, 0)),
		"a block with a value":          goShaped([]byte{opBlock, 0x7f, opI32Const, 0, opEnd, opReturn}, jump(0, 0)),
		"a table of its own":            goShaped([]byte{opI32Const, 0, opBrTable, 0, 0}, jump(0, 0)),
		"a branch to a basic block":     goShaped([]byte{opBr, 0}, jump(0, 0)),
		"a branch that does not set pc": goShaped([]byte{opBr, 1}, jump(0, 0)),
		"a jump past the table":         goShaped(jump(4, 1), jump(0, 0)),
		"a read of pc":                  goShaped([]byte{opLocalGet, pcLocal, opReturn}, jump(0, 0)),
		"code after the loop":           append(slices.Clone(known[:len(known)-1]), opNop, opEnd),
	}
	for name, body := range bodies {
		if after, err := rewrite(module(body), ""); err != nil || !bytes.Equal(after, module(body)) {
			t.Errorf("%s: it was changed, or gave the error %v", name, err)
		}
	}
	for length := range known {
		if _, ok := parseFunction(known[:length]); ok {
			t.Errorf("the first %d bytes were taken for a function", length)
		}
	}
}

func TestUnknownRuntimeTablesAreLeftAlone(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for size := range 2000 {
		image := []byte(tablesMagic)
		for range size / 4 {
			image = append(image, byte(1+r.IntN(100)), 0, 0, 0)
		}
		if !bytes.Equal(dropLineNumbers(bytes.Clone(image)), image) {
			t.Fatalf("it changed % x", image)
		}
	}
}

func TestDataSegmentsMerge(t *testing.T) {
	segments := []byte{2, 0, opI32Const, 1, opEnd, 2, 'a', 'b', 0, opI32Const, 5, opEnd, 1, 'c'}
	got, err := rewrite(appendSized([]byte(header+"\x0c\x01\x02\x0b"), segments), "1.2")
	want := header + "\x0b\x0c\x01\x00\x41\x00\x0b\x06\x00ab\x00\x00c" + "\x00\x08\x04kecs1.2"
	if err != nil || string(got) != want {
		t.Errorf("got %q and %v, want %q", got, err, want)
	}
	segments[1] = 1 // passive
	if _, err := rewrite(appendSized([]byte(header+"\x0b"), segments), ""); err == nil {
		t.Error("a segment of another kind was merged")
	}
}
