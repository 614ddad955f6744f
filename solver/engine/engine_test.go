package engine_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

const hard = "800000000003600000070090200050007000000045700000100030001000068008500010090000400"

func newEngine(tb testing.TB, o engine.Options) engine.Engine {
	tb.Helper()
	e, err := engine.New(o)
	if err != nil {
		tb.Fatal(err)
	}
	return e
}

// solve returns a result without its times, having checked any solution.
func solve(tb testing.TB, e engine.Engine, puzzle sudoku.Grid) engine.Result {
	tb.Helper()
	result, err := e.Solve(context.Background(), puzzle)
	if err == nil && result.Status == engine.Solved {
		err = puzzle.Check(result.Solution)
	}
	if err != nil {
		tb.Error(err)
	}
	result.Encoding, result.Solving = 0, 0
	return result
}

// scattered keeps about a share of the cells of a patterned solution.
func scattered(shape sudoku.Shape, share float64) sudoku.Grid {
	r, g, n := rand.New(rand.NewPCG(1, 1)), sudoku.Empty(shape), shape.Size()
	for cell := range g.Cells {
		if row := shape.Row(cell); r.Float64() < share {
			g.Cells[cell] = uint8((row%shape.BoxRows*shape.BoxCols+row/shape.BoxRows+shape.Col(cell))%n + 1)
		}
	}
	return g
}

func box(rows, cols int) sudoku.Shape { return sudoku.Shape{BoxRows: rows, BoxCols: cols} }

// everyChoice is each engine, and each encoding for those that take one.
func everyChoice() (choices []engine.Options) {
	for _, name := range engine.Names() {
		choices = append(choices, engine.Options{Engine: name})
		for _, encoding := range encode.Encodings() {
			if name.Encodes() {
				choices = append(choices, engine.Options{Engine: name, Encode: encode.Options{Encoding: encoding}})
			}
		}
	}
	for _, form := range encode.AMOs() {
		choices = append(choices, engine.Options{Encode: encode.Options{AMO: form}})
	}
	return append(choices, engine.Options{Encode: encode.Options{Numbering: encode.Decimal}})
}

func TestEveryChoiceAnswersAndForgets(t *testing.T) {
	marked, spelt := testkit.Grid(hard), scattered(box(2, 3), 0.3)
	marked.Excluded = []sudoku.Candidate{{Cell: 1, Digit: 1}} // the only solution has it
	spelt.Symbols = "ABCDEF"
	cases := []struct {
		puzzle sudoku.Grid
		want   engine.Status
	}{
		{testkit.Grid(testkit.Easy), engine.Solved},
		{marked, engine.Unsolvable},
		{testkit.Grid(hard), engine.Solved},
		{testkit.Grid("66" + testkit.Easy[2:]), engine.Unsolvable},
		{testkit.Grid(testkit.EasySolution), engine.Solved},
		{testkit.Grid("6" + testkit.EasySolution[1:]), engine.Unsolvable},
		{sudoku.Empty(box(3, 3)), engine.Solved},
		{spelt, engine.Solved},
		{sudoku.Empty(box(3, 2)), engine.Solved},
		{sudoku.Empty(box(2, 2)), engine.Solved},
	}
	for _, o := range everyChoice() {
		used := newEngine(t, o)
		for i, c := range cases {
			result := solve(t, used, c.puzzle)
			if result.Status != c.want || result.Solution.Symbols != c.puzzle.Symbols {
				t.Errorf("%v, case %d: %+v", o, i, result)
			}
			if fresh := solve(t, newEngine(t, o), c.puzzle); !reflect.DeepEqual(fresh, result) {
				t.Errorf("%v, case %d: %+v when new, %+v after other puzzles", o, i, fresh, result)
			}
		}
	}
}

func TestTroublesomeExamples(t *testing.T) {
	for _, name := range []engine.Name{engine.Gophersat, engine.CDCL, engine.Hybrid} {
		e := newEngine(t, engine.Options{Engine: name})
		for line, want := range map[string]engine.Status{
			testkit.Freezer: engine.Solved, testkit.SlowToBacktrack: engine.Solved, testkit.Impossible: engine.Unsolvable,
		} {
			if got := solve(t, e, testkit.Grid(line)).Status; got != want {
				t.Errorf("%s on %s: %s", name, line, got)
			}
		}
	}
}

func TestDefaultSolvesBigAndSparseGrids(t *testing.T) {
	e := newEngine(t, engine.Options{})
	for _, puzzle := range []sudoku.Grid{
		sudoku.Empty(box(4, 4)), sudoku.Empty(box(6, 6)), scattered(box(5, 5), 0.3), scattered(box(5, 6), 0.1), scattered(box(10, 10), 0.8),
	} {
		if result := solve(t, e, puzzle); result.Status != engine.Solved {
			t.Errorf("%v boxes: %s", puzzle.Shape, result.Status)
		}
	}
}

