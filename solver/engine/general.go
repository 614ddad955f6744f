package engine

import (
	"fmt"
	"io"
	"math"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/internal/simplify"
)

// A formula is easy if the plain search answers it within about the time that
// simplifying would take. One that looks like a Sudoku's suits that search, and
// is left to it for far longer.
const (
	easyConflicts             = 2000
	easyPropagations          = 300_000
	easyPropagationsPerClause = 2
	sudokuConflictsPerClause  = 10
)

// mostSimplified bounds the clauses of a formula that is simplified, which takes two more copies of it.
const mostSimplified = 5_000_000

// runGeneral is cdcl for a formula of unknown origin. Unless that proves easy, it
// starts again: on the simplified formula, with a search that is not tuned to Sudoku.
func runGeneral(f cnf.Formula, proof io.Writer, limit *limit) (FormulaResult, error) {
	if _, encoded := f.(cnf.Grouped); encoded || f.NumClauses() > mostSimplified {
		return runCDCL(f, proof, limit)
	}
	first, err := tryPlain(f, proof, limit)
	if err != nil || first.Status != Timeout || limit.reached() {
		return first, err
	}
	simpler, err := simplify.Formula(f, proof, limit.stop)
	if err != nil {
		return FormulaResult{}, fmt.Errorf("writing the proof: %w", err)
	}
	// What the first search learned still follows from the formula, so it does the proof no harm.
	result, err := answer(cdcl.New(simpler, cdcl.Options{Textbook: true, Alternate: true, Proof: proof, Stop: limit.stop}))
	if result.Status == Solved {
		simpler.Extend(result.Model)
	}
	a, b := first.Stats, result.Stats
	result.Stats = Stats{a.Decisions + b.Decisions, a.Conflicts + b.Conflicts, a.Propagations + b.Propagations, a.Restarts + b.Restarts, a.Learned + b.Learned}
	return result, err
}

// tryPlain gives the status Timeout for a formula that is not easy.
func tryPlain(f cnf.Formula, proof io.Writer, limit *limit) (FormulaResult, error) {
	clauses := int64(f.NumClauses())
	mostConflicts, mostPropagations := int64(easyConflicts), easyPropagations+easyPropagationsPerClause*clauses
	if mostlyExclusions(f) {
		mostConflicts, mostPropagations = max(easyConflicts, sudokuConflictsPerClause*clauses), math.MaxInt64
	}
	var solver *cdcl.Solver
	solver = cdcl.New(f, cdcl.Options{Proof: proof, Stop: func() bool {
		stats := solver.Stats()
		return limit.stop() || stats.Conflicts >= mostConflicts || stats.Propagations >= mostPropagations
	}})
	return answer(solver)
}

// mostlyExclusions reports whether three clauses in four only say "not both".
func mostlyExclusions(f cnf.Formula) bool {
	others := 0
	for _, lits := range f.All() {
		if len(lits) == 2 && lits[0].Negative() && lits[1].Negative() {
			continue
		} else if others++; others > f.NumClauses()/4 {
			return false
		}
	}
	return true
}
