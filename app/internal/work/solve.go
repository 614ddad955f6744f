package work

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"time"

	"sudokusat/internal/compare"
	"sudokusat/internal/course/answer"
	"sudokusat/internal/course/audit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// Solve asks for an engine.Result.
type Solve struct {
	Puzzle  sudoku.Grid
	Options engine.Options
	DIMACS  []byte // the user's own formula, to solve in place of ours
}

func (r Solve) run(ctx context.Context, w *Worker) (any, error) {
	if len(r.DIMACS) > 0 {
		return r.solveOwn(ctx)
	}
	if w.engine == nil || w.options != r.Options {
		fresh, err := engine.New(r.Options)
		if err != nil {
			return nil, err
		}
		w.engine, w.options = fresh, r.Options
	}
	return w.engine.Solve(ctx, r.Puzzle)
}

func (r Solve) solveOwn(ctx context.Context) (any, error) {
	formula, err := Source{DIMACS: r.DIMACS}.Formula()
	if err != nil {
		return nil, err
	}
	start := time.Now()
	found, err := engine.SolveFormula(ctx, r.Options.Engine, formula, nil)
	result := engine.Result{Status: found.Status, Stats: found.Stats, Solving: time.Since(start)}
	if err != nil || found.Status != engine.Solved {
		return result, err
	}
	if result.Solution, err = formula.Decode(found.Model); err != nil {
		return nil, fmt.Errorf("your CNF is satisfiable, but %w", err)
	}
	return result, nil
}

// A Source names a formula: a puzzle's own, or the one in a DIMACS file.
type Source struct {
	Puzzle  sudoku.Grid
	Options encode.Options
	DIMACS  []byte // in place of the other two
}

// Formula builds it.
func (s Source) Formula() (*encode.Formula, error) {
	if len(s.DIMACS) == 0 {
		return encode.New(s.Puzzle, s.Options)
	}
	file, err := cnf.ReadDIMACS(bytes.NewReader(s.DIMACS))
	if err != nil {
		return nil, err
	}
	return audit.Open(file, nil)
}

// Compare asks for a compare.Report, and gets partial ones before it.
type Compare struct {
	Plan    compare.Plan
	Puzzles PuzzleList
}

func (r Compare) run(ctx context.Context, w *Worker) (any, error) {
	return compare.Run(ctx, r.Plan, r.Puzzles.all(), func(partial compare.Report) { w.send(partial) })
}

// Audit asks for an audit.Report on someone's CNF.
type Audit struct {
	Name   string
	DIMACS []byte
	Puzzle sudoku.Grid // the one on the grid, without which a compact formula cannot be read
}

func (r Audit) run(ctx context.Context, _ *Worker) (any, error) {
	file, err := cnf.ReadDIMACS(bytes.NewReader(r.DIMACS))
	if err != nil {
		return nil, err
	}
	report, err := audit.Check(ctx, file, audit.Options{})
	if errors.Is(err, audit.ErrNotSudoku) {
		// Any CNF can be read as the compact formula of the puzzle on the grid, so that reading needs evidence.
		compact, other := audit.Check(ctx, file, audit.Options{Puzzle: &r.Puzzle})
		ours, refused := encode.New(r.Puzzle, encode.Options{Encoding: encode.Compact})
		if other == nil && refused == nil && (compact.Verdict == audit.Correct || ours.NumVars() == file.NumVars()) {
			return compact, nil
		}
	}
	return report, err
}

// Decode asks for the answer.Result in another solver's output.
type Decode struct {
	Output  []byte
	Puzzle  sudoku.Grid
	Options encode.Options
}

func (r Decode) run(context.Context, *Worker) (any, error) {
	result, err := answer.Decode(bytes.NewReader(r.Output), answer.Options{Puzzle: &r.Puzzle, Encode: r.Options})
	if err == nil {
		return result, nil
	}
	// The CNF may have been downloaded under other options, or be the user's own.
	for _, options := range []encode.Options{{}, {Encoding: encode.Compact}} {
		if result, other := answer.Decode(bytes.NewReader(r.Output), answer.Options{Puzzle: &r.Puzzle, Encode: options}); other == nil {
			return result, nil
		}
	}
	return nil, err
}
