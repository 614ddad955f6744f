package sudoku

import (
	"fmt"
	"strconv"
)

var whisper = &Kind{
	ID: "whisper", Name: "Whisper", noun: "whisper line",
	Words:    "Successive digits on a whisper line are far apart",
	Notation: "⋀lines ⋀i=1..m−1 | v_i − v_i+1 | ≥ k",
	Entry:    may(CellsInOrder, "Least step, if not half the side", 0),
	sentence: func(c clue) string {
		return fmt.Sprintf("Successive digits on a line marked W%[1]d differ by at least %[1]d", c.leastStep())
	},
	draw: func(c clue) []Mark {
		colour := Green
		if c.leastStep() < (c.n+1)/2 { // as Dutch whispers are drawn
			colour = Orange
		}
		return drawn(Line, colour, "", "W"+strconv.Itoa(c.leastStep()))(c)
	},
	holds: func(c clue, d []int) bool {
		return everyStep(d, func(a, b int) bool { return abs(a-b) >= c.number(c.n-c.n/2) })
	},
	lower: func(l lowering) { l.along(1, l.atLeastApart(l.leastStep())) },
}

func (c clue) leastStep() int { return c.number((c.n + 1) / 2) }

func (l lowering) atLeastApart(k int) *Table {
	return l.table("differ by at least "+strconv.Itoa(k), func(a, b int) bool { return gap(a, b) >= k })
}

var nabner = &Kind{
	ID: "nabner", Name: "Nabner", noun: "nabner line",
	Words:    "No two digits on a line marked N are equal or consecutive",
	Notation: "⋀L∈lines ⋀c<d∈L | v_c − v_d | ≥ 2",
	Entry:    Entry{Cells: CellsInOrder},
	draw:     drawn(Line, Gold, "", "N"),
	holds: func(c clue, d []int) bool {
		return everyTwo(d, func(i, j int) bool { return abs(d[i]-d[j]) > 1 || c.Cells[i] == c.Cells[j] })
	},
	lower: func(l lowering) {
		cells := unique(l.Cells)
		if 2*len(cells)-1 > l.n {
			l.impossible()
			return
		}
		l.everyPair(cells, l.atLeastApart(2))
	},
}
