package cnf

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strconv"

	"sudokusat/solver/internal/textin"
	"sudokusat/solver/words"
)

// MaxClauses is the most clauses that ReadDIMACS accepts.
const MaxClauses = 40_000_000

// The other limits on what ReadDIMACS and ReadAnswer accept.
const (
	maxVars     = 20_000_000
	maxLiterals = 200_000_000
)

// maxWord is where a word is cut. No number or keyword is nearly as long.
const maxWord = 40

// A scanner cuts text into words and lines in constant memory, since a model
// or a whole formula may stand on one line.
type scanner struct {
	in    *bufio.Reader
	blank [256]bool // the bytes that part words
	line  int       // from 1
	word  []byte    // the last word read
	err   error     // why the text ended, once it has
}

// newScanner reads r, taking the bytes of separators as white space.
func newScanner(r io.Reader, separators string) *scanner {
	s := &scanner{in: bufio.NewReaderSize(textin.NewReader(r), 64<<10), word: make([]byte, 0, maxWord)}
	// Text pasted from a web page has no-break spaces, whose two bytes are in no literal.
	for _, b := range []byte(" \t\v\f\u00a0" + separators) {
		s.blank[b] = true
	}
	return s
}

// nextLine passes over the rest of the line, and reports whether another follows.
func (s *scanner) nextLine() bool {
	for s.line > 0 && s.err == nil {
		if _, err := s.in.ReadSlice('\n'); err == nil {
			break
		} else if !errors.Is(err, bufio.ErrBufferFull) {
			s.err = err
		}
	}
	if s.err != nil {
		return false
	}
	s.line++
	return true
}

// nextWord reads a word, and reports whether the line had one left.
func (s *scanner) nextWord() bool {
	s.word = s.word[:0]
	for s.err == nil && len(s.word) < maxWord {
		var b byte
		switch b, s.err = s.in.ReadByte(); {
		case s.err != nil:
		case b == '\n':
			_ = s.in.UnreadByte() // cannot fail straight after ReadByte
			return len(s.word) > 0
		case !s.blank[b]:
			s.word = append(s.word, b)
		case len(s.word) > 0:
			return true
		}
	}
	return len(s.word) > 0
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
	case !ok:
		return 0, s.errorf("%s is not a literal: a whole number is needed", s.quoted())
	case n > maxVars || n < -maxVars:
		return 0, s.errorf("literal %s is past the limit of %s variables", s.word, words.Int(maxVars))
	case n == 0 && s.word[0] == '-':
		return 0, s.errorf("-0 is not a literal: variables count from 1, since 0 closes a clause")
	}
	return int(n), nil
}

func (s *scanner) quoted() string { return strconv.Quote(string(s.word)) }

func (s *scanner) errorf(format string, args ...any) error {
	return fmt.Errorf("line %d: %s", s.line, fmt.Sprintf(format, args...))
}
