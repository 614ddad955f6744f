package format

import (
	"cmp"
	"fmt"
	"strings"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// readOneLine reads cells, which are all of l, as a whole puzzle.
func (p *parser) readOneLine(l *line, cells []cell) *reading {
	r := &reading{first: l, end: 1}
	if grid, ok := p.candidateString(cells); ok {
		r.Grid = grid
	} else if n := rootOf(len(cells)); n != 0 {
		r = p.decode(cells, n, []*line{l}, 1)
		if n == 9 {
			r.Grid.Excluded = l.excluded
		}
	} else {
		r.err = &Error{l.number, p.wrongLength(len(cells))}
	}
	r.oneLine = true
	return r
}

// readAfterSize reads a line of numbers that states its size first, as "9", "3" or "3 3".
func (p *parser) readAfterSize(l *line) *reading {
	cells := l.cells(byWord)
	for skip := 1; skip <= 2 && len(cells) > 16; skip++ {
		n, a, b := cell(rootOf(len(cells)-skip)), cells[0], cells[skip-1]
		if n != 0 && (a*b == n || a == n && b == n) {
			if r := p.readOneLine(l, cells[skip:]); !p.clashes(r) {
				r.Note = cmp.Or(r.Note, fmt.Sprintf("the line is read as a size, and then %d cells", n*n))
				return r
			}
		}
	}
	return nil
}

// wrongLength describes a puzzle on one line with a wrong number of cells.
func (p *parser) wrongLength(cells int) string {
	if cells > sudoku.MaxSize*(sudoku.MaxSize+1) {
		return fmt.Sprintf("this line has %s cells, past the limit of a %s grid", words.Int(cells), square(sudoku.MaxSize))
	}
	return fmt.Sprintf("this line has %s, but %s", words.Count(cells, "cell"), p.nearestSize(cells))
}

// nearestSize names the size that was probably meant: "a 9×9 puzzle has 81".
func (p *parser) nearestSize(cells int) string {
	n := p.options.Size
	if n == 0 {
		// Among other puzzles, a line must come closer to suggest a size of its own.
		n = cmp.Or(p.lastSize, 9)
		closeness := 8
		if p.lastSize != 0 {
			closeness = 16
		}
		for _, size := range [...]int{4, 6, 9, 12, 16, 25, 36, 49, 64, 81, 100} {
			if closeness*distance(size*size, cells) <= size*size && distance(size*size, cells) < distance(n*n, cells) {
				n = size
			}
		}
		if distance(729, cells) < 20 {
			return "the candidates of a 9×9 puzzle take 729"
		}
	}
	return fmt.Sprintf("a %s puzzle has %s", square(n), words.Int(n*n))
}

func distance(a, b int) int { return max(a-b, b-a) }

// wholeCuts returns the styles in which the row has as many cells as a puzzle.
func (p *parser) wholeCuts(l *line) (cuts []style) {
	if l.tally.cells() < 16 && len(l.text) < 15 || l.hollow != 0 {
		return nil
	}
	for s := range styles {
		count := len(l.cells(s))
		if rootOf(count) == 0 && (s != byChar || cubeRootOf(count) == 0) || count == p.options.Size {
			continue
		}
		if s == byChar && p.cutsNumbersApart(l) {
			continue
		}
		cuts = append(cuts, s)
	}
	return cuts
}

// cutsNumbersApart reports that taking the row's characters for cells would split
// numbers, or let something that stands beside a short puzzle complete it.
func (p *parser) cutsNumbersApart(l *line) bool {
	numbers := len(l.cells(byWord))
	if numbers == l.tally.cells() {
		return false
	}
	if numbers < 10 {
		return p.lastKind == record && longestWord(l.text) > maxCharRow && strings.ContainsAny(strings.TrimSpace(l.text), " \t")
	}
	return l.tally.cells() != 81 || numbers == 81 || distance(len(p.nextSolid(1).cells(byWord)), numbers) <= 1
}

func longestWord(text string) (length int) {
	for word := range strings.FieldsFuncSeq(text, isSeparator) {
		length = max(length, len(word))
	}
	return length
}

// readRowAsPuzzle reads a row that is plainly a whole puzzle, without looking
// ahead. Otherwise it returns nil.
func (p *parser) readRowAsPuzzle(l *line) *reading {
	for _, s := range p.wholeCuts(l) {
		cells := l.cells(s)
		n := rootOf(len(cells))
		tooLong := len(cells) > sudoku.MaxSize || s == byChar && len(cells) > maxCharRow && len(cells) != len(l.cells(byWord))
		fits, repeats := fitsOneLine(cells, p.options.Symbols)
		expected := n != 0 && (n == p.options.Size || n == l.size || p.lastOneLine && n == p.lastSize && (fits || n > 6))
		if l.wordy && !fits && len(cells) != longestWord(l.text) {
			continue
		}
		if tooLong && (fits || len(cells) >= 81) || repeats || expected && (fits || !l.wordy) {
			return p.readOneLine(l, cells)
		}
	}
	return cmp.Or(p.readSpacedLine(l), p.readAfterSize(l))
}

// readSpacedLine reads 81 digits and spaces, where the spaces are the blanks.
func (p *parser) readSpacedLine(l *line) *reading {
	if t := l.tally; len(l.text) != 81 || t.digits+strings.Count(l.text, " ") != 81 || t.zeros > 0 || t.digits < 17 {
		return nil
	}
	cells := make([]cell, len(l.text))
	for i, r := range l.text {
		cells[i] = cellOf(r)
	}
	// A row of numbers or pencil marks can have this length too, but it would clash.
	if r := p.readOneLine(l, cells); !p.clashes(r) && len(strings.Fields(l.text)) > 9 {
		return r
	}
	return nil
}

// readLoneRow reads a row as a whole puzzle after it has failed to start a grid,
// unless the rows after it show that it is part of a broken one.
func (p *parser) readLoneRow(l *line) *reading {
	for _, s := range p.wholeCuts(l) {
		cells := l.cells(s)
		fits, _ := fitsOneLine(cells, p.options.Symbols)
		puzzles, rows := p.poll(s, len(cells))
		if (fits || !l.wordy && (len(cells) > maxCharRow || puzzles > 0 || !p.at(1).isSolid())) && (rows <= puzzles || rows == 1 && !fits) {
			return p.readOneLine(l, cells)
		}
	}
	return nil
}

// poll counts, among the next lines of this width, those that can only be whole
// puzzles and those that can only be rows.
func (p *parser) poll(s style, width int) (puzzles, rows int) {
	for i, seen := 0, 0; seen < min(width, 16) && i < 64; i++ {
		l := p.at(i)
		if l.isDivider() {
			continue
		}
		if seen++; l.kind != row {
			break
		}
		if len(l.cells(s)) != width {
			continue
		}
		if fits, repeats := fitsOneLine(l.cells(s), p.options.Symbols); !fits {
			rows++
		} else if repeats {
			puzzles++
		}
	}
	return puzzles, rows
}
