package sudoku

var antiknight = &Kind{
	ID: "antiknight", Name: "Anti-knight", noun: "anti-knight rule",
	Words:    "Cells a knight's move apart differ",
	Notation: "⋀(c,d)∈moves v_c ≠ v_d",
	Entry:    Entry{Cells: WholeGrid},
	offenders: twins(func(c clue, a, b int) bool {
		rows, cols := c.apart(a, b)
		return rows*cols == 2
	}),
	lower: func(l lowering) {
		l.moves(l.table("are a knight's move apart, and differ", differ), nil, [2]int{1, -2}, [2]int{1, 2}, [2]int{2, -1}, [2]int{2, 1})
	},
}

// The rows and columns see to a king's straight moves.
var antiking = &Kind{
	ID: "antiking", Name: "Anti-king", noun: "anti-king rule",
	Words:    "Cells that touch at a corner differ",
	Notation: "⋀(c,d)∈corners v_c ≠ v_d",
	Entry:    Entry{Cells: WholeGrid},
	offenders: twins(func(c clue, a, b int) bool {
		rows, cols := c.apart(a, b)
		return rows == 1 && cols == 1
	}),
	lower: func(l lowering) {
		l.moves(l.table("touch at a corner, and differ", differ), nil, [2]int{1, -1}, [2]int{1, 1})
	},
}

func differ(a, b int) bool { return a != b }
