package app

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sudokusat/app/browser"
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
	want := newSheet(puzzle).withEntry(2, 3).withMarkToggled(1, 2).withMarkToggled(1, 4)
	s := v.state
	if !s.sheet.equal(want) || s.notice.text != "" {
		t.Errorf("got %+v under %s, with the notice %q", s.sheet, workKey(puzzle), s.notice.text)
	}
	if s.options != (encode.Options{Encoding: encode.Triad, AMO: encode.Binary, Numbering: encode.Decimal}) || s.engine != "cdcl" ||
		s.tab != stepsTab || !s.steps.dpll || s.steps.at != 3 || len(s.steps.choices) != 1 {
		t.Errorf("the link comes back as %s", v.link)
	}
	if !maps.Equal(v.storage, storedVersion1) {
		t.Errorf("opening rewrote the storage: %v", v.storage)
	}
}

func TestALaterReleasesStorageIsLeftAlone(t *testing.T) {
	later := map[string]string{lastKey: "v=2&grid=?", workKey(testkit.Grid(testkit.Easy)): "v=2&grid=?"}
	v := start(t, "", later)
	v.do("mode", "entries")
	v.do("cell", "0")
	v.do("digit", "9")
	if !maps.Equal(v.storage, later) {
		t.Errorf("the storage is now %v", v.storage)
	}
}

func TestEveryPuzzleSurvivesItsLink(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, shape := range []string{"2x2", "3x2", "3x3", "2x5", "4x3", "4x4", "5x5", "5x7", "6x6", "7x7", "8x8"} {
		box, _ := sudoku.ParseShape(shape)
		n := box.Size()
		for _, alphabet := range []string{"", "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz", defaultSymbols} {
			for _, givens := range []int{0, 1, n * n / 2, 9 * n * n} {
				puzzle := sudoku.Empty(box)
				if len(alphabet) >= n && (n > 9 || alphabet != defaultSymbols) {
					puzzle.Symbols = alphabet[:n]
				}
				for range givens {
					puzzle.Cells[random.IntN(n*n)] = uint8(1 + random.IntN(n))
				}
				link := puzzleFields(puzzle)
				if got, err := parseFields(link).puzzle(); err != nil || !samePuzzle(got, puzzle) {
					t.Errorf("%s %q with %d givens comes back as %v %q (%v)", shape, puzzle.Symbols, givens, got.Shape, got.Symbols, err)
				}
			}
		}
	}
}

func TestLinksAsOthersWriteThem(t *testing.T) {
	for _, link := range []string{"p=" + testkit.Easy + "&e=Minimal", "e=minimal&utm=1&p=" + strings.ReplaceAll(testkit.Easy, "0", "%2E")} {
		s := start(t, link, map[string]string{lastKey: "v=1&p=" + testkit.Gentle}).state
		if !slices.Equal(s.sheet.puzzle.Cells, testkit.Grid(testkit.Easy).Cells) || s.options.Encoding != encode.Minimal || s.notice.text != "" {
			t.Errorf("%s opens as %s, saying %q", link, s.link(), s.notice.text)
		}
	}
	for _, link := range []string{"p=", "p=%", "nonsense", "v=2&p=" + testkit.Easy, "p=" + testkit.Easy + "&b=9x9", "p=" + testkit.Easy + "&x=730", "p=" + testkit.Easy + "&choices=9"} {
		if s := start(t, link, nil).state; !s.notice.problem {
			t.Errorf("%s passes without a word", link)
		}
	}
}

func TestCorrectingAGivenKeepsOneCopyOfTheWork(t *testing.T) {
	v := start(t, "p="+testkit.Easy, nil)
	v.do("mode", "entries")
	v.do("cell", "0")
	v.do("digit", "9")
	v.do("mode", "givens")
	v.do("cell", "2")
	v.do("digit", "3")
	v.paste(testkit.Gentle)
	if len(v.storage) != 2 {
		t.Errorf("the storage holds %v", v.storage)
	}
	v.paste("063" + testkit.Easy[3:])
	v.shows("Row 1, column 1: 9, your entry")
}

func (v *visit) write(mode mode, cell, digit int) {
	v.do("mode", string(mode))
	v.do("cell", itoa(cell))
	v.do("digit", itoa(digit))
}

func TestWorkOnANeighbouringPuzzleIsNotOverwritten(t *testing.T) {
	v := start(t, "p="+testkit.Easy, nil)
	v.write(entriesMode, 0, 9)
	v.paste("063" + testkit.Easy[3:])
	v.write(entriesMode, 4, 7)
	v.write(givensMode, 2, 0)
	v.do("undo", "")
	v.paste(testkit.Easy)
	v.shows("Row 1, column 1: 9, your entry")
}

func TestUndoKeepsAnotherTabsNewerWork(t *testing.T) {
	v := start(t, "p="+testkit.Easy, nil)
	v.write(entriesMode, 0, 9)
	v.do("size", "2x2")
	other := start(t, "p="+testkit.Easy, v.storage)
	other.write(entriesMode, 2, 3)
	key := workKey(testkit.Grid(testkit.Easy))
	v.storage[key] = other.storage[key]
	v.send(browser.Event{Action: browser.Stored, Arg: key, Value: other.storage[key]})
	if v.do("undo", ""); v.storage[key] != other.storage[key] {
		t.Errorf("the storage went back to %s", v.storage[key])
	}
}

func TestTheModeSurvivesAReloadOfTheSamePuzzle(t *testing.T) {
	v := start(t, "p="+testkit.Easy, nil)
	v.do("mode", "pencil")
	if same, other := start(t, v.link, v.storage), start(t, "p="+testkit.Gentle, v.storage); same.state.mode != pencilMode || other.state.mode != givensMode {
		t.Errorf("the modes are %s and %s", same.state.mode, other.state.mode)
	}
}

func TestALinkToAStepOfTheOpenPuzzle(t *testing.T) {
	v := start(t, "p="+testkit.Easy+"&tab=steps&step=5", nil)
	v.settle()
	v.do(browser.Navigate, "p="+testkit.Easy+"&tab=steps&step=40")
	v.settle()
	v.shows("Step 40 of")
}
