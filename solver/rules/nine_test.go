package rules

import (
	"math/rand/v2"
	"slices"
	"testing"

	"sudokusat/solver/sudoku"
)

var nineShape = sudoku.Shape{BoxRows: 3, BoxCols: 3}

// sameFixpoint checks that the 9×9 path and the general one deduce just the same.
func sameFixpoint(t *testing.T, solver *Solver, puzzle sudoku.Grid) (rest sudoku.Grid, ok bool) {
	t.Helper()
	want, wantOK := solver.deduceAnyShape(puzzle)
	got, gotOK := solver.Deduce(puzzle)
	slices.SortFunc(got.Excluded, func(a, b sudoku.Candidate) int { return (a.Cell-b.Cell)*9 + a.Digit - b.Digit })
	if gotOK != wantOK || !slices.Equal(got.Cells, want.Cells) || !slices.Equal(got.Excluded, want.Excluded) {
		t.Fatalf("puzzle %v\n    9×9: %v %v\ngeneral: %v %v", puzzle, gotOK, got, wantOK, want)
	}
	return got, gotOK
}

// Ruling out one candidate after another walks through every stage of a solve,
// dead ends included, and makes far more subsets than whole puzzles have.
func TestPathsAgreeOnRandomMarks(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	solver := New(nineShape)
	for range 250 {
		puzzle := randomPuzzle(random, nineShape, random.Float64()*0.3)
		for {
			rest, ok := sameFixpoint(t, solver, puzzle)
			if !ok || rest.Filled() == 81 {
				break
			}
			for range 12 {
				if cell := random.IntN(81); rest.Cells[cell] == 0 {
					puzzle.Excluded = append(puzzle.Excluded, sudoku.Candidate{Cell: cell, Digit: 1 + random.IntN(9)})
				}
			}
		}
	}
}

func TestPublicSets(t *testing.T) {
	solver := New(nineShape)
	for _, name := range []string{"top95.txt", "forum_hardest_1106.txt", "sudoku17_49151.txt"} {
		for i, puzzle := range publicSet(t, name) {
			mustSolve(t, puzzle, solver.Solve(puzzle, nil))
			if i < 3000 {
				sameFixpoint(t, solver, puzzle)
			}
		}
	}
}

func BenchmarkDeduce17(b *testing.B) {
	puzzles, solver := publicSet(b, "sudoku17_49151.txt"), New(nineShape)
	for i := 0; b.Loop(); i++ {
		solver.Deduce(puzzles[i%len(puzzles)])
	}
}

func BenchmarkSolveHardest(b *testing.B) {
	puzzles, solver := publicSet(b, "forum_hardest_1106.txt"), New(nineShape)
	var guesses int64
	for i := 0; b.Loop(); i++ {
		guesses += solver.Solve(puzzles[i%len(puzzles)], nil).Guesses
	}
	b.ReportMetric(float64(guesses)/float64(b.N), "guesses/op")
}
