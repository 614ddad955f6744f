package compare

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
)

func TestCoarseClocksStillTimeShortSolves(t *testing.T) {
	costs := map[Choice]time.Duration{minimal: 2370 * us, extended: 137 * us, rules: 13 * us}
	for _, tick := range []time.Duration{0, 100 * us, 1000 * us} {
		random := rand.New(rand.NewPCG(8, 9))
		s := costing(costs, func() float64 { return 0.95 + random.Float64()/10 })
		s.tick = tick
		r := s.mustRun(t, Plan{Choices: []Choice{minimal, extended, rules}, Repeats: 3}, 40)
		if tick > 0 && (r.Tick != tick || r.Stretch < 2*tick) || tick == 0 && r.Stretch != 0 {
			t.Errorf("a tick of %v was taken for %v, with a stretch of %v", tick, r.Tick, r.Stretch)
		}
		for _, result := range r.Results {
			want := costs[result.Choice]
			if !near(result.Time.Median, want, 0.11) || !near(result.Time.Worst, want, 0.11) || !near(result.Encoding.Mean, want/4, 0.3) {
				t.Errorf("tick %v, %s: a solve of %v was timed at %+v, its first quarter at %+v",
					tick, result.Choice.Label(), want, result.Time, result.Encoding)
			}
		}
	}
}

func TestFirstSolvesAreNotTimed(t *testing.T) {
	calls := 0
	s := &simulation{solve: func(Choice, int, *engine.Result) (time.Duration, error) {
		if calls++; calls < 10 {
			return 1000 * us, nil
		}
		return 10 * us, nil
	}}
	got := s.mustRun(t, Plan{Choices: []Choice{rules}}, 5).Results[0]
	if !near(got.Time.Worst, 10*us, 0.02) || !near(got.Setup, 1000*us, 0.02) {
		t.Errorf("worst %v, set-up %v", got.Time.Worst, got.Setup)
	}
}

func TestAMachineThatSlowsDownSlowsAllAlike(t *testing.T) {
	s := new(simulation)
	s.solve = func(Choice, int, *engine.Result) (time.Duration, error) { return 500*us + s.elapsed/5000, nil }
	r := s.mustRun(t, Plan{Choices: []Choice{rules, brute}, Repeats: 3}, 1000)
	if a, b := r.Results[0].Time, r.Results[1].Time; !near(a.Mean, b.Mean, 0.01) || a.Worst < 1500*us {
		t.Errorf("equal engines were timed at %+v and %+v", a, b)
	}
}

func TestNoiseIsNotAWin(t *testing.T) {
	for _, puzzles := range []int{1, 3, 50} {
		for _, repeats := range []int{1, 2, 5} {
			const runs = 100
			falseWins, wins := 0, 0
			for seed := range uint64(runs) {
				plan := Plan{Choices: []Choice{rules, brute}, Repeats: repeats}
				if seed%2 == 1 {
					plan.Budget = 5 * time.Millisecond // leaves most puzzles with one timing
				}
				same := costing(map[Choice]time.Duration{rules: 900 * us, brute: 900 * us}, busyMachine(seed))
				if strings.Contains(same.mustRun(t, plan, puzzles).Finding(), "as fast as") {
					falseWins++
				}
				apart := costing(map[Choice]time.Duration{rules: 900 * us, brute: 4500 * us}, busyMachine(seed))
				if strings.Contains(apart.mustRun(t, plan, puzzles).Finding(), "rules is the fastest") {
					wins++
				}
			}
			if falseWins > 0 || repeats == 5 && wins < runs*8/10 {
				t.Errorf("%d puzzles × %d: %d wins between equals, and %d at 5× apart, in %d runs", puzzles, repeats, falseWins, wins, runs)
			}
		}
	}
}

