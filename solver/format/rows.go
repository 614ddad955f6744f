package format

import (
	"fmt"
	"slices"

	"sudokusat/solver/sudoku"
)

// maxDividers is the most empty or drawn lines that may lie between two rows.
const maxDividers = 8

// A block is n lines of n cells, with any dividers among them.
type block struct {
	rows []*line
	end  int  // the place in the queue after the last row
	band int  // the number of rows between dividers, where that is regular
	even bool // it has no dividers, or regular ones
}

// gather collects a block from the given place on, or returns nil. Hollow lines
// are dividers, except those made of the character blank.
func (p *parser) gather(start int, blank rune, width func(*line) int) *block {
	var rows []*line
	var divided []int // how many rows came before each divider
	n, i := 0, start
	for skipped := 0; n == 0 || len(rows) < n; i++ {
		l := p.at(i)
		if l.isDivider() && (l.hollow == 0 || l.hollow != blank || n != 0 && width(l) != n) {
			if skipped++; skipped > maxDividers {
				return nil
			}
			if skipped == 1 && len(rows) > 0 {
				divided = append(divided, len(rows))
			}
			continue
		}
		if l.kind != row {
			return nil
		}
		if n == 0 {
			if n = width(l); !isSize(n) {
				return nil
			}
		} else if width(l) != n {
			return nil
		}
		rows, skipped = append(rows, l), 0
	}
	b := &block{rows: rows, end: i, band: regularBand(divided, n)}
	b.even = len(divided) == 0 || b.band != 0
	// An odd divider may be the end of a grid that lacks a row.
	if !b.even && !p.endsParagraph(i) {
		return nil
	}
	return b
}

// regularBand returns h if the dividers come after every h of the n rows, or 0.
func regularBand(divided []int, n int) int {
	if len(divided) == 0 {
		return 0
	}
	h := divided[0]
	for i, before := range divided {
		if before != (i+1)*h {
			return 0
		}
	}
	if (len(divided)+1)*h != n {
		return 0
	}
	return h
}

// endsParagraph reports that no row follows directly at this place in the queue.
func (p *parser) endsParagraph(i int) bool {
	l := p.at(i)
	return !l.isSolid() || l.wordy && l.tally.blanks() == 0 || l.tally.cells() < 3 && l.cells(byField) == nil
}

// nextSolid returns the first line from this place on that is no divider.
func (p *parser) nextSolid(i int) *line {
	for end := i + maxDividers; i < end && p.at(i).isDivider(); {
		i++
	}
	return p.at(i)
}

// readRows reads a grid with one row a line, from the given place on. A doubtful
// reading should give way to any looser one that fits.
func (p *parser) readRows(start int) (r *reading, doubtful bool) {
	var fallback *reading
	for s := range styles {
		b := p.gatherStyle(start, s)
		if b == nil {
			continue
		}
		r, verdict := p.readBlock(b, s)
		if verdict == certain && (p.options.Size == 0 || p.options.Size == len(b.rows) || s != byWord || len(b.rows) >= 9) {
			return r, false
		}
		if verdict != mistaken && fallback == nil {
			fallback = r
		}
	}
	if r := p.readPencilMarks(start); r != nil && (r.err == nil || fallback == nil) {
		return r, r.err != nil
	}
	return fallback, true
}

// gatherStyle gathers a block in one style. Hollow lines count as rows only where
// that alone completes the grid, and the other rows use the same blank.
func (p *parser) gatherStyle(start int, s style) *block {
	width := func(l *line) int {
		if s == byChar && l.tally.cells() > maxCharRow {
			return 0
		}
		return len(l.cells(s))
	}
	solid := p.gather(start, 0, width)
	if solid != nil && solid.even {
		return solid
	}
	var tried charSet
	// Only lines that the first try looked at can have been in its way.
	for i := start; i < len(p.queue) && i < start+sudoku.MaxSize && (p.queue[i].isDivider() || p.queue[i].kind == row); i++ {
		blank := p.queue[i].hollow
		if blank == 0 && !p.queue[i].isDivider() && width(p.queue[i]) < 4 {
			break
		}
		if blank == 0 || tried.has(blank) {
			continue
		}
		tried.add(blank)
		b := p.gather(start, blank, width)
		usesBlank := func(l *line) bool { return l.hollow == 0 && slices.Contains(l.cells(s), cellOf(blank)) }
		if b == nil || !slices.ContainsFunc(b.rows, usesBlank) {
			continue
		}
		// With one row left over, a hollow first row was a border.
		if b.rows[0].hollow == 0 || p.endsParagraph(b.end) || !p.endsParagraph(b.end+1) {
			return b
		}
	}
	return solid
}

