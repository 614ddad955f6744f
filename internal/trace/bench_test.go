package trace

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

func eachBenchFormula(b *testing.B, run func(*testing.B, *encode.Formula)) {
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
}

func BenchmarkRecord(b *testing.B) {
	eachBenchFormula(b, func(b *testing.B, f *encode.Formula) {
		for b.Loop() {
			b.ReportMetric(float64(record(b, f, Options{}).Recording().Events), "events")
		}
	})
}

// BenchmarkView times what the page asks for at a step, over steps drawn at random.
func BenchmarkView(b *testing.B) {
	eachBenchFormula(b, func(b *testing.B, f *encode.Formula) {
		v := record(b, f, Options{})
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
			_, _, _ = s.Step(), s.Cells(), s.Trail()
		})
		measure("folded", func(step int) { v.At(step).Folded() })
		measure("conflict", func(step int) {
			conflict, _ := v.Next(step, AnyConflict)
			v.Analysis(conflict)
		})
		measure("why", func(step int) {
			s := v.At(step)
			if len(s.trail) > 0 {
				s.WhyVar(s.trail[len(s.trail)-1].lit.Var(), 60)
			}
		})
		measure("timeline", func(int) { v.Timeline(240) })
	})
}
