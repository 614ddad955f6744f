package app

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sudokusat/app/browser"
	"sudokusat/app/internal/page"
	"sudokusat/internal/testkit"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

func (v *visit) typeRules(text string) {
	v.t.Helper()
	v.set("lab.write", text)
	v.wait()
	v.settle()
}

func (v *visit) lacks(phrase string) {
	v.t.Helper()
	if strings.Contains(v.html(), phrase) {
		v.t.Errorf("the page has %q; its status is %s", phrase, v.state.status())
	}
}

func inLab(t *testing.T, link string) *visit {
	v := start(t, link, nil)
	v.do("page.ToggleLab")
	v.settle()
	return v
}

func TestSwitchesSayWhatTheyDid(t *testing.T) {
	v := inLab(t, "p="+testkit.Easy+"&e=efficient")
	v.set("page.SwitchFamily cell-once", "false")
	v.settle()
	v.shows("<strong>8,859</strong>", "Still exactly Sudoku", "The other clauses imply Cell ≤ 1.", "; unchanged, it takes")
	v.set("page.SwitchFamily cell-some", "false")
	v.settle()
	v.shows("Now accepts invalid grids", "Not a solution", `aria-invalid="true"`)
	v.do("page.Solve false")
	v.settle()
	v.shows("Not a solution", "has no digit", "changed efficient")
	v.lacks("Solved")
	if !strings.HasPrefix(v.link, "v=2&") || !strings.Contains(v.link, "&without=cell-once,cell-some") {
		t.Errorf("the link is %s", v.link)
	}
	v.do("grid.undo", "grid.undo")
	if v.settle(); v.state.Formula.NumClauses() != 11775 || strings.Contains(v.link, "v=2") {
		t.Errorf("after Undo there are %d clauses, and the link is %s", v.state.Formula.NumClauses(), v.link)
	}
	v.lacks("Not a solution")
	v.do("lab.switchAllOff")
	v.lacks("</span>Each cell has a digit")
}

func TestOwnRulesAreKept(t *testing.T) {
	const diagonal, corner = "for d: exactly one i: x(i,i,d) # A & B=100%", "r1c1!=1"
	v := inLab(t, "p=................")
	v.typeRules(diagonal)
	v.shows("Makes a variant", "Line 1 rules out a valid grid", "A &amp; B=100%", "Ruled out", "28 clauses")
	v.set("page.SwitchFamily line-1", "false")
	v.typeRules(corner + "\n" + diagonal)
	if v.state.Edits.Without != "line-2" {
		t.Errorf("the switch did not follow its rule: %q", v.state.Edits.Without)
	}
	kept := v.state.Edits
	v.typeRules(kept.Add + "\nfor r: x(r+1,1,1)")
	v.shows("Line 3, column 10: there is no row 5 (when r = 4)", `<div class="card"><p>Before your last edit: <strong>Makes a variant`)
	v.wait()

	for _, again := range []*visit{start(t, v.link, nil), start(t, "", v.storage)} {
		if again.settle(); again.state.Edits != kept {
			t.Errorf("came back as %+v", again.state.Edits)
		}
	}
	again := start(t, v.link, v.storage)
	again.settle()
	again.shows("there is no row 5")
	v.do("lab.reset", "grid.undo")
	if v.state.Edits != kept {
		t.Errorf("Undo after Reset gives %+v", v.state.Edits)
	}
}

func TestRulesThatDoNotFitCanBeMended(t *testing.T) {
	v := start(t, "v=2&p=................&add=r9c9%3D1", nil)
	v.shows("there is no row 9", `id="own-rules"`, "Go back to the standard rules")
	v.typeRules("r4c4=1")
	v.shows("Makes a variant")
	v = start(t, "v=2&p=................&without=nonsense", nil)
	v.do("lab.reset")
	v.shows("<strong>448</strong>")
}

func TestACopyTakesItsFamilysPlace(t *testing.T) {
	v := inLab(t, "p=................&e=minimal")
	v.do("viewer.toggleFamily box-once", "page.CopyFamily box-once")
	if v.settle(); v.state.Edits.Without != "box-once" || v.state.Formula.NumClauses() != 304 {
		t.Errorf("%+v has %d clauses", v.state.Edits, v.state.Formula.NumClauses())
	}
	v.shows("Still exactly Sudoku")
	v.do("lab.switchAllOff")
	v.set("page.SwitchFamily row-once", "true")
	if v.state.Edits.Without != "cell-some,column-once,box-once" {
		t.Errorf("switched off: %s", v.state.Edits.Without)
	}
}

