// Command postlink improves a wasm file that Go has linked, in place. It gives the functions real loops,
// merges the data segments, and drops the line numbers.
//
//	postlink [-stamp version] file.wasm
//	postlink -run go_js_wasm_exec file.wasm [arguments]
//
// The second form is for go test -exec. It then hands the file to the program that runs it.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
)

func main() {
	stamp := flag.String("stamp", "", "the version to put in a custom section named kecs")
	runner := flag.String("run", "", "the program to run afterwards, with the file and the remaining arguments")
	flag.Parse()
	log.SetFlags(0)
	if err := rewriteFile(flag.Arg(0), *stamp); err != nil {
		log.Fatal("postlink: ", err)
	}
	if *runner == "" {
		return
	}
	run := exec.Command(*runner, flag.Args()...)
	run.Stdin, run.Stdout, run.Stderr = os.Stdin, os.Stdout, os.Stderr
	if err := run.Run(); err != nil {
		log.Fatal("postlink: ", err)
	}
}

func rewriteFile(path, stamp string) error {
	wasm, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	if wasm, err = rewrite(wasm, stamp); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return os.WriteFile(path, wasm, 0o666)
}

// A wasm file is this header and then sections, each an id, a size and a body.
const header = "\x00asm\x01\x00\x00\x00"

const (
	customSection    = 0
	codeSection      = 10
	dataSection      = 11
	dataCountSection = 12
)

func rewrite(wasm []byte, stamp string) ([]byte, error) {
	in := reader{rest: wasm}
	if !in.skip([]byte(header)...) {
		return nil, errors.New("it is not a wasm file")
	}
	out := []byte(header)
	for len(in.rest) > 0 {
		id, body := in.byte(), reader{rest: in.sized()}
		switch id {
		case codeSection:
			out = appendSized(append(out, id), rewriteCode(&body))
		case dataSection:
			out = appendSized(append(out, id), mergeSegments(&body))
		case dataCountSection: // it would be out of date, and no instruction of Go's needs it
		default:
			out = appendSized(append(out, id), body.rest)
		}
		if in.failed || body.failed {
			return nil, fmt.Errorf("section %d is not as Go's linker writes it", id)
		}
	}
	if stamp != "" {
		out = appendSized(append(out, customSection), append(appendSized(nil, []byte("kecs")), stamp...))
	}
	return out, nil
}

func rewriteCode(in *reader) []byte {
	count := in.unsigned()
	out := appendUnsigned(nil, count)
	for ; count > 0 && !in.failed; count-- {
		body := in.sized()
		if f, ok := parseFunction(body); ok {
			body = f.emit()
		}
		out = appendSized(out, body)
	}
	return out
}

// mergeSegments makes one data segment of all. Go's linker leaves out each run of zeros by starting a new
// segment, some 40,000 times. The segments' offsets do not compress and the zeros do, so this saves 7% gzipped.
func mergeSegments(in *reader) []byte {
	const active = 0
	var image []byte
	for count := in.unsigned(); count > 0 && !in.failed; count-- {
		in.expect(active, opI32Const)
		offset := in.unsigned()
		in.expect(opEnd)
		bytes := in.sized()
		image = append(image, make([]byte, max(0, offset+len(bytes)-len(image)))...)
		copy(image[offset:], bytes)
	}
	return appendSized([]byte{1, active, opI32Const, 0, opEnd}, dropLineNumbers(image))
}
