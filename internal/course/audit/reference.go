package audit

import (
	"context"
	"math/rand/v2"
	"slices"
	"time"

	"sudokusat/solver/cnf"
	"sudokusat/solver/engine"
	direct "sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

// maxRemembered bounds the valid grids kept to answer later questions.
const maxRemembered = 400

// A reference answers questions about the valid grids. For a simplified
// formula, and for a variant, only those count that solve its puzzle.
type reference struct {
	a        *auditor
	base     sudoku.Grid // empty, or the puzzle
	engine   engine.Engine
	grids    []sudoku.Grid // some valid ones
	complete bool          // there are no others
}

func newReference(a *auditor) (*reference, error) {
	solver, err := engine.New(engine.Options{})
	r := &reference{a: a, base: sudoku.Empty(a.shape), engine: solver}
	if !a.simplified && !a.variant {
		r.grids = patternGrids(a.shape)
	} else if r.base = a.intended(); a.variant {
		r.enumerate()
	}
	return r, err
}

// maxEnumerated is the most solutions of a variant that are all found beforehand.
const maxEnumerated = 300

// enumerate finds the solutions, which for a setter's puzzle are one. Every later question is then a look-up.
func (r *reference) enumerate() {
	until := r.a.share(2)
	for grid := range direct.New(r.base.Shape).Solutions(r.base, func() bool { return r.a.past(until) }) {
		if r.grids = append(r.grids, grid); len(r.grids) > maxEnumerated {
			return
		}
	}
	r.complete = !r.a.past(until)
}

// patternGrids makes valid grids without search. Each shuffled pattern comes
// under n relabellings, so that every candidate is true in one of them.
func patternGrids(shape sudoku.Shape) []sudoku.Grid {
	random := rand.New(rand.NewPCG(1, 1))
	shuffled := func(blocks, size int) (lines []int) {
		for _, block := range random.Perm(blocks) {
			for _, line := range random.Perm(size) {
				lines = append(lines, block*size+line)
			}
		}
		return lines
	}
	var grids []sudoku.Grid
	for n := shape.Size(); len(grids) < 64; {
		rows, cols, digits := shuffled(shape.BoxCols, shape.BoxRows), shuffled(shape.BoxRows, shape.BoxCols), random.Perm(n)
		for shift := range n {
			grid := sudoku.Empty(shape)
			for cell := range grid.Cells {
				row, col := rows[cell/n], cols[cell%n]
				grid.Cells[cell] = uint8(digits[(row%shape.BoxRows*shape.BoxCols+row/shape.BoxRows+col+shift)%n] + 1)
			}
			grids = append(grids, grid)
		}
	}
	return grids
}

// find looks for a valid grid in which all the literals, which are candidates', hold.
func (r *reference) find(lits []cnf.Lit, until time.Time) (sudoku.Grid, engine.Status) {
	for _, grid := range r.grids {
		if !slices.ContainsFunc(lits, func(lit cnf.Lit) bool { return !r.a.holdsIn(grid, lit) }) {
			return grid, engine.Solved
		}
	}
	if r.complete {
		return sudoku.Grid{}, engine.Unsolvable
	}
	grid, status := r.solve(r.base, lits, until)
	if status == engine.Solved && len(r.grids) < maxRemembered {
		r.grids = append(r.grids, grid)
	}
	return grid, status
}

// solve solves a puzzle with further literals. Any failure counts as a time-out.
func (r *reference) solve(puzzle sudoku.Grid, lits []cnf.Lit, until time.Time) (sudoku.Grid, engine.Status) {
	if r.a.past(until) {
		return sudoku.Grid{}, engine.Timeout
	}
	puzzle = puzzle.Clone()
	for _, lit := range lits {
		switch c := r.a.candidate(lit.Var()); {
		case lit.Negative():
			puzzle.Excluded = append(puzzle.Excluded, c)
		case puzzle.Cells[c.Cell] != 0 && int(puzzle.Cells[c.Cell]) != c.Digit:
			return sudoku.Grid{}, engine.Unsolvable
		default:
			puzzle.Cells[c.Cell] = uint8(c.Digit)
		}
	}
	ctx, cancel := context.WithDeadline(r.a.ctx, until)
	defer cancel()
	result, err := r.engine.Solve(ctx, puzzle)
	if err != nil {
		return sudoku.Grid{}, engine.Timeout
	}
	return result.Solution, result.Status
}
