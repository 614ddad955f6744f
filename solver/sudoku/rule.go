package sudoku

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"sudokusat/solver/words"
)

// A Rule is a condition that a variant adds to the classic ones. It is a plain
// value, so that it can travel through files and links. Its kind says what
// Cells and Numbers mean.
type Rule struct {
	Kind    string `json:"kind"`
	Cells   []int  `json:"cells,omitempty"`
	Numbers []int  `json:"numbers,omitempty"`
}

// The limits on a grid's rules.
const (
	maxSideWithRules  = 32 // so that a solver can hold a cell's digits in 32 bits
	maxWholeGridRules = 32
	maxCellsOfRule    = 256
	maxCellsOfRules   = 20_000
	maxNumber         = 1_000_000
)

func (g Grid) validateRules() error {
	wholeGrid, cells := 0, 0
	for _, r := range g.Rules {
		if cells += len(r.Cells); len(r.Cells) == 0 {
			wholeGrid++
		}
		if err := r.Validate(g); err != nil {
			return err
		}
	}
	if wholeGrid > maxWholeGridRules {
		return fmt.Errorf("%d whole-grid rules are past the limit of %d", wholeGrid, maxWholeGridRules)
	}
	if cells > maxCellsOfRules {
		return fmt.Errorf("the rules name %s cells in all, past the limit of %s", words.Int(cells), words.Int(maxCellsOfRules))
	}
	return nil
}

// ErrUnknownKind is wrapped by the error for a rule whose kind is not among Kinds.
var ErrUnknownKind = errors.New("is not supported")

// Validate reports why the rule makes no sense on a grid of g's shape and
// regions, or nil. One that no digits can obey is valid: it leaves no solution.
func (r Rule) Validate(g Grid) error {
	c := r.on(g)
	if c.kind == nil {
		return fmt.Errorf("the rule %.40q %w: choose %s", r.Kind, ErrUnknownKind, words.List(Kinds(), "or"))
	}
	if limit := maxSideWithRules; c.n > limit {
		return fmt.Errorf("the %s rule works on grids up to %d×%d, and this one is %d×%d", r.Kind, limit, limit, c.n, c.n)
	}
	for _, cell := range r.Cells {
		if cell < 0 || cell >= g.Shape.Cells() {
			return fmt.Errorf("the %s rule names cell %d, but cells run from 0 to %d", r.Kind, cell, g.Shape.Cells()-1)
		}
	}
	err := c.kind.Entry.validate(c)
	if err == nil && c.kind.validate != nil {
		err = c.kind.validate(c)
	}
	switch {
	case err == nil:
		return nil
	case len(r.Cells) > 0:
		return fmt.Errorf("the %s rule at %s %w", r.Kind, g.Shape.CellName(r.Cells[0]), err)
	}
	return fmt.Errorf("the %s rule %w", r.Kind, err)
}

func (r Rule) equal(other Rule) bool {
	return r.Kind == other.Kind && slices.Equal(r.Cells, other.Cells) && slices.Equal(r.Numbers, other.Numbers)
}

// Name points out a valid rule of g, as a sentence would: "the cage of 7 at r1c1".
func (r Rule) Name(g Grid) string { return r.on(g).name() }

// Sentence states a valid rule of g as a setter would under the grid, with no
// full stop. Rules that differ only in what their marks show share a sentence.
func (r Rule) Sentence(g Grid) string {
	c := r.on(g)
	if c.kind.sentence != nil {
		return cmp.Or(c.kind.sentence(c), c.kind.Words)
	}
	return c.kind.Words
}

// Marks says how a valid rule of g is drawn. Some whole-grid rules have none.
func (r Rule) Marks(g Grid) []Mark {
	if c := r.on(g); c.kind.draw != nil {
		return c.kind.draw(c)
	}
	return nil
}

// A clue is a rule on its grid: all that a kind's functions are told.
type clue struct {
	Rule
	shape   Shape
	kind    *Kind
	n       int
	regions []int
	others  []Rule // all of the grid's rules
}

func (r Rule) on(g Grid) clue {
	return clue{r, g.Shape, KindOf(r.Kind), g.Shape.Size(), g.Regions, g.Rules}
}

// number is the rule's first number, or the usual one if it has none.
func (c clue) number(usual int) int {
	if len(c.Numbers) == 0 {
		return usual
	}
	return c.Numbers[0]
}

// label is the rule's first number as text, if it has one.
func (c clue) label() string {
	if len(c.Numbers) == 0 {
		return ""
	}
	return strconv.Itoa(c.Numbers[0])
}

// regionOf gives a cell's region or box, from 1, or 0 if it is in none.
func (c clue) regionOf(cell int) int {
	if len(c.regions) > 0 {
		return c.regions[cell]
	}
	return c.shape.Box(cell) + 1
}

func (c clue) first() int { return c.Cells[0] }
func (c clue) last() int  { return c.Cells[len(c.Cells)-1] }

func (c clue) name() string {
	name := "the " + c.kind.noun
	if c.kind.called != nil {
		name = "the " + cmp.Or(c.kind.called(c), c.kind.noun)
	}
	switch c.kind.Entry.Cells {
	case WholeGrid:
		return name
	case TwoCells:
		return name + " between " + c.shape.cellList(c.Cells)
	case CellsInOrder:
		if c.first() != c.last() {
			return name + " from " + c.shape.CellName(c.first()) + " to " + c.shape.CellName(c.last())
		}
	case OutsideDiagonal:
		return name + " from " + c.shape.CellName(c.first())
	case OutsideLine:
		row, col := strconv.Itoa(c.shape.Row(c.first())+1), strconv.Itoa(c.shape.Col(c.first())+1)
		return name + map[int]string{
			1: " left of row " + row, -1: " right of row " + row, c.n: " above column " + col, -c.n: " below column " + col,
		}[c.Cells[1]-c.first()]
	}
	return name + " at " + c.shape.CellName(slices.Min(c.Cells))
}

// withNumber calls a rule by its noun and number: "cage of 7".
func withNumber(c clue) string {
	if len(c.Numbers) == 0 {
		return ""
	}
	return c.kind.noun + " of " + c.label()
}
