package audit

import (
	"context"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/course/answer"
	"sudokusat/internal/course/numbering"
	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// renumbered is the minimal encoding with each candidate, counted from 0, given another variable.
func renumbered(t *testing.T, puzzle sudoku.Grid, variable func(row, column, digit int) int) *cnf.Clauses {
	return rewrite(encoded(t, puzzle, encode.Options{Encoding: encode.Minimal}), func(_ int, clause []cnf.Lit) []cnf.Lit {
		for i, lit := range clause {
			at := numbering.Figures(int(lit.Var()), puzzle.Shape.Size())
			clause[i] = signed(cnf.Var(variable(at[0], at[1], at[2])), !lit.Negative())
		}
		return clause
	})
}

func TestCountingInAnotherOrder(t *testing.T) {
	puzzle := testkit.Grid(testkit.Easy)
	for how, variable := range map[string]func(r, c, d int) int{
		"rows count from the bottom.":                    func(r, c, d int) int { return 100*c + 10*(8-r) + d + 110 },
		"columns count from the right.":                  func(r, c, d int) int { return 81*d + 9*r + 8 - c },
		"the digits come in the order 9 1 2 3 4 5 6 7 8": func(r, c, d int) int { return 100*r + 10*c + (d+1)%9 + 109 },
		"the digits come in the order 1 6 2 7 3 8 4 9 5": func(r, c, d int) int { return 81*r + 9*c + 2*d%9 },
		"right and the digits come in the order 9 8 7":   func(r, c, d int) int { return 728 - 81*r - 9*c - d },
	} {
		f := renumbered(t, puzzle, variable)
		if r := check(t, f, Options{Puzzle: &puzzle}); r.Verdict != Correct || !strings.Contains(r.Summary, how) || !slices.Equal(r.Puzzle.Cells, puzzle.Cells) {
			t.Errorf("%s: %s %s", how, r.Summary, r.Numbering)
		}
		for _, o := range []answer.Options{{Puzzle: &puzzle}, {Puzzle: &puzzle, Formula: f}} {
			if got, err := answer.Interpret(modelOf(t, f), o); err != nil || puzzle.Check(got.Solution) != nil || !strings.Contains(strings.Join(got.Notes, ""), how) {
				t.Errorf("%s: decoded %v, %v", how, got, err)
			}
		}
	}
}

// Row 9 as 0 moves the boxes, but keeps each in one piece around the edge.
func TestRowsThatWrapAround(t *testing.T) {
	puzzle := testkit.Grid(testkit.Easy)
	f := renumbered(t, puzzle, func(r, c, d int) int { return (r+1)%9*81 + (c+1)%9*9 + (d+1)%9 })
	for _, o := range []Options{{}, {Puzzle: &puzzle}} {
		if r := check(t, f, o); r.Verdict != Correct {
			t.Errorf("%s %s", r.Summary, r.Numbering)
		}
	}
}

func TestWrongGivensKeepTheNumbering(t *testing.T) {
	puzzle := testkit.Grid(testkit.Easy)
	negatedGivens := rewrite(careful.encode(puzzle), func(_ int, clause []cnf.Lit) []cnf.Lit {
		if len(clause) == 1 {
			return negated(clause)
		}
		return clause
	})
	if r := check(t, negatedGivens, Options{Puzzle: &puzzle}); r.Verdict != Wrong || !strings.HasPrefix(r.Numbering, "Dense") {
		t.Errorf("%s %s", r.Summary, r.Numbering)
	}
}

// A variant's rules must be turned over with its givens.
func TestVariantsThatCountFromTheBottom(t *testing.T) {
	puzzle := testkit.Grid("1..4.4..2.......")
	puzzle.Rules = []sudoku.Rule{{Kind: "thermo", Cells: []int{1, 2}}}
	whole := encoded(t, puzzle, encode.Options{})
	for verdict, longest := range map[Verdict]int{Correct: 99, Wrong: 1} {
		f := rewrite(whole, func(_ int, clause []cnf.Lit) []cnf.Lit {
			for i, lit := range clause {
				if lit.Var() < 64 && len(clause) <= longest {
					clause[i] ^= 2 * 48
				}
			}
			return clause
		})
		if r := check(t, f, Options{Puzzle: &puzzle}); r.Verdict != verdict {
			t.Errorf("want %s: %s", verdict, r.Summary)
		}
	}
}

func TestGivensThatAreOffByOne(t *testing.T) {
	for _, c := range []struct {
		puzzle  string
		shift   cnf.Lit
		verdict Verdict
		says    string
	}{
		{testkit.Easy, -1, Wrong, "each given, from line 2, is 1 too low"},
		{testkit.Easy, 1, Wrong, "is 1 too high"},
		{strings.ReplaceAll(testkit.Easy, "1", "0"), -1, Undecided, "since none is a 1"},
		{strings.ReplaceAll(testkit.Easy, "9", "0"), 1, Undecided, "since none is a 9"},
		{"05" + strings.Repeat("0", 79), 2, Undecided, "So few givens"},
	} {
		puzzle := testkit.Grid(c.puzzle)
		file := fileOf(t, rewrite(careful.encode(puzzle), func(_ int, clause []cnf.Lit) []cnf.Lit {
			if len(clause) == 1 {
				clause[0] += 2 * c.shift
			}
			return clause
		}))
		r, err := Check(context.Background(), file, Options{Puzzle: &puzzle})
		if r.Verdict != c.verdict || len(r.Faults) > 1 || !strings.Contains(r.Finding(), c.says) || Encodes(file, puzzle) {
			t.Errorf("%s: %s %v %v, %v", c.says, r.Summary, r.Faults, r.Open, err)
		}
		if r.Verdict == Undecided {
			if got, err := answer.Interpret(modelOf(t, file), answer.Options{Puzzle: &puzzle}); err == nil {
				t.Errorf("%s: decoded %v", c.says, got)
			}
		}
	}
}
