package format

import (
	"bytes"
	"strings"

	"sudokusat/solver/internal/textin"
)

// The scanner looks no further ahead than the largest grid needs, with a drawn
// line after each row.
const (
	maxLine       = textin.MaxLine
	maxLinesAhead = 1024
	maxBytesAhead = 4 * maxLine
)

// A scanner turns plain text, JSON and XML into one queue of lines.
type scanner struct {
	textin.Source
	queue               []*line
	queuedBytes         int
	nests               []nest // the JSON or XML that is open, outermost first
	key                 string // of the JSON value to come
	held                int    // bytes of text in the nests
	word                []byte // a buffer
	claim               claim
	lastLength, lastGap int // of the line before, and where its first space was
	sawText             bool
	sawPuzzle           bool // a [Puzzle] section
	skipping            bool // a section that holds no puzzle
	skipped             int  // the lines of that section so far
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
	case s.claim.puzzles != nil:
		return false
	}
	raw, ok := s.PeekLine()
	length := len(raw)
	// The strict readers need not see a line that is shaped like the one before.
	if isAlike := length == s.lastLength && (length < 12 && len(s.queue) > 0 && s.queue[len(s.queue)-1].kind == row || length > 81 && raw[0] != '{' && isSeparator(rune(raw[s.lastGap]))); !ok || !isAlike && s.scanClaim() {
		return false
	}
	raw = s.Unread[:length]
	s.lastLength, s.lastGap, s.sawText = length, max(0, bytes.IndexByte(raw, ' ')), s.sawText || len(bytes.TrimSpace(raw)) > 0
	if start := s.jsonStart(raw); start >= 0 && !s.skipping {
		s.Unread = s.Unread[start:]
		s.scanJSON()
		return true
	}
	if raw = s.Unread[:length]; startsMarkup(raw) {
		s.scanMarkup()
		return true
	}
	if !s.Allows(length) {
		return true
	}
	text, number := string(raw), s.Line
	s.SkipLine(len(raw))
	switch trimmed := strings.TrimSpace(text); {
	case foreignLine(trimmed) != "":
		s.Fail(number, foreignLine(trimmed))
	case s.enterSection(trimmed):
		s.addBreak()
	case !s.skipping:
		s.queue = classify(s.queue, number, text)
	}
	return true
}

// addBreak keeps the rows before and after it from joining in one grid.
func (s *scanner) addBreak() {
	s.queue = append(s.queue, &line{kind: prose, number: s.Line})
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
	s.skipping = !isPuzzle && (s.sawPuzzle || isAny(name, "state", "pencilmarks", "colours", "colors", "solution"))
	return s.skipping || name == "puzzle"
}
