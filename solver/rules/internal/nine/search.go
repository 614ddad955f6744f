package nine

import (
	"math/bits"

	"sudokusat/solver/sudoku"
)

// A Search solves one puzzle, and guesses where the techniques are stuck.
type Search struct {
	Stop                func() bool // asked before each guess, unless nil
	Stopped             bool
	Guesses, Backtracks int64
}

// Solve looks for a solution of a puzzle that Fits.
func (s *Search) Solve(puzzle sudoku.Grid) (solution sudoku.Grid, found bool) {
	var b board
	if !b.load(puzzle) || !s.solve(&b, allDigits) {
		return sudoku.Grid{}, false
	}
	return b.grid(puzzle), true
}

// solve fills the board, or reports false.
func (s *Search) solve(b *board, changed uint) bool {
	for b.deduce(changed) {
		if b.open.empty() {
			return true
		}
		if s.Stopped = s.Stop != nil && s.Stop(); s.Stopped {
			return false
		}
		cell, digit := b.choose()
		s.Guesses++
		trial := *b
		trial.places[digit] = trial.places[digit].without(peers[cell])
		changed = 1 << digit
		if s.solve(&trial, changed) {
			*b = trial
			return true
		} else if s.Stopped {
			return false
		}
		s.Backtracks++
		b.places[digit] = b.places[digit].without(only[cell])
	}
	return false
}

func (b *board) choose() (cell, digit int) {
	two, three := twosAndThrees(&b.places)
	todo := two
	if todo.empty() {
		todo = three
	}
	if todo.empty() {
		todo = b.open
	}
	best := -1
	for ; !todo.empty(); todo = todo.rest() {
		c := todo.first()
		digits := digitsAt(&b.places, c)
		x, y := b.places[bits.TrailingZeros(digits)].and(peers[c]), b.places[bits.Len(digits)-1].and(peers[c])
		score := (x.count() + x.and(two).count()) * (y.count() + y.and(two).count())
		best = max(best, score<<8|c)
	}
	cell = best & 255
	return cell, bits.TrailingZeros(digitsAt(&b.places, cell))
}
