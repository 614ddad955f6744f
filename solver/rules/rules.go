// Package rules solves Sudoku directly, with no formula: by the techniques
// that people use, and by the textbook's brute force.
//
// The techniques are naked and hidden singles, locked candidates, and naked
// and hidden pairs and triples. A Solver applies them until none is of use,
// and only then guesses.
package rules

import (
	"sudokusat/internal/puzzle/technique"
	"sudokusat/solver/rules/internal/nine"
	"sudokusat/solver/sudoku"
)

// A Status says how a search ended.
type Status int

// The ends of a search.
const (
	Stopped Status = iota
	Solved
	Unsolvable
)

// String names the status in lower case.
func (s Status) String() string { return [...]string{"stopped", "solved", "unsolvable"}[s] }

// A Result is the outcome of a search.
type Result struct {
	Status   Status
	Solution sudoku.Grid // where Solved
	// Guesses counts the digits placed without proof, and Backtracks those of
	// them that were taken back.
	Guesses, Backtracks int64
}

// A Solver solves one puzzle after another, on one goroutine. No result
// depends on the puzzles before it.
type Solver struct {
	shape sudoku.Shape
	board *technique.Board // made at first use
	nine  nine.Search      // takes its place for 9×9 grids
}

// New returns a solver for puzzles of a shape. Given a puzzle of another
// shape, it sets itself up again.
func New(shape sudoku.Shape) *Solver { return &Solver{shape: shape} }

// Solve finds a solution. It calls stop, unless nil, now and then, and gives
// up once that returns true. A puzzle whose cells or exclusions do not fit its
// shape has no solution.
func (s *Solver) Solve(puzzle sudoku.Grid, stop func() bool) Result {
	if !nine.Fits(puzzle) {
		return s.solveAnyShape(puzzle, stop)
	}
	solution, found := s.nine.Solve(puzzle, stop)
	result := Result{Unsolvable, solution, s.nine.Guesses, s.nine.Backtracks}
	if found {
		result.Status = Solved
	} else if s.nine.Stopped {
		result.Status = Stopped
	}
	return result
}

// Deduce applies the techniques until they are stuck, and never guesses. rest
// has the same solutions as the puzzle: it holds the digits placed so far, and
// as Excluded the other eliminations, less those that its digits make plain.
// ok is false where the techniques show that there is no solution.
func (s *Solver) Deduce(puzzle sudoku.Grid) (rest sudoku.Grid, ok bool) {
	if !nine.Fits(puzzle) {
		return s.deduceAnyShape(puzzle)
	}
	return nine.Deduce(puzzle)
}

func (s *Solver) load(puzzle sudoku.Grid) bool {
	if puzzle.Validate() != nil {
		return false
	}
	if s.board == nil || s.shape != puzzle.Shape {
		s.shape, s.board = puzzle.Shape, technique.New(puzzle.Shape)
	}
	return s.board.Load(puzzle)
}

func (s *Solver) deduceAnyShape(puzzle sudoku.Grid) (rest sudoku.Grid, ok bool) {
	if !s.load(puzzle) || !s.board.Deduce(technique.HiddenTriple) {
		return sudoku.Grid{}, false
	}
	return s.board.Grid(), true
}

func (s *Solver) solveAnyShape(puzzle sudoku.Grid, stop func() bool) Result {
	result := Result{Status: Unsolvable}
	if !s.load(puzzle) {
		return result
	}
	for {
		switch {
		case !s.board.Deduce(technique.HiddenTriple):
			if !s.board.Retract() {
				return result
			}
			result.Backtracks++
		case s.board.Solved():
			result.Status, result.Solution = Solved, s.board.Grid()
			return result
		case stop != nil && stop():
			result.Status = Stopped
			return result
		default:
			s.board.Guess(nil)
			result.Guesses++
		}
	}
}
