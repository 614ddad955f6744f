package engine

import (
	"bytes"

	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

func withRules(shape sudoku.Shape) method {
	solver := rules.New(shape)
	return func(puzzle sudoku.Grid, limit *limit) (Result, error) {
		return directResult(solver.Solve(puzzle, limit.stop)), nil
	}
}

func withBacktracking(puzzle sudoku.Grid, limit *limit) (Result, error) {
	return directResult(rules.Backtrack(puzzle, limit.stop)), nil
}

func directResult(r rules.Result) Result {
	result := Result{Status: Timeout, Stats: Stats{r.Guesses, r.Backtracks, NotReported, NotReported, NotReported}}
	switch r.Status {
	case rules.Solved:
		result.Status, result.Solution = Solved, r.Solution
	case rules.Unsolvable:
		result.Status = Unsolvable
	}
	return result
}

// hybrid applies the rules until they are stuck, and gives sat the digits and
// eliminations that they found. The statistics are those of sat.
func hybrid(shape sudoku.Shape, sat method) method {
	solver := rules.New(shape)
	return func(puzzle sudoku.Grid, limit *limit) (Result, error) {
		rest, ok := solver.Deduce(puzzle)
		switch {
		case !ok:
			return Result{Status: Unsolvable}, nil
		case bytes.IndexByte(rest.Cells, 0) < 0:
			return Result{Status: Solved, Solution: sudoku.Grid{Shape: shape, Cells: rest.Cells}}, nil
		}
		return sat(rest, limit)
	}
}
