package explain_test

import (
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/puzzle/explain"
	"sudokusat/internal/testkit"
	"sudokusat/solver/sudoku"
)

// Following hints solves the puzzle, and each can be checked from what it says alone.
func TestHintsLeadToTheSolution(t *testing.T) {
	var s explain.Session
	for i := range 40 {
		puzzle, solution := unique([]sudoku.Shape{{BoxRows: 4, BoxCols: 2}, shapes[2]}[i/4%2], i)
		r := newReader(puzzle)
		for range len(puzzle.Cells) - puzzle.Filled() {
			hint, fresh := must(s.Hint(t.Context(), puzzle, r.cells)), r.clone()
			for _, step := range hint.Steps {
				if err := fresh.replay(step); err != nil {
					t.Fatalf("%v: %s: %v", r.cells, step.Text, err)
				}
			}
			r.place(hint.Place)
		}
		if hint := must(s.Hint(t.Context(), puzzle, r.cells)); hint.Kind != explain.Finished || !slices.Equal(r.cells, solution.Cells) {
			t.Errorf("%v got %+v", r.cells, hint)
		}
	}
}

func TestHintsStartFromThePlayersMarks(t *testing.T) {
	var s explain.Session
	puzzle := testkit.Grid("4.....8.5.3..........7......2.....6.....8.4......1.......6.3.7.5..2.....1.4......")
	r, hint := newReader(puzzle), explain.Hint{}
	for len(hint.Steps) < 2 {
		hint = must(s.Hint(t.Context(), puzzle, r.cells))
		if len(hint.Steps) < 2 {
			r.place(hint.Place)
		}
	}
	var removed []sudoku.Candidate
	for _, step := range hint.Steps {
		removed = append(removed, step.Removes...)
	}
	if next := must(s.Hint(t.Context(), puzzle, r.cells, removed...)); len(next.Steps) != 1 {
		t.Errorf("with the eliminations made, the hint is still %+v", next)
	}
	wrong := must(s.Hint(t.Context(), puzzle, r.cells, append(removed, hint.Place)...))
	if wrong.Kind != explain.Mistake || !wrong.Marks || !slices.Equal(wrong.Cells, []int{hint.Place.Cell}) {
		t.Errorf("with %v removed, the hint is %+v", hint.Place, wrong)
	}
	if _, err := s.Hint(t.Context(), puzzle, nil, sudoku.Candidate{Cell: 81, Digit: 1}); err == nil {
		t.Error("a mark outside the grid got a hint")
	}
}

func TestHintWording(t *testing.T) {
	var s explain.Session
	lettered := testkit.Grid("123." + "...." + "...." + "....")
	lettered.Symbols = "ABCD"
	mistaken := make([]uint8, 81)
	mistaken[0], mistaken[2] = 9, 7
	for _, c := range []struct {
		puzzle  sudoku.Grid
		entries []uint8
		kind    explain.HintKind
		text    string
	}{
		{lettered, nil, explain.Deduced, "r1c4 is D: it is the last free cell in row 1."},
		{testkit.Grid(testkit.Easy), mistaken, explain.Mistake, "The entry in r1c3 is wrong. Clear it first."},
		{testkit.Grid(testkit.Impossible), nil, explain.Hopeless, "The givens themselves have no solution."},
		{sudoku.Empty(shapes[0]), nil, explain.Chosen, "Nothing is forced: each of the 16 blank cells differs between solutions."},
	} {
		if hint := must(s.Hint(t.Context(), c.puzzle, c.entries)); hint.Kind != c.kind || !strings.HasPrefix(hint.Text, c.text) {
			t.Errorf("got %s %q, want %s %q", hint.Kind, hint.Text, c.kind, c.text)
		}
	}
}

// firstRow is an empty 9×9 grid whose first row lacks the candidates that ruledOut picks.
func firstRow(ruledOut func(column, digit int) bool) sudoku.Grid {
	g := sudoku.Empty(shapes[2])
	for i := range 81 {
		if ruledOut(1+i/9, 1+i%9) {
			g.Excluded = append(g.Excluded, sudoku.Candidate{Cell: i / 9, Digit: 1 + i%9})
		}
	}
	return g
}

func TestEliminationWording(t *testing.T) {
	var s explain.Session
	for want, ruledOut := range map[string]func(column, digit int) bool{
		"r1c1, r1c4 and r1c7 can hold only 1, 2 and 3, so no other cell of row 1 has those digits: r1c2≠1,2,3, *" +
			"r1c9 is 4: no other digit is left for that cell.": func(column, digit int) bool {
			return column%3 == 1 && digit > 3 || column == 9 && digit > 4
		},
		"The digits 1, 2 and 3 fit in row 1 only at r1c1, r1c4 and r1c7, so those cells hold nothing else: r1c1≠4,5,6,7,8,9, *" +
			"r1c9 is 4: it is the only place left for 4 in row 1.": func(column, digit int) bool {
			return column%3 != 1 && (digit < 4 || digit == 4 && column != 9)
		},
	} {
		hint := must(s.Hint(t.Context(), firstRow(ruledOut), nil))
		elimination, placement, _ := strings.Cut(want, "*")
		if len(hint.Steps) != 2 || !strings.HasPrefix(hint.Steps[0].Text, elimination) || hint.Text != placement {
			t.Errorf("got %+v, want %s", hint, want)
		}
	}
}

func TestEntriesAmongSeveralSolutions(t *testing.T) {
	var s explain.Session
	for i, shape := range []sudoku.Shape{shapes[2], large} {
		puzzle := loosened(shape, i)
		v := must(s.Verdict(t.Context(), puzzle))
		for _, solution := range []sudoku.Grid{v.Solution, v.Other} {
			if r := must(s.CheckEntries(t.Context(), puzzle, solution.Cells)); !r.Complete {
				t.Errorf("a solution got %+v", r)
			}
		}
		// One cell from the other solution fits that one, but not its neighbours.
		mixed := v.Solution.Clone()
		mixed.Cells[v.Differs[0]] = v.Other.Cells[v.Differs[0]]
		// And a cell that never varies gets a wrong digit.
		open := must(s.Possible(t.Context(), puzzle)).Open
		settled := 0
		for puzzle.Cells[settled] != 0 || slices.Contains(open, settled) {
			settled++
		}
		mixed.Cells[settled] = mixed.Cells[settled]%uint8(shape.Size()) + 1
		r := must(s.CheckEntries(t.Context(), puzzle, mixed.Cells))
		if !slices.Equal(r.Wrong, []int{settled}) || !slices.Contains(r.Conflicting, v.Differs[0]) || len(r.Conflicting) < 2 {
			t.Errorf("%v with %v got %+v", puzzle, mixed.Cells, r)
		}
	}
}
