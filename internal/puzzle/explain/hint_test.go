package explain_test

import (
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/puzzle/explain"
	"sudokusat/internal/puzzle/generate"
	"sudokusat/internal/testkit"
	"sudokusat/solver/sudoku"
)

// marks is a reader's own pencil marks, kept as plainly as can be.
type marks struct {
	grid    sudoku.Grid
	removed []sudoku.Candidate
}

func (m marks) allow(cell, digit int) bool {
	for _, h := range m.grid.Shape.HousesOf(cell) {
		for _, other := range m.grid.Shape.Houses()[h].Cells {
			if int(m.grid.Cells[other]) == digit {
				return false
			}
		}
	}
	return m.grid.Cells[cell] == 0 && !slices.Contains(m.removed, sudoku.Candidate{Cell: cell, Digit: digit})
}

// tied reports whether the marks tie the digits to the cells as a technique
// claims: naked cells hold nothing else, and other digits fit nowhere else in some house.
func (m marks) tied(technique string, cells, digits []int) bool {
	if strings.HasPrefix(technique, "naked") {
		for digit := 1; digit <= m.grid.Shape.Size(); digit++ {
			if !slices.Contains(digits, digit) && slices.ContainsFunc(cells, func(cell int) bool { return m.allow(cell, digit) }) {
				return false
			}
		}
		return true
	}
	return slices.ContainsFunc(m.grid.Shape.HousesOf(cells[0]), func(h int) bool {
		return !slices.ContainsFunc(m.grid.Shape.Houses()[h].Cells, func(cell int) bool {
			return !slices.Contains(cells, cell) && slices.ContainsFunc(digits, func(digit int) bool { return m.allow(cell, digit) })
		})
	})
}

// Following hints solves the puzzle, and each can be checked from what it says alone.
func TestHintsLeadToTheSolution(t *testing.T) {
	var s explain.Session
	used := map[string]bool{}
	for i := range 80 {
		puzzle, solution := unique([]sudoku.Shape{{BoxRows: 4, BoxCols: 2}, shapes[2]}[i/4%2], i)
		entered, searched := puzzle.Clone(), false
		for entered.Filled() < len(entered.Cells) {
			hint := must(s.Hint(t.Context(), puzzle, entered.Cells))
			cell := hint.Place.Cell
			if entered.Cells[cell] != 0 || hint.Place.Digit != int(solution.Cells[cell]) {
				t.Fatalf("%v: %+v", entered, hint)
			}
			m := marks{grid: entered}
			for _, e := range hint.Eliminations {
				if !m.tied(e.Technique, e.Cells, e.Digits) || slices.ContainsFunc(e.Removes,
					func(c sudoku.Candidate) bool { return int(solution.Cells[c.Cell]) == c.Digit }) {
					t.Fatalf("%v: unfounded: %s", entered, e.Text)
				}
				m.removed, used[e.Technique] = append(m.removed, e.Removes...), true
			}
			if hint.Kind == explain.Deduced && !m.tied(hint.Technique, []int{cell}, []int{hint.Place.Digit}) {
				t.Fatalf("%v: unfounded: %+v", entered, hint)
			}
			searched, used[hint.Technique] = searched || hint.Kind == explain.Searched, true
			entered.Cells[cell] = solution.Cells[cell]
		}
		if grade := generate.Grade(puzzle); searched != (grade == generate.Expert) {
			t.Errorf("%v is %s, and searched is %v", puzzle, grade, searched)
		}
		if hint := must(s.Hint(t.Context(), puzzle, entered.Cells)); hint.Kind != explain.Finished {
			t.Errorf("a full grid got %+v", hint)
		}
	}
	for _, technique := range []string{"last free cell", "hidden single", "naked single", "locked candidates", "naked pair", "hidden pair"} {
		if !used[technique] {
			t.Errorf("no hint used %s", technique)
		}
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
		"r1c1, r1c4 and r1c7 can hold only 1, 2 and 3, so no other cell of row 1 has those digits: r1c2≠1, *" +
			"r1c9 is 4: after one elimination step (naked triple), no other digit is left for that cell.": func(column, digit int) bool {
			return column%3 == 1 && digit > 3 || column == 9 && digit > 4
		},
		"The digits 1, 2 and 3 fit in row 1 only at r1c1, r1c4 and r1c7, so those cells hold nothing else: r1c1≠4, *" +
			"r1c9 is 4: after one elimination step (hidden triple), it is the only place left for 4 in row 1.": func(column, digit int) bool {
			return column%3 != 1 && (digit < 4 || digit == 4 && column != 9)
		},
	} {
		hint := must(s.Hint(t.Context(), firstRow(ruledOut), nil))
		elimination, placement, _ := strings.Cut(want, "*")
		if len(hint.Eliminations) != 1 || !strings.HasPrefix(hint.Eliminations[0].Text, elimination) || hint.Text != placement {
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
