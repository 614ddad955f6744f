package audit

import (
	"math/rand/v2"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// On a small grid a variant's clauses outnumber those of the houses, and can suggest another numbering.
func TestOurOwnFormulaOfAVariantIsNeverWrong(t *testing.T) {
	random, squares := rand.New(rand.NewPCG(7, 8)), testkit.LatinSquares()
	for i := range 300 {
		puzzle, solution := sudoku.Empty(box(2, 2)), squares[random.IntN(len(squares))]
		for puzzle.Check(solution) != nil {
			solution = squares[random.IntN(len(squares))]
		}
		kind := sudoku.Kinds()[i%len(sudoku.Kinds())]
		for range 1 + random.IntN(8) {
			if rule, ok := testkit.RandomRuleFor(random, puzzle, solution, kind); ok {
				puzzle.Rules = append(puzzle.Rules, rule)
			}
		}
		if i%3 == 0 {
			puzzle.Rules = append(puzzle.Rules, sudoku.Rule{Kind: []string{"antiknight", "noratio", "disjoint"}[random.IntN(3)]})
		}
		for range random.IntN(3) {
			cell := random.IntN(16)
			puzzle.Cells[cell] = solution.Cells[cell]
		}
		options := encode.Options{Encoding: encode.Encodings()[random.IntN(5)], AMO: encode.AMOs()[random.IntN(5)]}
		if r := check(t, encoded(t, puzzle, options), Options{Puzzle: &puzzle}); r.Verdict == Wrong {
			t.Errorf("%v under %v: %s", puzzle, options, r.Summary)
		}
	}
}
