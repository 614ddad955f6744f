package board

import (
	"math/bits"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/ui"
	"sudokusat/solver/sudoku"
)

// A cellKey is all that decides how a cell is drawn.
type cellKey struct {
	Look
	selected, tabStop bool
	boxStart          bool
	size              int
	symbols           string
	rules             string // its region and rules in words
}

var lightClasses = [...]string{AreaLight: "lit-area", ContextLight: "lit-context", FocusLight: "lit-focus"}

func cellView(puzzle sudoku.Grid, cell int, key cellKey) g.Group {
	value, tabIndex := "", "-1"
	if key.Digit != 0 {
		value = strconv.Itoa(key.Digit)
	}
	if key.tabStop {
		tabIndex = "0"
	}
	return g.Group{Role("gridcell"), TabIndex(tabIndex), Data("value", value),
		ui.Classes(string(key.Origin), lightClasses[key.Light], ui.When(key.Wrong, "wrong"), ui.When(key.boxStart, "box-start")),
		g.If(key.selected, Aria("selected", "true")), g.If(key.Wrong, Aria("invalid", "true")),
		Aria("label", spoken(puzzle, cell, key.Look)+key.rules),
		cellContent(key.size, puzzle, key.Look)}
}

func cellContent(n int, alphabet sudoku.Grid, look Look) g.Node {
	spotted := look.Yes | look.No
	mark := func(digit int, class string) g.Node {
		has := func(set uint64) bool { return set&Set(digit) != 0 }
		sign := ui.When(has(look.No) && (class == "ghost" || class == "corner"), "≠") // elsewhere a stroke says it
		return I(ui.Classes(class, ui.When(has(look.Yes), "yes"), ui.When(has(look.No), "no"), ui.When(has(look.Gone), "gone"), ui.When(!has(look.Marks), "passing"),
			ui.When(has(look.Rings), "ring"), ui.When(has(look.Boxes), "box")),
			Data("digit", strconv.Itoa(digit)), Data("text", sign+alphabet.Symbol(digit))) // drawn by CSS, so that a cell's text is its digit alone
	}
	lone := bits.OnesCount64(spotted) == 1
	if look.Digit != 0 {
		// A spotted digit that the cell does not hold, or that is denied, gets a corner of its own.
		return g.Group{g.Text(alphabet.Symbol(look.Digit)),
			g.Iff(lone && look.Light >= ContextLight && look.Yes != Set(look.Digit), func() g.Node { return mark(bits.Len64(spotted), "corner") })}
	}
	shown := look.Marks | spotted | look.Gone
	switch {
	case shown == 0:
		return nil
	case lone && (look.Marks == 0 || n > LargestMarked && look.No == 0):
		return mark(bits.Len64(spotted), "ghost")
	case n > LargestMarked && bits.OnesCount64(shown) > 4:
		return I(Class("many"))
	}
	// In a small cell a few candidates read better large than each in its own place.
	few := n > 9 && bits.OnesCount64(shown) <= 4
	if n > 9 && (!few || look.Passive) && spotted|look.Gone|look.Rings|look.Boxes == 0 {
		return I(ui.Classes("marks text", ui.When(few, "few"), ui.When(look.Noted, "noted")), Data("text", markTable(alphabet, shown, few)))
	}
	var marks g.Group
	for _, digit := range digitsOf(shown) {
		marks = append(marks, mark(digit, ui.When(!few, "d"+strconv.Itoa(digit))))
	}
	return Span(ui.Classes("marks", ui.When(few, "few"), ui.When(look.Noted, "noted")), marks)
}

// markTable lays out up to 16 candidates as one text, with tabs and line breaks. As
// elements, those of a whole grid would take the browser several frames.
func markTable(alphabet sudoku.Grid, set uint64, few bool) string {
	var table strings.Builder
	if few {
		for i, digit := range digitsOf(set) {
			table.WriteString(alphabet.Symbol(digit) + "\t\n"[i%2:i%2+1])
		}
		return table.String()
	}
	for digit := 1; digit <= bits.Len64(set); digit++ {
		table.WriteString(ui.When(set&Set(digit) != 0, alphabet.Symbol(digit)))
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

var spokenOrigins = map[Origin]string{
	Given: "given", Awaited: "given, not yet read", Entry: "your entry", Solved: "solved",
	Deduced: "deduced", Decision: "decided", Chosen: "your decision", Region: "its region",
}

// spoken is a cell's label: "Row 4, column 7: 5, given".
func spoken(alphabet sudoku.Grid, cell int, look Look) string {
	shape := alphabet.Shape
	label := "Row " + strconv.Itoa(shape.Row(cell)+1) + ", column " + strconv.Itoa(shape.Col(cell)+1) + ": "
	switch count := bits.OnesCount64(look.Marks); {
	case look.Digit != 0:
		label += alphabet.Symbol(look.Digit) + ", " + spokenOrigins[look.Origin]
	case count > LargestMarked:
		label += strconv.Itoa(count) + " candidates"
	case count > 0:
		var symbols []string
		for _, digit := range digitsOf(look.Marks) {
			symbols = append(symbols, alphabet.Symbol(digit))
		}
		label += "candidates " + strings.Join(symbols, " ")
	default:
		label += "blank"
	}
	return label + ui.When(look.Wrong, ", wrong") + ui.When(look.Light == FocusLight, ", highlighted")
}
