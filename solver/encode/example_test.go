package encode_test

import (
	"fmt"
	"log"

	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

func Example() {
	puzzle := sudoku.Empty(sudoku.Shape{BoxRows: 2, BoxCols: 2})
	puzzle.Cells[0] = 3
	formula, err := encode.New(puzzle, encode.Options{Encoding: encode.Minimal})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(formula.NumVars(), "variables,", formula.NumClauses(), "clauses")
	for _, k := range []int{0, 1, 17} {
		fmt.Println(formula.Clause(k, nil), formula.Explain(k).Text)
	}
	// Output:
	// 64 variables, 305 clauses
	// [3] r1c1 is 3 (given)
	// [1 2 3 4] r1c1 has a digit
	// [-1 -5] r1c1 and r1c2 are not both 1
}
