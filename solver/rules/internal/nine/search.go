package nine

import (
	"math/bits"

	"sudokusat/solver/sudoku"
)

// A Search goes through the solutions of a puzzle, in an order that is the same
// on every processor. Its zero value is ready for Start, and it keeps its memory
// from one puzzle to the next.
type Search struct {
	// These describe the search since Start.
	Stopped             bool
	Guesses, Backtracks int64

	puzzle sudoku.Grid
	// open holds the parts of the search still to do, the next one last. Each
	// but that is what remains if a guess fails.
	open []board
	// begun says that the part before has been done, so that going on takes a guess back.
	begun bool
}

// Start takes up a puzzle that Fits.
func (s *Search) Start(puzzle sudoku.Grid) {
	s.Stopped, s.Guesses, s.Backtracks, s.begun = false, 0, 0, false
	s.puzzle, s.open = puzzle, append(s.open[:0], board{})
	if !s.open[0].load(puzzle) {
		s.open = s.open[:0]
	}
}

// Deduce applies all techniques. It is for straight after Start, before the first guess:
// Next leaves out most pairs and triples, which cost more than the guesses that they save.
func (s *Search) Deduce() {
	if len(s.open) > 0 && !s.open[0].deduce() {
		s.open = s.open[:0]
	}
}

// Next finds the next solution, if there is one. Before each guess it asks stop, unless that is nil.
func (s *Search) Next(stop func() bool) (found bool) {
	var t triads
	for len(s.open) > 0 {
		if s.begun {
			s.Backtracks++
		}
		s.begun = true
		for s.open[len(s.open)-1].propagate(&t) {
			direction, chute, open := t.tightest()
			if !open {
				s.open = s.open[:len(s.open)-1]
				return true
			} else if stop != nil && stop() {
				s.Stopped, s.open = true, s.open[:0]
				return false
			}
			s.guess(&t[direction], direction, chute)
		}
		s.open = s.open[:len(s.open)-1]
	}
	return false
}

// Solution returns what Next has just found.
func (s *Search) Solution() sudoku.Grid { return s.open[:len(s.open)+1][len(s.open)].grid(s.puzzle) }

// tightest finds the unsolved chute whose triads have fewest candidates.
func (t *triads) tightest() (direction, chute uint, open bool) {
	// A key is a count, then direction and chute, so that min needs no branch. The
	// count of a solved chute, three digits in each of nine triads, wraps round to the highest.
	const solved = 27
	best := ^uint(0)
	for chute := range uint(3) {
		band := bits.OnesCount64(t[0][0][chute]) + bits.OnesCount64(t[0][1][chute]) + bits.OnesCount64(t[0][2][chute])
		stack := bits.OnesCount64(t[1][0][chute]) + bits.OnesCount64(t[1][1][chute]) + bits.OnesCount64(t[1][2][chute])
		best = min(best, uint(band-solved-1)<<3|chute, uint(stack-solved-1)<<3|4|chute)
	}
	return best >> 2 & 1, best & 3, int(best) >= 0
}

// triadCells lists the places in a box of each triad, by direction and line.
var triadCells = [2][3][3]uint8{{{0, 1, 2}, {3, 4, 5}, {6, 7, 8}}, {{0, 3, 6}, {1, 4, 7}, {2, 5, 8}}}

// guess splits the last board in two, by whether a digit takes a certain triad
// of the chute. It prefers a digit with just two arrangements there, so that
// either answer settles the digit's lines in the whole chute.
func (s *Search) guess(lines *[3]boxes, direction, chute uint) {
	s.Guesses++
	first, second, third := lines[0][chute], lines[1][chute], lines[2][chute]
	choices := inTwoOrMore(first, second, third)
	loose := first & second & third
	if narrow := choices &^ (loose | nextBox(loose) | previousBox(loose)); narrow != 0 {
		choices = narrow
	}
	at := uint(bits.TrailingZeros64(choices)) & 63
	line := ^first >> at & 1 // the first that has the digit

	band, digit := chute, uint64(1)<<at
	if direction == 1 {
		band, digit = at/laneBits, 1<<((chute*laneBits+at%laneBits)&63)
	}
	s.open = append(s.open, s.open[len(s.open)-1])
	without, with, cells := &s.open[len(s.open)-2], &s.open[len(s.open)-1], &triadCells[direction]
	without.clear(&cells[line], band, digit)
	with.clear(&cells[1-line], band, digit)
	with.clear(&cells[2], band, digit)
}

// clear takes a digit, given in its box's lane, from the cells of a triad.
func (b *board) clear(cells *[3]uint8, band uint, digit uint64) {
	b[cells[0]][band] &^= digit
	b[cells[1]][band] &^= digit
	b[cells[2]][band] &^= digit
}
