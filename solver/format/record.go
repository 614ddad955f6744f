package format

import (
	"cmp"
	"slices"
	"strings"

	"sudokusat/solver/sudoku"
)

// maxCharRow is the longest row with one character a cell: there are no more
// letters and figures than this.
const maxCharRow = 62

// findPuzzles returns the words of text that are meant as whole puzzles, whether
// or not they are well formed. It leaves out solutions, hashes and the like.
func findPuzzles(text string) []string {
	if len(text) < 14 {
		return nil
	}
	isLink := strings.Contains(text, "://") || strings.Contains(text, "/?") || strings.Contains(text, ".com/")
	var likely []string
	longest := 0
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool {
		return isSeparator(r) || r == '=' || isLink && (r == '?' || r == '#')
	}) {
		if dot := strings.LastIndexByte(word, '.'); isLink && dot >= 81 && tallyOf(word[dot:]).letters > 1 {
			word = word[:dot] // a file's extension
		}
		if len(word) >= 12 && looksLikeCells(word) {
			word = withoutPunctuation(word, text)
			likely = append(likely, word)
			longest = max(longest, len(word))
		}
	}
	if longest < 14 {
		return nil
	}
	var puzzles []string
	for _, word := range likely {
		t := tallyOf(word)
		hasBlanks := t.marks > 0 && t.marks < len(word) || 4*t.zeros > len(word) || t.zeros > 0 && t.letters == 0
		// A puzzle cut short must not let its solution stand in for it.
		isLong := 2*len(word) > longest || len(word) > 20 && t.letters == 0
		if hasBlanks && isLong && (len(puzzles) == 0 || len(word) > maxCharRow && !extends(cutChars(word), cutChars(puzzles[0]))) {
			if puzzles = append(puzzles, word); len(puzzles) == 2 && extends(cutChars(puzzles[0]), cutChars(word)) {
				puzzles = puzzles[1:]
			}
		}
	}
	if len(puzzles) == 0 {
		return likely[slices.IndexFunc(likely, func(word string) bool { return 5*len(word) > 4*longest }):][:1]
	}
	return puzzles
}

// withoutPunctuation drops the full stop after a puzzle in a sentence, or the
// stars around one, where they spoil its length.
func withoutPunctuation(word, text string) string {
	if len(word) < 64 || rootOf(len(word)) != 0 {
		return word
	}
	inner := strings.Trim(word, blankMarks)
	bare := strings.TrimFunc(word, func(r rune) bool { return isBlankMark(r) && !strings.ContainsRune(inner, r) })
	if before, _, _ := strings.Cut(text, word); len(bare) == 82 && tallyOf(before).longestWord > 1 && strings.Count(before, " ") > 1 && !strings.Contains(before, "/") {
		bare = strings.TrimSuffix(bare, ".")
	}
	if rootOf(len(bare)) == 0 {
		return word
	}
	return bare
}

// looksLikeCells tells a run of cells from a word, a hash or a drawn line.
func looksLikeCells(word string) bool {
	t := tallyOf(word)
	switch length := t.cells(); {
	case t.digits+t.letters == 0:
		return strings.Trim(word, ".") == "" && rootOf(length) != 0
	case 10*(t.letters+t.others) <= length:
		return true
	case 4*t.blanks() >= length && 10*t.others <= length:
		// Not "Loading............", nor "-----EASY-----".
		return length > maxCharRow || t.digits > 1 || strings.ContainsAny(strings.Trim(word, blankMarks), blankMarks)
	}
	// A full grid in letters has each of its n symbols about n times.
	first := strings.Count(word, word[:1])
	if fits, _ := fitsOneLine(cutChars(word), ""); fits {
		return true
	}
	return len(word) > 70 && t.others == 0 && first*first*2 > len(word) && (word == strings.ToUpper(word) || len(word) != 128 && word == strings.ToLower(word))
}

// isRecord reports whether the line holds these puzzles beside other things,
// or else should be read as a whole: as one row, or a puzzle with spaces in it.
func (l *line) isRecord(puzzles []string) bool {
	if len(puzzles) == 0 {
		return false
	}
	t, all := tallyOf(puzzles[0]), l.tally.cells()
	switch {
	case t.cells() >= 81 && (rootOf(t.cells()) != 0 || withoutPluses(puzzles[0]) != puzzles[0]):
		return true
	case t.cells() == all, all == 81 && l.tally.onlyFigures():
		return false
	}
	if fits, _ := fitsOneLine(cutChars(puzzles[0]), ""); fits {
		return true
	}
	if t.cells() <= maxCharRow && strings.ContainsAny(l.text, `"'`) {
		return false // one of several strings
	}
	if l.tally.onlyFigures() {
		return strings.ContainsAny(l.text, ",;:") || all-t.cells() >= 64
	}
	// A short word among prose is more often an identifier than a bad puzzle.
	return t.cells() > 2*maxCharRow/3 || 3*t.blanks() > t.cells() && t.letters == 0
}

// appendRecords adds a record for each puzzle in the line. The short words beside them are their name.
func appendRecords(lines []*line, l *line, puzzles []string) []*line {
	var name []string
	for field := range strings.FieldsFuncSeq(l.text, func(r rune) bool { return isSeparator(r) && strings.ContainsRune(" \t,;:|\"", r) }) {
		if strings.HasPrefix(field, "//") {
			name = nil // a link
			break
		}
		if 5*len(field) < 4*len(puzzles[0]) && len(name) < 12 {
			name = append(name, field)
		} else if len(field) == len(puzzles[0]) && field != puzzles[0] && looksLikeMap(cutChars(field), rootOf(len(field))) {
			l.note = notUsed(l.number, field)
		}
	}
	for _, puzzle := range puzzles {
		r := &line{kind: record, number: l.number, raw: puzzle, text: withoutPluses(puzzle), name: cmp.Or(l.name, strings.Join(name, " ")), facts: l.facts}
		if len(puzzle) < 81 && l.tally.onlyFigures() && !strings.ContainsAny(l.text, ",;:") {
			r.asRow = l
		}
		if strings.HasPrefix(l.text, ":") {
			_, after, _ := strings.Cut(l.text, puzzle+":")
			r.excluded, r.name = deletedCandidates(after), ""
		}
		lines = append(lines, r)
	}
	return lines
}

// withoutPluses drops the + with which HoDoKu marks the digits placed so far.
func withoutPluses(word string) string {
	if len(word) > 81 && len(word)-strings.Count(word, "+") == 81 && !strings.Contains(word+".", "+.") && !strings.Contains(word, "+0") {
		return strings.ReplaceAll(word, "+", "")
	}
	return word
}

// deletedCandidates reads the field after the puzzle in HoDoKu's library
// format: words of three figures for digit, row and column.
func deletedCandidates(fields string) (excluded []sudoku.Candidate) {
	field, _, _ := strings.Cut(fields, ":")
	for word := range strings.FieldsSeq(field) {
		if len(word) != 3 || strings.Trim(word, "123456789") != "" {
			return nil
		}
		excluded = append(excluded, sudoku.Candidate{Cell: int(word[1]-'1')*9 + int(word[2]-'1'), Digit: int(word[0] - '0')})
	}
	return excluded
}
