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

// Candidates gives, by cell, the digits that none of the cell's houses holds
// yet, and that the pencil marks leave. It does so for filled cells too, which
// most callers pass over. houses is g.Houses(), or those of them that count.
func (g Grid) Candidates(houses []House) []Digits {
	candidates := make([]Digits, len(g.Cells))
	for word, left := 0, g.Shape.Size(); left > 0; word, left = word+1, left-64 { // one word, up to 64×64
		for cell := range candidates {
			candidates[cell][word] = 1<<left - 1
		}
		for h := range houses {
			var held uint64
			for _, cell := range houses[h].Cells {
				held |= 1 << uint(int(g.Cells[cell])-1-64*word) // a blank, or a digit of another word, shifts out
			}
			for _, cell := range houses[h].Cells {
				candidates[cell][word] &^= held
			}
		}
	}
	for _, c := range g.Excluded {
		candidates[c.Cell][(c.Digit-1)>>6] &^= 1 << ((c.Digit - 1) & 63)
	}
	return candidates
}
