package explain

import (
	"errors"
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A Repair is a given whose removal makes the puzzle solvable.
type Repair struct {
	Remove    sudoku.Candidate
	Exclusion bool // Remove is not a given, but a candidate that the pencil marks rule out
	Unique    bool // the puzzle then has exactly one solution
	Digit     int  // what then stands in the cell, or 0 where solutions differ
	Text      string
}

// removals lists repairs that have yet to be tried.
func removals(givens, excluded []sudoku.Candidate) (list []Repair) {
	for i, c := range slices.Concat(givens, excluded) {
		list = append(list, Repair{Remove: c, Exclusion: i >= len(givens)})
	}
	return list
}

// relaxed returns a copy of the puzzle with the removals made.
func relaxed(puzzle sudoku.Grid, removals ...Repair) sudoku.Grid {
	puzzle = puzzle.Clone()
	allowed := map[sudoku.Candidate]bool{}
	for _, r := range removals {
		if r.Exclusion {
			allowed[r.Remove] = true
		} else {
			puzzle.Cells[r.Remove.Cell] = 0
		}
	}
	puzzle.Excluded = slices.DeleteFunc(puzzle.Excluded, func(c sudoku.Candidate) bool { return allowed[c] })
	return puzzle
}

// findRepairs fills in the repairs of a puzzle that has no solution.
func (s *Session) findRepairs(puzzle sudoku.Grid, d *Diagnosis) error {
	q, facts, err := s.assuming(puzzle)
	if errors.Is(err, encode.ErrTooLarge) {
		return s.repair(puzzle, removals(filled(puzzle), puzzle.Excluded), d)
	} else if err != nil {
		return err
	}
	// A repair must break every contradictory set, so each refutation clears
	// all the suspects that it did not use.
	var culprits []cnf.Lit
	for suspects := facts; len(suspects) > 0; {
		s.progress.Done, s.progress.Total = len(facts)-len(suspects), len(facts)
		i := slices.Index(facts, suspects[0])
		suspects = suspects[1:]
		switch _, found, err := q.solve(slices.Concat(facts[:i], facts[i+1:])...); {
		case err != nil:
			return err
		case found:
			culprits = append(culprits, facts[i])
		default:
			suspects = q.blamed(suspects)
		}
	}
	return s.repair(puzzle, removals(q.candidates(culprits)), d)
}

// repair fills in those of the suspects that are repairs.
func (s *Session) repair(puzzle sudoku.Grid, suspects []Repair, d *Diagnosis) error {
	s.progress.Done, s.progress.Total = 0, len(suspects)
	repairs, err := s.working(puzzle, suspects)
	if err != nil {
		return err
	}
	unique := 0
	for _, r := range repairs {
		switch {
		case slices.Contains(d.Repairs, r): // the puzzle repeats an exclusion
		case r.Unique:
			d.Repairs = slices.Insert(d.Repairs, unique, r)
			unique++
		default:
			d.Repairs = append(d.Repairs, r)
		}
	}
	d.RepairsText = repairsText(puzzle, d.Repairs, unique)
	return nil
}

// working keeps the suspects that are repairs. If the techniques refute the
// puzzle with all of them removed, none is; otherwise it halves the list.
func (s *Session) working(puzzle sudoku.Grid, suspects []Repair) ([]Repair, error) {
	if _, ok := s.direct.Deduce(relaxed(puzzle, suspects...)); !ok || len(suspects) == 0 {
		s.progress.Done += len(suspects)
		return nil, s.poll()
	}
	if len(suspects) == 1 {
		s.progress.Done++
		if works, err := s.try(puzzle, &suspects[0]); !works {
			return nil, err
		}
		return suspects, nil
	}
	first, err := s.working(puzzle, suspects[:len(suspects)/2])
	if err != nil {
		return nil, err
	}
	second, err := s.working(puzzle, suspects[len(suspects)/2:])
	return slices.Concat(first, second), err
}

// try reports whether a repair makes the puzzle solvable, and if so completes it.
func (s *Session) try(puzzle sudoku.Grid, r *Repair) (works bool, err error) {
	q, solution, found, err := s.solve(relaxed(puzzle, *r))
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
