// Package technique keeps the pencil marks of a grid of any shape, and finds the
// steps that a person would take on them: singles, locked candidates, pairs
// and triples. The direct solver, the hints and the generator's grades all
// rest on it.
//
// A Sudoku is a list of choices, each with exactly one right option: a digit
// for every cell, and a place for every digit in every house. A candidate is
// an option of four choices, and the board holds each choice as a bitboard.
package technique

import "sudokusat/solver/sudoku"

// A Board holds the candidates that remain in one grid. Inside the package
// digits count from 0; everything exported counts them from 1.
type Board struct {
	shape  sudoku.Shape
	n      int
	houses []sudoku.House
	seats  [][3]seat // by cell: where it lies in its row, column and box
	// Where lines and boxes cross, as places in one or the other.
	rowPieces, columnPieces []set // runs of BoxCols and of BoxRows places
	boxColumns              []set

	symbols string
	cells   []uint8 // the placed digits, from 1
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

	step   Step  // scratch for Deduce
	nearby []int // scratch for findSubset
}

// A seat is a cell's place in one house.
type seat struct {
	house, place uint16
}

// New returns a board for grids of a valid shape.
func New(shape sudoku.Shape) *Board {
	n := shape.Size()
	choices := 4 * n * n
	b := &Board{
		shape: shape, n: n, houses: shape.Houses(),
		seats:    make([][3]seat, n*n),
		cells:    make([]uint8, n*n),
		options:  make([]set, choices),
		counts:   make([]uint8, choices),
		failures: make([]uint32, choices),
		locks:    worklist{listed: make([]bool, choices)},
		subsets:  worklist{listed: make([]bool, choices)},
	}
	for h, house := range b.houses {
		for place, cell := range house.Cells {
			b.seats[cell][h/n] = seat{uint16(h), uint16(place)}
		}
	}
	for i := range shape.BoxRows {
		b.rowPieces = append(b.rowPieces, span(i*shape.BoxCols, shape.BoxCols, 1))
	}
	for i := range shape.BoxCols {
		b.columnPieces = append(b.columnPieces, span(i*shape.BoxRows, shape.BoxRows, 1))
		b.boxColumns = append(b.boxColumns, span(i, shape.BoxRows, shape.BoxCols))
	}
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

// Load starts afresh on a valid puzzle of the board's shape. It reports false
// if the givens clash, or leave a cell no digit or a digit no place.
func (b *Board) Load(puzzle sudoku.Grid) bool {
	b.symbols, b.blanks, b.broken = puzzle.Symbols, 0, false
	b.trail, b.guesses = b.trail[:0], b.guesses[:0]
	b.forgetWork()
	copy(b.cells, puzzle.Cells)
	clear(b.options)
	clear(b.counts)
	clear(b.failures)

	held := b.heldDigits()
	for cell, given := range b.cells {
		if given != 0 {
			b.restore(cell, int(given)-1)
			continue
		}
		b.blanks++
		for digit := range b.unseen(cell, held).all {
			b.restore(cell, digit)
		}
	}
	for cell, given := range b.cells {
		for _, s := range b.seats[cell] {
			if given != 0 && b.counts[b.placesOf(int(s.house), int(given)-1)] > 1 {
				b.broken = true
			}
		}
	}
	for choice := range b.counts {
		b.shrank(choice)
	}
	for _, c := range puzzle.Excluded {
		b.Remove(c)
	}
	return !b.broken
}

// heldDigits gives the digits placed in each house, and last of all every digit.
func (b *Board) heldDigits() []set {
	held := make([]set, len(b.houses)+1)
	for cell, digit := range b.cells {
		if digit != 0 {
			for _, s := range b.seats[cell] {
				held[s.house].add(int(digit) - 1)
			}
		}
	}
	held[len(b.houses)] = span(0, b.n, 1)
	return held
}

// unseen is the set of digits that none of a cell's houses holds.
func (b *Board) unseen(cell int, held []set) set {
	digits := held[len(b.houses)]
	for _, s := range b.seats[cell] {
		digits = digits.without(&held[s.house])
	}
	return digits
}

// Remove rules a candidate out, if it is still there.
func (b *Board) Remove(c sudoku.Candidate) {
	if b.options[c.Cell].has(c.Digit - 1) {
		b.remove(c.Cell, c.Digit-1)
	}
}

// remove takes a remaining candidate out of its four choices.
func (b *Board) remove(cell, digit int) {
	if len(b.guesses) > 0 {
		b.trail = append(b.trail, change{cell: uint16(cell), digit: uint8(digit)})
	}
	b.options[cell].drop(digit)
	b.counts[cell]--
	b.shrank(cell)
	for _, s := range &b.seats[cell] {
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
	for _, s := range &b.seats[cell] {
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
	for _, s := range &b.seats[cell] {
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

// Digits lists the candidates of a cell.
func (b *Board) Digits(cell int) []int {
	digits := make([]int, 0, b.counts[cell])
	for digit := range b.options[cell].all {
		digits = append(digits, digit+1)
	}
	return digits
}

// Grid returns the placed digits. Its Excluded are the removed candidates of
// blank cells, but for those that a placed digit plainly rules out.
func (b *Board) Grid() sudoku.Grid {
	g := sudoku.Grid{Shape: b.shape, Cells: b.cells, Symbols: b.symbols}.Clone()
	if b.blanks == 0 {
		return g
	}
	held := b.heldDigits()
	for cell, placed := range b.cells {
		if placed != 0 {
			continue
		}
		unseen := b.unseen(cell, held)
		for digit := range unseen.without(&b.options[cell]).all {
			g.Excluded = append(g.Excluded, sudoku.Candidate{Cell: cell, Digit: digit + 1})
		}
	}
	return g
}
