package nine

import (
	"math/bits"
	"sync"
)

// cells is a set of cells, a bit each in reading order. A band is three rows,
// or 27 bits: the upper two bands share a word, and the third has its own.
type cells struct {
	upper, lower uint64
}

const (
	bandCells  = 27
	upperCells = 2 * bandCells
	bandBits   = 1<<bandCells - 1
	rowBits    = 1<<9 - 1
	// Times a pattern for one row, these repeat it in every row of a band or a word.
	bandRows = 1 | 1<<9 | 1<<18
	wordRows = bandRows | bandRows<<bandCells
)

func allCells() cells { return cells{1<<upperCells - 1, bandBits} }

func (a cells) and(b cells) cells     { return cells{a.upper & b.upper, a.lower & b.lower} }
func (a cells) or(b cells) cells      { return cells{a.upper | b.upper, a.lower | b.lower} }
func (a cells) without(b cells) cells { return cells{a.upper &^ b.upper, a.lower &^ b.lower} }
func (a cells) empty() bool           { return a.upper|a.lower == 0 }
func (a cells) count() int            { return bits.OnesCount64(a.upper) + bits.OnesCount64(a.lower) }

// occupied is 1 for a set with a cell and 0 for the empty one. Whether a set is
// empty is seldom predictable, so arithmetic on this beats a branch.
func (a cells) occupied() uint { return uint(-(a.upper | a.lower) >> 63) }

// first is the first cell of a set that is not empty.
func (a cells) first() int {
	cell := bits.TrailingZeros64(a.upper | a.lower<<upperCells)
	last := upperCells + bits.TrailingZeros64(a.lower)
	if cell == 64 {
		cell = last
	}
	return cell
}

// rest is the set without its first cell.
func (a cells) rest() cells {
	upperIsEmpty := (a.upper - 1) >> 63
	return cells{a.upper & (a.upper - 1), a.lower & (a.lower - upperIsEmpty)}
}

// The tables are built at first use, to keep start-up cheap.
var (
	tablesBuilt sync.Once

	only      [81]cells    // by cell: just that cell
	peers     [81]cells    // by cell: the others of its houses
	houses    [27]cells    // the rows, the columns and the boxes
	housesOf  [81][3]uint8 // by cell
	markSeats [81]markSeat

	// In a band, three rows cross three boxes, and a digit takes one crossing in
	// each row and each box. So it does in a stack, where three columns cross
	// three boxes. Given the crossings that have a candidate, these tables keep
	// those that are part of such an arrangement: that is all that hidden singles
	// and locked candidates can tell there.
	bandKeeps  [512]uint32 // from bit 3·box + row, to the band's cells
	stackKeeps [512]uint32 // from bit 3·band + column, to bit 9·band + column
)

func buildTables() {
	for cell := range 81 {
		if cell < upperCells {
			only[cell].upper = 1 << cell
		} else {
			only[cell].lower = 1 << (cell - upperCells)
		}
		row, col := uint8(cell/9), uint8(cell%9)
		markSeats[cell] = markSeat{row / 6, col, row % 6 * 9}
		housesOf[cell] = [3]uint8{row, 9 + col, 18 + row/3*3 + col/3}
		for _, h := range housesOf[cell] {
			houses[h] = houses[h].or(only[cell])
		}
	}
	for cell := range 81 {
		for _, h := range housesOf[cell] {
			peers[cell] = peers[cell].or(houses[h]).without(only[cell])
		}
	}
	for _, arrangement := range [6][3]int{{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}} {
		var crossings int
		var band, stack uint32
		for box, line := range arrangement {
			crossings |= 1 << (3*box + line)
			band |= 7 << (9*line + 3*box)
			stack |= 1 << (9*box + line)
		}
		// Visit every superset of the arrangement's crossings.
		for present := crossings; present < 512; present = (present + 1) | crossings {
			bandKeeps[present] |= band
			stackKeeps[present] |= stack
		}
	}
}
