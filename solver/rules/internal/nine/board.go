// Package nine is the direct solver for classic 9×9 grids. Its techniques reach
// exactly the conclusions of package board. It stays beside it for its speed,
// which comes of working on all nine boxes at once: see BenchmarkNine.
//
// A band is three boxes side by side, a stack three above each other, and a
// chute either. A triad is the three cells that a box shares with a row or a
// column. To reason about triads and to guess within chutes are Tom Dillon's
// ideas: see the write-up of his solver, tdoku.
package nine

import (
	"math/bits"

	"sudokusat/solver/sudoku"
)

// boxes holds a set of digits for each box, in one 256-bit vector. A word is a
// band, and its 16-bit lanes are the stacks. The dotted bits are always 0.
//
//	        63            48 47            32 31            16 15             0
//	word 0  ................ .......987654321 .......987654321 .......987654321
//	                               box 3            box 2            box 1
//	word 1  ................       box 6            box 5            box 4
//	word 2  ................       box 9            box 8            box 7
//	word 3  ................ ................ ................ ................
type boxes [4]uint64

// A board holds the candidates of every cell, by the cell's place in its box.
// A cell with one candidate is filled.
//
//	0 1 2
//	3 4 5    so board[3]|board[4]|board[5] is the middle row's triad of every box
//	6 7 8
type board [9]boxes

// triads holds the candidates of every triad: for bands and then stacks, by
// the line within the chute. A word is a chute, and its lanes are its boxes.
type triads [2][3]boxes

const (
	laneBits  = 16
	allDigits = 1<<9 - 1
	everyLane = 1 | 1<<laneBits | 1<<(2*laneBits) // times a set of digits, repeats it in each lane
	full      = allDigits * everyLane
)

// Fits reports whether a puzzle is for this package. Its digits and exclusions
// may still be out of range, which makes it unsolvable.
func Fits(puzzle sudoku.Grid) bool {
	return puzzle.Shape == sudoku.Shape{BoxRows: 3, BoxCols: 3} && len(puzzle.Cells) == 81 && puzzle.Classic()
}

// Deduce applies the techniques to a puzzle that Fits, as rules.Solver.Deduce describes.
func Deduce(puzzle sudoku.Grid) (rest sudoku.Grid, ok bool) {
	var b board
	if !b.load(puzzle) || !b.deduce() {
		return sudoku.Grid{}, false
	}
	rest = b.grid(puzzle)
	if !b.solved() {
		rest.Excluded = b.eliminations(rest.Cells)
	}
	return rest, true
}

// Solves reports whether the techniques solve a puzzle that Fits.
func Solves(puzzle sudoku.Grid) bool {
	var b board
	return b.load(puzzle) && b.deduce() && b.solved()
}

// deduce applies every technique until none is of use. It reports false at a contradiction.
func (b *board) deduce() bool {
	var t triads
	var scanned [27]uint16
	for b.propagate(&t) {
		if b.solved() || !b.applySubsets(&scanned) {
			return true
		}
	}
	return false
}

func (b *board) solved() bool {
	var spare uint64
	for i := range b {
		spare |= butLowest(b[i][0]) | butLowest(b[i][1]) | butLowest(b[i][2])
	}
	return spare == 0
}

var (
	// candidatesOf maps what a grid's cell holds to its candidates: none, if it is out of range.
	candidatesOf = [256]uint16{allDigits, 1 << 0, 1 << 1, 1 << 2, 1 << 3, 1 << 4, 1 << 5, 1 << 6, 1 << 7, 1 << 8}
	// digitOf maps back.
	digitOf = [allDigits + 1]uint8{1 << 0: 1, 1 << 1: 2, 1 << 2: 3, 1 << 3: 4, 1 << 4: 5, 1 << 5: 6, 1 << 6: 7, 1 << 7: 8, 1 << 8: 9}
)

// load sets out a puzzle, and reports false if an exclusion is out of range.
func (b *board) load(puzzle sudoku.Grid) bool {
	var marks [81]uint16
	for cell, digit := range (*[81]uint8)(puzzle.Cells) {
		marks[cell] = candidatesOf[digit]
	}
	for _, c := range puzzle.Excluded {
		if c.Cell < 0 || c.Cell >= 81 || c.Digit < 1 || c.Digit > 9 {
			return false
		}
		marks[c.Cell] &^= 1 << (c.Digit - 1)
	}
	b.setMarks(&marks)
	return true
}

func pack(left, middle, right uint16) uint64 {
	return uint64(left) | uint64(middle)<<laneBits | uint64(right)<<(2*laneBits)
}

func unpack(word uint64) (left, middle, right uint16) {
	return uint16(word) & allDigits, uint16(word>>laneBits) & allDigits, uint16(word>>(2*laneBits)) & allDigits
}

// remove takes some digits from a cell, which is numbered in reading order.
func (b *board) remove(cell int, digits uint16) {
	row, col := cell/9, cell%9
	b[row%3*3+col%3][row/3] &^= uint64(digits) << (col / 3 * laneBits)
}

// marks lists the cells' candidates in reading order.
func (b *board) marks() (marks [81]uint16) {
	for band := range 3 {
		for line := range 3 {
			row := (*[9]uint16)(marks[27*band+9*line:])
			row[0], row[3], row[6] = unpack(b[3*line][band])
			row[1], row[4], row[7] = unpack(b[3*line+1][band])
			row[2], row[5], row[8] = unpack(b[3*line+2][band])
		}
	}
	return marks
}

// setMarks is the inverse of marks.
func (b *board) setMarks(marks *[81]uint16) {
	for band := range 3 {
		for line := range 3 {
			row := (*[9]uint16)(marks[27*band+9*line:])
			b[3*line][band] = pack(row[0], row[3], row[6])
			b[3*line+1][band] = pack(row[1], row[4], row[7])
			b[3*line+2][band] = pack(row[2], row[5], row[8])
		}
	}
}

// grid returns the filled cells.
func (b *board) grid(puzzle sudoku.Grid) sudoku.Grid {
	marks, cells := b.marks(), new([81]uint8)
	for cell := range marks {
		cells[cell] = digitOf[marks[cell]&allDigits]
	}
	return sudoku.Grid{Shape: puzzle.Shape, Cells: cells[:], Symbols: puzzle.Symbols}
}

// eliminations lists the candidates that are gone, though no filled cell sees them.
func (b *board) eliminations(cells []uint8) []sudoku.Candidate {
	var inRow, inCol, inBox [9]uint16
	for cell, digit := range cells {
		filled := uint16(1) << digit >> 1
		inRow[cell/9] |= filled
		inCol[cell%9] |= filled
		inBox[cell/27*3+cell%9/3] |= filled
	}
	var gone []sudoku.Candidate
	for cell, left := range b.marks() {
		if cells[cell] != 0 {
			continue
		}
		for digits := allDigits &^ (left | inRow[cell/9] | inCol[cell%9] | inBox[cell/27*3+cell%9/3]); digits != 0; digits &= digits - 1 {
			gone = append(gone, sudoku.Candidate{Cell: cell, Digit: bits.TrailingZeros16(digits) + 1})
		}
	}
	return gone
}
