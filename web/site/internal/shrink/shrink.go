// Package shrink makes the wasm that Go's linker writes smaller to download,
// and somewhat faster, without changing what it computes.
//
// The usual tool for this is Binaryen's wasm-opt, but building the site must
// need Go alone. Each step here undoes one habit of the Go toolchain, and
// leaves alone whatever it does not recognise, so a newer Go costs at worst
// some size. The one loss is that a crash report gives its cause but not its place.
package shrink

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
)

const (
	header      = "\x00asm\x01\x00\x00\x00"
	codeSection = 10
	dataSection = 11
)

// Wasm rewrites a module that was built with GOOS=js GOARCH=wasm.
func Wasm(module []byte) (shrunk []byte, err error) {
	if !bytes.HasPrefix(module, []byte(header)) {
		return nil, errors.New("not a wasm module")
	}
	defer func() {
		if cause := recover(); cause != nil { // every read is bounds-checked by its slice
			shrunk, err = nil, fmt.Errorf("the wasm module is malformed: %v", cause)
		}
	}()
	shrunk = []byte(header)
	for r := (reader{module[len(header):]}); len(r.rest) > 0; {
		id, content := r.byte(), r.vector()
		switch id {
		case codeSection:
			content = rewriteCode(content)
		case dataSection:
			content = rewriteData(content)
		}
		shrunk = appendVector(append(shrunk, id), content)
	}
	return shrunk, nil
}

// A reader takes wasm's basic encodings off the front of a slice.
type reader struct{ rest []byte }

func (r *reader) bytes(n int) []byte {
	whole := r.rest
	r.rest = whole[n:]
	return whole[:n:n]
}

func (r *reader) byte() byte { return r.bytes(1)[0] }

// number reads a LEB128 number, and returns its bits and how many there were.
func (r *reader) number() (value int64, bits int) {
	for more := true; more; bits += 7 {
		b := r.byte()
		value, more = value|int64(b&0x7f)<<bits, b >= 0x80
	}
	return value, bits
}

func (r *reader) unsigned() int {
	value, _ := r.number()
	return int(value)
}

func (r *reader) signed() int64 {
	value, bits := r.number()
	unused := max(0, 64-bits)
	return value << unused >> unused
}

// vector reads bytes that are preceded by their count.
func (r *reader) vector() []byte { return r.bytes(r.unsigned()) }

func appendUnsigned(out []byte, n int) []byte { return binary.AppendUvarint(out, uint64(n)) }

func appendSigned(out []byte, n int64) []byte {
	for ; n < -0x40 || n >= 0x40; n >>= 7 {
		out = append(out, byte(n)|0x80)
	}
	return append(out, byte(n)&0x7f)
}

func appendVector(out, content []byte) []byte {
	return append(appendUnsigned(out, len(content)), content...)
}
