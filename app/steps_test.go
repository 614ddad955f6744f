package app

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"sudokusat/app/browser"
	"sudokusat/app/internal/page"
	"sudokusat/internal/testkit"
	"sudokusat/internal/trace"
)

func (v *visit) typeClauses(text string) {
	v.t.Helper()
	v.set("stepper.typeClauses", text)
	v.wait()
	v.settle()
}

func TestTypedClausesAreKeptThroughExamplesSlipsAndAReload(t *testing.T) {
	const mine = "rain or sun & more\n# 100% <x>"
	v := start(t, "p="+testkit.Easy+"&tab=steps", nil)
	v.do("stepper.toggleOwn")
	v.typeClauses("rain or not wet\nwet")
	v.shows("Satisfiable", "2 variables, 2 clauses")
	v.typeClauses(mine)
	v.shows("Line 1, column 13: this is more than one clause", "The steps are still those from before", "¬wet", "100% &lt;x&gt;")
	v.set("stepper.setExample", "pigeonhole")
	v.settle()
	v.shows("Unsatisfiable")
	v.set("stepper.setExample", "")
	v.do("stepper.toggleOwn", "stepper.toggleOwn", "page.ShowTab answers")
	v.wait()

	again := start(t, v.link, nil)
	again.do("page.ShowTab steps")
	again.shows("rain or sun &amp; more\n# 100% &lt;x&gt;</textarea>")
	if !strings.HasPrefix(v.link, "v=2&") || !again.state.Equal(v.state.Sheet) {
		t.Errorf("the link is %s", v.link)
	}
}

func TestALinkNamesAStepOfAnyCNF(t *testing.T) {
	v := start(t, "v=2&example=backjump&tab=steps&choices=1-not-d&step=1", nil)
	v.settle()
	v.shows("you choose “d is false”")
	v = start(t, "v=2&cnf=a%20or%20b&tab=steps&choices=1-q", nil)
	v.settle()
	if v.shows("2 variables, 1 clause"); !strings.Contains(v.notice(), "no clause has the variable q") {
		t.Errorf("the notice is %q", v.notice())
	}
}

func TestAFormulaGoesWhereItIsWanted(t *testing.T) {
	for _, c := range []struct {
		from, text string
		to         page.Tab
	}{
		{"formula", "a or not b", page.StepsTab}, {"formula", "p cnf 2 1\n1 2 0", page.CheckerTab},
		{"steps", "p cnf 2 1\n1 2 0", page.StepsTab}, {"steps", "SAT\n1 -2 0", page.CheckerTab},
	} {
		v := start(t, "p="+testkit.Easy+"&tab="+c.from, nil)
		v.paste(c.text)
		if v.settle(); v.state.Tab != c.to || v.state.stepper.HidesGrid(&v.state.Facts) != (c.to == page.StepsTab) {
			t.Errorf("%q, pasted on %s, opens %s", c.text, c.from, v.state.Tab)
		}
	}
	v := start(t, "v=2&example=conflict&tab=steps", nil)
	v.paste(testkit.Tiny)
	v.settle()
	v.shows("64 variables", `role="grid"`)
}

// threeSAT is a random formula at the threshold, where they are hardest.
func threeSAT(clauses int) string {
	rng, vars := rand.New(rand.NewPCG(1, 1)), clauses*100/426
	text := fmt.Appendln(nil, "p cnf", vars, clauses)
	lit := func() int { return (1 + rng.IntN(vars)) * (1 - 2*rng.IntN(2)) }
	for range clauses {
		text = fmt.Appendln(text, lit(), lit(), lit(), 0)
	}
	return string(text)
}

func TestALongRunShowsItsStartWhileTheRestIsRecorded(t *testing.T) {
	v := start(t, "tab=steps", nil)
	v.send(browser.Received{Name: "hard.cnf", Data: []byte(threeSAT(3000))})
	replies := v.replies("steps")
	v.send(replies[0])
	v.do("stepper.move next", "stepper.move last")
	v.shows("Step 1 of", "so far", "Recording the rest", "hard.cnf")
	v.send(replies[1])
	if at, run := v.state.stepper.At, v.state.stepper.Recorded(); at != run.Last() || run.Recording().Events < trace.MaxEvents {
		t.Errorf("it is at step %d of %d", at, run.Last())
	}
}

func TestARunIsRecordedOnce(t *testing.T) {
	v := start(t, "p="+testkit.Stalls+"&tab=steps", nil)
	for _, search := range []string{"dpll", "cdcl"} {
		if v.send(v.replies("steps")[0]); v.state.stepper.Recorded() == nil || len(v.pending["steps"]) > 0 {
			t.Fatalf("before %s, the reply leads to another request", search)
		}
		v.set("stepper.setSearch", search)
	}
}

func TestAConflictIsOneClickAway(t *testing.T) {
	for _, puzzle := range []string{testkit.Easy, testkit.Gentle, testkit.Tiny, testkit.EasySolution} {
		v := start(t, "p="+puzzle+"&tab=steps", nil)
		v.settle()
		v.do("stepper.findConflict false")
		v.settle()
		if kind := v.state.stepper.Recorded().Kind(v.state.stepper.At); kind != trace.Conflict {
			t.Errorf("%s is at a %v", puzzle, kind)
		}
		v.shows("graph-node is-conflict")
	}
}

func TestALessonGivesTheUsersClausesBack(t *testing.T) {
	v := start(t, "v=2&cnf=mine%20or%20yours&tab=steps&step=1", nil)
	v.settle()
	v.send(page.Borrow{Puzzle: testkit.Grid(testkit.Tiny)})
	v.send(page.ShowRun{Clauses: "p\nnot p or q", Landing: (*trace.View).AfterGivens})
	v.settle()
	v.shows("q is true: clause 2")
	v.send(page.GiveBack{})
	v.settle()
	v.shows("mine or yours</textarea>", "“mine is false”")
}
