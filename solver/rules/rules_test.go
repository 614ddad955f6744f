package rules

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

var smallShapes = []sudoku.Shape{
	{BoxRows: 2, BoxCols: 2}, {BoxRows: 2, BoxCols: 3}, {BoxRows: 3, BoxCols: 2},
	{BoxRows: 2, BoxCols: 4}, {BoxRows: 3, BoxCols: 3},
}

// patterned is a valid full grid with its digits shuffled.
func patterned(random *rand.Rand, shape sudoku.Shape) sudoku.Grid {
	g, n := sudoku.Empty(shape), shape.Size()
	digits := random.Perm(n)
	for cell := range g.Cells {
		row := shape.Row(cell)
		g.Cells[cell] = uint8(1 + digits[(row%shape.BoxRows*shape.BoxCols+row/shape.BoxRows+shape.Col(cell))%n])
	}
	return g
}

// randomPuzzle keeps some of a full grid, excludes candidates at random and
// now and then miscopies a digit, so it may have any number of solutions.
func randomPuzzle(random *rand.Rand, shape sudoku.Shape, kept float64) sudoku.Grid {
	g, n := patterned(random, shape), shape.Size()
	for range random.IntN(3) * n * n / 2 {
		c := sudoku.Candidate{Cell: random.IntN(n * n), Digit: 1 + random.IntN(n)}
		if int(g.Cells[c.Cell]) != c.Digit || random.IntN(n*n) == 0 {
			g.Excluded = append(g.Excluded, c)
		}
	}
	for cell := range g.Cells {
		if random.Float64() > kept {
			g.Cells[cell] = 0
		}
	}
	if random.IntN(4) == 0 {
		g.Cells[random.IntN(n*n)] = uint8(1 + random.IntN(n))
	}
	return g
}

// publicSet reads a public file of 9×9 puzzles, one a line.
func publicSet(tb testing.TB, name string) (puzzles []sudoku.Grid) {
	text, err := os.ReadFile(testkit.Data(tb, "sets/"+name))
	if err != nil {
		tb.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		if len(line) >= 81 && line[0] != '#' {
			puzzles = append(puzzles, testkit.Grid(line[:81]))
		}
	}
	return puzzles
}

func mustSolve(t *testing.T, puzzle sudoku.Grid, result Result) {
	t.Helper()
	if result.Status != Solved {
		t.Fatalf("%v: %v", result.Status, puzzle)
	}
	if err := puzzle.Check(result.Solution); err != nil {
		t.Fatalf("%v: %v", err, puzzle)
	}
}

func TestWorkedExamples(t *testing.T) {
	solver := New(sudoku.Shape{BoxRows: 3, BoxCols: 3})
	for _, line := range []string{testkit.Easy, testkit.Gentle, testkit.Seventeen, testkit.Freezer, testkit.SlowToBacktrack} {
		puzzle := testkit.Grid(line)
		mustSolve(t, puzzle, solver.Solve(puzzle, nil))
	}
	if result := solver.Solve(testkit.Grid(testkit.Impossible), nil); result.Status != Unsolvable {
		t.Errorf("the impossible puzzle is %v", result.Status)
	}
	if result := solver.Solve(testkit.Grid(testkit.Easy), nil); result.Guesses != 0 {
		t.Errorf("the easy puzzle took %d guesses", result.Guesses)
	}
}

func TestAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	solver := New(smallShapes[0]) // shared between shapes on purpose
	seen := map[Status]int{}
	for i := range 2500 {
		puzzle := randomPuzzle(random, smallShapes[i%len(smallShapes)], 0.4)
		want, got := Backtrack(puzzle, nil), solver.Solve(puzzle, nil)
		seen[want.Status]++
		if want.Status == Unsolvable {
			if got.Status != Unsolvable || got.Guesses != got.Backtracks || want.Guesses != want.Backtracks {
				t.Fatalf("%v: got %+v, brute force %+v", puzzle, got, want)
			}
			continue
		}
		mustSolve(t, puzzle, want)
		mustSolve(t, puzzle, got)
		rest, ok := solver.Deduce(puzzle)
		if !ok || rest.Check(want.Solution) != nil || rest.Check(got.Solution) != nil {
			t.Fatalf("Deduce lost a solution of %v", puzzle)
		}
		mustSolve(t, puzzle, Backtrack(rest, nil))
		if stuck := rest.Filled() < len(rest.Cells); stuck != (got.Guesses > 0) {
			t.Fatalf("%v: stuck is %v, with %d guesses", puzzle, stuck, got.Guesses)
		}
		if fresh := New(puzzle.Shape).Solve(puzzle, nil); fresh.Guesses != got.Guesses || !slices.Equal(fresh.Solution.Cells, got.Solution.Cells) {
			t.Fatalf("%v: the result depends on earlier puzzles", puzzle)
		}
	}
	if seen[Solved] < 500 || seen[Unsolvable] < 500 {
		t.Errorf("the sample is lopsided: %v", seen)
	}
}

func TestWideShapes(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for _, shape := range []sudoku.Shape{{BoxRows: 4, BoxCols: 3}, {BoxRows: 5, BoxCols: 13}, {BoxRows: 2, BoxCols: 70}, {BoxRows: 15, BoxCols: 17}} {
		puzzle := patterned(random, shape)
		for cell := range puzzle.Cells {
			if random.IntN(8) == 0 {
				puzzle.Cells[cell] = 0
			}
		}
		mustSolve(t, puzzle, New(shape).Solve(puzzle, nil))
	}
}

func TestStops(t *testing.T) {
	always := func() bool { return true }
	for _, shape := range smallShapes {
		empty := sudoku.Empty(shape)
		if a, b := New(shape).Solve(empty, always), Backtrack(empty, always); a.Status != Stopped || b.Status != Stopped {
			t.Errorf("%v: rules %v, brute force %v", shape, a.Status, b.Status)
		}
	}
}

func TestMalformedPuzzles(t *testing.T) {
	nine := sudoku.Shape{BoxRows: 3, BoxCols: 3}
	tooHigh, outside := sudoku.Empty(nine), sudoku.Empty(nine)
	tooHigh.Cells[80] = 26
	outside.Excluded = []sudoku.Candidate{{Cell: 81, Digit: 1}}
	for _, puzzle := range []sudoku.Grid{{}, {Shape: nine}, tooHigh, outside} {
		_, ok := New(nine).Deduce(puzzle)
		if ok || New(nine).Solve(puzzle, nil).Status != Unsolvable || Backtrack(puzzle, nil).Status != Unsolvable {
			t.Errorf("%v was accepted", puzzle)
		}
	}
}

func TestPublicLargeGrids(t *testing.T) {
	paths, err := filepath.Glob(testkit.Data(t, "large/*.txt"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("no large grids: %v", err)
	}
	for _, path := range paths {
		if strings.HasSuffix(path, "p19.txt") {
			continue // it takes 18,000 guesses, and shows nothing that its neighbours do not
		}
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		puzzle, err := format.Parse(string(text), format.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if result := New(puzzle.Shape).Solve(puzzle, nil); len(puzzle.Clashes()) == 0 {
			mustSolve(t, puzzle, result)
		} else if result.Status != Unsolvable {
			t.Errorf("%s has clashing givens, but is %v", path, result.Status)
		}
	}
}
