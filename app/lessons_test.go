package app

import (
	"maps"
	"regexp"
	"strings"
	"testing"

	"sudokusat/app/browser"
	"sudokusat/app/internal/glossary"
	"sudokusat/app/internal/grid"
	"sudokusat/app/internal/page"
	"sudokusat/internal/course/lesson"
	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
)

func (v *visit) answer(text string) {
	v.t.Helper()
	v.set("lessons.typeAnswer", text)
	v.do("lessons.check")
	v.settle()
}

func TestEveryWayOutOfALessonGivesThePageBack(t *testing.T) {
	for _, id := range []string{"slip", "learning"} {
		for _, exit := range []browser.Event{page.GiveBack{}, browser.Received{Data: []byte(testkit.Gentle)}} {
			v := start(t, "p="+testkit.Gentle+"&e=triad", nil)
			v.write(grid.Entries, 4, 2)
			before, stored := v.state.Sheet, maps.Clone(v.storage)
			v.send(browser.Navigated{Link: "lesson=" + id})
			stored["sudokusat:answer:"+id] = "v=1&text=a"
			if v.answer("a"); v.state.link() != "lesson="+id || !maps.Equal(v.storage, stored) {
				t.Errorf("%s has the link %s, and the storage %v", id, v.link, v.storage)
			}
			v.send(exit)
			if s := v.state; s.Borrowed || s.Options.Encoding != encode.Triad || s.Options.Changed() || !s.Equal(before) {
				t.Errorf("after %s and %T the page shows %s", id, exit, s.link())
			}
			if v.do("page.ShowTab steps"); !strings.Contains(v.html(), `role="grid"`) {
				t.Errorf("after %s and %T the stepper keeps the lesson's clauses", id, exit)
			}
		}
	}
}

// storedLessons is what users' browsers hold: never edit it.
var storedLessons = map[string]string{"sudokusat:lessons": "v=1&done=variables.clauses"}

func TestTheLessonsGoOnWhereTheyWereLeft(t *testing.T) {
	v := start(t, "", storedLessons)
	v.do("page.Teach")
	v.shows("Lesson 3 of", "2 of 12 done")
	v.answer("for r, c in 1..3: some d: x(r,c,d)")
	v.shows("Too weak", "Row 1, column 4: blank, highlighted")
	v.answer("for r, c: some d: x(r,c,d)")
	if v.shows("Right.", `id="chip-line-1"`); v.storage["sudokusat:lessons"] != "v=1&done=variables.clauses.cell-rule" {
		t.Errorf("the storage holds %v", v.storage)
	}
	start(t, "lesson=<x>", nil).shows("There is no lesson “&lt;x&gt;”", "Lesson 1 of")
}

func TestAnAnswerOutlastsAReloadUntilItIsRight(t *testing.T) {
	v := start(t, "lesson=learning", nil)
	v.answer("-b -d & more")
	v.shows("write it like “not a or f”")
	v = start(t, "lesson=learning", v.storage)
	v.shows(`value="-b -d &amp; more"`)
	if v.answer("not b or not d"); v.storage["sudokusat:answer:learning"] != "" || strings.Contains(v.html(), `id="hint"`) {
		t.Errorf("the storage holds %v, or the lesson offers a hint", v.storage)
	}
}

func TestATermExplainsItselfWhereItIsUsed(t *testing.T) {
	v := start(t, "p="+testkit.Stalls+"&e=minimal", nil)
	v.shows(`title="` + glossary.Define("clause") + `" data-term="">clauses`)
	v.do("page.ShowTab steps")
	v.settle()
	for run := v.state.stepper.Recorded(); v.state.stepper.At < run.Last()-1; {
		if v.do("stepper.move next"); !regexp.MustCompile(`id="step-text"[^>]*><span class="tag" title="\w`).MatchString(v.html()) {
			t.Fatalf("nothing explains the tag of %q", run.Step(v.state.stepper.At).Text)
		}
	}
}

func TestEveryTermOfALessonIsInTheGlossary(t *testing.T) {
	for _, l := range lesson.All() {
		for _, term := range regexp.MustCompile(`\[(.*?)\]`).FindAllStringSubmatch(l.Idea+l.Task+l.After, -1) {
			if glossary.Anchor(term[1]) == "" {
				t.Errorf("%s: %s", l.ID, term[0])
			}
		}
	}
}
