package rules

import "sudokusat/solver/sudoku"

// stepsPerPoll keeps the cost of asking whether to stop out of sight.
const stepsPerPoll = 1 << 12

// Backtrack is the textbook's brute force: it takes the blanks in reading
// order, tries in each the least digit that clashes with nothing, and steps
// back when none is left. Every digit that it tries counts as a guess.
// stop and malformed puzzles are treated as by Solver.Solve.
func Backtrack(puzzle sudoku.Grid, stop func() bool) Result {
	result := Result{Status: Unsolvable}
	if puzzle.Validate() != nil {
		return result
	}
	t, ok := newTrial(puzzle)
	if !ok {
		return result
	}
	for at, steps := 0, 0; at < len(t.blanks); steps++ {
		if steps%stepsPerPoll == 0 && stop != nil && stop() {
			result.Status = Stopped
			return result
		}
		if t.advance(&t.blanks[at]) {
			result.Guesses++
			at++
		} else if at--; at >= 0 {
			result.Backtracks++
		} else {
			return result
		}
	}
	result.Status = Solved
	result.Solution = sudoku.Grid{Shape: puzzle.Shape, Cells: t.cells, Symbols: puzzle.Symbols}
	return result
}

// A trial is a grid part way through the brute force.
type trial struct {
	n      int
	cells  []uint8
	blanks []square
}

// A square is a cell with the digits that it may not take.
type square struct {
	cell             int
	row, column, box *digitFlags // the digits that each house holds
	excluded         *digitFlags
}

type digitFlags [sudoku.MaxSize + 1]bool

// newTrial sets out the givens, and reports whether they fit.
func newTrial(puzzle sudoku.Grid) (*trial, bool) {
	n := puzzle.Shape.Size()
	t := &trial{n: n, cells: puzzle.Clone().Cells}
	held := make([]digitFlags, 3*n)
	squares := make([]square, n*n)
	none := new(digitFlags)
	for cell := range squares {
		houses := puzzle.Shape.HousesOf(cell)
		squares[cell] = square{cell, &held[houses[0]], &held[houses[1]], &held[houses[2]], none}
	}
	for _, c := range puzzle.Excluded {
		if squares[c.Cell].excluded == none {
			squares[c.Cell].excluded = new(digitFlags)
		}
		squares[c.Cell].excluded[c.Digit] = true
	}
	for _, s := range squares {
		switch given := t.cells[s.cell]; {
		case given == 0:
			t.blanks = append(t.blanks, s)
		case s.admits(given):
			s.hold(given, true)
		default:
			return nil, false
		}
	}
	return t, true
}

// advance gives a square its next digit, or blanks it and reports false.
func (t *trial) advance(s *square) bool {
	digit := t.cells[s.cell]
	s.hold(digit, false)
	for int(digit) < t.n {
		if digit++; s.admits(digit) {
			t.cells[s.cell] = digit
			s.hold(digit, true)
			return true
		}
	}
	t.cells[s.cell] = 0
	return false
}

func (s *square) admits(digit uint8) bool {
	return !s.row[digit] && !s.column[digit] && !s.box[digit] && !s.excluded[digit]
}

func (s *square) hold(digit uint8, held bool) {
	s.row[digit], s.column[digit], s.box[digit] = held, held, held
}
