package sudoku

import (
	"errors"
	"slices"
)

// An arrow's cells are its bulb, highest digit first, and then its shaft.
var arrow = &Kind{
	ID: "arrow", Name: "Arrow", noun: "arrow",
	Words:    "Digits along an arrow sum to the number in its circle or pill",
	Notation: "⋀arrows ∑i=2..m v_i = v_1",
	Entry:    Entry{CellsInOrder, "Cells in the pill, if not 1", 0, 1, 1, 4},
	validate: func(c clue) error {
		if len(c.Cells) <= c.number(1) {
			return errors.New("needs a cell beyond its bulb")
		}
		return nil
	},
	sentence: usually(1, "Digits along an arrow sum to the digit in its circle"),
	draw: func(c clue) []Mark {
		bulb, shaft := c.Cells[:c.number(1)], c.Cells[c.number(1):]
		distance := func(cell int) int {
			rows, cols := c.apart(cell, shaft[0])
			return rows + cols
		}
		nearest := slices.MinFunc(bulb, func(a, b int) int { return distance(a) - distance(b) })
		return []Mark{
			{Figure: Line, Cells: append([]int{nearest}, shaft...), Colour: Grey, Style: Arrow},
			{Figure: Bulb, Cells: bulb, Colour: Grey, Style: Hollow},
		}
	},
	holds: func(c clue, d []int) bool {
		number := 0
		for _, digit := range d[:c.number(1)] {
			number = 10*number + digit
		}
		return total(d[c.number(1):]) == number
	},
	lower: func(l lowering) {
		pill := l.number(1)
		e := sumOf(l.Cells[pill:]...)
		for i, cell := range l.Cells[:pill] {
			e = e.plus(-[]int{1, 10, 100, 1000}[pill-1-i], cell)
		}
		l.sum(e, 0, false)
	},
}

var doubleArrow = &Kind{
	ID: "doublearrow", Name: "Double arrow", noun: "double arrow",
	Words:    "Digits along a hollow line between two circles sum to the circles' sum",
	Notation: "⋀lines ∑i=2..m−1 v_i = v_1 + v_m",
	Entry:    Entry{Cells: CellsInOrder},
	validate: hasTwoEnds,
	draw:     drawnWithEnds(Red, Hollow, Hollow),
	holds:    func(_ clue, d []int) bool { return total(d) == 2*(d[0]+d[len(d)-1]) },
	lower:    func(l lowering) { l.equalSums(l.Cells[1:len(l.Cells)-1], []int{l.first(), l.last()}) },
}

func hasTwoEnds(c clue) error {
	if len(c.Cells) < 2 {
		return errors.New("needs at least two cells")
	}
	return nil
}
