package sudoku

import (
	"fmt"
	"slices"
)

var renban = &Kind{
	ID: "renban", Name: "Renban", noun: "renban line",
	Words:    "A line marked R holds a run of consecutive digits, in any order",
	Notation: "⋀L∈lines ⋀c<d∈L 0 < | v_c − v_d | < m",
	Entry:    Entry{Cells: CellsInOrder},
	draw:     drawn(Line, Purple, "", "R"),
	holds: func(c clue, d []int) bool {
		return !c.repeats(d) && everyStep(slices.Sorted(slices.Values(d)), func(a, b int) bool { return b <= a+1 })
	},
	// The state is the set of digits so far. On a large grid it is only their least and greatest.
	lower: func(l lowering) {
		cells := unique(l.Cells)
		if l.distinct(cells); len(cells) == 1 || len(cells) >= l.n {
			return
		}
		if len(cells) <= 3 { // then pairs say as much, in fewer clauses
			l.everyPair(cells, l.table("differ by "+[]string{"1", "1 or 2"}[len(cells)-2], func(a, b int) bool { return a != b && gap(a, b) < len(cells) }))
			return
		}
		l.automaton(Automaton{
			Cells: cells,
			Next: func(_, set, digit int) int {
				next := set | 1<<(digit-1)
				low, high := DigitSet(next).ends()
				ok := next != set && high-low < len(cells)
				if l.n > maxSideForSets {
					next = 1<<(low-1) | 1<<(high-1)
				}
				return stuckUnless(ok, next)
			},
			Say: func(read, set int) string {
				if low, high := DigitSet(set).ends(); l.n > maxSideForSets && read > 2 {
					return fmt.Sprintf("the least of %s is %d and the greatest %d", l.shape.span(cells[:read]), low, high)
				}
				return l.shape.sayHeld(cells[:read], DigitSet(set))
			},
		}, "%s are consecutive in some order", l.shape.cellList(cells))
	},
}

// maxSideForSets is the largest grid on which a state may be a set of digits.
// Such an automaton knows that they differ, but has up to 2ⁿ states a layer.
const maxSideForSets = 9

// sayHeld words which digits some cells hold, in any order.
func (s Shape) sayHeld(cells []int, digits DigitSet) string {
	verb := " hold "
	if len(cells) == 1 {
		verb = " is "
	}
	return s.span(cells) + verb + numberList(slices.Collect(digits.All), "and")
}
