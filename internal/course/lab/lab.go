// Package lab says what a change to a formula did: the families left out, and
// the rules added. It finds out by solving, and knows no family.
package lab

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"sudokusat/internal/course/audit"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// MaxSize is the side of the largest grid on which a change is judged, since that takes the formula in full.
const MaxSize = 25

// solveTime bounds each of the two runs whose costs are compared.
const solveTime = 3 * time.Second

// An Effect is what a change did. It is plain data, and its strings are whole sentences but for the Headline.
type Effect struct {
	// Verdict is audit.Correct where the formula still says exactly what the rules of the puzzle do.
	Verdict  audit.Verdict
	Headline string
	Text     string

	// Accepted is an invalid grid that the formula accepts, or nil.
	Accepted *audit.InvalidGrid
	// Excluded is a valid grid that the added rules rule out, or nil. Exclusion says which rules do.
	Excluded  *sudoku.Grid
	Exclusion string
	// Blocking says that NotThis wrote all those rules.
	Blocking bool

	// Changed and Unchanged are the cdcl engine's runs on the puzzle, which Cost compares.
	Changed, Unchanged engine.Result
	Cost               string
}

// Judge finds the effect of options.Without and options.Add on the formula of a puzzle.
// What the context's deadline or audit.DefaultBudget cuts short stays undecided.
func Judge(ctx context.Context, puzzle sudoku.Grid, options encode.Options) (e Effect, err error) {
	if n := puzzle.Shape.Size(); n > MaxSize {
		return Effect{}, fmt.Errorf("a change is judged on grids up to %d×%[1]d, and this one is %d×%[2]d", MaxSize, n)
	}
	whole := options
	if whole.Encoding == encode.Compact { // it says what extended does
		whole.Encoding = encode.Extended
	}
	f, err := encode.New(puzzle, whole)
	if err != nil {
		return Effect{}, err
	}
	report, err := audit.CheckRules(ctx, f)
	if err != nil {
		return Effect{}, err
	}
	unchanged := options
	unchanged.Without, unchanged.Add = "", ""
	var errs [2]error
	e.Changed, errs[0] = solve(ctx, puzzle, options)
	e.Unchanged, errs[1] = solve(ctx, puzzle, unchanged)
	e.Cost = "On this puzzle cdcl " + cost(e.Changed) + "; unchanged, it " + cost(e.Unchanged) + "."
	e.word(f, report)
	return e, errors.Join(errs[:]...)
}

func solve(ctx context.Context, puzzle sudoku.Grid, options encode.Options) (engine.Result, error) {
	solver, err := engine.New(engine.Options{Engine: engine.CDCL, Encode: options, Timeout: solveTime})
	if err != nil {
		return engine.Result{}, err
	}
	return solver.Solve(ctx, puzzle)
}

func cost(r engine.Result) string {
	verb := map[engine.Status]string{engine.Solved: "takes", engine.Invalid: "finds an invalid grid after",
		engine.Unsolvable: "finds no model after", engine.Timeout: "runs out of time after"}[r.Status]
	return verb + " " + words.Count(r.Stats.Decisions, "decision") + " and " + words.Count(r.Stats.Conflicts, "conflict")
}

func (e *Effect) word(f *encode.Formula, report audit.Report) {
	e.Verdict, e.Accepted, e.Excluded = report.Verdict, report.Accepted, report.Rejected
	same := "Still exactly Sudoku"
	if !f.Puzzle().Classic() {
		same = "Still the same solutions"
	}
	e.wordExclusion(f, report.FaultyClauses)
	switch {
	case e.Accepted != nil:
		e.Headline, e.Text = "Now accepts invalid grids", e.Accepted.Text
	case e.Blocking:
		e.Headline = "Rules out what was found"
		if e.Changed.Status == engine.Unsolvable && e.Unchanged.Status == engine.Solved {
			e.Headline, e.Text = "No other solution", "No model is left, and that is how uniqueness is proved."
		} else if e.Changed.Status == engine.Solved {
			e.Text = "A model is left, so the puzzle has another solution: solve again to see it."
		}
	case e.Exclusion != "":
		e.Headline = "Makes a variant"
	case e.Verdict == audit.Correct:
		e.Headline, e.Text = same, whyTheSame(f)
	default:
		e.Verdict, e.Headline, e.Text = audit.Undecided, "Not decided", strings.Join(report.Open, " ")
	}
}

// wordExclusion names the added rules that rule out valid grids.
func (e *Effect) wordExclusion(f *encode.Formula, faulty []int) {
	if len(faulty) == 0 {
		return
	}
	var lines []string
	e.Blocking = true
	for _, k := range faulty {
		family := f.FamilyOf(k)
		lines, e.Blocking = slices.Compact(append(lines, words.Int(family.Line))), e.Blocking && family.Words == notThis
	}
	switch {
	case len(lines) == 1:
		e.Exclusion = "Line " + lines[0] + " rules out"
	case len(lines) > 5:
		lines = append(lines[:4], words.Int(len(lines)-4)+" more")
		fallthrough
	default:
		e.Exclusion = "Lines " + words.List(lines, "and") + " rule out"
	}
	if solution := e.Unchanged.Solution; e.Unchanged.Status == engine.Solved && e.Changed.Status == engine.Unsolvable {
		e.Excluded, e.Exclusion = &solution, e.Exclusion+" every solution of this puzzle."
	} else {
		e.Exclusion += " a valid grid."
	}
}

func whyTheSame(f *encode.Formula) string {
	var off []string
	kept, added := 0, 0
	for _, family := range f.Offered() {
		switch has := slices.ContainsFunc(f.Families(), func(share encode.Share) bool { return share.Family.ID == family.ID }); {
		case family.Line > 0 && has:
			added++
		case has:
			kept++
		case family.Line == 0:
			off = append(off, family.Name)
		}
	}
	switch {
	case kept == 0:
		return "Your rules are a correct encoding: they accept every valid grid, and no other."
	case len(off) == 0 && added == 0:
		return "The clauses are as they were."
	case len(off) == 0:
		return "Your rules hold in every valid grid, so they only add redundant clauses."
	}
	return "The other clauses imply " + words.List(off, "and") + "."
}
