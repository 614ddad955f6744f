package shrink

import (
	"bytes"
	"encoding/binary"
)

// minGap is the shortest run of zeros that is worth a new segment. Go's linker
// takes 8, and so writes 100,000 segments whose addresses do not compress.
const minGap = 4096

func rewriteData(section []byte) []byte {
	var memory []byte
	r := reader{section}
	for range r.unsigned() {
		if r.byte() != 0 || r.byte() != opI32Const { // not placed at a constant address
			return section
		}
		address := int(r.signed())
		r.byte() // the end of the address
		content := r.vector()
		memory = append(memory, make([]byte, max(0, address+len(content)-len(memory)))...)
		copy(memory[address:], content)
	}
	dropCrashTables(memory)

	var segments []byte
	count, gap := 0, make([]byte, minGap)
	for rest := bytes.TrimLeft(memory, "\x00"); len(rest) > 0; count++ {
		content, after, _ := bytes.Cut(rest, gap)
		segments = append(appendSigned(append(segments, 0, opI32Const), int64(len(memory)-len(rest))), opEnd)
		segments = appendVector(segments, content)
		rest = bytes.TrimLeft(after, "\x00")
	}
	return append(appendUnsigned(nil, count), segments...)
}

// The layout of the runtime's function table since Go 1.20: see pcHeader and
// _func in the runtime's source. Its magic number changes when the layout does.
const (
	tableMagic = "\xf1\xff\xff\xff\x00\x00\x01\x08"

	// Positions in the header, each of a 64-bit number.
	headerFuncs, headerNames, headerUnits, headerValues, headerFuncTable = 8, 32, 40, 56, 64
	// Positions in a function's record: of 32-bit numbers, but for the byte funcNumData.
	// Its tables follow one another from funcTables, and its data follow those.
	funcName, funcStack, funcFile, funcLine, funcNumTables, funcUnit, funcStartLine, funcNumData, funcTables = 4, 16, 20, 24, 28, 32, 36, 43, 44

	unsafePointTable = 0 // for preemption by signals, which wasm has not
	// These three print a frame's arguments in a crash report.
	argumentTable, argumentData, argumentLivenessData = 3, 5, 6
	noData                                            = 1<<32 - 1
)

// dropCrashTables zeroes the names, line numbers and argument layouts, which
// only a crash report reads. The tables that the collector and the stack need stay in place.
func dropCrashTables(memory []byte) {
	start := bytes.Index(memory, []byte(tableMagic))
	if start < 0 || start != bytes.LastIndex(memory, []byte(tableMagic)) {
		return
	}
	table := memory[start:]
	field := func(at int) int { return int(binary.LittleEndian.Uint64(table[at:])) }
	word := func(record []byte, at int) int { return int(binary.LittleEndian.Uint32(record[at:])) }

	funcs, values := table[field(headerFuncTable):], table[field(headerValues):field(headerFuncTable)]
	// The runtime knows its own functions by name.
	names := table[field(headerNames):field(headerUnits)]
	for name := range bytes.SplitSeq(names, []byte{0}) {
		if !bytes.HasPrefix(name, []byte("runtime.")) {
			clear(name)
		}
	}
	kept := make([]byte, len(values))
	keep := func(at int) {
		if at != 0 {
			copy(kept[at:], values[at:at+valueTableSize(values[at:])])
		}
	}
	for i := range field(headerFuncs) {
		record := funcs[word(funcs, 8*i+4):]
		if names[word(record, funcName)] == 0 {
			clear(record[funcName : funcName+4])
		}
		keep(word(record, funcStack))
		tables := word(record, funcNumTables)
		for j := range tables {
			if at := funcTables + 4*j; j == unsafePointTable || j == argumentTable {
				clear(record[at : at+4])
			} else {
				keep(word(record, at))
			}
		}
		for j := argumentData; j <= argumentLivenessData && j < int(record[funcNumData]); j++ {
			binary.LittleEndian.PutUint32(record[funcTables+4*(tables+j):], noData)
		}
		for _, at := range []int{funcFile, funcLine, funcUnit, funcStartLine} {
			clear(record[at : at+4])
		}
	}
	copy(values, kept)
	clear(table[field(headerUnits):field(headerValues)])
}

// valueTableSize measures a list of (value, distance) changes, which a value change of 0 ends.
func valueTableSize(table []byte) int {
	r := reader{table}
	for first := true; r.unsigned() != 0 || first; first = false {
		r.unsigned()
	}
	return len(table) - len(r.rest)
}
