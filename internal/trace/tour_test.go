package trace

import (
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
)

// A run that solves with no decision also shows that the solution is unique.
func TestTourPuzzlesNeedNoGuess(t *testing.T) {
	for _, v := range []*View{
		viewOf(t, TourPuzzle, encode.Extended, Options{}),
		viewOf(t, TourPuzzle, encode.Minimal, Options{}),
		viewOf(t, ConflictPuzzle, encode.Extended, Options{}),
	} {
		checkReplay(t, v)
		if got := v.Step(v.Last()).Text; got != "Solved: every clause is satisfied, by propagation alone." {
			t.Errorf("%v: %s", v.Formula().Puzzle().Cells, got)
		}
	}
}

func tourConflict(t *testing.T) *View {
	t.Helper()
	choices, err := ParseChoices(ConflictChoices, testkit.Grid(ConflictPuzzle).Shape)
	if err != nil {
		t.Fatal(err)
	}
	return viewOf(t, ConflictPuzzle, encode.Minimal, Options{Choices: choices})
}

func TestTourConflictIsSmall(t *testing.T) {
	v := tourConflict(t)
	checkReplay(t, v)
	if totals := v.At(v.Last()).Totals(); v.Recording().Outcome() != Solved || totals.Decisions != 1 || totals.Conflicts != 1 {
		t.Fatalf("the run ends %v with %+v", v.Recording().Outcome(), totals)
	}
	if guess := int(v.Recording().Landed[0]); guess != v.AfterGivens()+8 {
		t.Errorf("the guess is step %d", guess)
	}
	conflict, _ := v.Next(0, AnyConflict)
	a := v.Analysis(conflict)
	if a.Learned.Text != "r2c6 is not 6" || a.BackTo != 0 || len(a.Resolution) > 6 {
		t.Errorf("it learns %q in %d lines, and goes to level %d", a.Learned.Text, len(a.Resolution), a.BackTo)
	}
	if g := a.Graph; len(g.Nodes) > 8 || g.Width > 720 || g.Nodes[0].Label != "r1c6=3" || !g.Nodes[1].UIP {
		t.Errorf("the graph is %+v", g)
	}
}
