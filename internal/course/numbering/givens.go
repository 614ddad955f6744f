package numbering

import (
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// Givens is the puzzle that some unit clauses state. A cell is given by its
// digit, or by the exclusion of all the others. Other exclusions are pencil marks.
func Givens(units []cnf.Lit, r Reading) sudoku.Grid {
	puzzle, n := sudoku.Empty(r.Shape), r.Size()
	excluded := make([]bool, n*n*n)
	for _, unit := range units {
		if index, ok := r.Candidate(unit.Var()); ok && unit.Negative() {
			excluded[index] = true
		} else if ok && puzzle.Cells[index/n] == 0 {
			puzzle.Cells[index/n] = uint8(index%n + 1)
		}
	}
	for cell := range puzzle.Cells {
		digits := excluded[cell*n : (cell+1)*n]
		if left := slices.Index(digits, false); puzzle.Cells[cell] == 0 && left >= 0 && !slices.Contains(digits[left+1:], false) {
			puzzle.Cells[cell] = uint8(left + 1)
		}
		for digit, out := range digits {
			if given := int(puzzle.Cells[cell]); out && (given == 0 || given == digit+1) {
				puzzle.Excluded = append(puzzle.Excluded, sudoku.Candidate{Cell: cell, Digit: digit + 1})
			}
		}
	}
	return puzzle
}

// Renames reports whether a symmetry of Sudoku takes the givens of one puzzle to those of another.
func Renames(from, to sudoku.Grid) bool {
	return from.Filled() == to.Filled() && align(from, to) != nil
}

// maxAlignSteps bounds the search for a renaming.
const maxAlignSteps = 20_000_000

// A renaming pairs the rows, columns, digits, bands and stacks of one grid with those of another.
// Each entry is 1 + the partner, or 0.
type renaming struct{ to, from [5][MaxSize]uint8 }

// align looks for a symmetry of Sudoku that takes the givens of one puzzle to those of
// another. It returns the map of the candidates' indices, or nil.
func align(from, to sudoku.Grid) func(index int) int {
	n, shape := from.Shape.Size(), from.Shape
	names := func(index int) [5]int {
		at := Figures(index, n)
		return [5]int{at[Row], at[Column], at[Digit], at[Row] / shape.BoxRows, at[Column] / shape.BoxCols}
	}
	var givens [2][][5]int
	for i, puzzle := range []sudoku.Grid{from, to} {
		for cell, digit := range puzzle.Cells {
			if digit != 0 {
				givens[i] = append(givens[i], names(cell*n+int(digit)-1))
			}
		}
	}
	steps := 0
	var match func(r *renaming, rest [][5]int) *renaming
	match = func(r *renaming, rest [][5]int) *renaming {
		if len(rest) == 0 {
			return r
		}
		for _, partner := range givens[1] {
			if steps++; steps < maxAlignSteps && r.allows(rest[0], partner) {
				if found := match(r.with(rest[0], partner), rest[1:]); found != nil {
					return found
				}
			}
		}
		return nil
	}
	r := match(new(renaming), givens[0])
	if r == nil || len(givens[0]) != len(givens[1]) {
		return nil
	}
	// Lines and digits without a given take what is left.
	image := make([]int, n*n*n)
	for index := range image {
		a := names(index)
		var b [5]int
		for _, kind := range []int{3, 4, Row, Column, Digit} {
			width := [5]int{shape.BoxRows, shape.BoxCols}[kind] // a line stays within the image of its band or stack
			if b[kind] = int(r.to[kind][a[kind]]) - 1; b[kind] < 0 {
				first := b[3+kind%2] * width
				b[kind] = first + slices.Index(r.from[kind][first:], 0)
			}
		}
		r, image[index] = r.with(a, b), (b[Row]*n+b[Column])*n+b[Digit]
	}
	return func(index int) int { return image[index] }
}

func (r *renaming) allows(a, b [5]int) bool {
	for kind := range a {
		if to := int(r.to[kind][a[kind]]); to != b[kind]+1 && (to != 0 || r.from[kind][b[kind]] != 0) {
			return false
		}
	}
	return true
}

func (r renaming) with(a, b [5]int) *renaming {
	for kind := range a {
		r.to[kind][a[kind]], r.from[kind][b[kind]] = uint8(b[kind]+1), uint8(a[kind]+1)
	}
	return &r
}
