package trace_test

import (
	"context"
	"fmt"

	"sudokusat/internal/puzzle/vocabulary"
	"sudokusat/internal/testkit"
	"sudokusat/internal/trace"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// A user makes a wrong guess where propagation stalls, and sees what the solver learns from it.
func Example() {
	formula, _ := encode.New(testkit.Grid(testkit.Stalls), encode.Options{Encoding: encode.Minimal})
	f := vocabulary.Of(formula)
	guess, _ := f.Lit(sudoku.Candidate{Cell: 5, Digit: 3})
	recording, _ := trace.Record(context.Background(), f, trace.Options{})
	choices, _ := trace.NewView(f, recording).Choose(0, guess)

	recording, _ = trace.Record(context.Background(), f, trace.Options{Choices: choices})
	view := trace.NewView(f, recording)
	conflict, _ := view.Next(0, trace.AnyConflict)
	fmt.Println(choices.Text(f))
	fmt.Println(view.Analysis(conflict).Learned.Text)
	fmt.Println(view.Analysis(conflict).Backjump)
	// Output:
	// 1-r1c6-3
	// r2c6 is not 6
	// The solver jumps back from level 1 to level 0. The learned clause depends on no guess, so r2c6 is not 6 for good.
}
