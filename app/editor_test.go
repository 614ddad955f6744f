package app

import (
	"fmt"
	"strings"
	"testing"

	"sudokusat/app/browser"
	"sudokusat/app/internal/board"
	"sudokusat/app/internal/link"
	"sudokusat/solver/sudoku"
)

// setter is a visit to the Rules mode of an empty 4×4 grid.
func setter(t *testing.T) *visit {
	v := start(t, "p=................", nil)
	v.set("grid.setMode", "rules")
	return v
}

// play follows a script: tool=NAME, a cell to click, ~CELL to drag over, or :KEY to press on the board.
func (v *visit) play(script string) {
	v.t.Helper()
	for word := range strings.FieldsSeq(script) {
		switch name, value, _ := strings.Cut(word, "="); {
		case name == "tool":
			v.set("editor.setTool", value)
		case name == "pick":
			v.set("editor.pickListed", value)
		case word == "undo":
			v.do("grid.undo")
		case word[0] == ':':
			v.send(browser.Key{Zone: board.Keys, Name: word[1:]})
		case word[0] == '~':
			v.set("grid.clickCell "+word[1:], browser.DraggedOver)
		default:
			v.do("grid.clickCell " + word)
		}
	}
}

func TestTheEditorMakesRules(t *testing.T) {
	for script, want := range map[string]string{
		"0 1 5 1 :7 :Enter":                          "killer~0.5~7",
		"0 1 :3 :Enter 1 0 :4 :Enter":                "killer~1.0~4",
		"0 1 :3 :Enter pick=0 2 :6 :Enter":           "killer~0.1.2~6",
		"0 1 :3 :Enter pick=0 2 :6 :Enter undo":      "killer~0.1~3",
		"0 1 :3 :Enter 1 :4 :Enter":                  "killer~0.1~4",
		"0 1 :3 :Enter 1 5 :4 :Enter":                "killer~0.1~3,~1.5~4",
		"0 1 2 undo :3 :4 :Backspace :Enter":         "killer~0.1~3",
		"0 1 :Enter 2 3 :Enter 1 :Delete":            "killer~2.3",
		"0 1 :Escape :Enter :Escape":                 "",
		"tool=thermo ~0 ~1 ~2 ~1 ~5 :Enter":          "thermo~0.1.5",
		"tool=whisper 0 1 5 0 :Enter":                "whisper~0.1.5.0",
		"tool=odd 0 1 0":                             "odd~1",
		"tool=difference 0 1 :2 :Enter 4 5 8 9 9 8":  "difference~0.1~2,~4.5",
		"tool=xv 0 1 :5 :Enter":                      "xv~0.1~5",
		"tool=quadruple 15 :1 :2 :Enter":             "quadruple~10.11.14.15~1.2",
		"tool=sandwich 5 7 :0 :Enter 0 0 :2 :Enter":  "sandwich~7.6.5.4~0,~0.1.2.3~2",
		"tool=littlekiller 1 6 :6 :Enter":            "littlekiller~1.6.11~6",
		"tool=sum 0 1 :1 :, :1 :, :- :1 :Enter":      "sum~0.1~1.1.-1",
		"tool=sandwich 4 :Enter tool=odd :1 :Delete": "",
	} {
		v := setter(t)
		v.play(script)
		if got := link.Parse(v.link)["rules"]; got != want || v.state.Puzzle.Filled() > 0 {
			t.Errorf("%s gives %s, not %q", script, v.link, want)
		}
	}
}

func TestEveryKindCanBeSet(t *testing.T) {
	for _, id := range sudoku.Kinds() {
		v := start(t, "p="+strings.Repeat(".", 36), nil)
		v.set("grid.setMode", "rules")
		entry := sudoku.KindOf(id).Entry
		if entry.Cells == sudoku.WholeGrid {
			v.play("tool=(switches)")
			v.set(fmt.Sprint("editor.flip ", id, " ", min(entry.Least, 0)), "true")
		} else {
			v.play("tool=" + id + strings.Repeat(" :2", min(entry.MinNumbers, 1)) + " 1")
			if v.state.Puzzle.Classic() {
				v.play("2")
			}
			if v.state.Drafting {
				v.play(":Enter")
			}
		}
		if rules := v.state.Puzzle.Rules; len(rules) != 1 || rules[0].Kind != id {
			t.Errorf("%s gives %v", id, rules)
		}
	}
}

