package sudoku

import "math/bits"

// A Candidate is a digit in a cell.
type Candidate struct {
	Cell, Digit int
}

// Digits is a set of digits: bit d−1, counting through the words, stands for d.
type Digits [4]uint64

// Has reports whether a digit is in the set.
func (d Digits) Has(digit int) bool { return d[(digit-1)>>6&3]>>((digit-1)&63)&1 != 0 }

// All yields the digits in order.
func (d Digits) All(yield func(digit int) bool) {
	for w, word := range d {
		for ; word != 0; word &= word - 1 {
			if !yield(w<<6 + bits.TrailingZeros64(word) + 1) {
				return
			}
		}
	}
}

func (d *Digits) drop(digit int) { d[(digit-1)>>6&3] &^= 1 << ((digit - 1) & 63) }

// Candidates gives, by cell, the digits that none of the cell's houses holds
// yet, and that the pencil marks leave. It does so for filled cells too, which
// most callers pass over. houses is g.Houses(), or those of them that count.
func (g Grid) Candidates(houses []House) []Digits {
	var all Digits
	for i := range g.Shape.Size() {
		all[i>>6] |= 1 << (i & 63)
	}
	candidates := make([]Digits, len(g.Cells))
	for cell := range candidates {
		candidates[cell] = all
	}
	for h := range houses {
		missing := all
		for _, cell := range houses[h].Cells {
			missing.drop(int(g.Cells[cell])) // a blank drops bit 255, which is no digit's
		}
		for _, cell := range houses[h].Cells {
			c := &candidates[cell]
			*c = Digits{c[0] & missing[0], c[1] & missing[1], c[2] & missing[2], c[3] & missing[3]}
		}
	}
	for _, c := range g.Excluded {
		candidates[c.Cell].drop(c.Digit)
	}
	return candidates
}
