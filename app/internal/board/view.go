package board

import (
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/ui"
	"sudokusat/solver/sudoku"
)

// LargestMarked is the side up to which each candidate has its own place in a cell.
const LargestMarked = 16

// Keys is the zone of keys pressed on the board.
const Keys = "board"

// CellID is the id of a cell's element.
func CellID(cell int) string { return "cell-" + strconv.Itoa(cell) }

// View is the board. cursor is the selected cell, or -1. A fitted grid shrinks
// to its frame, however large. handlers gives what a cell does when it is used,
// which must not change.
func (sc *Scene) View(cursor int, fitted bool, handlers func(cell int) g.Node) g.Node {
	puzzle, shape := sc.Puzzle, sc.Puzzle.Shape
	n, boxed := shape.Size(), len(puzzle.Regions) == 0
	rules := sc.Rules.For(puzzle, nil)
	keys := make([]cellKey, len(sc.Cells))
	for cell, look := range sc.Cells {
		keys[cell] = cellKey{look, cell == cursor, cell == max(cursor, 0), boxed && cell%n%shape.BoxCols == 0, n, puzzle.Symbols, rules.speak(cell)}
	}
	rows := make(g.Group, n)
	for r := range n {
		rows[r] = ui.MemoList("div", "row-"+strconv.Itoa(r), keys[r*n:r*n+n], func() g.Group {
			row := g.Group{Role("row"), g.If(boxed && r%shape.BoxRows == 0, Class("box-start"))}
			for cell := r * n; cell < r*n+n; cell++ {
				row = append(row, ui.Memo("div", CellID(cell), keys[cell], func() g.Group {
					return append(cellView(puzzle, cell, keys[cell]), handlers(cell))
				}))
			}
			return row
		})
	}
	layout := ui.Classes("board", sc.Colour, "marks-"+strconv.Itoa(markColumns(n)), ui.When(n > LargestMarked, "is-large"),
		ui.When(n > 9 && puzzle.Symbols == "", "is-numbered"), ui.When(n == 6, "is-six"), ui.When(fitted, "is-fitted"), rules.classes())
	return Div(ID("frame"),
		Div(ID("board"), Role("grid"), Aria("label", "Sudoku grid, "+ui.Square(n)), Data("keys", Keys), layout, Data("style", "--n:"+strconv.Itoa(n)+rules.style()),
			rows, sc.layers(rules)))
}

// layers is the SVG, where there is any. Lines and bulbs go under the cells, so that digits stay sharp.
func (sc *Scene) layers(rules *Rules) g.Node {
	n := sc.Puzzle.Shape.Size()
	frame := g.Group{g.Attr("viewBox", fmt.Sprint("0 0 ", n*Unit, n*Unit)), Aria("hidden", "true")}
	if rules == nil {
		return g.If(len(sc.Overlay) > 0, ui.Part("svg", "overlay", frame, sc.Overlay))
	}
	marks := func(id string, lowest, highest layer) g.Node {
		return g.Group{
			ui.Memo("g", id, rules, func() g.Group { return g.Group{penDefaults, rules.view(lowest, highest)} }),
			ui.Part("g", id+"-lit", penDefaults, rules.again(lowest, highest, "lit", sc.lit), rules.again(lowest, highest, "broken", sc.broken)),
		}
	}
	regions := borders(n, sc.Puzzle.Regions)
	return g.Group{
		ui.Part("svg", "underlay", frame, marks("marks-under", shades, rings)),
		ui.Part("svg", "overlay", frame, g.If(regions != "", g.El("path", Class("regions"), g.Attr("d", regions))), marks("marks-over", outlines, labels), sc.Overlay),
	}
}

// borders is the path between cells of different regions.
func borders(n int, regions []int) string {
	var path []byte
	for cell, region := range regions {
		x, y := cell%n*Unit, cell/n*Unit
		if x > 0 && regions[cell-1] != region {
			path = fmt.Appendf(path, "M%d %dv%d", x, y, Unit)
		}
		if y > 0 && regions[cell-n] != region {
			path = fmt.Appendf(path, "M%d %dh%d", x, y, Unit)
		}
	}
	return string(path)
}

func (r *Rules) classes() string {
	if r == nil {
		return ""
	}
	return "has-rules" + ui.When(r.cramped, " is-cramped") + ui.When(r.margin != margin{}, " has-margin")
}

func (r *Rules) style() string {
	if r == nil || r.margin == (margin{}) {
		return ""
	}
	all, left, top := r.margin.extent()
	return fmt.Sprintf(";--margin:%g;--left:%g;--top:%g", float64(all)/Unit, float64(left)/Unit, float64(top)/Unit)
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

// Centre is where a candidate's mark lies in the Overlay. Past 9×9, where marks
// move about, and for Digit 0, it is the middle of the cell.
func (sc *Scene) Centre(c sudoku.Candidate) (x, y float64) {
	n := sc.Puzzle.Shape.Size()
	x, y = float64(c.Cell%n*Unit+Unit/2), float64(c.Cell/n*Unit+Unit/2)
	if n > 9 || c.Digit == 0 {
		return x, y
	}
	columns := markColumns(n)
	rows, width, height := columns, 0.92*Unit, 0.92*Unit // as the style sheets pad them
	if n == 6 {
		rows, height = 2, 0.8*Unit
	}
	if sc.Rules != nil && sc.Rules.cramped {
		width, height, y = 0.74*Unit, 0.64*Unit, y+0.07*Unit
	}
	offset := func(at, count int) float64 { return (float64(at)+0.5)/float64(count) - 0.5 }
	return x + width*offset((c.Digit-1)%columns, columns), y + height*offset((c.Digit-1)/columns, rows)
}
