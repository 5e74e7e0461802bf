package main

import (
	"fmt"
	"go/types"
	"reflect"
	"slices"
	"strings"
	"unicode"
)

type kind int

const (
	leaf     kind = iota // a value that the two sides read and write with one method each
	list                 // a slice: its length, and then its items
	tuple                // a Go array: its items
	optional             // a pointer, or a request's field tagged optional: whether it is there, and then the value
	record               // a struct: its fields
)

// A shape says how the values of a Go type cross the bridge.
type shape struct {
	kind   kind
	goType types.Type
	codec  codec   // of a leaf
	item   *shape  // of a list, a tuple or an optional
	length int     // of a tuple
	fields []field // of a record, with those of an embedded struct in its place
	name   string  // of a record in a reply, if Go names it. It then gets a function of its own on each side
}

type field struct {
	path     string // the selector in Go
	property string // the name in JavaScript
	*shape
}

// A codec is a pair of methods with one name, which write a value on one side and read it on the other.
type codec struct{ method, goType, tsType string }

// scalars are the leaves that may stand anywhere, by underlying type.
var scalars = map[string]codec{
	"bool":    {"bool", "bool", "boolean"},
	"string":  {"string", "string", "string"},
	"int":     {"int", "int", "number"},
	"int32":   {"int", "int", "number"},
	"int64":   {"int", "int", "number"},
	"float64": {"float", "float64", "number"},
}

// attachments are the leaves that go beside a request's words, as JavaScript values. Each costs
// microseconds, so inside a list a slice is a list like any other.
var attachments = map[string]codec{
	"[]int32":       {"int32Array", "[]int32", "Int32Array | Uint32Array"},
	"[]int":         {"intArray", "[]int", "Int32Array"},
	"[]float64":     {"floatArray", "[]float64", "Float64Array"},
	"func(float64)": {"progress", "func(float64)", "(fraction: number) => void"},
}

// replyLeaves are the slices that a reply has a quick way to write.
var replyLeaves = map[string]codec{
	"[]int":        {"ints", "[]int", "number[]"},
	"[]int32":      {"int32s", "[]int32", "number[]"},
	"uint32Array":  {"uint32Array", "uint32Array", "Uint32Array"},
	"float64Array": {"float64Array", "float64Array", "Float64Array"},
}

// A shaper knows where in a request or reply a type stands.
type shaper struct {
	inRequest, inList bool
	inside            []types.Type
	named             map[string]types.Type // the named records of all replies
}

func (s shaper) shapeOf(t types.Type) (*shape, error) {
	t = types.Unalias(t)
	if slices.Contains(s.inside, t) {
		return nil, fmt.Errorf("%s holds itself, so writing it would recurse", goName(t))
	}
	s.inside = append(slices.Clip(s.inside), t)
	if c, ok := s.codecOf(t); ok {
		return &shape{kind: leaf, goType: t, codec: c}, nil
	}
	result := &shape{goType: t}
	var err error
	switch u := t.Underlying().(type) {
	case *types.Slice:
		s.inList, result.kind = true, list
		result.item, err = s.shapeOf(u.Elem())
	case *types.Array:
		result.kind, result.length = tuple, int(u.Len())
		result.item, err = s.shapeOf(u.Elem())
	case *types.Pointer:
		result.kind = optional
		result.item, err = s.shapeOf(u.Elem())
	case *types.Struct:
		result.kind = record
		if result.name, err = s.nameOf(t); err == nil {
			result.fields, err = s.fieldsOf(u, "")
		}
	default:
		err = fmt.Errorf("a %s cannot cross the bridge here", goName(t))
	}
	return result, err
}

func (s shaper) codecOf(t types.Type) (c codec, ok bool) {
	if c, ok = scalars[goName(t.Underlying())]; ok || s.inRequest && s.inList {
		return c, ok
	}
	if f, isFunc := t.Underlying().(*types.Signature); isFunc && f.Params().Len() == 1 && f.Results().Len() == 0 {
		c, ok = attachments["func("+goName(f.Params().At(0).Type())+")"] // whatever the parameter is named
		return c, ok && s.inRequest
	}
	if s.inRequest {
		c, ok = attachments[goName(t)]
	} else {
		c, ok = replyLeaves[goName(t)]
	}
	return c, ok
}

func (s shaper) nameOf(t types.Type) (string, error) {
	named, ok := t.(*types.Named)
	if !ok || s.inRequest {
		return "", nil
	}
	name := upperFirst(named.Obj().Name())
	if other := s.named[name]; other != nil && other != t {
		return "", fmt.Errorf("%s and %s would have one name in TypeScript", goName(other), goName(t))
	}
	s.named[name] = t
	return name, nil
}

func (s shaper) fieldsOf(structure *types.Struct, prefix string) (fields []field, err error) {
	for i := range structure.NumFields() {
		f := structure.Field(i)
		if embedded, ok := f.Type().Underlying().(*types.Struct); ok && f.Embedded() {
			inner, err := s.fieldsOf(embedded, prefix+f.Name()+".")
			if err != nil {
				return nil, err
			}
			fields = append(fields, inner...)
			continue
		}
		if !f.Exported() {
			continue
		}
		form, err := s.shapeOf(f.Type())
		if err != nil {
			return nil, fmt.Errorf("field %s: %w", f.Name(), err)
		}
		switch tag := reflect.StructTag(structure.Tag(i)).Get("js"); {
		case tag == "optional" && s.inRequest:
			if form.kind != optional {
				form = &shape{kind: optional, goType: form.goType, item: form}
			}
		case tag != "":
			return nil, fmt.Errorf(`field %s: the only tag is js:"optional", in a request. A reply uses a pointer`, f.Name())
		}
		fields = append(fields, field{prefix + f.Name(), camelCase(f.Name()), form})
	}
	return fields, nil
}

// goName spells a type as package main would.
func goName(t types.Type) string {
	return types.TypeString(t, func(p *types.Package) string {
		if p.Name() == "main" {
			return ""
		}
		return p.Name()
	})
}

func upperFirst(name string) string { return strings.ToUpper(name[:1]) + name[1:] }

// camelCase turns CutOff into cutOff, and ID into id.
func camelCase(name string) string {
	if !strings.ContainsFunc(name, unicode.IsLower) {
		return strings.ToLower(name)
	}
	return strings.ToLower(name[:1]) + name[1:]
}

// namedRecords lists the named records of the replies, each once.
func namedRecords(operations []operation) (records []*shape) {
	var visit func(s *shape)
	visit = func(s *shape) {
		if s == nil {
			return
		}
		visit(s.item)
		for _, f := range s.fields {
			visit(f.shape)
		}
		if s.name != "" && !slices.ContainsFunc(records, func(r *shape) bool { return r.name == s.name }) {
			records = append(records, s)
		}
	}
	for _, o := range operations {
		visit(o.reply)
	}
	return records
}
