package rules

import (
	"slices"

	"sudokusat/solver/rules/internal/finite"
	"sudokusat/solver/rules/internal/variant"
	"sudokusat/solver/sudoku"
)

// isVariant reports whether a puzzle is for the solver that learns. A grid too
// large for it can have regions and houses but no other rules, so a board will do.
func isVariant(puzzle sudoku.Grid) bool {
	return !puzzle.Classic() && puzzle.Shape.Size() <= variant.MaxSize
}

// loadVariant sets the model up for a puzzle, and reports false for a malformed one.
func (s *Solver) loadVariant(puzzle sudoku.Grid, stop func() bool) bool {
	if puzzle.Validate() != nil {
		return false
	}
	if s.model == nil || !s.modelRules.SameRules(puzzle) || !slices.Equal(s.modelWithout, s.Without) {
		p := puzzle.Primitives()
		if len(s.Without) > 0 {
			p = p.Only(func(rule int) bool { return !slices.Contains(s.Without, rule) })
		}
		s.model, s.modelRules, s.modelWithout = variant.New(puzzle.Shape.Size(), p), puzzle.Blank(), slices.Clone(s.Without)
	}
	s.model.Load(puzzle)
	s.model.Stop = stop
	return true
}

// Possible finds, by cell, the digits that some solution has there: none, if there
// is no solution. It calls stop as Solve does. complete is false if that ended it, or
// if the grid is larger than 32×32.
func (s *Solver) Possible(puzzle sudoku.Grid, stop func() bool) (digits []sudoku.DigitSet, complete bool) {
	if puzzle.Shape.Size() > variant.MaxSize {
		return nil, false
	} else if !s.loadVariant(puzzle, stop) {
		return make([]sudoku.DigitSet, len(puzzle.Cells)), true
	}
	return s.model.Possible()
}

// eachVariant is eachAnyShape for a variant.
func (s *Solver) eachVariant(puzzle sudoku.Grid, stop, found func() bool) (complete bool) {
	return !s.loadVariant(puzzle, stop) || s.model.Search(0, ^finite.Set(0), found)
}

// solveVariant finds a solution, by random guesses unless pick is nil.
func (s *Solver) solveVariant(puzzle sudoku.Grid, pick func(n int) int, stop func() bool) Result {
	result := Result{Status: Unsolvable}
	if !s.loadVariant(puzzle, stop) {
		return result
	}
	s.model.Pick = pick
	if !s.model.Search(0, ^finite.Set(0), func() bool {
		result.Status, result.Solution = Solved, solution(puzzle, s.model.Cells())
		return false
	}) {
		result.Status = Stopped
	}
	result.Guesses, result.Backtracks = s.model.Decisions, s.model.Conflicts
	return result
}

func (s *Solver) deduceVariant(puzzle sudoku.Grid) (rest sudoku.Grid, ok bool) {
	if !s.loadVariant(puzzle, nil) || !s.model.Deduce() {
		return sudoku.Grid{}, false
	}
	rest = puzzle.Blank()
	rest.Cells = s.model.Cells()
	for cell, digits := range rest.Candidates(rest.Houses()) {
		for digit := range digits.All {
			if rest.Cells[cell] == 0 && !s.model.Digits(cell).Has(digit) {
				rest.Excluded = append(rest.Excluded, sudoku.Candidate{Cell: cell, Digit: digit})
			}
		}
	}
	return rest, true
}

// solution makes a puzzle's solution of its digits.
func solution(puzzle sudoku.Grid, cells []uint8) sudoku.Grid {
	return sudoku.Grid{Shape: puzzle.Shape, Cells: cells, Symbols: puzzle.Symbols}
}
