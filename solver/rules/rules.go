// Package rules solves Sudoku directly, with no formula: by the techniques
// that people use, and by the textbook's brute force.
//
// The techniques are naked and hidden singles, locked candidates, and naked
// and hidden pairs and triples. A Solver applies them until none is of use,
// and only then guesses.
package rules

import (
	"math"

	"sudokusat/solver/rules/internal/board"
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
	board *board.Board // made at first use
	rules sudoku.Grid  // a blank grid with the board's rules
	nine  nine.Search  // takes its place for classic 9×9 grids
}

// New returns a solver. It sets itself up for the shape and the rules of
// whichever puzzle it is given, so the shape named here is of no consequence.
func New(sudoku.Shape) *Solver { return new(Solver) }

// Solve finds a solution. It calls stop, unless nil, now and then, and gives
// up once that returns true. A puzzle that is malformed has no solution.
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

// A Level is a group of techniques.
type Level int

// The levels, from the easiest.
const (
	Singles          = Level(board.Singles)
	LockedCandidates = Level(board.LockedCandidates)
	Subsets          = Level(board.Subsets) // naked and hidden pairs and triples
)

// Solves reports whether the techniques up to hardest solve the puzzle with no guess.
func (s *Solver) Solves(puzzle sudoku.Grid, hardest Level) bool {
	if hardest == Subsets && nine.Fits(puzzle) {
		rest, ok := nine.Deduce(puzzle)
		return ok && rest.Filled() == len(rest.Cells)
	}
	return s.load(puzzle) && s.board.Deduce(board.Level(hardest)) && s.board.Solved()
}

// Random finds a solution by random guesses; pick returns a number below n. A
// search that keeps meeting dead ends went wrong early, and is better started
// again, so it is Stopped after as many as the grid has cells.
func (s *Solver) Random(puzzle sudoku.Grid, pick func(n int) int) Result {
	return s.search(puzzle, board.LockedCandidates, pick, int64(len(puzzle.Cells)), nil)
}

func (s *Solver) load(puzzle sudoku.Grid) bool {
	if puzzle.Validate() != nil {
		return false
	}
	if s.board == nil || !s.rules.SameRules(puzzle) {
		s.rules, s.board = puzzle.Blank(), board.New(puzzle)
	}
	return s.board.Load(puzzle)
}

func (s *Solver) deduceAnyShape(puzzle sudoku.Grid) (rest sudoku.Grid, ok bool) {
	if !s.load(puzzle) || !s.board.Deduce(board.Subsets) {
		return sudoku.Grid{}, false
	}
	return s.board.Grid(), true
}

func (s *Solver) solveAnyShape(puzzle sudoku.Grid, stop func() bool) Result {
	return s.search(puzzle, board.Subsets, nil, math.MaxInt64, stop)
}

func (s *Solver) search(puzzle sudoku.Grid, hardest board.Level, pick func(int) int, mostBacktracks int64, stop func() bool) Result {
	result := Result{Status: Unsolvable}
	if !s.load(puzzle) {
		return result
	}
	for result.Backtracks < mostBacktracks {
		if !s.board.Deduce(hardest) {
			if !s.board.Retract() {
				return result
			}
			result.Backtracks++
		} else if s.board.Solved() {
			result.Status, result.Solution = Solved, sudoku.Grid{Shape: puzzle.Shape, Cells: s.board.Cells(), Symbols: puzzle.Symbols}
			return result
		} else if stop != nil && stop() {
			break
		} else {
			s.board.Guess(pick)
			result.Guesses++
		}
	}
	result.Status = Stopped
	return result
}
