package sudoku

import (
	"fmt"
	"slices"
	"strconv"
	"unicode/utf8"
)

// A Candidate is a digit in a cell.
type Candidate struct {
	Cell, Digit int
}

// A Grid is a puzzle or a solution.
type Grid struct {
	Shape Shape
	// Cells holds the digits row by row, with 0 for a blank.
	Cells []uint8
	// Excluded lists the candidates that the puzzle's pencil marks rule out.
	Excluded []Candidate
	// Symbols spells the digits, one ASCII character each, as in
	// "0123456789ABCDEF". Where it is empty, digits are written as numbers.
	Symbols string
}

// Empty returns a grid of blanks.
func Empty(shape Shape) Grid {
	return Grid{Shape: shape, Cells: make([]uint8, shape.Cells())}
}

// Clone returns a copy that shares no memory with g.
func (g Grid) Clone() Grid {
	g.Cells = slices.Clone(g.Cells)
	g.Excluded = slices.Clone(g.Excluded)
	return g
}

// Filled counts the cells that hold a digit.
func (g Grid) Filled() int {
	filled := 0
	for _, digit := range g.Cells {
		if digit != 0 {
			filled++
		}
	}
	return filled
}

// Symbol writes a digit in the grid's own symbols.
func (g Grid) Symbol(digit int) string {
	if digit >= 1 && digit <= len(g.Symbols) {
		return g.Symbols[digit-1 : digit]
	}
	return strconv.Itoa(digit)
}

// Validate reports why g is malformed, or nil. Clashing givens are well
// formed: they make a puzzle with no solution.
func (g Grid) Validate() error {
	if err := g.Shape.Validate(); err != nil {
		return err
	}
	n := g.Shape.Size()
	if len(g.Cells) != n*n {
		return fmt.Errorf("a %d×%d grid has %d cells, not %d", n, n, n*n, len(g.Cells))
	}
	for cell, digit := range g.Cells {
		if int(digit) > n {
			return fmt.Errorf("%s holds %d, but digits run from 1 to %d", g.Shape.CellName(cell), digit, n)
		}
	}
	for _, c := range g.Excluded {
		if c.Cell < 0 || c.Cell >= n*n || c.Digit < 1 || c.Digit > n {
			return fmt.Errorf("excluded digit %d of cell %d lies outside the %d×%d grid", c.Digit, c.Cell, n, n)
		}
	}
	if g.Symbols != "" && (len(g.Symbols) != n || utf8.RuneCountInString(g.Symbols) != n) {
		return fmt.Errorf("a %d×%d grid needs %d ASCII symbols, not %q", n, n, n, g.Symbols)
	}
	return nil
}
