package main

import (
	"math/rand/v2"
	"slices"

	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

const (
	mutations = 400_000 // tried in one climb
	poolSize  = 24     // puzzles kept, so that a climb can cross a dip
	// disguises is the number of forms in which a puzzle is solved. With one,
	// the climb would only find the solver's bad luck.
	disguises = 12
)

// A rated puzzle has exactly one solution.
type rated struct {
	puzzle  sudoku.Grid
	guesses int64 // over all its disguises
}

func harderFirst(a, b rated) int { return int(b.guesses - a.guesses) }

type climber struct {
	random *rand.Rand
	solver *rules.Solver
}

// climb breeds a hard 9×9 puzzle from start, by moving one or two givens at a
// time and keeping the puzzles that make the direct solver guess most.
func climb(start sudoku.Grid, seed uint64) rated {
	c := climber{rand.New(rand.NewPCG(seed, 0)), rules.New(start.Shape)}
	pool := []rated{c.rate(start, 0)}
	seen := map[string]bool{}
	for range mutations {
		puzzle := c.mutate(pool[c.random.IntN(len(pool))].puzzle)
		if seen[string(puzzle.Cells)] || !c.unique(puzzle) {
			continue
		}
		seen[string(puzzle.Cells)] = true
		pool = append(pool, c.rate(puzzle, pool[len(pool)-1].guesses))
		slices.SortStableFunc(pool, harderFirst)
		pool = pool[:min(len(pool), poolSize)]
	}
	return pool[0]
}

// mutate takes one or two givens away, and mostly puts as many back elsewhere.
func (c climber) mutate(puzzle sudoku.Grid) sudoku.Grid {
	puzzle = puzzle.Clone()
	moved := 1 + c.random.IntN(2)
	want := puzzle.Filled() + []int{-1, 0, 0, 0, 0, 1}[c.random.IntN(6)]
	for fewer := puzzle.Filled() - moved; puzzle.Filled() > fewer; {
		puzzle.Cells[c.random.IntN(81)] = 0
	}
	for puzzle.Filled() < want {
		cell, digit := c.random.IntN(81), uint8(1+c.random.IntN(9))
		if puzzle.Cells[cell] == 0 && !seenFrom(puzzle, cell, digit) {
			puzzle.Cells[cell] = digit
		}
	}
	return puzzle
}

// seenFrom reports whether one of a cell's houses holds a digit.
func seenFrom(puzzle sudoku.Grid, cell int, digit uint8) bool {
	houses := puzzle.Shape.Houses()
	return slices.ContainsFunc(puzzle.Shape.HousesOf(cell), func(h int) bool {
		return slices.ContainsFunc(houses[h].Cells, func(other int) bool { return puzzle.Cells[other] == digit })
	})
}

// unique solves the puzzle, then shows cell by cell that no other digit will do.
func (c climber) unique(puzzle sudoku.Grid) bool {
	first := c.solver.Solve(puzzle, nil)
	if first.Status != rules.Solved {
		return false
	}
	for cell := slices.Index(puzzle.Cells, 0); cell >= 0; cell = slices.Index(puzzle.Cells, 0) {
		other := puzzle
		other.Excluded = []sudoku.Candidate{{Cell: cell, Digit: int(first.Solution.Cells[cell])}}
		if c.solver.Solve(other, nil).Status == rules.Solved {
			return false
		}
		puzzle = puzzle.Clone()
		puzzle.Cells[cell] = first.Solution.Cells[cell]
		puzzle, _ = c.solver.Deduce(puzzle)
	}
	return true
}

// rate counts guesses, but gives up on a puzzle that falls far behind a rival.
func (c climber) rate(puzzle sudoku.Grid, rival int64) rated {
	r := rated{puzzle: puzzle}
	for i := range int64(disguises) {
		if i >= 3 && 2*r.guesses*disguises < rival*i {
			break
		}
		r.guesses += c.solver.Solve(c.disguise(puzzle), nil).Guesses
	}
	return r
}

// disguise renames the digits and shuffles the bands and the stacks, which
// changes nothing but the order in which a solver meets things.
func (c climber) disguise(puzzle sudoku.Grid) sudoku.Grid {
	digits, bands, stacks := c.random.Perm(9), c.random.Perm(3), c.random.Perm(3)
	disguised := sudoku.Empty(puzzle.Shape)
	for cell, digit := range puzzle.Cells {
		if row, col := cell/9, cell%9; digit != 0 {
			disguised.Cells[9*(3*bands[row/3]+row%3)+3*stacks[col/3]+col%3] = uint8(1 + digits[digit-1])
		}
	}
	return disguised
}
