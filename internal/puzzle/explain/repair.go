package explain

import (
	"errors"
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A Repair is a clue whose removal makes the puzzle solvable.
type Repair struct {
	Remove    sudoku.Candidate
	Exclusion bool // Remove is not a given, but a candidate that the pencil marks rule out
	IsRule    bool // it is not Remove that goes, but a rule
	Rule      int  // by its position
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

// name gives the clue as a sentence would: "r4c7=5", "the cage of 7 at r1c1".
func (r Repair) name(puzzle sudoku.Grid) string {
	switch {
	case r.IsRule:
		return puzzle.Rules[r.Rule].Name(puzzle)
	case r.Exclusion:
		return exclusionName(puzzle, r.Remove)
	}
	return digitName(puzzle, r.Remove)
}

// place says where the clue is.
func (r Repair) place(puzzle sudoku.Grid) string {
	if r.IsRule {
		return "in " + r.name(puzzle)
	}
	return "at " + puzzle.Shape.CellName(r.Remove.Cell)
}

// Apply returns a copy of the puzzle without the clue.
func (r Repair) Apply(puzzle sudoku.Grid) sudoku.Grid { return relaxed(puzzle, r) }

// relaxed returns a copy of the puzzle with the removals made.
func relaxed(puzzle sudoku.Grid, removals ...Repair) sudoku.Grid {
	puzzle = puzzle.Clone()
	allowed := map[sudoku.Candidate]bool{}
	for _, r := range removals {
		switch {
		case r.IsRule:
			puzzle.Rules[r.Rule].Kind = ""
		case r.Exclusion:
			allowed[r.Remove] = true
		default:
			puzzle.Cells[r.Remove.Cell] = 0
		}
	}
	puzzle.Rules = slices.DeleteFunc(puzzle.Rules, func(r sudoku.Rule) bool { return r.Kind == "" })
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
	_, ok := s.direct.Deduce(relaxed(puzzle, suspects...))
	if len(suspects) > 1 && rulesAmong(suspects) != nil { // to take one dot away may undo what another would mend
		ok = true
	}
	if !ok || len(suspects) == 0 {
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
	fewer := r.Apply(puzzle)
	solutions, err := s.firstSolutions(fewer, 2)
	if len(solutions) == 0 || err != nil {
		return false, err
	}
	r.Unique = len(solutions) == 1
	if standing := at(solutions[0], r.Remove.Cell); !r.IsRule {
		var others []sudoku.Grid
		if fewer.Excluded = append(fewer.Excluded, standing); !r.Unique {
			others, err = s.firstSolutions(fewer, 1)
		}
		if len(others) == 0 {
			r.Digit = standing.Digit
		}
	}
	r.Text = r.describe(puzzle)
	return err == nil, err
}

func (r Repair) describe(puzzle sudoku.Grid) string {
	cell := puzzle.Shape.CellName(r.Remove.Cell)
	text := "Without " + r.name(puzzle)
	if r.Exclusion {
		text = "With " + puzzle.Symbol(r.Remove.Digit) + " allowed in " + cell
	}
	switch {
	case r.Unique && r.IsRule:
		return text + " there is exactly one solution."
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
		return "Just one removal makes the puzzle solvable, so the likely typo is " + repairs[0].place(puzzle) + "."
	}
	text := "Any one of " + words.Int(len(repairs)) + " removals makes the puzzle solvable"
	if len(repairs) == 2 {
		text = "Either of two removals makes the puzzle solvable"
	}
	if unique == 1 {
		return text + ". Just one leaves exactly one solution, so the likely typo is " + repairs[0].place(puzzle) + "."
	}
	return text + "."
}
