package explain

import (
	"context"

	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// Redundancy lists the clues that a puzzle can spare: each alone, though
// seldom all at once.
type Redundancy struct {
	Givens   []sudoku.Candidate
	Rules    []int // by position
	Text     string
	FullList string // where Text names only the first few of a long list
}

// Redundant finds the givens and rules without which the solution is still the
// only one. It returns ErrUnsolvable or ErrNotUnique unless there is exactly one.
func (s *Session) Redundant(ctx context.Context, puzzle sudoku.Grid) (Redundancy, error) {
	verdict, err := s.Verdict(ctx, puzzle)
	switch {
	case err != nil:
		return Redundancy{}, err
	case verdict.Kind == None:
		return Redundancy{}, ErrUnsolvable
	case verdict.Kind == Several:
		return Redundancy{}, ErrNotUnique
	}
	givens, noun := filled(puzzle), "given"
	if len(puzzle.Rules) > 0 {
		noun = "clue"
	}
	clues := len(givens) + len(puzzle.Rules)
	s.progress.Task, s.progress.Total = "Testing each "+noun, clues
	var r Redundancy
	if err := s.spare(puzzle, givens, &r); err != nil {
		return Redundancy{}, err
	}
	all := digitNames(puzzle, r.Givens)
	for rule := range puzzle.Rules {
		// Where all dots are given, to take one away loses the solution.
		if fewer := (Repair{IsRule: true, Rule: rule}).Apply(puzzle); fewer.Check(verdict.Solution) == nil {
			if solutions, err := s.firstSolutions(fewer, 2); err != nil {
				return Redundancy{}, err
			} else if len(solutions) == 1 {
				r.Rules, all = append(r.Rules, rule), append(all, puzzle.Rules[rule].Name(puzzle))
			}
		}
		s.progress.Done++
	}
	names := shortList(all)
	r.FullList = fullList(all)
	switch len(all) {
	case 0:
		r.Text = "No given is redundant: without any one of them there are several solutions."
		if len(puzzle.Rules) > 0 {
			r.Text = "No clue is redundant: the solution needs each given and each rule to be the only one."
		}
	case 1:
		r.Text = "One of the " + words.Count(clues, noun) + " is redundant: " + names + ". The solution stays unique without it."
	default:
		r.Text = words.Int(len(all)) + " of the " + words.Count(clues, noun) + " are redundant: " + names +
			". The solution stays unique without any one of them, but perhaps not without two."
	}
	return r, nil
}

// spare adds to r those of some givens that are redundant. A large grid has
// thousands, so it first tries whether the techniques can do without the whole
// run, and halves the run if not.
func (s *Session) spare(puzzle sudoku.Grid, run []sudoku.Candidate, r *Redundancy) error {
	if err := s.poll(); err != nil || len(run) == 0 {
		return err
	}
	fewer := without(puzzle, run...)
	if !s.direct.Solves(fewer, rules.Subsets) {
		if half := len(run) / 2; half > 0 {
			if err := s.spare(puzzle, run[:half], r); err != nil {
				return err
			}
			return s.spare(puzzle, run[half:], r)
		}
		// Any second solution differs from the first in this very cell.
		fewer.Excluded = append(fewer.Excluded, run[0])
		if others, err := s.firstSolutions(fewer, 1); len(others) > 0 || err != nil {
			s.progress.Done++
			return err
		}
	}
	r.Givens = append(r.Givens, run...)
	s.progress.Done += len(run)
	return nil
}
