package rules

import (
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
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

// Sparse puzzles with random marks have no solution, one, or thousands.
func TestPathsFindTheSameSolutions(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	solver, total := New(nineShape), 0
	for range 300 {
		puzzle := randomPuzzle(random, nineShape, 0.3+random.Float64()*0.15)
		want := map[string]bool{}
		solver.eachAnyShape(puzzle, nil, func() bool {
			want[string(solver.board.Cells())] = true
			return len(want) < 2000
		})
		if n, complete := solver.Count(puzzle, 2000, nil); n != len(want) || !complete {
			t.Fatalf("%v: counted %d, want %d", puzzle, n, len(want))
		} else if n == 2000 {
			continue
		}
		total += len(want)
		for solution := range solver.Solutions(puzzle, nil) {
			if !want[string(solution.Cells)] || puzzle.Check(solution) != nil {
				t.Fatalf("%v: %v is no solution, or came twice", puzzle, solution)
			}
			delete(want, string(solution.Cells))
		}
		if len(want) > 0 {
			t.Fatalf("%v: missed %d solutions", puzzle, len(want))
		}
	}
	if total < 5000 {
		t.Errorf("the sample has only %d solutions", total)
	}
}

func TestPublishedCounts(t *testing.T) {
	text, err := os.ReadFile(testkit.Data(t, "sets/tdoku_test_puzzles.txt"))
	if err != nil {
		t.Fatal(err)
	}
	solver := New(nineShape)
	for line := range strings.Lines(string(text)) {
		fields := strings.Split(strings.TrimSpace(line), ":")
		if n, _ := solver.Count(testkit.Grid(fields[0]), 0, nil); strconv.Itoa(n) != fields[1] {
			t.Errorf("%s: counted %d", line, n)
		}
	}
}

func TestCountStops(t *testing.T) {
	for _, shape := range smallShapes[1:] {
		polls := 0
		n, complete := New(shape).Count(sudoku.Empty(shape), 0, func(int) bool { polls++; return polls > 500 })
		if complete || n == 0 || n > 500 {
			t.Errorf("%v: counted %d in 500 guesses, complete: %v", shape, n, complete)
		}
	}
}

// What a seed generates depends on these numbers, which are those of the first release.
func TestRefutesKeepsItsGuesses(t *testing.T) {
	solver := New(nineShape)
	for i, puzzle := range publicSet(t, "forum_hardest_1106.txt")[:len(releasedGuesses)] {
		if solver.Refutes(puzzle, 1000) {
			t.Errorf("puzzle %d has a solution, but is refuted", i)
		}
		cell := slices.Index(puzzle.Cells, 0)
		puzzle.Excluded = []sudoku.Candidate{{Cell: cell, Digit: int(solver.Solve(puzzle, nil).Solution.Cells[cell])}}
		if want := releasedGuesses[i]; !solver.Refutes(puzzle, want) || want > 0 && solver.Refutes(puzzle, want-1) {
			t.Errorf("puzzle %d does not take just %d guesses", i, want)
		}
	}
}

var releasedGuesses = []int{84, 67, 40, 38, 29, 29, 39, 39, 0, 63, 77, 35, 22, 62, 50, 16, 23, 32, 41, 41}

func BenchmarkNine(b *testing.B) {
	solver := New(nineShape)
	for _, name := range []string{"sudoku17_49151.txt", "top1465.sdm", "forum_hardest_1106.txt"} {
		puzzles := publicSet(b, name)
		each := func(task string, do func(sudoku.Grid)) {
			b.Run(name[:7]+"/"+task, func(b *testing.B) {
				for i := 0; b.Loop(); i++ {
					do(puzzles[i%len(puzzles)])
				}
			})
		}
		each("solve", func(puzzle sudoku.Grid) { solver.Solve(puzzle, nil) })
		each("unique", func(puzzle sudoku.Grid) { solver.Count(puzzle, 2, nil) })
		each("board", func(puzzle sudoku.Grid) { solver.solveAnyShape(puzzle, nil) })
	}
	b.Run("solution", func(b *testing.B) { solver.Count(testkit.Grid(testkit.Freezer), b.N, nil) })
}
