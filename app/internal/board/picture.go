package board

import (
	"fmt"
	"strings"

	g "maragu.dev/gomponents"

	"sudokusat/solver/sudoku"
)

// penDefaults is what every mark counts on.
var penDefaults = g.Group{
	g.Attr("fill", "none"), g.Attr("stroke-linecap", "round"), g.Attr("stroke-linejoin", "round"), g.Attr("text-anchor", "middle"),
}

// PictureOf is a puzzle as an SVG file: its grid, marks and givens, black on
// white. Its blanks show in blue what digits has for them, unless that is nil.
func PictureOf(puzzle sudoku.Grid, digits []uint8) string {
	rules, n := newRules(puzzle, nil), puzzle.Shape.Size()
	side := float64(n * Unit)
	var lines string
	for i := 1.0; i < float64(n); i++ {
		lines += through(point{i * Unit, 0}, point{i * Unit, side}) + through(point{0, i * Unit}, point{side, i * Unit})
	}
	regions := puzzle.Regions
	var givens g.Group
	for cell, digit := range puzzle.Cells {
		if len(puzzle.Regions) == 0 {
			regions = append(regions, puzzle.Shape.Box(cell))
		}
		if digit != 0 {
			givens = append(givens, text(puzzle.Symbol(int(digit)), centre(cell/n, cell%n), 56, ink))
		} else if digits != nil && digits[cell] != 0 {
			givens = append(givens, text(puzzle.Symbol(int(digits[cell])), centre(cell/n, cell%n), 56, "#2352c4"))
		}
	}
	const air = 12
	all, left, top := rules.margin.extent()
	whole := n*Unit + all + 2*air
	var file strings.Builder
	_ = g.El("svg", g.Attr("xmlns", "http://www.w3.org/2000/svg"), g.Attr("viewBox", fmt.Sprint(-left-air, -top-air, whole, whole)), // writing to memory cannot fail
		g.Attr("font-family", "sans-serif"), g.Attr("color", "#000"), penDefaults,
		g.If(puzzle.About.Title != "", g.El("title", g.Text(puzzle.About.Title))),
		disc(point{}, 2*float64(whole), paper), rules.view(shades, rings), path(lines, "#999", 1),
		path(borders(n, regions)+box(point{side, side}.times(0.5), point{side, side}.times(0.5)), ink, 4),
		rules.view(outlines, labels), givens,
	).Render(&file)
	return file.String() + "\n"
}
