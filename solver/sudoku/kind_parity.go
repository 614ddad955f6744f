package sudoku

var odd = &Kind{
	ID: "odd", Name: "Odd", noun: "odd circle",
	Words:    "A digit in a grey circle is odd",
	Notation: "⋀c∈circles v_c mod 2 = 1",
	Entry:    Entry{Cells: OneCell},
	draw:     drawn(Bulb, Grey, "", ""),
	holds:    func(_ clue, d []int) bool { return d[0]%2 == 1 },
	lower:    func(l lowering) { l.allow(l.first(), func(digit int) bool { return digit&1 != 0 }) },
}

var even = &Kind{
	ID: "even", Name: "Even", noun: "even square",
	Words:    "A digit in a grey square is even",
	Notation: "⋀c∈squares v_c mod 2 = 0",
	Entry:    Entry{Cells: OneCell},
	draw:     drawn(Bulb, Grey, Square, ""),
	holds:    func(_ clue, d []int) bool { return d[0]%2 == 0 },
	lower:    func(l lowering) { l.allow(l.first(), func(digit int) bool { return digit&1 == 0 }) },
}
