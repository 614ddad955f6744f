package explain

import (
	"errors"
	"fmt"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// largestLoaded is the largest size whose whole rules are kept in a solver.
// Past it, encoding only what each puzzle leaves open is the quicker.
const largestLoaded = 16

// errBudget ends a search that has used up its conflicts.
var errBudget = errors.New("the search has used up its budget")

// A search is an incremental solver set up for one puzzle.
type search struct {
	session *Session
	puzzle  sudoku.Grid
	// formula is that of the empty grid, or the compact one of the puzzle after
	// deduction. Where deduction refuted the puzzle, it and solver are nil.
	formula *encode.Formula
	solver  *cdcl.Solver

	seen    int64 // the solver's conflicts at the last poll
	limit   int64 // the conflicts at which to stop; 0 for none
	steps   int   // decisions and conflicts since the last call of solve
	stopped error // why the solver was told to stop
}

func (s *Session) newSearch(puzzle sudoku.Grid, encoding encode.Encoding, options cdcl.Options) (*search, error) {
	formula, err := encode.New(puzzle, encode.Options{Encoding: encoding})
	if err != nil {
		return nil, err
	}
	q := &search{session: s, puzzle: puzzle, formula: formula}
	options.Stop = q.stop
	q.solver = cdcl.New(formula, options)
	return q, nil
}

// open sets up a search for the solutions of a puzzle. It ends the one before.
func (s *Session) open(puzzle sudoku.Grid) (*search, error) {
	if puzzle.Shape.Size() <= largestLoaded {
		return s.openLoaded(puzzle)
	}
	rest, ok := s.direct.Deduce(puzzle)
	if !ok {
		return &search{session: s, puzzle: puzzle}, nil
	}
	q, err := s.newSearch(rest, encode.Compact, cdcl.Options{})
	if err != nil {
		return nil, err
	}
	q.puzzle = puzzle
	return q, nil
}

func (s *Session) openLoaded(puzzle sudoku.Grid) (*search, error) {
	if s.loaded == nil || !s.loaded.formula.Puzzle().SameRules(puzzle) {
		loaded, err := s.newSearch(puzzle.Blank(), encode.Extended, cdcl.Options{})
		if err != nil {
			return nil, err
		}
		s.loaded = loaded
	}
	q := s.loaded
	q.puzzle, q.seen = puzzle, 0
	q.solver.Reset()
	for _, given := range q.formula.Givens(puzzle, nil) {
		q.solver.AddClause(given)
	}
	return q, nil
}

// stepsPerPoll spares the solver a look at the clock before every decision.
const stepsPerPoll = 32

func (q *search) stop() bool {
	if q.steps++; q.steps%stepsPerPoll != 0 {
		return false
	}
	q.tally()
	if q.stopped = q.session.poll(); q.stopped == nil && q.limit > 0 && q.seen > q.limit {
		q.stopped = errBudget
	}
	return q.stopped != nil
}

// tally adds the solver's new conflicts to the question's progress.
func (q *search) tally() {
	conflicts := q.solver.Stats().Conflicts
	q.session.progress.Conflicts += conflicts - q.seen
	q.seen = conflicts
}

// solve looks for a solution in which the assumptions hold, and checks it.
func (q *search) solve(assumptions ...cnf.Lit) (solution sudoku.Grid, found bool, err error) {
	if err := q.session.poll(); err != nil || q.solver == nil {
		return sudoku.Grid{}, false, err
	}
	q.steps = 0
	status := q.solver.Solve(assumptions...)
	q.tally()
	switch status {
	case cdcl.Unknown:
		return sudoku.Grid{}, false, q.stopped
	case cdcl.Unsatisfiable:
		return sudoku.Grid{}, false, nil
	}
	if solution, err = q.formula.Decode(q.solver.Model()); err == nil {
		solution.Symbols = q.puzzle.Symbols
		err = q.puzzle.Check(solution)
	}
	if err != nil {
		return sudoku.Grid{}, false, fmt.Errorf("the solver's answer fails its check: %w", err)
	}
	return solution, true, nil
}

// solveWith looks for a solution in which a candidate holds, or in which it does not.
func (q *search) solveWith(c sudoku.Candidate, holds bool) (solution sudoku.Grid, found bool, err error) {
	if q.formula == nil {
		return q.solve()
	}
	v, open := q.formula.Var(c)
	switch {
	case open && holds:
		return q.solve(v.Pos())
	case open:
		return q.solve(v.Neg())
	case holds == (int(q.formula.Puzzle().Cells[c.Cell]) == c.Digit):
		return q.solve()
	}
	return sudoku.Grid{}, false, nil
}

// block rules a solution out by a clause, and returns the candidates that the
// clause negates: not all of them may hold again.
func (q *search) block(solution sudoku.Grid) []sudoku.Candidate {
	blanks := len(solution.Cells) - q.puzzle.Filled()
	candidates, clause := make([]sudoku.Candidate, 0, blanks), make([]cnf.Lit, 0, blanks)
	for cell, given := range q.puzzle.Cells {
		c := at(solution, cell)
		if v, open := q.formula.Var(c); open && given == 0 {
			candidates, clause = append(candidates, c), append(clause, v.Neg())
		}
	}
	q.solver.AddClause(clause...)
	return candidates
}

// solve looks for any one solution of a puzzle.
func (s *Session) solve(puzzle sudoku.Grid) (q *search, solution sudoku.Grid, found bool, err error) {
	if q, err = s.open(puzzle); err == nil {
		solution, found, err = q.solve()
	}
	return q, solution, found, err
}

// at is the digit that a grid holds in a cell.
func at(g sudoku.Grid, cell int) sudoku.Candidate {
	return sudoku.Candidate{Cell: cell, Digit: int(g.Cells[cell])}
}

// filled lists the digits that a grid holds.
func filled(g sudoku.Grid) (digits []sudoku.Candidate) {
	for cell, digit := range g.Cells {
		if digit != 0 {
			digits = append(digits, at(g, cell))
		}
	}
	return digits
}

// without returns a copy of g with the cells of some digits blank.
func without(g sudoku.Grid, digits ...sudoku.Candidate) sudoku.Grid {
	g = g.Clone()
	for _, c := range digits {
		g.Cells[c.Cell] = 0
	}
	return g
}

// differences lists the cells in which two solutions disagree.
func differences(a, b sudoku.Grid) (cells []int) {
	for cell := range a.Cells {
		if a.Cells[cell] != b.Cells[cell] {
			cells = append(cells, cell)
		}
	}
	return cells
}
