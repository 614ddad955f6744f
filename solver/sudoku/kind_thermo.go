package sudoku

import "slices"

var thermo = &Kind{
	ID: "thermo", Name: "Thermometer", noun: "thermometer",
	Words:    "Digits rise along a thermometer from its bulb",
	Notation: "⋀thermometers ⋀i=1..m−1 v_i < v_i+1",
	Entry:    Entry{Cells: CellsInOrder},
	draw:     drawnAsThermometer(""),
	holds:    func(_ clue, d []int) bool { return everyStep(d, func(a, b int) bool { return a < b }) },
	lower: func(l lowering) {
		l.along(1, l.table("%s is less than %s", func(a, b int) bool { return a < b }))
	},
}

var slowThermo = &Kind{
	ID: "slowthermo", Name: "Slow thermometer", noun: "slow thermometer",
	Words:    "Digits never fall along a hollow thermometer from its bulb",
	Notation: "⋀thermometers ⋀i=1..m−1 v_i ≤ v_i+1",
	Entry:    Entry{Cells: CellsInOrder},
	draw:     drawnAsThermometer(Hollow),
	holds:    func(_ clue, d []int) bool { return slices.IsSorted(d) },
	lower: func(l lowering) {
		l.along(1, l.table("%s is at most %s", func(a, b int) bool { return a <= b }))
	},
}

func drawnAsThermometer(style Style) func(clue) []Mark {
	return func(c clue) []Mark {
		return append(drawn(Line, Grey, style, "")(c), Mark{Figure: Bulb, Cells: c.Cells[:1], Colour: Grey})
	}
}
