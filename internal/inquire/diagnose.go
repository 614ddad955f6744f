package inquire

import (
	"context"
	"errors"
	"slices"

	"sudokusat/internal/words"
	"sudokusat/solver/cdcl"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// A Diagnosis says why a puzzle has no solution.
type Diagnosis struct {
	// Givens, with the pencil marks' exclusions in Excluded, cannot hold together.
	Givens, Excluded []sudoku.Candidate
	// Minimal says that they can hold with any one left out. It is false only
	// where a large grid made that too hard to settle, as Text then says.
	Minimal bool
	Text    string

	// Repairs are all the single removals that make the puzzle solvable. Those
	// that leave exactly one solution, the likely typos, come first.
	Repairs     []Repair
	RepairsText string
}

// Core returns the puzzle with nothing but what cannot hold together.
func (d Diagnosis) Core(puzzle sudoku.Grid) sudoku.Grid {
	core := sudoku.Empty(puzzle.Shape)
	core.Symbols, core.Excluded = puzzle.Symbols, d.Excluded
	for _, c := range d.Givens {
		core.Cells[c.Cell] = uint8(c.Digit)
	}
	return core
}

// A Repair is a given whose removal makes the puzzle solvable.
type Repair struct {
	Remove    sudoku.Candidate
	Exclusion bool // Remove is not a given, but a candidate that the pencil marks rule out
	Unique    bool // the puzzle then has exactly one solution
	Digit     int  // what then stands in the cell, or 0 where solutions differ
	Text      string
}

// Diagnose explains a puzzle with no solution, and returns ErrSolvable for any
// other. If the context ends part way, the error comes with what is known: Text
// is set once there is a set of givens, and RepairsText once Repairs is whole.
func (s *Session) Diagnose(ctx context.Context, puzzle sudoku.Grid) (Diagnosis, error) {
	if err := s.begin(ctx, "Narrowing down the givens", puzzle); err != nil {
		return Diagnosis{}, err
	}
	d, err := s.narrow(puzzle)
	if err != nil {
		return d, err
	}
	// A repair must break every contradictory set, so it lies in this one.
	suspects := slices.Concat(d.Givens, d.Excluded)
	s.progress.Task, s.progress.Total = "Looking for the typo", len(suspects)
	var unique, others []Repair
	for i, suspect := range suspects {
		s.progress.Done = i
		repair := Repair{Remove: suspect, Exclusion: i >= len(d.Givens)}
		switch works, err := s.try(puzzle, &repair); {
		case err != nil:
			return d, err
		case works && repair.Unique:
			unique = append(unique, repair)
		case works:
			others = append(others, repair)
		}
	}
	d.Repairs = slices.Concat(unique, others)
	d.RepairsText = repairsText(puzzle, d.Repairs, len(unique))
	return d, nil
}

// narrow finds the givens that cannot hold together.
func (s *Session) narrow(puzzle sudoku.Grid) (d Diagnosis, err error) {
	if clashes := puzzle.Clashes(); len(clashes) > 0 {
		clash := clashes[0]
		return Diagnosis{
			Givens:  []sudoku.Candidate{at(puzzle, clash.First), at(puzzle, clash.Second)},
			Minimal: true,
			Text:    "Two givens clash: " + puzzle.Describe(clash) + ".",
		}, nil
	}
	// The givens must be assumptions here, so the compact encoding will not do.
	var q *search
	if empty := sudoku.Empty(puzzle.Shape); puzzle.Shape.Size() <= largestLoaded {
		q, err = s.openLoaded(empty)
	} else {
		q, err = s.newSearch(empty, encode.Extended, cdcl.Options{})
	}
	if errors.Is(err, encode.ErrTooLarge) {
		return s.narrowByDeduction(puzzle)
	} else if err != nil {
		return Diagnosis{}, err
	}
	facts := q.formula.Givens(puzzle, nil)
	exclusions := facts[puzzle.Filled():]
	slices.Sort(exclusions)
	facts = facts[:puzzle.Filled()+len(slices.Compact(exclusions))]

	core, minimal, err := q.core(facts)
	if core == nil {
		return Diagnosis{}, err
	}
	for _, lit := range core {
		if c, _ := q.formula.Candidate(lit.Var()); lit.Negative() {
			d.Excluded = append(d.Excluded, c)
		} else {
			d.Givens = append(d.Givens, c)
		}
	}
	d.Minimal = minimal
	d.Text = d.describe(puzzle)
	return d, err
}

// narrowByDeduction serves grids whose whole rules no solver can hold. It drops
// ever shorter runs of givens for as long as the techniques refute the rest,
// which shows nothing to be minimal.
func (s *Session) narrowByDeduction(puzzle sudoku.Grid) (Diagnosis, error) {
	if _, _, found, err := s.solve(puzzle); err != nil {
		return Diagnosis{}, err
	} else if found {
		return Diagnosis{}, ErrSolvable
	}
	const mostTrials = 400
	rest, trials := puzzle, 0
	var err error
	s.progress.Total = mostTrials
	for run := rest.Filled() / 2; run > 0 && trials < mostTrials; run /= 2 {
		for givens := filled(rest); len(givens) > 0 && trials < mostTrials && err == nil; trials++ {
			dropped := givens[:min(run, len(givens))]
			givens = givens[len(dropped):]
			fewer := without(rest, dropped...)
			if _, ok := s.deduce(fewer); !ok {
				rest = fewer
			}
			s.progress.Done, err = trials, s.poll()
		}
	}
	d := Diagnosis{Givens: filled(rest), Excluded: slices.Clone(puzzle.Excluded)}
	d.Text = d.describe(puzzle)
	return d, err
}

func (d Diagnosis) describe(puzzle sudoku.Grid) string {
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
	text := words.List(counts, "and") + " cannot hold together: " + shortList(names) + "."
	if d.Minimal {
		return text + " Leave out any one, and the rest can."
	}
	return text + " Whether all of them are needed is not settled."
}

// try reports whether a repair makes the puzzle solvable, and if so completes it.
func (s *Session) try(puzzle sudoku.Grid, r *Repair) (works bool, err error) {
	repaired := without(puzzle, r.Remove)
	if r.Exclusion {
		repaired = puzzle.Clone()
		repaired.Excluded = slices.DeleteFunc(repaired.Excluded, func(c sudoku.Candidate) bool { return c == r.Remove })
	}
	q, solution, found, err := s.solve(repaired)
	if !found {
		return false, err
	}
	standing := at(solution, r.Remove.Cell)
	_, varies, err := q.solveWith(standing, false)
	if !varies && err == nil {
		q.block(solution)
		_, found, err = q.solve()
		r.Digit, r.Unique = standing.Digit, !found
	}
	r.Text = r.describe(puzzle)
	return err == nil, err
}

func (r Repair) describe(puzzle sudoku.Grid) string {
	cell := puzzle.Shape.CellName(r.Remove.Cell)
	text := "Without " + digitName(puzzle, r.Remove)
	if r.Exclusion {
		text = "With " + puzzle.Symbol(r.Remove.Digit) + " allowed in " + cell
	}
	switch {
	case r.Unique:
		return text + " there is exactly one solution, in which " + cell + " is " + puzzle.Symbol(r.Digit) + "."
	case r.Digit != 0:
		return text + " there are several solutions, and " + cell + " is " + puzzle.Symbol(r.Digit) + " in all of them."
	}
	return text + " there are several solutions."
}

func repairsText(puzzle sudoku.Grid, repairs []Repair, unique int) string {
	switch {
	case len(repairs) == 0:
		return "No single removal makes the puzzle solvable, so there is more than one mistake."
	case len(repairs) == 1:
		return "Just one removal makes the puzzle solvable, so the likely typo is at " + puzzle.Shape.CellName(repairs[0].Remove.Cell) + "."
	}
	text := "Any one of " + words.Int(len(repairs)) + " removals makes the puzzle solvable"
	if len(repairs) == 2 {
		text = "Either of two removals makes the puzzle solvable"
	}
	if unique == 1 {
		return text + ". Just one leaves exactly one solution, so the likely typo is at " + puzzle.Shape.CellName(repairs[0].Remove.Cell) + "."
	}
	return text + "."
}
