package sudoku

import (
	"errors"
	"fmt"
	"slices"

	"sudokusat/solver/words"
)

// A Kind is all that is known about one kind of rule. Each is declared in a
// kind_*.go file, and nothing outside that file may ask which kind a rule is:
// solvers see only the primitives, and the page only the marks and the Entry.
// Kinds are shared and must not be changed.
type Kind struct {
	ID    string // as in Rule.Kind
	Name  string // short, for menus and legends
	Words string // the rule in a sentence, with no full stop
	// Notation is the rule as a formula, in the tokens of encode.Family.Notation.
	// In it v_c is the digit in cell c, or v_i that in a line's i-th cell of m.
	Notation string
	Entry    Entry

	// The functions get valid rules. Only the plain test and lower are required.
	noun     string
	called   func(clue) string // in place of noun, unless empty
	sentence func(clue) string // in place of Words, unless empty
	validate func(clue) error  // what Entry cannot say
	draw     func(clue) []Mark
	// The plain test of a full grid is one of these two. It shares no code with
	// lower, so that each is a check on the other.
	holds     func(c clue, digits []int) bool    // given the digits of the rule's cells
	offenders func(c clue, digits []uint8) []int // given all digits: some cells that break the rule
	lower     func(lowering)
}

var kinds = []*Kind{
	diagonal, windoku, disjoint, antiknight, antiking, nonconsecutive, noDifference, noRatio, noXV,
	killer, distinct, sum, arrow, doubleArrow, thermo, slowThermo,
	difference, ratio, xv, greater, odd, even, minimum, maximum, quadruple,
	whisper, renban, nabner, palindrome, between, lockout, regionSum, zipper, entropic, modular,
	littleKiller, sandwich, xSum, skyscraper,
	clone, sameValues, rowIndexer, columnIndexer, boxIndexer, table,
}

// Kinds lists the IDs of the kinds of rule, relatives together.
func Kinds() []string {
	ids := make([]string, len(kinds))
	for i, k := range kinds {
		ids[i] = k.ID
	}
	return ids
}

// KindOf returns the kind with an ID, or nil.
func KindOf(id string) *Kind {
	if i := slices.IndexFunc(kinds, func(k *Kind) bool { return k.ID == id }); i >= 0 {
		return kinds[i]
	}
	return nil
}

// An Entry says what a setter gives to make a rule of some kind.
type Entry struct {
	Cells Selection
	// Numbers names what is typed, as a field's label would: "Sum". It is empty if nothing is.
	Numbers string
	// There are between MinNumbers and MaxNumbers of them, each from Least to Most.
	MinNumbers, MaxNumbers int
	Least, Most            int
}

// A Selection is a way to choose a rule's cells.
type Selection string

// The selections.
const (
	WholeGrid       Selection = "whole grid" // no cells: the rule is a switch
	OneCell         Selection = "one cell"
	TwoCells        Selection = "two cells"        // usually neighbours; the order may matter
	Corner          Selection = "corner"           // up to four cells that meet
	AnyCells        Selection = "any cells"        // at least one
	CellsInOrder    Selection = "cells in order"   // at least one
	OutsideLine     Selection = "outside line"     // a whole row or column, from the clue's side
	OutsideDiagonal Selection = "outside diagonal" // a diagonal from edge to edge, from the clue's side
)

// needs is the entry of a rule that has one number, and may that of one that can do without.
func needs(cells Selection, number string, least int) Entry {
	return Entry{cells, number, 1, 1, least, maxNumber}
}

func may(cells Selection, number string, least int) Entry {
	return Entry{cells, number, 0, 1, least, maxNumber}
}

func (e Entry) validate(c clue) error {
	if err := e.Cells.validate(c); err != nil {
		return err
	}
	switch count := len(c.Numbers); {
	case count > 0 && e.MaxNumbers == 0:
		return errors.New("takes no number")
	case count > 1 && e.MaxNumbers == 1:
		return fmt.Errorf("takes at most one number (%s), not %d", e.Numbers, count)
	case count > e.MaxNumbers:
		return fmt.Errorf("takes at most %s (%s), not %d", words.Count(e.MaxNumbers, "number"), e.Numbers, count)
	case count < e.MinNumbers:
		return fmt.Errorf("needs %s (%s)", words.Count(e.MinNumbers, "number"), e.Numbers)
	}
	for _, number := range c.Numbers {
		if number < e.Least || number > e.Most {
			return fmt.Errorf("takes numbers from %s to %s (%s), not %d", words.Int(e.Least), words.Int(e.Most), e.Numbers, number)
		}
	}
	return nil
}

func (s Selection) validate(c clue) error {
	count := len(c.Cells)
	switch {
	case s == WholeGrid && count > 0:
		return errors.New("takes no cells")
	case s == WholeGrid:
	case s == OneCell && count != 1:
		return fmt.Errorf("takes one cell, not %d", count)
	case s == TwoCells && (count != 2 || c.first() == c.last()):
		return errors.New("takes two different cells")
	case count == 0:
		return errors.New("needs at least one cell")
	case s == Corner && count > 4:
		return fmt.Errorf("takes at most four cells, not %d", count)
	case count > maxCellsOfRule:
		return fmt.Errorf("has %d cells, past the limit of %d", count, maxCellsOfRule)
	case s == OutsideLine || s == OutsideDiagonal:
		down, across := c.heading()
		row, col := c.shape.Row(c.first())-down, c.shape.Col(c.first())-across
		if c.shape.inside(row, col) || !slices.Equal(c.Cells, c.shape.Ray(row, col, down, across)) || (down*across == 0) != (s == OutsideLine) {
			return errors.New(map[Selection]string{
				OutsideLine:     "takes a whole row or column, in order from the clue",
				OutsideDiagonal: "takes a diagonal from edge to edge, in order from the clue",
			}[s])
		}
	}
	return nil
}

// heading is the step from an outside clue to its first cell. A clue on a
// corner cell alone stands beside the grid.
func (c clue) heading() (down, across int) {
	row, col := c.shape.Row(c.first()), c.shape.Col(c.first())
	if len(c.Cells) == 1 {
		return 2*min(row, 1) - 1, 1 - 2*min(col, 1)
	}
	return max(-1, min(c.shape.Row(c.Cells[1])-row, 1)), max(-1, min(c.shape.Col(c.Cells[1])-col, 1))
}

// Ray lists the cells that an outside clue at row and col looks at, one step of
// down and across after another. Rows and columns count from 0, so a clue is at −1 or Size.
func (s Shape) Ray(row, col, down, across int) (cells []int) {
	for row, col = row+down, col+across; s.inside(row, col) && (down != 0 || across != 0); row, col = row+down, col+across {
		cells = append(cells, row*s.Size()+col)
	}
	return cells
}

func (s Shape) inside(row, col int) bool { return min(row, col) >= 0 && max(row, col) < s.Size() }
