package technique

import (
	"math/rand/v2"
	"slices"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

// walk takes steps until there is none, and returns the grid with all that they showed.
func walk(grid sudoku.Grid, used map[Technique]bool) sudoku.Grid {
	for {
		step, ok := NewPosition(grid).Easiest()
		if !ok {
			return grid
		}
		used[step.Technique] = true
		grid.Excluded = append(grid.Excluded, step.Removes...)
		if step.Technique.Places() {
			grid.Cells[step.Cells[0]] = uint8(step.Digits[0])
		}
	}
}

func TestStepsEndWhereTheDirectSolverDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	used := map[Technique]bool{}
	var solver rules.Solver
	for i := range 240 {
		shape := []sudoku.Shape{{BoxRows: 2, BoxCols: 3}, {BoxRows: 3, BoxCols: 3}, {BoxRows: 4, BoxCols: 2}}[i%3]
		puzzle := testkit.RandomJigsaw(random, shape)
		solution, n := slices.Clone(puzzle.Cells), shape.Size()
		if clear(puzzle.Cells); i%2 == 0 {
			puzzle.Regions = nil
		}
		exclude := func(cell, digit int) {
			if int(solution[cell]) != digit {
				puzzle.Excluded = append(puzzle.Excluded, sudoku.Candidate{Cell: cell, Digit: digit})
			}
		}
		for range n * n * n * (30 + random.IntN(70)) / 100 {
			exclude(random.IntN(n*n), 1+random.IntN(n))
		}
		for cell := 3; i%5 == 0 && cell < n; cell++ { // chance alone makes few hidden triples
			for _, digit := range solution[:3] {
				exclude(cell, int(digit))
			}
		}
		want, _ := solver.Deduce(puzzle)
		if got := walk(puzzle.Clone(), used); !slices.Equal(got.Cells, want.Cells) ||
			!slices.EqualFunc(NewPosition(got).digits, NewPosition(want).digits, slices.Equal) {
			t.Fatalf("%v\n got %v\nwant %v", puzzle, got, want)
		}
	}
	if len(used) != int(HiddenTriple)+1 {
		t.Errorf("only these were tried: %v", used)
	}
}
