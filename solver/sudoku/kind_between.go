package sudoku

import (
	"fmt"
	"slices"
)

var between = &Kind{
	ID: "between", Name: "Between line", noun: "between line",
	Words:    "Digits on a thin line between two circles lie strictly between the circles' digits",
	Notation: "⋀lines ⋀i=2..m−1 ( v_1 < v_i < v_m ∨ v_m < v_i < v_1 )",
	Entry:    Entry{Cells: CellsInOrder},
	validate: hasTwoEnds,
	draw:     drawnWithEnds(Grey, Thin, Hollow),
	holds: func(_ clue, d []int) bool {
		return !slices.ContainsFunc(d[1:len(d)-1], func(digit int) bool { return (digit-d[0])*(d[len(d)-1]-digit) <= 0 })
	},
	lower: func(l lowering) {
		if len(l.Cells) > 2 {
			l.byEnds("between", 2, func(low, high, digit int) bool { return low < digit && digit < high })
		}
	},
}

var lockout = &Kind{
	ID: "lockout", Name: "Lockout line", noun: "lockout line",
	Words:    "The diamonds of a line are far apart, and its other digits lie outside their range",
	Notation: "⋀lines ( | v_1 − v_m | ≥ k ∧ ⋀i=2..m−1 ( v_i − v_1 ) · ( v_i − v_m ) > 0 )",
	Entry:    may(CellsInOrder, "Least gap, if not half the side", 1),
	validate: hasTwoEnds,
	sentence: func(c clue) string {
		return fmt.Sprintf("The diamonds of a line differ by at least %d, and its other digits lie outside their range", c.number(c.n/2))
	},
	draw: drawnWithEnds(Blue, Thin, Diamond),
	holds: func(c clue, d []int) bool {
		a, b := d[0], d[len(d)-1]
		return abs(a-b) >= c.number(c.n/2) && !slices.ContainsFunc(d[1:len(d)-1], func(digit int) bool { return (digit-a)*(digit-b) <= 0 })
	},
	lower: func(l lowering) {
		least := l.number(l.n / 2)
		if l.pair(l.first(), l.last(), l.atLeastApart(least)); len(l.Cells) > 2 {
			l.byEnds("outside the range of", least, func(low, high, digit int) bool { return digit < low || high < digit })
		}
	},
}

// byEnds reads a line's two ends, which must be some way apart, and then tests
// each inner cell against them. The state is the set of the ends' digits.
func (l lowering) byEnds(relation string, leastGap int, passes func(low, high, digit int) bool) {
	ends, inner := []int{l.first(), l.last()}, unique(l.Cells[1:len(l.Cells)-1])
	cells := unique(slices.Concat(ends, inner))
	if len(cells) < 2+len(inner) {
		l.impossible()
		return
	}
	l.automaton(Automaton{
		Cells: cells,
		Next: func(i, state, digit int) int {
			low, high := DigitSet(state).ends()
			switch i {
			case 0:
				return 1 << (digit - 1)
			case 1:
				return stuckUnless(gap(low, digit) >= leastGap, state|1<<(digit-1))
			}
			return stuckUnless(passes(low, high, digit), state)
		},
		Say: func(read, state int) string {
			text := l.shape.sayHeld(cells[:min(read, 2)], DigitSet(state))
			if read > 2 {
				text += ", which suits " + l.shape.span(cells[2:read])
			}
			return text
		},
	}, "the line through %s lies %s %s", l.shape.span(inner), relation, l.shape.cellList(ends))
}
