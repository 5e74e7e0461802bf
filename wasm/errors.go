//go:build js && wasm

package main

import (
	"errors"
	"strings"

	"kecs/kecs"
)

var (
	latestError error
	errStopped  = errors.New("stopped by the progress callback")
)

// fail is what goes back in place of a reply. JavaScript then asks lastError why.
func fail(err error) position {
	latestError = err
	return -1
}

type problem struct{ Code, Message string }

//kecs:operation
func lastError() problem {
	return problem{codeOf(latestError), strings.TrimPrefix(latestError.Error(), "kecs: ")}
}

// stoppable runs f, and turns a panic with errStopped into a failure. That is how a progress callback stops
// the work. No operation that edits a graph reports progress, so stopping halfway harms nothing.
func stoppable(f func() position) (result position) {
	defer func() {
		switch p := recover(); p {
		case nil:
		case errStopped:
			result = fail(errStopped)
		default:
			panic(p)
		}
	}()
	return f()
}

var codes = map[error]string{
	kecs.ErrK:      "INVALID_K",
	kecs.ErrGraph:  "INVALID_GRAPH",
	kecs.ErrOption: "INVALID_OPTION",
	kecs.ErrVertex: "UNKNOWN_VERTEX",
	kecs.ErrEdge:   "UNKNOWN_EDGE",
	kecs.ErrLimit:  "LIMIT_EXCEEDED",
}

// codeOf returns the code of the KecsError for err.
func codeOf(err error) string {
	for kind, code := range codes {
		if errors.Is(err, kind) {
			return code
		}
	}
	return "ENGINE_FAILED"
}
