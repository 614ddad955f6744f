package sudoku

import (
	"fmt"
	"slices"
)

// These read a row or a column, and count on its digits being different.

var sandwich = &Kind{
	ID: "sandwich", Name: "Sandwich", noun: "sandwich", called: withNumber,
	Words:    "A plain number outside is the sum of the digits between the lowest and the highest of its line",
	Notation: "⋀clues ⋀i<j ( v_i · v_j = n ∧ v_i + v_j = n + 1 → ∑i<l<j v_l = s )",
	Entry:    needs(OutsideLine, "Sum", 0),
	sentence: func(c clue) string {
		return fmt.Sprintf("A plain number outside is the sum of the digits between the 1 and the %d of its line", c.n)
	},
	draw: drawnOutside(""),
	holds: func(c clue, d []int) bool {
		i, j := slices.Index(d, 1), slices.Index(d, c.n)
		return total(d[min(i, j)+1:max(i, j)]) == c.Numbers[0]
	},
	// Between the crusts the state is the first crust, plus the tally of the filling.
	lower: func(l lowering) {
		const before, after = 0, -1
		l.automaton(Automaton{
			Cells: l.Cells,
			Next: func(i, state, digit int) int {
				crust := digit == 1 || digit == l.n
				switch opened, filling := state&0xff, tally(state>>8); {
				case state == after:
					return stuckUnless(!crust, after)
				case state == before && crust:
					state = digit
				case state == before:
				case crust:
					return stuckUnless(digit != opened && l.sumIn(filling) == l.Numbers[0], after)
				default:
					filling, ok := l.add(filling, digit)
					state = stuckUnless(ok, opened|int(filling)<<8)
				}
				return stuckUnless(i < l.n-1, state)
			},
			Say: func(read, state int) string {
				cells := l.shape.span(l.Cells[:read])
				switch {
				case state == before:
					return fmt.Sprintf("neither 1 nor %d is in %s", l.n, cells)
				case state == after:
					return "the whole sandwich is in " + cells
				case state>>8 == 0:
					return fmt.Sprintf("the sandwich opens with %d at %s", state, l.shape.CellName(l.Cells[read-1]))
				}
				return fmt.Sprintf("the %d is followed by %s up to %s", state&0xff, l.sayTally(tally(state>>8)), l.shape.CellName(l.Cells[read-1]))
			},
		}, "the digits between 1 and %d in %s sum to %d", l.n, l.shape.span(l.Cells), l.Numbers[0])
	},
}

var xSum = &Kind{
	ID: "xsum", Name: "X-sum", noun: "X-sum", called: withNumber,
	Words:    "A circled number outside is the sum of the first X digits, where X is the first",
	Notation: "⋀clues ∑i=1..X v_i = s ∧ X = v_1",
	Entry:    needs(OutsideLine, "Sum", 0),
	draw:     drawnOutside(Hollow),
	holds:    func(c clue, d []int) bool { return total(d[:d[0]]) == c.Numbers[0] },
	// Until X cells are read the state is X, plus their tally.
	lower: func(l lowering) {
		const done = -1
		l.automaton(Automaton{
			Cells: l.Cells,
			Next: func(i, state, digit int) int {
				if state == done {
					return done
				} else if i == 0 {
					state = digit
				}
				x := state & 0xff
				sofar, ok := l.add(tally(state>>8), digit)
				if i == x-1 {
					return stuckUnless(ok && l.sumIn(sofar) == l.Numbers[0], done)
				}
				return stuckUnless(ok, x|int(sofar)<<8)
			},
			Say: func(read, state int) string {
				first, cells := l.shape.CellName(l.first()), l.shape.span(l.Cells[:read])
				switch {
				case state == done:
					return "the X-sum is complete within " + cells
				case read == 1:
					return fmt.Sprintf("%s is %d", first, state&0xff)
				}
				return fmt.Sprintf("%s is %d, and %s hold %s", first, state&0xff, cells, l.sayTally(tally(state>>8)))
			},
		}, "as many cells of %s as %s says sum to %d", l.shape.span(l.Cells), l.shape.CellName(l.first()), l.Numbers[0])
	},
}

// A tally is what an automaton keeps of different digits that it adds up: their
// set, or past maxSideForSets only their sum.
type tally int

// add reports false for a digit that is known to repeat, or that passes the rule's number.
func (l lowering) add(t tally, digit int) (tally, bool) {
	next := t | 1<<(digit-1)
	if l.n > maxSideForSets {
		next = t + tally(digit)
	}
	return next, next != t && l.sumIn(next) <= l.Numbers[0]
}

func (l lowering) sumIn(t tally) (sum int) {
	if l.n > maxSideForSets {
		return int(t)
	}
	for digit := range DigitSet(t).All {
		sum += digit
	}
	return sum
}

func (l lowering) sayTally(t tally) string {
	if l.n > maxSideForSets {
		return fmt.Sprintf("a sum of %d", t)
	}
	return numberList(slices.Collect(DigitSet(t).All), "and")
}
