package encode

import (
	"fmt"
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// Decode reads the grid out of a model, and checks it against the rules and
// the givens. The error says why the model is no solution of the puzzle.
func (f *Formula) Decode(model cnf.Model) (sudoku.Grid, error) {
	shape := f.puzzle.Shape
	solution := sudoku.Empty(shape)
	solution.Symbols = f.puzzle.Symbols
	for cell, given := range f.puzzle.Cells {
		if given == 0 || f.vars.varOf == nil {
			continue
		}
		if _, open := f.Var(sudoku.Candidate{Cell: cell, Digit: int(given)}); !open {
			solution.Cells[cell] = given
		}
	}
	for v, value := range model {
		if !value {
			continue
		}
		c, ok := f.Candidate(cnf.Var(v))
		if !ok {
			continue
		}
		if held := int(solution.Cells[c.Cell]); held != 0 {
			return sudoku.Grid{}, fmt.Errorf("the model makes %s both %s and %s",
				shape.CellName(c.Cell), solution.Symbol(held), solution.Symbol(c.Digit))
		}
		solution.Cells[c.Cell] = uint8(c.Digit)
	}
	if err := f.puzzle.Check(solution); err != nil {
		return sudoku.Grid{}, fmt.Errorf("the model is no solution: %w", err)
	}
	return solution, nil
}

// Digits gives, by cell, the digits that a model puts there. Unlike Decode it
// asks nothing of them: under a changed formula a cell may have none, or several.
func (f *Formula) Digits(model cnf.Model) [][]int {
	digits := make([][]int, len(f.puzzle.Cells))
	for cell, given := range f.puzzle.Cells {
		for digit := 1; digit <= f.puzzle.Shape.Size(); digit++ {
			if v, open := f.Var(sudoku.Candidate{Cell: cell, Digit: digit}); open && model.Holds(v.Pos()) || !open && digit == int(given) {
				digits[cell] = append(digits[cell], digit)
			}
		}
	}
	return digits
}

// Value is the inverse of Decode: the value of v in a model of the given
// solution. It is not known for a variable that speaks of no candidate.
func (f *Formula) Value(v cnf.Var, solution sudoku.Grid) (value, known bool) {
	if c, ok := f.Candidate(v); ok {
		return int(solution.Cells[c.Cell]) == c.Digit, true
	}
	aux, _ := f.auxiliary(v)
	if aux.holds != nil {
		return aux.holds(solution.Cells), true
	}
	return slices.ContainsFunc(aux.members, func(member cnf.Lit) bool {
		value, _ := f.Value(member.Var(), solution)
		return value != member.Negative()
	}), len(aux.members) > 0
}
