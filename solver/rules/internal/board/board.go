// Package board keeps the candidates of a grid with any houses, and narrows them
// by singles, locked candidates, pairs and triples, and by guesses that it can
// take back.
//
// A Sudoku is a list of choices, each with exactly one right option: a digit
// for every cell, and a place for every digit in every house. A candidate is an
// option of one choice for its cell and one for each of its houses. The board
// holds each choice as a bitboard, and looks again only at those that shrink.
package board

import (
	"slices"

	"sudokusat/solver/sudoku"
)

// A Board holds the candidates that remain in one grid. Inside the package
// digits count from 0; everything exported counts them from 1.
type Board struct {
	n           int
	houses      []sudoku.House
	memberships [][]membership // by cell: where it lies in each of its houses
	crossings   [][]crossing   // by house
	widest      int            // the most cells in any crossing

	puzzle  sudoku.Grid // as loaded
	cells   []uint8     // the placed digits, from 1
	blanks  int
	options []set   // by choice: the cells, then house by house the digits
	counts  []uint8 // by choice: how many options it has
	broken  bool    // some choice has no option

	singles []int32  // choices that have come down to one option
	locks   worklist // choices that shrank since locked candidates were sought there
	subsets worklist // the same for pairs and triples

	trail    []change // what to undo, kept only after a guess
	guesses  []guess
	failures []uint32 // by choice: how often it ran out of options

	nearby []int // scratch for subset
}

// A membership is a cell's place in one house.
type membership struct {
	house, place uint16
}

// New returns a board for puzzles with the rules of a valid one.
func New(puzzle sudoku.Grid) *Board {
	n, houses := puzzle.Shape.Size(), puzzle.Houses()
	choices := (n + len(houses)) * n
	b := &Board{
		n: n, houses: houses,
		memberships: make([][]membership, n*n),
		cells:       make([]uint8, n*n),
		options:     make([]set, choices),
		counts:      make([]uint8, choices),
		failures:    make([]uint32, choices),
		locks:       worklist{listed: make([]bool, choices)},
		subsets:     worklist{listed: make([]bool, choices)},
	}
	room := make([]membership, 3*n*n) // for the usual three houses of each cell
	for cell := range b.memberships {
		b.memberships[cell] = room[3*cell : 3*cell : 3*cell+3]
	}
	for h, house := range houses {
		for place, cell := range house.Cells {
			b.memberships[cell] = append(b.memberships[cell], membership{uint16(h), uint16(place)})
		}
	}
	b.findCrossings()
	return b
}

// placesOf is the choice of a place for a digit in a house.
func (b *Board) placesOf(house, digit int) int { return (b.n+house)*b.n + digit }

// isCell reports whether a choice is that of a cell's digit.
func (b *Board) isCell(choice int) bool { return choice < len(b.cells) }

// houseAndDigit is the inverse of placesOf.
func (b *Board) houseAndDigit(choice int) (house, digit int) { return choice/b.n - b.n, choice % b.n }

// candidate is what an option of a choice stands for.
func (b *Board) candidate(choice, option int) (cell, digit int) {
	if b.isCell(choice) {
		return choice, option
	}
	house, digit := b.houseAndDigit(choice)
	return b.houses[house].Cells[option], digit
}

// Load starts afresh on a valid puzzle with the board's rules. It reports false
// if the givens clash, or leave a cell no digit or a digit no place.
func (b *Board) Load(puzzle sudoku.Grid) bool {
	b.puzzle, b.blanks, b.broken = puzzle, 0, false
	b.trail, b.guesses = b.trail[:0], b.guesses[:0]
	b.forgetWork()
	copy(b.cells, puzzle.Cells)
	clear(b.options)
	clear(b.counts)
	clear(b.failures)

	candidates := sudoku.Grid{Shape: puzzle.Shape, Cells: b.cells}.Candidates(b.houses)
	for cell, given := range b.cells {
		if given != 0 {
			b.restore(cell, int(given)-1)
			continue
		}
		b.blanks++
		for digit := range set(candidates[cell]).all {
			b.restore(cell, digit)
		}
	}
	for cell, given := range b.cells {
		for _, s := range b.memberships[cell] {
			if given != 0 && b.counts[b.placesOf(int(s.house), int(given)-1)] > 1 {
				b.broken = true
			}
		}
	}
	for choice := range b.counts {
		b.shrank(choice)
	}
	for _, c := range puzzle.Excluded {
		if b.options[c.Cell].has(c.Digit - 1) {
			b.remove(c.Cell, c.Digit-1)
		}
	}
	return !b.broken
}

// remove takes a remaining candidate out of its choices.
func (b *Board) remove(cell, digit int) {
	if len(b.guesses) > 0 {
		b.trail = append(b.trail, change{cell: uint16(cell), digit: uint8(digit)})
	}
	b.options[cell].drop(digit)
	b.counts[cell]--
	b.shrank(cell)
	for _, s := range b.memberships[cell] {
		choice := b.placesOf(int(s.house), digit)
		b.options[choice].drop(int(s.place))
		b.counts[choice]--
		b.shrank(choice)
	}
}

// restore is the inverse of remove.
func (b *Board) restore(cell, digit int) {
	b.options[cell].add(digit)
	b.counts[cell]++
	for _, s := range b.memberships[cell] {
		choice := b.placesOf(int(s.house), digit)
		b.options[choice].add(int(s.place))
		b.counts[choice]++
	}
}

// place puts a remaining candidate in its blank cell, and removes its rivals.
func (b *Board) place(cell, digit int) {
	if len(b.guesses) > 0 {
		b.trail = append(b.trail, change{cell: uint16(cell), placed: true})
	}
	b.cells[cell] = uint8(digit + 1)
	b.blanks--
	for other := range b.options[cell].all {
		if other != digit {
			b.remove(cell, other)
		}
	}
	for _, s := range b.memberships[cell] {
		cells := b.houses[s.house].Cells
		for place := range b.options[b.placesOf(int(s.house), digit)].all {
			if place != int(s.place) {
				b.remove(cells[place], digit)
			}
		}
	}
}

// Solved reports whether every cell is filled, within the rules.
func (b *Board) Solved() bool { return b.blanks == 0 && !b.broken }

// Cells returns a copy of the placed digits.
func (b *Board) Cells() []uint8 { return slices.Clone(b.cells) }

// Grid returns the puzzle with the placed digits. Its Excluded are the removed
// candidates of blank cells, but for those that a placed digit plainly rules out.
func (b *Board) Grid() sudoku.Grid {
	g := b.puzzle
	g.Cells, g.Excluded = b.cells, nil
	g = g.Clone()
	for cell, digits := range g.Candidates(b.houses) {
		for digit := range digits.All {
			if b.cells[cell] == 0 && !b.options[cell].has(digit-1) {
				g.Excluded = append(g.Excluded, sudoku.Candidate{Cell: cell, Digit: digit})
			}
		}
	}
	return g
}
