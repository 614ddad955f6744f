package trace_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"sudokusat/internal/puzzle/vocabulary"
	"sudokusat/internal/testkit"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

func stepsOf(v *trace.View) []trace.Step {
	steps := make([]trace.Step, v.Last()+1)
	for i := range steps {
		steps[i] = v.Step(i)
	}
	return steps
}

func TestSentences(t *testing.T) {
	// The empty cells are r1c1 and r1c2. Pencil marks aside, each has one digit left.
	nearlyFull := "..34341221434321"
	marked := testkit.Grid(nearlyFull)
	marked.Excluded = []sudoku.Candidate{{Cell: 0, Digit: 1}}
	for _, c := range []struct {
		view *trace.View
		want []string
	}{
		{viewOf(t, nearlyFull, encode.Minimal, trace.Options{}), []string{
			"The solver starts with 64 variables and 318 clauses, and every variable open.",
			"r1c3 is 3: it is given, and clause 1 says just that.",
			"r1c1 is not 3: r1c3 is 3, and clause 44 allows only one 3 in row 1.",
			"r1c1 is 1: clause 15 needs a digit in r1c1, and the other three digits are ruled out.",
		}},
		{viewOf(t, nearlyFull, encode.Compact, trace.Options{}), []string{
			"r1c2 is 2: clause 2 needs a digit in r1c2, and the givens leave no other digit.",
		}},
		{record(t, formulaOf(t, marked, encode.Options{Encoding: encode.Minimal}), trace.Options{}), []string{
			"r1c1 is not 1: the pencil marks rule it out, and clause 15 says just that.",
			"Conflict: clause 16 needs a digit in r1c1, but every digit is ruled out.",
			"No solution: the conflict rests on no guess, so there is nothing to undo.",
		}},
		{viewOf(t, "11..............", encode.Compact, trace.Options{}), []string{
			"Conflict: clause 1 is empty (impossible: r1c1 and r1c2 are both 1 in row 1).",
		}},
		{smallConflict(t), []string{
			"Propagation has stalled with 19 cells empty, so a guess is needed: you choose “r1c6 is 3”, opening level 1.",
			"The solver learns “r2c6 is not 6”, keeps it as learned clause 1, and jumps back from level 1 to level 0.",
			"r2c6 is not 6: learned clause 1 has this one literal, so it holds whatever is guessed.",
			"Solved: every clause is satisfied, after 1 decision and 1 conflict.",
		}},
	} {
		var told []string
		for i, step := range stepsOf(c.view) {
			for _, each := range append(c.view.At(i).Folded(0), step) {
				told = append(told, each.Text)
			}
		}
		for _, want := range c.want {
			if !slices.Contains(told, want) {
				t.Errorf("no step says %q among\n%s", want, strings.Join(told, "\n"))
			}
		}
	}
}

func TestEachEncodingBringsItsTechniques(t *testing.T) {
	for encoding, want := range map[encode.Encoding][]trace.Technique{
		encode.Minimal:  {"", vocabulary.NakedSingle},
		encode.Extended: {"", vocabulary.HiddenSingle, vocabulary.NakedSingle},
		encode.Triad:    {"", vocabulary.HiddenSingle, vocabulary.LockedCandidate, vocabulary.NakedSingle},
	} {
		var got []trace.Technique
		for _, step := range stepsOf(viewOf(t, hard, encoding, trace.Options{Limit: 20_000})) {
			got = append(got, step.Technique)
		}
		if slices.Sort(got); !slices.Equal(slices.Compact(got), want) {
			t.Errorf("%s shows %q", encoding, slices.Compact(got))
		}
	}
}

func TestEliminationsFoldUnderTheirCause(t *testing.T) {
	v := viewOf(t, hard, encode.Extended, trace.Options{})
	for i, step := range stepsOf(v) {
		for _, each := range v.At(i).Folded(0) {
			if !slices.Contains(v.Clause(each.Clause), step.Lit.Not()) {
				t.Fatalf("%q is under %q", each.Text, step.Text)
			}
		}
	}
}

