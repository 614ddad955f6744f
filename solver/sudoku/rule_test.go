package sudoku_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/sudoku"
)

// The lowering and the plain test share no code, so their agreement checks both.
func TestTheLoweringAgreesWithThePlainTest(t *testing.T) {
	for name, puzzle := range testkit.SmallVariants() {
		accepted := 0
		for _, square := range testkit.LatinSquares() {
			filled := puzzle.Clone()
			filled.Cells = square.Cells
			valid := puzzle.Check(square) == nil
			if valid != (len(filled.Clashes()) == 0) {
				t.Fatalf("%s: Check says %v of %v, but it has the clashes %v", name, puzzle.Check(square), square.Cells, filled.Clashes())
			}
			if valid {
				accepted++
			}
		}
		if want, known := map[string]int{"classic": 288, "diagonal": 48, "no boxes": 576}[name]; known && accepted != want || accepted == 0 {
			t.Errorf("%s accepts %d grids", name, accepted)
		}
	}
}

func TestCandidatesAreTheDigitsThatNoPeerHolds(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	grids := testkit.SmallVariants()
	grids["large"] = sudoku.Empty(sudoku.Shape{BoxRows: 5, BoxCols: 14})
	for name, g := range grids {
		n := g.Shape.Size()
		for range n {
			g.Cells[random.IntN(n*n)] = uint8(1 + random.IntN(n))
			g.Excluded = append(g.Excluded, sudoku.Candidate{Cell: random.IntN(n * n), Digit: 1 + random.IntN(n)})
		}
		p := g.Primitives()
		for cell, got := range g.Candidates(p.Houses) {
			taken := make([]bool, n+1)
			taken[g.Cells[cell]] = true
			for peer := range p.Peers(cell) {
				taken[g.Cells[peer]] = true
			}
			var want []int
			for digit := 1; digit <= n; digit++ {
				if !taken[digit] && !slices.Contains(g.Excluded, sudoku.Candidate{Cell: cell, Digit: digit}) {
					want = append(want, digit)
				}
			}
			if !slices.Equal(slices.Collect(got.All), want) || got.Has(n) != slices.Contains(want, n) {
				t.Fatalf("%s: cell %d has %v, want %v", name, cell, slices.Collect(got.All), want)
			}
		}
	}
}

func TestMalformedRulesAreNamed(t *testing.T) {
	regions := testkit.SmallVariants()["jigsaw"].Regions
	for want, g := range map[string]sudoku.Grid{
		`the rule "snake" is not supported`: {Rules: []sudoku.Rule{{Kind: "snake"}}},
		"numbers from -1 to 1":              {Rules: []sudoku.Rule{{Kind: "diagonal", Numbers: []int{2}}}},
		"names cell 16":                     {Rules: []sudoku.Rule{{Kind: "diagonal", Cells: []int{16}}}},
		"the regions cover 15 cells":        {Regions: regions[1:]},
		"r1c1 is in region 5":               {Regions: append([]int{5}, regions[1:]...)},
		"region 1 has 3 cells, but needs 4": {Regions: append([]int{2}, regions[1:]...)},
	} {
		g.Shape, g.Cells = sudoku.Shape{BoxRows: 2, BoxCols: 2}, make([]uint8, 16)
		for _, err := range []error{g.Validate(), g.Check(testkit.LatinSquares()[0])} {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %q", err, want)
			}
		}
	}
}

func TestACloneSharesNoRule(t *testing.T) {
	g := testkit.SmallVariants()["jigsaw with a diagonal"]
	for _, change := range []func(sudoku.Grid){
		func(c sudoku.Grid) { c.Regions[0]++ },
		func(c sudoku.Grid) { c.Rules[0].Numbers[0] *= -1 },
	} {
		clone := g.Clone()
		if change(clone); clone.SameRules(g) || !g.SameRules(testkit.SmallVariants()["jigsaw with a diagonal"]) {
			t.Errorf("changing %v made %v", clone, g)
		}
	}
}
