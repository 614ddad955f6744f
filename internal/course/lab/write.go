package lab

import (
	"strconv"
	"strings"

	"sudokusat/solver/sudoku"
)

// A Literal says that a cell holds a digit, or that it does not.
type Literal struct {
	sudoku.Candidate
	Negative bool
}

// Clause writes literals as a rule: "r1c1=5 or r2c2!=3".
func Clause(shape sudoku.Shape, literals []Literal) string {
	texts := make([]string, len(literals))
	for i, l := range literals {
		sign := "="
		if l.Negative {
			sign = "!="
		}
		texts[i] = shape.CellName(l.Cell) + sign + strconv.Itoa(l.Digit)
	}
	return strings.Join(texts, " or ")
}

const notThis = "Not this solution"

// NotThis writes the rule that excludes one solution of a puzzle, and no other.
func NotThis(puzzle, solution sudoku.Grid) string {
	var literals []Literal
	full := puzzle.Filled() == len(puzzle.Cells)
	for cell, digit := range solution.Cells {
		if puzzle.Cells[cell] == 0 || full {
			literals = append(literals, Literal{sudoku.Candidate{Cell: cell, Digit: int(digit)}, true})
		}
	}
	return Clause(puzzle.Shape, literals) + " # " + notThis
}

// Flaws lists, in order, the cells of a model that hold no digit, several, or one that breaks a rule of the puzzle.
func Flaws(puzzle sudoku.Grid, digits [][]int) (cells []int) {
	flawed, grid := make([]bool, len(digits)), puzzle.Blank()
	for cell, held := range digits {
		if flawed[cell] = len(held) != 1; !flawed[cell] {
			grid.Cells[cell] = uint8(held[0])
		}
	}
	for _, clash := range grid.Clashes() {
		flawed[clash.First], flawed[clash.Second] = true, true
	}
	for _, breach := range puzzle.Primitives().Broken(grid.Cells) {
		for _, cell := range breach.Cells {
			flawed[cell] = true
		}
	}
	for cell, is := range flawed {
		if is {
			cells = append(cells, cell)
		}
	}
	return cells
}
