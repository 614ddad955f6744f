package sudoku

import (
	"errors"
	"fmt"
	"slices"

	"sudokusat/solver/words"
)

// A cell that a cage lists twice counts twice, and does not clash with itself.
var killer = &Kind{
	ID: "killer", Name: "Killer cage", noun: "cage", called: withNumber,
	Words:    "Digits in a cage do not repeat, and sum to its number",
	Notation: "⋀(C,s)∈cages ( ∑c∈C v_c = s ∧ ⋀c<d∈C v_c ≠ v_d )",
	Entry:    may(AnyCells, "Sum", 0),
	draw:     func(c clue) []Mark { return drawn(Outline, "", "", c.label())(c) },
	holds:    func(c clue, d []int) bool { return !c.repeats(d) && total(d) == c.number(total(d)) },
	lower: func(l lowering) {
		if l.distinct(l.Cells); len(l.Numbers) > 0 {
			l.sum(sumOf(l.Cells...), l.Numbers[0], true)
		}
	},
}

var distinct = &Kind{
	ID: "distinct", Name: "Extra region", noun: "extra region",
	Words:    "No digit repeats in a shaded region",
	Notation: "⋀R∈regions ⋀c<d∈R v_c ≠ v_d",
	Entry:    Entry{Cells: AnyCells},
	draw: func(c clue) []Mark {
		return append(drawn(Shade, Grey, "", "")(c), drawn(Outline, Grey, Thin, "")(c)...)
	},
	holds: func(c clue, d []int) bool { return !c.repeats(d) },
	lower: func(l lowering) { l.distinct(l.Cells) },
}

// maxWeight bounds the weights of a sum, all together, and with them its diagram.
const maxWeight = 2_500

var sum = &Kind{
	ID: "sum", Name: "Sum", noun: "sum", called: withNumber,
	Words:    "Digits in a cage marked Σ sum to its number, and may repeat",
	Notation: "⋀(C,s)∈sums ∑c∈C w_c · v_c = s",
	Entry:    Entry{CellsInOrder, "Sum, then perhaps a weight for each cell", 1, 1 + maxCellsOfRule, -maxNumber, maxNumber},
	validate: func(c clue) error {
		if weights := len(c.Numbers) - 1; weights > 0 && weights != len(c.Cells) {
			return fmt.Errorf("has %s, but %s", words.Count(len(c.Cells), "cell"), words.Count(weights, "weight"))
		}
		all := 0
		for _, weight := range c.Numbers[1:] {
			all += abs(weight)
		}
		if all > maxWeight {
			return errors.New("has weights that together are past the limit of " + words.Int(maxWeight))
		}
		return nil
	},
	sentence: func(c clue) string {
		if !slices.ContainsFunc(c.Numbers[1:], func(weight int) bool { return weight != 1 }) {
			return ""
		}
		e := c.weighted()
		return Sum{Cells: e.cells, Weights: e.weights, Total: c.Numbers[0]}.Statement(c.shape)
	},
	draw: func(c clue) []Mark { return drawn(Outline, Blue, "", "Σ"+c.label())(c) },
	holds: func(c clue, d []int) bool {
		for i, weight := range c.Numbers[1:] {
			d[i] *= weight
		}
		return total(d) == c.Numbers[0]
	},
	lower: func(l lowering) { l.sum(l.weighted(), l.Numbers[0], false) },
}

func (c clue) weighted() (e linear) {
	if len(c.Numbers) == 1 {
		return sumOf(c.Cells...)
	}
	for i, cell := range c.Cells {
		e = e.plus(c.Numbers[1+i], cell)
	}
	return e
}

var littleKiller = &Kind{
	ID: "littlekiller", Name: "Little killer", noun: "little killer", called: withNumber,
	Words:    "A number outside with an arrow is the sum of its diagonal, where digits may repeat",
	Notation: "⋀(D,s)∈clues ∑c∈D v_c = s",
	Entry:    needs(OutsideDiagonal, "Sum", 0),
	draw:     drawnOutside(Arrow),
	holds:    func(c clue, d []int) bool { return total(d) == c.Numbers[0] },
	lower:    func(l lowering) { l.sum(sumOf(l.Cells...), l.Numbers[0], false) },
}
