package sudoku

import (
	"fmt"
	"slices"
	"strconv"

	"sudokusat/solver/words"
)

var palindrome = &Kind{
	ID: "palindrome", Name: "Palindrome", noun: "palindrome",
	Words:    "A line marked P reads the same from both ends",
	Notation: "⋀lines ⋀i=1..m v_i = v_m+1−i",
	Entry:    Entry{Cells: CellsInOrder},
	draw:     drawn(Line, Grey, "", "P"),
	holds: func(_ clue, d []int) bool {
		backwards := slices.Clone(d)
		slices.Reverse(backwards)
		return slices.Equal(d, backwards)
	},
	lower: func(l lowering) {
		t := l.equality()
		for i, cell := range l.Cells[:len(l.Cells)/2] {
			l.pair(cell, l.Cells[len(l.Cells)-1-i], t)
		}
	},
}

// A clone's cells are the original's, then the copy's.
var clone = &Kind{
	ID: "clone", Name: "Clone", noun: "clone",
	Words:    "Shaded areas with the same capital hold the same digits in the same places",
	Notation: "⋀(A,B)∈clones ⋀i=1..m v_Ai = v_Bi",
	Entry:    Entry{Cells: CellsInOrder},
	validate: hasEqualParts,
	draw:     drawnInParts(Teal, 'A'),
	holds:    func(_ clue, d []int) bool { return slices.Equal(d[:len(d)/2], d[len(d)/2:]) },
	lower:    func(l lowering) { l.along(len(l.Cells)/2, l.equality()) },
}

var sameValues = &Kind{
	ID: "samevalues", Name: "Same values", noun: "same-values rule",
	Words:    "Shaded areas with the same small letter hold the same digits, in any order",
	Notation: "⋀(A,B)∈areas ⋀k=1..n ∑c∈A x_ck = ∑c∈B x_ck",
	Entry:    Entry{CellsInOrder, "Areas, if not 2", 0, 1, 2, maxCellsOfRule},
	validate: hasEqualParts,
	draw:     drawnInParts(Gold, 'a'),
	holds: func(c clue, d []int) bool {
		size := len(d) / c.number(2)
		for part := range slices.Chunk(d, size) {
			if slices.Sort(part); !slices.Equal(part, d[:size]) {
				return false
			}
		}
		return true
	},
	lower: func(l lowering) {
		size := len(l.Cells) / l.number(2)
		if size == 1 {
			l.along(1, l.equality())
			return
		}
		for part := range slices.Chunk(l.Cells[size:], size) {
			e := sumOf(l.Cells[:size]...).plus(-1, part...)
			for digit := 1; digit <= l.n && len(e.cells) > 0; digit++ {
				l.equallyOften(digit, e, l.shape.span(l.Cells[:size]), l.shape.span(part))
			}
		}
	},
}

// equallyOften counts a digit up in one area and down in another.
func (l lowering) equallyOften(counted int, e linear, a, b string) {
	l.automaton(Automaton{
		Cells: e.cells,
		Next: func(i, lead, digit int) int {
			if digit == counted {
				lead += e.weights[i]
			}
			return stuckUnless(i < len(e.cells)-1 || lead == 0, lead)
		},
		Say: func(read, lead int) string {
			return fmt.Sprintf("up to %s, the first area has %d %s more than the other", l.shape.CellName(e.cells[read-1]), counted, words.Count(lead, "time"))
		},
	}, "%d is as often in %s as in %s", counted, a, b)
}

func (l lowering) equality() *Table {
	return l.table("are equal", func(a, b int) bool { return a == b })
}

func hasEqualParts(c clue) error {
	if len(c.Cells)%c.number(2) != 0 {
		return fmt.Errorf("needs %d areas of one size, and has %s", c.number(2), words.Count(len(c.Cells), "cell"))
	}
	return nil
}

// drawnInParts gives the areas of each rule of a kind their own letter.
func drawnInParts(colour Colour, firstLetter rune) func(clue) []Mark {
	return func(c clue) (marks []Mark) {
		earlier := 0
		for _, r := range c.others[:max(0, slices.IndexFunc(c.others, c.equal))] {
			if r.Kind == c.Kind {
				earlier++
			}
		}
		label := string(firstLetter + rune(earlier%26))
		if earlier >= 26 {
			label += strconv.Itoa(earlier / 26)
		}
		for part := range slices.Chunk(c.Cells, len(c.Cells)/c.number(2)) {
			marks = append(marks, Mark{Figure: Shade, Cells: part, Colour: colour}, Mark{Figure: Outline, Cells: part, Colour: colour, Style: Thin, Label: label})
		}
		return marks
	}
}
