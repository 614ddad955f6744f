package explain

import (
	"context"
	"errors"
	"slices"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// Possibilities are the digits that each cell takes in some solution.
type Possibilities struct {
	Digits [][]int // by cell, in order; a given's cell has just the given
	Open   []int   // the cells with more than one
	Text   string
}

// Possible finds each cell's truly possible digits. It returns ErrUnsolvable
// for a puzzle with no solution.
func (s *Session) Possible(ctx context.Context, puzzle sudoku.Grid) (Possibilities, error) {
	if err := s.begin(ctx, "Finding the possible digits", puzzle); err != nil {
		return Possibilities{}, err
	}
	p := Possibilities{Digits: make([][]int, len(puzzle.Cells))}
	find := s.possibleByTrial
	if isDirectVariant(puzzle) {
		find = s.possibleDirectly
	}
	if err := find(puzzle, p); err != nil {
		return Possibilities{}, err
	} else if p.Digits[0] == nil {
		return Possibilities{}, ErrUnsolvable
	}
	for cell, digits := range p.Digits {
		if len(digits) > 1 {
			p.Open = append(p.Open, cell)
		}
	}
	p.Text = p.summary(len(puzzle.Cells) - puzzle.Filled())
	return p, nil
}

func (s *Session) possibleDirectly(puzzle sudoku.Grid, p Possibilities) error {
	w := s.watch(puzzle)
	digits, _ := s.direct.Possible(puzzle, func() bool { return w.stop(0) })
	for cell := range digits {
		for digit := range digits[cell].All {
			p.Digits[cell] = append(p.Digits[cell], digit)
		}
	}
	return w.stopped
}

// possibleByTrial looks for a solution with each candidate that none has had yet.
func (s *Session) possibleByTrial(puzzle sudoku.Grid, p Possibilities) error {
	f := finder{session: s, puzzle: puzzle}
	first, found, err := f.find(nil)
	if !found {
		return err
	}
	p.witness(first)
	rest, _ := s.direct.Deduce(puzzle)
	s.progress.Total = len(puzzle.Cells)
	for cell, digits := range rest.Candidates(rest.Houses()) {
		for digit := range digits.All {
			if rest.Cells[cell] != 0 || slices.Contains(p.Digits[cell], digit) {
				continue
			}
			solution, found, err := f.find(&sudoku.Candidate{Cell: cell, Digit: digit})
			if err != nil {
				return err
			} else if found {
				p.witness(solution)
			}
		}
		s.progress.Done++
	}
	return nil
}

// A finder finds solutions of one puzzle: directly, or from the first time
// that fails, by one SAT solver that keeps what it learns.
type finder struct {
	session *Session
	puzzle  sudoku.Grid
	search  *search
}

// find looks for a solution that has a candidate, or for any if that is nil.
func (f *finder) find(c *sudoku.Candidate) (solution sudoku.Grid, found bool, err error) {
	if f.search == nil {
		with := f.puzzle.Clone()
		if c != nil {
			with.Cells[c.Cell] = uint8(c.Digit)
		}
		if solutions, err := f.session.listDirectly(with, 1); len(solutions) > 0 {
			return solutions[0], true, nil
		} else if !errors.Is(err, errNotDirect) {
			return sudoku.Grid{}, false, err
		}
		if f.search, err = f.session.open(f.puzzle); err != nil {
			return sudoku.Grid{}, false, err
		}
	}
	if c == nil {
		return f.search.solve()
	}
	return f.search.solveWith(*c, true)
}

// witness takes in a solution, which vouches for a digit in every cell at once.
func (p Possibilities) witness(solution sudoku.Grid) {
	for cell, digit := range solution.Cells {
		if i, known := slices.BinarySearch(p.Digits[cell], int(digit)); !known {
			p.Digits[cell] = slices.Insert(p.Digits[cell], i, int(digit))
		}
	}
}

func (p Possibilities) summary(blanks int) string {
	switch len(p.Open) {
	case 0:
		return "Every cell has just one possible digit."
	case blanks:
		return "All " + words.Int(blanks) + " blank cells can take more than one digit."
	}
	return words.Int(len(p.Open)) + " of the " + words.Int(blanks) + " blank cells can take more than one digit."
}

// Describe words the possible digits of one cell: "r1c2 can be 3, 5 or 8".
func (p Possibilities) Describe(puzzle sudoku.Grid, cell int) string {
	return puzzle.Shape.CellName(cell) + " can be " + symbols(puzzle, p.Digits[cell], "or")
}
