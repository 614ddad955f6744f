package format

import (
	"slices"
	"strings"

	"sudokusat/solver/sudoku"
)

// A kind is what a line can be, judged on its own.
type kind uint8

const (
	endOfInput kind = iota
	gap             // empty, or a comment
	rule            // a drawn line
	prose           // a title or remark, or the end of a JSON or XML element
	row             // cells: a row, a whole puzzle, or any part of one
	record          // a whole puzzle among other things
)

// A line is a line of plain text, or a value in JSON or XML put as one.
type line struct {
	kind   kind
	number int
	text   string // of a record, only the puzzle
	name   string // the comment or other text beside it
	tally  tally

	// wordy marks a row that could be prose, since it has words in it.
	wordy bool
	// hollow is set where a row could be a drawn line, since it has nothing but
	// one kind of dash or the like. It is that character, or a space where the
	// row has only separators.
	hollow rune
	// list marks a row whose cells JSON or HTML has told apart.
	list bool

	size     int          // as a JSON object states it
	box      sudoku.Shape // likewise
	excluded []sudoku.Candidate

	cuts   [styles][]cell
	wasCut [styles]bool
}

// cells returns the line cut in one style, or nil where that does not apply.
func (l *line) cells(s style) []cell {
	if !l.wasCut[s] {
		l.wasCut[s] = true
		switch {
		case l.list && s != byWord:
		case s >= byWord && l.tally.blanks() == 0 && l.hasEmptyField():
			// These styles would lose the only blanks there are.
		default:
			l.cuts[s] = s.cut(l.text)
		}
	}
	return l.cuts[s]
}

func (l *line) hasEmptyField() bool {
	fields := l.cells(byField)
	return len(fields) > 4 && slices.Contains(fields[1:len(fields)-1], emptyCell)
}

// isSolid reports a row that is no drawn line.
func (l *line) isSolid() bool { return l.kind == row && l.hollow == 0 }

// isDivider reports a line that may stand between the rows of a grid.
func (l *line) isDivider() bool { return l.kind == gap || l.kind == rule || l.hollow != 0 }

// listLine makes a row of cells that are already told apart.
func listLine(number int, commaSeparated string) *line {
	text := plain(commaSeparated)
	return &line{kind: row, number: number, text: text, tally: tallyOf(text), list: true}
}

// classify appends what one line of text holds: one line, or a record for each
// puzzle in it.
func classify(lines []*line, number int, text string) []*line {
	l := &line{number: number, text: plain(text)}
	if comment, ok := cutComment(strings.TrimSpace(l.text)); ok {
		l.kind, l.text, l.name = gap, "", comment
		return append(lines, l)
	}
	for _, mark := range [...]string{" # ", "\t#", " //", "\t//"} {
		if before, comment, ok := strings.Cut(l.text, mark); ok && tallyOf(comment).letters > 0 && tallyOf(before).cells() > 3 {
			l.text, l.name = before, strings.TrimSpace(comment)
		}
	}
	l.tally = tallyOf(l.text)
	if l.classifyDrawing() {
		return append(lines, l)
	}
	puzzles := findPuzzles(l.text)
	if l.isRecord(puzzles) {
		return appendRecords(lines, l, puzzles)
	}
	l.kind = row
	if len(puzzles) == 0 || len(puzzles[0]) < l.tally.cells() {
		l.classifyWords()
	}
	return append(lines, l)
}

func cutComment(text string) (comment string, ok bool) {
	if strings.HasPrefix(text, "#p=") {
		return "", false
	}
	comment = strings.TrimLeft(text, "#%")
	if strings.HasPrefix(text, "//") {
		comment = text[2:]
	}
	if isSDKField(text) {
		if comment = ""; text[1] == 'D' {
			comment = text[2:]
		}
	}
	return strings.TrimSpace(comment), len(comment) < len(text)
}

