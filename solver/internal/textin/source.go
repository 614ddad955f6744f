package textin

import (
	"bytes"
	"errors"
	"fmt"
	"io"
)

// MaxLine is the longest line of plain text, and the longest value in JSON or
// XML. A 255×255 grid on one line takes a quarter of it.
const MaxLine = 1 << 20

// A Source hands out text by lines or by bytes. It reads only when it must, so
// that a puzzle on a pipe is not held up.
type Source struct {
	reader io.Reader
	buffer []byte
	Unread []byte // the end of buffer
	err    error  // what follows Unread
	Line   int    // the number of the line in which Unread starts
}

// NewSource returns the text of r, as NewReader cleans it.
func NewSource(r io.Reader) Source { return Source{reader: NewReader(r), Line: 1} }

// fill adds to the unread text, and reports false at the end of the input.
func (s *Source) fill() bool {
	if s.err != nil {
		return false
	}
	if len(s.Unread) == cap(s.Unread) {
		// Grow for a long line, and up to 64 KB for a long input.
		if size := len(s.buffer); size < 64<<10 || len(s.Unread) > size/2 {
			s.buffer = make([]byte, max(2*size, 4<<10))
		}
		s.Unread = s.buffer[:copy(s.buffer, s.Unread)]
	}
	n, err := s.reader.Read(s.Unread[len(s.Unread):cap(s.Unread)])
	s.Unread, s.err = s.Unread[:len(s.Unread)+n], err
	return true
}

// PeekLine returns the next line without its end, or the first part of one
// that is longer than MaxLine. It reports false at the end of the input.
func (s *Source) PeekLine() ([]byte, bool) { return s.PeekLineAt(0) }

// PeekLineAt is PeekLine for the line that starts some way into the unread text.
func (s *Source) PeekLineAt(start int) ([]byte, bool) {
	for searched := start; ; {
		if end := bytes.IndexByte(s.Unread[searched:], '\n'); end >= 0 {
			return s.Unread[start : searched+end], true
		}
		if searched = len(s.Unread); searched-start > MaxLine {
			return s.Unread[start:], true
		}
		if !s.fill() {
			return s.Unread[start:], searched > start && s.Failure() == nil
		}
	}
}

// SkipLine passes a line of the given length, as PeekLine returned it.
func (s *Source) SkipLine(length int) {
	s.Unread = s.Unread[min(length+1, len(s.Unread)):]
	s.Line++
}

// PeekAt returns the byte i places ahead, or 0 past the end of the input.
func (s *Source) PeekAt(i int) byte {
	for len(s.Unread) <= i {
		if !s.fill() {
			return 0
		}
	}
	return s.Unread[i]
}

// Peek returns the next byte, or 0 at the end of the input.
func (s *Source) Peek() byte { return s.PeekAt(0) }

// Next is like Peek, but passes the byte.
func (s *Source) Next() byte {
	b := s.Peek()
	if b != 0 {
		s.Unread = s.Unread[1:]
	}
	if b == '\n' {
		s.Line++
	}
	return b
}

// Until passes the text up to and including the mark, and returns what came
// before it.
func (s *Source) Until(mark string) string {
	var text []byte
	for !bytes.HasSuffix(text, []byte(mark)) && s.Peek() != 0 && s.Allows(len(text)) {
		text = append(text, s.Next())
	}
	return string(bytes.TrimSuffix(text, []byte(mark)))
}

// Allows reports whether a line or value may have this length. If not, it ends
// the input.
func (s *Source) Allows(length int) bool {
	if length > MaxLine {
		s.Fail(s.Line, "the line is longer than the limit of 1 MB")
	}
	return length <= MaxLine
}

// Fail ends the input with an error, unless one has ended it already.
func (s *Source) Fail(number int, message string) {
	if s.Failure() == nil {
		s.err = fmt.Errorf("line %d: %s", number, message)
	}
	s.Unread = nil
}

// Failure returns the error that ended the input early, or nil.
func (s *Source) Failure() error {
	if errors.Is(s.err, io.EOF) {
		return nil
	}
	return s.err
}

// A Lookahead peeks at the lines of a Source, as far as MaxLine and one more line.
type Lookahead struct {
	Source       *Source
	index, start int // of the last line asked for
	text         []byte
}

// Line returns the line i places ahead.
func (l *Lookahead) Line(i int) (text []byte, ok bool) {
	if i < l.index {
		l.index, l.start = 0, 0
	}
	for {
		if l.text, ok = l.Source.PeekLineAt(l.start); !ok || l.index == i {
			return l.text, ok
		}
		if next := l.start + len(l.text) + 1; next > len(l.Source.Unread) || l.start > MaxLine {
			return nil, false
		}
		l.index, l.start = l.index+1, l.start+len(l.text)+1
	}
}

// Overran reports that the last line asked for ends past MaxLine.
func (l *Lookahead) Overran() bool { return l.start+len(l.text) > MaxLine }
