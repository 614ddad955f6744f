package sudoku

import "slices"

// These say nothing of a neighbour that has the same mark.
var (
	minimum = extreme(&Kind{
		ID: "minimum", Name: "Minimum", noun: "minimum",
		Words:    "A shaded cell that its signs point into is less than those neighbours",
		Notation: "⋀c∈minima ⋀d∈neighbours v_c < v_d",
	}, false)
	maximum = extreme(&Kind{
		ID: "maximum", Name: "Maximum", noun: "maximum",
		Words:    "A shaded cell that its signs point out of is greater than those neighbours",
		Notation: "⋀c∈maxima ⋀d∈neighbours v_c > v_d",
	}, true)
)

func extreme(k *Kind, high bool) *Kind {
	// signs lists the inequalities, the greater cell first.
	signs := func(c clue) (pairs [][]int) {
		unmarked := c.neighbours(c.first())
		for _, r := range c.others {
			if r.Kind == c.Kind {
				unmarked = slices.DeleteFunc(unmarked, func(cell int) bool { return slices.Contains(r.Cells, cell) })
			}
		}
		for _, cell := range unmarked {
			if high {
				pairs = append(pairs, []int{c.first(), cell})
			} else {
				pairs = append(pairs, []int{cell, c.first()})
			}
		}
		return pairs
	}
	k.Entry = Entry{Cells: OneCell}
	k.draw = func(c clue) []Mark {
		marks := drawn(Shade, Grey, "", "")(c)
		for _, pair := range signs(c) {
			marks = append(marks, Mark{Figure: Dot, Cells: pair, Style: Chevron})
		}
		return marks
	}
	k.offenders = func(c clue, digits []uint8) []int {
		own := digits[c.first()]
		for cell, digit := range digits {
			if rows, cols := c.apart(cell, c.first()); rows+cols == 1 && (digit == own || digit > own == high) &&
				!slices.ContainsFunc(c.others, Rule{Kind: c.Kind, Cells: []int{cell}}.equal) {
				return []int{c.first(), cell}
			}
		}
		return nil
	}
	k.lower = func(l lowering) {
		t := l.greaterThan()
		for _, pair := range signs(l.clue) {
			l.pair(pair[0], pair[1], t)
		}
	}
	return k
}
