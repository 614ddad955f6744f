package explain_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"sudokusat/internal/puzzle/explain"
	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// One session takes all the variants by turns, so one that kept the rules before would be caught.
func TestEveryQuestionObeysTheRules(t *testing.T) {
	var s explain.Session
	for name, puzzle := range testkit.SmallVariants() {
		puzzle.Cells[0], puzzle.Cells[1] = 1, 2
		solutions := slices.DeleteFunc(slices.Clone(testkit.LatinSquares()), func(g sudoku.Grid) bool { return puzzle.Check(g) != nil })
		if got := must(s.Count(t.Context(), puzzle, 0)); got.Solutions != len(solutions) {
			t.Errorf("%s: %s, want %d", name, got.Text, len(solutions))
		}
		for cell, digits := range must(s.Possible(t.Context(), puzzle)).Digits {
			for digit := 1; digit <= 4; digit++ {
				if slices.Contains(digits, digit) != slices.ContainsFunc(solutions, func(g sudoku.Grid) bool { return int(g.Cells[cell]) == digit }) {
					t.Errorf("%s: cell %d can be %v", name, cell, digits)
				}
			}
		}
		entries := make([]uint8, 16)
		for range 14 {
			hint := must(s.Hint(t.Context(), puzzle, entries))
			entries[hint.Place.Cell] = uint8(hint.Place.Digit)
		}
		if copy(entries, puzzle.Cells[:2]); puzzle.Check(sudoku.Grid{Shape: puzzle.Shape, Cells: entries}) != nil {
			t.Errorf("%s: the hints lead to %v", name, entries)
		}
	}
}

func TestADiagonalIsNamedInAnswers(t *testing.T) {
	var s explain.Session
	diagonal := sudoku.Rule{Kind: "diagonal"}
	clash := must(s.Diagnose(t.Context(), testkit.Variant(testkit.Grid("1..............1"), "", diagonal)))
	hint := must(s.Hint(t.Context(), testkit.Variant(testkit.Grid("1....2....3....."), "", diagonal), nil))
	if !strings.Contains(clash.Text, "both 1 in the falling diagonal") || hint.Text != "r4c4 is 4: it is the last free cell in the falling diagonal." {
		t.Errorf("got %q and %q", clash.Text, hint.Text)
	}
}

// squaresOf lists the Latin squares that solve a 4×4 puzzle, by the plain test.
func squaresOf(puzzle sudoku.Grid) []sudoku.Grid {
	return slices.DeleteFunc(slices.Clone(testkit.LatinSquares()), func(g sudoku.Grid) bool { return puzzle.Check(g) != nil })
}

// removalsOf lists each given and each rule.
func removalsOf(puzzle sudoku.Grid) (all []explain.Repair) {
	for cell, digit := range puzzle.Cells {
		if digit != 0 {
			all = append(all, explain.Repair{Remove: sudoku.Candidate{Cell: cell, Digit: int(digit)}})
		}
	}
	for rule := range puzzle.Rules {
		all = append(all, explain.Repair{IsRule: true, Rule: rule})
	}
	return all
}

func TestAnswersAboutRulesAgainstEveryLatinSquare(t *testing.T) {
	random := rand.New(rand.NewPCG(6, 6))
	kinds := []string{"killer", "killer", "thermo", "arrow", "difference", "renban", "sandwich", "odd", "whisper"}
	squares := squaresOf(testkit.Grid("................"))
	var s explain.Session
	seen := map[int]int{}
	for i := range 24 {
		puzzle := testkit.Grid("................")
		solution := squares[random.IntN(len(squares))]
		for _, cell := range random.Perm(16)[:3] {
			puzzle.Cells[cell] = solution.Cells[cell]
		}
		for most := 2 + random.IntN(7); len(puzzle.Rules) < most; {
			if rule, ok := testkit.RandomRuleFor(random, puzzle.Blank(), solution, kinds[random.IntN(len(kinds))]); ok {
				puzzle.Rules = append(puzzle.Rules, rule)
			}
		}
		if cell := random.IntN(16); i%2 == 0 { // a mistake
			puzzle.Cells[cell] = solution.Cells[cell]%4 + 1
		}
		solutions := len(squaresOf(puzzle))
		seen[min(solutions, 2)]++
		if got := must(s.Solutions(t.Context(), puzzle, 3)); len(got.Solutions) != min(solutions, 3) || got.Count.More != (solutions > 3) {
			t.Fatalf("%v: %s, want %d", puzzle, got.Count.Text, solutions)
		}
		switch solutions {
		case 0:
			checkDiagnosis(t, puzzle, must(s.Diagnose(t.Context(), puzzle)))
		case 1:
			got := must(s.Redundant(t.Context(), puzzle))
			for _, r := range removalsOf(puzzle) {
				listed := r.IsRule && slices.Contains(got.Rules, r.Rule) || slices.Contains(got.Givens, r.Remove)
				if listed != (len(squaresOf(r.Apply(puzzle))) == 1) {
					t.Fatalf("%v: wrong about %v: %s", puzzle, r, got.Text)
				}
			}
		}
	}
	if min(seen[0], seen[1], seen[2]) < 3 {
		t.Errorf("the sample is lopsided: %v", seen)
	}
}

