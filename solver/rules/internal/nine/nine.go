// Package nine is the direct solver for classic 9×9 grids. It reaches exactly the same
// conclusions as package board, and stays beside it for its speed, which comes
// of all the places of a digit fitting in two words: see BenchmarkSolveHardest.
package nine

import (
	"encoding/binary"

	"sudokusat/solver/sudoku"
)

// Fits reports whether a puzzle is for this package. Its digits and exclusions
// may still be out of range, which makes it unsolvable.
func Fits(puzzle sudoku.Grid) bool {
	return puzzle.Shape == sudoku.Shape{BoxRows: 3, BoxCols: 3} && len(puzzle.Cells) == 81 && puzzle.Classic()
}

// Deduce applies the techniques to a puzzle that Fits, as rules.Solver.Deduce describes.
func Deduce(puzzle sudoku.Grid) (rest sudoku.Grid, ok bool) {
	var b board
	if !b.load(puzzle) || !b.deduce(allDigits) {
		return sudoku.Grid{}, false
	}
	return b.grid(puzzle), true
}

// load sets out a puzzle, and reports false if it is malformed. Givens that
// clash remove each other, which leaves a cell with no candidate.
func (b *board) load(puzzle sudoku.Grid) bool {
	tablesBuilt.Do(buildTables)
	digits := (*[81]uint8)(puzzle.Cells)
	given := cells{nonZero(digits[:]) & (1<<upperCells - 1), nonZero(digits[81-64:]) >> (64 - bandCells)}
	var own, seen [9]cells
	for todo := given; !todo.empty(); todo = todo.rest() {
		cell := todo.first()
		digit := digits[cell] - 1
		if digit >= 9 {
			return false
		}
		own[digit], seen[digit] = own[digit].or(only[cell]), seen[digit].or(peers[cell])
	}
	b.open = allCells().without(given)
	for digit := range b.places {
		b.places[digit] = b.open.or(own[digit]).without(seen[digit])
		b.scanned[digit] = allCells()
	}
	for _, c := range puzzle.Excluded {
		if c.Cell < 0 || c.Cell >= 81 || c.Digit < 1 || c.Digit > 9 {
			return false
		}
		b.places[c.Digit-1] = b.places[c.Digit-1].without(only[c.Cell])
	}
	return true
}

// everyByte, times a byte, repeats it across a word.
const everyByte = 0x0101010101010101

// nonZero gives a bit for each of the first 64 bytes, set where it is not 0.
func nonZero(digits []uint8) (set uint64) {
	const low, gather = 0x7f * everyByte, 0x0002040810204081 // gather moves the bytes' top bits to the top byte
	for i := 0; i < 64; i += 8 {
		eight := binary.LittleEndian.Uint64(digits[i:])
		set |= (eight&low + low | eight) &^ low * gather >> 56 << i
	}
	return set
}

// grid returns the filled cells, and as Excluded the eliminations that they do not make plain.
func (b *board) grid(puzzle sudoku.Grid) sudoku.Grid {
	// Write the digits in binary, a set of cells for each bit, then eight cells at a time.
	p := &b.places
	binaryDigits := [4]cells{
		p[0].or(p[2]).or(p[4]).or(p[6]).or(p[8]), p[1].or(p[2]).or(p[5]).or(p[6]), p[3].or(p[4]).or(p[5]).or(p[6]), p[7].or(p[8]),
	}
	var upper, lower [4]uint64
	for i, set := range &binaryDigits {
		upper[i], lower[i] = set.upper&^b.open.upper, set.lower&^b.open.lower
	}
	digits := new([88]uint8) // with room for the last eight
	writeDigits(digits[:56], &upper)
	writeDigits(digits[upperCells:upperCells+32], &lower)
	g := sudoku.Grid{Shape: puzzle.Shape, Cells: digits[:81:81], Symbols: puzzle.Symbols}
	if !b.open.empty() {
		g.Excluded = b.eliminations()
	}
	return g
}

// writeDigits gives each byte the four bits that the words hold at its position.
func writeDigits(digits []uint8, words *[4]uint64) {
	for i := 0; i < len(digits); i += 8 {
		at := i & 63
		binary.LittleEndian.PutUint64(digits[i:],
			spread(words[0]>>at)|spread(words[1]>>at)<<1|spread(words[2]>>at)<<2|spread(words[3]>>at)<<3)
	}
}

// spread turns the low eight bits of a word into eight bytes of 0 or 1.
func spread(word uint64) uint64 {
	const diagonal = 0x8040201008040201
	return (word&0xff*everyByte&diagonal + 0x7f*everyByte) >> 7 & everyByte
}

func (b *board) eliminations() []sudoku.Candidate {
	var gone [9]cells
	count := 0
	for digit, places := range &b.places {
		gone[digit] = b.open.without(places)
		for placed := places.without(b.open); !placed.empty(); placed = placed.rest() {
			gone[digit] = gone[digit].without(peers[placed.first()])
		}
		count += gone[digit].count()
	}
	list := make([]sudoku.Candidate, 0, count)
	for digit, todo := range &gone {
		for ; !todo.empty(); todo = todo.rest() {
			list = append(list, sudoku.Candidate{Cell: todo.first(), Digit: digit + 1})
		}
	}
	return list
}
