package rules_test

import (
	"fmt"

	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

func Example() {
	puzzle := sudoku.Grid{Shape: sudoku.Shape{BoxRows: 2, BoxCols: 2}, Cells: []uint8{
		0, 0, 0, 4,
		0, 4, 0, 0,
		2, 0, 0, 0,
		0, 0, 3, 0,
	}}
	result := rules.New(puzzle.Shape).Solve(puzzle, nil)
	fmt.Printf("%v with %d guesses: %v\n", result.Status, result.Guesses, result.Solution.Cells)
	// Output: solved with 0 guesses: [3 2 1 4 1 4 2 3 2 3 4 1 4 1 3 2]
}
