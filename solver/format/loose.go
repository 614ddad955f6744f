package format

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// maxLooseRows bounds the grids that are read by the position of their cells.
const maxLooseRows = 64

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
func (p *parser) readUnmarked() *reading {
	return cmp.Or(p.readParagraphs(maxLine), p.readParagraphs(4), p.readParagraphs(0))
}

// readParagraphs tries ever more paragraphs as one unmarked grid. Lines without
// symbols count as rows unless they are shorter than shortest.
func (p *parser) readParagraphs(shortest int) *reading {
	var rows []*line
	unbroken := 0 // rows without a space or delimiter
	for i, tries := 0, 0; len(rows) <= maxLooseRows && tries < 12; i++ {
		l := p.at(i)
		isEmpty := l.kind == gap || l.hollow == ' '
		unmarked, n := l.isUnmarked(), len(rows)
		// Grids may follow each other without a break.
		ends := !unmarked || n == max(p.options.Size, 9) && p.paragraphLength(i)%n == 0
		if isSize(n) && ends && (rows[n-1].kind != gap || shortest > 0) {
			if r := p.readPlaced(rows, i); r != nil {
				return r
			}
		}
		if unmarked && len(l.text) == l.tally.cells() {
			unbroken++
		}
		if unbroken > 4 || !unmarked && (!l.isDivider() || i > 3*n+maxDividers) || l.kind == rule && i == 1 && unbroken == 1 {
			return nil // unbroken rows are a list of words, and one above a frame is its title
		}
		if unmarked || isEmpty && len(l.raw) >= shortest {
			rows = append(rows, l)
		}
		if isEmpty {
			tries++
		}
	}
	return nil
}

// readPlaced reads n rows by the fields or columns that their cells stand in.
func (p *parser) readPlaced(rows []*line, end int) *reading {
	n := len(rows)
	for _, cells := range [...][]cell{placeFields(rows, p.nextSolid(end).kind == endOfInput), placeText(rows, 1, false), placeText(rows, 3, true), placeText(rows, 3, false)} {
		// A few missing cells are a mistake, and so are rows that merely end early.
		usesLastColumn, hasInnerBlank := false, false
		for row := range slices.Chunk(cells, n) {
			at := slices.Index(row, emptyCell)
			usesLastColumn, hasInnerBlank = usesLastColumn || row[n-1] != emptyCell, hasInnerBlank || at == 0 || at > 0 && !isEmptyRow(row[at:])
		}
		if s := censusOf(cells, n); !hasInnerBlank || s.marks < n/2+1 || s.marks > n*n-n || s.zeros > 0 && s.upper+s.lower == 0 {
			continue
		}
		r := p.decode(cells, n, rows, end)
		if r.byRows = true; r.err != nil && usesLastColumn && n >= 9 && r.misfits == 1 || r.err == nil && (n == p.options.Size || n == 4 || 3*int(slices.Max(r.Grid.Cells)) > 2*n) &&
			(usesLastColumn && !rows[0].wordy && (n <= 9 || !isJumble(r.Grid)) || (usesLastColumn || slices.Contains(r.Grid.Cells, uint8(n))) && !p.clashes(r)) {
			isShort := func(l *line) bool { return len(l.raw) < n/2 }
			r.unsure = isShort(rows[0]) || isShort(rows[n-1]) || !usesLastColumn && delimiterOf(rows[0].text) == "" || p.heading.strays > 0 && p.heading.number != n ||
				p.nextSolid(end).isUnmarked() && !p.nextSolid(end).wordy && p.paragraphLength(end+1) < n/2
			return r
		}
	}
	return nil
}

