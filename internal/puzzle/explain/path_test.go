package explain_test

import (
	"context"
	"flag"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"sudokusat/internal/puzzle/explain"
	"sudokusat/internal/puzzle/technique"
	"sudokusat/internal/testkit"
	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

var allPaths = flag.Bool("paths", false, "replay the path of every public puzzle, not of a sample")

func readSet(tb testing.TB, name string) (puzzles []sudoku.Grid) {
	for line := range strings.Lines(string(must(os.ReadFile(testkit.Data(tb, "sets/"+name))))) {
		if len(line) >= 81 && line[0] != '#' {
			puzzles = append(puzzles, testkit.Grid(line[:81]))
		}
	}
	return puzzles
}

// sample keeps so many items, unless all are asked for.
func sample[T any](items []T, count int) []T {
	if *allPaths {
		return items
	}
	rand.New(rand.NewPCG(1, 2)).Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
	return items[:count]
}

func replayPath(t *testing.T, puzzle sudoku.Grid) explain.Path {
	t.Helper()
	path, r := must(new(explain.Session).Path(t.Context(), puzzle)), newReader(puzzle)
	for _, step := range path.Steps {
		if err := r.replay(step); err != nil {
			t.Fatalf("%v: %v: %s: %v", puzzle.Cells, step.Technique, step.Text, err)
		}
	}
	if err := puzzle.Check(sudoku.Grid{Shape: puzzle.Shape, Cells: r.cells}); (err == nil) != (path.Kind == explain.One) {
		t.Fatalf("%v has %s, and its path ends in %v", puzzle.Cells, path.Kind, r.cells)
	}
	return path
}

func TestPathsOfThePublicSets(t *testing.T) {
	for name, count := range map[string]int{"top95.txt": 12, "top1465.sdm": 12, "forum_hardest_1106.txt": 1} {
		t.Run(name, func(t *testing.T) {
			puzzles, named, nested := sample(readSet(t, name), count), 0, 0
			for _, puzzle := range puzzles {
				if hardest := replayPath(t, puzzle).Hardest(); hardest.Named() {
					named++
				} else if hardest > technique.Contradiction {
					nested++
				}
			}
			t.Logf("of %d, named techniques finish %d, and %d need nesting", len(puzzles), named, nested)
			if name == "top95.txt" && nested > 0 {
				t.Error("singles refute a candidate at every point of top95")
			}
		})
	}
}

// randomPuzzle removes candidates from a grid, and fills a few cells, until one
// solution is left. With several it stops just short of that.
func randomPuzzle(random *rand.Rand, puzzle sudoku.Grid, marks, several bool) sudoku.Grid {
	var s explain.Session
	n := puzzle.Shape.Size()
	var solver rules.Solver
	result := solver.Random(puzzle, random.IntN)
	for result.Status != rules.Solved {
		result = solver.Random(puzzle, random.IntN)
	}
	for i := 0; marks && i < n*n*n/3; i++ {
		if c := (candidate{Cell: random.IntN(n * n), Digit: 1 + random.IntN(n)}); int(result.Solution.Cells[c.Cell]) != c.Digit {
			puzzle.Excluded = append(puzzle.Excluded, c)
		}
	}
	puzzle.Cells = result.Solution.Cells
	for _, cell := range random.Perm(n * n) {
		digit := puzzle.Cells[cell]
		if puzzle.Cells[cell] = 0; must(s.Verdict(context.Background(), puzzle)).Kind != explain.One {
			if several && puzzle.Filled() < n*n/3 {
				break
			}
			puzzle.Cells[cell] = digit
		}
	}
	return puzzle
}

// Jigsaws, extra houses and pencil marks are where the arguments from uniqueness could go wrong.
func TestPathsOfOtherGrids(t *testing.T) {
	random, count := rand.New(rand.NewPCG(3, 4)), 24
	if *allPaths {
		count = 3000
	}
	for i := range count {
		puzzle := sudoku.Empty([]sudoku.Shape{{BoxRows: 2, BoxCols: 3}, {BoxRows: 4, BoxCols: 2}, {BoxRows: 2, BoxCols: 4}}[i%3])
		if i%4 == 1 {
			puzzle.Rules = []sudoku.Rule{{Kind: "diagonal"}}
		} else if i%4 == 2 && i%3 == 0 {
			puzzle.Regions = testkit.RandomJigsaw(random, puzzle.Shape).Regions
		}
		replayPath(t, randomPuzzle(random, puzzle, i%5 < 2, i%7 == 0))
	}
}

func TestTheReaderRefusesAFalseStep(t *testing.T) {
	puzzle := readSet(t, "forum_hardest_1106.txt")[0]
	solution, r := new(rules.Solver).Solve(puzzle, nil).Solution, newReader(puzzle)
	for _, step := range must(new(explain.Session).Path(t.Context(), puzzle)).Steps {
		bent := step
		switch {
		case step.Trial != nil:
			bent.Trial = &technique.Trial{Assume: step.Trial.Assume, Then: step.Trial.Then[:len(step.Trial.Then)-1], Dead: step.Trial.Dead}
		case step.Places():
			bent.Place.Digit = step.Place.Digit%9 + 1
		default:
			bent.Removes = []candidate{{Cell: step.Removes[0].Cell, Digit: int(solution.Cells[step.Removes[0].Cell])}}
		}
		if r.clone().replay(bent) == nil {
			t.Errorf("a bent copy passes: %s", step.Text)
		}
		if goal := append(step.Removes, step.Place)[0]; step.Technique != technique.NestedContradiction {
			if err := r.proves(step, goal); err != nil {
				t.Errorf("%s: %v", step.Text, err)
			}
		}
		if err := r.replay(step); err != nil {
			t.Fatal(err)
		}
	}
}

func BenchmarkPaths(b *testing.B) {
	for name, puzzles := range map[string][]sudoku.Grid{"top95": readSet(b, "top95.txt"), "hardest10": readSet(b, "forum_hardest_1106.txt")[:10]} {
		b.Run(name, func(b *testing.B) {
			var s explain.Session
			for b.Loop() {
				for _, puzzle := range puzzles {
					must(s.Path(b.Context(), puzzle))
				}
			}
		})
	}
}
