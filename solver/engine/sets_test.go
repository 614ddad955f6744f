package engine_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sudokusat/internal/testkit"
	"sudokusat/solver/encode"
	"sudokusat/solver/engine"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// public reads the puzzles of the public files that match a pattern.
func public(tb testing.TB, pattern string) (puzzles []sudoku.Grid) {
	tb.Helper()
	paths, _ := filepath.Glob(testkit.Data(tb, pattern))
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			tb.Fatal(err)
		}
		for puzzle, err := range format.Read(strings.NewReader(string(text)), format.Options{}) {
			if err != nil {
				tb.Fatal(err)
			}
			puzzles = append(puzzles, puzzle.Grid)
		}
	}
	if len(puzzles) == 0 {
		tb.Fatalf("no puzzles in %s", pattern)
	}
	return puzzles
}

func every(stride int, puzzles []sudoku.Grid) (some []sudoku.Grid) {
	for chunk := range slices.Chunk(puzzles, stride) {
		some = append(some, chunk[0])
	}
	return some
}

// agree checks that each choice gives what the default does, for puzzles with one solution.
func agree(t *testing.T, puzzles []sudoku.Grid, choices ...engine.Options) {
	t.Helper()
	reference := newEngine(t, engine.Options{})
	var engines []engine.Engine
	for _, o := range choices {
		engines = append(engines, newEngine(t, o))
	}
	for i, puzzle := range puzzles {
		want := solve(t, reference, puzzle)
		for k, e := range engines {
			if got := solve(t, e, puzzle); got.Status != engine.Solved || !slices.Equal(got.Solution.Cells, want.Solution.Cells) {
				t.Fatalf("puzzle %d, %v: got %+v, want %+v", i, choices[k], got, want)
			}
		}
	}
}

func TestTextbookEncodingsSolveEulerAndTop95(t *testing.T) {
	puzzles := slices.Concat(public(t, "sets/p096_sudoku.txt"), public(t, "sets/top95.txt"))
	for _, encoding := range []encode.Encoding{encode.Minimal, encode.Efficient, encode.Extended} {
		o := encode.Options{Encoding: encoding}
		agree(t, puzzles, engine.Options{Engine: engine.Gophersat, Encode: o}, engine.Options{Engine: engine.CDCL, Encode: o})
	}
}

func TestEnginesAgreeOnThePublicSets(t *testing.T) {
	hybrid, rules, gophersat := engine.Options{Engine: engine.Hybrid}, engine.Options{Engine: engine.Rules}, engine.Options{Engine: engine.Gophersat}
	agree(t, public(t, "sets/p096_sudoku.txt"), hybrid, rules, gophersat, engine.Options{Engine: engine.Backtrack})
	nines := slices.Concat(public(t, "sets/top95.txt"), public(t, "sets/forum_hardest_1106.txt"))
	seventeens := public(t, "sets/sudoku17_49151.txt")
	agree(t, slices.Concat(nines, seventeens), hybrid, rules)
	agree(t, slices.Concat(every(5, nines), every(500, seventeens), every(8, public(t, "sets/16x16_44.txt"))), hybrid, rules, gophersat)
}

func TestSeventeenCluePuzzlesThatNeedNoDecision(t *testing.T) {
	all := public(t, "sets/sudoku17_49151.txt")
	for _, test := range []struct {
		encoding    encode.Encoding
		puzzles     []sudoku.Grid
		least, most int
	}{
		{encode.Extended, all, 21_905, 21_905},
		{encode.Triad, all, 37_373, 37_373}, // 76%
		{encode.Minimal, every(200, all), 0, 1},
	} {
		e := newEngine(t, engine.Options{Engine: engine.CDCL, Encode: encode.Options{Encoding: test.encoding}})
		propagated := 0
		for _, puzzle := range test.puzzles {
			if result := solve(t, e, puzzle); result.Status == engine.Solved && result.Stats.Decisions == 0 {
				propagated++
			}
		}
		if propagated < test.least || propagated > test.most {
			t.Errorf("%s: %d of %d", test.encoding, propagated, len(test.puzzles))
		}
	}
}

func TestDefaultSolvesTheLargeGrids(t *testing.T) {
	e := newEngine(t, engine.Options{})
	for i, puzzle := range slices.Concat(public(t, "large/*"), public(t, "25x25/*")) {
		if status := solve(t, e, puzzle).Status; (status == engine.Solved) != (len(puzzle.Clashes()) == 0) {
			t.Errorf("puzzle %d, with %v boxes: %s", i, puzzle.Shape, status)
		}
	}
}

// BenchmarkSets reports the time a puzzle. It also runs as WebAssembly.
func BenchmarkSets(b *testing.B) {
	for _, set := range [][2]string{{"17-clue", "sets/sudoku17_49151.txt"}, {"hardest", "sets/forum_hardest_1106.txt"}, {"25x25", "25x25/*"}} {
		b.Run(set[0], func(b *testing.B) {
			puzzles, e := public(b, set[1]), newEngine(b, engine.Options{Engine: engine.CDCL})
			for b.Loop() {
				for _, puzzle := range puzzles {
					if _, err := e.Solve(b.Context(), puzzle); err != nil {
						b.Fatal(err)
					}
				}
			}
			b.ReportMetric(b.Elapsed().Seconds()*1e6/float64(b.N*len(puzzles)), "µs/puzzle")
		})
	}
}

// Under compact each puzzle has a formula of its own, so this is mostly encoding and loading.
func BenchmarkCompact(b *testing.B) {
	puzzles := public(b, "sets/sudoku17_49151.txt")
	e := newEngine(b, engine.Options{Engine: engine.CDCL, Encode: encode.Options{Encoding: encode.Compact}})
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		if _, err := e.Solve(b.Context(), puzzles[i%len(puzzles)]); err != nil {
			b.Fatal(err)
		}
	}
}
