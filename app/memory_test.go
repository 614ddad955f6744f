package app

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"sudokusat/app/browser"
	"sudokusat/app/internal/grid"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/storage"
	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// storedVersion1 is what users' browsers hold. It must open whole in every release: never edit it.
var storedVersion1 = map[string]string{
	"sudokusat:last":              "v=1&p=A.....B..C.....D&s=ABCD&x=6.63&e=triad&amo=binary&n=decimal&engine=cdcl&tab=steps&dpll=true&choices=1-r1c2-4&step=3&mode=entries",
	"sudokusat:work:2ag031ukvox8": "v=1&p=A.....B..C.....D&s=ABCD&x=6.63&entries=0.0.3.0.0.0.0.0.0.0.0.0.0.0.0.0&marks=0.a.0.0.0.0.0.0.0.0.0.0.0.0.0.0",
}

func TestVersion1OpensWhole(t *testing.T) {
	v := start(t, "", storedVersion1)
	puzzle := testkit.Grid("1.....2..3.....4")
	puzzle.Symbols, puzzle.Excluded = "ABCD", []sudoku.Candidate{{Cell: 1, Digit: 2}, {Cell: 15, Digit: 3}}
	want := sheet.New(puzzle).WithEntry(2, 3).WithMarkToggled(1, 2).WithMarkToggled(1, 4)
	s := v.state
	if !s.Equal(want) || s.notices.Notice.Text != "" {
		t.Errorf("got %+v under %s, with the notice %q", s.Sheet, storage.WorkKey(puzzle), s.notices.Notice.Text)
	}
	if s.Options != (encode.Options{Encoding: encode.Triad, AMO: encode.Binary, Numbering: encode.Decimal}) || s.solving.Engine != "cdcl" ||
		s.Tab != page.StepsTab || !s.stepper.DPLL || s.stepper.At != 3 || s.stepper.Choices != "1-r1c2-4" {
		t.Errorf("the link comes back as %s", v.link)
	}
	if !maps.Equal(v.storage, storedVersion1) {
		t.Errorf("opening rewrote the storage: %v", v.storage)
	}
}

// storedVersion2 adds regions, rules and the setter's words. Never edit it either.
var storedVersion2 = map[string]string{
	"sudokusat:last": "v=2&p=1...............&regions=1.1.1.2.1.2.2.2.3.3.3.4.3.4.4.4&rules=diagonal~~1,killer~0.1~3,~2.3" +
		"&title=A%20%26%20B&setter=C&prose=D%0AE&ignored=F%0AG&e=extended&mode=entries",
	"sudokusat:work:18vuihj9cparh": "v=2&p=1...............&regions=1.1.1.2.1.2.2.2.3.3.3.4.3.4.4.4&rules=diagonal~~1,killer~0.1~3,~2.3" +
		"&entries=0.2.0.0.0.0.0.0.0.0.0.0.0.0.0.0&marks=0.0.0.0.0.0.0.0.0.0.0.0.0.0.0.0",
}

func TestVersion2OpensWhole(t *testing.T) {
	v := start(t, "", storedVersion2)
	puzzle := testkit.Variant(testkit.Grid("1..............."), "1112122233343444", sudoku.Rule{Kind: "diagonal", Numbers: []int{1}},
		sudoku.Rule{Kind: "killer", Cells: []int{0, 1}, Numbers: []int{3}}, sudoku.Rule{Kind: "killer", Cells: []int{2, 3}})
	puzzle.About = sudoku.About{Title: "A & B", Setter: "C", Prose: "D\nE", Ignored: []string{"F", "G"}}
	if !v.state.Equal(sheet.New(puzzle).WithEntry(1, 2)) || !maps.Equal(v.storage, storedVersion2) {
		t.Errorf("got %+v under %s, with the notice %q and the storage %v", v.state.Sheet, storage.WorkKey(puzzle), v.notice(), v.storage)
	}
	if v.paste("1..............."); v.state.HasWork() || strings.HasPrefix(v.link, "v=") {
		t.Errorf("the classic puzzle with the same givens has the work %v and the link %s", v.state.Entries, v.link)
	}
}

