package format

import (
	"slices"
	"strings"
)

func holdsAny(text string, parts ...string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(text, part) })
}

func isAny(word string, words ...string) bool { return slices.Contains(words, word) }

func isSolutionKey(key string) bool {
	return holdsAny(key, "solution", "solved", "answer") && !strings.Contains(key, "unsolved")
}

// isSkipped reports a key whose value is known to be no part of the puzzle.
func isSkipped(key string) bool {
	return isSolutionKey(key) || key == "nav" || holdsAny(key, "stats", "candidate", "pencil", "note", "earmark", "hint", "script", "style", "history", "undo", "moves")
}

// promisesPuzzle reports a key whose value is a puzzle, even if a bad one.
func promisesPuzzle(key string) bool {
	return isAny(strings.TrimSuffix(key, "s"), "puzzle", "board", "grid", "sudoku", "quiz", "quizze", "question", "mission", "problem", "given", "clue", "initial", "unsolved")
}

// The marks of a cell that is said to be given, of one said to be the player's,
// and of one with a flag that is not understood. All are separators.
const lockedMark, openMark, oddMark = "!", "`", "/"

// markOf returns what a key, a class or a word says of a cell, or "".
func markOf(name string) string {
	switch word := strings.TrimLeft(strings.TrimPrefix(name, "is"), "_"); {
	case holdsAny(name, "unlocked"):
	case holdsAny(name, "given", "fixed", "clue", "initial", "original", "readonly", "locked", "prefilled", "preset", "disabled", "revealed", "immutable", "starting"),
		isAny(word, "default", "defaultvalue", "visible", "show", "shown", "const", "constant", "static", "start"):
		return lockedMark
	case !holdsAny(name, "edit", "user", "player", "modifiable", "mutable", "hidden", "entry", "entered", "guess") && !isAny(word, "canchange", "changeable", "empty", "blank", "removed"):
		return ""
	}
	return openMark
}

// An order is how a list runs through the cells of a grid.
type order uint8

const (
	byRows order = iota
	byColumns
	byBoxes
)

// orderUnder returns the order that a key or a class suggests.
func orderUnder(name string) order {
	if isAny(name, "cols", "columns", "column") {
		return byColumns
	} else if holdsAny(name, "box", "block", "subgrid") {
		return byBoxes
	}
	return byRows
}

// reorder puts the cells of a list into rows. A name such as "box" may mean something
// else, and boxes may have no name, so the givens have the last word on those.
func (r *reading) reorder(o order) {
	before := len(r.Grid.Clashes())
	if o == byRows && before < 3 {
		return
	}
	g, n := r.Grid, r.Grid.Shape.Size()
	g.Cells = slices.Clone(g.Cells)
	for i, h, w := 0, g.Shape.BoxRows, g.Shape.BoxCols; i < n*n; i++ {
		row, col := i/n, i%n
		g.Cells[i] = r.Grid.Cells[(row/h*h+col/w)*n+row%h*w+col%w]
		if o == byColumns {
			g.Cells[i] = r.Grid.Cells[col*n+row]
		}
	}
	if after := len(g.Clashes()); o == byColumns || after == 0 || o == byBoxes && after < before {
		if r.Grid = g; o == byRows || o == byBoxes && before == 0 {
			r.Note = sentences(r.Note, "the cells are read box by box, and not row by row")
		}
	}
}
