package format

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"

	"sudokusat/solver/internal/textin"
	"sudokusat/solver/sudoku"
)

// A Puzzle is a grid and its place in the input.
type Puzzle struct {
	Grid sudoku.Grid
	// Name is the title or comment beside the grid, if any.
	Name string
	// Line is where the grid starts, counting from 1.
	Line int
	// Note is usually empty. Where the text allowed a second reading, it says
	// which was taken and names the option that chooses the other. It also names
	// what stood before or beside the grid, may be part of it, and was not used.
	Note string
	// Unsupported names the rules that Options.IgnoreUnknown has left out. They are
	// also in Grid.About.Ignored, beside drawings that may be mere decoration.
	Unsupported []string
}

// An Error is one bad puzzle. Reading goes on after it.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

// A Warning names text after the last puzzle that may be part of it, such as a
// list of cages, and was not used. The puzzles before it stand.
type Warning struct{ Message string }

func (w *Warning) Error() string { return w.Message }

// Read yields the puzzles in r as they arrive, in bounded memory. An *Error
// stands for one bad puzzle; any other error, a *Warning too, is the last thing
// yielded. An input without a puzzle is an error, so Read always yields something.
func Read(r io.Reader, o Options) iter.Seq2[Puzzle, error] {
	return func(yield func(Puzzle, error) bool) {
		settled, err := o.settle()
		if err != nil {
			yield(Puzzle{}, err)
			return
		}
		(&parser{scanner: scanner{source: source{reader: textin.NewReader(r), number: 1}}, options: settled}).run(addingRules(o.Rules, yield))
	}
}

// Parse reads text that holds exactly one puzzle.
func Parse(text string, o Options) (sudoku.Grid, error) {
	var grid sudoku.Grid
	for puzzle, err := range Read(strings.NewReader(text), o) {
		if _, isWarning := errors.AsType[*Warning](err); isWarning {
			break
		} else if err != nil {
			return sudoku.Grid{}, err
		}
		if grid.Cells != nil {
			return sudoku.Grid{}, &Error{puzzle.Line, "a second puzzle starts here, but only one is wanted"}
		}
		grid = puzzle.Grid
	}
	return grid, nil
}