func TestFindings(t *testing.T) {
	other := Choice{Engine: engine.CDCL, Encoding: encode.Triad, AMO: encode.Binary}
	outside := Choice{External: "minisat", Encoding: encode.Minimal, AMO: encode.Pairwise}
	const limit = 100_000 * us
	for _, test := range []struct {
		choices []Choice
		costs   []time.Duration
		repeats int
		want    string
	}{
		{[]Choice{minimal, extended, other, rules}, []time.Duration{800, 200, 400, 100}, 5,
			"cdcl extended is the fastest SAT choice at 200 µs a puzzle, 2.0× as fast as cdcl triad/binary and 4.0× as fast as cdcl minimal; " +
				"rules, which uses no SAT, is 2.0× as fast as cdcl extended."},
		{[]Choice{minimal, extended, brute}, []time.Duration{204, 200, 4000}, 5,
			"cdcl extended takes 200 µs a puzzle, within the noise of cdcl minimal; backtrack, which uses no SAT, takes 20× as long."},
		{[]Choice{extended, rules}, []time.Duration{200, 198}, 5,
			"cdcl extended takes 200 µs a puzzle; rules, which uses no SAT, is within the noise of cdcl extended."},
		{[]Choice{minimal, extended}, []time.Duration{800, 200}, 1,
			"cdcl extended took 200 µs a puzzle, but with one timing each the noise is unknown, so no choice is called the fastest."},
		{[]Choice{minimal, extended}, []time.Duration{100_000, 200}, 5,
			"cdcl extended is the fastest at 200 µs a puzzle, at least 500× as fast as cdcl minimal."},
		{[]Choice{minimal, extended}, []time.Duration{100_000, 100_000}, 5,
			"each choice finished 0 within 100 ms, so none is called the fastest."},
		{[]Choice{outside}, []time.Duration{5000}, 5, "minisat minimal takes 5.0 ms a puzzle (process start-up included)."},
	} {
		s := &simulation{solve: func(c Choice, _ int, result *engine.Result) (time.Duration, error) {
			cost := test.costs[slices.Index(test.choices, c)] * us
			if cost == limit {
				result.Status = engine.Timeout
			}
			return cost, nil
		}}
		got := s.mustRun(t, Plan{Choices: test.choices, Repeats: test.repeats, Timeout: limit}, 4).Finding()
		if want := "On 4 puzzles, " + test.want; got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestBudgetBoundsTheRepeatsAndNotThePuzzles(t *testing.T) {
	s := costing(map[Choice]time.Duration{rules: 1000 * us}, nil)
	r := s.mustRun(t, Plan{Choices: []Choice{rules}, Repeats: 5, Budget: time.Second}, 5000)
	if !r.Complete() || r.Repeated < 200 || r.Repeated > 350 || !near(r.Elapsed, 6*time.Second, 0.1) {
		t.Errorf("%d done, %d repeated, in %v", r.Done, r.Repeated, r.Elapsed)
	}
}

func TestInterruptionsSpoilNeitherWorstNorMean(t *testing.T) {
	random, last := rand.New(rand.NewPCG(1, 1)), map[int]bool{}
	s := &simulation{solve: func(_ Choice, puzzle int, _ *engine.Result) (time.Duration, error) {
		switch last[puzzle] = !last[puzzle] && random.IntN(100) == 0; {
		case last[puzzle]:
			return []time.Duration{200, 4000, 400_000}[puzzle%3] * us, nil
		case puzzle == 1234:
			return 300 * us, nil
		}
		return 10 * us, nil
	}}
	if got := s.mustRun(t, Plan{Choices: []Choice{rules}}, 5000).Results[0].Time; got.WorstPuzzle != 1234 ||
		!near(got.Worst, 300*us, 0.01) || !near(got.Mean, 10*us, 0.02) {
		t.Errorf("%+v", got)
	}
}

func TestPartialReportsAreFairAndSmall(t *testing.T) {
	const count = 49_151
	hard := map[Choice]int{rules: 777, brute: 40_001}
	var reports []Report
	s := &simulation{progress: func(r Report) { reports = append(reports, r) }}
	s.solve = func(c Choice, puzzle int, result *engine.Result) (time.Duration, error) {
		result.Stats = engine.Stats{Decisions: int64(puzzle % 2), Conflicts: int64(puzzle), Propagations: engine.NotReported}
		if puzzle == hard[c] {
			return 9000 * us, nil
		}
		return time.Duration(20+puzzle%101) * us, nil
	}
	final := s.mustRun(t, Plan{Choices: []Choice{rules, brute}, Repeats: 3, Budget: time.Second}, count)
	if perSecond := float64(len(reports)) / final.Elapsed.Seconds(); perSecond < 3 || perSecond > 5 {
		t.Errorf("%.1f reports a second", perSecond)
	}
	for _, r := range append(reports, final) {
		if len(r.Cases) > 350 || len(r.Cases) < min(r.Done, 150) {
			t.Fatalf("%d cases of %d puzzles", len(r.Cases), r.Done)
		}
		for _, result := range r.Results {
			samePuzzle := func(p Point, c Case) bool { return p.Puzzle == c.Puzzle }
			isHard := func(p Point) bool { return p.Puzzle == hard[result.Choice] }
			switch {
			case result.Solved != r.Done || !slices.EqualFunc(result.Points, r.Cases, samePuzzle):
				t.Fatalf("at %d, %s covers other puzzles", r.Done, result.Choice.Label())
			case r.Done > hard[result.Choice] && !slices.ContainsFunc(result.Points, isHard):
				t.Fatalf("at %d, %s lost its worst case", r.Done, result.Choice.Label())
			case len(result.Curve) > 200 || result.Curve[len(result.Curve)-1] != Step{r.Done, result.Time.Worst}:
				t.Fatalf("at %d the curve is %v", r.Done, result.Curve)
			}
		}
	}
	got := final.Results[0]
	if got.Conflicts != (Counter{true, (count - 1) / 2, count - 1, count - 1}) || got.Propagations.Reported ||
		got.NoDecision != (count+1)/2 || !near(got.Time.Median, 70*us, 0.01) {
		t.Errorf("conflicts %+v, propagations %+v, %d without a decision, %+v", got.Conflicts, got.Propagations, got.NoDecision, got.Time)
	}
}

func TestCancellingLeavesAFairReport(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	s := &simulation{solve: func(c Choice, puzzle int, _ *engine.Result) (time.Duration, error) {
		if c == brute && puzzle == 500 {
			cancel()
		}
		return 1000 * us, nil
	}}
	r, err := s.run(ctx, Plan{Choices: []Choice{rules, brute}}, 1000)
	if !errors.Is(err, context.Canceled) || r.Done < 440 || r.Done > 500 || r.Results[0].Solved != r.Done || r.Results[1].Solved != r.Done {
		t.Errorf("%v, with %d done", err, r.Done)
	}
	if want := fmt.Sprintf("On the first %d of 1,000 puzzles", r.Done); !strings.HasPrefix(r.Finding(), want) {
		t.Error(r.Finding())
	}
}

func TestWrongAnswersAreErrors(t *testing.T) {
	deny := func(r *engine.Result) { r.Status = engine.Unsolvable }
	for _, test := range []struct {
		choices []Choice
		spoil   func(*engine.Result)
		want    string
	}{
		{[]Choice{rules, brute}, func(r *engine.Result) { r.Solution = testkit.Grid(testkit.GentleSolution) },
			"backtrack: puzzle 8: the solution is wrong"},
		{[]Choice{rules, brute}, deny, "the engines disagree on puzzle 8: backtrack finds no solution, but rules finds one"},
		{[]Choice{brute}, deny, "the engines disagree on puzzle 8: backtrack finds no solution, but cdcl compact finds one"},
	} {
		s := &simulation{solve: func(c Choice, puzzle int, result *engine.Result) (time.Duration, error) {
			if c == brute && puzzle == 7 {
				test.spoil(result)
			}
			return 1000 * us, nil
		}}
		if _, err := s.run(t.Context(), Plan{Choices: test.choices}, 10); err == nil || !strings.HasPrefix(err.Error(), test.want) {
			t.Errorf("got %v, want %s", err, test.want)
		}
	}
}

func TestUnconfirmedAnswersAreOwnedUpTo(t *testing.T) {
	s := &simulation{solve: func(c Choice, _ int, result *engine.Result) (time.Duration, error) {
		if result.Status = engine.Timeout; c == rules {
			result.Status = engine.Unsolvable
		}
		return 1000 * us, nil
	}}
	r := s.mustRun(t, Plan{Choices: []Choice{rules}}, 2)
	if !strings.Contains(r.Text(), "no second solver could confirm “no solution” for 2 puzzles") {
		t.Error(r.Text())
	}
}

func TestSortTimes(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 200 {
		times, limit := make([]time.Duration, random.IntN(300)), int64(1)<<random.IntN(63)
		for i := range times {
			times[i] = time.Duration(random.Int64N(limit))
		}
		want := slices.Sorted(slices.Values(times))
		if sortTimes(times); !slices.Equal(times, want) {
			t.Fatalf("got %v, want %v", times, want)
		}
	}
}

func BenchmarkReportOnAllSeventeens(b *testing.B) {
	const count = 49_151
	e := &experiment{plan: Default(), puzzles: puzzlesOf(slices.Repeat([]string{testkit.Easy}, count)...), done: count}
	e.watch.now = func() time.Duration { return 0 }
	random := rand.New(rand.NewPCG(5, 6))
	for _, choice := range e.plan.Choices {
		l := &contestant{choice: choice}
		for i := range count {
			took := time.Duration(random.ExpFloat64() * 1e5)
			l.record(Point{Puzzle: i, Status: engine.Solved}, []timing{{total: took, encoding: took / 50}})
		}
		e.contestants = append(e.contestants, l)
	}
	for b.Loop() {
		e.report()
	}
}
