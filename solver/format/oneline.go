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

// readLine reads a line that is plainly a whole puzzle. It looks ahead only from
// one so small that it may be the start of a 9×9.
func (p *parser) readLine() *reading {
	l := p.at(0)
	r := p.readWhole(l, func(s style, cells []cell, fits, repeats bool) bool {
		n := rootOf(len(cells))
		tooLong := len(cells) > sudoku.MaxSize || s == byChar && len(cells) > maxCharRow && len(cells) != len(l.cells(byWord))
		expected := n != 0 && (n == p.options.Size || n == l.size || p.last.oneLine && n == p.last.size && (fits || n > 6))
		return (!l.wordy || fits || len(cells) == longestWord(l.text)) && (tooLong && (fits || len(cells) >= 81) || repeats || expected && (fits || !l.wordy))
	})
	isSmall := r != nil && len(r.Grid.Cells) < 81 && (l.asRow != nil || l.kind == row && (longestWord(l.text) < l.tally.cells() || p.clashes(r)))
	if isSmall && (!p.last.oneLine || p.last.size >= 9) && p.options.Size == 0 {
		if flow := p.readFlow(); flow != nil && flow.err == nil {
			return flow
		}
	}
	return r
}

// readLoneLine reads a row as a whole puzzle after it has failed to start a grid,
// unless the rows after it show that it is part of a broken one.
func (p *parser) readLoneLine() *reading {
	l := p.at(0)
	return p.readWhole(l, func(s style, cells []cell, fits, _ bool) bool {
		puzzles, rows := poll(p.nextRows(16), s, len(cells))
		return (fits || !l.wordy && (len(cells) > maxCharRow || puzzles > 0 || !p.at(1).isSolid())) && (rows <= puzzles || rows == 1 && !fits)
	})
}

// readWhole reads a record, or a row in the first style that gives it as many cells as a puzzle and is accepted.
func (p *parser) readWhole(l *line, accept func(s style, cells []cell, fits, repeats bool) bool) *reading {
	if l.kind == record {
		return p.readOneLine(cutChars(l.text))
	}
	for s := byField; s < styles && l.isSolid() && len(l.text) >= 15; s++ {
		cells := l.cells(s)
		if len(cells) != p.options.Size && (s != byChar && rootOf(len(cells)) != 0 || s == byChar && rootOf(len(cells))+cubeRootOf(len(cells)) != 0 && !p.cutsNumbersApart(l)) {
			if fits, repeats := fitsOneLine(cells, p.options.Symbols); accept(s, cells, fits, repeats) {
				return p.readOneLine(cells)
			}
		}
	}
	return nil
}

// readOddLine reads 81 digits and spaces, or numbers after their size, such as "9"
// or "3 3". Other things look like these, but would clash.
func (p *parser) readOddLine() *reading {
	l, note := p.at(0), ""
	var cells []cell
	if t := l.tally; len(l.text) == 81 && t.digits+strings.Count(l.text, " ") == 81 && t.zeros == 0 && t.digits >= 17 && len(strings.Fields(l.text)) > 9 {
		cells = cutChars(strings.ReplaceAll(l.text, " ", "."))
	}
	for skip := 1; skip <= 2 && l.isSolid() && l.tally.cells() > 16 && len(l.cells(byWord)) > 16; skip++ {
		all := l.cells(byWord)
		if n, a, b := cell(rootOf(len(all)-skip)), all[0], all[skip-1]; n != 0 && (a*b == n || a == n && b == n) && (n >= 9 || p.endsParagraph(1)) {
			cells, note = all[skip:], fmt.Sprintf("the line is read as a size, and then %d cells", n*n)
		}
	}
	if cells != nil {
		if r := p.readOneLine(cells); !p.clashes(r) {
			r.Note = sentences(note, r.Note)
			return r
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
	n := cmp.Or(p.options.Size, p.last.size, 9)
	// Among other puzzles, a line must come closer to suggest a size of its own.
	closeness := 8 + 8*min(p.last.size, 1)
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

// cutsNumbersApart reports that taking the row's characters for cells would split
// numbers, or let something that stands beside a short puzzle complete it.
func (p *parser) cutsNumbersApart(l *line) bool {
	numbers := len(l.cells(byWord))
	if numbers < 10 {
		return p.last.record && longestWord(l.text) > maxCharRow && strings.ContainsAny(strings.TrimSpace(l.text), " \t")
	}
	return numbers != l.tally.cells() && (l.tally.cells() != 81 || distance(len(p.nextSolid(1).cells(byWord)), numbers) <= 1)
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
