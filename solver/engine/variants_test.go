package engine_test

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// One engine takes all the variants by turns, so one that kept the rules before would be caught.
func TestEveryChoiceObeysEveryRule(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	var puzzles []sudoku.Grid
	var solvable []bool
	for range 12 {
		variants := testkit.SmallVariants()
		for _, name := range slices.Sorted(maps.Keys(variants)) {
			puzzle, square := variants[name], testkit.LatinSquares()[random.IntN(576)]
			for _, cell := range random.Perm(16)[:4] {
				puzzle.Cells[cell] = square.Cells[cell]
			}
			puzzles = append(puzzles, puzzle)
			solvable = append(solvable, slices.ContainsFunc(testkit.LatinSquares(), func(s sudoku.Grid) bool { return puzzle.Check(s) == nil }))
		}
	}
	// 9×9 grids have a fast path, which is for classic ones alone.
	jigsaw := testkit.RandomJigsaw(random, box(3, 3))
	for _, cell := range random.Perm(81)[:50] {
		jigsaw.Cells[cell] = 0
	}
	notDiagonal := testkit.Variant(testkit.Grid(testkit.Easy), "", sudoku.Rule{Kind: "diagonal"})
	puzzles, solvable = append(puzzles, jigsaw, testkit.Grid(testkit.Easy), notDiagonal), append(solvable, true, true, false)

	for _, choice := range everyChoice() {
		e := newEngine(t, choice)
		for i, puzzle := range puzzles {
			if got := solve(t, e, puzzle).Status; (got == engine.Solved) != solvable[i] || got == engine.Timeout {
				t.Fatalf("%v: %v is %s", choice, puzzle, got)
			}
		}
	}
}

func TestEveryEngineObeysEveryKind(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 8))
	for _, kind := range sudoku.Kinds() {
		puzzle := sudoku.Empty(box(2, 2))
		rule, ok := testkit.RandomRule(random, puzzle, kind)
		if !ok {
			continue
		}
		puzzle.Rules, puzzle.Cells[random.IntN(16)] = []sudoku.Rule{rule}, 2
		solvable := slices.ContainsFunc(testkit.LatinSquares(), func(s sudoku.Grid) bool { return puzzle.Check(s) == nil })
		for _, name := range engine.Names() {
			if got := solve(t, newEngine(t, engine.Options{Engine: name}), puzzle).Status; (got == engine.Solved) != solvable {
				t.Errorf("%s: %v is %s", name, puzzle, got)
			}
		}
	}
}

func TestAVariantGoesToRulesUnlessAFormulaIsNamed(t *testing.T) {
	classic := sudoku.Empty(box(3, 3))
	variant := testkit.Variant(classic, "", sudoku.Rule{Kind: "antiking"})
	triad := engine.Options{Encode: encode.Options{Encoding: encode.Triad}}
	got := []engine.Name{engine.Options{}.ForPuzzle(variant).Engine, engine.Options{}.ForPuzzle(classic).Engine, triad.ForPuzzle(variant).Engine}
	if !slices.Equal(got, []engine.Name{engine.Rules, engine.CDCL, engine.CDCL}) {
		t.Errorf("got %v", got)
	}
}
