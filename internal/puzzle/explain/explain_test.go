package explain_test

import (
	"bytes"
	"context"
	"errors"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"sudokusat/internal/puzzle/explain"
	"sudokusat/internal/puzzle/generate"
	"sudokusat/internal/testkit"
	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

var shapes = []sudoku.Shape{{BoxRows: 2, BoxCols: 2}, {BoxRows: 3, BoxCols: 2}, {BoxRows: 3, BoxCols: 3}, {BoxRows: 3, BoxCols: 4}}

// large is past the size up to which a session keeps whole rules loaded.
var large = sudoku.Shape{BoxRows: 3, BoxCols: 6}

// must unwraps an answer that should come with no error.
func must[T any](answer T, err error) T {
	if err != nil {
		panic(err)
	}
	return answer
}

// unique is a generated puzzle of some difficulty, with its solution.
func unique(shape sudoku.Shape, index int) (puzzle, solution sudoku.Grid) {
	offered := generate.Offered(shape)
	if shape.Size() != 8 && shape.Size() != 9 { // elsewhere the harder ones take long to make
		offered = offered[:1]
	}
	puzzle = must(generate.Puzzle(context.Background(), generate.Options{Shape: shape, Difficulty: offered[index%min(len(offered), 4)], Index: index}))
	return puzzle, rules.New(shape).Solve(puzzle, nil).Solution
}

// loosened is a puzzle with a few givens fewer than it needs.
func loosened(shape sudoku.Shape, index int) sudoku.Grid {
	puzzle, _ := unique(shape, index)
	for _, cell := range rand.New(rand.NewPCG(1, uint64(index))).Perm(len(puzzle.Cells)) {
		if puzzle.Cells[cell] = 0; len(bruteSolutions(puzzle, 4)) == 4 {
			break
		}
	}
	return puzzle
}

// bruteSolutions lists up to limit solutions with the direct solver, and so without SAT.
func bruteSolutions(puzzle sudoku.Grid, limit int) (list []sudoku.Grid) {
	solver := rules.New(puzzle.Shape)
	var visit func(sudoku.Grid)
	visit = func(g sudoku.Grid) {
		rest, ok := solver.Deduce(g)
		if !ok || len(list) == limit {
			return
		}
		cell := slices.Index(rest.Cells, 0)
		if cell < 0 {
			list = append(list, rest)
			return
		}
		if result := solver.Solve(rest, nil); result.Status == rules.Solved {
			with := rest.Clone()
			with.Cells[cell] = result.Solution.Cells[cell]
			visit(with)
			rest.Excluded = append(rest.Excluded, sudoku.Candidate{Cell: cell, Digit: int(with.Cells[cell])})
			visit(rest)
		}
	}
	visit(puzzle)
	return list
}

func solvable(puzzle sudoku.Grid) bool {
	return rules.New(puzzle.Shape).Solve(puzzle, nil).Status == rules.Solved
}

func TestCountsOfThePublicSet(t *testing.T) {
	text := must(os.ReadFile(testkit.Data(t, "sets/tdoku_test_puzzles.txt")))
	var s explain.Session
	for line := range strings.Lines(string(text)) {
		fields := strings.Split(strings.TrimSpace(line), ":")
		puzzle, want := testkit.Grid(fields[0]), must(strconv.Atoi(fields[1]))
		if got := must(s.Count(t.Context(), puzzle, 0)); got.Solutions != want || got.More {
			t.Errorf("%s: %+v", line, got)
		}
		if got := must(s.Verdict(t.Context(), puzzle)); got.Kind != []explain.Kind{explain.None, explain.One, explain.Several}[min(want, 2)] {
			t.Errorf("%s: %s", line, got.Text)
		}
	}
}

func TestCountLimits(t *testing.T) {
	var s explain.Session
	for limit, want := range map[int]string{
		0: "288 solutions", 1: "More than 1 solution", 128: "More than 128 solutions",
		287: "More than 287 solutions", 288: "288 solutions", 289: "288 solutions",
	} {
		empty := sudoku.Empty(shapes[0])
		count, listing := must(s.Count(t.Context(), empty, limit)), must(s.Solutions(t.Context(), empty, limit))
		if count.Text != want || listing.Count != count || len(listing.Solutions) != count.Solutions {
			t.Errorf("limit %d: counted %+v, listed %+v, want %q", limit, count, listing.Count, want)
		}
	}
}

// The troublesome examples must answer with little search; BenchmarkVerdict times them.
func TestWorkedExamples(t *testing.T) {
	var s explain.Session
	for line, want := range map[string]explain.Kind{
		testkit.Easy: explain.One, testkit.Gentle: explain.One, testkit.Seventeen: explain.One,
		testkit.Freezer: explain.Several, testkit.SlowToBacktrack: explain.Several, testkit.Impossible: explain.None,
	} {
		puzzle := testkit.Grid(line)
		v := must(s.Verdict(t.Context(), puzzle))
		if v.Kind != want || want != explain.None && puzzle.Check(v.Solution) != nil ||
			want == explain.Several && (puzzle.Check(v.Other) != nil || len(v.Differs) < 4) {
			t.Errorf("%s: %+v", line, v)
		}
		if count := must(s.Count(t.Context(), puzzle, 1000)); count.More != (want == explain.Several) {
			t.Errorf("%s: %+v", line, count)
		}
	}
}

func TestSeveralSolutions(t *testing.T) {
	var s explain.Session
	for i, shape := range slices.Concat(shapes, shapes, shapes, []sudoku.Shape{large}) {
		puzzle := loosened(shape, i)
		want := bruteSolutions(puzzle, -1)
		listing := must(s.Solutions(t.Context(), puzzle, 0))
		if count := must(s.Count(t.Context(), puzzle, 0)); count.Solutions != len(want) || listing.Count != count {
			t.Fatalf("%v: counted %v and listed %v, want %d", puzzle, count, listing.Count, len(want))
		}
		for k, solution := range listing.Solutions {
			for j, other := range listing.Solutions {
				allHold := !slices.ContainsFunc(solution.Blocking, func(c sudoku.Candidate) bool { return int(other.Grid.Cells[c.Cell]) != c.Digit })
				if allHold != (j == k) {
					t.Fatalf("%v: clause %d against solution %d: blocked is %v", puzzle, k, j, allHold)
				}
			}
			if puzzle.Check(solution.Grid) != nil || (len(solution.Differs) > 0) != (k > 0) {
				t.Fatalf("%v: solution %d is %+v", puzzle, k, solution)
			}
		}
		for cell, got := range must(s.Possible(t.Context(), puzzle)).Digits {
			var digits []int
			for _, solution := range want {
				digits = append(digits, int(solution.Cells[cell]))
			}
			if slices.Sort(digits); !slices.Equal(got, slices.Compact(digits)) {
				t.Fatalf("%v: cell %d may be %v, not %v", puzzle, cell, digits, got)
			}
		}
	}
}

func TestRedundant(t *testing.T) {
	var s explain.Session
	for i, shape := range slices.Concat(shapes, shapes[:3], shapes[:3], []sudoku.Shape{large}) {
		puzzle, _ := unique(shape, i)
		var want []sudoku.Candidate
		for cell, digit := range puzzle.Cells {
			fewer := puzzle.Clone()
			if fewer.Cells[cell] = 0; digit != 0 && len(bruteSolutions(fewer, 2)) == 1 {
				want = append(want, sudoku.Candidate{Cell: cell, Digit: int(digit)})
			}
		}
		if got := must(s.Redundant(t.Context(), puzzle)); !slices.Equal(got.Givens, want) {
			t.Errorf("%v: got %v, want %v", puzzle, got.Givens, want)
		}
	}
	if got := must(s.Redundant(t.Context(), testkit.Grid(testkit.Seventeen))); len(got.Givens) != 0 {
		t.Errorf("17 clues can spare %v", got.Givens)
	}
}

func TestQuestionsThatDoNotFit(t *testing.T) {
	var s explain.Session
	ctx, easy := t.Context(), testkit.Grid(testkit.Easy)
	check := func(want error) func(any, error) {
		return func(_ any, err error) {
			t.Helper()
			if !errors.Is(err, want) {
				t.Errorf("got %v, want %v", err, want)
			}
		}
	}
	check(explain.ErrSolvable)(s.Diagnose(ctx, easy))
	check(explain.ErrSolvable)(s.Prove(ctx, easy, new(bytes.Buffer)))
	check(explain.ErrUnsolvable)(s.Possible(ctx, testkit.Grid(testkit.Impossible)))
	check(explain.ErrUnsolvable)(s.Redundant(ctx, testkit.Grid(testkit.Impossible)))
	check(explain.ErrNotUnique)(s.Redundant(ctx, testkit.Grid(testkit.Freezer)))
	if _, err := s.Verdict(ctx, sudoku.Grid{}); err == nil {
		t.Error("a grid with no shape got a verdict")
	}
	for _, entries := range [][]uint8{{1}, slices.Repeat([]uint8{10}, 81)} {
		if _, err := s.Hint(ctx, easy, entries); err == nil {
			t.Errorf("the entries %v got a hint", entries)
		}
	}
}

// countdown is a context that ends after so many looks at it.
type countdown struct {
	context.Context
	looks int
}

func (c *countdown) Err() error {
	if c.looks--; c.looks < 0 {
		return context.Canceled
	}
	return nil
}

// Wherever a question is cut short, it gives the error or else the whole answer.
func TestAStopIsNeverAnAnswer(t *testing.T) {
	var s explain.Session
	none, one, several := testkit.Grid(testkit.Impossible), testkit.Grid(testkit.Seventeen), loosened(shapes[2], 1)
	wrong := testkit.Grid(testkit.EasySolution).Cells
	for name, ask := range map[string]func(context.Context) (string, error){
		"verdict": func(ctx context.Context) (string, error) { a, err := s.Verdict(ctx, none); return a.Text, err },
		"count":   func(ctx context.Context) (string, error) { a, err := s.Count(ctx, several, 0); return a.Text, err },
		"list": func(ctx context.Context) (string, error) {
			a, err := s.Solutions(ctx, several, 0)
			return a.Count.Text, err
		},
		"possible": func(ctx context.Context) (string, error) { a, err := s.Possible(ctx, several); return a.Text, err },
		"diagnose": func(ctx context.Context) (string, error) {
			a, err := s.Diagnose(ctx, none)
			if !a.Minimal { // a partial answer claims no more than it knows
				return "", err
			}
			return a.Text + a.RepairsText, err
		},
		"redundant": func(ctx context.Context) (string, error) { a, err := s.Redundant(ctx, one); return a.Text, err },
		"check": func(ctx context.Context) (string, error) {
			a, err := s.CheckEntries(ctx, one, wrong)
			return a.Text, err
		},
		"hint": func(ctx context.Context) (string, error) { a, err := s.Hint(ctx, several, nil); return a.Text, err },
	} {
		want := must(ask(t.Context()))
		for looks := 0; ; looks += 1 + looks/4 {
			got, err := ask(&countdown{t.Context(), looks})
			if err == nil && got == want && looks > 0 {
				break
			} else if got != "" || !errors.Is(err, context.Canceled) {
				t.Fatalf("%s, cut after %d looks: %q, %v; want %q", name, looks, got, err, want)
			}
		}
	}
}

// late has a deadline in the past but no error, like a context whose timer cannot fire.
type late struct{ context.Context }

func (late) Deadline() (time.Time, bool) { return time.Unix(0, 0), true }

func TestDeadlineWithoutTimers(t *testing.T) {
	if _, err := new(explain.Session).Verdict(late{t.Context()}, testkit.Grid(testkit.Easy)); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}

func TestProgressCanCancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var last explain.Progress
	s := explain.Session{Progress: func(p explain.Progress) {
		if last = p; p.Done > 0 {
			cancel()
		}
	}}
	if _, err := s.Count(ctx, sudoku.Empty(shapes[2]), 0); !errors.Is(err, context.Canceled) || last.Task == "" {
		t.Errorf("got %v after %+v", err, last)
	}
}

func BenchmarkVerdict(b *testing.B) {
	for _, example := range [][2]string{
		{"empty", strings.Repeat(".", 81)}, {"seventeen", testkit.Seventeen}, {"freezer", testkit.Freezer},
		{"slow", testkit.SlowToBacktrack}, {"impossible", testkit.Impossible},
	} {
		b.Run(example[0], func(b *testing.B) {
			var s explain.Session
			for puzzle := testkit.Grid(example[1]); b.Loop(); {
				must(s.Verdict(b.Context(), puzzle))
			}
		})
	}
}

func BenchmarkCount10000(b *testing.B) {
	var s explain.Session
	for b.Loop() {
		must(s.Count(b.Context(), testkit.Grid(testkit.Freezer), 10_000))
	}
}
