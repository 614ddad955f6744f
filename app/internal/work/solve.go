package work

import (
	"bytes"
	"cmp"
	"context"
	"errors"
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
	Own     Source // with DIMACS: the user's own formula, to solve in place of ours
}

// Choice fills in the engine and the encoding that will be used.
func (r Solve) Choice() engine.Options {
	if len(r.Own.DIMACS) > 0 {
		return r.Options.For(r.Puzzle.Shape)
	}
	return r.Options.ForPuzzle(r.Puzzle)
}

func (r Solve) run(ctx context.Context, w *Worker) (any, error) {
	if len(r.Own.DIMACS) > 0 {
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
	formula, err := r.Own.Formula()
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
		result.Status, result.Accepted, result.Fault = engine.Invalid, formula.Digits(found.Model), cmp.Or(errors.Unwrap(err), err).Error()
	}
	return result, nil
}

// A Source names a formula: a puzzle's own, or the one in a DIMACS file.
type Source struct {
	Puzzle  sudoku.Grid
	Options encode.Options
	DIMACS  []byte // in place of Options. Puzzle then has cells only if the file is read beside it.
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
	if len(s.Puzzle.Cells) == 0 {
		return audit.Open(file, nil)
	}
	return audit.Open(file, &s.Puzzle)
}

// Compare asks for a compare.Report, and gets partial ones before it.
type Compare struct {
	Plan    compare.Plan
	Puzzles PuzzleList
}

func (r Compare) run(ctx context.Context, w *Worker) (any, error) {
	return compare.Run(ctx, r.Plan, r.Puzzles.all(), func(partial compare.Report) { w.send(partial) })
}

// Audit asks for someone's CNF to be Audited.
type Audit struct {
	Name   string
	DIMACS []byte
	Puzzle sudoku.Grid // the one on the grid, which the formula may be meant for
}

// Audited is the verdict on a formula.
type Audited struct {
	Report   audit.Report
	Beside   bool // it is meant for the puzzle on the grid
	Warnings []string
	Foreign  string // why there is no report, if it is no Sudoku
}

func (r Audit) run(ctx context.Context, _ *Worker) (any, error) {
	file, err := cnf.ReadDIMACS(bytes.NewReader(r.DIMACS))
	if err != nil {
		return nil, err
	}
	reply := Audited{Warnings: file.Warnings}
	if reply.Report, reply.Beside, err = audit.CheckNear(ctx, file, r.Puzzle); errors.Is(err, audit.ErrNotSudoku) {
		return Audited{Foreign: err.Error()}, nil
	}
	return reply, err
}

// Decode asks for the answer.Result in another solver's output.
type Decode struct {
	Output  []byte
	Puzzle  sudoku.Grid
	Options encode.Options
	DIMACS  []byte // the user's own formula, if they have given one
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
	if file, unread := cnf.ReadDIMACS(bytes.NewReader(r.DIMACS)); unread == nil {
		if result, other := answer.Decode(bytes.NewReader(r.Output), answer.Options{Puzzle: &r.Puzzle, Formula: file}); other == nil {
			return result, nil
		}
	}
	return nil, err
}
