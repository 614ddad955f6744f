package main

import (
	"bufio"
	"errors"
	"fmt"
	"iter"
	"os"

	"sudokusat/solver/format"
	"sudokusat/solver/sudoku"
)

// grids streams the grids of the files in order.
func grids(paths ...string) iter.Seq2[sudoku.Grid, error] {
	return func(yield func(sudoku.Grid, error) bool) {
		for _, path := range paths {
			if !yieldGrids(path, yield) {
				return
			}
		}
	}
}

func yieldGrids(path string, yield func(sudoku.Grid, error) bool) bool {
	file, err := os.Open(path)
	if err != nil {
		return yield(sudoku.Grid{}, err)
	}
	defer file.Close()
	for puzzle, err := range format.Read(file, format.Options{}) {
		if !yield(puzzle.Grid, err) {
			return false
		}
	}
	return true
}

// A set is a file of puzzles, one a line, which every contestant can read.
type set struct {
	path    string
	puzzles int
}

// newSet writes every stride-th puzzle of a file, starting over until it has as many as wanted.
func (b *bench) newSet(source string, stride, wanted int) (set, error) {
	file, err := os.CreateTemp(b.temp, "set")
	if err != nil {
		return set{}, err
	}
	defer file.Close()
	out := bufio.NewWriter(file)
	var line []byte
	for seen, written := 0, 0; written < wanted; {
		for grid, err := range grids(source) {
			if err != nil {
				return set{}, err
			}
			if seen++; seen%stride == 0 && written < wanted {
				line = format.Append(line[:0], grid, format.Line)
				_, _ = out.Write(line) // Flush reports any error
				written++
			}
		}
		if seen == 0 {
			return set{}, fmt.Errorf("%s holds no puzzle", source)
		}
	}
	return set{file.Name(), wanted}, out.Flush()
}

// solves returns the check that an output solves every puzzle of the files, in order.
func solves(paths ...string) func(output string) error {
	return func(output string) error {
		nextSolution, stop := iter.Pull2(grids(output))
		defer stop()
		for puzzle, puzzleErr := range grids(paths...) {
			solution, solutionErr, ok := nextSolution()
			if !ok {
				return errors.New("there are fewer solutions than puzzles")
			}
			if err := errors.Join(puzzleErr, solutionErr); err != nil {
				return err
			}
			if err := puzzle.Check(solution); err != nil {
				return fmt.Errorf("a solution is wrong: %w", err)
			}
		}
		return nil
	}
}
