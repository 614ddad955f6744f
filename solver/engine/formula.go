package engine

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A FormulaResult is the answer to a formula.
type FormulaResult struct {
	Status Status
	Model  cnf.Model // set if the formula is Solved
	Stats  Stats
}

// A satSolver loads and solves one formula, and writes a DRUP proof if given a writer.
type satSolver func(f cnf.Formula, proof io.Writer, limit *limit) (FormulaResult, error)

// SolveFormula solves any formula with Gophersat or CDCL; an empty name means
// CDCL. A model has been checked against every clause. Unless proof is nil, it
// receives the learned clauses, which for an Unsolvable formula are a DRUP proof.
// The context's deadline gives the status Timeout, and cancelling it an error.
func SolveFormula(ctx context.Context, name Name, f cnf.Formula, proof io.Writer) (FormulaResult, error) {
	var run satSolver
	switch name {
	case Gophersat:
		run = runGophersat
	case CDCL, "":
		run = runGeneral
	default:
		return FormulaResult{}, fmt.Errorf("%q is not an engine for any formula: choose %s or %s", name, Gophersat, CDCL)
	}
	limit := newLimit()
	if err := limit.begin(ctx, 0); err != nil {
		return FormulaResult{}, err
	}
	result, err := run(f, proof, limit)
	if err == nil && result.Status == Timeout {
		err = limit.cancelled()
	} else if err == nil && result.Status == Solved {
		err = result.Model.Check(f)
	}
	if err != nil {
		return FormulaResult{}, err
	}
	return result, nil
}

// maxGophersatClauses keeps gophersat, which needs some 150 bytes a clause,
// under a gigabyte. It admits the extended encoding up to 36×36.
const maxGophersatClauses = 4_000_000

// Accepts says why the engine would refuse a formula of so many clauses, or is
// nil. The error wraps encode.ErrTooLarge.
func (n Name) Accepts(clauses int) error {
	if n == Gophersat && clauses > maxGophersatClauses {
		return fmt.Errorf("%w: gophersat takes up to %s clauses, and this has %s; use the cdcl engine, or for a Sudoku the compact encoding",
			encode.ErrTooLarge, words.Int(maxGophersatClauses), words.Int(clauses))
	}
	return nil
}

// eachFormula encodes each puzzle, and has a new solver load the whole formula.
func eachFormula(options encode.Options, run satSolver) method {
	var previous *encode.Formula // lends its rules to the next puzzle
	return func(puzzle sudoku.Grid, limit *limit) (Result, error) {
		start := now()
		var f *encode.Formula
		var err error
		if previous != nil {
			f, err = previous.For(puzzle)
		} else if f, err = encode.New(puzzle, options); options.Encoding != encode.Compact {
			previous = f
		}
		if err != nil {
			return Result{}, err
		}
		encoding := now() - start
		answer, err := run(f, nil, limit)
		result := Result{Status: answer.Status, Stats: answer.Stats, Encoding: encoding}
		if answer.Status == Solved {
			err = result.Decode(f, answer.Model)
		}
		return result, err
	}
}

// Decode completes the result for a model of f: it is Solved, or if f is a
// changed formula perhaps Invalid. The error is for a model that is wrong.
func (r *Result) Decode(f *encode.Formula, model cnf.Model) (err error) {
	r.Status = Solved
	if r.Solution, err = f.Decode(model); !f.Options().Changed() {
		return err
	} else if err != nil {
		r.Status, r.Accepted, r.Fault = Invalid, f.Digits(model), cmp.Or(errors.Unwrap(err), err).Error()
	}
	// Group by group, which is far quicker than model.Check clause by clause.
	for c := range f.Constraints() {
		holding := 0
		for _, lit := range c.Lits {
			if model.Holds(lit) {
				holding++
			}
		}
		if c.AtMostOne && holding > 1 || !c.AtMostOne && holding == 0 {
			return model.Check(f)
		}
	}
	return nil
}
