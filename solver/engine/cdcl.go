package engine

import (
	"fmt"
	"io"
	"slices"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

func runCDCL(f cnf.Formula, proof io.Writer, limit *limit) (FormulaResult, error) {
	return answer(cdcl.New(f, cdcl.Options{Proof: proof, Stop: limit.stop}))
}

func answer(solver *cdcl.Solver) (FormulaResult, error) {
	status := solver.Solve()
	if err := solver.ProofError(); err != nil {
		return FormulaResult{}, fmt.Errorf("writing the proof: %w", err)
	}
	return FormulaResult{Status: statusOf(status), Model: solver.Model(), Stats: Stats(solver.Stats())}, nil
}

func statusOf(status cdcl.Status) Status {
	return [...]Status{cdcl.Unknown: Timeout, cdcl.Satisfiable: Solved, cdcl.Unsatisfiable: Unsolvable}[status]
}

func withCDCL(options encode.Options) method {
	if options.Encoding == encode.Compact {
		return eachFormula(options, runCDCL)
	}
	return (&sharedRules{options: options}).solve
}

// sharedRules loads the formula of the empty grid once. Each puzzle then only
// resets the solver and adds its givens.
type sharedRules struct {
	options    encode.Options
	rules      *encode.Formula // nil before the first puzzle
	solver     *cdcl.Solver
	givens     []cnf.Lit
	candidates []cnf.Lit // by cell, then digit
}

func (r *sharedRules) encode(puzzle sudoku.Grid) (err error) {
	shape := puzzle.Shape
	if r.rules, err = encode.New(puzzle.Blank(), r.options); err != nil {
		return err
	}
	for cell := range shape.Cells() {
		for digit := 1; digit <= shape.Size(); digit++ {
			v, _ := r.rules.Var(sudoku.Candidate{Cell: cell, Digit: digit})
			r.candidates = append(r.candidates, v.Pos())
		}
	}
	return nil
}

func (r *sharedRules) solve(puzzle sudoku.Grid, limit *limit) (Result, error) {
	start := now()
	if r.rules == nil {
		if err := r.encode(puzzle); err != nil {
			return Result{}, err
		}
	}
	r.givens = r.rules.Givens(puzzle, r.givens[:0])
	result := Result{Encoding: now() - start}

	if r.solver == nil {
		r.solver = cdcl.New(r.rules, cdcl.Options{Stop: limit.stop})
	}
	r.solver.Reset()
	for _, given := range r.givens {
		r.solver.AddClause(given)
	}
	result.Status = statusOf(r.solver.Solve())
	result.Stats = Stats(r.solver.Stats())
	if result.Status == Solved && r.options.Changed() {
		f, err := r.rules.For(puzzle)
		if err == nil {
			err = result.Decode(f, r.solver.Model())
		}
		return result, err
	} else if result.Status == Solved {
		result.Solution = r.decode(puzzle)
	}
	return result, nil
}

// decode fills in the blanks from the model. Formula.Decode would look at every
// variable and check the grid a second time, a tenth of the work of an easy 9×9.
func (r *sharedRules) decode(puzzle sudoku.Grid) sudoku.Grid {
	solution := sudoku.Grid{Shape: puzzle.Shape, Cells: slices.Clone(puzzle.Cells)}
	n := puzzle.Shape.Size()
	for cell, digit := range solution.Cells {
		if digit != 0 {
			continue
		}
		for i, candidate := range r.candidates[cell*n:][:n] {
			if r.solver.Holds(candidate) {
				solution.Cells[cell] = uint8(i + 1)
				break
			}
		}
	}
	return solution
}