func TestHybridHonoursTheEncoding(t *testing.T) {
	conflicts := func(encoding encode.Encoding) int64 {
		e := newEngine(t, engine.Options{Engine: engine.Hybrid, Encode: encode.Options{Encoding: encoding}})
		return solve(t, e, testkit.Grid(hard)).Stats.Conflicts
	}
	if minimal, triad := conflicts(encode.Minimal), conflicts(encode.Triad); minimal <= triad {
		t.Errorf("%d conflicts under minimal, %d under triad", minimal, triad)
	}
}

func TestEnginesSideBySide(t *testing.T) {
	for _, name := range engine.Names() {
		want := solve(t, newEngine(t, engine.Options{Engine: name}), testkit.Grid(hard))
		var wg sync.WaitGroup
		for range 4 {
			e := newEngine(t, engine.Options{Engine: name})
			wg.Go(func() {
				for range 5 {
					if got := solve(t, e, testkit.Grid(hard)); !reflect.DeepEqual(got, want) {
						t.Errorf("%s: %+v alone, %+v beside others", name, want, got)
					}
				}
			})
		}
		wg.Wait()
	}
}

// pigeons has no solution, which every engine takes ages to show: pencil
// marks leave the first 11 cells of a row only 10 digits.
func pigeons() sudoku.Grid {
	g := sudoku.Empty(box(4, 5))
	for cell := range 11 {
		for digit := 11; digit <= 20; digit++ {
			g.Excluded = append(g.Excluded, sudoku.Candidate{Cell: cell, Digit: digit})
		}
	}
	return g
}

func TestLimitsEndEveryEngine(t *testing.T) {
	const soon = 100 * time.Millisecond
	goroutines, minimal := runtime.NumGoroutine(), encode.Options{Encoding: encode.Minimal}
	for _, name := range engine.Names() {
		timed := newEngine(t, engine.Options{Engine: name, Encode: minimal, Timeout: soon})
		if result := solve(t, timed, pigeons()); result.Status != engine.Timeout {
			t.Errorf("%s with a time limit: %s", name, result.Status)
		}

		e := newEngine(t, engine.Options{Engine: name, Encode: minimal})
		ctx, cancel := context.WithTimeout(context.Background(), soon)
		if result, err := e.Solve(ctx, pigeons()); err != nil || result.Status != engine.Timeout {
			t.Errorf("%s with a deadline: %s, %v", name, result.Status, err)
		}
		cancel()

		if runtime.GOARCH != "wasm" { // where nothing else runs during a search
			ctx, cancel = context.WithCancel(context.Background())
			time.AfterFunc(soon, cancel)
			if _, err := e.Solve(ctx, pigeons()); !errors.Is(err, context.Canceled) {
				t.Errorf("%s when cancelled: %v", name, err)
			}
		}
		if result := solve(t, e, testkit.Grid(hard)); result.Status != engine.Solved {
			t.Errorf("%s afterwards: %s", name, result.Status)
		}
	}
	awaitGoroutines(t, goroutines)
}

// patience only turns a hang into a failure. It is no measure of speed.
const patience = time.Minute

// awaitGoroutines fails, with their stacks, if goroutines are left behind.
func awaitGoroutines(t *testing.T, most int) {
	t.Helper()
	for start := time.Now(); runtime.NumGoroutine() > most; time.Sleep(time.Millisecond) {
		if time.Since(start) > patience {
			stacks := make([]byte, 64<<10)
			t.Fatalf("more than %d goroutines are left:\n%s", most, stacks[:runtime.Stack(stacks, true)])
		}
	}
}

func TestRefusals(t *testing.T) {
	for want, o := range map[string]engine.Options{
		`unknown engine "z3"`:     {Engine: "z3"},
		`unknown encoding "tiny"`: {Encode: encode.Options{Encoding: "tiny"}},
		"negative":                {Timeout: -1},
	} {
		if _, err := engine.New(o); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: %v", o, err)
		}
	}
	extended := encode.Options{Encoding: encode.Extended}
	for shape, o := range map[sudoku.Shape]engine.Options{
		box(7, 7): {Engine: engine.Gophersat, Encode: extended},
		box(9, 9): {Engine: engine.CDCL, Encode: extended},
	} {
		if _, err := newEngine(t, o).Solve(context.Background(), sudoku.Empty(shape)); !errors.Is(err, encode.ErrTooLarge) {
			t.Errorf("%+v on %v boxes: %v", o, shape, err)
		}
	}
	for _, name := range engine.Names() {
		for _, malformed := range []sudoku.Grid{{}, {Shape: box(2, 2)}, {Shape: box(2, 2), Cells: slices.Repeat([]uint8{5}, 16)}} {
			if _, err := newEngine(t, engine.Options{Engine: name}).Solve(context.Background(), malformed); err == nil {
				t.Errorf("%s took %+v", name, malformed)
			}
		}
	}
}
