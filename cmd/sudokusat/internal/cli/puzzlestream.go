package cli

import (
	"bytes"
	"fmt"
	"io"
	"time"

	"sudokusat/cmd/sudokusat/internal/unpack"
	"sudokusat/solver/words"
)

const (
	maxTextBetween  = 16 << 20
	maxLinesBetween = 1_000_000
	untimedText     = 512 << 10 // any one puzzle fits, so that no --timeout is too short to read it
)

// A puzzleStream unpacks a file of any number of puzzles. It bounds the text
// from one to the next, and the time that reading it takes. A pause before a
// puzzle is not timed: a program may send them one by one.
type puzzleStream struct {
	content     io.Reader
	timeout     time.Duration // 0 for none
	read, lines int           // since the last puzzle
	since       time.Time     // when the first of that text came
}

func newPuzzleStream(file io.Reader, timeout time.Duration) *puzzleStream {
	return &puzzleStream{content: unpack.NewReader(file), timeout: timeout}
}

// found says that a puzzle has been read.
func (p *puzzleStream) found() { p.read, p.lines = 0, 0 }

func (p *puzzleStream) Read(buf []byte) (int, error) {
	switch {
	case p.read > maxTextBetween:
		return 0, fmt.Errorf("the text is past the limit of %d MB without a puzzle", maxTextBetween>>20)
	case p.lines > maxLinesBetween:
		return 0, fmt.Errorf("the text is past the limit of %s lines without a puzzle", words.Int(maxLinesBetween))
	case p.read > untimedText && p.timeout > 0 && time.Since(p.since) > p.timeout:
		return 0, lateInput{}
	}
	n, err := p.content.Read(buf)
	if p.read == 0 {
		p.since = time.Now()
	}
	p.read += n
	p.lines += max(bytes.Count(buf[:n], []byte("\n")), bytes.Count(buf[:n], []byte("\r")))
	return n, err
}
