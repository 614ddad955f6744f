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

// The marks of a cell that is said to be given, and of one said to be the player's. Both are separators.
const lockedMark, openMark = "!", "`"

// markOf returns what a key, a class or a word says of a cell, or "". Where a
// flag under it is off, it says the opposite.
func markOf(name string, isOn bool) string {
	marks := map[bool]string{isOn: lockedMark, !isOn: openMark}
	switch {
	case holdsAny(name, "unlocked"):
	case holdsAny(name, "given", "fixed", "clue", "initial", "original", "readonly", "locked", "prefilled", "preset", "default", "disabled", "visible", "revealed", "immutable", "const"):
		return marks[true]
	case !holdsAny(name, "edit", "user", "player", "modifiable", "mutable", "hidden", "entry", "entered", "guess"):
		return ""
	}
	return marks[false]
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

// reorder puts the cells of a reading into rows. A name such as "box" may mean
// something else, so it holds only where the givens do not speak against it.
func (r *reading) reorder(o order) {
	g, n := r.Grid, r.Grid.Shape.Size()
	g.Cells = slices.Clone(g.Cells)
	for i, h, w := 0, g.Shape.BoxRows, g.Shape.BoxCols; i < n*n; i++ {
		row, col := i/n, i%n
		g.Cells[i] = r.Grid.Cells[[...]int{byColumns: col*n + row, byBoxes: (row/h*h+col/w)*n + row%h*w + col%w}[o]]
	}
	if before, after := len(r.Grid.Clashes()), len(g.Clashes()); o == byColumns || after <= before {
		if r.Grid = g; o == byBoxes && after == before {
			r.Note = sentences(r.Note, "the cells are read box by box, but would also fit row by row")
		}
	}
}
