package format

import (
	"bytes"

	"sudokusat/solver/sudoku"
)

// The flags of plainCells, above the digit.
const (
	isZeroCell = 1 << (4 + iota)
	isDotCell
	isNoCell
)

var plainCells = func() [256]uint8 {
	table := [256]uint8(bytes.Repeat([]byte{isNoCell}, 256))
	copy(table['.':], []byte{isDotCell, isNoCell, isZeroCell, 1, 2, 3, 4, 5, 6, 7, 8, 9})
	return table
}()

// readPlainLines is the fast path for the commonest input. It yields lines of
// exactly 81 digits and one kind of blank, perhaps with a solution after them,
// for as long as they come. It reports false if the caller wants no more.
func (p *parser) readPlainLines(yield func(Puzzle, error) bool) bool {
	o := p.options
	if o.Size != 0 && o.Size != 9 || ownSymbols(o.Symbols) != "" || o.Rules != "" {
		return true
	}
	for p.atPlainLine() {
		raw, _ := p.PeekLine()
		if len(raw) != 81 && (len(raw) != 163 || raw[81] != ',' && raw[81] != ';' || !startsWithAllDigits(raw[82:]) || bytes.IndexByte(raw[82:], '0') >= 0 || bytes.IndexByte(raw[82:], '.') >= 0) || isCandidateRow(raw) {
			break
		}
		cells := new([81]uint8)
		var flags uint8
		for i, b := range (*[81]byte)(raw) {
			flags |= plainCells[b]
			cells[i] = plainCells[b] & 15
		}
		if blank := flags &^ 15; blank != isZeroCell && blank != isDotCell && (blank != 0 || len(raw) > 81 || !startsWithAllDigits(raw)) {
			break
		}
		grid := sudoku.Grid{Shape: sudoku.Shape{BoxRows: 3, BoxCols: 3}, Cells: cells[:]}
		puzzle := Puzzle{Grid: grid, Name: shorten(p.heading.title), Line: p.Line, Note: p.heading.unused}
		p.SkipLine(len(raw))
		p.found, p.heading, p.last = true, heading{box: p.heading.box}, past{size: 9, oneLine: true}
		if !yield(puzzle, nil) {
			return false
		}
	}
	return true
}

// startsWithAllDigits tells a solution from a map of regions.
func startsWithAllDigits(text []byte) bool {
	seen := 0
	for _, b := range text[:9] {
		seen |= 1 << plainCells[b] & 0x3ff
	}
	return seen == 0b11_1111_1110
}
