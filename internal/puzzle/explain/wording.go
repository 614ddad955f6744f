package explain

import (
	"strings"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// longestList is the most items that a sentence spells out. It covers every
// set of givens in a 9×9 grid.
const longestList = 81

// shortList joins names with "and", cutting a long list short.
func shortList(names []string) string {
	if len(names) > longestList {
		const shown = 20
		names = append(names[:shown:shown], words.Int(len(names)-shown)+" more")
	}
	return words.List(names, "and")
}

// fullList gives all the names where shortList would not, and is else empty.
func fullList(names []string) string {
	if len(names) <= longestList {
		return ""
	}
	separator := " "
	if strings.Contains(names[0]+names[len(names)-1], " ") { // rules come first or last
		separator = "; "
	}
	return "In full: " + strings.Join(names, separator)
}

// digitName writes a digit in a cell: "r4c7=5".
func digitName(g sudoku.Grid, c sudoku.Candidate) string {
	return g.Shape.CellName(c.Cell) + "=" + g.Symbol(c.Digit)
}

// exclusionName writes a candidate that is ruled out: "r4c7≠5".
func exclusionName(g sudoku.Grid, c sudoku.Candidate) string {
	return g.Shape.CellName(c.Cell) + "≠" + g.Symbol(c.Digit)
}

// statement writes a digit in a cell as a clause: "r4c7 is 5".
func statement(g sudoku.Grid, c sudoku.Candidate) string {
	return g.Shape.CellName(c.Cell) + " is " + g.Symbol(c.Digit)
}

func digitNames(g sudoku.Grid, digits []sudoku.Candidate) []string {
	names := make([]string, len(digits))
	for i, c := range digits {
		names[i] = digitName(g, c)
	}
	return names
}

func cellNames(g sudoku.Grid, cells []int) string {
	names := make([]string, len(cells))
	for i, cell := range cells {
		names[i] = g.Shape.CellName(cell)
	}
	return shortList(names)
}

func symbols(g sudoku.Grid, digits []int, conjunction string) string {
	names := make([]string, len(digits))
	for i, digit := range digits {
		names[i] = g.Symbol(digit)
	}
	return words.List(names, conjunction)
}
