package explain

import (
	"errors"
	"fmt"
	"math"

	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// isDirect reports whether the direct solver is the quickest way to a puzzle's solutions.
func isDirect(puzzle sudoku.Grid) bool {
	return puzzle.Shape == sudoku.Shape{BoxRows: 3, BoxCols: 3} || isDirectVariant(puzzle)
}

// isDirectVariant reports whether it is, and the puzzle is a variant too.
func isDirectVariant(puzzle sudoku.Grid) bool {
	return engine.Options{}.ForPuzzle(puzzle).Engine == engine.Rules
}

// errNotDirect leaves a question to the SAT solver.
var errNotDirect = errors.New("the direct solver cannot answer")

const (
	// patience is how many guesses in a row may bring no solution. The hardest
	// known puzzles take under a thousand. But the classic solver learns nothing
	// from a dead end, so in a grid with few givens it can meet the same one for ever.
	patience = 20_000
	// A puzzle that is set by a hundred or more pencil marks is far harder, and
	// harder still for the SAT solver.
	manyMarks, patienceWithMarks = 100, 2_000_000
	// guessesPerPoll spares the direct solver a look at the clock before every guess.
	guessesPerPoll = 256
)

// A watch tells the direct solver when to stop.
type watch struct {
	session        *Session
	isVariant      bool // its steps are longer, and it needs no SAT solver to fall back on
	patience       int
	guesses        int
	found, foundAt int   // the solutions so far, and the guesses before the latest
	stopped        error // why it said so
}

func (s *Session) watch(puzzle sudoku.Grid) watch {
	w := watch{session: s, isVariant: !puzzle.Classic(), patience: patience}
	if len(puzzle.Excluded) >= manyMarks {
		w.patience = patienceWithMarks
	}
	return w
}

func (w *watch) stop(found int) bool {
	if w.guesses++; w.guesses%guessesPerPoll != 0 && !w.isVariant {
		return false
	}
	if found > w.found {
		w.found, w.foundAt = found, w.guesses
	}
	if w.stopped = w.session.poll(); w.stopped == nil && !w.isVariant && w.guesses-w.foundAt > w.patience {
		w.stopped = errNotDirect
	}
	return w.stopped != nil
}

// firstSolutions finds and checks up to so many solutions, by the quickest means.
func (s *Session) firstSolutions(puzzle sudoku.Grid, most int) ([]sudoku.Grid, error) {
	solutions, err := s.listDirectly(puzzle, most)
	if !errors.Is(err, errNotDirect) {
		return solutions, err
	}
	solutions = nil
	q, solution, found, err := s.solve(puzzle)
	for ; found; solution, found, err = q.solve() {
		if solutions = append(solutions, solution); len(solutions) == most {
			break
		}
		s.progress.Task = "Looking for a second solution"
		q.block(solution)
	}
	return solutions, err
}

func (s *Session) listDirectly(puzzle sudoku.Grid, most int) (solutions []sudoku.Grid, err error) {
	if !isDirect(puzzle) {
		return nil, errNotDirect
	} else if err := s.poll(); err != nil {
		return nil, err
	}
	w := s.watch(puzzle)
	for solution := range s.direct.Solutions(puzzle, func() bool { return w.stop(len(solutions)) }) {
		if err := puzzle.Check(solution); err != nil {
			return nil, fmt.Errorf("the solver's answer fails its check: %w", err)
		}
		if solutions = append(solutions, solution); len(solutions) == most {
			break
		}
	}
	return solutions, w.stopped
}

// countDirectly does what count does, given how many solutions are known.
func (s *Session) countDirectly(puzzle sudoku.Grid, known int) (more bool, err error) {
	if !isDirect(puzzle) {
		return false, errNotDirect
	}
	before, limit, most := s.progress.Done-known, s.progress.Total, 0
	if limit > 0 {
		most = min(limit-before, math.MaxInt-1) + 1
	}
	w := s.watch(puzzle)
	n, _ := s.direct.Count(puzzle, most, func(soFar int) bool {
		s.progress.Done = before + soFar
		return w.stop(soFar)
	})
	switch more = limit > 0 && before+n > limit; {
	case w.stopped != nil:
		s.progress.Done = before + known
	case more:
		s.progress.Done = limit
	default:
		s.progress.Done = before + n
	}
	return more, w.stopped
}
