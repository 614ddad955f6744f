// Package audit judges whether someone else's CNF is a correct Sudoku encoding.
//
// It goes by meaning, not by form. Once package numbering has found which
// variable is which candidate, it sets the givens aside (problem.go), so that a
// lucky puzzle cannot hide a slip. Then it asks two questions of the rules.
//
// Are they too strong? Each clause is held against the valid grids (wrong.go),
// and clauses that share auxiliary variables are held together (auxiliary.go).
//
// Are they too weak? Unit propagation shows which rules are stated (stated.go).
// Counting derives the redundant ones, which would take a solver exponential
// time (groups.go). The solver proves or refutes the rest (implied.go), and the
// further rules of a variant (variant.go).
//
// Last, slips.go guesses at the mistake in the program that wrote the formula.
package audit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"sudokusat/internal/course/numbering"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// DefaultBudget is the time that Check takes at most, unless its context has a deadline.
const DefaultBudget = 20 * time.Second

// ErrNotSudoku is wrapped by the error for a formula in which no grid is found.
var ErrNotSudoku = numbering.ErrNotSudoku

// Options say what is known of the formula. The zero value finds everything out.
// The Puzzle's givens and further rules are checked, and a compact formula cannot be read without it.
type Options = numbering.Known

// Open detects the size and the numbering, and gives the clauses their
// meaning without judging them. puzzle is nil, or one that the file Encodes.
func Open(file *cnf.File, puzzle *sudoku.Grid) (*encode.Formula, error) {
	readings, err := numbering.Detect(file, Options{Puzzle: puzzle})
	if err != nil {
		return nil, err
	}
	// A viewer and a solver keep memory for every number up to the highest.
	if file.NumVars() > 1e6+4*file.NumClauses() {
		return nil, fmt.Errorf("the formula mentions variable %s but is too short to use most of those below it: number them without gaps",
			words.Int(file.NumVars()))
	}
	r, n := readings[0], readings[0].Size()
	if puzzle == nil {
		puzzle = &newProblem(file, file.Line, r, nil).puzzle
	}
	return encode.AdoptFor(*puzzle, file, func(c sudoku.Candidate) cnf.Var { return r.Variable(c.Cell*n + c.Digit - 1) }), nil
}

// Encodes reports whether a file is meant for a puzzle: in some numbering it has the same givens and pencil marks, or leaves out what they settle.
func Encodes(file *cnf.File, puzzle sudoku.Grid) bool {
	readings, err := numbering.Detect(file, Options{Puzzle: &puzzle})
	if err != nil {
		return false
	}
	p := newProblem(file, file.Line, readings[0], &puzzle)
	if renamed, ok := p.reading.Numbering.(*numbering.Renamed); ok && renamed.Doubt != "" {
		return false
	}
	lacksMark := !p.variant && slices.ContainsFunc(puzzle.Excluded, func(c sudoku.Candidate) bool { return !slices.Contains(p.puzzle.Excluded, c) })
	return slices.Equal(p.puzzle.Cells, puzzle.Cells) && !lacksMark || p.simplified && p.unmentioned == 0
}

// CheckNear judges a file that may or may not be meant for a puzzle at hand, and reports whether it
// took it to be. A variant's clauses can imply givens, or a slip lose one, so there it tries both ways.
func CheckNear(ctx context.Context, file *cnf.File, puzzle sudoku.Grid) (r Report, meant bool, err error) {
	if Encodes(file, puzzle) {
		r, err = Check(ctx, file, Options{Puzzle: &puzzle})
		return r, true, err
	}
	if r, err = Check(ctx, file, Options{}); puzzle.Classic() || err == nil && len(r.FaultyClauses) == 0 {
		return r, false, err
	}
	if beside, other := Check(ctx, file, Options{Puzzle: &puzzle}); other == nil && (beside.Verdict == Correct || 2*len(beside.FaultyClauses) < len(r.FaultyClauses)) {
		return beside, true, nil
	}
	return r, false, err
}

