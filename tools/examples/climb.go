package main

import (
	"log"
	"math/rand/v2"
	"slices"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

const (
	mutations = 3_000_000
	poolSize  = 150 // puzzles kept, so that the climb can cross a dip
	// disguises is the number of forms in which a puzzle is solved. With one,
	// the climb would only find the solver's bad luck.
	disguises = 8
)

// A rated puzzle has exactly one solution.
type rated struct {
	puzzle    sudoku.Grid
	conflicts int64 // summed over its disguises
}

type climber struct {
	random  *rand.Rand
	solver  *rules.Solver
	formula *encode.Formula // of the empty grid
	sat     *cdcl.Solver
}

// climb breeds hard 9×9 puzzles from some ordinary ones, by moving one or two
// givens at a time and keeping the puzzles that rate highest. It returns them
// hardest first, each in a disguise of its own.
func climb(starts []sudoku.Grid) []rated {
	shape := starts[0].Shape
	formula, err := encode.New(sudoku.Empty(shape), encode.Options{Encoding: encode.Triad})
	if err != nil {
		log.Fatal(err)
	}
	c := climber{rand.New(rand.NewPCG(1, 0)), rules.New(shape), formula, cdcl.New(formula, cdcl.Options{})}
	var pool []rated
	for _, start := range starts {
		pool = append(pool, c.rate(start, 0))
	}
	seen := map[string]bool{}
	for i := range mutations {
		puzzle := c.mutate(pool[c.random.IntN(len(pool))].puzzle)
		if i%(mutations/10) == 0 {
			log.Printf("%d%%: the best takes %d conflicts", 100*i/mutations, pool[0].conflicts/disguises)
		}
		if seen[string(puzzle.Cells)] || !c.unique(puzzle) {
			continue
		}
		seen[string(puzzle.Cells)] = true
		pool = append(pool, c.rate(puzzle, pool[len(pool)-1].conflicts))
		slices.SortStableFunc(pool, func(a, b rated) int { return int(b.conflicts - a.conflicts) })
		pool = pool[:min(len(pool), poolSize)]
	}
	for i := range pool {
		pool[i].puzzle = c.disguise(pool[i].puzzle)
	}
	return pool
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
		if puzzle.Cells[cell] == 0 && puzzle.Candidates(puzzle.Houses())[cell].Has(int(digit)) {
			puzzle.Cells[cell] = digit
		}
	}
	return puzzle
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

// rate counts the SAT solver's conflicts in showing that there is no second
// solution, which no lucky guess can cut short. The direct solver would not do:
// the climb finds puzzles that fool its heuristic and are easy for all others.
// rate gives up on a puzzle that falls far behind a rival.
func (c climber) rate(puzzle sudoku.Grid, rival int64) rated {
	r := rated{puzzle: puzzle}
	for i := int64(0); i < disguises && 3*r.conflicts*disguises >= 2*rival*i; i++ {
		disguised := c.disguise(puzzle)
		c.sat.Reset()
		for _, given := range c.formula.Givens(disguised, nil) {
			c.sat.AddClause(given)
		}
		var blocking []cnf.Lit
		for _, lit := range c.formula.Givens(c.solver.Solve(disguised, nil).Solution, nil) {
			blocking = append(blocking, lit.Not())
		}
		c.sat.AddClause(blocking...)
		c.sat.Solve()
		r.conflicts += c.sat.Stats().Conflicts
	}
	return r
}

// disguise renames the digits and shuffles the rows and the columns, which
// changes nothing but the order in which a solver meets things.
func (c climber) disguise(puzzle sudoku.Grid) sudoku.Grid {
	digits, rows, cols := c.random.Perm(9), c.shuffledLines(), c.shuffledLines()
	disguised := sudoku.Empty(puzzle.Shape)
	for cell, digit := range puzzle.Cells {
		if digit != 0 {
			disguised.Cells[9*rows[cell/9]+cols[cell%9]] = uint8(1 + digits[digit-1])
		}
	}
	return disguised
}

// shuffledLines orders nine lines at random, keeping each three together.
func (c climber) shuffledLines() (lines []int) {
	for _, band := range c.random.Perm(3) {
		for _, line := range c.random.Perm(3) {
			lines = append(lines, 3*band+line)
		}
	}
	return lines
}
