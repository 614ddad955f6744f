package engine_test

import (
	"context"
	"fmt"
	"time"

	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

func Example() {
	puzzle := sudoku.Grid{Shape: sudoku.Shape{BoxRows: 2, BoxCols: 2}, Cells: []uint8{
		1, 0, 0, 0,
		0, 0, 2, 0,
		0, 3, 0, 0,
		0, 0, 0, 4,
	}}
	for _, name := range engine.Names() {
		e, err := engine.New(engine.Options{Engine: name, Timeout: time.Minute})
		if err != nil {
			panic(err)
		}
		result, err := e.Solve(context.Background(), puzzle)
		if err != nil {
			panic(err)
		}
		fmt.Printf("%s %s %d\n", name, result.Status, result.Solution.Cells)
	}
	// Output:
	// gophersat solved [1 2 4 3 3 4 2 1 4 3 1 2 2 1 3 4]
	// cdcl solved [1 2 4 3 3 4 2 1 4 3 1 2 2 1 3 4]
	// hybrid solved [1 2 4 3 3 4 2 1 4 3 1 2 2 1 3 4]
	// rules solved [1 2 4 3 3 4 2 1 4 3 1 2 2 1 3 4]
	// backtrack solved [1 2 4 3 3 4 2 1 4 3 1 2 2 1 3 4]
}
