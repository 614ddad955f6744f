// Package textin turns a text file, however it was saved, into clean UTF-8.
package textin

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"
)

// ErrBinary is wrapped by the error that ends an input which is not text.
var ErrBinary = errors.New("the input is not text")

const (
	firstChunk = 4 << 10
	fullChunk  = 64 << 10
	endOfFile  = 0x1a // Ctrl-Z, with which DOS editors end a file
)

// NewReader returns r as UTF-8 with "\n" line ends and no byte-order marks.
//
// It recognises UTF-16 and UTF-32 with or without a mark. Bytes that are not
// UTF-8 are read as Windows-1252, or as DOS line drawing where they draw
// lines. A NUL character, or the signature of an archive, picture or PDF, ends
// the input with ErrBinary. Text is passed on as soon as it arrives.
func NewReader(r io.Reader) io.Reader {
	return &reader{source: r, raw: make([]byte, 0, firstChunk)}
}

type reader struct {
	source  io.Reader
	raw     []byte // read, but not yet decoded
	decoded []byte // the buffer behind ready
	ready   []byte // decoded, but not yet handed on
	err     error  // what follows ready
	charset charset
	afterCR bool // a "\n" now would be the second half of a line end
}

func (r *reader) Read(p []byte) (int, error) {
	for len(r.ready) == 0 {
		if r.err != nil {
			return 0, r.err
		}
		r.fill()
	}
	n := copy(p, r.ready)
	r.ready = r.ready[n:]
	return n, nil
}

// fill reads once from the source and decodes every whole character.
func (r *reader) fill() {
	n, err := io.ReadAtLeast(r.source, r.raw[len(r.raw):cap(r.raw)], 1)
	r.raw, r.err = r.raw[:len(r.raw)+n], err
	if r.charset.width == 0 {
		if len(r.raw) < signatureSize && err == nil {
			return
		}
		if kind := binaryKind(r.raw); kind != "" {
			r.err = fmt.Errorf("%w: it is %s", ErrBinary, kind)
			return
		}
		r.charset = sniff(r.raw)
	}
	used := len(r.raw)
	if r.charset.width == 1 && !r.afterCR && isClean(r.raw) {
		r.decoded = append(r.decoded[:0], r.raw...)
	} else {
		used = r.decode(err != nil)
	}
	r.ready = r.decoded
	rest := r.raw[used:]
	if len(r.raw) == firstChunk && cap(r.raw) == firstChunk {
		r.raw = make([]byte, 0, fullChunk)
	}
	r.raw = append(r.raw[:0], rest...)
}

// isClean reports whether text can be handed on as it is.
func isClean(text []byte) bool {
	const markStart = 0xef
	for _, b := range [...]byte{'\r', 0, markStart, endOfFile} {
		if bytes.IndexByte(text, b) >= 0 {
			return false
		}
	}
	return utf8.Valid(text)
}

// decode refills r.decoded from r.raw and returns the number of bytes used.
// Unless the input has ended, it leaves a character that is cut short.
func (r *reader) decode(ended bool) int {
	r.charset.noticeLineDrawing(r.raw)
	raw, out, narrow := r.raw, r.decoded[:0], r.charset.width == 1
	for len(raw) > 0 {
		if run := printable(raw); narrow && run > 0 {
			out, raw, r.afterCR = append(out, raw[:run]...), raw[run:], false
			continue
		}
		char, size := r.charset.next(raw, ended)
		if size == 0 {
			break
		}
		raw = raw[size:]
		switch {
		case char == 0:
			r.err, raw = fmt.Errorf("%w: it is a binary file", ErrBinary), nil
		case char == '\r':
			out = append(out, '\n')
		case char == '\n' && r.afterCR, char == '\ufeff', char == endOfFile:
		default:
			out = utf8.AppendRune(out, char)
		}
		r.afterCR = char == '\r'
	}
	r.decoded = out
	return len(r.raw) - len(raw)
}

// printable counts the printable ASCII bytes that text starts with.
func printable(text []byte) int {
	for i, b := range text {
		if b-' ' > '~'-' ' {
			return i
		}
	}
	return len(text)
}
