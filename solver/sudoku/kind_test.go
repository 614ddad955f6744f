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

// FuzzRule requires of any rule that it is refused, or else works throughout.
func FuzzRule(f *testing.F) {
	for kind := range sudoku.Kinds() {
		f.Add(uint8(kind), uint8(kind), []byte{0, 1, 2, 3}, []byte{2})
		f.Add(uint8(kind), uint8(0), []byte{3, 3}, []byte{})
	}
	f.Fuzz(func(t *testing.T, kind, side uint8, cells, numbers []byte) {
		n := 2 + int(side)%10
		puzzle, _ := sudoku.Boxless(n)
		solution, rule := sudoku.Empty(puzzle.Shape), sudoku.Rule{Kind: sudoku.Kinds()[int(kind)%len(sudoku.Kinds())]}
		for cell := range solution.Cells {
			solution.Cells[cell] = uint8(1 + (cell/n+cell)%n)
		}
		for _, cell := range cells {
			rule.Cells = append(rule.Cells, int(int8(cell)))
		}
		for _, number := range numbers {
			rule.Numbers = append(rule.Numbers, int(int8(number)))
		}
		if puzzle.Rules = []sudoku.Rule{rule}; puzzle.Validate() != nil {
			return
		}
		p := puzzle.Primitives()
		if err, broken := puzzle.Check(solution), p.Broken(solution.Cells); (err == nil) != (len(broken) == 0) {
			t.Fatalf("%v on %d×%[2]d: the plain test says %v, the primitives %v", rule, n, err, broken)
		}
		checkWords(t, puzzle, p)
	})
}

func TestRulesPastALimitOrOutOfShapeAreNamed(t *testing.T) {
	for want, rules := range map[string][]sudoku.Rule{
		"the sandwich rule at r1c2 takes a whole row or column": {{Kind: "sandwich", Cells: []int{1, 2, 3}, Numbers: []int{5}}},
		"takes a diagonal from edge to edge":                    {{Kind: "littlekiller", Cells: []int{0, 5}, Numbers: []int{5}}},
		"the xv rule at r1c1 needs 1 number":                    {{Kind: "xv", Cells: []int{0, 1}}},
		"takes two different cells":                             {{Kind: "ratio", Cells: []int{0, 0}}},
		"needs a cell beyond its bulb":                          {{Kind: "arrow", Cells: []int{0, 1}, Numbers: []int{2}}},
		"has 2 cells, but 1 weight":                             {{Kind: "sum", Cells: []int{0, 1}, Numbers: []int{5, 1}}},
		"past the limit of 2,500":                               {{Kind: "sum", Cells: []int{0}, Numbers: []int{5, -2501}}},
		"has 257 cells":                                         {{Kind: "thermo", Cells: make([]int, 257)}},
		"20,224 cells in all":                                   slices.Repeat([]sudoku.Rule{{Kind: "thermo", Cells: make([]int, 256)}}, 79),
		"33 whole-grid rules":                                   slices.Repeat([]sudoku.Rule{{Kind: "antiking"}}, 33),
	} {
		g := testkit.Variant(sudoku.Empty(sudoku.Shape{BoxRows: 2, BoxCols: 2}), "", rules...)
		if err := g.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
