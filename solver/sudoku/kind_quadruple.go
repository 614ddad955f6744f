package sudoku

import (
	"slices"
	"strings"
)

var quadruple = &Kind{
	ID: "quadruple", Name: "Quadruple", noun: "quadruple",
	Words:    "The digits in a circle on a corner all stand in the cells around it",
	Notation: "⋀(Q,K)∈circles ⋀k∈K ⋁c∈Q v_c = k",
	Entry:    Entry{Corner, "Digits", 1, 4, 1, maxSideWithRules},
	called:   func(c clue) string { return "quadruple of " + numberList(c.Numbers, "and") },
	draw: func(c clue) []Mark {
		return drawn(Dot, "", Hollow, strings.NewReplacer(", ", " ", " and ", " ").Replace(numberList(c.Numbers, "and")))(c)
	},
	holds: func(c clue, d []int) bool {
		left := map[int]int{} // by cell: its digit, until a value is matched with it
		for i, cell := range c.Cells {
			left[cell] = d[i]
		}
		for _, value := range c.Numbers {
			i := slices.IndexFunc(c.Cells, func(cell int) bool { return left[cell] == value })
			if i < 0 {
				return false
			}
			delete(left, c.Cells[i])
		}
		return true
	},
	// The state has a bit for each value that has been found.
	lower: func(l lowering) {
		cells := unique(l.Cells)
		l.automaton(Automaton{
			Cells: cells,
			Next: func(i, found, digit int) int {
				for bit, value := range l.Numbers {
					if value == digit && found>>bit&1 == 0 {
						found |= 1 << bit
						break
					}
				}
				return stuckUnless(i < len(cells)-1 || found == 1<<len(l.Numbers)-1, found)
			},
			Say: func(read, found int) string {
				var missing []int
				for bit, value := range l.Numbers {
					if found>>bit&1 == 0 {
						missing = append(missing, value)
					}
				}
				if len(missing) == 0 {
					return "the quadruple is complete with " + l.shape.span(cells[:read])
				}
				return "after " + l.shape.span(cells[:read]) + " the quadruple still needs " + numberList(missing, "and")
			},
		}, "%s include %s", l.shape.cellList(cells), numberList(l.Numbers, "and"))
	},
}
