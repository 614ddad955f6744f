// Package format reads puzzles from text as people and programs save it, and
// writes them in the common formats.
//
// Read works out the layout, the size and the symbols for itself. Text that
// resembles a puzzle but is not one is reported with its line, never skipped.
package format

import (
	"fmt"
	"slices"

	"sudokusat/solver/internal/exchange"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A Format is a way to write puzzles. Read reads all of them.
type Format string

// The formats. Only JSON and the links keep a grid's regions, rules and About. A
// classic grid's excluded candidates are kept by Candidates and the links.
const (
	// Line is one line with one symbol a cell and . for a blank. A grid without
	// symbols of its own uses 1-9A-Z, or past 35×35 numbers between commas.
	Line Format = "line"
	// Grid is rows with a space between boxes: "672 145 398".
	Grid Format = "grid"
	// Numbers is rows of numbers between spaces, with 0 for a blank.
	Numbers Format = "numbers"
	// JSON is one line: {"size":9,"puzzle":[0,6,…]}, and "box":"3x2" where the
	// boxes are not the usual ones.
	JSON Format = "json"
	// Bordered is rows with lines drawn around the boxes, as forums show them.
	Bordered Format = "bordered"
	// CSV is rows of numbers between commas, with 0 for a blank.
	CSV Format = "csv"
	// Candidates is one line with a place for each digit of each cell: 729
	// characters for a 9×9. It holds grids that have one symbol for each digit.
	Candidates Format = "candidates"
	// SDK is the format of SadMan Sudoku and SudoCue. It holds 9×9 grids.
	SDK Format = "sdk"
	// SDM is a collection with 81 digits a line. It holds 9×9 grids.
	SDM Format = "sdm"
	// SS is the format of Simple Sudoku. It holds 9×9 grids.
	SS Format = "ss"
	// OpenSudoku is the XML of the OpenSudoku app. It holds 9×9 grids.
	OpenSudoku Format = "opensudoku"
	// FPuzzles is a link to f-puzzles. Like the other links, it holds grids up to
	// 16×16, and only the rules that its site has.
	FPuzzles Format = "fpuzzles"
	// SudokuPad is a link to SudokuPad, which holds what FPuzzles does.
	SudokuPad Format = "sudokupad"
	// ISS is a link to Interactive Sudoku Solver. It has no place for About.
	ISS Format = "iss"
)

// Formats lists every format.
func Formats() []Format {
	return []Format{Line, Grid, Numbers, JSON, Bordered, CSV, Candidates, SDK, SDM, SS, OpenSudoku, FPuzzles, SudokuPad, ISS}
}

// Extension is the usual ending of a file's name, with its dot: ".txt".
func (f Format) Extension() string {
	switch f {
	case JSON, CSV, SDK, SDM, SS, OpenSudoku:
		return "." + string(f)
	}
	return ".txt"
}

// Validate reports that f is none of the formats, or nil.
func (f Format) Validate() error {
	if slices.Contains(Formats(), f) {
		return nil
	}
	var names []string
	for _, known := range Formats() {
		names = append(names, string(known))
	}
	return fmt.Errorf("%q is not a format: choose %s", string(f), words.List(names, "or"))
}

// Check reports why the format cannot hold the grid, or nil.
func (f Format) Check(g sudoku.Grid) error {
	n := g.Shape.Size()
	switch f {
	case Line, Grid, Numbers, JSON, Bordered, CSV:
	case Candidates:
		if symbolsOf(g) == "" {
			return fmt.Errorf("the %s format holds grids up to %s, not %s", f, square(len(standardSymbols)), square(n))
		}
	case SDK, SDM, SS, OpenSudoku:
		if n != 9 {
			return fmt.Errorf("the %s format holds only 9×9 grids, not %s", f, square(n))
		}
	case FPuzzles, SudokuPad, ISS:
		if _, err := f.link(g); err != nil {
			return fmt.Errorf("the %s format %w: use %s", f, err, JSON)
		}
		return nil
	default:
		return f.Validate()
	}
	if f != JSON && !g.Classic() {
		return fmt.Errorf("the %s format cannot hold this puzzle's regions or rules: use %s", f, JSON)
	}
	return nil
}

// link writes a grid in one of the formats that are links.
func (f Format) link(g sudoku.Grid) (string, error) {
	switch f {
	case FPuzzles:
		return exchange.FPuzzlesLink(g)
	case SudokuPad:
		return exchange.PadLink(g)
	}
	return exchange.ISSLink(g)
}

// square names a size of grid: "9×9".
func square(n int) string { return fmt.Sprintf("%d×%d", n, n) }
