// Command golang prints the public surface of the package kecs in the checkout that it is given, one fact to a line.
package main

import (
	"fmt"
	"go/token"
	"go/types"
	"log"
	"os"
	"strings"

	"golang.org/x/tools/go/packages"
)

func main() {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedTypes, Dir: os.Args[1]}, "./kecs")
	if err != nil || packages.PrintErrors(loaded) > 0 {
		log.Fatal("the package does not load: ", err)
	}
	pkg := loaded[0].Types
	for _, name := range pkg.Scope().Names() {
		if !token.IsExported(name) {
			continue
		}
		switch object := pkg.Scope().Lookup(name).(type) {
		case *types.Const:
			fmt.Println(name, "is the constant", object.Val(), "of", spell(object.Type()))
		case *types.TypeName:
			describeType(name, types.Unalias(object.Type()))
		default:
			fmt.Println(name, "is", spell(object.Type()))
		}
	}
}

func describeType(name string, t types.Type) {
	switch u := t.Underlying().(type) {
	case *types.Struct:
		fmt.Println(name, "is a struct")
		for field := range u.Fields() {
			if field.Exported() {
				fmt.Printf("%s.%s is %s\n", name, field.Name(), spell(field.Type()))
			}
		}
		if types.Comparable(t) {
			fmt.Println(name, "is comparable")
		}
	case *types.Interface: // a new method would break its implementations
		fmt.Println(name, "is an interface of", u.NumMethods(), "methods")
	default:
		fmt.Println(name, "is", spell(u))
	}
	for prefix, receiver := range map[string]types.Type{"": t, "*": types.NewPointer(t)} {
		for method := range types.NewMethodSet(receiver).Methods() {
			if method.Obj().Exported() {
				fmt.Printf("%s%s.%s is %s\n", prefix, name, method.Obj().Name(), spell(method.Type()))
			}
		}
	}
}

// spell writes a type without the names of parameters, which callers do not depend on.
func spell(t types.Type) string {
	f, ok := t.(*types.Signature)
	if !ok {
		return types.TypeString(t, (*types.Package).Name)
	}
	list := func(tuple *types.Tuple) string {
		var names []string
		for v := range tuple.Variables() {
			names = append(names, spell(v.Type()))
		}
		return "(" + strings.Join(names, ", ") + ")"
	}
	if f.Variadic() {
		return "variadic func" + list(f.Params()) + " " + list(f.Results())
	}
	return "func" + list(f.Params()) + " " + list(f.Results())
}
