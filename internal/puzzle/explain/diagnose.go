package explain

import (
	"context"
	"errors"
	"slices"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A Diagnosis says why a puzzle has no solution.
type Diagnosis struct {
	// Givens, with the pencil marks' exclusions in Excluded, cannot hold together.
	Givens, Excluded []sudoku.Candidate
	// Minimal says that they can hold with any one left out. It is false only
	// where a large grid made that too hard to settle, as Text then says.
	Minimal  bool
	Text     string
	FullList string // where Text names only the first few of a long list

	// Repairs are all the single removals that make the puzzle solvable. Those
	// that leave exactly one solution, the likely typos, come first.
	Repairs     []Repair
	RepairsText string
}

// Core returns the puzzle with nothing but what cannot hold together.
func (d Diagnosis) Core(puzzle sudoku.Grid) sudoku.Grid {
	core := puzzle.Blank()
	core.Excluded = d.Excluded
	for _, c := range d.Givens {
		core.Cells[c.Cell] = uint8(c.Digit)
	}
	return core
}

// Diagnose explains a puzzle with no solution, and returns ErrSolvable for any
// other. If the context ends part way, the error comes with what is known: Text
// is set once there is a set of givens, and RepairsText once Repairs is whole.
func (s *Session) Diagnose(ctx context.Context, puzzle sudoku.Grid) (d Diagnosis, err error) {
	if err := s.begin(ctx, "Looking for the typo", puzzle); err != nil {
		return Diagnosis{}, err
	}
	if clashes := puzzle.Clashes(); len(clashes) > 0 {
		clash := clashes[0]
		d.Givens, d.Minimal = []sudoku.Candidate{at(puzzle, clash.First), at(puzzle, clash.Second)}, true
		d.Text = "Two givens clash: " + puzzle.Describe(clash) + "."
		err = s.repair(puzzle, removals(d.Givens, nil), &d)
		return d, err
	}
	if _, _, found, err := s.solve(puzzle); err != nil {
		return Diagnosis{}, err
	} else if found {
		return Diagnosis{}, ErrSolvable
	}
	// The typo comes first: on a large grid it is the easier to find, and of more use.
	if err := s.findRepairs(puzzle, &d); err != nil {
		return Diagnosis{}, err
	}
	s.progress.Task = "Narrowing down the givens"
	err = s.narrow(puzzle, &d)
	return d, err
}

// assuming sets up a search on the rules alone, and states the puzzle's givens
// and exclusions as assumptions for it. The compact encoding cannot do that, so
// past some size the error is encode.ErrTooLarge.
func (s *Session) assuming(puzzle sudoku.Grid) (q *search, facts []cnf.Lit, err error) {
	if empty := puzzle.Blank(); puzzle.Shape.Size() <= largestLoaded {
		q, err = s.openLoaded(empty)
	} else {
		q, err = s.newSearch(empty, encode.Extended, cdcl.Options{})
	}
	if err != nil {
		return nil, nil, err
	}
	facts = q.formula.Givens(puzzle, nil)
	exclusions := facts[puzzle.Filled():]
	slices.Sort(exclusions)
	return q, facts[:puzzle.Filled()+len(slices.Compact(exclusions))], nil
}

// candidates is the inverse of assuming.
func (q *search) candidates(facts []cnf.Lit) (givens, excluded []sudoku.Candidate) {
	for _, lit := range facts {
		if c, _ := q.formula.Candidate(lit.Var()); lit.Negative() {
			excluded = append(excluded, c)
		} else {
			givens = append(givens, c)
		}
	}
	return givens, excluded
}

// narrow finds the givens that cannot hold together.
func (s *Session) narrow(puzzle sudoku.Grid, d *Diagnosis) error {
	q, facts, err := s.assuming(puzzle)
	if errors.Is(err, encode.ErrTooLarge) {
		return s.narrowByDeduction(puzzle, d)
	} else if err != nil {
		return err
	}
	core, minimal, err := q.core(facts)
	if core != nil {
		d.Givens, d.Excluded = q.candidates(core)
		d.Minimal = minimal
		d.Text, d.FullList = d.describe(puzzle)
	}
	return err
}

// narrowByDeduction serves grids whose whole rules no solver can hold. It drops
// ever shorter runs of givens for as long as the techniques refute the rest,
// which shows nothing to be minimal.
func (s *Session) narrowByDeduction(puzzle sudoku.Grid, d *Diagnosis) error {
	const mostTrials = 400
	rest, trials := puzzle, 0
	var err error
	s.progress.Total = mostTrials
	for run := rest.Filled() / 2; run > 0 && trials < mostTrials; run /= 2 {
		for givens := filled(rest); len(givens) > 0 && trials < mostTrials && err == nil; trials++ {
			dropped := givens[:min(run, len(givens))]
			givens = givens[len(dropped):]
			fewer := without(rest, dropped...)
			if _, ok := s.direct.Deduce(fewer); !ok {
				rest = fewer
			}
			s.progress.Done, err = trials, s.poll()
		}
	}
	d.Givens, d.Excluded = filled(rest), slices.Clone(puzzle.Excluded)
	d.Text, d.FullList = d.describe(puzzle)
	return err
}

func (d Diagnosis) describe(puzzle sudoku.Grid) (text, list string) {
	var counts, names []string
	if len(d.Givens) > 0 {
		counts = append(counts, words.Count(len(d.Givens), "given"))
	}
	if len(d.Excluded) > 0 {
		counts = append(counts, words.Count(len(d.Excluded), "pencil-mark exclusion"))
	}
	for _, c := range d.Givens {
		names = append(names, digitName(puzzle, c))
	}
	for _, c := range d.Excluded {
		names = append(names, exclusionName(puzzle, c))
	}
	text = words.List(counts, "and") + " cannot hold together: " + shortList(names) + "."
	if d.Minimal {
		return text + " Leave out any one, and the rest can.", fullList(names)
	}
	return text + " Some of them may not be needed: the search for fewer was cut short.", fullList(names)
}
