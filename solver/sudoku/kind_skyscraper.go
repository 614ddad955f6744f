package sudoku

import (
	"fmt"
	"slices"

	"sudokusat/solver/words"
)

var skyscraper = &Kind{
	ID: "skyscraper", Name: "Skyscraper", noun: "skyscraper clue", called: withNumber,
	Words:    "A boxed number outside counts the digits of its line that are higher than all before them",
	Notation: "⋀clues ∑i=1..n ( ⋀j<i v_j < v_i ) = s",
	Entry:    needs(OutsideLine, "Number seen", 0),
	draw:     drawnOutside(Square),
	holds: func(c clue, d []int) bool {
		seen := 0
		for i, digit := range d {
			if digit == slices.Max(d[:i+1]) {
				seen++
			}
		}
		return seen == c.Numbers[0]
	},
	// The state is the highest digit so far, plus the number seen. As a line's
	// digits differ, the highest of the first i is at least i.
	lower: func(l lowering) {
		l.automaton(Automaton{
			Cells: l.Cells,
			Next: func(i, state, digit int) int {
				highest, seen := state&0xff, state>>8
				if digit == highest {
					return Stuck
				} else if digit > highest {
					highest, seen = digit, seen+1
				}
				return stuckUnless(highest > i && (highest < l.n || seen == l.Numbers[0]), highest|seen<<8)
			},
			Say: func(read, state int) string {
				if read == 1 {
					return fmt.Sprintf("%s is %d", l.shape.CellName(l.first()), state&0xff)
				}
				return fmt.Sprintf("%s show %s, the highest %d", l.shape.span(l.Cells[:read]), words.Count(state>>8, "skyscraper"), state&0xff)
			},
		}, "%s show %s", l.shape.span(l.Cells), words.Count(l.Numbers[0], "skyscraper"))
	},
}
