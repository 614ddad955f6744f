package format

import (
	"fmt"
	"strings"

	"sudokusat/solver/sudoku"
)

// chooseShape returns the boxes of a good reading: those of the options, those
// that the text states or draws, or else the usual ones.
func (p *parser) chooseShape(r *reading) sudoku.Shape {
	n := r.Grid.Shape.Size()
	usual, _ := sudoku.ShapeOf(n)
	fits := func(s sudoku.Shape) bool {
		return s.Size() == n && s.BoxRows > 1 && s.BoxCols > 1 && s.Validate() == nil
	}
	switch {
	case fits(p.options.Box):
		return p.options.Box
	case fits(r.first.box):
		return r.first.box
	case fits(r.drawn):
		return r.drawn
	case fits(p.heading.box):
		// Some programs write the width first.
		if box := p.heading.box; clashesIn(r.Grid, box) && !clashesIn(r.Grid, turned(box)) {
			return turned(box)
		}
		return p.heading.box
	case r.drawn.BoxRows == 0 && r.drawn.BoxCols == usual.BoxRows:
		return turned(usual)
	}
	return usual
}

func turned(s sudoku.Shape) sudoku.Shape { return sudoku.Shape{BoxRows: s.BoxCols, BoxCols: s.BoxRows} }

func clashesIn(g sudoku.Grid, shape sudoku.Shape) bool {
	g.Shape = shape
	return len(g.Clashes()) > 0
}

// noteOnBoxes points out givens that clash only because the boxes lie as they do.
func noteOnBoxes(g sudoku.Grid) string {
	if other := turned(g.Shape); other != g.Shape && clashesIn(g, g.Shape) && !clashesIn(g, other) {
		return fmt.Sprintf("the givens clash in %v boxes but not in %v; --box %v chooses those", g.Shape, other, other)
	}
	return ""
}

// drawnWidth returns the number of cells between the bars or wider spaces of a
// row of n cells, or 0 where these do not cut it evenly.
func drawnWidth(text string, s style, n int) int {
	if s != byChar && s != byWord {
		return 0
	}
	groups := strings.Split(text, "|")
	if len(groups) == 1 && s == byChar {
		groups = strings.Fields(text)
	}
	width := 0
	for _, group := range groups {
		switch cells := len(s.cut(group)); {
		case cells == 0:
		case width != 0 && cells != width:
			return 0
		default:
			width = cells
		}
	}
	if width == 1 || width == n {
		return 0
	}
	return width
}
