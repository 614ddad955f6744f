package trace_test

import (
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/internal/trace"
	"sudokusat/solver/encode"
)

// A run that solves with no decision also shows that the solution is unique.
func TestShortRunsNeedNoGuess(t *testing.T) {
	for _, v := range []*trace.View{
		viewOf(t, testkit.Tiny, encode.Extended, trace.Options{}),
		viewOf(t, testkit.Tiny, encode.Minimal, trace.Options{}),
		viewOf(t, testkit.Stalls, encode.Extended, trace.Options{}),
	} {
		checkReplay(t, v)
		if got := v.Step(v.Last()).Text; got != "Solved: every clause is satisfied, by propagation alone." {
			t.Errorf("%v: %s", gridOf(v).Puzzle().Cells, got)
		}
	}
}

func smallConflict(t *testing.T) *trace.View {
	t.Helper()
	choices, err := trace.ParseChoices(testkit.WrongGuess, formulaOf(t, testkit.Grid(testkit.Stalls), encode.Options{}))
	if err != nil {
		t.Fatal(err)
	}
	return viewOf(t, testkit.Stalls, encode.Minimal, trace.Options{Choices: choices})
}

func TestAWrongGuessGivesASmallConflict(t *testing.T) {
	v := smallConflict(t)
	checkReplay(t, v)
	if totals := v.At(v.Last()).Totals(); v.Recording().Outcome() != trace.Solved || totals.Decisions != 1 || totals.Conflicts != 1 {
		t.Fatalf("the run ends %v with %+v", v.Recording().Outcome(), totals)
	}
	if guess := int(v.Recording().Landed[0]); guess != v.AfterGivens()+8 {
		t.Errorf("the guess is step %d", guess)
	}
	conflict, _ := v.Next(0, trace.AnyConflict)
	a := v.Analysis(conflict)
	if a.Learned.Text != "r2c6 is not 6" || a.BackTo != 0 || a.Lines > 6 {
		t.Errorf("it learns %q in %d lines, and goes to level %d", a.Learned.Text, a.Lines, a.BackTo)
	}
	if g := a.Graph(trace.Detail{}); len(g.Nodes) > 8 || g.Width > 720 || g.Nodes[0].Label != "r1c6=3" || !g.Nodes[1].UIP {
		t.Errorf("the graph is %+v", g)
	}
}
