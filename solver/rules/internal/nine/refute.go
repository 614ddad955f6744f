package nine

import (
	"math/bits"

	"sudokusat/solver/sudoku"
)

// Refutes reports whether all techniques and at most so many guesses show that
// a puzzle that Fits has no solution. What a seed generates depends on the
// answer, so these guesses follow a fixed order of their own, and Next, which is
// far quicker, only settles the cases in which the order cannot matter.
func (s *Search) Refutes(puzzle sudoku.Grid, mostGuesses int) bool {
	s.Start(puzzle)
	if s.Next(func() bool { return s.Guesses >= int64(mostGuesses) }) {
		return false
	} else if s.Guesses == 0 && !s.Stopped {
		return true
	}
	var b board
	return b.load(puzzle) && b.refute(&mostGuesses)
}

func (b *board) refute(guessesLeft *int) bool {
	for b.deduce() {
		if *guessesLeft--; *guessesLeft < 0 || b.solved() {
			return false
		}
		cell, digit := b.mostTelling()
		guessed := *b
		guessed.remove(cell, allDigits&^digit)
		if !guessed.refute(guessesLeft) {
			return false
		}
		b.remove(cell, digit)
	}
	return true
}

// mostTelling picks a guess. Of the cells with two candidates, or else three,
// or else more, it takes the last where the lowest and the highest disturb
// most, and there the one that disturbs less, as the likelier.
func (b *board) mostTelling() (cell int, digit uint16) {
	marks := b.marks()
	fewest, best := 4, 0
	for _, m := range marks {
		if n := bits.OnesCount16(m); n > 1 {
			fewest = min(fewest, n)
		}
	}
	for c, m := range marks {
		if min(4, bits.OnesCount16(m)) != fewest {
			continue
		}
		low, high := m&-m, uint16(1)<<(bits.Len16(m)-1)
		if lowImpact, highImpact := impact(&marks, c, low), impact(&marks, c, high); lowImpact*highImpact >= best {
			best, cell, digit = lowImpact*highImpact, c, low
			if highImpact < lowImpact {
				digit = high
			}
		}
	}
	return cell, digit
}

// impact counts the peers of a cell that would lose a digit: thrice, those that it would leave solved.
func impact(marks *[81]uint16, cell int, digit uint16) (impact int) {
	row, col := cell/9, cell%9
	for i, house := range [3]int{row, 9 + col, 18 + row/3*3 + col/3} {
		for _, peer := range &houses[house] {
			counted := int(peer) == cell || i == 2 && (int(peer/9) == row || int(peer%9) == col)
			if marks[peer]&digit == 0 || counted {
				continue
			}
			if impact++; bits.OnesCount16(marks[peer]) == 2 {
				impact += 2
			}
		}
	}
	return impact
}
