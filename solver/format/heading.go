package format

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/sudoku"
)

// A heading is what the lines before a puzzle say about it.
type heading struct {
	title  string
	last   string       // the last line with text
	hollow bool         // the last line had only separators
	strays int          // rows of figures
	unused string       // a note on the first line that looks like part of a puzzle
	number int          // the last number that stood alone or with one other
	box    sudoku.Shape // the last pair of numbers; it holds until the next
}

// add takes in a line that is no part of a puzzle. After a grid with unmarked
// blanks, any figures may be a row.
func (h *heading) add(l *line, afterUnmarked bool) {
	text := strings.TrimSpace(l.raw)
	if l.kind == gap {
		text = l.name
	}
	h.hollow = l.hollow == ' '
	if h.unused = cmp.Or(h.unused, l.note); text == "" || l.kind == rule || l.hollow != 0 {
		return
	}
	if l.isSolid() && l.tally.digits > 0 && (!l.wordy && !l.framed || l.tally.longestWord < 7 && strings.Contains(text, "  ")) && rulerLength(l) == 0 {
		h.strays++
	}
	if h.last = text; h.unused == "" && (looksLikeClue(l) || h.strays > 2 || h.strays > 1 && len(l.raw) > 4 || h.strays > 0 && afterUnmarked) {
		h.unused = notUsed(l.number, l.raw)
	}
	fields := strings.FieldsFunc(strings.ToLower(text), isSeparator)
	if l.kind == row && l.tally.digits == l.tally.cells() && len(fields) <= 2 {
		for _, field := range fields {
			number, _ := strconv.Atoi(field)
			if h.number != 0 {
				h.box = sudoku.Shape{BoxRows: h.number, BoxCols: number}
			}
			h.number = number
		}
		return
	}
	for _, field := range fields {
		if !strings.Contains(field, "x") || len(fields) > 1 && !holdsAny(strings.ToLower(text), "size", "box", "block") {
			continue
		} else if box, err := sudoku.ParseShape(field); err == nil {
			h.box = box
		}
	}
	// Links, the header of a table and statistics such as "Number of Givens: 24" are no titles.
	isHeader := strings.ContainsAny(text, ",;\t") && !strings.Contains(text, ", ")
	if !isHeader && !strings.Contains(text, "://") && (l.kind == gap || !strings.Contains(text, ": ")) {
		h.title = strings.TrimFunc(text, func(r rune) bool { return isSeparator(r) && r != ')' && r != '(' || r == '=' || r == '-' })
	}
}

// chooseShape returns the boxes of a good reading: those of the options, those
// that the text states or draws, or else the usual ones.
func (p *parser) chooseShape(r *reading) sudoku.Shape {
	n := r.Grid.Shape.Size()
	usual, _ := sudoku.ShapeOf(n)
	fits := func(s sudoku.Shape) bool { return s.Size() == n && s.BoxRows > 1 && s.BoxCols > 1 }
	stated := []sudoku.Shape{p.options.Box, r.first.box, r.drawn}
	switch at := slices.IndexFunc(stated, fits); {
	case at >= 0:
		return stated[at]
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

// isJumble reports more clashes than slips of the pen would make.
func isJumble(g sudoku.Grid) bool { return len(g.Clashes()) >= max(g.Shape.Size(), 6) }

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
	groups := strings.Split(text, "|")
	if len(groups) == 1 && s == byChar {
		groups = strings.Fields(text)
	}
	width := 0
	for _, group := range groups {
		if cells := len(s.cut(group)); s < byWord || cells == 1 || cells == n || cells != 0 && width != 0 && cells != width {
			return 0
		} else if cells != 0 {
			width = cells
		}
	}
	return width
}
