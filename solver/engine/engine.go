// Package engine puts one interface over every way to solve a Sudoku, with the
// same statistics, cancellation and time limits for all.
package engine

import (
	"context"
	"fmt"
	"time"

	"sudokusat/solver/sudoku"
)

// An Engine solves one puzzle after another, and reuses what it has loaded while
// their rules stay the same. No result depends on the puzzles before it. It is
// not safe for concurrent use: give each goroutine its own.
type Engine interface {
	// Solve finds a solution or shows that there is none. Running into
	// Options.Timeout or the context's deadline is the status Timeout. The
	// error is for a cancelled context, a malformed puzzle or added rule, or a
	// formula that is too large (encode.ErrTooLarge).
	Solve(ctx context.Context, puzzle sudoku.Grid) (Result, error)
}

// A Status is how a search ended.
type Status string

// The ways in which a search ends.
const (
	Solved     Status = "solved"
	Unsolvable Status = "unsolvable"
	Timeout    Status = "timeout"
	// Invalid is for a changed formula (encode.Options.Changed) whose model is no solution.
	Invalid Status = "invalid-model"
)

// A Result is the answer to a puzzle.
type Result struct {
	Status Status
	// Solution is set if the puzzle is Solved, and has been checked against the
	// rules and the givens.
	Solution sudoku.Grid
	// Accepted is set if the model is Invalid. It has each cell's digits there,
	// and Fault says what is wrong with them.
	Accepted [][]int
	Fault    string
	Stats    Stats
	// Encoding is the time to turn the puzzle into a formula. Solving is the
	// rest: loading the formula, searching, decoding and checking.
	Encoding, Solving time.Duration
}

// NotReported stands for a statistic that an engine does not have.
const NotReported = -1

// Stats count an engine's work. For the direct solvers a decision is a guess,
// and a conflict is a guess taken back.
type Stats struct {
	Decisions, Conflicts, Propagations, Restarts, Learned int64
}

// A method solves well-formed puzzles with the same rules. It leaves Result.Solving to its caller.
type method func(puzzle sudoku.Grid, limit *limit) (Result, error)

type engine struct {
	options Options
	rules   sudoku.Grid // a blank grid with the latest puzzle's
	solve   method      // for those rules
	limit   *limit
}

// New returns an engine, or says which option names nothing.
func New(o Options) (Engine, error) {
	if err := o.Validate(); err != nil {
		return nil, err
	}
	return &engine{options: o, limit: newLimit()}, nil
}

func (e *engine) Solve(ctx context.Context, puzzle sudoku.Grid) (Result, error) {
	if err := puzzle.Validate(); err != nil {
		return Result{}, err
	}
	if err := e.limit.begin(ctx, e.options.Timeout); err != nil {
		return Result{}, err
	}
	if !puzzle.SameRules(e.rules) {
		e.rules, e.solve = puzzle.Blank(), e.options.method(puzzle)
	}
	result, err := e.solve(puzzle, e.limit)
	if err == nil && result.Status == Timeout {
		err = e.limit.cancelled()
	}
	if err != nil {
		return Result{}, err
	}
	if result.Status == Solved {
		result.Solution.Symbols = puzzle.Symbols
		if err := puzzle.Check(result.Solution); err != nil {
			return Result{}, fmt.Errorf("the %s engine gave a wrong solution: %w", e.options.ForPuzzle(puzzle).Engine, err)
		}
	}
	result.Solving = e.limit.elapsed() - result.Encoding
	return result, nil
}
