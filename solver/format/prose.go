package format

import (
	"slices"
	"strings"

	"sudokusat/solver/sudoku"
)

// classifyWords tells a row from prose. In doubt it leaves a wordy row, which
// its neighbours will settle.
func (l *line) classifyWords() {
	t := l.tally
	if t.letters > 0 && l.keepLongStretch() {
		return
	}
	text := strings.TrimSpace(l.text)
	switch cells := t.cells(); {
	case isDate(text), isMove(text), dimensionsOf(text) != (sudoku.Shape{}):
		l.kind = prose
	case t.onlyFigures():
		// A banner such as "--- 12 ---".
		l.wordy = strings.HasPrefix(text, "--- ") && strings.HasSuffix(text, " ---") && cells < 16
	case t.digits >= 17 && t.digits+t.marks >= 72 && 4*t.letters < cells:
		// Too like a puzzle to pass over, whatever words it has.
	case (len(l.cells(byWord)) >= 4 || len(l.cells(byField)) >= 4) && t.others <= cells/2:
	case t.others > 1+cells/8, t.longestWord > 1 && hasSentence(text) && drawnWidth(text, byChar, 0) < 6:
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

// isMove reports a line such as "I361" or "E0412", with which Simple Sudoku
// saves the player's progress under the puzzle.
func isMove(text string) bool {
	return len(text) > 2 && len(text) < 7 && (text[0] == 'I' || text[0] == 'E') && tallyOf(text).digits == len(text)-1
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

func cutComment(text string) (comment string, ok bool) {
	// Not the end of a link, nor a number such as "#12" before a puzzle.
	serial, rest, _ := strings.Cut(text, " ")
	if strings.HasPrefix(text, "#p=") || len(serial) < 9 && tallyOf(serial).digits > 0 && longestWord(rest) > maxCharRow && !strings.Contains(rest, "/") {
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

// cutRemark splits off a comment at the end of a line, or words after a row of
// nine or after the rule between two boxes.
func cutRemark(text string) (before, remark string) {
	for _, mark := range [...]string{" # ", "\t#", " //", "\t//"} {
		if before, remark, ok := strings.Cut(text, mark); ok && tallyOf(remark).letters > 0 && tallyOf(before).cells() > 3 {
			return before, strings.TrimSpace(remark)
		}
	}
	start := strings.IndexFunc(text, func(r rune) bool { return isLetter(r) && !isX(r) })
	if start < 10 || start > 40 || !strings.ContainsRune(" (", rune(text[start-1])) || !strings.ContainsAny(text[start:], "hilmnoprstuwy") {
		return text, ""
	}
	before, remark = text[:start], text[start:]
	t := tallyOf(before)
	isRow := t.cells() == 9 && t.blanks() > 0 && strings.Count(before, "-") != 2 && (t.digits > 0 || strings.Contains(before, "|"))
	if (isRow || strings.Contains(before, "--+--")) && tallyOf(remark).longestWord > 2 && tallyOf(remark).marks < 3 {
		return before, strings.TrimSpace(remark)
	}
	return text, ""
}
