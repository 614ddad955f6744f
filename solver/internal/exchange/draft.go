package exchange

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// A draft is a puzzle being read. The first fault ends the reading.
type draft struct {
	Puzzle
	n int // the side
}

// A fault unwinds a reader to build, so that the readers can be written as the
// formats are described, without a check at each step.
type fault struct{ error }

func fail(format string, args ...any) { panic(fault{fmt.Errorf(format, args...)}) }

// build runs a reader. Its errors start with the name of the source.
func build(source string, read func(*draft)) (p Puzzle) {
	defer func() {
		if r := recover(); r != nil {
			f, ok := r.(fault)
			if !ok {
				panic(r)
			}
			p = Puzzle{Err: fmt.Errorf("%s: %w", source, f.error)}
		}
	}()
	var d draft
	read(&d)
	if err := d.Grid.Validate(); err != nil {
		fail("%w", err)
	}
	about := &d.Grid.About
	about.Title, about.Setter, about.Prose = oneLine(about.Title), oneLine(about.Setter), printable(about.Prose, maxProse)
	// The marks are then all that sets it apart, and JSON keeps those of a classic grid only with an About.
	if about.Title == "" && d.Grid.Classic() && len(d.Grid.Excluded) > 0 {
		about.Title = "Pencil-mark Sudoku"
	}
	return d.Puzzle
}

// printable makes anybody's text fit for a terminal, and no longer than limit characters.
func printable(text string, limit int) string {
	var kept []rune
	for _, r := range strings.TrimSpace(text) {
		switch {
		case len(kept) == limit:
			return string(kept[:limit-1]) + "…"
		case r == '\t':
			kept = append(kept, ' ')
		case r == '\n' || !unicode.IsControl(r):
			kept = append(kept, r)
		}
	}
	return strings.TrimSpace(string(kept))
}

func oneLine(text string) string { return printable(strings.ReplaceAll(text, "\n", " "), maxName) }

// start makes an empty grid with the usual boxes, if its side allows any.
func (d *draft) start(side int) {
	g, err := sudoku.Boxless(side)
	if err != nil {
		fail("%w", err)
	}
	if g.Shape.BoxRows > 1 {
		g.Regions = nil
	}
	d.Grid, d.n = g, side
}

// at is the cell in a row and column, which count from 0.
func (d *draft) at(row, col int) int {
	if !d.inside(row, col) {
		fail("r%dc%d lies outside the %d×%d grid", row+1, col+1, d.n, d.n)
	}
	return row*d.n + col
}

func (d *draft) inside(row, col int) bool { return min(row, col) >= 0 && max(row, col) < d.n }

func (d *draft) checkDigit(cell, digit int) {
	if digit < 1 || digit > d.n {
		fail("%s holds %d, but digits run from 1 to %d", d.Grid.Shape.CellName(cell), digit, d.n)
	}
}

func (d *draft) give(cell, digit int) {
	d.checkDigit(cell, digit)
	d.Grid.Cells[cell] = uint8(digit)
}

// limit leaves a cell only some digits.
func (d *draft) limit(cell int, digits []int) {
	for _, digit := range digits {
		d.checkDigit(cell, digit)
	}
	for digit := 1; digit <= d.n; digit++ {
		if !slices.Contains(digits, digit) {
			d.Grid.Excluded = append(d.Grid.Excluded, sudoku.Candidate{Cell: cell, Digit: digit})
		}
	}
}

func rule(kind string, cells []int, numbers ...int) sudoku.Rule {
	return sudoku.Rule{Kind: kind, Cells: cells, Numbers: numbers}
}

// addGlobal adds a rule of the whole grid, once.
func (d *draft) addGlobal(kind string, numbers ...int) {
	if !slices.ContainsFunc(d.Grid.Rules, func(r sudoku.Rule) bool { return r.Kind == kind && slices.Equal(r.Numbers, numbers) }) {
		d.addRule(rule(kind, nil, numbers...))
	}
}

// add adds a rule of some cells. Editors leave ones without any, which say nothing.
func (d *draft) add(kind string, cells []int, numbers ...int) {
	if len(cells) > 0 {
		d.addRule(rule(kind, cells, numbers...))
	}
}

// addLine passes over a line that was begun and never drawn.
func (d *draft) addLine(kind string, cells []int, numbers ...int) {
	if len(cells) > 1 {
		d.add(kind, cells, numbers...)
	}
}

// addCage takes a sum of 0 for none.
func (d *draft) addCage(cells []int, sum int) { d.add("killer", cells, unless(0, sum)...) }

