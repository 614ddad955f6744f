package sudoku

import (
	"fmt"
	"slices"
	"strconv"
	"unicode/utf8"

	"sudokusat/solver/words"
)

// A Grid is a puzzle or a solution. A solution is only digits: it has no pencil
// marks, regions or rules, and is judged by its puzzle's.
type Grid struct {
	Shape Shape
	// Cells holds the digits row by row, with 0 for a blank.
	Cells []uint8
	// Excluded lists the candidates that the puzzle's pencil marks rule out.
	Excluded []Candidate
	// Symbols spells the digits, one ASCII character each, as in
	// "0123456789ABCDEF". Where it is empty, digits are written as numbers.
	Symbols string
	// Regions, unless empty, takes the place of the boxes. It has each cell's
	// region, from 1, or 0 for a cell in none. A region has as many cells as a row.
	Regions []int
	// Rules hold as well as the rows, columns and regions.
	Rules []Rule
	// About is what the setter wrote. No solver reads it.
	About About
}

// About is the words that come with a puzzle. They are anybody's text.
type About struct {
	Title  string `json:"title,omitempty"`
	Setter string `json:"setter,omitempty"`
	// Prose is the rules as the setter worded them. It may say more than Grid.Rules.
	Prose string `json:"prose,omitempty"`
	// Ignored names what the puzzle's source held that may be a rule, and is not in Grid.Rules.
	Ignored []string `json:"ignored,omitempty"`
}

// Boxless returns a grid of blanks with no boxes, and no cell in a region yet.
// Where the side is prime, as 5 and 7 are, its Shape is 1×side. Only a grid
// with Regions may have such a shape.
func Boxless(side int) (Grid, error) {
	shape, err := ShapeOf(side)
	if err != nil {
		if side < 2 || side > MaxSize {
			return Grid{}, fmt.Errorf("a grid's side runs from 2 to %d, not %d", MaxSize, side)
		}
		shape = Shape{1, side}
	}
	g := Empty(shape)
	g.Regions = make([]int, len(g.Cells))
	return g, nil
}

// Empty returns a grid of blanks.
func Empty(shape Shape) Grid {
	return Grid{Shape: shape, Cells: make([]uint8, shape.Cells())}
}

// Clone returns a copy that shares no memory with g.
func (g Grid) Clone() Grid {
	g.Cells = slices.Clone(g.Cells)
	g.Excluded = slices.Clone(g.Excluded)
	g.Regions, g.Rules = slices.Clone(g.Regions), slices.Clone(g.Rules)
	g.About.Ignored = slices.Clone(g.About.Ignored)
	for i, r := range g.Rules {
		g.Rules[i] = Rule{r.Kind, slices.Clone(r.Cells), slices.Clone(r.Numbers)}
	}
	return g
}

// Blank returns a copy of g without its digits and pencil marks.
func (g Grid) Blank() Grid {
	g.Excluded = nil
	g = g.Clone()
	clear(g.Cells)
	return g
}

// Classic reports whether the grid has neither regions nor rules.
func (g Grid) Classic() bool { return len(g.Regions)+len(g.Rules) == 0 }

// SameRules reports whether two grids have the same shape, regions and rules.
func (g Grid) SameRules(other Grid) bool {
	return g.Shape == other.Shape && slices.Equal(g.Regions, other.Regions) && slices.EqualFunc(g.Rules, other.Rules, Rule.equal)
}

// Filled counts the cells that hold a digit.
func (g Grid) Filled() int {
	filled := 0
	for _, digit := range g.Cells {
		if digit != 0 {
			filled++
		}
	}
	return filled
}

// Symbol writes a digit in the grid's own symbols.
func (g Grid) Symbol(digit int) string {
	if digit >= 1 && digit <= len(g.Symbols) {
		return g.Symbols[digit-1 : digit]
	}
	return strconv.Itoa(digit)
}

// Validate reports why g is malformed, or nil. Clashing givens are well
// formed: they make a puzzle with no solution.
func (g Grid) Validate() error {
	boxless := len(g.Regions) > 0 && g.Shape.BoxRows == 1 && g.Shape.BoxCols >= 2 && g.Shape.BoxCols <= MaxSize
	if err := g.Shape.Validate(); err != nil && !boxless {
		return err
	}
	n := g.Shape.Size()
	if len(g.Cells) != n*n {
		return fmt.Errorf("a %d×%d grid has %d cells, not %d", n, n, n*n, len(g.Cells))
	}
	for cell, digit := range g.Cells {
		if int(digit) > n {
			return fmt.Errorf("%s holds %d, but digits run from 1 to %d", g.Shape.CellName(cell), digit, n)
		}
	}
	for _, c := range g.Excluded {
		if c.Cell < 0 || c.Cell >= n*n || c.Digit < 1 || c.Digit > n {
			return fmt.Errorf("excluded digit %d of cell %d lies outside the %d×%d grid", c.Digit, c.Cell, n, n)
		}
	}
	if g.Symbols != "" && (len(g.Symbols) != n || utf8.RuneCountInString(g.Symbols) != n) {
		return fmt.Errorf("a %d×%d grid needs %d ASCII symbols, not %q", n, n, n, g.Symbols)
	}
	if len(g.Regions) > 0 {
		if err := validateRegions(g.Regions, g.Shape); err != nil {
			return err
		}
	}
	return g.validateRules()
}

func validateRegions(regions []int, shape Shape) error {
	n := shape.Size()
	if len(regions) != n*n {
		return fmt.Errorf("the regions cover %d cells, but a %d×%d grid has %d", len(regions), n, n, n*n)
	}
	for cell, region := range regions {
		if region < 0 || region > n {
			return fmt.Errorf("%s is in region %d, but regions run from 1 to %d", shape.CellName(cell), region, n)
		}
	}
	for _, house := range shape.partition(Region, func(cell int) int { return regions[cell] - 1 }) {
		if len(house.Cells) != n {
			return fmt.Errorf("%v has %s, but needs %d", house, words.Count(len(house.Cells), "cell"), n)
		}
	}
	return nil
}
