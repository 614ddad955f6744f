package sudoku

import (
	"fmt"
	"strconv"
)

// Where the side is no multiple of 3, the low and the high third are equally large.
var entropic = &Kind{
	ID: "entropic", Name: "Entropic line", noun: "entropic line",
	Words:    "Any three successive digits on a line marked E are one low, one middle and one high",
	Notation: "⋀lines ⋀i<j≤i+2 third ( v_i ) ≠ third ( v_j )",
	Entry:    Entry{Cells: CellsInOrder},
	draw:     drawn(Line, Orange, "", "E"),
	holds: func(c clue, d []int) bool {
		low := func(digit int) bool { return 3*digit <= c.n+1 }
		high := func(digit int) bool { return low(c.n + 1 - digit) }
		return everyTwo(d, func(i, j int) bool { return j > i+2 || low(d[i]) != low(d[j]) || high(d[i]) != high(d[j]) })
	},
	lower: func(l lowering) {
		outer := (l.n + 1) / 3
		l.cycle(3, "are in different thirds", "are in the same third", func(digit int) int {
			if digit > l.n-outer {
				return 2
			}
			return min((digit-1)/outer, 1)
		})
	},
}

var modular = &Kind{
	ID: "modular", Name: "Modular line", noun: "modular line",
	Words:    "Successive digits on a modular line leave different remainders",
	Notation: "⋀lines ⋀i<j<i+k v_i mod k ≠ v_j mod k",
	Entry:    Entry{CellsInOrder, "Divisor, if not 3", 0, 1, 1, maxSideWithRules},
	sentence: func(c clue) string {
		return fmt.Sprintf("Any %[1]d successive digits on a line marked M%[1]d leave different remainders by %[1]d", c.number(3))
	},
	draw: func(c clue) []Mark { return drawn(Line, Teal, "", "M"+strconv.Itoa(c.number(3)))(c) },
	holds: func(c clue, d []int) bool {
		return everyTwo(d, func(i, j int) bool { return j-i >= c.number(3) || (d[i]-d[j])%c.number(3) != 0 })
	},
	lower: func(l lowering) {
		m := l.number(3)
		by := " by " + strconv.Itoa(m)
		l.cycle(m, "leave different remainders"+by, "leave the same remainder"+by, func(digit int) int { return digit % m })
	},
}

// cycle puts any m successive cells in the m different classes. That cells m
// apart then share a class follows, but not from any one pair, so it is stated.
func (l lowering) cycle(m int, different, same string, class func(digit int) int) {
	t := l.table(different, func(a, b int) bool { return class(a) != class(b) })
	for steps := 1; steps < m; steps++ {
		l.along(steps, t)
	}
	if m > 2 {
		l.along(m, l.table(same, func(a, b int) bool { return class(a) == class(b) }))
	}
}
