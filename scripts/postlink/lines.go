package main

import (
	"bytes"
	"encoding/binary"
)

// tablesMagic starts the runtime's pcHeader (runtime/symtab.go), in the form that it has had since Go 1.20.
const tablesMagic = "\xf1\xff\xff\xff\x00\x00\x01\x08"

// Offsets in pcHeader.
const (
	headerFunctionCount = 8
	headerPCTables      = 56
	headerFunctions     = 64
)

// Offsets in the runtime's _func (runtime/runtime2.go). Each table is an offset among the pc tables, or 0 for none.
const (
	funcStackTable  = 16
	funcFileTable   = 20
	funcLineTable   = 24
	funcOtherCount  = 28
	funcStartLine   = 36
	funcOtherTables = 44
)

// dropLineNumbers returns an image of memory without the tables that give each pc its file and line. Only tracebacks
// read them, which then show "?:0" beside each function's name. It returns the image as it is unless the functions'
// tables account for every byte among the pc tables, which shows that the layout is the one above.
func dropLineNumbers(image []byte) []byte {
	if bytes.Count(image, []byte(tablesMagic)) != 1 {
		return image
	}
	result := bytes.Clone(image)
	header := result[bytes.Index(result, []byte(tablesMagic)):]
	failed := false
	from := func(data []byte, offset int) []byte {
		if offset+4 > len(data) {
			failed = true
			return make([]byte, 4)
		}
		return data[offset:]
	}
	word := func(data []byte, offset int) int { return int(binary.LittleEndian.Uint32(from(data, offset))) }

	tables, functions := from(header, word(header, headerPCTables)), from(header, word(header, headerFunctions))
	needed := map[int]bool{} // by a table's offset. Equal tables are stored once, whatever their kind
	for i := 0; i < word(header, headerFunctionCount) && !failed; i++ {
		f := from(functions, word(functions, 8*i+4))
		needed[word(f, funcStackTable)] = true
		for j := 0; j < word(f, funcOtherCount) && !failed; j++ {
			needed[word(f, funcOtherTables+4*j)] = true
		}
		for _, field := range []int{funcFileTable, funcLineTable} {
			if table := word(f, field); !needed[table] {
				needed[table] = false // listed, and not needed so far
			}
			clear(from(f, field)[:4])
		}
		clear(from(f, funcStartLine)[:4])
	}
	delete(needed, 0)
	for offset := 1; len(needed) > 0 && !failed; {
		keep, isTable := needed[offset]
		length, ok := tableLength(from(tables, offset))
		if failed = failed || !isTable || !ok; !keep && !failed {
			clear(tables[offset : offset+length])
		}
		delete(needed, offset)
		offset += length
	}
	if failed {
		return image
	}
	return result
}

// tableLength measures a pc table: pairs of varints, until a zero stands in place of any pair but the first.
func tableLength(table []byte) (int, bool) {
	r := reader{rest: table}
	for first := true; !r.failed && (first || !r.skip(0)); first = false {
		r.unsigned()
		r.unsigned()
	}
	return len(table) - len(r.rest), !r.failed
}
