package rules

import (
	"slices"

	"sudokusat/solver/sudoku"
)

// stepsPerPoll keeps the cost of asking whether to stop out of sight.
const stepsPerPoll = 1 << 12

// Backtrack is the textbook's brute force: it takes the blanks in reading
// order, tries in each the least digit that clashes with nothing, and steps
// back when none is left. Every digit that it tries counts as a guess. A variant's
// rule is tested on those of its cells that are filled so far.
// stop and malformed puzzles are treated as by Solver.Solve.
func Backtrack(puzzle sudoku.Grid, stop func() bool) Result {
	result := Result{Status: Unsolvable}
	isGiven := func(c sudoku.Candidate) bool { return int(puzzle.Cells[c.Cell]) == c.Digit }
	if puzzle.Validate() != nil || len(puzzle.Clashes()) > 0 || slices.ContainsFunc(puzzle.Excluded, isGiven) {
		return result
	}
	p, cells := puzzle.Primitives(), slices.Clone(puzzle.Cells)
	tests := testsByCell(p, puzzle.Shape.Size(), cells)
	if slices.ContainsFunc(tests, someFails) {
		return result
	}
	blanks := newSquares(puzzle, p, tests)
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
	result.Solution = solution(puzzle, cells)
	return result
}

// A square is a blank cell.
type square struct {
	cell       int
	candidates []uint8       // that the givens and the pencil marks leave
	next       int           // the candidate to try next
	houses     []*digitFlags // the digits that each of its houses holds on trial
	tests      []test        // of its other rules
}

type digitFlags [sudoku.MaxSize + 1]bool

// newSquares lists the blanks of a puzzle.
func newSquares(puzzle sudoku.Grid, p *sudoku.Primitives, tests [][]test) (blanks []square) {
	held := make([]digitFlags, len(p.Houses))
	for cell, digits := range puzzle.Candidates(p.Houses) {
		if puzzle.Cells[cell] != 0 {
			continue
		}
		s := square{cell: cell}
		if tests != nil {
			s.tests = tests[cell]
		}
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
		if !s.admits(digit) {
			continue
		}
		if cells[s.cell] = digit; s.tests == nil || !someFails(s.tests) {
			s.next += i + 1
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

// A test reports whether the filled cells of one primitive keep to it.
type test func() bool

func someFails(tests []test) bool {
	return slices.ContainsFunc(tests, func(passes test) bool { return !passes() })
}

// testsByCell lists the tests of the primitives other than houses, or is nil
// if there are none. They look at cells as it changes.
func testsByCell(p *sudoku.Primitives, n int, cells []uint8) [][]test {
	if p.OnlyHouses() {
		return nil
	}
	tests := make([][]test, len(cells))
	add := func(t test, on ...int) {
		for _, cell := range on {
			tests[cell] = append(tests[cell], t)
		}
	}
	for _, a := range p.Allowed {
		add(func() bool { return cells[a.Cell] == 0 || a.Digits.Has(int(cells[a.Cell])) }, a.Cell)
	}
	for _, d := range p.Distinct {
		for i, a := range d.Cells {
			for _, b := range d.Cells[:i] {
				add(func() bool { return cells[a] == 0 || cells[a] != cells[b] }, a, b)
			}
		}
	}
	for _, pair := range p.Pairs {
		add(func() bool {
			a, b := cells[pair.A], cells[pair.B]
			return a == 0 || b == 0 || pair.Forward[a-1].Has(int(b))
		}, pair.A, pair.B)
	}
	for _, sum := range p.Sums {
		add(func() bool {
			least, most := 0, 0
			for i, cell := range sum.Cells {
				w, low, high := sum.Weights[i], 1, n
				if cells[cell] != 0 {
					low, high = int(cells[cell]), int(cells[cell])
				}
				least, most = least+min(w*low, w*high), most+max(w*low, w*high)
			}
			return least <= sum.Total && sum.Total <= most
		}, sum.Cells...)
	}
	for _, a := range p.Automata {
		add(func() bool {
			state := 0
			for i := 0; i < len(a.Cells) && cells[a.Cells[i]] != 0 && state != sudoku.Stuck; i++ {
				state = a.Next(i, state, int(cells[a.Cells[i]]))
			}
			return state != sudoku.Stuck
		}, a.Cells...)
	}
	return tests
}
