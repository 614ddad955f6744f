package rules

import (
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/format"
)

// BenchmarkVariants reads each public variant that Interactive Sudoku Solver was
// timed on, sets up a new solver, and looks for two solutions. The hard ones are
// those that took it 100 ms or more.
func BenchmarkVariants(b *testing.B) {
	for _, v := range testkit.SharedVariants(b) {
		if v.Declined || v.ISSMillis == 0 {
			continue
		}
		group := "easy/"
		if v.ISSMillis >= 100 {
			group = "hard/"
		}
		b.Run(group+v.Name, func(b *testing.B) {
			for b.Loop() {
				puzzle, err := format.Parse(v.Text, format.Options{})
				solver := new(Solver)
				if n, _ := solver.Count(puzzle, 2, nil); err != nil || n != v.Solutions {
					b.Fatalf("%d solutions, want %d: %v", n, v.Solutions, err)
				}
				if solver.model != nil {
					b.ReportMetric(float64(solver.model.Conflicts), "conflicts")
				}
			}
		})
	}
}
