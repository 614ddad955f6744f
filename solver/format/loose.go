package format

import (
	"slices"
	"strings"
)

// maxLooseRows bounds the grids that are read by the position of their cells.
const maxLooseRows = 64

// readLoosely tries the layouts in which lines need not hold n cells each.
func (p *parser) readLoosely() *reading {
	if r := p.readUnmarked(0); r != nil {
		return r
	}
	return p.readFlow(0)
}

// isUnmarked reports a row without blanks. A few zeros may be a symbol, or part
// of a number, and one X among other letters is a symbol too.
func (l *line) isUnmarked() bool {
	marks := l.tally.marks
	if l.tally.letters > 1 && strings.ContainsAny(l.text, "xX") {
		marks--
	}
	return l.isSolid() && marks+l.tally.others == 0 && (l.tally.zeros <= max(1, l.tally.digits/3) || l.hasEmptyField())
}

// readUnmarked reads a grid in which nothing marks the blanks, so that editors and
// spreadsheets may have trimmed or padded its rows. Only the end of a paragraph
// can tell its size.
func (p *parser) readUnmarked(start int) *reading {
	if r := p.readParagraphs(start, false); r != nil {
		return r
	}
	return p.readParagraphs(start, true)
}

// readParagraphs tries ever more paragraphs as one unmarked grid. Lines without
// symbols count as rows if keepEmpty is set.
func (p *parser) readParagraphs(start int, keepEmpty bool) *reading {
	var rows []*line
	unbroken := 0 // rows without a space or delimiter
	for i, tries := start, 0; len(rows) <= maxLooseRows && tries < 12; i++ {
		l := p.at(i)
		isEmpty := l.kind == gap || l.hollow == ' '
		unmarked, n := l.isUnmarked(), len(rows)
		// Grids may follow each other without a break.
		ends := !unmarked || n == max(p.options.Size, 9) && p.paragraphLength(i)%n == 0
		if isSize(n) && ends && rows[n-1].kind != gap {
			if r := p.readPlaced(rows, i); r != nil {
				return r
			}
		}
		switch {
		case unmarked:
			if len(l.text) == l.tally.cells() {
				if unbroken++; unbroken > 4 {
					return nil // a list of words
				}
			}
			rows = append(rows, l)
		case !l.isDivider():
			return nil
		case isEmpty && keepEmpty:
			rows = append(rows, l)
			tries++
		case isEmpty:
			tries++
		case i > 3*len(rows)+maxDividers:
			return nil
		}
	}
	return nil
}

// readPlaced reads n rows by the fields or columns that their cells stand in.
func (p *parser) readPlaced(rows []*line, end int) *reading {
	n := len(rows)
	atEnd := p.nextSolid(end).kind == endOfInput
	for _, cells := range [...][]cell{placeFields(rows, atEnd), placeChars(rows), placeNumbers(rows, true), placeNumbers(rows, false)} {
		if cells == nil {
			continue
		}
		s := censusOf(cells, n)
		// A few missing cells are a mistake, and so are rows that merely end early.
		if s.marks < n/2+1 || s.marks > n*n-n || !hasInnerBlank(cells, n) || s.zeros > 0 && s.upper+s.lower == 0 {
			continue
		}
		usesLastColumn := false
		for row := range n {
			usesLastColumn = usesLastColumn || cells[row*n+n-1] != emptyCell
		}
		r := p.decode(cells, n, rows, end)
		switch {
		case r.err != nil:
			if usesLastColumn && n >= 9 && r.misfits == 1 {
				return r
			}
		case usesLastColumn && !rows[0].wordy:
			return r
		case (usesLastColumn || slices.Contains(r.Grid.Cells, uint8(n))) && !p.clashes(r):
			return r
		}
	}
	return nil
}

func hasInnerBlank(cells []cell, n int) bool {
	for i, c := range cells {
		if i%n > 0 && c != emptyCell && cells[i-1] == emptyCell || i%n == 0 && isEmptyRow(cells[i:i+n]) {
			return true
		}
	}
	return false
}

func emptyCells(n int) []cell { return slices.Repeat([]cell{emptyCell}, n*n) }

