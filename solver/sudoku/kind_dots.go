package sudoku

import (
	"cmp"
	"fmt"
	"strconv"
)

var difference = &Kind{
	ID: "difference", Name: "White dot", noun: "white dot",
	Words:    "Digits at a white dot differ by 1, or by the dot's number",
	Notation: "⋀(c,d,k)∈dots | v_c − v_d | = k",
	Entry:    may(TwoCells, "Difference, if not 1", 0),
	sentence: usually(1, "Digits at a white dot differ by 1"),
	called:   withNumber,
	draw:     drawnAsDot(Hollow, 1),
	holds:    func(c clue, d []int) bool { return abs(d[0]-d[1]) == c.number(1) },
	lower: func(l lowering) {
		k := l.number(1)
		l.along(1, l.table("differ by "+strconv.Itoa(k), func(a, b int) bool { return gap(a, b) == k }))
	},
}

var ratio = &Kind{
	ID: "ratio", Name: "Black dot", noun: "black dot",
	Words:    "At a black dot one digit is twice the other, or the dot's number of times",
	Notation: "⋀(c,d,k)∈dots ( v_c = k · v_d ∨ v_d = k · v_c )",
	Entry:    may(TwoCells, "Ratio, if not 2", 1),
	sentence: usually(2, "At a black dot one digit is twice the other"),
	called:   withNumber,
	draw:     drawnAsDot("", 2),
	holds:    func(c clue, d []int) bool { return max(d[0], d[1]) == c.number(2)*min(d[0], d[1]) },
	lower: func(l lowering) {
		k := l.number(2)
		l.along(1, l.table(fmt.Sprintf("are in the ratio 1:%d", k), func(a, b int) bool { return a == k*b || b == k*a }))
	},
}

var xv = &Kind{
	ID: "xv", Name: "X or V", noun: "sum",
	Words:    "Digits at an X sum to 10, and at a V to 5",
	Notation: "⋀(c,d,s)∈letters v_c + v_d = s",
	Entry:    needs(TwoCells, "Sum: 10 for X, 5 for V", 2),
	called:   func(c clue) string { return cmp.Or(romanLetters[c.Numbers[0]], withNumber(c)) },
	sentence: func(c clue) string {
		if romanLetters[c.Numbers[0]] != "" {
			return ""
		}
		return "Digits sum to the number between them"
	},
	draw: func(c clue) []Mark {
		return drawn(Dot, "", Bare, cmp.Or(romanLetters[c.Numbers[0]], c.label()))(c)
	},
	holds: func(c clue, d []int) bool { return total(d) == c.Numbers[0] },
	lower: func(l lowering) {
		l.along(1, l.table("sum to "+l.label(), func(a, b int) bool { return a+b == l.Numbers[0] }))
	},
}

var romanLetters = map[int]string{5: "V", 10: "X"}

var greater = &Kind{
	ID: "greater", Name: "Greater than", noun: "inequality",
	called:   func(c clue) string { return "sign pointing to " + c.shape.CellName(c.last()) },
	Words:    "An inequality sign points to the smaller digit",
	Notation: "⋀(c,d)∈signs v_c > v_d",
	Entry:    Entry{Cells: TwoCells},
	draw:     drawn(Dot, "", Chevron, ""),
	holds:    func(_ clue, d []int) bool { return d[0] > d[1] },
	lower:    func(l lowering) { l.along(1, l.greaterThan()) },
}

func (l lowering) greaterThan() *Table {
	return l.table("%s is greater than %s", func(a, b int) bool { return a > b })
}

// drawnAsDot labels a dot whose number is not the usual one.
func drawnAsDot(style Style, usual int) func(clue) []Mark {
	return func(c clue) []Mark {
		if c.number(usual) == usual {
			return drawn(Dot, "", style, "")(c)
		}
		return drawn(Dot, "", style, c.label())(c)
	}
}

// usually gives a shorter sentence to a rule that has the usual number.
func usually(usual int, sentence string) func(clue) string {
	return func(c clue) string {
		if c.number(usual) == usual {
			return sentence
		}
		return ""
	}
}
