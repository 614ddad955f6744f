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

// gather collects a block, or returns nil. Hollow lines are dividers, except those
// made of the character blank.
func (p *parser) gather(blank rune, width func(*line) int) *block {
	b, n := &block{even: true}, 0
	for i := 0; n == 0 || len(b.rows) < n; i++ {
		l := p.at(i)
		isDivider := l.isDivider() && (l.hollow == 0 || l.hollow != blank || n != 0 && width(l) != n)
		if isDivider && i-b.end < maxDividers {
			continue
		} else if n == 0 && l.kind == row {
			n = width(l)
		}
		if isDivider || l.kind != row || !isSize(n) || width(l) != n {
			return nil
		}
		divided := i > b.end && len(b.rows) > 0
		if divided && b.band == 0 {
			b.band = len(b.rows)
		}
		b.even = b.even && (b.band == 0 || n%b.band == 0 && divided == (len(b.rows)%b.band == 0))
		b.rows, b.end = append(b.rows, l), i+1
	}
	// An odd divider may be the end of a grid that lacks a row.
	if !b.even {
		if b.band = 0; !p.endsParagraph(b.end) {
			return nil
		}
	}
	return b
}

// readRows reads a grid with one row a line.
func (p *parser) readRows() (best *reading) {
	for s := range styles {
		if b := p.gatherStyle(s); b != nil {
			r := p.readBlock(b, s)
			if p.judge(r); r != nil && r.rank == sound {
				return r
			}
			best = better(best, r)
		}
	}
	return best
}

// gatherStyle gathers a block in one style. Hollow lines count as rows only where
// that alone completes the grid, and the other rows use the same blank.
func (p *parser) gatherStyle(s style) *block {
	width := func(l *line) int {
		if s == byChar && l.tally.cells() > maxCharRow {
			return 0
		}
		return len(l.cells(s))
	}
	solid := p.gather(0, width)
	if solid != nil && solid.even || p.at(0).isSolid() && width(p.at(0)) < 4 {
		return solid
	}
	for _, blank := range " -_*+" {
		// Only lines that the first try looked at can have been in its way.
		if !slices.ContainsFunc(p.queue[:min(len(p.queue), sudoku.MaxSize)], func(l *line) bool { return l.hollow == blank }) {
			continue
		}
		b := p.gather(blank, width)
		usesBlank := func(l *line) bool { return l.hollow == 0 && slices.Contains(l.cells(s), cellOf(blank)) }
		// With one row left over, a hollow first row was a border.
		if b != nil && slices.ContainsFunc(b.rows, usesBlank) && (b.rows[0].hollow == 0 || p.endsParagraph(b.end) || !p.endsParagraph(b.end+1)) {
			return b
		}
	}
	return solid
}

// readBlock returns nil where the block is a grid only by chance.
func (p *parser) readBlock(b *block, s style) *reading {
	n := len(b.rows)
	cells, blanks, figures := make([]cell, 0, n*n), 0, 0
	for _, l := range b.rows {
		cells, blanks, figures = append(cells, l.cells(s)...), blanks+l.tally.blanks(), figures+l.tally.digits
	}
	r := p.decode(cells, n, b.rows, b.end)
	r.byRows, r.drawn = true, sudoku.Shape{BoxRows: b.band, BoxCols: drawnWidth(b.rows[0].text, s, n)}
	folded, isFolded := foldCandidates(r.Grid)
	isWords := count(b.rows, func(l *line) bool { return l.wordy }) == n
	switch hasEmpty := r.unmarked; {
	case isFolded:
		r.Grid, r.settled = folded, true
	case hasEmpty && (!p.bare || p.ruler == "") && hasMargin(cells, n) && !slices.Contains(r.Grid.Cells, uint8(n)) && n != p.options.Size && n != 9:
		r.rank = doubtful
	case r.isMap, n <= 9 && n != 8 && r.err == nil && (blanks > 0 || hasEmpty) && !isWords:
		r.settled = n >= p.options.Size
	case rootOf(n) != 0 && p.options.Size != n:
		return p.weighLinesAsPuzzles(b, s, r)
	case !p.clashes(r):
	case isWords && (n < 9 || r.err != nil && blanks < n && 2*figures < n), // a list of words
		s == byChar && n > 12 && n != p.options.Size && r.err == nil && slices.Max(r.Grid.Cells) <= 9, // smaller puzzles, wrapped or spoilt alike
		n < 9 && n != p.last.size && (s == byWord || blanks == 0) && !p.endsParagraph(b.end):          // groups of cells, or spaces for blanks
		return nil
	}
	return r
}

