package rules

import (
	"flag"
	"math/rand/v2"
	"slices"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

var hardVariants = flag.Bool("hard", false, "also solve the public variants that take long")

// someKind is the kind numbered i, counting round.
func someKind(i int) string { return sudoku.Kinds()[i%len(sudoku.Kinds())] }

// allSolutions lists them in order of their digits.
func allSolutions(s *Solver, puzzle sudoku.Grid) (all [][]uint8) {
	for solution := range s.Solutions(puzzle, nil) {
		all = append(all, solution.Cells)
	}
	slices.SortFunc(all, slices.Compare)
	return all
}

func TestEveryKindAgainstEveryLatinSquare(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	var solver Solver
	solvable := 0
	boxless, _ := sudoku.Boxless(4)
	for i := range 8 * len(sudoku.Kinds()) {
		puzzle := []sudoku.Grid{sudoku.Empty(smallShapes[0]), boxless}[random.IntN(2)].Clone()
		for _, kind := range []string{someKind(i), someKind(random.Int())}[:1+random.IntN(2)] {
			if rule, ok := testkit.RandomRule(random, puzzle, kind); ok {
				puzzle.Rules = append(puzzle.Rules, rule)
			}
		}
		puzzle.Cells[random.IntN(16)] = uint8(random.IntN(5))
		var want [][]uint8
		for _, square := range testkit.LatinSquares() {
			if puzzle.Check(square) == nil {
				want = append(want, square.Cells)
			}
		}
		if got := allSolutions(&solver, puzzle); !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("%v has %d solutions, not %d", puzzle, len(want), len(got))
		}
		brute := Backtrack(puzzle, nil)
		if (brute.Status == Solved) != (want != nil) || want != nil && !slices.Equal(brute.Solution.Cells, want[0]) {
			t.Fatalf("%v: brute force gives %v", puzzle, brute)
		}
		if want != nil {
			solvable++
			rest, _ := solver.Deduce(puzzle)
			if got := allSolutions(&solver, rest); !slices.EqualFunc(got, want, slices.Equal) {
				t.Fatalf("Deduce changed the solutions of %v", puzzle)
			}
			mustSolve(t, puzzle, solver.Random(puzzle, random.IntN))
		}
	}
	if solvable < 2*len(sudoku.Kinds()) {
		t.Errorf("only %d have a solution", solvable)
	}
}

func TestPublicVariants(t *testing.T) {
	var solver Solver
	settled := 0
	for _, v := range testkit.SharedVariants(t) {
		if v.Declined {
			continue
		}
		puzzle, err := format.Parse(v.Text, format.Options{})
		if err != nil {
			continue // package format's tests have the say on that
		}
		found := 0
		tooLong := func() bool { return !*hardVariants && solver.model != nil && solver.model.Conflicts > 500 }
		for solution := range solver.Solutions(puzzle, func() bool { return isVariant(puzzle) && tooLong() }) {
			if err := puzzle.Check(solution); err != nil {
				t.Errorf("%s: %v", v.Name, err)
			} else if v.Solutions == 1 && !slices.Equal(solution.Cells, v.Solution) {
				t.Errorf("%s: another solution, %v", v.Name, solution.Cells)
			}
			if found++; found == 2 {
				break
			}
		}
		if found == v.Solutions {
			settled++
		} else if !tooLong() {
			t.Errorf("%s has %d solutions, not %d", v.Name, v.Solutions, found)
		}
	}
	if settled < 400 {
		t.Errorf("only %d were settled", settled)
	}
}
