package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"strings"
	"testing"
)

func operationsOf(t *testing.T, source string) ([]operation, error) {
	t.Helper()
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, "sample.go", "package main\n"+source, parser.ParseComments)
	if err != nil {
		t.Fatal(err)
	}
	return operationsIn(positions, []*ast.File{file})
}

func TestBothSidesKeepTheOrderOfTheFields(t *testing.T) {
	operations, err := operationsOf(t, `
		type base struct{ ID int }
		type row struct { Lost float64; base; hidden chan int; Ends [2]int32; Scenario *int }
		//kecs:operation
		func rank(r struct{ Groups []struct{ Edges []int `+"`js:\"optional\"`"+` }; Costs []float64 }) ([]row, error)
		func helper(chan int)`)
	if err != nil {
		t.Fatal(err)
	}
	goSide, err := generateGo(operations)
	if err != nil {
		t.Fatal(err)
	}
	generated := strings.Join(strings.Fields(string(goSide)+string(generateTypeScript(operations))), " ")
	for _, want := range []string{
		"rank: { groups: ArrayLike<{ edges?: ArrayLike<number> }>; costs: Float64Array };",
		"out.list(request.groups, (item3) => { if (out.present(item3.edges)) { out.list(item3.edges,",
		"for i0 := range r.Groups { if in.bool() { r.Groups[i0].Edges = make([]int, in.int())",
		"r.Costs = in.floatArray() value, err := rank(r)",
		"out.float(value.Lost) out.int(value.base.ID) for i0 := range value.Ends { out.int(int(value.Ends[i0])) } " +
			"out.bool(value.Scenario != nil)",
		"{ lost: reply.float(), id: reply.int(), ends: [reply.int(), reply.int()], " +
			"scenario: reply.bool() ? reply.int() : undefined }",
	} {
		if !strings.Contains(generated, want) {
			t.Errorf("missing: %s\nin: %s", want, generated)
		}
	}
}

func TestWhatCannotCrossIsRefusedByName(t *testing.T) {
	for source, want := range map[string]string{
		"func f(k int)":                                           "sample.go:3:1: f: it must take one struct",
		"func f(a, b, c, d, e int32)":                             "at most 4",
		"func f() (int, int)":                                     "at most one value",
		"func f() struct{ Sizes map[int]int }":                    "field Sizes: a map[int]int cannot cross",
		"func f() struct{ Next func(float64) }":                   "field Next: a func(float64) cannot cross",
		"func f(struct{ All []func(float64) })":                   "field All: a func(float64) cannot cross",
		"func f() node\ntype node struct{ Below []node }":         "node holds itself",
		"func f() struct{ A int `js:\"optional\"` }":              "A reply uses a pointer",
		"func f() struct{ A a; B A }\ntype a struct{}\ntype A a ": "would have one name",
	} {
		if _, err := operationsOf(t, directive+"\n"+source); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", source, err, want)
		}
	}
}
