package app

import (
	"slices"

	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/sudoku"
)

// maxSize is the side of the largest grid on the page. A cell's pencil marks fit one word.
const maxSize = 64

// A sheet is a puzzle with the user's own work on it, kept apart from the givens.
type sheet struct {
	puzzle  sudoku.Grid
	entries []uint8  // by cell
	marks   []uint64 // by cell: bit d−1 is the pencil mark d
}

func newSheet(puzzle sudoku.Grid) sheet {
	return sheet{puzzle, make([]uint8, len(puzzle.Cells)), make([]uint64, len(puzzle.Cells))}
}

func (sh sheet) clone() sheet {
	return sheet{sh.puzzle.Clone(), slices.Clone(sh.entries), slices.Clone(sh.marks)}
}

func (sh sheet) equal(other sheet) bool {
	return samePuzzle(sh.puzzle, other.puzzle) && slices.Equal(sh.entries, other.entries) && slices.Equal(sh.marks, other.marks)
}

func samePuzzle(a, b sudoku.Grid) bool {
	return a.Shape == b.Shape && a.Symbols == b.Symbols && slices.Equal(a.Cells, b.Cells) && slices.Equal(a.Excluded, b.Excluded)
}

func (sh sheet) hasEntries() bool { return slices.Max(sh.entries) > 0 }

func (sh sheet) hasWork() bool { return sh.hasEntries() || slices.Max(sh.marks) > 0 }

// filled is the puzzle with the user's entries in it.
func (sh sheet) filled() sudoku.Grid {
	grid := sh.puzzle.Clone()
	for cell, digit := range sh.entries {
		if digit != 0 {
			grid.Cells[cell] = digit
		}
	}
	return grid
}

// withGiven sets or clears a given. It takes the place of all else in its cell.
func (sh sheet) withGiven(cell, digit int) sheet {
	sh = sh.clone()
	if digit != 0 || sh.puzzle.Cells[cell] == 0 {
		sh.puzzle.Excluded = slices.DeleteFunc(sh.puzzle.Excluded, func(c sudoku.Candidate) bool { return c.Cell == cell })
	}
	sh.puzzle.Cells[cell], sh.entries[cell], sh.marks[cell] = uint8(digit), 0, 0
	return sh
}

// withEntry sets an entry. Digit 0 clears it, or else the cell's marks.
func (sh sheet) withEntry(cell, digit int) sheet {
	sh = sh.clone()
	if digit == 0 && sh.entries[cell] == 0 {
		sh.marks[cell] = 0
	}
	sh.entries[cell] = uint8(digit)
	return sh
}

// withMarkToggled adds or removes a pencil mark. Digit 0 clears the cell.
func (sh sheet) withMarkToggled(cell, digit int) sheet {
	if digit == 0 {
		return sh.withEntry(cell, 0)
	}
	sh = sh.clone()
	sh.entries[cell] = 0
	sh.marks[cell] ^= 1 << (digit - 1)
	return sh
}

// repaired takes away the given, or gives back the candidate, that a repair names.
func (sh sheet) repaired(repair explain.Repair) sheet {
	if !repair.Exclusion {
		return sh.withGiven(repair.Remove.Cell, 0)
	}
	sh = sh.clone()
	sh.puzzle.Excluded = slices.DeleteFunc(sh.puzzle.Excluded, func(c sudoku.Candidate) bool { return c == repair.Remove })
	return sh
}

// joinedWith adds the work of another sheet of the same puzzle, in the cells where sh has none.
func (sh sheet) joinedWith(other sheet) sheet {
	sh = sh.clone()
	for cell := range sh.entries {
		if sh.entries[cell] == 0 && sh.marks[cell] == 0 {
			sh.entries[cell], sh.marks[cell] = other.entries[cell], other.marks[cell]
		}
	}
	return sh
}

// corrects reports whether sh is old with one given changed at most, and all its other work kept.
func (sh sheet) corrects(old sheet) bool {
	if sh.puzzle.Shape != old.puzzle.Shape {
		return false
	}
	changes := 0
	for cell, given := range old.puzzle.Cells {
		if given != sh.puzzle.Cells[cell] {
			changes++
		} else if old.entries[cell] != 0 && old.entries[cell] != sh.entries[cell] || old.marks[cell]&^sh.marks[cell] != 0 {
			return false
		}
	}
	return changes <= 1
}
