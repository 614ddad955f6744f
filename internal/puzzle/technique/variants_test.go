package technique

import (
	"flag"
	"math/rand/v2"
	"slices"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

var allPaths = flag.Bool("paths", false, "follow the paths of a tenth of the public variants, not of a few easy ones")

// checkSteps holds each step, and each clause that it argues from, against
// solutions, and checks that the clauses prove it.
func checkSteps(t *testing.T, name string, puzzle sudoku.Grid, steps []Step, solutions ...[]uint8) {
	t.Helper()
	for _, step := range steps {
		goal := append(slices.Clip(step.Removes), step.Place)[0]
		clauses := Proof(puzzle, step, goal)
		if clauses == nil && step.Technique != Solver {
			t.Fatalf("%s: unproved: %s", name, step.Text)
		}
		for _, solution := range solutions {
			holds := func(c Candidate) bool { return int(solution[c.Cell]) == c.Digit }
			if slices.ContainsFunc(step.Removes, holds) || step.Places() && !holds(step.Place) {
				t.Fatalf("%s: wrong: %s", name, step.Text)
			}
			for _, clause := range slices.Concat(clauses, step.Premises) {
				held := len(slices.DeleteFunc(slices.Clone(clause.No), func(c Candidate) bool { return !holds(c) }))
				if clause.AtMostOne && held > 1 || held == len(clause.No) && !slices.ContainsFunc(clause.Yes, holds) {
					t.Fatalf("%s: %s: %v is false", name, step.Text, clause)
				}
			}
		}
	}
}

func TestPathsOfThePublicVariants(t *testing.T) {
	random, hardest := rand.New(rand.NewPCG(1, 2)), map[string]int{}
	for _, v := range testkit.SharedVariants(t) {
		if v.Solutions != 1 || random.IntN(10) > 0 || !*allPaths && (v.ISSMillis == 0 || v.ISSMillis > 2) {
			continue
		}
		puzzle, err := format.Parse(v.Text, format.Options{})
		if err != nil {
			t.Fatal(err)
		}
		p := NewPosition(puzzle)
		p.Unique, p.Solution = true, v.Solution
		for p.Advance(NestedContradiction) {
		}
		steps := p.Steps()
		checkSteps(t, v.Name, puzzle, steps, v.Solution)
		switch uses := Uses(steps); {
		case !p.Solved():
			hardest["unfinished"]++
		case len(uses) == 0 || uses[len(uses)-1].Technique.Named():
			hardest["named"]++
		default:
			hardest[uses[len(uses)-1].Technique.String()]++
		}
	}
	if t.Log(hardest); !*allPaths && (hardest["unfinished"] > 0 || hardest["named"] == 0) {
		t.Error("the sample is of easy ones, and each should be finished")
	}
}

// With few clues there are many solutions, and every step must hold in all of them.
func TestStepsHoldForEveryKindOfRule(t *testing.T) {
	random, used := rand.New(rand.NewPCG(5, 6)), map[Technique]bool{}
	for _, kind := range slices.Repeat(sudoku.Kinds(), 3) {
		puzzle := sudoku.Empty(sudoku.Shape{BoxRows: 2, BoxCols: 2})
		solutions := slices.Clone(testkit.LatinSquares())
		for _, kind := range []string{kind, kind, "killer"} {
			solutions = slices.DeleteFunc(solutions, func(g sudoku.Grid) bool { return puzzle.Check(g) != nil })
			if rule, ok := testkit.RandomRuleFor(random, puzzle, solutions[random.IntN(len(solutions))], kind); ok {
				puzzle.Rules = append(puzzle.Rules, rule)
			}
		}
		solutions = slices.DeleteFunc(solutions, func(g sudoku.Grid) bool { return puzzle.Check(g) != nil })
		p := NewPosition(puzzle)
		for range 3 {
			for _, technique := range All()[:NestedContradiction] {
				steps := p.Find(technique)
				steps = steps[:min(len(steps), 2)]
				checkSteps(t, kind, puzzle, steps, mapped(solutions, func(g sudoku.Grid) []uint8 { return g.Cells })...)
				if len(steps) > 0 {
					used[technique] = true
					p.Apply(steps[0])
				}
			}
		}
	}
	for _, technique := range All() {
		if !technique.Classic() && !used[technique] {
			t.Errorf("%v was never tried", technique)
		}
	}
}

func TestTheRuleOf45ShowsItsArithmetic(t *testing.T) {
	puzzle := sudoku.Empty(sudoku.Shape{BoxRows: 3, BoxCols: 3})
	puzzle.Rules = []sudoku.Rule{
		{Kind: "killer", Cells: []int{0, 1, 2, 3, 4}, Numbers: []int{25}},
		{Kind: "killer", Cells: []int{5, 6, 7, 8, 17}, Numbers: []int{27}},
	}
	const want = "The total of row 1 is 45, and 2 clues there add up to 52. The difference gives r2c9 = 7: r2c9≠1,2,3,4,5,6,8,9."
	step := NewPosition(puzzle).Find(RuleOf45)[0]
	if step.Text != want || !slices.Equal(step.Area, []int{0, 1, 2, 3, 4, 5, 6, 7, 8}) || !slices.Equal(step.Rules, []int{0, 1}) {
		t.Errorf("%s\nIt shades %v, and lights the rules %v", step.Text, step.Area, step.Rules)
	}
}
