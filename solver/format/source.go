package format

import (
	"bytes"
	"errors"
	"fmt"
	"io"
)

// maxLine is the longest line of plain text, and the longest value in JSON or
// XML. A 255×255 grid on one line takes a quarter of it.
const maxLine = 1 << 20

// A source hands out text by lines or by bytes. It reads only when it must, so
// that a puzzle on a pipe is not held up.
type source struct {
	reader io.Reader
	buffer []byte
	unread []byte // the end of buffer
	err    error  // what follows unread
	number int    // of the line in which unread starts
}

// fill adds to the unread text, and reports false at the end of the input.
func (s *source) fill() bool {
	if s.err != nil {
		return false
	}
	if len(s.unread) == cap(s.unread) {
		// Grow for a long line, and up to 64 KB for a long input.
		if size := len(s.buffer); size < 64<<10 || len(s.unread) > size/2 {
			s.buffer = make([]byte, max(2*size, 4<<10))
		}
		s.unread = s.buffer[:copy(s.buffer, s.unread)]
	}
	n, err := s.reader.Read(s.unread[len(s.unread):cap(s.unread)])
	s.unread, s.err = s.unread[:len(s.unread)+n], err
	return true
}

// peekLine returns the next line without its end, or the first part of one
// that is longer than maxLine. It reports false at the end of the input.
func (s *source) peekLine() ([]byte, bool) { return s.peekLineAt(0) }

// peekLineAt is peekLine for the line that starts some way into the unread text.
func (s *source) peekLineAt(start int) ([]byte, bool) {
	for searched := start; ; {
		if end := bytes.IndexByte(s.unread[searched:], '\n'); end >= 0 {
			return s.unread[start : searched+end], true
		}
		if searched = len(s.unread); searched-start > maxLine {
			return s.unread[start:], true
		}
		if !s.fill() {
			return s.unread[start:], searched > start && s.failure() == nil
		}
	}
}

// skipLine passes a line of the given length, as peekLine returned it.
func (s *source) skipLine(length int) {
	s.unread = s.unread[min(length+1, len(s.unread)):]
	s.number++
}

// peekAt returns the byte i places ahead, or 0 past the end of the input.
func (s *source) peekAt(i int) byte {
	for len(s.unread) <= i {
		if !s.fill() {
			return 0
		}
	}
	return s.unread[i]
}

func (s *source) peek() byte { return s.peekAt(0) }

// next is like peek, but passes the byte.
func (s *source) next() byte {
	b := s.peek()
	if b != 0 {
		s.unread = s.unread[1:]
	}
	if b == '\n' {
		s.number++
	}
	return b
}

// until passes the text up to and including the mark, and returns what came
// before it.
func (s *source) until(mark string) string {
	var text []byte
	for !bytes.HasSuffix(text, []byte(mark)) && s.peek() != 0 && s.allows(len(text)) {
		text = append(text, s.next())
	}
	return string(bytes.TrimSuffix(text, []byte(mark)))
}

// allows reports whether a line or value may have this length. If not, it ends
// the input.
func (s *source) allows(length int) bool {
	if length > maxLine {
		s.fail(s.number, "the line is longer than the limit of 1 MB")
	}
	return length <= maxLine
}

// fail ends the input with an error, unless one has ended it already.
func (s *source) fail(number int, message string) {
	if s.failure() == nil {
		s.err = fmt.Errorf("line %d: %s", number, message)
	}
	s.unread = nil
}

// failure returns the error that ended the input early, or nil.
func (s *source) failure() error {
	if errors.Is(s.err, io.EOF) {
		return nil
	}
	return s.err
}