func TestCellsAndTrail(t *testing.T) {
	v := smallConflict(t)
	guess := int(v.Recording().Landed[0])
	if c := gridOf(v).Cell(v.At(guess-1), 5); c.Digit != 0 || !slices.Equal(c.Candidates, []int{3, 6}) {
		t.Errorf("before the guess r1c6 is %+v", c)
	}
	s := v.At(guess + 1)
	for cell, want := range map[int]vocabulary.Cell{4: {Digit: 5, Origin: trace.Given, Step: 1}, 5: {Digit: 3, Origin: trace.Chosen, Step: guess}, 11: {Digit: 6, Origin: trace.Deduction, Step: guess + 1}} {
		if got := gridOf(v).Cell(s, cell); got.Digit != want.Digit || got.Origin != want.Origin || got.Step != want.Step {
			t.Errorf("cell %d is %+v, not %+v", cell, got, want)
		}
	}
	levels := s.Levels()
	if len(levels) != 2 || levels[1][0].Lit != candidate(v, 5, 3) || len(levels[0])+len(levels[1]) != len(s.Facts()) {
		t.Errorf("the trail is %+v", levels)
	}
	compact := viewOf(t, testkit.Tiny, encode.Compact, trace.Options{})
	if c := gridOf(compact).Cell(compact.At(0), 0); c.Digit != 1 || c.Origin != trace.Given {
		t.Errorf("under compact r1c1 starts as %+v", c)
	}
}

func TestMinimalLetsACellHoldTwoDigits(t *testing.T) {
	v := viewOf(t, "1...............", encode.Minimal, trace.Options{Choices: trace.Choices{{Lit: cnf.FromDIMACS(2)}}})
	if c := gridOf(v).Cell(v.At(2), 0); c.Digit != 1 || c.Origin != trace.Given || !slices.Equal(c.Also, []int{2}) {
		t.Errorf("r1c1 is %+v", c)
	}
	checkReplay(t, v)
}

func TestLandmarksAndTimeline(t *testing.T) {
	v := viewOf(t, hard, encode.Minimal, trace.Options{Limit: 20_000})
	steps := stepsOf(v)
	for mark, is := range map[trace.Landmark]func(trace.Step) bool{
		trace.AnyNotable:  func(s trace.Step) bool { return s.Kind.Places() && !s.Lit.Negative() },
		trace.AnyDecision: func(s trace.Step) bool { return s.Kind == trace.Decision },
		trace.AnyConflict: func(s trace.Step) bool { return s.Kind == trace.Conflict },
	} {
		at := 0
		for _, want := range slices.DeleteFunc(slices.Clone(steps), func(s trace.Step) bool { return !is(s) }) {
			next, ok := v.Next(at, mark)
			if back, _ := v.Previous(next, mark); !ok || next != want.Number || back != at {
				t.Fatalf("landmark %d: from %d to %d and back to %d, not to %d", mark, at, next, back, want.Number)
			}
			at = next
		}
		if next, ok := v.Next(at, mark); ok || next != v.Last() {
			t.Errorf("landmark %d: past the last comes %d", mark, next)
		}
	}
	if got := v.AfterGivens(); got != 22 || v.Step(-5).Number != 0 || v.Step(1<<30).Number != v.Last() {
		t.Errorf("the givens end at %d, or steps are not clamped", got)
	}
	for _, n := range []int{0, 7, 240, 1 << 20} {
		timeline, next, conflicts := v.Timeline(n), 0, 0
		for _, b := range timeline.Buckets {
			deepest := slices.MaxFunc(steps[b.First:b.Last+1], func(a, b trace.Step) int { return a.Level - b.Level })
			if b.First != next || b.MaxLevel != deepest.Level || b.MaxLevel > timeline.MaxLevel {
				t.Fatalf("of %d buckets, %+v follows step %d", n, b, next-1)
			}
			next, conflicts = b.Last+1, conflicts+b.Conflicts
		}
		if next != len(steps) || conflicts != v.At(v.Last()).Totals().Conflicts {
			t.Errorf("%d buckets hold %d steps and %d conflicts", n, next, conflicts)
		}
	}
}