func TestAClauseByClicking(t *testing.T) {
	v := inLab(t, "p="+testkit.Easy)
	v.do("lab.togglePicking")
	for _, click := range [][2]string{{"0", "9"}, {"2", "3"}, {"4", "7"}, {"2", "3"}, {"4", "7"}, {"4", "7"}} {
		v.set("grid.clickCell "+click[0], click[1])
		v.settle()
	}
	v.do("grid.enter 2")
	if v.settle(); v.state.Edits.Add != "r1c1=9 or r1c3!=3 or r1c5=2" || v.state.Puzzle.Filled() != 30 {
		t.Errorf("the rules are %q, with %d givens", v.state.Edits.Add, v.state.Puzzle.Filled())
	}
}

func TestNotThisSolution(t *testing.T) {
	v := inLab(t, "p=123434122.4.4.2.")
	for range 2 {
		v.lacks("No other solution")
		v.do("page.Solve false")
		v.settle()
		v.do("lab.notThis")
		v.settle()
	}
	v.do("page.Solve false")
	v.settle()
	v.shows("No other solution", "The changed formula has no model")
}

func TestTheTeachersLinksOpen(t *testing.T) {
	text, err := os.ReadFile(filepath.Join(testkit.Root(), "docs", "teachers.md"))
	if err != nil {
		t.Fatal(err)
	}
	lecture, lessons, _ := strings.Cut(string(text), "| On | NAME |")
	lessons, _, _ = strings.Cut(lessons, "##")
	var links []string
	for _, match := range regexp.MustCompile("`#([^`]*&[^`]*)`").FindAllStringSubmatch(lecture, -1) {
		links = append(links, match[1])
	}
	for _, match := range regexp.MustCompile("`([^`]*)`").FindAllStringSubmatch(lessons, -1) {
		links = append(links, "lesson="+match[1])
	}
	for _, link := range links {
		if v := start(t, link, nil); v.notice() != "" || v.state.Refusal != "" || v.state.Borrowed != strings.HasPrefix(link, "lesson") {
			t.Errorf("%s: %s%s", link, v.notice(), v.state.Refusal)
		}
	}
	if len(links) < 10 {
		t.Errorf("only these links were found: %v", links)
	}
}

func TestTheChangedFormulaCompetes(t *testing.T) {
	v := start(t, "v=2&p=1234341221......&without=cell-once&tab=compare", nil)
	v.set("compare.setPuzzles", "current")
	v.set("compare.setRepeats", "1")
	v.do("compare.run")
	v.settle()
	v.shows("changed extended", "A changed formula leaves out cell-once", "With the change, cdcl minimal meets 0 conflicts a puzzle, against 0.")
	v.send(page.Encode{Options: encode.Options{Encoding: encode.Extended, Add: "r1c1!=1"}})
	v.do("compare.run")
	v.settle()
	v.shows("With the change, cdcl minimal finds no solution for 1 puzzle, against 0, so it is not ranked.")
	v.lacks("the grid has changed")
	v.write("givens", 15, 1)
	v.shows("the grid has changed")
	v.do("page.ShowTab external")
	v.shows("with your changes from the Formula tab")
	v.do("page.ShowTab answers")
	v.settle()
	v.shows("about the puzzle itself")
}

func (v *visit) dropCNF(t *testing.T, puzzle sudoku.Grid, options encode.Options, change func([]cnf.Lit)) {
	f, err := encode.New(puzzle, options)
	if err != nil {
		t.Fatal(err)
	}
	var clauses cnf.Clauses
	for _, clause := range f.All() {
		if clause = slices.Clone(clause); change != nil {
			change(clause)
		}
		clauses.Add(clause...)
	}
	var text bytes.Buffer
	if err := cnf.WriteDIMACS(&text, &clauses, nil); err != nil {
		t.Fatal(err)
	}
	v.send(browser.Received{Name: "mine.cnf", Data: text.Bytes()})
	v.settle()
}

