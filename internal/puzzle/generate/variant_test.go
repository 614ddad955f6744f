package generate

import (
	"errors"
	"reflect"
	"strings"
	"testing"

	"sudokusat/solver/engine"
	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

func TestVariantsHaveOneSolution(t *testing.T) {
	cases := []Options{
		{Shape: sudoku.Shape{BoxRows: 1, BoxCols: 5}, Variant: Jigsaw},
		{Shape: sudoku.Shape{BoxRows: 2, BoxCols: 2}, Variant: Killer},
		{Shape: sudoku.Shape{BoxRows: 3, BoxCols: 3}, Variant: Jigsaw, Rules: "diagonal", Difficulty: Hard},
		{Shape: sudoku.Shape{BoxRows: 3, BoxCols: 3}, Variant: Killer, Difficulty: Expert, Symmetry: Rotational},
	}
	for _, rule := range WholeGridRules() {
		cases = append(cases, Options{Shape: sudoku.Shape{BoxRows: 3, BoxCols: 3}, Rules: rule})
	}
	for _, variant := range Variants() {
		for i, difficulty := range []Difficulty{Easy, Hard, Expert} {
			cases = append(cases, Options{Shape: sudoku.Shape{BoxRows: 2, BoxCols: 3}, Variant: variant, Difficulty: difficulty, Symmetry: Symmetries()[i]})
		}
	}
	// The generator asks the direct solver, so a SAT solver is the judge.
	judge, err := engine.New(engine.Options{Engine: engine.CDCL})
	if err != nil {
		t.Fatal(err)
	}
	for _, o := range cases {
		puzzle, err := Puzzle(t.Context(), o)
		if err != nil || puzzle.Classic() || puzzle.Validate() != nil {
			t.Fatalf("%+v gives %v, %v", o, puzzle, err)
		}
		if again, _ := Puzzle(t.Context(), o); !reflect.DeepEqual(again, puzzle) {
			t.Errorf("%+v gives two puzzles", o)
		}
		if o.Difficulty != Expert && !rules.New(o.Shape).Solves(puzzle, rules.Subsets) {
			t.Errorf("%+v needs a guess", o)
		}
		first, err := judge.Solve(t.Context(), puzzle)
		if err != nil || first.Status != engine.Solved {
			t.Fatalf("%+v is %s, %v", o, first.Status, err)
		}
		for cell, digit := range first.Solution.Cells {
			if puzzle.Cells[cell] != 0 || o.Shape.Size() == 9 && cell%4 != 0 {
				continue
			}
			other := puzzle
			other.Excluded = []sudoku.Candidate{{Cell: cell, Digit: int(digit)}}
			if second, _ := judge.Solve(t.Context(), other); second.Status != engine.Unsolvable {
				t.Fatalf("%+v has a second solution", o)
			}
		}
		for cell := range puzzle.Regions {
			if !isWhole(o.Shape, puzzle.Regions, cell) {
				t.Fatalf("%+v has a region in pieces: %v", o, puzzle.Regions)
			}
		}
	}
}

func TestVariantsThatCannotBe(t *testing.T) {
	four := sudoku.Shape{BoxRows: 2, BoxCols: 2}
	if _, err := Puzzle(t.Context(), Options{Shape: four, Rules: "antiking"}); !errors.Is(err, ErrNoGrid) {
		t.Errorf("got %v", err)
	}
	for want, o := range map[string]Options{
		"unknown rule":         {Shape: four, Rules: "diagonal,spiral"},
		"unknown variant":      {Shape: four, Variant: "spiral"},
		"need boxes":           {Shape: four, Variant: Jigsaw, Rules: "disjoint"},
		"up to 16×16":          {Shape: sudoku.Shape{BoxRows: 5, BoxCols: 5}, Variant: Killer},
		"can only be a jigsaw": {Shape: sudoku.Shape{BoxRows: 1, BoxCols: 7}, Variant: Killer},
		"hard or expert":       {Shape: sudoku.Shape{BoxRows: 3, BoxCols: 3}, Variant: Killer, Difficulty: Master},
	} {
		if _, err := Puzzle(t.Context(), o); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", o, err, want)
		}
	}
}