func TestAWeakFormulaEndsInNoValidGrid(t *testing.T) {
	f := formulaOf(t, testkit.Grid("11.............."), encode.Options{Encoding: encode.Minimal})
	weak := adopt(f, func(k int, clause []cnf.Lit) []cnf.Lit {
		if strings.HasSuffix(f.FamilyOf(k).ID, "-once") {
			return nil
		}
		return clause
	})
	v := record(t, weak, trace.Options{})
	if end := v.Step(v.Last()); end.Kind != trace.Solved || !strings.Contains(end.Text, "no valid grid") {
		t.Errorf("it ends: %s", end.Text)
	}
}

func TestUnusedVariablesAreNotGuessed(t *testing.T) {
	f := formulaOf(t, testkit.Grid(testkit.Easy), encode.Options{Numbering: encode.Decimal})
	for _, f := range []vocabulary.Sudoku{f, adopt(f, func(_ int, clause []cnf.Lit) []cnf.Lit { return clause })} {
		if v := record(t, f, trace.Options{}); v.Last() != 82 {
			t.Errorf("%d steps for 81 cells", v.Last()+1)
		}
	}
}

// pigeons is a 16×16 whose first row has twelve cells for eleven digits, which takes a solver very long to see.
func pigeons() sudoku.Grid {
	g := sudoku.Empty(sudoku.Shape{BoxRows: 4, BoxCols: 4})
	for cell := range 12 {
		for digit := 12; digit <= 16; digit++ {
			g.Excluded = append(g.Excluded, sudoku.Candidate{Cell: cell, Digit: digit})
		}
	}
	return g
}

func TestALongRunIsCutShortAndForgets(t *testing.T) {
	f := formulaOf(t, pigeons(), encode.Options{Encoding: encode.Minimal})
	v := record(t, f, trace.Options{})
	r := v.Recording()
	if r.Outcome() != trace.CutShort || r.Events < trace.MaxEvents || r.Events > trace.MaxEvents+4*f.NumVars() || len(r.Restarts) == 0 {
		t.Fatalf("it ends %v with %d events and %d restarts", r.Outcome(), r.Events, len(r.Restarts))
	}
	id := slices.IndexFunc(r.DeletedAt, func(step int32) bool { return step != 0 })
	if id < 0 {
		t.Fatalf("none of %d clauses is deleted", len(r.LearnedAt))
	}
	if at := int(r.DeletedAt[id]); v.Lesson(id, at-1).Deleted || !v.Lesson(id, at).Deleted {
		t.Errorf("learned clause %d is not deleted at step %d", id, at)
	}
	rng := rand.New(rand.NewPCG(6, 6))
	for range 20 {
		checkAnalysis(t, v, int(r.Conflicts[rng.IntN(len(r.Conflicts))]))
	}
}

func TestRunsStopWhenTold(t *testing.T) {
	f := formulaOf(t, pigeons(), encode.Options{Encoding: encode.Minimal})
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	err := trace.Stream(ctx, f, trace.Options{}, func(s *trace.State) error {
		if s.Totals().Conflicts == 3 {
			cancel()
		}
		return nil
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled stream ends with %v", err)
	}
	past, release := context.WithDeadline(t.Context(), time.Unix(0, 0))
	defer release()
	if _, err := trace.Record(past, f, trace.Options{}); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("a late recording ends with %v", err)
	}
	enough, visits := errors.New("enough"), 0
	if err := trace.Stream(t.Context(), f, trace.Options{}, func(*trace.State) error { visits++; return enough }); !errors.Is(err, enough) || visits != 1 {
		t.Errorf("a refused stream ends with %v after %d visits", err, visits)
	}
}
