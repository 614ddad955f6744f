package cnf

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"

	"sudokusat/solver/internal/textin"
	"sudokusat/solver/words"
)

// maxWord is where a word is cut. No number or keyword is nearly as long.
const maxWord = 40

// A scanner cuts text into words and lines in constant memory, since a model
// or a whole formula may stand on one line.
type scanner struct {
	in     io.Reader
	buffer []byte
	text   []byte    // the part of buffer that is filled
	at     int       // text[at:] is still to be scanned
	parts  [256]bool // the bytes that part words, the line end among them
	line   int       // from 1
	word   []byte    // the last word read; it lasts until the next
	room   int64     // how many more bytes the text may have
	err    error     // what follows text
}

// newScanner reads r, taking the bytes of separators as white space.
func newScanner(r io.Reader, separators string) *scanner {
	s := &scanner{in: textin.NewReader(r), buffer: make([]byte, 64<<10), room: freeText}
	// Text pasted from a web page has no-break spaces, whose two bytes are in no literal.
	for _, b := range []byte("\n \t\v\f\u00a0" + separators) {
		s.parts[b] = true
	}
	return s
}

// fill reads more text, after what is still to be scanned. It reports false at the end.
func (s *scanner) fill() bool {
	if s.err != nil {
		return false
	}
	kept := copy(s.buffer, s.text[s.at:])
	n, err := s.in.Read(s.buffer[kept:])
	s.text, s.at, s.err = s.buffer[:kept+n], 0, err
	if s.room -= int64(n); s.room < 0 {
		s.err = fmt.Errorf("line %d: comments and white space are past the limit of %d MB, and %d bytes for each number",
			s.line, freeText>>20, textPerNumber)
	}
	return true
}

// nextLine passes over the rest of the line and any empty ones, and reports whether another follows.
func (s *scanner) nextLine() bool {
	for s.line > 0 && (s.at == len(s.text) || s.text[s.at] != '\n') {
		if end := bytes.IndexByte(s.text[s.at:], '\n'); end >= 0 {
			s.at += end
		} else if s.at = len(s.text); !s.fill() {
			return false
		}
	}
	from := s.at
	for s.at < len(s.text) && s.text[s.at] == '\n' {
		s.at++
	}
	s.line += max(1, s.at-from)
	return true
}

// nextWord reads a word, and reports whether the line had one left.
func (s *scanner) nextWord() bool {
	for {
		text, start := s.text, s.at
		for start < len(text) && s.parts[text[start]] && text[start] != '\n' {
			start++
		}
		end := start
		for end < len(text) && !s.parts[text[end]] && end-start < maxWord {
			end++
		}
		// A word that touches the end of the buffer may go on.
		if s.at = start; end < len(text) || !s.fill() {
			s.word, s.at = text[start:end], end
			return end > start
		}
	}
}

// plainLiteral is a short cut past nextWord and literal for the usual word, and
// does nothing at any other.
func (s *scanner) plainLiteral() (n int, ok bool) {
	text, at, sign := s.text, s.at, 1
	if at < len(text) && text[at] == ' ' {
		at++
	}
	if at < len(text) && text[at] == '-' {
		at, sign = at+1, -1
	}
	start := at
	for ; at < len(text) && text[at]-'0' <= 9; at++ {
		n = 10*n + int(text[at]-'0')
	}
	const fewDigits = 7 // so within maxVars
	if at == start || at-start > fewDigits || at == len(text) || !s.parts[text[at]] || text[start] == '0' && (n != 0 || sign < 0) {
		return 0, false
	}
	s.at, s.room = at, s.room+textPerNumber
	return sign * n, true
}

// atEnd reports whether nothing but a line end is left of the text.
func (s *scanner) atEnd() bool {
	s.word = bytes.Clone(s.word) // filling overwrites it
	for len(s.text)-s.at < 2 && s.fill() {
		continue
	}
	rest := s.text[s.at:]
	return len(rest) == 0 || string(rest) == "\n"
}

// failure is the error that cut the text short, or nil.
func (s *scanner) failure() error {
	if errors.Is(s.err, io.EOF) {
		return nil
	}
	return s.err
}

// number reads the word as a whole number. Huge ones stop growing, far past every limit.
func (s *scanner) number() (n int64, ok bool) {
	digits := s.word
	if len(digits) > 0 && (digits[0] == '-' || digits[0] == '+') {
		digits = digits[1:]
	}
	for _, b := range digits {
		if b < '0' || b > '9' {
			return 0, false
		}
		n = min(10*n+int64(b-'0'), 1<<40)
	}
	if len(digits) == 0 || len(s.word) == maxWord {
		return 0, false
	}
	if s.word[0] == '-' {
		n = -n
	}
	return n, true
}

// literal reads the word as a DIMACS literal, or as the 0 that closes a list of them.
func (s *scanner) literal() (int, error) {
	n, ok := s.number()
	switch {
	case !ok && bytes.HasPrefix(s.word, []byte("0-")):
		return 0, s.errorf("%s is not a literal: is the newline after the 0 lost?", s.quoted())
	case !ok:
		return 0, s.errorf("%s is not a literal: a whole number is needed", s.quoted())
	case n > maxVars || n < -maxVars:
		return 0, s.errorf("literal %s is past the limit of %s variables", s.word, words.Int(maxVars))
	case n == 0 && s.word[0] == '-':
		return 0, s.errorf("-0 is not a literal: variables count from 1, since 0 closes a clause")
	}
	s.room += textPerNumber
	return int(n), nil
}

func (s *scanner) quoted() string { return strconv.Quote(string(s.word)) }

// errorf words a fault on this line. In text that broke off here, the break is the fault.
func (s *scanner) errorf(format string, args ...any) error {
	if err := s.failure(); err != nil && s.at == len(s.text) {
		return err
	}
	return fmt.Errorf("line %d: %s", s.line, fmt.Sprintf(format, args...))
}