func TestPaintedRegionsCountOnceTheyAreWhole(t *testing.T) {
	v := setter(t)
	v.play("tool=(regions) 2")
	v.shows("region 1 has 5 cells, region 2 has 3 cells")
	if v.play("6 undo"); !v.state.Puzzle.Classic() {
		t.Errorf("the link is %s", v.link)
	}
	v.do("editor.setBrush 2")
	if v.play("5"); !strings.Contains(v.link, "&regions=1.1.1.2.1.2.2.2.3.3.4.4.3.3.4.4&") {
		t.Errorf("the link is %s", v.link)
	}
	if v.do("editor.resetRegions true"); !v.state.Puzzle.Classic() || strings.HasPrefix(v.link, "v=") {
		t.Errorf("the link is %s", v.link)
	}
}

func TestUnfinishedRegionsWaitWhileOtherThingsAreSet(t *testing.T) {
	v := setter(t)
	v.set("editor.wantCandidates", "true")
	v.play("tool=(regions) 2 6 tool=killer 0 1 :3 :Enter pick=0 tool=(regions)")
	v.write("givens", 15, 1)
	v.set("grid.setMode", "rules")
	v.settle()
	v.shows("region 1 has 6 cells", "for the regions as they last were whole")
	v.play("undo")
	v.shows("region 1 has 5 cells")
	v.play("tool=killer")
	v.paste("1..4.4..2..3..2.")
	v.settle()
	v.set("grid.setMode", "rules")
	v.play("tool=(regions)")
	v.shows("Choose a region")
}

func TestADraftSaysThatItIsOneAndWhereItJumps(t *testing.T) {
	v := setter(t)
	v.play("tool=thermo ~0 ~1 ~12 ~13")
	v.shows("Not added yet: r1c1, r1c2, r4c1, r4c2, with a jump from r1c2 to r4c1")
}

func TestAShareThatCannotHoldARuleNamesIt(t *testing.T) {
	v := setter(t)
	v.play("tool=greater 0 1")
	v.do("page.Toggle share", "share.copyLink 0")
	v.shows("SudokuPad cannot hold the ", "between r1c1 and r1c2. This page’s own link")
}

func TestTheSettersQuestionsStayAnswered(t *testing.T) {
	v := setter(t)
	v.set("editor.wantCandidates", "true")
	v.set("editor.wantRedundant", "true")
	v.play("0 1 :3 :Enter")
	v.settle()
	v.shows("48 solutions", "Row 1, column 1: candidates 1 2;", "Row 1, column 3: candidates 3 4")
	for cell, digit := range map[int]int{0: 1, 1: 2, 2: 3, 4: 3, 6: 1, 8: 2, 9: 1, 10: 4} {
		v.write("givens", cell, digit)
	}
	v.settle()
	v.shows("Exactly one solution", "redundant, each alone: 5 givens and 1 rule")
	v.set("grid.setMode", "rules")
	v.shows("Cage of 3 at r1c1 (redundant)")
}

func TestARuleThatIsNotSupportedIsAskedAbout(t *testing.T) {
	const text = ".Shape~4x4.Cage~3~R1C1~R1C2.FullRank~C1~3~"
	v := start(t, "", nil)
	before := v.link
	v.paste(text)
	v.shows("cannot be used here", "The rule &#34;FullRank&#34;")
	if v.do("files.answerOffer false"); v.link != before || strings.Contains(v.html(), "FullRank") {
		t.Errorf("after Cancel the link is %s", v.link)
	}
	v.paste(text)
	v.do("files.answerOffer true")
	v = start(t, v.link, nil)
	v.settle()
	v.shows("ignoring the rule &#34;FullRank&#34;", "the cage of 3")
}

func TestNewMakesVariants(t *testing.T) {
	for kind, want := range map[string]string{"killer": "&rules=killer~", "jigsaw": "&regions=", "diagonal": "&rules=diagonal&"} {
		v := start(t, "", nil)
		v.do("page.Toggle new")
		v.set("puzzles.setVariant", kind)
		v.set("puzzles.setSize", "6")
		v.do("puzzles.submit")
		v.settle()
		if v.shows("Exactly one solution"); !strings.Contains(v.link, want) {
			t.Errorf("%s gives %s", kind, v.link)
		}
	}
}
