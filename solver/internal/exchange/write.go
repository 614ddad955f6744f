package exchange

import (
	"fmt"
	"slices"

	"sudokusat/solver/sudoku"
)

// maxLinkSide is the side of the largest grid that the other programs take.
const maxLinkSide = 16

func checkSide(g sudoku.Grid) error {
	if n := g.Shape.Size(); n > maxLinkSide {
		return fmt.Errorf("holds grids up to %d×%d, not %d×%d", maxLinkSide, maxLinkSide, n, n)
	}
	return nil
}

func cannotHold(r sudoku.Rule, g sudoku.Grid) error {
	return fmt.Errorf("cannot hold %s", r.Name(g))
}

// allowedDigits lists, for each cell that is given or has pencil marks, the digits left to it.
func allowedDigits(g sudoku.Grid) map[int][]int {
	allowed := map[int][]int{}
	for cell, digit := range g.Cells {
		if digit != 0 {
			allowed[cell] = []int{int(digit)}
		}
	}
	for _, c := range g.Excluded {
		if _, ok := allowed[c.Cell]; !ok {
			allowed[c.Cell] = labelsOf(g.Shape.Size(), func(i int) int { return i + 1 })
		}
		allowed[c.Cell] = slices.DeleteFunc(allowed[c.Cell], func(digit int) bool { return digit == c.Digit })
	}
	return allowed
}

// withoutRepeats keeps the first of each cell.
func withoutRepeats(cells []int) (kept []int) {
	for _, cell := range cells {
		if !slices.Contains(kept, cell) {
			kept = append(kept, cell)
		}
	}
	return kept
}

// outsideOf gives the place before the first cell of a straight line, and its step.
func outsideOf(cells []int, shape sudoku.Shape) (row, col, down, right int) {
	row, col = shape.Row(cells[0]), shape.Col(cells[0])
	if len(cells) > 1 {
		down, right = shape.Row(cells[1])-row, shape.Col(cells[1])-col
	} else { // a corner, cut off by a diagonal
		down, right = 2*toInt(row == 0)-1, 1-2*toInt(col == 0)
	}
	return row - down, col - right, down, right
}

// slopesOf lists the diagonals of a diagonal rule.
func slopesOf(r sudoku.Rule) []int {
	if len(r.Numbers) == 0 {
		return []int{-1, 1}
	}
	return r.Numbers
}

// bansOnly reports whether a negative rule bans just these numbers, given its default.
func bansOnly(r sudoku.Rule, usual, numbers []int) bool {
	if len(r.Numbers) > 0 {
		usual = unlessAll(r.Numbers)
	}
	return slices.Equal(usual, numbers)
}
