// Command examples writes the generated samples to the file that it is given. It takes a
// few minutes, and gives the same bytes for as long as the solvers search alike.
package main

import (
	"context"
	"flag"
	"log"
	"os"

	"sudokusat/internal/puzzle/generate"
	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

const veryHardCount = 20

func main() {
	onlyVariants := flag.Bool("variants", false, "write the variants, in place of the classic puzzles")
	if flag.Parse(); flag.NArg() != 1 {
		log.Fatal("usage: examples [-variants] FILE")
	}
	write := classics
	if *onlyVariants {
		write = variants
	}
	if err := os.WriteFile(flag.Arg(0), write(), 0o666); err != nil {
		log.Fatal(err)
	}
}

// variants makes one puzzle of each variant, and of some rules of the whole grid.
func variants() (text []byte) {
	add := func(name string, o generate.Options) {
		o.Difficulty, o.Symmetry = generate.Medium, generate.Rotational
		puzzle := generated(9, o)
		for o.Variant == generate.Killer && puzzle.Filled() > 0 {
			o.Index++
			puzzle = generated(9, o)
		}
		text = format.Append(append(text, name+" "...), puzzle, format.JSON)
	}
	for seed, variant := range generate.Variants() {
		add(string(variant), generate.Options{Variant: variant, Seed: uint64(seed)})
	}
	for seed, rule := range []string{"diagonal", "windoku", "antiknight"} {
		add(rule, generate.Options{Rules: rule, Seed: uint64(seed)})
	}
	return text
}

func classics() (text []byte) {
	add := func(name string, puzzle sudoku.Grid) {
		text = format.Append(append(text, name+" "...), puzzle, format.Line)
	}
	for seed, series := range []struct {
		name        string
		size, count int
		difficulty  generate.Difficulty
		symmetry    generate.Symmetry
	}{
		{"4x4", 4, 1, generate.Easy, generate.Rotational},
		{"6x6", 6, 1, generate.Easy, generate.Rotational},
		{"medium", 9, 1, generate.Medium, generate.Rotational},
		{"hard", 9, 1, generate.Hard, generate.Rotational},
		{"expert", 9, 1, generate.Expert, generate.Rotational},
		{"12x12", 12, 1, generate.Medium, generate.Rotational},
		{"16x16", 16, 1, generate.Expert, generate.Rotational},
		{"25x25", 25, 1, generate.Hard, generate.Rotational},
		{"set/easy", 9, 50, generate.Easy, generate.NoSymmetry},
		{"set/hard", 9, 50, generate.Hard, generate.NoSymmetry},
		{"set/16x16", 16, 20, generate.Expert, generate.NoSymmetry},
	} {
		for i := range series.count {
			add(series.name, generated(series.size, generate.Options{
				Difficulty: series.difficulty, Symmetry: series.symmetry, Seed: uint64(seed), Index: i,
			}))
		}
	}

	starts := make([]sudoku.Grid, poolSize)
	for i := range starts {
		starts[i] = generated(9, generate.Options{Difficulty: generate.Expert, Index: i})
	}
	bred := climb(starts)
	for _, r := range bred[:veryHardCount] {
		add("set/very-hard", r.puzzle)
	}
	add("very-hard", bred[0].puzzle)
	add("very-hard-2", bred[1].puzzle)
	return text
}

func generated(size int, o generate.Options) sudoku.Grid {
	o.Shape, _ = sudoku.ShapeOf(size) // a bad size leaves a shape that Puzzle refuses
	puzzle, err := generate.Puzzle(context.Background(), o)
	if err != nil {
		log.Fatal(err)
	}
	return puzzle
}
