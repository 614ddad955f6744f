package format

import "strings"

// A role is what the name of a JSON key or an XML element says of its value.
type role uint8

const (
	unknownRole role = iota
	puzzleRole
	ignoredRole
)

func roleOf(name string) role {
	name = strings.ToLower(name)
	if !strings.Contains(name, "unsolved") {
		for _, part := range [...]string{"solution", "solved", "answer", "stats", "candidate", "pencil", "note", "hint", "cage", "script", "style"} {
			if strings.Contains(name, part) {
				return ignoredRole
			}
		}
	}
	switch strings.TrimSuffix(name, "s") {
	case "", "puzzle", "board", "grid", "sudoku", "quiz", "quizze", "question", "mission", "problem", "given", "unsolved", "data", "row":
		return puzzleRole
	}
	return unknownRole
}

// appendValue classifies a string from JSON or XML. Under a name that does not
// promise a puzzle, only what is plainly one counts.
func appendValue(lines []*line, number int, text string, r role) []*line {
	if r == ignoredRole {
		return lines
	}
	var found []*line
	cells := 0
	for _, part := range strings.SplitN(text, "\n", maxLinesAhead) {
		found = classify(found, number, part)
	}
	for _, l := range found {
		if l.kind == record {
			cells += len(l.text)
		} else if l.isSolid() && !l.wordy {
			cells += l.tally.cells()
		}
	}
	if r == puzzleRole || cells > maxCharRow || len(found) == 1 && found[0].kind == row && repeatsAsPuzzle(found[0].cells(byChar)) {
		return append(lines, found...)
	}
	return lines
}

func repeatsAsPuzzle(cells []cell) bool {
	fits, repeats := fitsOneLine(cells, "")
	return fits && repeats
}
