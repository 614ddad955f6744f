package compare

import (
	"context"
	"math/rand/v2"
	"testing"
	"time"

	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

const us = time.Microsecond

// A simulation runs an experiment on make-believe engines and a make-believe
// clock, so that tests of timing are exact and take no time.
type simulation struct {
	tick     time.Duration // 0 for a fine clock
	progress func(Report)
	// solve gives what a solve costs, and may change its result. The puzzle is -1 for a trivial one.
	solve func(c Choice, puzzle int, result *engine.Result) (time.Duration, error)

	elapsed time.Duration
	index   map[*uint8]int // by a puzzle's first cell
}

func (s *simulation) now() time.Duration {
	s.elapsed += 20 * time.Nanosecond
	if s.tick > 0 {
		s.elapsed += s.tick / 1000
	}
	return s.elapsed.Truncate(s.tick)
}

func (s *simulation) run(ctx context.Context, plan Plan, count int) (Report, error) {
	easy := testkit.Grid(testkit.Easy)
	s.index = map[*uint8]int{}
	e := &experiment{plan: plan, progress: s.progress}
	for i := range count {
		e.puzzles = append(e.puzzles, format.Puzzle{Grid: easy.Clone()})
		s.index[&e.puzzles[i].Grid.Cells[0]] = i
	}
	e.open = func(c Choice) (engine.Engine, error) { return simulatedEngine{s, c}, nil }
	return e.run(ctx, s.now)
}

func (s *simulation) mustRun(t *testing.T, plan Plan, count int) Report {
	t.Helper()
	r, err := s.run(t.Context(), plan, count)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

var easySolution = testkit.Grid(testkit.EasySolution)

// A simulatedEngine spends a quarter of each solve on encoding.
type simulatedEngine struct {
	*simulation
	choice Choice
}

func (e simulatedEngine) Solve(_ context.Context, puzzle sudoku.Grid) (engine.Result, error) {
	index, ok := e.index[&puzzle.Cells[0]]
	if !ok {
		index = -1
	}
	result := engine.Result{Status: engine.Solved, Solution: easySolution}
	cost, err := e.solve(e.choice, index, &result)
	read := func(after time.Duration) time.Duration {
		before := e.elapsed.Truncate(e.tick)
		e.elapsed += after
		return e.elapsed.Truncate(e.tick) - before
	}
	result.Encoding, result.Solving = read(cost/4), read(cost-cost/4)
	return result, err
}

var (
	minimal  = Choice{Engine: engine.CDCL, Encoding: encode.Minimal, AMO: encode.Pairwise}
	extended = Choice{Engine: engine.CDCL, Encoding: encode.Extended, AMO: encode.Pairwise}
	rules    = Choice{Engine: engine.Rules}
	brute    = Choice{Engine: engine.Backtrack}
)

// costing gives each choice a cost, times noise if that is not nil.
func costing(costs map[Choice]time.Duration, noise func() float64) *simulation {
	return &simulation{solve: func(c Choice, _ int, _ *engine.Result) (time.Duration, error) {
		if noise == nil {
			return costs[c], nil
		}
		return time.Duration(float64(costs[c]) * noise()), nil
	}}
}

// busyMachine slows solves by a fifth on average, and now and then thirtyfold.
func busyMachine(seed uint64) func() float64 {
	random := rand.New(rand.NewPCG(seed, 7))
	return func() float64 {
		if random.IntN(100) == 0 {
			return 30
		}
		return 1 + random.ExpFloat64()/5
	}
}

func near(got, want time.Duration, tolerance float64) bool {
	return float64((got - want).Abs()) <= tolerance*float64(want)
}
