package main

import (
	"fmt"
	"slices"
	"strings"
)

const typeScriptTemplate = `%s// biome-ignore-all format: generated
import type { Caller, Reply } from "./reply.js";
import type { Request } from "./request.js";
%s
/** The wasm's own functions. Each returns the position of its reply, or −1 if it failed. */
export interface Exports {
%s}

/** The operations that take only integers. */
export class Calls {
  constructor(private readonly engine: Caller, private readonly exports: Exports) {}
%s}

/** What each of the other operations takes. */
export interface Requests {
%s}

/** What they return. */
export interface Replies {
%s}

export const codecs: {
  [Name in keyof Requests]: { write(out: Request, request: Requests[Name]): void; read(reply: Reply): Replies[Name] };
} = {
%s};
`

// generateTypeScript returns the code that writes requests, calls the operations and reads their replies.
func generateTypeScript(operations []operation) []byte {
	var records, exports, calls, requests, replies, codecs strings.Builder
	for _, r := range namedRecords(operations) {
		fmt.Fprintf(&records, "\nexport interface %s %s\n", r.name, objectType(r, false))
		fmt.Fprintf(&records, "const read%s = (reply: Reply): %[1]s => (%s);\n", r.name, readFields(r))
	}
	for _, o := range operations {
		replyType := "void"
		if o.reply != nil {
			replyType = typeOf(o.reply, false)
		}
		if o.request != nil {
			fmt.Fprintf(&requests, "  %s: %s;\n", o.name, typeOf(o.request, true))
			fmt.Fprintf(&replies, "  %s: %s;\n", o.name, replyType)
			fmt.Fprintf(&codecs, "  %s: {\n    write(out, request) {\n%s    },\n    read: %s,\n  },\n",
				o.name, writeValue(o.request, "request", 3), reader(o.reply))
			continue
		}
		parameters := joined(o.integers, ", ", func(name string) string { return name + ": number" })
		padded := slices.Concat(o.integers, slices.Repeat([]string{"0"}, maxIntegers-len(o.integers)))
		body := fmt.Sprintf("this.engine.call(this.exports.%s, %s);", o.name, strings.Join(padded, ", "))
		if o.reply != nil {
			body = fmt.Sprintf("const reply = %s\n    return %s;", body, readValue(o.reply))
		}
		fmt.Fprintf(&exports, "  %s(%s): number;\n", o.name, parameters)
		fmt.Fprintf(&calls, "\n  %s(%s): %s {\n    %s\n  }\n", o.name, parameters, replyType, body)
	}
	return fmt.Appendf(nil, typeScriptTemplate, banner, &records, &exports, &calls, &requests, &replies, &codecs)
}

func typeOf(s *shape, inRequest bool) string {
	switch {
	case s.kind == leaf:
		return s.codec.tsType
	case s.kind == list && inRequest:
		return "ArrayLike<" + typeOf(s.item, inRequest) + ">"
	case s.kind == list:
		return "Array<" + typeOf(s.item, inRequest) + ">"
	case s.kind == tuple:
		return "[" + repeated(typeOf(s.item, inRequest), s.length) + "]"
	case s.kind == optional:
		return typeOf(s.item, inRequest) + " | undefined"
	case s.name != "":
		return s.name
	}
	return objectType(s, inRequest)
}

func objectType(s *shape, inRequest bool) string {
	return "{ " + joined(s.fields, "; ", func(f field) string {
		if f.kind == optional {
			return f.property + "?: " + typeOf(f.item, inRequest)
		}
		return f.property + ": " + typeOf(f.shape, inRequest)
	}) + " }"
}

// readValue returns an expression that reads a value from `reply`. JavaScript evaluates it from left to right.
func readValue(s *shape) string {
	switch {
	case s.kind == leaf:
		return "reply." + s.codec.method + "()"
	case s.kind == list:
		return "reply.list(" + reader(s.item) + ")"
	case s.kind == tuple:
		return "[" + repeated(readValue(s.item), s.length) + "]"
	case s.kind == optional:
		return "reply.bool() ? " + readValue(s.item) + " : undefined"
	case s.name != "":
		return "read" + s.name + "(reply)"
	}
	return readFields(s)
}

func readFields(s *shape) string {
	return "{ " + joined(s.fields, ", ", func(f field) string { return f.property + ": " + readValue(f.shape) }) + " }"
}

// reader returns a function that reads a value from a reply.
func reader(s *shape) string {
	switch {
	case s == nil:
		return "() => {}"
	case s.name != "":
		return "read" + s.name
	}
	return "(reply) => (" + readValue(s) + ")"
}

// writeValue returns the statements, indented to a depth, that add `from` to the request `out`.
func writeValue(s *shape, from string, depth int) string {
	indent := strings.Repeat("  ", depth)
	switch s.kind {
	case leaf:
		return fmt.Sprintf("%sout.%s(%s);\n", indent, s.codec.method, from)
	case list, tuple:
		item := fmt.Sprint("item", depth)
		loop := fmt.Sprintf("for (const %s of %s) {", item, from)
		end := "}"
		if s.kind == list {
			loop, end = fmt.Sprintf("out.list(%s, (%s) => {", from, item), "});"
		}
		return indent + loop + "\n" + writeValue(s.item, item, depth+1) + indent + end + "\n"
	case optional:
		return fmt.Sprintf("%sif (out.present(%s)) {\n%s%[1]s}\n", indent, from, writeValue(s.item, from, depth+1))
	}
	return joined(s.fields, "", func(f field) string { return writeValue(f.shape, from+"."+f.property, depth) })
}

func joined[T any](items []T, separator string, text func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return strings.Join(texts, separator)
}

func repeated(text string, times int) string {
	return strings.Join(slices.Repeat([]string{text}, times), ", ")
}
