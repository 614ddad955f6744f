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
		(&parser{Source: textin.NewSource(r), options: settled}).run(yield)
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

// Options settle what the text leaves open. The zero value finds everything out.
type Options struct {
	// Box is the shape of the boxes, which also fixes the size.
	Box sudoku.Shape
	// Size is the side of the grids.
	Size int
	// Symbols spells the digits in order, one letter or figure each, which also
	// fixes the size. It may use ranges: "0-9A-F".
	Symbols string
	// Rules names rules of the whole grid to add to each puzzle, between commas:
	// "diagonal,antiknight".
	Rules string
	// IgnoreUnknown reads a variant without those of its rules that are not
	// supported, where otherwise it would be an Error. See Puzzle.Unsupported.
	IgnoreUnknown bool
}

// settle returns the options with Symbols spelt out and Size set wherever
// another option implies it.
func (o Options) settle() (Options, error) {
	if o.Box != (sudoku.Shape{}) {
		if err := o.Box.Validate(); err != nil {
			return o, err
		}
		if o.Size != 0 && o.Size != o.Box.Size() {
			return o, fmt.Errorf("%v boxes (--box) make a %s grid, not %s (--size)", o.Box, square(o.Box.Size()), square(o.Size))
		}
		o.Size = o.Box.Size()
	}
	if o.Symbols != "" {
		symbols, err := spellOut(o.Symbols)
		if err != nil {
			return o, err
		}
		if o.Size != 0 && o.Size != len(symbols) {
			return o, fmt.Errorf("a %s grid needs %d symbols, but %q (--symbols) has %d", square(o.Size), o.Size, o.Symbols, len(symbols))
		}
		o.Size, o.Symbols = len(symbols), symbols
	}
	if o.Size == 0 {
		return o, nil
	}
	_, err := sudoku.ShapeOf(o.Size)
	return o, err
}

// spellOut expands the ranges in a list of symbols and checks the result.
func spellOut(list string) (string, error) {
	text := strings.ReplaceAll(list, "–", "-")
	var symbols []byte
	for i := 0; i < len(text); i++ {
		first, last := text[i], text[i]
		if i+2 < len(text) && text[i+1] == '-' && text[i+2] > first {
			i += 2
			last = text[i]
		}
		for symbol := rune(first); symbol <= rune(last); symbol++ {
			if !isDigit(symbol) && !isLetter(symbol) && !strings.ContainsRune(spareSymbols, symbol) {
				return "", fmt.Errorf("the symbols (--symbols) must be figures and letters, such as 0-9A-F, not %q", list)
			}
			if strings.ContainsRune(string(symbols), symbol) {
				return "", fmt.Errorf("the symbols %q (--symbols) hold %c twice", list, symbol)
			}
			symbols = append(symbols, byte(symbol))
		}
	}
	return string(symbols), nil
}
