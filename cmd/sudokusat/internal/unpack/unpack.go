// Package unpack reads files that may be compressed, whatever their names.
package unpack

import (
	"bufio"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"regexp"

	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz/lzma"
)

const (
	// maxWindow bounds the recent text that a decoder keeps, which a header of a
	// few bytes may claim. It admits xz -9, and zstd --long and --ultra.
	maxWindow = 128 << 20
	// A file may unpack to freeText, and maxRatio times its size. Sudoku formulas shrink some 50 times.
	freeText = 32 << 20
	maxRatio = 250
	// maxOverhead is how far a file may outgrow twice its text, with padding and empty parts.
	maxOverhead = 2 << 20
)

// A packing is a format of compressed file.
type packing struct {
	name  string
	start *regexp.Regexp // of the first headSize bytes, in hexadecimal
	open  func(io.Reader) (io.Reader, error)
}

const headSize = 14

var packings = []packing{
	{"gzip", regexp.MustCompile(`^1f8b`), func(r io.Reader) (io.Reader, error) { return gzip.NewReader(r) }},
	{"bzip2", regexp.MustCompile(`^425a68..(314159265359|177245385090)`), func(r io.Reader) (io.Reader, error) { return bzip2.NewReader(r), nil }},
	{"xz", regexp.MustCompile(`^fd377a58`), openXZ},
	// An lzma file has no signature. Its header ends in a size, unknown or small, and a 0 follows.
	{"lzma", regexp.MustCompile(`^(..00.{6}f{16}00|5d00.{16}0{8})`), func(r io.Reader) (io.Reader, error) {
		return lzma.ReaderConfig{DictCap: maxWindow}.NewReader(r)
	}},
	// pzstd starts with a frame to skip. With a concurrency of 1 the decoder has no goroutine to close.
	{"zstd", regexp.MustCompile(`^(28b52ffd|5.2a4d18)`), func(r io.Reader) (io.Reader, error) {
		return zstd.NewReader(r, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxWindow), zstd.WithDecoderMaxMemory(maxWindow))
	}},
}

// A Reader gives a file's content, unpacked if it is gzip, bzip2, xz, lzma or zstd.
type Reader struct {
	source   source
	packing  string    // "" for a plain file
	content  io.Reader // nil before the first Read
	produced int64
	err      error
}

// NewReader reads nothing yet. It passes on the errors of r as they are.
func NewReader(r io.Reader) *Reader { return &Reader{source: source{Reader: r, room: maxOverhead}} }

func (r *Reader) Read(buf []byte) (n int, err error) {
	if r.content == nil && r.err == nil {
		r.err = r.explain(r.open())
	}
	if r.err != nil {
		return 0, r.err
	}
	n, err = r.content.Read(buf)
	r.produced += int64(n)
	r.source.room += 2 * int64(n)
	r.err = r.explain(err)
	if r.produced > freeText+maxRatio*r.source.consumed {
		r.err = fmt.Errorf("the %s data grows past the limit of %d MB and %d times its size; if that is right, unpack it first",
			r.packing, freeText>>20, maxRatio)
	}
	return n, r.err
}

// Verify reads a packed file to its end, where its checksum is.
func (r *Reader) Verify() error {
	if r.packing == "" {
		return nil
	}
	_, err := io.Copy(io.Discard, r)
	return err
}

func (r *Reader) open() (err error) {
	buffered := bufio.NewReader(&r.source)
	head, _ := buffered.Peek(headSize) // the source repeats its error
	start := fmt.Sprintf("%x", head)
	r.content = buffered
	for _, p := range packings {
		if p.start.MatchString(start) {
			r.packing = p.name
			if r.content, err = p.open(buffered); errors.Is(err, io.EOF) {
				err = io.ErrUnexpectedEOF
			}
			break
		}
	}
	return err
}

// explain words a decoder's error.
func (r *Reader) explain(err error) error {
	_, largeDictionary := errors.AsType[*lzma.ErrDictSize](err)
	switch {
	case err == nil:
		return nil
	case r.source.err != nil && !errors.Is(r.source.err, io.EOF) && r.packing != "":
		return r.source.err
	case r.packing == "" || errors.Is(err, io.EOF):
		return err
	case largeDictionary || errors.Is(err, zstd.ErrWindowSizeExceeded) || errors.Is(err, zstd.ErrDecoderSizeExceeded):
		return fmt.Errorf("the %s data needs a dictionary past the limit of %d MB; unpack it first", r.packing, maxWindow>>20)
	case errors.Is(err, io.ErrUnexpectedEOF):
		return fmt.Errorf("the %s data is cut short", r.packing)
	}
	return fmt.Errorf("the %s data is damaged, or of a kind that must be unpacked first (%s)", r.packing, err.Error())
}

// A source counts the bytes of the file itself. Its first error is for good: a
// terminal would go on after the end.
type source struct {
	io.Reader
	consumed, room int64
	err            error
}

func (s *source) Read(buf []byte) (n int, err error) {
	if s.err == nil && s.consumed > s.room {
		s.err = fmt.Errorf("the compressed data is past the limit of %d MB that unpack to nothing", maxOverhead>>20)
	}
	if s.err == nil {
		n, s.err = s.Reader.Read(buf)
		s.consumed += int64(n)
	}
	return n, s.err
}
