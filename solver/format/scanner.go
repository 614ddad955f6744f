package format

import (
	"bytes"
	"slices"
	"strings"
)

// The scanner looks no further ahead than the largest grid needs, with a drawn
// line after each row.
const (
	maxLinesAhead = 1024
	maxBytesAhead = 4 * maxLine
)

// A scanner turns plain text, JSON and XML into one queue of lines.
type scanner struct {
	source
	queue       []*line
	queuedBytes int
	nests       []nest // the JSON or XML that is open, outermost first
	key         string // of the JSON value to come
	held        int    // bytes of text in the nests
	word        []byte // a buffer
	claim       claim
	sawText     bool
	sawPuzzle   bool // a [Puzzle] section
	skipping    bool // a section that holds no puzzle
	skipped     int  // the lines of that section so far
}

var endLine = &line{kind: endOfInput}

// at returns the line i places ahead, reading as far as that and no further.
func (s *scanner) at(i int) *line {
	for i >= len(s.queue) {
		had := len(s.queue)
		if i >= maxLinesAhead || had > 0 && s.queuedBytes > maxBytesAhead || !s.scan() {
			return endLine
		}
		s.queuedBytes += sizeOf(s.queue[had:])
	}
	return s.queue[i]
}

func sizeOf(lines []*line) (size int) {
	for _, l := range lines {
		size += len(l.raw)
	}
	return size
}

// drop passes the first n lines.
func (s *scanner) drop(n int) {
	s.queuedBytes -= sizeOf(s.queue[:n])
	clear(s.queue[:n])
	s.queue = s.queue[n:]
}

// atPlainLine reports that the source is at the start of a line of plain text,
// and that all before it has been dealt with.
func (s *scanner) atPlainLine() bool {
	return len(s.queue) == 0 && len(s.nests) == 0 && !s.skipping && s.claim.puzzles == nil
}

// scan reads on, and may add to the queue. It reports false at the end.
func (s *scanner) scan() bool {
	switch {
	case len(s.nests) > 0 && s.top().closer != 0:
		s.scanJSON()
		return true
	case len(s.nests) > 0:
		s.scanMarkup()
		return true
	case !s.continuesRows() && s.scanClaim():
		return false
	}
	raw, ok := s.peekLine()
	if !ok {
		return false
	}
	s.sawText = s.sawText || len(bytes.TrimSpace(raw)) > 0
	length := len(raw)
	if start := s.jsonStart(raw); start >= 0 && !s.skipping {
		s.unread = s.unread[start:]
		s.scanJSON()
		return true
	}
	if raw = s.unread[:length]; startsMarkup(raw) {
		s.scanMarkup()
		return true
	}
	if !s.allows(length) {
		return true
	}
	text, number := string(raw), s.number
	s.skipLine(len(raw))
	switch trimmed := strings.TrimSpace(text); {
	case foreignLine(trimmed) != "":
		s.fail(number, foreignLine(trimmed))
	case s.enterSection(trimmed):
		s.addBreak()
	case !s.skipping:
		s.queue = classify(s.queue, number, text)
	}
	return true
}

// continuesRows reports a line as long as the row before it, which starts nothing new.
func (s *scanner) continuesRows() bool {
	if len(s.queue) == 0 || s.queue[len(s.queue)-1].kind != row {
		return false
	}
	raw, _ := s.peekLine()
	return len(raw) < maxCharRow && len(raw) == len(s.queue[len(s.queue)-1].raw)
}

// addBreak keeps the rows before and after it from joining in one grid.
func (s *scanner) addBreak() {
	s.queue = append(s.queue, &line{kind: prose, number: s.number})
}

// enterSection reports whether text is the heading of a section of an .sdk
// file. Only [Puzzle] holds the puzzle; the others are somebody's work on it.
func (s *scanner) enterSection(text string) bool {
	if strings.HasPrefix(text, "#") || text == "" && s.skipped >= 9 {
		s.skipping = false
	} else if text != "" {
		s.skipped++
	}
	if len(text) < 4 || text[0] != '[' || text[len(text)-1] != ']' || tallyOf(text).longestWord < 3 || len(text) > 30 {
		return false
	}
	name := strings.ToLower(text[1 : len(text)-1])
	s.skipped = 0
	isPuzzle := strings.HasPrefix(name, "puzzle")
	s.sawPuzzle = s.sawPuzzle || name == "puzzle"
	s.skipping = !isPuzzle && (s.sawPuzzle || slices.Contains([]string{"state", "pencilmarks", "colours", "colors", "solution"}, name))
	return s.skipping || name == "puzzle"
}
