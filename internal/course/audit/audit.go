// Package audit judges whether someone else's CNF is a correct Sudoku encoding.
//
// It goes by meaning, not by form. First it finds out which variable is which
// candidate (numbering.go, boxes.go) and sets the givens aside (problem.go), so
// that a lucky puzzle cannot hide a slip. Then it asks two questions of the rules.
//
// Are they too strong? Each clause is held against the valid grids (wrong.go),
// and clauses that share auxiliary variables are held together (auxiliary.go).
//
// Are they too weak? Unit propagation shows which rules are stated (stated.go).
// Counting derives the redundant ones, which would take a solver exponential
// time (groups.go). The solver proves or refutes the rest (implied.go).
package audit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// MaxSize is the side of the largest grid whose formula is recognised.
const MaxSize = 64

// DefaultBudget is the time that Check takes at most, unless told otherwise.
const DefaultBudget = 20 * time.Second

// ErrNotSudoku is wrapped by the error for a formula in which no grid is found.
var ErrNotSudoku = errors.New("this does not look like a Sudoku formula")

// Options say what is known of the formula. The zero value finds everything out.
type Options struct {
	// Box fixes the shape, and Size the side alone.
	Box  sudoku.Shape
	Size int
	// Puzzle is the one that the formula should encode. Its givens are checked,
	// and a compact formula cannot be read without it.
	Puzzle *sudoku.Grid
	// Budget bounds the time, as does the context's deadline. 0 means DefaultBudget.
	Budget time.Duration
}

// Open detects the size and the numbering, and gives the clauses their
// meaning without judging them. box may be zero.
func Open(file *cnf.File, box sudoku.Shape) (*encode.Formula, error) {
	p, err := recognise(file, Options{Box: box})
	if err != nil {
		return nil, err
	}
	// A viewer and a solver keep memory for every number up to the highest.
	// No radix is above 100, so no grid's own variables need reach a million.
	if last := min(int(p.numbering.variable(p.candidates-1)), 1e6); file.NumVars() > last+1000+2*p.literals {
		return nil, fmt.Errorf("the formula mentions variable %s but is too short to use most of those below it: number them without gaps",
			words.Int(file.NumVars()))
	}
	return encode.Adopt(p.shape, file, func(c sudoku.Candidate) cnf.Var { return p.numbering.variable(p.index(c)) }), nil
}

// Check judges a formula. Running out of time is no error: the report says
// what stayed undecided.
func Check(ctx context.Context, file *cnf.File, o Options) (Report, error) {
	ctx, cancel := context.WithTimeout(ctx, cmp.Or(o.Budget, DefaultBudget))
	defer cancel()
	p, err := recognise(file, o)
	if err != nil {
		return Report{}, err
	}
	a := &auditor{problem: p, ctx: ctx, groups: newGroups(p.shape), dropped: make([]bool, p.clauses.NumClauses())}
	a.leansOnGivens = p.simplified
	a.deadline, _ = ctx.Deadline()
	if a.reference, err = newReference(a); err != nil {
		return Report{}, err
	}
	a.checkGivens()
	a.findWrongClauses()
	a.findWrongAuxiliaries()
	if a.findStated() {
		a.findImplied()
	}
	report := a.report()
	if errors.Is(ctx.Err(), context.Canceled) {
		return Report{}, ctx.Err()
	}
	return report, nil
}

// An auditor holds the findings on one problem.
type auditor struct {
	*problem
	ctx       context.Context
	deadline  time.Time
	reference *reference
	groups    *groups

	faults  []fault
	dropped []bool // by clause: it is at fault, so it counts for no family
	// unproved lists the clauses that were neither cleared nor found at fault.
	unproved      []int
	probed        bool // every group has been probed
	leansOnGivens bool // some rules hold only thanks to the givens
	noModel       bool // the rules contradict each other
	accepted      *InvalidGrid
}

func (a *auditor) expired() bool { return a.past(a.deadline) }

// share is the moment by which a step must end that may take 1/parts of the time left.
func (a *auditor) share(parts int) time.Time {
	return time.Now().Add(time.Until(a.deadline) / time.Duration(parts))
}

// briefly is the moment by which a search must end that only illustrates the verdict.
func (a *auditor) briefly() time.Time { return a.share(10) }

// past reports whether the moment has passed, or the work was cancelled. It
// reads the clock, since in the browser no timer fires during a busy loop.
func (a *auditor) past(moment time.Time) bool { return a.ctx.Err() != nil || time.Now().After(moment) }
