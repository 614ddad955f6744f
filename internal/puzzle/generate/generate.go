// Package generate makes puzzles that have exactly one solution.
//
// It fills a grid at random, then blanks cells in random order for as long as
// the techniques of the wanted difficulty still solve it. If the puzzle then
// has another difficulty, it starts again. A variant gets its clues from the full
// grid before the blanking.
package generate

import (
	"context"
	"math/bits"
	"math/rand/v2"
	"time"

	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

const (
	// easyPercent is the share of cells that an easy puzzle keeps at least.
	// Singles are far harder to spot when there are few of them.
	easyPercent = 42
	// mostGuesses bounds the proof that one given of an expert puzzle can go;
	// past it the given stays. It counts guesses, not time, so that the puzzle
	// is the same on every machine.
	mostGuesses = 40
	// digsPerGrid is how often one full grid is tried. On small grids filling
	// takes longer than digging, but some grids may never yield the difficulty.
	digsPerGrid = 16
)

// Puzzle makes the puzzle that the options fix.
func Puzzle(ctx context.Context, o Options) (sudoku.Grid, error) {
	if err := o.Validate(); err != nil {
		return sudoku.Grid{}, err
	}
	least, most, byPath := o.hardestStep()
	if byPath {
		o.Difficulty = Expert
	} else if o.Difficulty == "" {
		o.Difficulty = Default(o.Shape)
	}
	g := generator{
		Options: o,
		ctx:     ctx,
		random:  rand.New(rand.NewPCG(o.Seed, uint64(o.Index))),
		empty:   o.blank(),
		solver:  rules.New(o.Shape),
	}
	if o.isVariant() {
		return g.variant()
	}
	g.primitives = g.empty.Primitives()
	if byPath {
		return g.withHardestStep(least, most)
	}
	for {
		solution, err := g.fill()
		if err != nil {
			return sudoku.Grid{}, err
		}
		for range digsPerGrid {
			puzzle, err := g.dig(solution)
			if err != nil || grade(g.solver, puzzle) == o.Difficulty {
				return puzzle, err
			}
		}
	}
}

type generator struct {
	Options
	ctx        context.Context
	random     *rand.Rand
	empty      sudoku.Grid
	primitives *sudoku.Primitives // of empty
	solver     *rules.Solver
}

// poll reads the clock too, since in a browser no timer fires while Go is busy.
func (g *generator) poll() error {
	if deadline, ok := g.ctx.Deadline(); ok && !time.Now().Before(deadline) {
		return context.DeadlineExceeded
	}
	return g.ctx.Err()
}

// fill makes a full grid by random guesses.
func (g *generator) fill() (sudoku.Grid, error) {
	for {
		if err := g.poll(); err != nil {
			return sudoku.Grid{}, err
		}
		if result := g.solver.Random(g.empty, g.random.IntN); result.Status == rules.Solved {
			return result.Solution, nil
		}
	}
}

// dig blanks every cell that the puzzle can spare, each with its partner.
func (g *generator) dig(solution sudoku.Grid) (sudoku.Grid, error) {
	puzzle := solution.Clone()
	for _, cell := range g.random.Perm(len(puzzle.Cells)) {
		partner := g.Symmetry.partner(g.Shape, cell)
		if partner < cell {
			continue
		}
		if err := g.poll(); err != nil {
			return sudoku.Grid{}, err
		}
		puzzle.Cells[cell], puzzle.Cells[partner] = 0, 0
		if !g.stillSolves(puzzle, solution, cell, partner) {
			puzzle.Cells[cell], puzzle.Cells[partner] = solution.Cells[cell], solution.Cells[partner]
		}
	}
	return puzzle, nil
}

// stillSolves reports whether, with two more cells blank, the means of the
// difficulty show the solution to be the only one.
func (g *generator) stillSolves(puzzle, solution sudoku.Grid, cell, partner int) bool {
	switch {
	case 100*puzzle.Filled() < g.leastGivens()*len(puzzle.Cells):
		return false
	case g.plain(puzzle, cell) && g.plain(puzzle, partner):
		return true
	case g.Difficulty == Medium && g.Shape.Size() == 9 && !g.isVariant():
		// On 9×9 the solver is so much quicker with all its techniques that they pay
		// even for a medium puzzle, though some then turn out hard and are thrown away.
		return g.solver.Solves(puzzle, rules.Subsets)
	case g.Difficulty != Expert:
		return g.solver.Solves(puzzle, g.Difficulty.hardest())
	}
	// A second solution would have to differ in one of the two cells.
	return g.forced(puzzle, solution, cell) && (partner == cell || g.forced(puzzle, solution, partner))
}

// plain reports whether a blank cell sees every digit but one, so that it can
// be filled again with no solver.
func (g *generator) plain(puzzle sudoku.Grid, cell int) bool {
	seen := uint32(1) // a bit for each digit, and for the blank
	for peer := range g.primitives.Peers(cell) {
		seen |= 1 << puzzle.Cells[peer]
	}
	return bits.OnesCount32(seen) == g.Shape.Size()
}

// forced reports whether a short search shows that a cell can hold nothing but
// its digit in the solution.
func (g *generator) forced(puzzle, solution sudoku.Grid, cell int) bool {
	puzzle.Excluded = []sudoku.Candidate{{Cell: cell, Digit: int(solution.Cells[cell])}}
	return g.solver.Refutes(puzzle, mostGuesses)
}