// isSDKField reports a line of an .sdk header, such as "#LEasy" or "#H 27". Only
// the description, #D, names the puzzle.
func isSDKField(text string) bool {
	return len(text) > 2 && text[0] == '#' && strings.IndexByte("ABCDHLNSU", text[1]) >= 0 &&
		(!isLower(rune(text[2])) || strings.HasPrefix(text[2:], "http"))
}

// classifyDrawing classifies a line without symbols, and reports whether it was one.
func (l *line) classifyDrawing() bool {
	if l.tally.digits+l.tally.letters > 0 || strings.ContainsAny(l.text, "xX?") {
		return false
	}
	drawn := strings.TrimFunc(l.text, isSeparator)
	first := ' '
	if drawn != "" {
		first = rune(drawn[0])
	}
	uniform := strings.Count(drawn, string(first)) == l.tally.marks
	switch {
	case len(l.text) < 8 && strings.Trim(l.text, " ") == "":
		l.kind = gap
	case l.tally.others > 0 && strings.ContainsAny(drawn, "=~-_"), !uniform && strings.ContainsAny(drawn, "-_+"):
		l.kind = rule
	case uniform && first != '.' && l.tally.others == 0:
		l.kind, l.hollow = row, first
	default:
		return false
	}
	return true
}

// classifyWords tells a row from prose. In doubt it leaves a wordy row, which
// its neighbours will settle.
func (l *line) classifyWords() {
	t := l.tally
	if t.letters > 0 && l.keepLongStretch() {
		return
	}
	text := strings.TrimSpace(l.text)
	switch cells := t.cells(); {
	case isDate(text), dimensionsOf(text) != (sudoku.Shape{}):
		l.kind = prose
	case t.onlyFigures():
		// A banner such as "--- 12 ---".
		l.wordy = strings.HasPrefix(text, "--- ") && strings.HasSuffix(text, " ---") && cells < 16
	case len(l.cells(byWord)) >= 4 && t.others <= cells/2:
	case t.others > 1+cells/8, t.longestWord > 1 && hasSentence(text):
		l.kind = prose
	default:
		l.wordy = t.longestWord > 1 || 2*(t.letters+t.others) > cells
	}
}

// keepLongStretch reduces a title beside a spaced-out puzzle to the line's name.
func (l *line) keepLongStretch() bool {
	first := strings.IndexFunc(l.text, func(r rune) bool { return isLetter(r) && !isX(r) })
	last := strings.LastIndexFunc(l.text, func(r rune) bool { return isLetter(r) && !isX(r) })
	if colon := strings.IndexAny(l.text[last:], ":="); colon >= 0 {
		last += colon
	}
	for _, part := range [...][2]string{{l.text[:first], l.text[first:]}, {l.text[last+1:], l.text[:last+1]}} {
		if t := tallyOf(part[0]); l.tally.longestWord > 1 && t.cells() >= 64 && t.digits > 0 && t.others == 0 {
			l.text, l.name, l.tally = strings.TrimFunc(part[0], isSeparator), strings.TrimFunc(part[1], isSeparator), t
			return true
		}
	}
	return false
}

// hasSentence reports a capitalised word among others, or a word and a colon.
func hasSentence(text string) bool {
	for i := 0; i+2 < len(text); i++ {
		a, b, c := rune(text[i]), rune(text[i+1]), rune(text[i+2])
		if isLetter(a) && isLetter(b) && c == ':' {
			return true
		}
		if isUpper(a) && isLower(b) && isLower(c) && !isX(b) && !isX(c) && (i == 0 || text[i-1] == ' ') && strings.Contains(text, " ") {
			return true
		}
	}
	return false
}

// isDate reports text that starts like 2024-01-31, 31/01/2024 or 12:30:00.
func isDate(text string) bool {
	first, _, _ := strings.Cut(text, " ")
	if len(first) > 10 || len(text) > 25 {
		return false
	}
	pattern := strings.Map(func(r rune) rune {
		if isDigit(r) {
			return '9'
		}
		return r
	}, first)
	return slices.Contains([]string{"9999-99-99", "9999/99/99", "99/99/9999", "99-99-9999", "99.99.9999", "99:99:99"}, pattern)
}