// doubtAbout says how a grid with unmarked blanks was bounded, where it clashes, or
// where a line or a column at its edge may or may not be part of it. An 8×8 may be a sparse 9×9.
func (p *parser) doubtAbout(r *reading) string {
	n, counts := len(r.rows), !r.labelled
	if !r.byRows || !r.unmarked || r.first.list {
		return ""
	}
	for i, l := range r.rows {
		counts = counts && int(r.Grid.Cells[i*n]) == i+1
		r.unsure = r.unsure || l.kind == gap && len(l.raw) < n || l.framed && n > 9
	}
	isEmpty := func(l *line) bool { return l.hollow == ' ' || l.kind == gap && n < 9 }
	if r.unsure || counts || n == 8 && p.options.Size == 0 && p.heading.number != n || p.heading.hollow && n != 9 || p.clashes(r) || count(p.queue[:r.end], isEmpty) > count(r.rows, isEmpty) {
		return fmt.Sprintf("lines %d to %d are read as a %s grid with nothing for its blanks; mark them with . or 0 if that is wrong", r.first.number, r.rows[n-1].number, square(n))
	}
	return ""
}

// placeFields places rows of fields that have lost their empty ends, or that
// have empty columns around them.
func placeFields(rows []*line, atEnd bool) []cell {
	n, table := len(rows), make([][]cell, len(rows))
	first, last, widest, endEmpty := maxLine, 0, 0, false
	for i, l := range rows {
		delimiter := delimiterOf(l.text)
		if table[i] = cutFields(l.text, cmp.Or(delimiter, ",")); delimiter == "|" || table[i] == nil {
			return nil
		}
		for col, c := range table[i] {
			if c != emptyCell {
				first, last = min(first, col), max(last, col)
			}
		}
		widest, endEmpty = max(widest, len(table[i])), endEmpty || delimiter != "" && table[i][len(table[i])-1] == emptyCell
	}
	// Where other rows keep their empty ends, a short one has lost a cell. But a paste loses the tabs at its very end.
	short := count(table, func(fields []cell) bool { return len(fields) < widest })
	if atEnd && len(table[n-1]) < widest && strings.Contains(rows[0].text, "\t") && !strings.HasSuffix(rows[n-1].text, "\t") {
		short--
	}
	offset := max(0, last+1-n)
	if endEmpty && (short > 0 || widest < n) || offset > first || widest > n && offset < min(first, widest-n) {
		return nil
	}
	cells := slices.Repeat([]cell{emptyCell}, n*n)
	for i, fields := range table {
		copy(cells[i*n:i*n+n], fields[min(offset, len(fields)):])
	}
	return cells
}

// placeText gives each column of text that holds a cell a column of the grid. Cells
// have up to so many characters, and line up by their first or their last.
func placeText(rows []*line, longest int, byLast bool) []cell {
	n, spots := len(rows), map[[2]int]cell{}
	var used []int
	for row, l := range rows {
		if longest > 1 && n < 10 || strings.ContainsAny(l.text, "\t,;") {
			return nil
		}
		text := l.text
		if l.framed && n > 9 && l.raw == strings.ToUpper(l.raw) {
			text = l.raw // its symbols only look like words
		}
		for column := 0; column < len(text); column++ {
			word := text[column:min(column+longest, len(text))]
			if word = word[:strings.IndexFunc(word+" ", isSeparator)]; word == "" {
				continue
			}
			at := column
			if column += len(word) - 1; byLast {
				at = column
			}
			c, ok := parseCell(word)
			if spots[[2]int{row, at}] = c; !slices.Contains(used, at) {
				used = append(used, at)
			}
			if !ok || len(used) > n {
				return nil
			}
		}
	}
	if slices.Sort(used); used == nil {
		return nil
	}
	cells := slices.Repeat([]cell{emptyCell}, n*n)
	columns := spreadColumns(used, rows[0].text, n)
	for spot, c := range spots {
		i := slices.Index(used, spot[1])
		if columns == nil || columns[i] >= n || i > 0 && columns[i] <= columns[i-1] {
			return nil
		}
		cells[spot[0]*n+columns[i]] = c
	}
	return cells
}