func (d *draft) addRule(r sudoku.Rule) {
	if len(d.Grid.Rules) == maxRules {
		fail("there are more rules than the limit of %s", words.Int(maxRules))
	}
	checkLength(len(r.Cells))
	d.Grid.Rules = append(d.Grid.Rules, r)
}

func checkLength(cells int) {
	if cells > maxCells {
		fail("a rule names %s cells, past the limit of %s", words.Int(cells), words.Int(maxCells))
	}
}

// unless gives a rule's one number, or none where that is the kind's default.
func unless(usual, number int) []int {
	if number == usual {
		return nil
	}
	return []int{number}
}

// numberOr undoes unless.
func numberOr(r sudoku.Rule, usual int) int {
	if len(r.Numbers) == 0 {
		return usual
	}
	return r.Numbers[0]
}

func has(g sudoku.Grid, kinds ...string) bool {
	return slices.ContainsFunc(g.Rules, func(r sudoku.Rule) bool { return slices.Contains(kinds, r.Kind) })
}

// ignore names something that may be a rule, and reports whether it is new.
func (d *draft) ignore(name string) bool {
	const most = 40
	ignored := &d.Grid.About.Ignored
	if name = oneLine(name); len(*ignored) >= most {
		name = "others"
	}
	isNew := !slices.Contains(*ignored, name)
	if isNew {
		*ignored = append(*ignored, name)
	}
	return isNew
}

// unsupported names something that is a rule.
func (d *draft) unsupported(format string, args ...any) {
	if d.ignore(fmt.Sprintf(format, args...)) {
		d.Unsupported = append(d.Unsupported, d.Grid.About.Ignored[len(d.Grid.About.Ignored)-1])
	}
}

// drawings names figures that may stand for a rule.
func (d *draft) drawings(count int, noun string) {
	if count > 0 {
		d.ignore(words.Count(count, noun))
	}
}

// ray lists the cells from a place outside the grid, in steps, to the far side.
func (d *draft) ray(row, col, down, right int) (cells []int) {
	for r, c := row+down, col+right; d.inside(r, c); r, c = r+down, c+right {
		cells = append(cells, r*d.n+c)
	}
	if len(cells) == 0 || d.inside(row, col) {
		fail("the clue at r%dc%d does not point into the grid from its edge", row+1, col+1)
	}
	return cells
}

// lineFrom lists the row or column that a clue outside the grid looks along.
func (d *draft) lineFrom(row, col int) []int {
	if d.inward(row) != 0 {
		return d.ray(row, col, d.inward(row), 0)
	}
	if d.inward(col) == 0 {
		fail("the clue at r%dc%d must lie outside the grid", row+1, col+1)
	}
	return d.ray(row, col, 0, d.inward(col))
}

// inward is the step that takes a row or column towards the grid, or 0 inside it.
func (d *draft) inward(index int) int {
	switch {
	case index < 0:
		return 1
	case index >= d.n:
		return -1
	}
	return 0
}

// square lists the 2×2 cells from a top left one, as far as they are on the grid.
func (d *draft) square(row, col int) (cells []int) {
	for i := range 4 {
		if r, c := row+i/2, col+i%2; d.inside(r, c) {
			cells = append(cells, r*d.n+c)
		}
	}
	return cells
}

func areNeighbours(a, b, n int) bool {
	a, b = min(a, b), max(a, b)
	return b == a+n || b == a+1 && b%n != 0
}

// number reads a whole number that is small enough to add up safely.
func number(text string) (int, bool) {
	n, err := strconv.Atoi(text)
	return n, err == nil && -1e9 <= n && n <= 1e9
}

// sideOf is the side of a square grid of so many cells, or 0.
func sideOf(cells int) int {
	for n := 2; n*n <= cells; n++ {
		if n*n == cells {
			return n
		}
	}
	return 0
}

// unlessAll is unless for a set of numbers.
func unlessAll(numbers []int, usual ...int) []int {
	if numbers = slices.Compact(slices.Sorted(slices.Values(numbers))); slices.Equal(numbers, usual) {
		return nil
	}
	return numbers
}

// dotRatios lists the ratios of a grid's black dots.
func dotRatios(g sudoku.Grid) (ratios []int) {
	for _, r := range g.Rules {
		if r.Kind == "ratio" {
			ratios = append(ratios, numberOr(r, 2))
		}
	}
	return ratios
}

// within, when deferred, adds the place to a fault.
func within(place string) {
	if r := recover(); r != nil {
		if f, ok := r.(fault); ok {
			fail("in %s: %w", place, f.error)
		}
		panic(r)
	}
}
