package sudoku_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/sudoku"
)

// shuffled renames the digits of a solution, which then still obeys its houses.
func shuffled(random *rand.Rand, g sudoku.Grid) sudoku.Grid {
	digits, solution := random.Perm(g.Shape.Size()), sudoku.Empty(g.Shape)
	for cell, digit := range g.Cells {
		solution.Cells[cell] = uint8(digits[digit-1] + 1)
	}
	return solution
}

// Full enumeration on small grids is in solver/engine. This samples the large
// ones too, where some automata take another form.
func TestEachKindsLoweringAgreesWithItsPlainTest(t *testing.T) {
	for _, kind := range sudoku.Kinds() {
		random := rand.New(rand.NewPCG(14, 1))
		verdicts := map[bool]int{}
		for round := range 48 {
			shape := []sudoku.Shape{{BoxRows: 2, BoxCols: 2}, {BoxRows: 2, BoxCols: 3}, {BoxRows: 3, BoxCols: 3}, {BoxRows: 2, BoxCols: 5}}[round%4]
			full := testkit.RandomJigsaw(random, shape)
			puzzle := full.Blank()
			if round%4 == 0 {
				full, puzzle.Regions = testkit.LatinSquares()[random.IntN(576)], make([]int, 16)
			}
			rule, ok := testkit.RandomRule(random, puzzle, kind)
			if len(rule.Cells) > 0 && round%3 > 0 {
				rule, ok = testkit.RandomRuleFor(random, puzzle, full, kind)
			}
			if !ok {
				continue
			}
			puzzle.Rules = []sudoku.Rule{rule}
			p := puzzle.Primitives()
			for solution, i := full, 0; i < 8; solution, i = shuffled(random, full), i+1 {
				err, broken := puzzle.Check(solution), p.Broken(solution.Cells)
				if (err == nil) != (len(broken) == 0) {
					t.Fatalf("%v on %v: the plain test says %v, the primitives %v", rule, solution.Cells, err, broken)
				}
				verdicts[err == nil]++
			}
			checkWords(t, puzzle, p)
		}
		if verdicts[false] == 0 || verdicts[true] == 0 && sudoku.KindOf(kind).Entry.Cells != sudoku.WholeGrid {
			t.Errorf("%s: the cases are lopsided: %v", kind, verdicts)
		}
	}
}

func checkWords(t *testing.T, g sudoku.Grid, p *sudoku.Primitives) {
	t.Helper()
	r := g.Rules[0]
	texts := []string{r.Name(g), r.Sentence(g)}
	for _, pair := range p.Pairs[:min(len(p.Pairs), 3)] {
		texts = append(texts, pair.Statement(g.Shape))
	}
	for _, a := range p.Automata {
		texts = append(texts, a.Statement(g.Shape))
		for read, layer := range a.Diagram(g.Shape.Size(), nil) {
			var said []string
			for _, node := range layer {
				if read > 0 && read < len(a.Cells) {
					said = append(said, a.Say(read, node.State))
				}
			}
			if slices.Sort(said); len(slices.Compact(slices.Clone(said))) != len(said) {
				t.Fatalf("%v: two states read alike: %q", r, said)
			}
			texts = append(texts, said...)
		}
	}
	for _, text := range texts {
		if text == "" || strings.Contains(text, "%") || strings.Contains(text, "  ") {
			t.Fatalf("%v says %q", r, text)
		}
	}
	if len(r.Cells) > 0 && len(r.Marks(g)) == 0 {
		t.Fatalf("%v is not drawn", r)
	}
}
