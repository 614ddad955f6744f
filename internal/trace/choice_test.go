package trace

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

func TestAChoiceLandsAndLeavesThePastAlone(t *testing.T) {
	rng := rand.New(rand.NewPCG(8, 8))
	for i, encoding := range encode.Encodings() {
		f := formulaOf(t, testkit.Grid(hard), encode.Options{Encoding: encoding, AMO: encode.AMOs()[i*i%5]})
		o := Options{DPLL: i == 2, Limit: 10_000}
		v := record(t, f, o)
		for made := 0; made < 4; {
			step, c := rng.IntN(v.Last()/2), sudoku.Candidate{Cell: rng.IntN(81), Digit: 1 + rng.IntN(9)}
			turn, ok := v.Turn(step)
			choices, err := v.Choose(step, c)
			variable, exists := f.Var(c)
			if open := ok && exists && v.At(turn-1).Value(variable.Pos()) == Unset; open != (err == nil) {
				t.Fatalf("%s: choosing %v at step %d gives %v", encoding, c, step, err)
			} else if !open {
				continue
			}
			if o.Choices, err = ParseChoices(choices.Text(f.Puzzle().Shape), f.Puzzle().Shape); err != nil || !slices.Equal(o.Choices, choices) {
				t.Fatalf("%v comes back from its text as %v, %v", choices, o.Choices, err)
			}
			next := record(t, f, o)
			landed := next.Recording().Landed
			if got := next.Step(turn); got.Kind != Chosen || got.Lit != variable.Pos() || int(landed[len(landed)-1]) != turn || slices.Contains(landed, -1) {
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
	tour, straight := tourConflict(t), viewOf(t, TourPuzzle, encode.Extended, Options{})
	for _, c := range []struct {
		view              *View
		step, cell, digit int
		want              string
	}{
		{tour, 1, 0, 5, "step 1 has already settled that r1c1 is not 5"},
		{tour, 0, 0, 5, "before the next decision, step 1 settles that r1c1 is not 5"},
		{tour, 0, 36, 1, "outside the grid"},
		{tour, tour.Last(), 0, 3, "nothing left to decide"},
		{straight, 0, 1, 2, "without a guess"},
		{viewOf(t, hard, encode.Compact, Options{}), 0, 1, 8, "the givens already settle whether r1c2 is 8"},
	} {
		if _, err := c.view.Choose(c.step, sudoku.Candidate{Cell: c.cell, Digit: c.digit}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestStaleChoicesArePassedOver(t *testing.T) {
	stale := Choices{{0, sudoku.Candidate{Cell: 1, Digit: 8}}, {1, sudoku.Candidate{Cell: 999, Digit: 1}}, {1 << 30, sudoku.Candidate{Cell: 1, Digit: 1}}}
	v := viewOf(t, hard, encode.Extended, Options{Choices: stale})
	if !slices.Equal(v.Recording().Landed, []int32{-1, -1, -1}) || !reflect.DeepEqual(stepsOf(v), stepsOf(viewOf(t, hard, encode.Extended, Options{}))) {
		t.Errorf("they land at %v, or change the run", v.Recording().Landed)
	}
}

func TestParseChoicesRefusesBadText(t *testing.T) {
	for text, want := range map[string]string{
		"r4c7-5": "not a choice", "0-r1c1-1": "not a choice", "1-r1c1-1.": "not a choice", "1-r1c1-1-2": "not a choice",
		"1-r1c1-+1": "not a choice", "99999999999-r1c1-1": "not a choice",
		"1-r10c1-1": "outside the 9×9 grid", "2-r1c1-1.2-r1c2-2": "out of order",
	} {
		if _, err := ParseChoices(text, sudoku.Shape{BoxRows: 3, BoxCols: 3}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v", text, err)
		}
	}
}

// FuzzParseChoices requires that whatever is read lies in the grid, and is read the same once written.
func FuzzParseChoices(f *testing.F) {
	for _, seed := range []string{"1-r4c7-5.3-r1c2-9", "2147483647-r9c9-9", "1-r10c1-1", "2-r1c1-1.1-r1c1-1", "."} {
		f.Add(seed)
	}
	shape := sudoku.Shape{BoxRows: 3, BoxCols: 3}
	f.Fuzz(func(t *testing.T, text string) {
		choices, err := ParseChoices(text, shape)
		if err != nil {
			return
		}
		again, err := ParseChoices(choices.Text(shape), shape)
		outside := func(c Choice) bool { return c.Decision < 0 || !within(shape, c.Candidate) }
		if err != nil || !slices.Equal(again, choices) || slices.ContainsFunc(choices, outside) {
			t.Errorf("%v, then %v, %v", choices, again, err)
		}
	})
}