// A faulty file's stray unit clauses reach the grid as pencil marks.
func TestAFileIsNotHeldToTheMarksOfTheOneBefore(t *testing.T) {
	v := start(t, "p="+testkit.Easy+"&x=9.28", nil)
	v.dropCNF(t, testkit.Grid(testkit.Easy), encode.Options{}, nil)
	v.shows("This is a correct encoding")
}

func TestAVariantsFileIsJudgedBesideItWhateverItsUnitClauses(t *testing.T) {
	const fields = "v=2&p=1...............&rules=killer~5~4,~2.3~7,thermo~8.12"
	v := start(t, "", nil)
	v.paste("https://example.org/#" + fields)
	variant := v.state.Puzzle
	v.dropCNF(t, variant, encode.Options{}, nil) // the cage of one cell looks like a given
	v.shows("This is a correct encoding of this 4×4 variant")
	v.dropCNF(t, variant.Blank(), encode.Options{}, nil)
	if v.shows("This is not a correct encoding", "r1c1 is 1"); len(v.state.Puzzle.Rules) != 3 {
		t.Errorf("the grid has the rules %v", v.state.Puzzle.Rules)
	}
	v.dropCNF(t, testkit.Grid("1..4.4..2..3..2."), encode.Options{}, nil)
	v.shows("This is a correct encoding of 4×4 Sudoku")
}

func TestOwnCNFOutlastsALesson(t *testing.T) {
	v := start(t, "p="+testkit.Easy, nil)
	v.dropCNF(t, testkit.Grid(testkit.Easy), encode.Options{Encoding: encode.Minimal, Without: "cell-some"}, nil)
	v.do("page.Teach", "page.GiveBack", "page.Solve false")
	v.settle()
	v.shows("Not a solution", "your CNF")
}

func TestOwnCNFIsNeverMisread(t *testing.T) {
	v := start(t, "p="+testkit.Easy, nil)
	keepsPuzzle := func() {
		t.Helper()
		if !slices.Equal(v.state.Puzzle.Cells, testkit.Grid(testkit.Easy).Cells) {
			t.Errorf("the puzzle has been replaced")
		}
	}
	v.dropCNF(t, testkit.Grid(testkit.Easy), encode.Options{}, func(clause []cnf.Lit) {
		for i, lit := range clause {
			at := lit.Var()
			clause[i] = (at/9%9*81 + at/81*9 + at%9).Pos() | lit&1
		}
	})
	v.shows("This is a correct encoding", "Column-first")
	keepsPuzzle()
	_, effects := Update(v.state, page.CopyLink{})
	if !slices.ContainsFunc(effects, func(e browser.Effect) bool { c, _ := e.(browser.Copy); return strings.Contains(c.What, "not your CNF") }) {
		t.Errorf("the link is copied without a word: %v", effects)
	}

	v.dropCNF(t, testkit.Grid(testkit.Easy), encode.Options{Encoding: encode.Compact}, nil)
	v.do("checker.view formula", "page.Solve false")
	v.settle()
	v.shows("Showing your file mine.cnf", "Solved", "your CNF", "chip-box-some")
	v.do("page.ShowTab steps")
	v.settle()
	v.shows(`id="step-text"`)
	v.do("page.ShowTab formula")

	v.dropCNF(t, testkit.Grid(testkit.Easy), encode.Options{Encoding: encode.Minimal, Without: "cell-some"}, nil)
	v.do("page.Solve false")
	v.settle()
	v.shows("Not a solution", `aria-invalid="true"`)
	v.lacks("Could not finish")
	v.do("page.ShowTab steps")
	v.settle()
	v.do("stepper.move last")
	v.lacks("Solved")
	v.shows(`is-invalid">Not a solution`, `aria-invalid="true"`)
	v.do("page.ShowTab formula")

	v.dropCNF(t, testkit.Grid(testkit.Gentle), encode.Options{}, nil)
	v.shows("The grid now has the puzzle of mine.cnf")
	v.do("grid.undo")
	keepsPuzzle()

	v.send(browser.Received{Name: "other.cnf", Data: []byte("p cnf 2 2\n1 2 0\n-1 0\n")})
	v.settle()
	v.shows("other.cnf: this is not a Sudoku encoding")
	v.lacks("This is a correct encoding")
	v.do("checker.stepForeign")
	v.settle()
	v.shows(`id="step-text"`)
}
