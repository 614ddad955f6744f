package sudoku

import (
	"fmt"
	"slices"
)

// An indexer's digit says where in its house the number of its own place stands.
var (
	rowIndexer = indexer(&Kind{
		ID: "rowindexer", Name: "Row indexer", noun: "row indexer",
		Words:    "A digit in a cell marked ↕ names the row in which its column holds the cell's own row number",
		Notation: "⋀(i,j)∈indexers ⋀k=1..n ( x_ijk ↔ x_kji )",
	}, Blue, "↕", func(c clue, a, b int) bool { return c.shape.Col(a) == c.shape.Col(b) }, Column)
	columnIndexer = indexer(&Kind{
		ID: "columnindexer", Name: "Column indexer", noun: "column indexer",
		Words:    "A digit in a cell marked ↔ names the column in which its row holds the cell's own column number",
		Notation: "⋀(i,j)∈indexers ⋀k=1..n ( x_ijk ↔ x_ikj )",
	}, Red, "↔", func(c clue, a, b int) bool { return c.shape.Row(a) == c.shape.Row(b) }, Row)
	boxIndexer = indexer(&Kind{
		ID: "boxindexer", Name: "Box indexer", noun: "box indexer",
		Words:    "A digit in a cell marked # names the place at which its box holds the number of the cell's own place",
		Notation: "⋀(B,p)∈indexers ⋀k=1..n ( x_Bpk ↔ x_Bkp )",
	}, Green, "#", func(c clue, a, b int) bool { return c.regionOf(a) != 0 && c.regionOf(a) == c.regionOf(b) }, Box, Region)
)

// indexer is told the house twice: for the plain test, and by kind for the lowering.
func indexer(k *Kind, colour Colour, sign string, together func(c clue, a, b int) bool, houses ...HouseKind) *Kind {
	k.Entry = Entry{Cells: AnyCells}
	k.draw = func(c clue) (marks []Mark) {
		for _, cell := range c.Cells {
			marks = append(marks, Mark{Figure: Shade, Cells: []int{cell}, Colour: colour, Label: sign})
		}
		return marks
	}
	k.offenders = func(c clue, digits []uint8) []int {
		for _, cell := range c.Cells {
			var house []int
			for other := range digits {
				if together(c, cell, other) {
					house = append(house, other)
				}
			}
			if len(house) > 0 {
				if named := house[digits[cell]-1]; house[digits[named]-1] != cell {
					return []int{cell, named}
				}
			}
		}
		return nil
	}
	// As a house has each digit once, the named cell also gives the indexer away.
	k.lower = func(l lowering) {
		for _, house := range l.to.Houses {
			for own, cell := range house.Cells {
				if !slices.Contains(houses, house.Kind) || !slices.Contains(l.Cells, cell) {
					continue
				}
				for place, named := range house.Cells {
					if relation := fmt.Sprintf("%%s is %d exactly when %%s is %d", place+1, own+1); place != own {
						l.pair(cell, named, l.table(relation, func(a, b int) bool { return (a == place+1) == (b == own+1) }))
					}
				}
			}
		}
	}
	return k
}
