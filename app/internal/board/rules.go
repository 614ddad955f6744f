package board

import (
	"maps"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"

	"sudokusat/solver/sudoku"
)

// Rules is a variant's rules, drawn. It knows their marks, and never their
// kinds. It does not change, so its address says whether anything has.
type Rules struct {
	puzzle  sudoku.Grid
	strokes []stroke // from the bottom up
	of      [][]int  // by cell: the rules that name it or are drawn on it
	spoken  []string // by cell: its region and rules in words
	margin  margin
	cramped bool // outlines, rings or labels leave candidates less room
}

// A stroke is some SVG of one rule, in the colour of the group around it.
type stroke struct {
	rule   int
	layer  layer
	colour sudoku.Colour
	svg    g.Node
}

// A layer is a height at which marks are drawn.
type layer int

const (
	shades layer = iota
	broadLines
	thinLines
	rings
	outlines // this and what follows lie over the cells, where no digit is
	labels
)

// opacity keeps digits legible. A colour's strokes fade as one, so a bulb and its line have no seam.
var opacity = map[layer]string{shades: "0.2", broadLines: "0.36", thinLines: "0.75"}

// hues work on light and on dark paper.
var hues = map[sudoku.Colour]string{
	sudoku.Grey: "#878e98", sudoku.Red: "#e5484d", sudoku.Orange: "#f57c14", sudoku.Gold: "#d9b200",
	sudoku.Green: "#1fb141", sudoku.Teal: "#10a9a9", sudoku.Blue: "#2f8cf0", sudoku.Purple: "#b84ae8",
}

// A margin says which sides have outside clues.
type margin struct{ left, top, right, bottom bool }

// marginWidth is in the units of a cell.
const marginWidth = 80

// newRules draws a puzzle's rules. handlers gives what an outside clue does when it is used,
// and may be nil. A rule that is not valid, as a setter's draft may be, is left out.
func newRules(puzzle sudoku.Grid, handlers func(rule int) g.Node) *Rules {
	if handlers == nil {
		handlers = func(int) g.Node { return nil }
	}
	r := &Rules{puzzle: puzzle, of: make([][]int, len(puzzle.Cells)), spoken: make([]string, len(puzzle.Cells))}
	for cell, region := range puzzle.Regions {
		if region > 0 {
			r.spoken[cell] = "; region " + strconv.Itoa(region)
		}
	}
	var marks []ruleMark
	for i, rule := range puzzle.Rules {
		if rule.Validate(puzzle) != nil {
			continue
		}
		cells := slices.Clone(rule.Cells)
		for _, mark := range rule.Marks(puzzle) {
			if marks = append(marks, ruleMark{mark, i}); len(rule.Cells) == 0 {
				cells = append(cells, mark.Cells...)
			}
		}
		slices.Sort(cells)
		for _, cell := range slices.Compact(cells) {
			r.of[cell], r.spoken[cell] = append(r.of[cell], i), r.spoken[cell]+"; "+rule.Name(puzzle)
		}
	}
	newPen(r, puzzle.Shape.Size(), handlers).drawAll(marks)
	return r
}

// For returns r if it has a puzzle's rules, and else draws those. A classic puzzle has nil.
func (r *Rules) For(puzzle sudoku.Grid, handlers func(rule int) g.Node) *Rules {
	switch {
	case puzzle.Classic():
		return nil
	case r != nil && r.puzzle.SameRules(puzzle):
		return r
	}
	return newRules(puzzle, handlers)
}

// Of lists the rules on a cell, by their position among the puzzle's.
func (r *Rules) Of(cell int) []int {
	if r == nil || cell < 0 || cell >= len(r.of) {
		return nil
	}
	return r.of[cell]
}

func (r *Rules) speak(cell int) string {
	if r == nil {
		return ""
	}
	return r.spoken[cell]
}

// view is the strokes of the layers from one to another, each in its own colour.
func (r *Rules) view(lowest, highest layer) (view g.Group) {
	for l := lowest; l <= highest; l++ {
		byColour := map[sudoku.Colour]g.Group{}
		for _, s := range r.strokes {
			if s.layer == l {
				byColour[s.colour] = append(byColour[s.colour], s.svg)
			}
		}
		for _, colour := range slices.Sorted(maps.Keys(byColour)) {
			view = append(view, group(l, g.If(colour != "", g.Attr("color", hues[colour])), byColour[colour]))
		}
	}
	return view
}

// again is the strokes of some rules once more, in the colour of a class.
func (r *Rules) again(lowest, highest layer, class string, rules []int) (view g.Group) {
	for l := lowest; l <= highest && len(rules) > 0; l++ {
		var chosen g.Group
		for _, s := range r.strokes {
			if s.layer == l && slices.Contains(rules, s.rule) {
				chosen = append(chosen, s.svg)
			}
		}
		if len(chosen) > 0 {
			view = append(view, group(l, g.Attr("class", class), chosen))
		}
	}
	return view
}

func group(l layer, children ...g.Node) g.Node {
	return g.El("g", g.If(opacity[l] != "", g.Attr("opacity", opacity[l])), g.Group(children))
}

// extent gives the room that the margin takes, across and down alike, and how much of it is left of the grid and above it.
func (m margin) extent() (all, left, top int) {
	width := func(sides ...bool) (total int) {
		for _, side := range sides {
			if side {
				total += marginWidth
			}
		}
		return total
	}
	across, down := width(m.left, m.right), width(m.top, m.bottom)
	all = max(across, down)
	return all, width(m.left) + (all-across)/2, width(m.top) + (all-down)/2
}
