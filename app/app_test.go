package app

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"sudokusat/app/browser"
	"sudokusat/app/internal/board"
	"sudokusat/app/internal/grid"
	"sudokusat/app/internal/page"
	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

func TestAReplyToAnOutdatedRequestIsDropped(t *testing.T) {
	v := start(t, "p="+testkit.Gentle, nil)
	v.send(page.Solve{})
	late := slices.Concat(v.replies("solve"), v.replies("verdict"))
	v.paste(testkit.Impossible)
	for _, event := range late {
		v.send(event)
	}
	if _, solved := v.state.Solution(); solved || !strings.Contains(v.html(), "Checking…") {
		t.Errorf("the old puzzle's answer shows: %s", v.state.status())
	}
	v.settle()
	v.shows("No solution")
}

func TestAFailedImportLeavesEverythingAsItWas(t *testing.T) {
	v := start(t, "p="+testkit.Gentle, nil)
	v.write(grid.Entries, 4, 2)
	before := v.state.Sheet
	for _, text := range []string{"", "hello", testkit.Easy + "1", "\x00\x01\x02", "https://example.org/#p=12&e=minimal", strings.Repeat("0 ", 81*81)} {
		v.send(page.Notify{})
		if v.paste(text); !v.state.Equal(before) || !strings.Contains(v.html(), `role="alert"`) {
			t.Errorf("%.30q: the notice is %+v, and the grid %v", text, v.notice(), v.state.Puzzle.Cells)
		}
		v.send(browser.ClickedOutside{})
	}
}

func TestAnEntryShowsAndIsJudgedAfterSolve(t *testing.T) {
	for _, then := range []browser.Event{page.Notify{}, page.Solve{}} {
		v := start(t, "p="+testkit.Easy+"&engine=cdcl", nil)
		v.send(page.Solve{})
		v.settle()
		v.send(then)
		v.send(browser.Key{Name: "Escape"})
		v.write(grid.Entries, 0, 3)
		v.settle()
		v.shows("Row 1, column 1: 3, your entry", "No solution with your entries")
	}
}

func TestALargeGridBorrowsTheCompactEncoding(t *testing.T) {
	v := start(t, "p="+testkit.Easy+"&e=minimal", nil)
	v.set("grid.setSize", "7x7")
	v.shows("now compact")
	v.write(grid.Givens, 0, 49)
	v.shows("Encoding…")
	v.send(v.compute(t.Context()))
	v.send(page.Solve{})
	v.shows("117,468", "Solve with cdcl")
	v.do("page.Toggle examples", "puzzles.openExample easy")
	v.shows("8,859")
}

func TestSolveTakesTheUsersOwnFormula(t *testing.T) {
	own, _ := encode.New(testkit.Grid(testkit.Tiny), encode.Options{})
	var dimacs strings.Builder
	if err := cnf.WriteDIMACS(&dimacs, own, nil); err != nil {
		t.Fatal(err)
	}
	v := start(t, "", nil)
	v.paste(dimacs.String() + "-1 2 0\n")
	v.settle()
	v.send(page.Solve{})
	v.settle()
	v.shows("Your CNF has no solution")
}

func TestOnlyACompactFormulaIsReadAsOne(t *testing.T) {
	own, _ := encode.New(testkit.Grid(testkit.Easy), encode.Options{Encoding: encode.Compact})
	var dimacs strings.Builder
	if err := cnf.WriteDIMACS(&dimacs, own, nil); err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]string{dimacs.String(): "card good", "p cnf 20 2\n4 -18 19 0\n-5 -8 20 0\n": "not a Sudoku encoding"} {
		v := start(t, "p="+testkit.Easy, nil)
		v.paste(text)
		v.settle()
		v.shows(want)
	}
}

func TestUndoIsBounded(t *testing.T) {
	v := start(t, "p="+testkit.Tiny, nil)
	v.do("grid.clickCell 1")
	for i := range 600 {
		v.send(browser.Key{Name: strconv.Itoa(1 + i%2), Zone: board.Keys})
	}
	undone := 0
	for ; ; undone++ {
		before := v.state.Sheet
		if v.send(browser.Key{Name: "z", Ctrl: true}); v.state.Equal(before) {
			break
		}
	}
	if undone != 200 {
		t.Errorf("%d sheets are kept", undone)
	}
}

func TestRegionsAndRulesReachViewerAndStepper(t *testing.T) {
	puzzle := testkit.Grid("1...............")
	puzzle.Regions = []int{0, 0, 0, 1, 0, 1, 1, 1, 2, 2, 2, 3, 2, 3, 3, 3}
	diagonal := testkit.Grid("1...............")
	diagonal.Rules = []sudoku.Rule{{Kind: "diagonal", Numbers: []int{1}}}
	for name, puzzle := range map[string]sudoku.Grid{"region": puzzle, "diagonal": diagonal} {
		if err := puzzle.Validate(); err != nil {
			t.Fatal(err)
		}
		v := start(t, "p=1...............", nil)
		v.send(page.Open{Puzzle: puzzle})
		v.shows(`id="chip-`+name, `id="overlay"`)
		v.do("page.ShowTab steps")
		v.settle()
		v.do("stepper.move last")
		stepped := sudoku.Empty(puzzle.Shape)
		for cell, look := range v.state.scene().Cells {
			stepped.Cells[cell] = uint8(look.Digit)
		}
		if err := puzzle.Check(stepped); err != nil {
			t.Errorf("%s: the last step shows %v: %v", name, stepped.Cells, err)
		}
	}
}