// hasMargin reports that the first or last column is empty, as when a
// spreadsheet's range is a column too wide.
func hasMargin(cells []cell, n int) bool {
	first, last := true, true
	for row := range slices.Chunk(cells, n) {
		first, last = first && row[0] == emptyCell, last && row[n-1] == emptyCell
	}
	return (first || last) && isSize(n-1) || first && last
}

func isEmptyRow(cells []cell) bool {
	return !slices.ContainsFunc(cells, func(c cell) bool { return c != emptyCell })
}

// weighLinesAsPuzzles deals with a block such as 16 rows of 16, which may also be
// sixteen 4×4 puzzles.
func (p *parser) weighLinesAsPuzzles(b *block, s style, grid *reading) *reading {
	n, small, first := len(b.rows), rootOf(len(b.rows)), b.rows[0]
	switch puzzles, rows := poll(b.rows, s, n); {
	case puzzles > rows:
		return nil
	case rows > 0, b.band > 1, first.size == n, p.heading.number == n, p.last.size == n, grid.drawn.BoxCols != 0,
		slices.ContainsFunc(b.rows, func(l *line) bool { return l.tally.blanks() == l.tally.cells() }):
		return grid
	}
	message := fmt.Sprintf("these %d lines can be one %s grid or %d %s puzzles: set the size (--size %d or --size %d)", n, square(n), n, square(small), n, small)
	return &reading{err: &Error{first.number, message}, end: b.end, settled: true}
}

// splitTiles finds grids that are printed side by side, and queues them one
// after another. What gives them away is that each is sound alone, while their
// rows taken whole repeat digits or are too few.
func (p *parser) splitTiles() bool {
	for s := range styles {
		first, _ := p.wholeLines(s, 1)
		for _, n := range [...]int{9, 16, 12, 8, 6, 4} {
			// Up to three columns stand between two grids, and perhaps a label before the first.
			for try := 0; try < 8 && len(first) > 0 && len(first[0]) != 9 && len(first[0]) != p.options.Size; try++ {
				if label, spacer := try/4, try%4; len(first[0]) >= 2*n && (len(first[0])-label+spacer)%(n+spacer) == 0 && p.splitTilesOf(s, n, label, spacer) {
					return true
				}
			}
		}
	}
	return false
}

// wholeLines returns the cells of the next lines, where one line may hold several rows.
func (p *parser) wholeLines(s style, count int) (lines [][]cell, end int) {
	for i := 0; i-end <= maxDividers && i < maxLinesAhead/4; i++ {
		switch l := p.at(i); {
		case l.kind == row && end == i && i > 0 && l.raw == "":
			lines[len(lines)-1] = slices.Concat(lines[len(lines)-1], l.cells(s))
		case len(lines) == count, !l.isSolid() && !l.isDivider():
			return lines, end
		case l.isSolid():
			lines = append(lines, l.cells(s))
		default:
			continue
		}
		end = i + 1
	}
	return lines, end
}

func (p *parser) splitTilesOf(s style, n, label, spacer int) bool {
	lines, end := p.wholeLines(s, n)
	width, sound, repeats := len(lines[0]), 0, 0
	count := (width - label + spacer) / (n + spacer)
	if len(lines) < n || count > n || slices.ContainsFunc(lines, func(cells []cell) bool { return len(cells) != width }) {
		return false
	}
	var tiles []*line
	for tile := range count {
		var cells []cell
		start := label + tile*(n+spacer)
		for row, all := range lines {
			// A column beside the grids is all alike, or counts the rows.
			for at := max(0, start-max(spacer, label*(1-min(1, tile)))); at < start; at++ {
				if top := lines[0][at]; (all[at] != top || top > 0 || at == 0) && distance(int(all[at]), int(top)) != row || at == 0 && top != 1 && top != -'A' {
					return false
				}
			}
			own := all[start:][:n]
			if tile == 0 && slices.ContainsFunc(own, func(c cell) bool { return !c.isBlank() && slices.Contains(all[start+n:], c) }) {
				repeats++
			}
			cells, tiles = append(cells, own...), append(tiles, lineOfCells(p.at(0).number+row, own))
		}
		if r := p.decode(cells, n, tiles[len(tiles)-1:], 0); !p.clashes(r) && r.Grid.Filled() > 0 {
			sound++
		}
		tiles = append(tiles, &line{kind: prose})
	}
	if sound < count && (2*sound < count || 2*repeats < n || width == 27 || count == n) || repeats == 0 && len(p.nextSolid(end).cells(s)) == width {
		return false
	}
	p.drop(end)
	p.queue = append(tiles, p.queue...)
	p.queuedBytes += sizeOf(tiles)
	return true
}
