package explain

import (
	"fmt"
	"slices"
	"strings"

	"sudokusat/internal/puzzle/technique"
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
	return "In full: " + strings.Join(names, " ")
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

func describePlacement(g sudoku.Grid, step technique.Step, eliminations []technique.Step) string {
	place := sudoku.Candidate{Cell: step.Cells[0], Digit: step.Digits[0]}
	house := step.House.String()
	text := statement(g, place) + ": "
	if len(eliminations) == 1 {
		text += "after one elimination step (" + eliminations[0].Technique.String() + "), "
	} else if len(eliminations) > 1 {
		text += "after " + words.Int(len(eliminations)) + " elimination steps, "
	}
	marked := slices.ContainsFunc(g.Excluded, step.RestsOn)
	switch {
	case step.Technique == technique.LastCell:
		return text + "it is the last free cell in " + house + "."
	case step.Technique == technique.HiddenSingle:
		return text + "it is the only place left for " + g.Symbol(place.Digit) + " in " + house + "."
	case len(eliminations) > 0 || marked:
		return text + "no other digit is left for that cell."
	}
	var kinds []string
	p := g.Primitives()
	for _, h := range p.HousesOf(place.Cell) {
		kinds = append(kinds, string(p.Houses[h].Kind))
	}
	return text + "every other digit is already in its " + words.List(slices.Compact(kinds), "or") + "."
}

func describeElimination(g sudoku.Grid, step technique.Step) string {
	house, cells, digits := step.House, cellNames(g, step.Cells), symbols(g, step.Digits, "and")
	removed := make([]string, len(step.Removes))
	for i, c := range step.Removes {
		removed[i] = exclusionName(g, c)
	}
	var reason string
	switch {
	case step.Technique == technique.LockedCandidates:
		reason = fmt.Sprintf("The digit %s fits in %v only at %s, so it is nowhere else in %v", digits, house, cells, step.Crossing)
	case step.Technique.Naked():
		reason = fmt.Sprintf("%s can hold only %s, so no other cell of %v has those digits", cells, digits, house)
	default:
		reason = fmt.Sprintf("The digits %s fit in %v only at %s, so those cells hold nothing else", digits, house, cells)
	}
	return reason + ": " + shortList(removed) + "."
}
