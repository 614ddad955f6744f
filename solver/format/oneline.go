package format

import (
	"cmp"
	"fmt"
	"strings"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// readOneLine reads cells, which are all of the first line, as a whole puzzle.
func (p *parser) readOneLine(cells []cell) *reading {
	l := p.at(0)
	r := &reading{first: l, end: 1}
	if grid, ok := p.candidateString(cells); ok {
		r.Grid = grid
	} else if n := rootOf(len(cells)); n == 0 {
		r.err = &Error{l.number, p.wrongLength(len(cells))}
	} else if r = p.decode(cells, n, []*line{l}, 1); n == 9 {
		r.Grid.Excluded = l.excluded
	}
	r.oneLine, r.settled = true, true
	return r
}

// readLine reads a line that is plainly a whole puzzle, without looking ahead
// unless it is so small that it may be the start of a 9×9.
func (p *parser) readLine() *reading {
	l, r := p.at(0), (*reading)(nil)
	if l.kind == record {
		r = p.readOneLine(cutChars(l.text))
	} else if r = p.readRowAsPuzzle(l); r == nil {
		return cmp.Or(p.readSpacedLine(l), p.readAfterSize(l))
	}
	if l.asRow != nil || l.kind == row && len(r.Grid.Cells) < 81 && (longestWord(l.text) < l.tally.cells() || p.clashes(r)) {
		if (!p.lastOneLine || p.lastSize >= 9) && p.options.Size == 0 {
			if flow := p.readFlow(); flow != nil && flow.err == nil {
				return flow
			}
		}
	}
	return r
}

// readAfterSize reads a line of numbers that states its size first, as "9", "3" or "3 3".
func (p *parser) readAfterSize(l *line) *reading {
	for skip := 1; skip <= 2 && l.tally.cells() > 16 && len(l.cells(byWord)) > 16; skip++ {
		cells := l.cells(byWord)
		if n, a, b := cell(rootOf(len(cells)-skip)), cells[0], cells[skip-1]; n != 0 && (a*b == n || a == n && b == n) {
			if r := p.readOneLine(cells[skip:]); !p.clashes(r) && (n >= 9 || p.endsParagraph(1)) {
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
	n := cmp.Or(p.options.Size, p.lastSize, 9)
	// Among other puzzles, a line must come closer to suggest a size of its own.
	closeness := 8 + 8*min(p.lastSize, 1)
	for _, size := range [...]int{4, 6, 9, 12, 16, 25, 36, 49, 64, 81, 100} {
		if p.options.Size == 0 && closeness*distance(size*size, cells) <= size*size && distance(size*size, cells) < distance(n*n, cells) {
			n = size
		}
	}
	if p.options.Size == 0 && distance(729, cells) < 20 {
		return "the candidates of a 9×9 puzzle take 729"
	}
	return fmt.Sprintf("a %s puzzle has %s", square(n), words.Int(n*n))
}

func distance(a, b int) int { return max(a-b, b-a) }

// wholeCuts returns the styles in which the row has as many cells as a puzzle.
func (p *parser) wholeCuts(l *line) (cuts []style) {
	for s := range styles {
		if l.isSolid() && len(l.text) >= 15 {
			if count := len(l.cells(s)); count != p.options.Size && (s != byChar && rootOf(count) != 0 || s == byChar && rootOf(count)+cubeRootOf(count) != 0 && !p.cutsNumbersApart(l)) {
				cuts = append(cuts, s)
			}
		}
	}
	return cuts
}

// cutsNumbersApart reports that taking the row's characters for cells would split
// numbers, or let something that stands beside a short puzzle complete it.
func (p *parser) cutsNumbersApart(l *line) bool {
	numbers := len(l.cells(byWord))
	if numbers < 10 {
		return p.lastKind == record && longestWord(l.text) > maxCharRow && strings.ContainsAny(strings.TrimSpace(l.text), " \t")
	}
	return numbers != l.tally.cells() && (l.tally.cells() != 81 || distance(len(p.nextSolid(1).cells(byWord)), numbers) <= 1)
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
			return p.readOneLine(cells)
		}
	}
	return nil
}

// readSpacedLine reads 81 digits and spaces, where the spaces are the blanks.
func (p *parser) readSpacedLine(l *line) *reading {
	if t := l.tally; len(l.text) != 81 || t.digits+strings.Count(l.text, " ") != 81 || t.zeros > 0 || t.digits < 17 {
		return nil
	}
	cells := cutChars(strings.ReplaceAll(l.text, " ", "."))
	// A row of numbers or pencil marks can have this length too, but it would clash.
	if r := p.readOneLine(cells); !p.clashes(r) && len(strings.Fields(l.text)) > 9 {
		return r
	}
	return nil
}

// readLoneLine reads a row as a whole puzzle after it has failed to start a grid,
// unless the rows after it show that it is part of a broken one.
func (p *parser) readLoneLine() *reading {
	l := p.at(0)
	for _, s := range p.wholeCuts(l) {
		cells := l.cells(s)
		fits, _ := fitsOneLine(cells, p.options.Symbols)
		next, _ := p.solidRows(0, 16, never)
		puzzles, rows := poll(next, s, len(cells))
		if (fits || !l.wordy && (len(cells) > maxCharRow || puzzles > 0 || !p.at(1).isSolid())) && (rows <= puzzles || rows == 1 && !fits) {
			r := p.readOneLine(cells)
			r.rank, r.settled = doubtful, false
			return r
		}
	}
	return nil
}

// poll counts, among the lines of this width, those that can only be whole
// puzzles and those that can only be rows.
func poll(lines []*line, s style, width int) (puzzles, rows int) {
	for _, l := range lines {
		if fits, repeats := fitsOneLine(l.cells(s), ""); len(l.cells(s)) == width && !fits {
			rows++
		} else if len(l.cells(s)) == width && repeats {
			puzzles++
		}
	}
	return puzzles, rows
}
