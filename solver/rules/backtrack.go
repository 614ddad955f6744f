package rules

import (
	"slices"

	"sudokusat/solver/sudoku"
)

// stepsPerPoll keeps the cost of asking whether to stop out of sight.
const stepsPerPoll = 1 << 12

// Backtrack is the textbook's brute force: it takes the blanks in reading
// order, tries in each the least digit that clashes with nothing, and steps
// back when none is left. Every digit that it tries counts as a guess.
// stop and malformed puzzles are treated as by Solver.Solve.
func Backtrack(puzzle sudoku.Grid, stop func() bool) Result {
	result := Result{Status: Unsolvable}
	isGiven := func(c sudoku.Candidate) bool { return int(puzzle.Cells[c.Cell]) == c.Digit }
	if puzzle.Validate() != nil || len(puzzle.Clashes()) > 0 || slices.ContainsFunc(puzzle.Excluded, isGiven) {
		return result
	}
	cells, blanks := slices.Clone(puzzle.Cells), newSquares(puzzle)
	for at, steps := 0, 0; at < len(blanks); steps++ {
		if steps%stepsPerPoll == 0 && stop != nil && stop() {
			result.Status = Stopped
			return result
		}
		if blanks[at].advance(cells) {
			result.Guesses++
			at++
		} else if at--; at >= 0 {
			result.Backtracks++
		} else {
			return result
		}
	}
	result.Status = Solved
	result.Solution = sudoku.Grid{Shape: puzzle.Shape, Cells: cells, Symbols: puzzle.Symbols}
	return result
}

// A square is a blank cell.
type square struct {
	cell       int
	candidates []uint8       // that the givens and the pencil marks leave
	next       int           // the candidate to try next
	houses     []*digitFlags // the digits that each of its houses holds on trial
}

type digitFlags [sudoku.MaxSize + 1]bool

// newSquares lists the blanks of a puzzle.
func newSquares(puzzle sudoku.Grid) (blanks []square) {
	p := puzzle.Primitives()
	held := make([]digitFlags, len(p.Houses))
	for cell, digits := range puzzle.Candidates(p.Houses) {
		if puzzle.Cells[cell] != 0 {
			continue
		}
		s := square{cell: cell}
		for digit := range digits.All {
			s.candidates = append(s.candidates, uint8(digit))
		}
		for _, h := range p.HousesOf(cell) {
			s.houses = append(s.houses, &held[h])
		}
		blanks = append(blanks, s)
	}
	return blanks
}

// advance gives a square its next digit, or blanks it and reports false.
func (s *square) advance(cells []uint8) bool {
	s.hold(cells[s.cell], false)
	for i, digit := range s.candidates[s.next:] {
		if s.admits(digit) {
			cells[s.cell], s.next = digit, s.next+i+1
			s.hold(digit, true)
			return true
		}
	}
	cells[s.cell], s.next = 0, 0
	return false
}

func (s *square) admits(digit uint8) bool {
	for _, house := range s.houses {
		if house[digit] {
			return false
		}
	}
	return true
}

func (s *square) hold(digit uint8, held bool) {
	for _, house := range s.houses {
		house[digit] = held
	}
}