// A verdict is how far a block bears out the style that it was cut in.
type verdict int

const (
	mistaken verdict = iota
	possible
	certain
)

func (p *parser) readBlock(b *block, s style) (*reading, verdict) {
	n := len(b.rows)
	cells := make([]cell, 0, n*n)
	blanks, figures, wordy := 0, 0, 0
	for _, l := range b.rows {
		cells = append(cells, l.cells(s)...)
		blanks += l.tally.blanks()
		figures += l.tally.digits
		if l.wordy {
			wordy++
		}
	}
	r := p.decode(cells, n, b.rows, b.end)
	r.drawn = sudoku.Shape{BoxRows: b.band, BoxCols: drawnWidth(b.rows[0].text, s, n)}
	if r.isMap {
		return r, certain
	}
	if folded, ok := foldCandidates(r.Grid); ok {
		r.Grid = folded
		return r, certain
	}
	if rootOf(n) != 0 && p.options.Size != n {
		if other, settled := p.weighLinesAsPuzzles(b, s, r); settled {
			return other, certain
		}
	}
	hasEmpty := slices.Contains(cells, emptyCell)
	switch {
	case r.misfits > 0 && r.misfitCell < n && b.rows[0].wordy && wordy < n/2:
		return nil, mistaken // a title of just this length
	case wordy == n && blanks < n && 2*figures < n && p.clashes(r) && (r.err != nil || n < 9):
		return nil, mistaken // a list of words
	case wordy == n && r.err != nil && n < 9:
		return nil, mistaken // a list of identifiers
	case s == byChar && n > 12 && n != p.options.Size && r.err == nil && slices.Max(r.Grid.Cells) <= 9 && p.clashes(r):
		return nil, mistaken // smaller puzzles, wrapped or spoilt alike
	case hasEmpty && hasMargin(cells, n) && r.err != nil:
		return r, possible
	case hasEmpty && hasMargin(cells, n) && !slices.Contains(r.Grid.Cells, uint8(n)) && (blanks > 0 || p.bearsOutMargin(r, cells, n)):
		return nil, mistaken
	case blanks == 0 && !hasEmpty && p.clashes(r), r.err != nil && (n < 9 || s == byClosedField):
		// Spaces may be the blanks, or these may be groups of cells.
		if n >= 9 || n == p.lastSize || s != byWord && blanks > 0 || p.endsParagraph(b.end) {
			return r, possible
		}
		return nil, mistaken
	}
	return r, certain
}

// hasMargin reports that the first or last column is empty, as when a
// spreadsheet's range is a column too wide.
func hasMargin(cells []cell, n int) bool {
	first, last := true, true
	for i, c := range cells {
		first = first && (i%n != 0 || c == emptyCell)
		last = last && (i%n != n-1 || c == emptyCell)
	}
	return (first || last) && isSize(n-1) || first && last
}

// bearsOutMargin reports a second sign that an empty outer column is a margin.
func (p *parser) bearsOutMargin(r *reading, cells []cell, n int) bool {
	if r.Grid.Filled() < n || n == p.options.Size {
		return false
	}
	return p.clashes(r) || isEmptyRow(cells[:n]) || isEmptyRow(cells[n*n-n:]) || delimiterOf(r.first.text) == "|"
}

func isEmptyRow(cells []cell) bool {
	return !slices.ContainsFunc(cells, func(c cell) bool { return c != emptyCell })
}

// weighLinesAsPuzzles deals with a block such as 16 rows of 16, which may also be
// sixteen 4×4 puzzles. It reports false where the block is the one grid.
func (p *parser) weighLinesAsPuzzles(b *block, s style, grid *reading) (*reading, bool) {
	n := len(b.rows)
	puzzles, rows, empty := 0, 0, 0
	for _, l := range b.rows {
		switch fits, repeats := fitsOneLine(l.cells(s), ""); {
		case !fits:
			rows++
		case repeats:
			puzzles++
		case l.tally.blanks() == l.tally.cells():
			empty++
		}
	}
	first := b.rows[0]
	switch {
	case puzzles > rows:
		r := p.readOneLine(first, first.cells(s))
		r.end = slices.Index(p.queue, first) + 1
		return r, true
	case rows > 0, empty > 0, b.band > 1, first.size == n, p.heading.number == n, p.lastSize == n, grid.drawn.BoxCols != 0:
		return nil, false
	}
	small := rootOf(n)
	message := fmt.Sprintf("these %d lines can be one %s grid or %d %s puzzles: set the size (--size %d or --size %d)", n, square(n), n, square(small), n, small)
	return &reading{err: &Error{first.number, message}, end: b.end}, true
}