func checkDiagnosis(t *testing.T, puzzle sudoku.Grid, d explain.Diagnosis) {
	t.Helper()
	core := d.Core(puzzle)
	if len(squaresOf(core)) > 0 || !d.Minimal || slices.ContainsFunc(removalsOf(core), func(r explain.Repair) bool { return len(squaresOf(r.Apply(core))) == 0 }) {
		t.Fatalf("%v: no minimal set: %s", puzzle, d.Text)
	}
	for _, r := range removalsOf(puzzle) {
		left := len(squaresOf(r.Apply(puzzle)))
		i := slices.IndexFunc(d.Repairs, func(got explain.Repair) bool { return got.Remove == r.Remove && got.Rule == r.Rule })
		if (i >= 0) != (left > 0) || i >= 0 && d.Repairs[i].Unique != (left == 1) {
			t.Fatalf("%v: %v leaves %d solutions, but the repairs are %v", puzzle, r, left, d.Repairs)
		}
	}
}

func TestAClashNamesItsRules(t *testing.T) {
	var s explain.Session
	puzzle := must(format.Parse(".Cage~3~R1C1~R1C2.Cage~20~R5C5~R5C6~R6C6.Cage~7~R1C4~R1C5.~R2C6_3~R9C9_1", format.Options{}))
	const want = "2 rules and 1 given cannot hold together: the cage of 3 at r1c1, the cage of 7 at r1c4 and r2c6=3. Leave out any one, and the rest can."
	if got := must(s.Diagnose(t.Context(), puzzle)); got.Text != want || len(got.Repairs) != 3 {
		t.Errorf("got %q and %v", got.Text, got.Repairs)
	}
}

// Without its dot, a pair of cells falls under "no other dots": the dot is neither
// redundant, nor is the rule about the others part of a clash that it is in.
func TestADotIsNotTakenForAbsent(t *testing.T) {
	var s explain.Session
	dot := sudoku.Rule{Kind: "difference", Cells: []int{0, 1}}
	d := must(s.Diagnose(t.Context(), testkit.Variant(testkit.Grid("14.............."), "", sudoku.Rule{Kind: "nodifference", Numbers: []int{3}}, dot)))
	if !slices.Equal(d.Rules, []int{1}) || len(d.Givens) != 2 || slices.ContainsFunc(d.Repairs, func(r explain.Repair) bool { return r.IsRule }) {
		t.Errorf("got %q and %v", d.Text, d.Repairs)
	}
}

func TestAQuestionOnAVariantStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	s := explain.Session{Progress: func(explain.Progress) { cancel() }}
	endless := testkit.Variant(sudoku.Empty(sudoku.Shape{BoxRows: 3, BoxCols: 3}), "", sudoku.Rule{Kind: "antiking"})
	if _, err := s.Count(ctx, endless, 0); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// BenchmarkSurvey asks what the rule editor does of each public variant that has one solution, as it is and without its last clue.
func BenchmarkSurvey(b *testing.B) {
	for _, v := range testkit.SharedVariants(b) {
		puzzle, err := format.Parse(v.Text, format.Options{})
		if err != nil || v.Solutions != 1 || puzzle.Classic() || !strings.HasPrefix(v.Name, "fpuzzles/") {
			continue
		}
		removals := removalsOf(puzzle)
		fewer := removals[len(removals)-1].Apply(puzzle)
		for question, ask := range map[string]func(context.Context, *explain.Session){
			"verdict":   func(ctx context.Context, s *explain.Session) { _, _ = s.Verdict(ctx, puzzle) },
			"redundant": func(ctx context.Context, s *explain.Session) { _, _ = s.Redundant(ctx, puzzle) },
			"possible":  func(ctx context.Context, s *explain.Session) { _, _ = s.Possible(ctx, fewer) },
		} {
			b.Run(question+"/"+v.Name, func(b *testing.B) {
				for b.Loop() {
					ctx, cancel := context.WithTimeout(b.Context(), 200*time.Millisecond)
					ask(ctx, new(explain.Session))
					cancel()
				}
			})
		}
	}
}
