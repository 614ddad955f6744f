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
	keys := make([]cellKey, len(sc.Cells))
	for cell, look := range sc.Cells {
		keys[cell] = cellKey{look, cell == cursor, cell == max(cursor, 0), boxed && cell%n%shape.BoxCols == 0, n, puzzle.Symbols}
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
		ui.When(n > 9 && puzzle.Symbols == "", "is-numbered"), ui.When(n == 6, "is-six"), ui.When(fitted, "is-fitted"))
	return Div(ID("frame"),
		Div(ID("board"), Role("grid"), Aria("label", "Sudoku grid, "+ui.Square(n)), Data("keys", Keys), layout, Data("style", "--n:"+strconv.Itoa(n)),
			rows, sc.overlay()))
}

// overlay is the one SVG layer over the cells, where there is anything to draw in it.
func (sc *Scene) overlay() g.Node {
	if len(sc.Overlay) == 0 && sc.Puzzle.Classic() {
		return nil
	}
	side := sc.Puzzle.Shape.Size() * Unit
	return ui.Part("svg", "overlay", g.Attr("viewBox", fmt.Sprint("0 0 ", side, side)), Aria("hidden", "true"),
		regionBorders(sc.Puzzle), sc.Overlay)
}

func regionBorders(puzzle sudoku.Grid) g.Node {
	var path []byte
	n := puzzle.Shape.Size()
	for cell, region := range puzzle.Regions {
		x, y := cell%n*Unit, cell/n*Unit
		if x > 0 && puzzle.Regions[cell-1] != region {
			path = fmt.Appendf(path, "M%d %dv%d", x, y, Unit)
		}
		if y > 0 && puzzle.Regions[cell-n] != region {
			path = fmt.Appendf(path, "M%d %dh%d", x, y, Unit)
		}
	}
	return g.If(path != nil, g.El("path", Class("regions"), g.Attr("d", string(path))))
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
