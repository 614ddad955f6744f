package format

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"

	"sudokusat/solver/sudoku"
)

// Options settle what the text leaves open. The zero value finds everything out.
type Options struct {
	// Box is the shape of the boxes, which also fixes the size.
	Box sudoku.Shape
	// Size is the side of the grids.
	Size int
	// Symbols spells the digits in order, one letter or figure each, which also
	// fixes the size. It may use ranges: "0-9A-F".
	Symbols string
}

// A Puzzle is a grid and its place in the input.
type Puzzle struct {
	Grid sudoku.Grid
	// Name is the title or comment beside the grid, if any.
	Name string
	// Line is where the grid starts, counting from 1.
	Line int
	// Note is usually empty. Where the text allowed a second reading, it says
	// which was taken and names the option that chooses the other.
	Note string
}

// An Error is one bad puzzle. Reading goes on after it.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

// Read yields the puzzles in r as they arrive, in bounded memory. An *Error
// stands for one bad puzzle; any other error is the last thing yielded. An
// input without a puzzle is an error, so Read always yields something.
func Read(r io.Reader, o Options) iter.Seq2[Puzzle, error] {
	return func(yield func(Puzzle, error) bool) {
		p, err := newParser(r, o)
		if err != nil {
			yield(Puzzle{}, err)
			return
		}
		p.run(yield)
	}
}

// Parse reads text that holds exactly one puzzle.
func Parse(text string, o Options) (sudoku.Grid, error) {
	var grid sudoku.Grid
	for puzzle, err := range Read(strings.NewReader(text), o) {
		if err != nil {
			return sudoku.Grid{}, err
		}
		if grid.Cells != nil {
			return sudoku.Grid{}, &Error{puzzle.Line, "a second puzzle starts here, but only one is wanted"}
		}
		grid = puzzle.Grid
	}
	return grid, nil
}

var errNoPuzzle = errors.New("the input holds no puzzle: expected a line of 81 cells, or a grid with one row a line")
