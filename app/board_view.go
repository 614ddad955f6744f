package app

import (
	"math/bits"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/solver/sudoku"
)

// largestMarkedGrid is the side up to which each candidate has its own place in a cell.
const largestMarkedGrid = 16

func (sc *Screen) board(s *State) g.Node {
	shape, scene := s.shape(), s.scene()
	n := shape.Size()
	if sc.next["board"] = shape; sc.parts["board"] != shape {
		sc.looks = nil
	}
	rows := make(g.Group, n)
	for r := range n {
		id := "row-" + itoa(r)
		if sc.sameCells(scene.looks, r*n, n) {
			rows[r] = unchanged("div", id)
			continue
		}
		cells := make(g.Group, n)
		for c := range n {
			if cell := r*n + c; sc.sameCells(scene.looks, cell, 1) {
				cells[c] = unchanged("div", cellID(cell))
			} else {
				cells[c] = cellView(shape, cell, scene.looks[cell])
			}
		}
		rows[r] = Div(ID(id), Role("row"), g.If(r%shape.BoxRows == 0, Class("box-start")), cells)
	}
	sc.looks = scene.looks
	return Div(ID("frame"),
		Div(ID("board"), Role("grid"), Aria("label", "Sudoku grid, "+sizeName(n)), Data("keys", "board"),
			classes("board", scene.colour, "marks-"+itoa(markColumns(n)), when(n > largestMarkedGrid, "is-large"),
				when(n > 9 && s.sheet.puzzle.Symbols == "", "is-numbered"), when(n == 6, "is-six"), when(s.fitted, "is-fitted")),
			Data("style", "--n:"+itoa(n)), rows))
}

// markColumns is the width of the small table that holds a cell's candidates.
func markColumns(n int) int {
	switch {
	case n <= 4:
		return 2
	case n <= 9:
		return 3
	default:
		return 4
	}
}

var lightClasses = [...]string{areaLight: "lit-area", contextLight: "lit-context", focusLight: "lit-focus"}

func cellView(shape sudoku.Shape, cell int, look cellLook) g.Node {
	alphabet := sudoku.Grid{Symbols: look.symbols}
	value, tabIndex := "", "-1"
	if look.digit != 0 {
		value = itoa(look.digit)
	}
	if look.tabStop {
		tabIndex = "0"
	}
	return Div(ID(cellID(cell)), Role("gridcell"), TabIndex(tabIndex), Data("value", value),
		classes(string(look.origin), lightClasses[look.light], when(look.wrong, "wrong"), when(shape.Col(cell)%shape.BoxCols == 0, "box-start")),
		click("cell", itoa(cell)), Data("hover", "point-cell"),
		g.If(look.chosen, Aria("selected", "true")), g.If(look.wrong, Aria("invalid", "true")),
		Aria("label", spoken(shape, cell, look)),
		cellContent(shape.Size(), alphabet, look))
}

func cellContent(n int, alphabet sudoku.Grid, look cellLook) g.Node {
	spotted := look.yes | look.no
	mark := func(digit int, class string) g.Node {
		has := func(set uint64) bool { return set&bit(digit) != 0 }
		sign := when(has(look.no) && (class == "ghost" || class == "corner"), "≠") // elsewhere a stroke says it
		return I(classes(class, when(has(look.yes), "yes"), when(has(look.no), "no"), when(has(look.gone), "gone"), when(!has(look.marks), "passing")),
			Data("digit", itoa(digit)), Data("text", sign+alphabet.Symbol(digit))) // drawn by CSS, so that a cell's text is its digit alone
	}
	lone := bits.OnesCount64(spotted) == 1
	if look.digit != 0 {
		// A spotted digit that the cell does not hold, or that is denied, gets a corner of its own.
		return g.Group{g.Text(alphabet.Symbol(look.digit)),
			g.Iff(lone && look.light >= contextLight && look.yes != bit(look.digit), func() g.Node { return mark(bits.Len64(spotted), "corner") })}
	}
	shown := look.marks | spotted | look.gone
	switch {
	case shown == 0:
		return nil
	case lone && (look.marks == 0 || n > largestMarkedGrid && look.no == 0):
		return mark(bits.Len64(spotted), "ghost")
	case n > largestMarkedGrid && bits.OnesCount64(shown) > 4:
		return I(Class("many"))
	}
	// In a small cell a few candidates read better large than each in its own place.
	few := n > 9 && bits.OnesCount64(shown) <= 4
	if n > 9 && !few && spotted|look.gone == 0 {
		return I(classes("marks text", when(look.noted, "noted")), Data("text", markTable(alphabet, shown)))
	}
	var marks g.Group
	for _, digit := range digitsOf(shown) {
		marks = append(marks, mark(digit, when(!few, "d"+itoa(digit))))
	}
	return Span(classes("marks", when(few, "few"), when(look.noted, "noted")), marks)
}

// markTable lays out up to 16 candidates as one text, with tabs and line breaks. As
// elements, those of a whole grid would take the browser several frames.
func markTable(alphabet sudoku.Grid, set uint64) string {
	var table strings.Builder
	for digit := 1; digit <= bits.Len64(set); digit++ {
		table.WriteString(when(set&bit(digit) != 0, alphabet.Symbol(digit)))
		table.WriteByte("\n\t\t\t"[digit%4])
	}
	return table.String()
}

func digitsOf(set uint64) []int {
	var digits []int
	for ; set != 0; set &= set - 1 {
		digits = append(digits, bits.TrailingZeros64(set)+1)
	}
	return digits
}

var spokenOrigins = map[origin]string{
	givenOrigin: "given", entryOrigin: "your entry", solvedOrigin: "solved",
	deducedOrigin: "deduced", decisionOrigin: "decided", chosenOrigin: "your decision",
}

// spoken is a cell's label: "Row 4, column 7: 5, given".
func spoken(shape sudoku.Shape, cell int, look cellLook) string {
	alphabet := sudoku.Grid{Symbols: look.symbols}
	label := "Row " + itoa(shape.Row(cell)+1) + ", column " + itoa(shape.Col(cell)+1) + ": "
	switch count := bits.OnesCount64(look.marks); {
	case look.digit != 0:
		label += alphabet.Symbol(look.digit) + ", " + spokenOrigins[look.origin]
	case count > largestMarkedGrid:
		label += itoa(count) + " candidates"
	case count > 0:
		var symbols []string
		for _, digit := range digitsOf(look.marks) {
			symbols = append(symbols, alphabet.Symbol(digit))
		}
		label += "candidates " + strings.Join(symbols, " ")
	default:
		label += "blank"
	}
	return label + when(look.wrong, ", wrong") + when(look.light == focusLight, ", highlighted")
}
