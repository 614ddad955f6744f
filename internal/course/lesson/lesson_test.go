package lesson

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/trace"
)

// answers gives, by lesson, other answers and a part of the reply to each. A reply of "" means that it is right.
var answers = map[string][][2]string{
	"variables":   {{"40 0", ""}, {"36", "r3c1 is 4"}, {"65", "run from 1 to 64"}, {"-40", "no sign"}},
	"clauses":     {{"-19 −3", ""}, {"-3 -19 -3 0", ""}, {"3 19 0", "Too strong"}, {"-3 0", "Too strong"}, {"-3 -19 4 0", "Too weak"}, {"r1c1", "in numbers"}, {"-3 -7 0", "need not be a Sudoku"}},
	"cell-rule":   {{"for i, j: x(i,j,1) or x(i,j,2) or x(i,j,3) or x(i,j,4)", ""}, {"for r, c in 1..3: some d: x(r,c,d)", "Too weak"}, {"for r, c: some d in 1..3: x(r,c,d)", "Too strong"}, {"for r: some d: x(r,5,d)", "ine 1"}},
	"row-rule":    {{"for r, d: at most one c: x(r,c,d)", ""}, {"for r, d: some c: x(r,c,d)", ""}, {"for r, d, c, e: not x(r,c,d) or not x(r,e,d)", "Too strong"}, {"for r, d, c in 1..3: not x(r,c,d) or not x(r,c+1,d)", "Too weak"}},
	"propagation": {{"¬d", ""}, {"d is false", ""}, {"c is true", "not yet"}, {"c", "not yet"}, {"d", "Nothing forces"}, {"a", "has a value"}, {"z", "no variable “z”"}, {"c or d", "one literal"}},
	"decision":    {{"not e", ""}, {"c", "No conflict"}, {"not b", "No conflict"}},
	"learning":    {{"not a or not c", ""}, {"not d", "lose a model"}, {"not e or not f", "2 of its literals"}, {"not a or b", "b is not false"}},
	"backjump":    {{"Level 1", ""}, {"0", "Too far"}, {"2", "earlier"}, {"3", "undoes nothing"}, {"7", "from 0 to 3"}},
	"slip":        {{"for r, c: some d: x(r,c,d)", "Too weak"}},
	"redundant":   {{"for r, c: at most one d: x(r,c,d)", "Every Sudoku obeys that"}, {"r1c3=1", "changes the game"}},
	"unique":      {{"r4c3≠2 ∨ r1c1≠1 ∨ r2c2≠4", ""}, {"-1 -24 -58 0", ""}, {"r1c1!=1", "Too strong"}, {"r2c2!=4", "no other filling"}, {"r1c1!=1 or r2c2!=4 or r4c3!=2 or r1c2=2", "Too weak"}},
	"variant":     {{"for d: some i: x(i,i,d)", ""}, {"for d: at most one i: x(i,n+1-i,d)", "Too strong"}, {"r1c1!=1 or r4c4!=1", "Too weak"}},
}

func TestAnswersAreJudgedByMeaning(t *testing.T) {
	for _, l := range All() {
		if l.Title == "" || l.Idea == "" || l.Task == "" || l.After == "" || len(answers[l.ID]) == 0 {
			t.Errorf("%s lacks a text, or answers to try", l.ID)
		}
		for _, start := range []string{l.Start, l.Like} {
			if v := l.Judge(start); v.Right || v.Text == "" {
				t.Errorf("%s: %q gets %+v", l.ID, start, v)
			}
		}
		for _, try := range append(answers[l.ID], [2]string{l.Answer, ""}) {
			v := l.Judge(try[0])
			if t.Logf("%s: %s → %s", l.ID, try[0], v.Text); v.Right != (try[1] == "") || !strings.Contains(v.Text, try[1]) {
				t.Errorf("%s: %q gets %v: %s", l.ID, try[0], v.Right, v.Text)
			}
			if strings.Contains(v.Text, "grid on the board") && (len(v.Digits) != len(l.Grid().Cells) || len(v.Marked) == 0) {
				t.Errorf("%s: %q has no counterexample", l.ID, try[0])
			}
		}
	}
}

func TestTheLessonsSayWhatThePageShows(t *testing.T) {
	for _, l := range All() {
		if l.Check == Learned || l.Check == Level {
			s := l.run(l.Decide)
			if s.view.Kind(l.Step+1) != trace.Conflict {
				t.Fatalf("%s: no conflict follows step %d", l.ID, l.Step)
			}
			learned, _ := s.parse("not d or not b")
			if got := s.view.Analysis(l.Step + 1).Learned.Lits; !slices.Equal(got, learned) {
				t.Errorf("%s: the solver learns %v", l.ID, got)
			}
		}
		if formula := l.formula(); strings.Contains(l.Idea, "p cnf") && !strings.Contains(l.Idea, fmt.Sprint("p cnf ", formula.NumVars(), formula.NumClauses())) {
			t.Errorf("%s has the wrong header", l.ID)
		}
		if lits, _ := l.ParseClause(l.Show); l.Show != "" {
			if _, found := l.formula().Find(lits...); !found {
				t.Errorf("%s shows a clause that is not there", l.ID)
			}
		}
	}
}

func FuzzJudge(f *testing.F) {
	for i, l := range All() {
		f.Add(uint(i), l.Answer)
	}
	f.Fuzz(func(t *testing.T, i uint, answer string) {
		if v := All()[i%uint(len(All()))].Judge(answer); !v.Right && v.Text == "" {
			t.Error("a wrong answer gets no reply")
		}
	})
}
