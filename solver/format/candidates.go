package format

import (
	"fmt"
	"math/bits"
	"strings"

	"sudokusat/solver/sudoku"
)

// fromCandidates makes a grid from each cell's set of candidates, where bit 0 is
// the digit 1. A cell with one candidate is a given.
func fromCandidates(n int, sets []uint64) sudoku.Grid {
	shape, _ := sudoku.ShapeOf(n)
	g := sudoku.Empty(shape)
	for cell, set := range sets {
		for digit := 1; digit <= n; digit++ {
			if set == 1<<(digit-1) {
				g.Cells[cell] = uint8(digit)
			} else if set>>(digit-1)&1 == 0 && bits.OnesCount64(set) != 1 {
				g.Excluded = append(g.Excluded, sudoku.Candidate{Cell: cell, Digit: digit})
			}
		}
	}
	return g
}

// candidateString reads n places for each cell, where each place holds its own
// symbol or a blank, or else 1 or 0. It reports false if the cells are no such
// thing: 729 of them may also be a 27×27 puzzle.
func (p *parser) candidateString(cells []cell) (sudoku.Grid, bool) {
	n := cubeRootOf(len(cells))
	if n == 0 || n > maxCharRow || p.options.Size*p.options.Size == len(cells) {
		return sudoku.Grid{}, false
	}
	s := censusOf(cells, n)
	for _, symbols := range [...]string{p.options.Symbols, standardSymbols, symbolsFromZero, letterSymbols, strings.Repeat("1", n)} {
		if len(symbols) < n {
			continue
		}
		a, sets, open := alphabet{size: n, symbols: symbols[:n]}, make([]uint64, n*n), 0
		if s.lower > 0 && symbols != p.options.Symbols {
			a.symbols = strings.ToLower(a.symbols)
		}
		for i, c := range cells {
			if digit := a.digit(c); digit < 0 || digit > 0 && symbols[digit-1] != symbols[i%n] {
				open = -len(cells)
			} else if digit > 0 {
				open, sets[i/n] = open+1-min(1, bits.Len64(sets[i/n])), sets[i/n]|1<<(i%n)
			}
		}
		if 4*open > 3*len(sets) {
			g := fromCandidates(n, sets)
			if symbols[0] != symbols[1] {
				g.Symbols = ownSymbols(a.symbols)
			}
			return g, true
		}
	}
	return sudoku.Grid{}, false
}

// isCandidateRow reports 81 digits and blanks that can only be the candidates of
// nine cells: each digit is in its own place, and one repeats down a column.
func isCandidateRow[T string | []byte](text T) bool {
	if len(text) != 81 {
		return false
	}
	digits := 0
	for i := range 81 {
		if text[i] == byte('1'+i%9) {
			digits++
		} else if text[i] != '.' && text[i] != '0' {
			return false
		}
	}
	return digits > 9
}

// readCandidateRows reads a candidate string that is cut into nine lines.
func (p *parser) readCandidateRows() *reading {
	var cells []cell
	for i := range 9 {
		l := p.at(i)
		if l.kind != record || len(l.text) != 81 || i == 0 && !isCandidateRow(l.text) {
			return nil
		}
		cells = append(cells, cutChars(l.text)...)
	}
	if grid, ok := p.candidateString(cells); ok {
		return &reading{Grid: grid, first: p.at(0), end: 9, settled: true}
	}
	return nil
}

// pencilMarks cuts a row into sets of the digits 1-9, or returns nil. Forums
// decorate the sets with letters and signs, which are dropped.
func pencilMarks(l *line) (sets []uint64) {
	if l.tally.zeros > 0 || len(l.text) > 400 {
		return nil
	}
	for word := range strings.FieldsFuncSeq(l.text, isSeparator) {
		var set uint64
		for _, r := range word {
			if isDigit(r) && set>>(r-'1')&1 != 0 {
				return nil
			} else if isDigit(r) {
				set |= 1 << (r - '1')
			}
		}
		// Dots are blanks, unless they hold the places of missing candidates.
		if set == 0 && strings.Contains(word, ".") || strings.Contains(word, ".") && len(word) != 9 {
			return nil
		}
		if set != 0 {
			sets = append(sets, set)
		}
	}
	return sets
}

// readPencilMarks reads a grid in which each cell lists its candidates.
func (p *parser) readPencilMarks() *reading {
	b := p.gather(0, func(l *line) int { return len(pencilMarks(l)) })
	if b == nil || len(b.rows) > 9 {
		return nil
	}
	n := len(b.rows)
	var sets []uint64
	open := 0
	r := &reading{byRows: true, first: b.rows[0], end: b.end, drawn: sudoku.Shape{BoxRows: b.band, BoxCols: n / max(b.band, 1)}}
	for _, l := range b.rows {
		for _, set := range pencilMarks(l) {
			if set&(set-1) != 0 {
				open++
			}
			if set>>n != 0 && r.err == nil {
				r.err = &Error{l.number, fmt.Sprintf("the candidate %d is out of range: the digits of this %s grid are 1 to %d", bits.Len64(set), square(n), n)}
			}
			sets = append(sets, set)
		}
	}
	// One long number in a full grid is a slip, not a pencil mark.
	if open < 2 || r.err != nil && !p.endsParagraph(b.end) {
		return nil
	}
	r.Grid, r.settled = fromCandidates(n, sets), r.err == nil
	return r
}

// foldCandidates reads a 27×27 grid of the digits 1-9 as what it really is: a 9×9
// in which each cell draws its candidates in three rows of three.
func foldCandidates(g sudoku.Grid) (sudoku.Grid, bool) {
	const side = 27
	if g.Shape.Size() != side {
		return g, false
	}
	sets, outOfPlace := make([]uint64, 81), make([]bool, 81)
	for i, digit := range g.Cells {
		if digit > 9 {
			return g, false
		}
		cell := i/side/3*9 + i%side/3
		sets[cell] |= 1 << digit >> 1
		outOfPlace[cell] = outOfPlace[cell] || digit != 0 && int(digit) != i/side%3*3+i%3+1
	}
	for cell, set := range sets {
		// A given may stand anywhere in its cell.
		if set == 0 || outOfPlace[cell] && set&(set-1) != 0 {
			return g, false
		}
	}
	return fromCandidates(9, sets), true
}
