package site

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
)

// The parts of WebAssembly's binary format that mergeSegments meets.
const (
	wasmHeader  = "\x00asm\x01\x00\x00\x00"
	dataSection = 11
	atAddress   = "\x00\x41" // a segment for memory 0, whose address is a constant
	endAddress  = 0x0b
)

// minGap is the shortest run of zeros that is worth a new segment.
const minGap = 4096

// maxAddress is several times the size of the whole module.
const maxAddress = 64 << 20

// mergeSegments makes a module smaller to download, leaving its code and its
// initial memory as they are. Go's linker starts a data segment after every
// 8 zeros, and the addresses of those 100,000 segments do not compress.
func mergeSegments(module []byte) (merged []byte, err error) {
	sections, ok := bytes.CutPrefix(module, []byte(wasmHeader))
	if !ok {
		return nil, errors.New("not a wasm module")
	}
	defer func() {
		if cause := recover(); cause != nil { // every read is bounds-checked by its slice
			merged, err = nil, fmt.Errorf("the wasm module is not as Go writes it: %v", cause)
		}
	}()
	merged = []byte(wasmHeader)
	for r := (reader{sections}); len(r.rest) > 0; {
		id, content := r.bytes(1)[0], r.vector()
		if id == dataSection {
			content = segmentsOf(memoryOf(content))
		}
		merged = appendVector(append(merged, id), content)
	}
	return merged, nil
}

// memoryOf returns the memory that a data section fills.
func memoryOf(section []byte) (memory []byte) {
	r := reader{section}
	for range r.number() {
		kind, address, end := r.bytes(len(atAddress)), r.number(), r.bytes(1)[0]
		if string(kind) != atAddress || end != endAddress {
			panic("a data segment has no constant address")
		}
		if address < 0 || address > maxAddress {
			panic("a data segment lies far past the program's data")
		}
		content := r.vector()
		memory = append(memory, make([]byte, max(0, address+len(content)-len(memory)))...)
		copy(memory[address:], content)
	}
	return memory
}

// segmentsOf is the inverse of memoryOf.
func segmentsOf(memory []byte) []byte {
	var segments []byte
	var count uint64
	for rest := bytes.TrimLeft(memory, "\x00"); len(rest) > 0; count++ {
		content, after, _ := bytes.Cut(rest, make([]byte, minGap))
		segments = append(segments, atAddress...)
		address := len(memory) - len(rest)
		for ; address >= 0x40; address >>= 7 { // signed LEB128, whose last byte has the sign at 0x40
			segments = append(segments, byte(address)|0x80)
		}
		segments = appendVector(append(segments, byte(address), endAddress), content)
		rest = bytes.TrimLeft(after, "\x00")
	}
	return append(binary.AppendUvarint(nil, count), segments...)
}

// A reader takes wasm's basic encodings off the front of a slice.
type reader struct{ rest []byte }

func (r *reader) bytes(n int) []byte {
	whole := r.rest
	r.rest = whole[n:]
	return whole[:n]
}

// number reads a LEB128 number that is not negative.
func (r *reader) number() int {
	value, size := binary.Uvarint(r.rest)
	r.bytes(max(size, 1))
	return int(value)
}

// vector reads bytes that are preceded by their count.
func (r *reader) vector() []byte { return r.bytes(r.number()) }

func appendVector(out, content []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(content))), content...)
}