// placeFields places rows of fields that have lost their empty ends, or that
// have empty columns around them.
func placeFields(rows []*line, atEnd bool) []cell {
	n := len(rows)
	table := make([][]cell, n)
	first, last, widest := maxLine, 0, 0 // columns
	short, endEmpty, tabs := 0, false, false
	for i, l := range rows {
		tabs = tabs || strings.Contains(l.text, "\t")
		if table[i] = l.cells(byField); delimiterOf(l.text) == "" {
			table[i] = l.cells(byWord)
		}
		if delimiterOf(l.text) == "|" || len(table[i]) == 0 && l.tally.cells() > 0 || delimiterOf(l.text) == "" && len(table[i]) > 1 {
			return nil
		}
		widest = max(widest, len(table[i]))
	}
	for i, fields := range table {
		for col, c := range fields {
			if c != emptyCell {
				first, last = min(first, col), max(last, col)
			}
		}
		endEmpty = endEmpty || len(fields) > 1 && fields[len(fields)-1] == emptyCell
		// A paste loses the tabs at its very end.
		if len(fields) < widest && (i < n-1 || !tabs || !atEnd || strings.HasSuffix(rows[i].text, "\t")) {
			short++
		}
	}
	// Where other rows keep their empty ends, a short one has lost a cell.
	if short > 0 && endEmpty {
		return nil
	}
	offset := max(0, last+1-n)
	if offset > first || widest > n && offset < min(first, widest-n) || short == 0 && widest < n && endEmpty {
		return nil
	}
	cells := emptyCells(n)
	for i, fields := range table {
		copy(cells[i*n:i*n+n], fields[min(offset, len(fields)):])
	}
	return cells
}

// A spot is a cell and where it stands in the text.
type spot struct {
	row, column int
	cell        cell
}

func placeChars(rows []*line) []cell {
	var spots []spot
	for row, l := range rows {
		for column, r := range l.text {
			if r == '\t' || r == ',' || r == ';' || len(spots) > len(rows)*len(rows) {
				return nil
			}
			if !isSeparator(r) {
				spots = append(spots, spot{row, column, cellOf(r)})
			}
		}
	}
	return placeSpots(rows, spots)
}

// placeNumbers places numbers that line up by their first or last figure.
func placeNumbers(rows []*line, byLastFigure bool) []cell {
	if len(rows) < 10 {
		return nil
	}
	var spots []spot
	for row, l := range rows {
		column := 0
		for word := range strings.SplitSeq(strings.ReplaceAll(l.text, "|", " "), " ") {
			c, ok := parseCell(word)
			switch {
			case !ok || len(spots) > len(rows)*len(rows):
				return nil
			case word != "" && byLastFigure:
				spots = append(spots, spot{row, column + len(word) - 1, c})
			case word != "":
				spots = append(spots, spot{row, column, c})
			}
			column += len(word) + 1
		}
	}
	return placeSpots(rows, spots)
}

// placeSpots gives each column of text that holds a cell a column of the grid.
func placeSpots(rows []*line, spots []spot) []cell {
	n := len(rows)
	var used []int
	for _, s := range spots {
		if at, found := slices.BinarySearch(used, s.column); !found {
			if used = slices.Insert(used, at, s.column); len(used) > n {
				return nil
			}
		}
	}
	gridColumn := spreadColumns(used, rows[0].text, n)
	for i, col := range gridColumn {
		if col < 0 || col >= n || i > 0 && col <= gridColumn[i-1] {
			return nil
		}
	}
	if len(gridColumn) == 0 {
		return nil
	}
	cells := emptyCells(n)
	for _, s := range spots {
		cells[s.row*n+gridColumn[slices.Index(used, s.column)]] = s.cell
	}
	return cells
}

// spreadColumns returns the grid column of each used column of text. Where some
// column of the grid is empty, it goes by the bars of a row or an even pitch.
func spreadColumns(used []int, row string, n int) []int {
	var bars []int
	for column, r := range row {
		if r == '|' {
			bars = append(bars, column)
		}
	}
	columns := make([]int, len(used))
	for i, column := range used {
		switch last := used[len(used)-1]; {
		case len(used) == n:
			columns[i] = i
		case len(bars) >= 2:
			pitch, left, boxes := bars[1]-bars[0], bars[0], len(bars)-1
			if used[0] < bars[0] {
				left, boxes = left-pitch, boxes+2
			}
			inside := column - left - 1
			if pitch < 2 || n%boxes != 0 || inside < 0 {
				return nil
			}
			columns[i] = inside/pitch*(n/boxes) + inside%pitch*(n/boxes)/(pitch-1)
		case len(bars) == 0 && last < n:
			columns[i] = column
		case len(bars) == 0 && column%2 == used[0]%2:
			columns[i] = column / 2
		default:
			return nil
		}
	}
	return columns
}
