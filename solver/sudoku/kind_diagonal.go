package sudoku

import (
	"errors"
	"slices"
)

// The diagonal rule holds on both long diagonals, or on the one that its
// number names by its slope.
var diagonal = &Kind{
	ID: "diagonal", Name: "Diagonal", noun: "diagonal rule",
	Words:    "No digit repeats on a long diagonal",
	Notation: "⋀D∈diagonals ⋀c<d∈D v_c ≠ v_d",
	Entry:    Entry{WholeGrid, "Slope: -1 falling, 1 rising, none for both", 0, 1, falling, rising},
	validate: func(c clue) error {
		if c.number(rising) == 0 {
			return errors.New("takes at most one number: -1 for the falling diagonal alone, 1 for the rising")
		}
		return nil
	},
	called: func(c clue) string { return diagonalNames[c.number(0)] },
	sentence: func(c clue) string {
		if len(c.Numbers) == 0 {
			return ""
		}
		return "No digit repeats on the " + diagonalNames[c.Numbers[0]]
	},
	draw: func(c clue) (marks []Mark) {
		for _, cells := range c.diagonals {
			marks = append(marks, Mark{Figure: Line, Cells: cells, Colour: Blue, Style: Ruled})
		}
		return marks
	},
	offenders: twins(func(c clue, a, b int) bool {
		s := c.shape
		return s.Row(a) == s.Col(a) && s.Row(b) == s.Col(b) && !slices.Contains(c.Numbers, rising) ||
			s.Row(a)+s.Col(a) == c.n-1 && s.Row(b)+s.Col(b) == c.n-1 && !slices.Contains(c.Numbers, falling)
	}),
	lower: func(l lowering) {
		for slope, cells := range l.diagonals {
			l.distinctAs("the "+diagonalNames[slope], cells)
		}
	},
}

const falling, rising = -1, 1

var diagonalNames = map[int]string{falling: "falling diagonal", rising: "rising diagonal"}

func (c clue) diagonals(yield func(slope int, cells []int) bool) {
	if c.number(falling) == falling && !yield(falling, c.shape.Ray(-1, -1, 1, 1)) {
		return
	}
	if c.number(rising) == rising {
		yield(rising, c.shape.Ray(-1, c.n, 1, -1))
	}
}
