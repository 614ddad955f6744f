// Package rules solves Sudoku directly, with no formula: by the techniques
// that people use, and by the textbook's brute force.
//
// The techniques are naked and hidden singles, locked candidates, and naked
// and hidden pairs and triples. A Solver applies them until none is of use,
// and only then guesses. Between guesses on a classic 9×9 grid it leaves out
// most pairs and triples, which there cost more than they save.
//
// # Variants
//
// The solver sees a variant's primitives, never its kinds of rule. In place of
// pairs and triples it has an inference for each:
//
//   - A table of two cells removes each digit that has no partner left.
//   - A cage keeps the combinations of digits that still fit. A digit in none
//     leaves its cells; one in all has hidden singles and locked candidates, as in a house.
//   - Any other sum is cut into pieces whose digits differ, each treated as a
//     cage with an unknown total, and the totals bound one another.
//   - An automaton removes each digit that is on no path through its diagram.
//
// It adds the sums that a house's total implies, and the sum of sums that are all
// high or all low. It guesses where the dead ends have been, perhaps at a cage's
// combination rather than a digit. From a dead end it learns a clause and jumps
// back, as a SAT solver does, for as long as that pays.
//
// # Three propagators
//
// internal/nine is for the classic 9×9 grid, where it is several times as fast as
// either other. internal/finite, set up by internal/variant, is for variants, and
// holds a cell's digits in 32 bits. internal/board is for the other classic grids:
// it goes up to 255×255, has the levels of technique, and what a seed generates
// depends on its every guess.
package rules

import (
	"iter"
	"math"
	"slices"

	"sudokusat/solver/rules/internal/board"
	"sudokusat/solver/rules/internal/nine"
	"sudokusat/solver/rules/internal/variant"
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
	// them that were taken back; on a variant, the dead ends.
	Guesses, Backtracks int64
}

// A Solver solves one puzzle after another, on one goroutine. No result
// depends on the puzzles before it.
type Solver struct {
	// Without lists rules, by their positions in Grid.Rules, that are not to hold.
	// That never loses a solution, as taking them from the grid may: "no other
	// dots" asks more of a grid with fewer dots.
	Without []int

	board *board.Board // made at first use
	rules sudoku.Grid  // a blank grid with the board's rules
	nine  nine.Search  // takes its place for classic 9×9 grids

	model        *variant.Model // and this for variants
	modelRules   sudoku.Grid
	modelWithout []int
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
	s.nine.Start(puzzle)
	s.nine.Deduce()
	result := Result{Status: Unsolvable}
	if s.nine.Next(stop) {
		result.Status, result.Solution = Solved, s.nine.Solution()
	} else if s.nine.Stopped {
		result.Status = Stopped
	}
	result.Guesses, result.Backtracks = s.nine.Guesses, s.nine.Backtracks
	return result
}

// Count counts the solutions up to limit, or all where limit is 0. It calls stop
// as Solve does, with the count so far, and complete is false only if that ended it.
func (s *Solver) Count(puzzle sudoku.Grid, limit int, stop func(soFar int) bool) (n int, complete bool) {
	poll := func() bool { return stop != nil && stop(n) }
	if !nine.Fits(puzzle) {
		complete = s.eachAnyShape(puzzle, poll, func() bool { n++; return n != limit })
		return n, complete
	}
	s.nine.Start(puzzle)
	for s.nine.Next(poll) {
		if n++; n == limit {
			break
		}
	}
	return n, !s.nine.Stopped
}

// Solutions goes through the solutions, always in the same order, until they
// run out or stop returns true. Meanwhile the solver must do nothing else.
func (s *Solver) Solutions(puzzle sudoku.Grid, stop func() bool) iter.Seq[sudoku.Grid] {
	return func(yield func(sudoku.Grid) bool) {
		if !nine.Fits(puzzle) {
			s.eachAnyShape(puzzle, stop, func() bool {
				if isVariant(puzzle) {
					return yield(solution(puzzle, s.model.Cells()))
				}
				return yield(solution(puzzle, s.board.Cells()))
			})
			return
		}
		for s.nine.Start(puzzle); s.nine.Next(stop); {
			if !yield(s.nine.Solution()) {
				return
			}
		}
	}
}

