package main

import (
	"bytes"
	"fmt"
	"go/format"
	"go/types"
	"strings"
)

// A goSide collects the Go code that reads requests, calls the operations and writes their replies.
type goSide struct{ bytes.Buffer }

func (g *goSide) line(format string, args ...any) { fmt.Fprintf(g, format+"\n", args...) }

func generateGo(operations []operation) ([]byte, error) {
	var g goSide
	g.line("func init() {")
	for _, o := range operations {
		if o.request != nil {
			g.line("offer(%q, serve%s)", o.name, upperFirst(o.name))
		}
	}
	g.line("}")
	for _, o := range operations {
		g.serve(o)
	}
	for _, r := range namedRecords(operations) {
		g.line("\nfunc write%s(value *%s) {", r.name, goName(r.goType))
		g.writeFields(r, "value", 0)
		g.line("}")
	}
	head := banner + "\n//go:build js && wasm\n\npackage main\n\n"
	if strings.Contains(g.String(), "kecs.") {
		head += "import \"kecs/kecs\"\n\n"
	}
	return format.Source([]byte(head + g.String()))
}

// serve emits the function that JavaScript enters to run an operation.
func (g *goSide) serve(o operation) {
	arguments := strings.Join(o.integers, ", ")
	if o.request != nil {
		arguments = "r"
		g.line("\nfunc serve%s(in *request) position {", upperFirst(o.name))
		g.line("var r %s", goName(o.request.goType))
		g.read(o.request, "r", 0)
	} else {
		parameters := arguments
		if parameters != "" {
			parameters += " int32"
		}
		g.line("\n//go:wasmexport %s\nfunc serve%s(%s) position {", o.name, upperFirst(o.name), parameters)
	}
	call := fmt.Sprintf("%s(%s)", o.name, arguments)
	switch {
	case o.reply != nil && o.fails:
		g.line("value, err := %s\nif err != nil {\nreturn fail(err)\n}", call)
	case o.reply != nil:
		g.line("value := %s", call)
	case o.fails:
		g.line("if err := %s; err != nil {\nreturn fail(err)\n}", call)
	default:
		g.line("%s", call)
	}
	if o.reply == nil {
		g.line("return 0\n}")
		return
	}
	g.line("for out.start(); ; out.enlarge() {")
	g.write(o.reply, "value", 0)
	g.line("if out.fits() {\nreturn out.position()\n}\n}\n}")
}

// read emits statements that fill the variable `to` from a request. depth counts the loops around them.
func (g *goSide) read(s *shape, to string, depth int) {
	switch s.kind {
	case leaf:
		g.line("%s = %s", to, convert("in."+s.codec.method+"()", s.codec.goType, goName(s.goType)))
	case list, tuple:
		if s.kind == list {
			g.line("%s = make(%s, in.int())", to, goName(s.goType))
		}
		g.line("for i%d := range %s {", depth, to)
		g.read(s.item, fmt.Sprintf("%s[i%d]", to, depth), depth+1)
		g.line("}")
	case optional:
		g.line("if in.bool() {")
		if _, isPointer := s.goType.Underlying().(*types.Pointer); isPointer {
			g.line("%s = new(%s)", to, goName(s.item.goType))
			to = "(*" + to + ")"
		}
		g.read(s.item, to, depth)
		g.line("}")
	case record:
		for _, f := range s.fields {
			g.read(f.shape, to+"."+f.path, depth)
		}
	}
}

// write emits statements that add the variable `from` to the reply.
func (g *goSide) write(s *shape, from string, depth int) {
	switch {
	case s.kind == leaf:
		g.line("out.%s(%s)", s.codec.method, convert(from, goName(s.goType), s.codec.goType))
	case s.kind == list || s.kind == tuple:
		if s.kind == list {
			g.line("out.int(len(%s))", from)
		}
		g.line("for i%d := range %s {", depth, from)
		g.write(s.item, fmt.Sprintf("%s[i%d]", from, depth), depth+1)
		g.line("}")
	case s.kind == optional:
		g.line("out.bool(%s != nil)\nif %[1]s != nil {", from)
		g.write(s.item, "(*"+from+")", depth)
		g.line("}")
	case s.name != "":
		address := "&" + from
		if strings.HasPrefix(from, "(*") && strings.HasSuffix(from, ")") {
			address = from[2 : len(from)-1]
		}
		g.line("write%s(%s)", s.name, address)
	default:
		g.writeFields(s, from, depth)
	}
}

func (g *goSide) writeFields(s *shape, from string, depth int) {
	for _, f := range s.fields {
		g.write(f.shape, from+"."+f.path, depth)
	}
}

func convert(value, from, to string) string {
	if from == to || strings.HasPrefix(to, "func(") { // functions differ only in the names of parameters
		return value
	}
	return to + "(" + value + ")"
}
