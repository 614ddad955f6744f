package app

import (
	"slices"
	"strings"
	"testing"

	"sudokusat/app/internal/grid"
	"sudokusat/app/internal/page"
)

// needsMarks takes three eliminations before its first digit. r1c1 is 5.
const needsMarks = "..84...3....3.....9....157479...8........7..514.....2...9.6...2.5....4......9..56"

func (v *visit) hint() {
	v.t.Helper()
	v.do("page.Advise hint")
	v.settle()
}

func TestAHintIsAppliedStepByStep(t *testing.T) {
	v := start(t, "p="+needsMarks, nil)
	v.hint()
	v.shows("Where to look", "4 steps away")
	if strings.Contains(v.html(), "ocked candidates") {
		t.Error("the first stage names the technique")
	}
	v.do("hints.tellMore", "hints.tellMore", "hints.apply false")
	v.shows("Step 2 of 4")
	if v.state.HasEntries() || !v.state.HasWork() {
		t.Error("an elimination should change the pencil marks alone")
	}
	v.do("hints.dismiss")
	v.hint()
	v.shows("3 steps away") // it starts from those marks
	v.do("hints.tellMore", "hints.tellMore", "hints.apply true")
	if v.state.hints.Open() || v.state.Filled().Filled() != v.state.Puzzle.Filled()+1 {
		t.Errorf("applying all gave %v", v.state.Entries)
	}
	v.hint()
	v.do("grid.undo")
	if v.state.hints.Open() || v.state.HasEntries() {
		t.Error("undo should take back the digit, and the hint that followed it")
	}
}

func TestMistakesComeFirst(t *testing.T) {
	v := start(t, "p="+needsMarks, nil)
	v.write(grid.Entries, 1, 9)
	v.write(grid.Pencil, 0, 2)
	v.hint()
	v.shows("The entry in r1c2 is wrong")
	v.do("hints.apply false")
	v.hint()
	v.shows("The pencil marks in r1c1 leave out")
	v.do("hints.apply false")
	if v.state.HasEntries() || v.state.Marks[0] != 0b110010 {
		t.Errorf("r1c1 has the marks %b, want 2, 5 and 6", v.state.Marks[0])
	}
}

func TestThePathLeavesTheUsersWorkAlone(t *testing.T) {
	v := start(t, "p="+needsMarks+"&tab=answers", nil)
	v.write(grid.Entries, 1, 9)
	v.settle()
	entries := slices.Clone(v.state.Entries)
	v.do("page.Advise path")
	v.settle()
	v.do("hints.move play")
	v.wait()
	v.shows("Step 2 of")
	v.do("hints.move last")
	v.shows("Rated ")
	v.send(page.ShowTab{Tab: page.FormulaTab})
	if v.state.hints.Open() || !slices.Equal(v.state.Entries, entries) {
		t.Error("leaving the tab should close the path, and change nothing")
	}
}
