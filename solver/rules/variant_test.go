package rules

import (
	"flag"
	"math/rand/v2"
	"os"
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

// plant gives a grid rules of random kinds that a full grid obeys.
func plant(random *rand.Rand, full sudoku.Grid, rules int) sudoku.Grid {
	puzzle := full.Blank()
	for range rules {
		if rule, ok := testkit.RandomRuleFor(random, full.Blank(), full, someKind(random.Int())); ok {
			if puzzle.Rules = append(puzzle.Rules, rule); puzzle.Check(full) != nil { // "no other dots" may clash with a dot
				puzzle.Rules = puzzle.Rules[:len(puzzle.Rules)-1]
			}
		}
	}
	return puzzle
}

// The classic solver's solutions, sifted by the plain test, are the variant's.
func TestLargerVariantsAgainstTheClassicSolver(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	var solver, classic Solver
	for i := range 18 {
		shape := []sudoku.Shape{{BoxRows: 2, BoxCols: 3}, {BoxRows: 3, BoxCols: 3}, {BoxRows: 4, BoxCols: 4}}[i%3]
		full := classic.Random(sudoku.Empty(shape), random.IntN).Solution
		puzzle, givens := plant(random, full, 4), full.Clone()
		for _, cell := range random.Perm(len(full.Cells)) {
			if n, _ := classic.Count(givens, 40, nil); n == 40 {
				break
			}
			givens.Cells[cell] = 0
		}
		puzzle.Cells = givens.Cells
		want := slices.DeleteFunc(allSolutions(&classic, givens), func(cells []uint8) bool { return puzzle.Check(solution(puzzle, cells)) != nil })
		if got := allSolutions(&solver, puzzle); !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("%v has %d solutions, not %d", puzzle, len(want), len(got))
		}
		possible := make([]sudoku.DigitSet, len(full.Cells))
		for _, cells := range want {
			for cell, digit := range cells {
				possible[cell] |= 1 << (digit - 1)
			}
		}
		if got, _ := solver.Possible(puzzle, nil); !slices.Equal(got, possible) {
			t.Fatalf("%v: the possible digits are %v, not %v", puzzle, possible, got)
		}
	}
}

func TestKnownCounts(t *testing.T) {
	with := func(rows, cols int, kinds ...string) sudoku.Grid {
		g := sudoku.Empty(sudoku.Shape{BoxRows: rows, BoxCols: cols})
		for _, kind := range kinds {
			g.Rules = append(g.Rules, sudoku.Rule{Kind: kind})
		}
		return g
	}
	latin, _ := sudoku.Boxless(5)
	copy(latin.Cells, []uint8{1, 2, 3, 4, 5})
	for want, puzzle := range map[int]sudoku.Grid{
		161_280 / 120: latin,
		8640:          with(2, 3, "diagonal"),
		72:            with(3, 3, "antiknight", "antiking", "nonconsecutive"), // the "miracle" grids
	} {
		if got, _ := new(Solver).Count(puzzle, 0, nil); got != want {
			t.Errorf("%v has %d solutions, not %d", puzzle.Rules, want, got)
		}
	}
}

// A wrong sum in a killer is refuted by the houses' totals, and not by a long search.
func TestAWrongSumIsSoonRefuted(t *testing.T) {
	text, err := os.ReadFile(testkit.Data(t, "variants/iss/mathemagic-killers-10.txt"))
	if err != nil {
		t.Fatal(err)
	}
	killer, err := format.Parse(string(text), format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for rule := range killer.Rules {
		wrong := killer.Clone()
		if wrong.Rules[rule].Numbers[0]++; !new(Solver).Refutes(wrong, 1000) {
			t.Errorf("not refuted: %s", wrong.Rules[rule].Name(wrong))
		}
	}
}

func TestAVariantStopsAndForgets(t *testing.T) {
	puzzle := testkit.Variant(testkit.Grid(testkit.Freezer).Blank(), "", sudoku.Rule{Kind: "nonconsecutive"})
	var solver Solver
	if got := solver.Solve(puzzle, func() bool { return true }); got.Status != Stopped {
		t.Errorf("it is %v", got.Status)
	}
	if _, complete := solver.Possible(puzzle, func() bool { return solver.model.Conflicts > 200 }); complete {
		t.Error("Possible did not stop")
	}
	again, fresh := solver.Solve(puzzle, nil), new(Solver).Solve(puzzle, nil)
	if mustSolve(t, puzzle, again); again.Guesses != fresh.Guesses || !slices.Equal(again.Solution.Cells, fresh.Solution.Cells) {
		t.Error("the result depends on earlier searches")
	}
}

func TestWithoutSwitchesRulesOff(t *testing.T) {
	puzzle := testkit.Variant(testkit.Grid(testkit.Easy), "", sudoku.Rule{Kind: "diagonal"}, sudoku.Rule{Kind: "antiking"})
	var solver Solver
	for _, without := range [][]int{nil, {0, 1}, {1}, {1, 0}, {0}} {
		solver.Without = without
		if got, want := solver.Solve(puzzle, nil).Status == Solved, len(without) == 2; got != want || solver.Solves(puzzle, Subsets) != want {
			t.Errorf("without %v: solved is %v", without, got)
		}
	}
}
