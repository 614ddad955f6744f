package nine

import (
	"math/bits"

	"sudokusat/solver/sudoku"
)

// A Search solves puzzles, and guesses where the techniques are stuck. The zero
// value is ready, and keeps its memory from one puzzle to the next.
type Search struct {
	// These describe the latest Solve.
	Stopped             bool
	Guesses, Backtracks int64

	fallbacks []fallback // one for each guess that stands
}

// A fallback is the board as it must be if a guess fails.
type fallback struct {
	places, scanned [9]cells
	open            cells
	digit           int // the one guessed
}

// Solve looks for a solution of a puzzle that Fits. Before each guess it asks
// stop, unless that is nil.
func (s *Search) Solve(puzzle sudoku.Grid, stop func() bool) (solution sudoku.Grid, found bool) {
	*s = Search{fallbacks: s.fallbacks[:0]}
	var b board
	if !b.load(puzzle) {
		return sudoku.Grid{}, false
	}
	for changed := uint(allDigits); ; {
		switch ok := b.deduce(changed); {
		case !ok && len(s.fallbacks) == 0:
			return sudoku.Grid{}, false
		case !ok:
			changed = s.retract(&b)
		case b.open.empty():
			return b.grid(puzzle), true
		case stop != nil && stop():
			s.Stopped = true
			return sudoku.Grid{}, false
		default:
			changed = s.guess(&b)
		}
	}
}

func (s *Search) guess(b *board) (changed uint) {
	s.Guesses++
	cell, digit := b.choose()
	s.fallbacks = append(s.fallbacks, fallback{b.places, b.scanned, b.open, digit})
	s.fallbacks[len(s.fallbacks)-1].places[digit] = b.places[digit].without(only[cell])
	b.places[digit] = b.places[digit].without(peers[cell])
	return 1 << digit
}

func (s *Search) retract(b *board) (changed uint) {
	s.Backtracks++
	last := &s.fallbacks[len(s.fallbacks)-1]
	s.fallbacks = s.fallbacks[:len(s.fallbacks)-1]
	b.places, b.scanned, b.open = last.places, last.scanned, last.open
	return 1 << last.digit
}

// choose picks a guess, on a board where deduce is stuck. Of the cells with
// fewest candidates it takes the one where both the guess and its failure
// promise most, and there the digit that disturbs less, as the likelier.
func (b *board) choose() (cell, digit int) {
	todo := b.two
	if todo.empty() {
		todo = b.three
	}
	if todo.empty() {
		todo = b.open
	}
	best := -1 // score, cell and digit in one number, so that max needs no branch
	for ; !todo.empty(); todo = todo.rest() {
		cell := todo.first()
		digits := b.marks.at(cell)
		low, high := bits.TrailingZeros(digits), bits.Len(digits)-1
		lowImpact, highImpact := b.impact(b.places[low].and(peers[cell])), b.impact(b.places[high].and(peers[cell]))
		gentler := min(lowImpact<<4|low, highImpact<<4|high) & 15
		best = max(best, lowImpact*highImpact<<12|cell<<4|gentler)
	}
	return best >> 4 & 255, best & 15
}

// impact weighs the loss of a candidate from some cells. A cell with two would
// be solved by it. The weight was tuned on the hardest known puzzles.
func (b *board) impact(losers cells) int { return losers.count() + 2*losers.and(b.two).count() }
