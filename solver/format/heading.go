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
	aboutBoxes := len(fields) == 1
	for _, field := range fields {
		aboutBoxes = aboutBoxes || field == "size" || strings.HasPrefix(field, "box") || strings.HasPrefix(field, "block")
	}
	for _, field := range fields {
		if box := dimensionsOf(field); aboutBoxes && box != (sudoku.Shape{}) {
			h.box = box
		}
	}
	if isTitle(l, text) {
		h.title = strings.TrimFunc(text, func(r rune) bool { return isSeparator(r) && r != ')' && r != '(' || r == '=' || r == '-' })
	}
}

// isTitle leaves out links, the header of a table, and statistics such as
// "Number of Givens: 24", which belong to the puzzle before.
func isTitle(l *line, text string) bool {
	isHeader := strings.ContainsAny(text, ",;\t") && !strings.Contains(text, ", ")
	return !isHeader && !strings.Contains(text, "://") && (l.kind == gap || !strings.Contains(text, ": "))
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
