package trace_test

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

func TestAChoiceLandsAndLeavesThePastAlone(t *testing.T) {
	rng := rand.New(rand.NewPCG(8, 8))
	for i, encoding := range encode.Encodings() {
		f := formulaOf(t, testkit.Grid(hard), encode.Options{Encoding: encoding, AMO: encode.AMOs()[i*i%5]})
		o := trace.Options{DPLL: i == 2, Limit: 10_000}
		v := record(t, f, o)
		for made := 0; made < 4; {
			step, c := rng.IntN(v.Last()/2), sudoku.Candidate{Cell: rng.IntN(81), Digit: 1 + rng.IntN(9)}
			turn, ok := v.Turn(step)
			choices, err := v.Choose(step, candidate(v, c.Cell, c.Digit))
			variable, exists := f.Var(c)
			if open := ok && exists && v.At(turn-1).Value(variable.Pos()) == trace.Unset; open != (err == nil) {
				t.Fatalf("%s: choosing %v at step %d gives %v", encoding, c, step, err)
			} else if !open {
				continue
			}
			if o.Choices, err = trace.ParseChoices(choices.Text(f), f); err != nil || !slices.Equal(o.Choices, choices) {
				t.Fatalf("%v comes back from its text as %v, %v", choices, o.Choices, err)
			}
			next := record(t, f, o)
			landed := next.Recording().Landed
			if got := next.Step(turn); got.Kind != trace.Chosen || got.Lit != variable.Pos() || int(landed[len(landed)-1]) != turn || slices.Contains(landed, -1) {
				t.Fatalf("%s: %v lands at %v, and step %d is %q", encoding, choices, landed, turn, got.Text)
			}
			if !reflect.DeepEqual(stepsOf(next)[:turn], stepsOf(v)[:turn]) {
				t.Fatalf("%s: %v changes the steps before %d", encoding, choices, turn)
			}
			v, made = next, made+1
		}
		checkReplay(t, v)
	}
}

func TestChooseSaysWhyNot(t *testing.T) {
	guessed, straight := smallConflict(t), viewOf(t, testkit.Tiny, encode.Extended, trace.Options{})
	for _, c := range []struct {
		view              *trace.View
		step, cell, digit int
		want              string
	}{
		{guessed, 1, 0, 5, "step 1 has already settled that r1c1 is not 5"},
		{guessed, 0, 0, 5, "before the next decision, step 1 settles that r1c1 is not 5"},
		{guessed, guessed.Last(), 0, 3, "nothing left to decide"},
		{straight, 0, 1, 2, "without a guess"},
		{viewOf(t, hard, encode.Compact, trace.Options{}), 0, 1, 8, "the givens already settle whether r1c2 is 8"},
	} {
		if _, err := c.view.Choose(c.step, candidate(c.view, c.cell, c.digit)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestStaleChoicesArePassedOver(t *testing.T) {
	// r1c2 cannot be 8, and there is no such variable, and no such decision.
	stale := trace.Choices{{Decision: 0, Lit: cnf.FromDIMACS(17)}, {Decision: 1, Lit: cnf.FromDIMACS(9999)}, {Decision: 1 << 30, Lit: cnf.FromDIMACS(10)}}
	v := viewOf(t, hard, encode.Extended, trace.Options{Choices: stale})
	if !slices.Equal(v.Recording().Landed, []int32{-1, -1, -1}) || !reflect.DeepEqual(stepsOf(v), stepsOf(viewOf(t, hard, encode.Extended, trace.Options{}))) {
		t.Errorf("they land at %v, or change the run", v.Recording().Landed)
	}
}

func TestParseChoicesRefusesBadText(t *testing.T) {
	for text, want := range map[string]string{
		"r4c7-5": "not a choice", "0-r1c1-1": "not a choice", "1-r1c1-1.": "not a choice", "1-r1c1-1-2": "not a choice",
		"1-r1c1-+1": "not a choice", "99999999999-r1c1-1": "not a choice",
		"1-r10c1-1": "outside the 9×9 grid", "2-r1c1-1.2-r1c2-2": "out of order",
	} {
		if _, err := trace.ParseChoices(text, formulaOf(t, testkit.Grid(hard), encode.Options{})); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v", text, err)
		}
	}
}

// FuzzParseChoices requires that whatever is read is in the formula, and is read the same once written.
func FuzzParseChoices(f *testing.F) {
	for _, seed := range []string{"1-r4c7-5.3-r1c2-9", "2147483647-r9c9-9", "1-r10c1-1", "2-r1c1-1.1-r1c1-1", "."} {
		f.Add(seed)
	}
	f.Add("1-a.2-not-b.3--c")
	grid, named := formulaOf(f, testkit.Grid(hard), encode.Options{}), read(f, "a or b or c")
	f.Fuzz(func(t *testing.T, text string) {
		for _, formula := range []trace.Vocabulary{grid, named} {
			choices, err := trace.ParseChoices(text, formula)
			if err != nil {
				continue
			}
			again, err := trace.ParseChoices(choices.Text(formula), formula)
			outside := func(c trace.Choice) bool { return c.Decision < 0 || c.Lit < 0 || int(c.Lit.Var()) >= formula.NumVars() }
			if err != nil || !slices.Equal(again, choices) || slices.ContainsFunc(choices, outside) {
				t.Errorf("%v, then %v, %v", choices, again, err)
			}
		}
	})
}
