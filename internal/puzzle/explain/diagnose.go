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
	// Givens, the pencil marks' exclusions in Excluded, and Rules, which are
	// positions in the puzzle's, cannot hold together.
	Givens, Excluded []sudoku.Candidate
	Rules            []int
	// Minimal says that they can hold with any one left out. It is false only
	// where a large grid or a hard variant made that too hard to settle, as Text then says.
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
	core.Excluded, core.Rules = d.Excluded, nil
	for _, rule := range d.Rules {
		core.Rules = append(core.Rules, puzzle.Rules[rule])
	}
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
		suspects, p := removals(d.Givens, nil), puzzle.Primitives()
		if rule := p.HouseRule(slices.IndexFunc(p.Houses, func(h sudoku.House) bool { return slices.Equal(h.Cells, clash.House.Cells) })); rule >= 0 {
			d.Rules, suspects = []int{rule}, append(suspects, Repair{IsRule: true, Rule: rule})
		}
		err = s.repair(puzzle, suspects, &d)
		return d, err
	}
	if solutions, err := s.firstSolutions(puzzle, 1); err != nil {
		return Diagnosis{}, err
	} else if len(solutions) > 0 {
		return Diagnosis{}, ErrSolvable
	} else if len(puzzle.Rules) > 0 || isDirectVariant(puzzle) {
		err = s.diagnoseVariant(puzzle, &d)
		return d, err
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
		d.Minimal = minimal
		d.take(puzzle, removals(q.candidates(core)))
	}
	return err
}

// take makes some clues the ones that cannot hold together, and words that.
func (d *Diagnosis) take(puzzle sudoku.Grid, clues []Repair) {
	var ruleNames, names []string
	for _, clue := range clues {
		switch {
		case clue.IsRule:
			d.Rules, ruleNames = append(d.Rules, clue.Rule), append(ruleNames, clue.name(puzzle))
			continue
		case clue.Exclusion:
			d.Excluded = append(d.Excluded, clue.Remove)
		default:
			d.Givens = append(d.Givens, clue.Remove)
		}
		names = append(names, clue.name(puzzle))
	}
	names = append(ruleNames, names...)
	var counts []string
	for i, count := range []int{len(d.Rules), len(d.Givens), len(d.Excluded)} {
		if count > 0 {
			counts = append(counts, words.Count(count, []string{"rule", "given", "pencil-mark exclusion"}[i]))
		}
	}
	d.Text, d.FullList = words.List(counts, "and")+" cannot hold together: "+shortList(names)+".", fullList(names)
	switch {
	case len(clues) == 0:
		d.Text = "No grid fits these regions, whatever its clues."
	case len(clues) == 1:
		d.Text = words.Capital(names[0]) + " cannot hold, even with no other clue."
	case d.Minimal:
		d.Text += " Leave out any one, and the rest can."
	default:
		d.Text += " Some of them may not be needed: the search for fewer was cut short."
	}
}