// Refutes reports whether the techniques and at most so many guesses show that
// there is no solution. For a classic puzzle the answer is the same in every
// release, whatever becomes of the guesses of Solve, so a generator can rely on it.
func (s *Solver) Refutes(puzzle sudoku.Grid, mostGuesses int) bool {
	if nine.Fits(puzzle) {
		return s.nine.Refutes(puzzle, mostGuesses)
	} else if isVariant(puzzle) {
		return s.solveVariant(puzzle, nil, func() bool { return s.model.Decisions > int64(mostGuesses) }).Status == Unsolvable
	}
	return s.search(puzzle, board.Subsets, nil, math.MaxInt64, func() bool {
		mostGuesses--
		return mostGuesses < 0
	}).Status == Unsolvable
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
// Rules other than houses have no levels: all that Deduce does with them counts as the easiest.
func (s *Solver) Solves(puzzle sudoku.Grid, hardest Level) bool {
	if hardest == Subsets && nine.Fits(puzzle) {
		return nine.Solves(puzzle)
	} else if isVariant(puzzle) && s.loadVariant(puzzle, nil) && (!s.model.OnlyHouses || len(s.Without) > 0) {
		return s.model.Deduce() && !slices.Contains(s.model.Cells(), 0)
	}
	return s.load(puzzle) && s.board.Deduce(board.Level(hardest)) && s.board.Solved()
}

// variantPatience is how many dead ends for each cell Random allows a variant.
const variantPatience = 100

// Random finds a solution by random guesses; pick returns a number below n. A
// search that keeps meeting dead ends went wrong early, and is better started
// again, so it is Stopped after as many as the grid has cells. On a variant it
// learns from them, and goes on for longer.
func (s *Solver) Random(puzzle sudoku.Grid, pick func(n int) int) Result {
	if isVariant(puzzle) {
		return s.solveVariant(puzzle, pick, func() bool { return s.model.Conflicts >= variantPatience*int64(len(puzzle.Cells)) })
	}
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
	if isVariant(puzzle) {
		return s.deduceVariant(puzzle)
	} else if !s.load(puzzle) || !s.board.Deduce(board.Subsets) {
		return sudoku.Grid{}, false
	}
	return s.board.Grid(), true
}

func (s *Solver) solveAnyShape(puzzle sudoku.Grid, stop func() bool) Result {
	if isVariant(puzzle) {
		return s.solveVariant(puzzle, nil, stop)
	}
	return s.search(puzzle, board.Subsets, nil, math.MaxInt64, stop)
}

// eachAnyShape calls found with each solution on the board, for as long as that
// returns true. It reports false if stop ended it.
func (s *Solver) eachAnyShape(puzzle sudoku.Grid, stop, found func() bool) (complete bool) {
	if isVariant(puzzle) {
		return s.eachVariant(puzzle, stop, found)
	}
	for more := s.load(puzzle); more; {
		switch {
		case !s.board.Deduce(board.LockedCandidates):
			more = s.board.Retract()
		case s.board.Solved():
			more = found() && s.board.Retract()
		case stop != nil && stop():
			return false
		default:
			s.board.Guess(nil)
		}
	}
	return true
}

func (s *Solver) search(puzzle sudoku.Grid, hardest board.Level, pick func(int) int, mostBacktracks int64, stop func() bool) Result {
	result := Result{Status: Unsolvable}
	if !s.load(puzzle) {
		return result
	}
	for result.Backtracks < mostBacktracks {
		switch {
		case !s.board.Deduce(hardest):
			if !s.board.Retract() {
				return result
			}
			result.Backtracks++
		case s.board.Solved():
			result.Status, result.Solution = Solved, solution(puzzle, s.board.Cells())
			return result
		case stop != nil && stop():
			result.Status = Stopped
			return result
		default:
			s.board.Guess(pick)
			result.Guesses++
		}
	}
	result.Status = Stopped
	return result
}