func TestALaterReleasesStorageIsLeftAlone(t *testing.T) {
	later := map[string]string{storage.LastKey: "v=99&grid=?", storage.WorkKey(testkit.Grid(testkit.Easy)): "v=99&grid=?"}
	v := start(t, "", later)
	v.write(grid.Entries, 0, 9)
	if !maps.Equal(v.storage, later) {
		t.Errorf("the storage is now %v", v.storage)
	}
}

func TestLinksAsOthersWriteThem(t *testing.T) {
	for _, link := range []string{"p=" + testkit.Easy + "&e=Minimal", "e=minimal&utm=1&p=" + strings.ReplaceAll(testkit.Easy, "0", "%2E")} {
		s := start(t, link, map[string]string{storage.LastKey: "v=1&p=" + testkit.Gentle}).state
		if !slices.Equal(s.Puzzle.Cells, testkit.Grid(testkit.Easy).Cells) || s.Options.Encoding != encode.Minimal || s.notices.Notice.Text != "" {
			t.Errorf("%s opens as %s, saying %q", link, s.link(), s.notices.Notice.Text)
		}
	}
	for _, link := range []string{"p=", "p=%", "nonsense", "v=99&p=" + testkit.Easy, "p=" + testkit.Easy + "&b=9x9", "p=" + testkit.Easy + "&x=730", "p=" + testkit.Easy + "&choices=9", "p=" + testkit.Easy + strings.Repeat("&x=1", 1<<20)} {
		if s := start(t, link, nil).state; !s.notices.Notice.Problem {
			t.Errorf("%.200s passes without a word", link)
		}
	}
}

func TestCorrectingAGivenKeepsOneCopyOfTheWork(t *testing.T) {
	v := start(t, "p="+testkit.Easy, nil)
	v.write(grid.Entries, 0, 9)
	v.write(grid.Givens, 2, 3)
	v.paste(testkit.Gentle)
	if len(v.storage) != 2 {
		t.Errorf("the storage holds %v", v.storage)
	}
	v.paste("063" + testkit.Easy[3:])
	v.shows("Row 1, column 1: 9, your entry")
}

func TestWorkOnANeighbouringPuzzleIsNotOverwritten(t *testing.T) {
	v := start(t, "p="+testkit.Easy, nil)
	v.write(grid.Entries, 0, 9)
	v.paste("063" + testkit.Easy[3:])
	v.write(grid.Entries, 4, 7)
	v.write(grid.Givens, 2, 0)
	v.do("grid.undo")
	v.paste(testkit.Easy)
	v.shows("Row 1, column 1: 9, your entry")
}

func TestUndoKeepsAnotherTabsNewerWork(t *testing.T) {
	v := start(t, "p="+testkit.Easy, nil)
	v.write(grid.Entries, 0, 9)
	v.set("grid.setSize", "2x2")
	other := start(t, "p="+testkit.Easy, v.storage)
	other.write(grid.Entries, 2, 3)
	key := storage.WorkKey(testkit.Grid(testkit.Easy))
	v.storage[key] = other.storage[key]
	v.send(browser.Stored{Key: key, Value: other.storage[key]})
	if v.do("grid.undo"); v.storage[key] != other.storage[key] {
		t.Errorf("the storage went back to %s", v.storage[key])
	}
}

func TestTheModeSurvivesAReloadOfTheSamePuzzle(t *testing.T) {
	v := start(t, "p="+testkit.Easy, nil)
	v.set("grid.setMode", "pencil")
	if same, other := start(t, v.link, v.storage), start(t, "p="+testkit.Gentle, v.storage); same.state.grid.Mode != grid.Pencil || other.state.grid.Mode != grid.Givens {
		t.Errorf("the modes are %s and %s", same.state.grid.Mode, other.state.grid.Mode)
	}
}

func TestALinkToAStepOfTheOpenPuzzle(t *testing.T) {
	v := start(t, "p="+testkit.Easy+"&tab=steps&step=5", nil)
	v.settle()
	v.send(browser.Navigated{Link: "p=" + testkit.Easy + "&tab=steps&step=40"})
	v.settle()
	v.shows("Step 40 of")
}
