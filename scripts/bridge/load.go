package main

import (
	"errors"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// directive marks a function as an operation.
const directive = "//kecs:operation"

// maxIntegers is the most integers that Engine.call in js/engine/engine.ts passes on.
const maxIntegers = 4

// An operation is a Go function that JavaScript can call. It takes either integers or a request.
type operation struct {
	name     string
	integers []string // the names of its parameters
	request  *shape
	reply    *shape // nil if it returns no value
	fails    bool   // whether it returns an error
}

// load reads the operations of the package in a folder. It skips the generated file, which may be stale.
func load(folder string) ([]operation, error) {
	paths, err := filepath.Glob(filepath.Join(folder, "*.go"))
	if err != nil {
		return nil, err
	}
	positions := token.NewFileSet()
	var files []*ast.File
	for _, path := range paths {
		if path == filepath.FromSlash(goFile) || strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(positions, path, nil, parser.ParseComments)
		if err != nil {
			return nil, err
		}
		files = append(files, file)
	}
	return operationsIn(positions, files)
}

func operationsIn(positions *token.FileSet, files []*ast.File) ([]operation, error) {
	config := types.Config{IgnoreFuncBodies: true, Importer: importer.ForCompiler(positions, "gc", exportData)}
	pkg, err := config.Check("main", positions, files, nil)
	if err != nil {
		return nil, err
	}
	var operations []operation
	named := map[string]types.Type{}
	for _, file := range files {
		for _, declaration := range file.Decls {
			f, ok := declaration.(*ast.FuncDecl)
			if !ok || f.Doc == nil || !slices.ContainsFunc(f.Doc.List, isDirective) {
				continue
			}
			if f.Recv != nil {
				return nil, fmt.Errorf("%s: a method cannot be an operation", positions.Position(f.Pos()))
			}
			o, err := describe(pkg.Scope().Lookup(f.Name.Name).(*types.Func), named)
			if err != nil {
				return nil, fmt.Errorf("%s: %s: %w", positions.Position(f.Pos()), f.Name.Name, err)
			}
			operations = append(operations, o)
		}
	}
	return operations, nil
}

func isDirective(comment *ast.Comment) bool { return comment.Text == directive }

// exportData opens the compiler's description of a package, as it is built for wasm.
func exportData(path string) (io.ReadCloser, error) {
	list := exec.Command("go", "list", "-trimpath", "-export", "-f", "{{.Export}}", path)
	list.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	list.Stderr = os.Stderr
	file, err := list.Output()
	if err != nil {
		return nil, err
	}
	return os.Open(strings.TrimSpace(string(file)))
}

func describe(f *types.Func, named map[string]types.Type) (o operation, err error) {
	o.name = f.Name()
	parameters := slices.Collect(f.Signature().Params().Variables())
	for _, p := range parameters {
		_, isStruct := p.Type().Underlying().(*types.Struct)
		switch {
		case isStruct && len(parameters) == 1:
			if o.request, err = (shaper{inRequest: true}).shapeOf(p.Type()); err != nil {
				return o, err
			}
		case p.Type() == types.Typ[types.Int32] && len(parameters) <= maxIntegers:
			o.integers = append(o.integers, p.Name())
		default:
			return o, fmt.Errorf("it must take one struct, or at most %d of int32", maxIntegers)
		}
	}
	results := slices.Collect(f.Signature().Results().Variables())
	if last := len(results) - 1; last >= 0 && results[last].Type() == types.Universe.Lookup("error").Type() {
		o.fails, results = true, results[:last]
	}
	if len(results) > 1 {
		return o, errors.New("it must return at most one value beside an error: put them in a struct")
	}
	if len(results) == 1 {
		o.reply, err = shaper{named: named}.shapeOf(results[0].Type())
	}
	return o, err
}
