package engine

import (
	"fmt"
	"io"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

func runCDCL(f cnf.Formula, proof io.Writer, limit *limit) (FormulaResult, error) {
	solver := cdcl.New(f, cdcl.Options{Proof: proof, Stop: limit.stop})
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
	options encode.Options
	rules   *encode.Formula // nil before the first puzzle
	solver  *cdcl.Solver
	givens  []cnf.Lit
}

func (r *sharedRules) solve(puzzle sudoku.Grid, limit *limit) (result Result, err error) {
	start := now()
	if r.rules == nil {
		if r.rules, err = encode.New(sudoku.Empty(puzzle.Shape), r.options); err != nil {
			return Result{}, err
		}
	}
	r.givens = r.rules.Givens(puzzle, r.givens[:0])
	result.Encoding = now() - start

	if r.solver == nil {
		r.solver = cdcl.New(r.rules, cdcl.Options{Stop: limit.stop})
	}
	r.solver.Reset()
	for _, given := range r.givens {
		r.solver.AddClause(given)
	}
	result.Status = statusOf(r.solver.Solve())
	result.Stats = Stats(r.solver.Stats())
	if result.Status == Solved {
		result.Solution, err = r.rules.Decode(r.solver.Model())
	}
	return result, err
}