// spreadColumns returns the grid column of each used column of text. Where some
// column of the grid is empty, it goes by the bars of a row or an even pitch.
func spreadColumns(used []int, row string, n int) []int {
	bars, last := strings.Split(row, "|"), used[len(used)-1]
	columns := make([]int, len(used))
	for i, column := range used {
		switch {
		case len(used) == n:
			columns[i] = i
		case len(bars) > 2:
			pitch, left, boxes := len(bars[1])+1, len(bars[0]), len(bars)-2
			if used[0] < left {
				left, boxes = left-pitch, boxes+2
			}
			if pitch < 2 || n%boxes != 0 || column <= left {
				return nil
			}
			columns[i] = (column-left-1)/pitch*(n/boxes) + (column-left-1)%pitch*(n/boxes)/(pitch-1)
		case len(bars) == 1 && last < n:
			columns[i] = column
		case len(bars) == 1 && column%2 == used[0]%2:
			columns[i] = column / 2
		default:
			return nil
		}
	}
	return columns
}

// readFlow reads the cells of one puzzle with line breaks anywhere among them.
// Unless the options set a size, they are 81 symbols, or 256 or 625 numbers.
func (p *parser) readFlow() *reading {
	if n := p.options.Size; n != 0 {
		return better(p.readFlowOf(n, byWord), p.readFlowOf(n, byChar))
	}
	r := better(p.readFlowOf(9, byWord), p.readFlowOf(9, byChar))
	for _, n := range [...]int{16, 25} {
		if r == nil && len(p.at(0).cells(byWord)) >= 8 {
			if r = p.readFlowOf(n, byWord); r != nil && p.clashes(r) {
				r = nil
			}
		}
	}
	return r
}

// flowCells cuts a line of a puzzle in which tabs mean no more than spaces.
func flowCells(l *line, s style) []cell {
	switch {
	case s != byChar || l.list:
	case strings.ContainsAny(l.text, ",;") && len(l.cells(byWord)) > 3 && len(l.cells(byWord)) < l.tally.cells():
		return nil // fields of several characters
	case l.cells(s) == nil && !strings.ContainsAny(l.text, ",;|"):
		return cutChars(l.text)
	}
	return l.cells(s)
}

func (p *parser) readFlowOf(n int, s style) *reading {
	var cells []cell
	var lines, sources []*line // the source of each cell
	end, whole, straddles, even := 0, 0, false, true
	for i := 0; len(cells) < n*n; i++ {
		l := p.at(i)
		if l.asRow != nil {
			l = l.asRow
		}
		if l.isDivider() && (l.hollow <= ' ' || l.tally.marks > 8 && strings.ContainsRune("-_", l.hollow)) && i-end < maxDividers {
			continue
		}
		own := flowCells(l, s)
		if l.kind != row || l.wordy && n <= 9 && l.tally.cells() > 1 || len(own) == 0 {
			return nil
		}
		straddles = straddles || len(own) <= n+2 && len(cells)/n != (len(cells)+len(own)-1)/n
		even = even && len(cells) == len(lines)*len(own)
		if len(own) == n {
			whole++
		}
		cells, lines, end = append(cells, own...), append(lines, l), i+1
		for range own {
			sources = append(sources, l)
		}
	}
	// Lines may add up by accident: as rows of which one is short and one long, or
	// as a size and a puzzle that lacks a cell.
	if len(cells) != n*n || len(lines) < 2 || whole == n || straddles && 3*whole >= 2*n || len(lines) == 2 && cells[0] > 0 && sources[1] != lines[0] && longestWord(lines[1].text) == n*n-1 ||
		(!even || len(lines) == n*n) && p.at(end).isSolid() && !p.at(end).wordy {
		return nil
	}
	r := p.decode(cells, n, sources, end)
	// Not a drawing, nor givens whose blanks were spaces or tabs.
	if r.misfits > 2 || r.err == nil && (r.Grid.Filled() == 0 && lines[0].hollow != 0 || r.Grid.Filled() == n*n && p.clashes(r)) {
		return nil
	}
	return r
}
