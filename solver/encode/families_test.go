package encode_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

func TestAVariantsFormulaHasExactlyItsSolutions(t *testing.T) {
	for name, puzzle := range testkit.SmallVariants() {
		puzzle.Cells[0], puzzle.Cells[1] = 1, 2
		var want []string
		for _, square := range testkit.LatinSquares() {
			if puzzle.Check(square) == nil {
				want = append(want, string(square.Cells))
			}
		}
		everyOption(t, func(t *testing.T, options encode.Options) {
			f := must(t, puzzle, options)
			var got []string
			for _, solution := range solutions(t, f) {
				got = append(got, string(solution.Cells))
			}
			if slices.Sort(got); len(want) == 0 || !slices.Equal(got, want) {
				t.Errorf("%s: %d solutions, want %d", name, len(got), len(want))
			}
			seen := map[string]bool{}
			for k, clause := range f.All() {
				key := fmt.Sprint(slices.Sorted(slices.Values(clause)))
				if !slices.Equal(f.Clause(k, nil), clause) || f.Explain(k).Text == "" || seen[key] && options == (encode.Options{Encoding: encode.Compact, AMO: encode.Pairwise}) {
					t.Fatalf("%s: clause %d, %v, is wrong or a repeat", name, k, clause)
				}
				seen[key] = true
			}
		})
	}
}

func TestAVariantsClausesSpeakOfItsHouses(t *testing.T) {
	f := must(t, testkit.SmallVariants()["jigsaw with a diagonal"], encode.Options{})
	var got []string
	for _, share := range f.Families()[1:] {
		first := f.Select(encode.Filter{Family: share.Family.ID, Cells: []int{12}}).At(0)
		got = append(got, fmt.Sprintf("%s %d %s", share.Family.ID, share.Clauses, f.Explain(first).Text))
	}
	for _, want := range []string{
		"region-once 96 r3c1 and r4c1 are not both 1", "diagonal 28 r1c4 and r4c1 are not both 1, by the rising diagonal",
		"region-some 16 1 is somewhere in region 3",
	} {
		if !slices.Contains(got, want) {
			t.Errorf("%q is not among %q", want, got)
		}
	}
}

// plain copies the clauses that pass a test, with no groups.
func plain(f *encode.Formula, keep func(k int) bool) *cnf.Clauses {
	clauses := new(cnf.Clauses)
	clauses.Declare(f.NumVars())
	for k, clause := range f.All() {
		if keep(k) {
			clauses.Add(clause...)
		}
	}
	return clauses
}

// The oracle is the whole formula with the families' clauses struck out by hand.
// For Compact it is that of Extended, whose answers Compact must give.
func TestFamiliesStandAlone(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	answers := map[cdcl.Status]int{}
	for i := range 3000 {
		puzzle := testkit.SmallVariants()[[]string{"classic", "jigsaw with a diagonal", "one region"}[i%3]]
		for range 1 + random.IntN(5) {
			puzzle.Cells[random.IntN(16)] = uint8(1 + random.IntN(4))
			puzzle.Excluded = append(puzzle.Excluded, sudoku.Candidate{Cell: random.IntN(16), Digit: 1 + random.IntN(4)})
		}
		options := encode.Options{Encoding: []encode.Encoding{encode.Compact, encode.Triad}[i%2], AMO: encode.AMOs()[max(0, random.IntN(10)-5)]}
		whole := options
		if whole.Encoding == encode.Compact {
			whole.Encoding = encode.Extended
		}
		full := must(t, puzzle, whole)
		var without []string
		for _, share := range full.Families()[1:] {
			if random.IntN(3) == 0 {
				without = append(without, share.Family.ID)
			}
		}
		options.Without = strings.Join(without, ",")
		f := must(t, puzzle, options)
		want := cdcl.New(plain(full, func(k int) bool { return !slices.Contains(without, full.FamilyOf(k).ID) }), cdcl.Options{}).Solve()
		ungrouped := plain(f, func(int) bool { return true })
		if ungrouped.NumClauses() != f.NumClauses() {
			t.Fatalf("%v %v: %d clauses, but it counts %d", puzzle, options, ungrouped.NumClauses(), f.NumClauses())
		}
		for _, formula := range []cnf.Formula{f, ungrouped} {
			if got := cdcl.New(formula, cdcl.Options{}).Solve(); got != want {
				t.Fatalf("%v %v: %T is %v, want %v", puzzle, options, formula, got, want)
			}
		}
		answers[want]++
	}
	if answers[cdcl.Satisfiable] < 500 || answers[cdcl.Unsatisfiable] < 500 {
		t.Errorf("the cases are lopsided: %v", answers)
	}
}

func TestWithoutNamesFamilies(t *testing.T) {
	puzzle := testkit.Grid(testkit.Easy)
	if f := must(t, puzzle, encode.Options{Encoding: encode.Triad, Without: "all"}); f.NumClauses() != puzzle.Filled() {
		t.Errorf("%d clauses are left", f.NumClauses())
	}
	if _, err := encode.New(puzzle, encode.Options{Without: "row-once,rows"}); err == nil || !strings.Contains(err.Error(), `"rows": choose cell-some, row-once`) {
		t.Errorf("got %v", err)
	}
}
