package format

import (
	"strconv"
	"strings"

	"sudokusat/solver/sudoku"
)

// A heading is what the lines before a puzzle say about it.
type heading struct {
	title  string
	last   string       // the last line with text
	unused string       // a note on the first line that looks like part of a puzzle
	number int          // the last number that stood alone or with one other
	box    sudoku.Shape // the last pair of numbers; it holds until the next
}

func (h *heading) clear() { *h = heading{box: h.box} }

// add takes in a line that is no part of a puzzle.
func (h *heading) add(l *line) {
	text := strings.TrimSpace(l.raw)
	if l.kind == gap {
		text = l.name
	}
	if text == "" || l.kind == rule || l.hollow != 0 {
		return
	}
	if h.last = text; h.unused == "" && looksLikeClue(l) {
		h.unused = notUsed(l.number, l.raw)
	}
	fields := strings.FieldsFunc(strings.ToLower(text), isSeparator)
	if l.kind == row && l.tally.digits == l.tally.cells() && len(fields) <= 2 {
		for _, field := range fields {
			number, _ := strconv.Atoi(field)
			if h.number != 0 {
				h.box = sudoku.Shape{BoxRows: h.number, BoxCols: number}
			}
			h.number = number
		}
		return
	}
	for _, field := range fields {
		if box := dimensionsOf(field); box.BoxRows != 0 && (len(fields) == 1 || holdsAny(strings.ToLower(text), "size", "box", "block")) {
			h.box = box
		}
	}
	// Links, the header of a table and statistics such as "Number of Givens: 24" are no titles.
	isHeader := strings.ContainsAny(text, ",;\t") && !strings.Contains(text, ", ")
	if !isHeader && !strings.Contains(text, "://") && (l.kind == gap || !strings.Contains(text, ": ")) {
		h.title = strings.TrimFunc(text, func(r rune) bool { return isSeparator(r) && r != ')' && r != '(' || r == '=' || r == '-' })
	}
}

// dimensionsOf reads a word such as "3x4", or returns the zero Shape.
func dimensionsOf(word string) sudoku.Shape {
	left, right, _ := strings.Cut(word, "x")
	if len(left) > 3 || len(right) > 3 || left == "" || right == "" || tallyOf(word).digits != len(word)-1 {
		return sudoku.Shape{}
	}
	rows, _ := strconv.Atoi(left)
	cols, _ := strconv.Atoi(right)
	return sudoku.Shape{BoxRows: rows, BoxCols: cols}
}
