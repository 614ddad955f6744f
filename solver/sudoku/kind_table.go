package sudoku

import (
	"errors"
	"slices"
)

// A table's numbers are the allowed pairs of digits, one pair after another.
var table = &Kind{
	ID: "table", Name: "Table of pairs", noun: "table line",
	Words:    "Successive digits on a line marked T are one of the pairs that its setter listed",
	Notation: "⋀(L,T)∈lines ⋀i=1..m−1 ( v_i , v_i+1 ) ∈ T",
	Entry:    Entry{CellsInOrder, "Allowed pairs of digits", 0, 2 * maxSideWithRules * maxSideWithRules, 1, maxSideWithRules},
	validate: func(c clue) error {
		if len(c.Numbers)%2 != 0 {
			return errors.New("takes its numbers in pairs")
		}
		return nil
	},
	draw: drawn(Line, Grey, Thin, "T"),
	holds: func(c clue, d []int) bool {
		pairs := slices.Collect(slices.Chunk(c.Numbers, 2))
		return everyStep(d, func(a, b int) bool {
			return slices.ContainsFunc(pairs, func(pair []int) bool { return pair[0] == a && pair[1] == b })
		})
	},
	lower: func(l lowering) {
		var listed [maxSideWithRules + 1]DigitSet
		for i := 0; i < len(l.Numbers); i += 2 {
			listed[l.Numbers[i]] |= 1 << (l.Numbers[i+1] - 1)
		}
		l.along(1, l.table("are one of the listed pairs", func(a, b int) bool { return listed[a].Has(b) }))
	},
}
