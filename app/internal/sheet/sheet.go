// Package sheet holds a puzzle together with the user's own work on it.
package sheet

import (
	"fmt"
	"slices"

	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/sudoku"
)

// MaxSize is the side of the largest grid on the page. A cell's pencil marks fit one word.
const MaxSize = 64

// Fits reports why the page cannot show a grid of this shape, or nil.
func Fits(shape sudoku.Shape) error {
	if n := shape.Size(); n > MaxSize {
		return fmt.Errorf("this grid is %d×%d, and the page takes grids up to %d×%d. The command line solves larger ones", n, n, MaxSize, MaxSize)
	}
	return nil
}

// DefaultSymbols spell, on the keyboard and in a link, the digits of a grid that has no symbols of its own.
const DefaultSymbols = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"

// A Sheet is a puzzle with the user's own work on it, kept apart from the givens.
// Its methods return changed copies.
type Sheet struct {
	Puzzle  sudoku.Grid
	Entries []uint8  // by cell
	Marks   []uint64 // by cell: bit d−1 is the pencil mark d
}

// New returns a puzzle with no work on it.
func New(puzzle sudoku.Grid) Sheet {
	return Sheet{puzzle, make([]uint8, len(puzzle.Cells)), make([]uint64, len(puzzle.Cells))}
}

func (sh Sheet) clone() Sheet {
	return Sheet{sh.Puzzle.Clone(), slices.Clone(sh.Entries), slices.Clone(sh.Marks)}
}

// Equal reports whether both puzzle and work are the same.
func (sh Sheet) Equal(other Sheet) bool {
	return SamePuzzle(sh.Puzzle, other.Puzzle) && SameAbout(sh.Puzzle.About, other.Puzzle.About) &&
		slices.Equal(sh.Entries, other.Entries) && slices.Equal(sh.Marks, other.Marks)
}

// SamePuzzle reports whether two grids have the same rules, symbols and givens.
func SamePuzzle(a, b sudoku.Grid) bool {
	return a.SameRules(b) && a.Symbols == b.Symbols && slices.Equal(a.Cells, b.Cells) && slices.Equal(a.Excluded, b.Excluded)
}

// SameAbout reports whether two puzzles come with the same words.
func SameAbout(a, b sudoku.About) bool {
	return a.Title == b.Title && a.Setter == b.Setter && a.Prose == b.Prose && slices.Equal(a.Ignored, b.Ignored)
}

// The most characters of a title or a setter's name, and of the rules in words.
const (
	MaxName  = 200
	MaxProse = 10_000
)

// Cut keeps the first characters of a text.
func Cut(text string, most int) string {
	runes := []rune(text)
	return string(runes[:min(len(runes), most)])
}

// HasEntries reports whether the user has written a digit.
func (sh Sheet) HasEntries() bool { return slices.Max(sh.Entries) > 0 }

// HasWork reports whether the user has written a digit or a pencil mark.
func (sh Sheet) HasWork() bool { return sh.HasEntries() || slices.Max(sh.Marks) > 0 }

// Filled is the puzzle with the user's entries in it.
func (sh Sheet) Filled() sudoku.Grid {
	grid := sh.Puzzle.Clone()
	for cell, digit := range sh.Entries {
		if digit != 0 {
			grid.Cells[cell] = digit
		}
	}
	return grid
}

// WithGiven sets or clears a given. It takes the place of all else in its cell.
func (sh Sheet) WithGiven(cell, digit int) Sheet {
	sh = sh.clone()
	if digit != 0 || sh.Puzzle.Cells[cell] == 0 {
		sh.Puzzle.Excluded = slices.DeleteFunc(sh.Puzzle.Excluded, func(c sudoku.Candidate) bool { return c.Cell == cell })
	}
	sh.Puzzle.Cells[cell], sh.Entries[cell], sh.Marks[cell] = uint8(digit), 0, 0
	return sh
}

// WithEntry sets an entry. Digit 0 clears it, or else the cell's marks.
func (sh Sheet) WithEntry(cell, digit int) Sheet {
	sh = sh.clone()
	if digit == 0 && sh.Entries[cell] == 0 {
		sh.Marks[cell] = 0
	}
	sh.Entries[cell] = uint8(digit)
	return sh
}

// WithMarkToggled adds or removes a pencil mark. Digit 0 clears the cell.
func (sh Sheet) WithMarkToggled(cell, digit int) Sheet {
	if digit == 0 {
		return sh.WithEntry(cell, 0)
	}
	sh = sh.clone()
	sh.Entries[cell] = 0
	sh.Marks[cell] ^= 1 << (digit - 1)
	return sh
}

// Repaired takes away the given or the rule, or gives back the candidate, that a repair names.
func (sh Sheet) Repaired(repair explain.Repair) Sheet {
	if !repair.Exclusion && !repair.IsRule {
		return sh.WithGiven(repair.Remove.Cell, 0)
	}
	sh = sh.clone()
	sh.Puzzle = repair.Apply(sh.Puzzle)
	return sh
}

// JoinedWith adds the work of another sheet of the same puzzle, in the cells where sh has none.
func (sh Sheet) JoinedWith(other Sheet) Sheet {
	sh = sh.clone()
	for cell := range sh.Entries {
		if sh.Entries[cell] == 0 && sh.Marks[cell] == 0 {
			sh.Entries[cell], sh.Marks[cell] = other.Entries[cell], other.Marks[cell]
		}
	}
	return sh
}

// Corrects reports whether sh is old with one given changed at most, and all its other work kept.
func (sh Sheet) Corrects(old Sheet) bool {
	if !sh.Puzzle.SameRules(old.Puzzle) {
		return false
	}
	changes := 0
	for cell, given := range old.Puzzle.Cells {
		if given != sh.Puzzle.Cells[cell] {
			changes++
		} else if old.Entries[cell] != 0 && old.Entries[cell] != sh.Entries[cell] || old.Marks[cell]&^sh.Marks[cell] != 0 {
			return false
		}
	}
	return changes <= 1
}