// Check judges a formula. Passing the context's deadline is no error: the
// report says what stayed undecided.
func Check(ctx context.Context, file *cnf.File, o Options) (Report, error) {
	readings, err := numbering.Detect(file, o)
	if err != nil {
		return Report{}, err
	}
	var best Report
	var fewest int
	var doubt error
	var solved *reference
	for i, reading := range o.WithUsual(readings) {
		a, err := audit(ctx, newProblem(file, file.Line, reading, o.Puzzle), solved)
		if err != nil {
			return Report{}, err
		} else if a.variant {
			solved = a.reference
		}
		// Wrong givens are no sign of a wrong reading.
		report := a.report()
		rules := len(slices.DeleteFunc(slices.Clone(report.FaultyClauses), func(k int) bool { return a.isGiven[k] }))
		if i == 0 || report.Verdict == Correct || 2*rules < fewest && !a.expired() {
			best, fewest, doubt = report, rules, reading.Doubt(file, a.unmentioned)
		}
		if len(best.FaultyClauses) == 0 { // a wrong reading would not fit so well
			break
		}
	}
	if best.Verdict == Wrong && doubt != nil && o.Linear == nil {
		return Report{}, doubt
	}
	return best, nil
}

// CheckRules judges the rules of a formula that is not Compact. Only those of
// encode.Options.Add can be at fault. The givens serve for the example alone.
func CheckRules(ctx context.Context, f *encode.Formula) (Report, error) {
	puzzle := f.Puzzle()
	n := puzzle.Shape.Size()
	if n > numbering.MaxSize {
		return Report{}, fmt.Errorf("a %d×%[1]d grid is past the limit of %d×%[2]d for checking a formula", n, numbering.MaxSize)
	}
	reading := numbering.Reading{Numbering: numbering.Dense(n), Shape: puzzle.Shape}
	if f.Options().Numbering == encode.Decimal {
		reading.Numbering = numbering.Decimal(n)
	}
	p := newProblem(f, func(k int) int { return k + 1 }, reading, &puzzle)
	givens := f.Families()[0].Clauses
	clear(p.isGiven[givens:])
	p.puzzle, p.units, p.simplified, p.settled = puzzle, p.units[:givens], false, make([]bool, p.candidates)
	for _, share := range f.Families() {
		if share.Family.Line == 0 {
			p.trusted += share.Clauses
		}
	}
	a, err := audit(ctx, p, nil)
	if err != nil {
		return Report{}, err
	}
	return a.report(), nil
}

// audit examines a problem. solved, unless nil, has the solutions of its puzzle from an earlier audit.
func audit(ctx context.Context, p *problem, solved *reference) (a *auditor, err error) {
	a = &auditor{problem: p, ctx: ctx, dropped: make([]bool, p.clauses.NumClauses()), leansOnGivens: p.simplified}
	a.deadline, _ = ctx.Deadline()
	a.deadline = cmp.Or(a.deadline, time.Now().Add(DefaultBudget))
	if a.reference = solved; solved != nil {
		solved.a = a
	} else if a.reference, err = newReference(a); err != nil {
		return nil, err
	}
	a.checkUnits()
	a.findWrongClauses()
	a.findWrongAuxiliaries()
	if a.findStated() {
		a.findImplied()
		a.findMissingGivens()
		a.findBrokenRules()
	}
	if errors.Is(ctx.Err(), context.Canceled) {
		return nil, ctx.Err()
	}
	return a, nil
}

// An auditor holds the findings on one problem.
type auditor struct {
	*problem
	ctx       context.Context
	deadline  time.Time
	reference *reference

	faults  []fault
	dropped []bool // by clause: it is at fault, so it counts for no family
	// unproved lists the clauses that were neither cleared nor found at fault.
	unproved      []int
	open, notes   []string // for the Report
	probed        bool     // every group has been probed
	leansOnGivens bool     // some rules hold only thanks to the givens
	noModel       bool     // the rules contradict each other
	accepted      *InvalidGrid
}

func (a *auditor) expired() bool { return a.past(a.deadline) }

// share is the moment by which a step must end that may take 1/parts of the time left.
func (a *auditor) share(parts int) time.Time {
	return time.Now().Add(time.Until(a.deadline) / time.Duration(parts))
}

// briefly is the moment by which a search must end that only illustrates the verdict.
func (a *auditor) briefly() time.Time {
	return time.Now().Add(min(time.Until(a.deadline), DefaultBudget) / 10)
}

// past reports whether the moment has passed, or the work was cancelled. It
// reads the clock, since in the browser no timer fires during a busy loop.
func (a *auditor) past(moment time.Time) bool { return a.ctx.Err() != nil || time.Now().After(moment) }
