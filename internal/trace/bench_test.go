package trace_test

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"sudokusat/internal/testkit"
	"sudokusat/internal/trace"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

func eachBenchFormula(b *testing.B, run func(*testing.B, trace.Vocabulary)) {
	sixteen := randomPuzzle(rand.New(rand.NewPCG(9, 9)), sudoku.Shape{BoxRows: 4, BoxCols: 4}, 0.37, false)
	for _, c := range []struct {
		name    string
		puzzle  sudoku.Grid
		options encode.Options
	}{
		{"9x9-minimal", testkit.Grid(hard), encode.Options{Encoding: encode.Minimal}},
		{"16x16-minimal", sixteen, encode.Options{Encoding: encode.Minimal}},
		{"16x16-compact", sixteen, encode.Options{Encoding: encode.Compact}},
		{"16x16-triad-sequential", sixteen, encode.Options{Encoding: encode.Triad, AMO: encode.Sequential}},
		{"16x16-at-the-limit", pigeons(), encode.Options{Encoding: encode.Minimal}},
	} {
		f := formulaOf(b, c.puzzle, c.options)
		b.Run(c.name, func(b *testing.B) { run(b, f) })
	}
	large := randomFormula(rand.New(rand.NewPCG(9, 9)), 23_500, 100_000, 3, 3)
	b.Run("3-sat-100000", func(b *testing.B) { run(b, large) })
}

func BenchmarkRecord(b *testing.B) {
	eachBenchFormula(b, func(b *testing.B, f trace.Vocabulary) {
		for b.Loop() {
			b.ReportMetric(float64(record(b, f, trace.Options{}).Recording().Events), "events")
		}
	})
}

// BenchmarkView times what the page asks for at a step, over steps drawn at random.
func BenchmarkView(b *testing.B) {
	eachBenchFormula(b, func(b *testing.B, f trace.Vocabulary) {
		v := record(b, f, trace.Options{})
		measure := func(name string, ask func(step int)) {
			b.Run(name, func(b *testing.B) {
				rng := rand.New(rand.NewPCG(1, 1))
				var times []time.Duration
				for b.Loop() {
					start := time.Now()
					ask(rng.IntN(v.Last() + 1))
					times = append(times, time.Since(start))
				}
				slices.Sort(times)
				b.ReportMetric(float64(times[len(times)*95/100]), "p95-ns")
			})
		}
		measure("step", func(step int) {
			s := v.At(step)
			_, _ = s.Step(), s.Levels()
		})
		measure("folded", func(step int) { v.At(step).Folded(0) })
		measure("conflict", func(step int) {
			conflict, _ := v.Next(step, trace.AnyConflict)
			if a := v.Analysis(conflict); a != nil {
				a.Graph(trace.Detail{})
			}
		})
		measure("why", func(step int) {
			s := v.At(step)
			if len(s.Facts()) > 0 {
				s.Why(s.Facts()[len(s.Facts())-1].Lit.Var(), 60)
			}
		})
		measure("whole-graph", func(step int) {
			conflict, _ := v.Next(step, trace.AnyConflict)
			if a := v.Analysis(conflict); a != nil {
				a.Graph(trace.Detail{Whole: true, Earlier: trace.MostOpenings, Implied: trace.MostOpenings})
			}
		})
		measure("workings", func(step int) {
			v.SayWatches(step)
			v.Ranking(step, 8)
		})
		measure("timeline", func(int) { v.Timeline(240) })
	})
}
