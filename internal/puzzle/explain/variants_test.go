package explain_test

import (
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/puzzle/explain"
	"sudokusat/internal/testkit"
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
