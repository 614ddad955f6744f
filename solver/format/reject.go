package format

import (
	"fmt"
	"slices"
	"strings"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// reject deals with a row that starts no puzzle. It returns nil for a title or
// header, and otherwise an error that takes the bad puzzle's lines and no more.
func (p *parser) reject(l *line) *reading {
	if !p.found && strings.HasPrefix(l.text, "c ") {
		return nil // a comment in a formula or an answer, which later lines will show
	}
	if l.isUnmarked() && p.readUnmarked(1) != nil && (l.wordy || l.tally.cells() <= 2 && l.text[0] != ' ') {
		return nil
	}
	if r := p.rejectUnmarked(); r != nil {
		return r
	}
	s, width, votes := p.commonWidth()
	own := widthIn(l, s)
	switch {
	case p.isHeading(l, own, width, votes):
		return nil
	case p.isBadLine(l, s, width, votes):
		if longest := longestWord(l.text); longest > maxCharRow && longest < own && l.tally.others == 0 {
			own = longest
		}
		return &reading{err: &Error{l.number, p.wrongLength(own)}, end: 1}
	case votes == 0 || width < 4:
		return p.rejectFlow()
	}
	return p.rejectGrid(s, width)
}

// rejectUnmarked takes a paragraph of rows that seem to have spaces for blanks,
// or returns nil.
func (p *parser) rejectUnmarked() *reading {
	first := p.at(0)
	var widths charSet
	rows, distinct, end := 0, 0, 0
	for i := 0; i < maxLooseRows && !p.at(i).wordy; i++ {
		l := p.at(i)
		if l.kind == rule || l.hollow != 0 {
			continue
		}
		if !l.isUnmarked() && (!l.isSolid() || l.tally.zeros != 1 || l.tally.marks > 0) {
			break
		}
		if l.hasEmptyField() {
			return nil
		}
		if width := rune(min(l.tally.cells(), 127)); !widths.has(width) {
			widths.add(width)
			distinct++
		}
		rows, end = rows+1, i+1
	}
	if rows < 6 || distinct < 3 || p.at(end).isSolid() {
		return nil
	}
	message := fmt.Sprintf("these %d rows do not line up as a grid with spaces for blanks; mark each blank with . or 0", rows)
	return &reading{err: &Error{first.number, message}, end: end}
}

// widthIn counts a row's cells in a style, or as well as it can where a bad word
// keeps the style from applying.
func widthIn(l *line, s style) int {
	switch cells := l.cells(s); {
	case cells != nil:
		return len(cells)
	case s == byChar:
		return l.tally.cells()
	case s == byWord || delimiterOf(l.text) == "":
		return len(strings.FieldsFunc(l.text, isSeparator))
	}
	return strings.Count(l.text, delimiterOf(l.text)) + 1
}

// naturalStyle is the style that a person would count the row's cells in.
func naturalStyle(l *line) style {
	switch {
	case l.list:
		return byWord
	case l.hasEmptyField() && delimiterOf(l.text) == "|" && l.cells(byClosedField) != nil:
		return byClosedField
	case l.hasEmptyField(), l.framed && isSpoiltRow(l.text):
		return byField
	case len(l.cells(byWord)) > 4, len(pencilMarks(l)) > 5:
		return byWord
	}
	return byChar
}

// commonWidth returns the commonest width among the next rows, its style, and
// how many rows have it. Votes is 0 unless at least half of them do.
func (p *parser) commonWidth() (s style, width, votes int) {
	var rows []*line
	for i := 0; len(rows) < 9 && i < 9*3; i++ {
		if l := p.at(i); l.isSolid() {
			rows = append(rows, l)
		} else if !l.isDivider() {
			break
		}
	}
	for _, l := range rows {
		its, count := naturalStyle(l), 0
		for _, other := range rows {
			if widthIn(other, its) == widthIn(l, its) {
				count++
			}
		}
		if count > votes || count == votes && width < 4 {
			s, width, votes = its, widthIn(l, its), count
		}
	}
	if 2*votes < len(rows) || votes == 1 && len(rows) > 1 {
		return naturalStyle(rows[0]), width, 0
	}
	return s, width, votes
}

// isHeading reports whether the first line is a title, a size or a serial number.
func (p *parser) isHeading(l *line, own, width, votes int) bool {
	cells := l.tally.cells()
	isNumber := l.tally.digits == cells && cells <= 6 && len(strings.FieldsFunc(l.text, isSeparator)) <= 3
	isDots := l.tally.marks == cells && p.endsParagraph(1) && distance(cells, p.lastSize) > 1 && cells < 64
	switch {
	case isDots, isNumber && triplesIn(p.at(1)) != nil && triplesIn(l) == nil, l.framed && cells < maxCharRow && (votes < 4 || distance(own, width) > 1):
		return true
	case l.list, !l.wordy && !l.framed && (cells >= 16 || l.hasEmptyField() && cells > 1):
		return false
	case l.wordy:
		if next := p.nextSolid(1); votes < 4 || distance(own, width) > 1 || !next.wordy && next.tally.letters == 0 && l.tally.longestWord > 2 {
			return true
		}
		if l.tally.blanks() == 0 && p.nextSolid(1).tally.blanks() == 0 && width < 9 {
			return true
		}
	case cells >= 8:
		if distance(own, width) <= 2 {
			return false
		}
	case votes > 0 && width >= 4 && distance(own, width) > max(1, width/4):
		return true
	case p.at(1).kind == row && (p.at(1).tally.cells() >= 81 || isNumber && longestWord(p.at(1).text) == 80):
		return true
	case !p.at(1).isSolid() && !p.nextSolid(1).isSolid(), p.nextSolid(1).wordy:
		// Alone, it is a stray row only if it is as wide as the grid before.
		return cells < 4 || p.found && (p.lastOneLine || distance(own, p.lastSize) > 1) || !p.found && isNumber
	case isNumber && p.readFlow(1) != nil:
		return slices.Contains([]string{"1", "3", "9", "81", "3 3", "9 9"}, strings.TrimSpace(l.text)) || p.at(1).kind == gap
	case isNumber && cells <= 2 && p.at(1).tally.cells() <= 2 && p.nextSolid(2).tally.cells() >= 4 && votes > 0:
		return true
	}
	next, doubtful := p.readRows(1)
	return next != nil && !doubtful && (p.endsParagraph(next.end) || p.at(1).kind == gap)
}

// isBadLine reports whether the first line is a bad puzzle by itself, and not a
// row of one.
func (p *parser) isBadLine(l *line, s style, width, votes int) bool {
	own := widthIn(l, s)
	switch n := p.options.Size; {
	case n != 0 && distance(own, n) <= 1:
		return false
	case s == byChar && own > maxCharRow, own > sudoku.MaxSize, votes == 1 && own >= 14 && !p.nextSolid(1).isSolid():
		return true
	case p.lastOneLine && (2*own > p.lastSize*p.lastSize+p.lastSize || !p.at(1).isSolid()), votes > 0 && s == byChar && width > maxCharRow:
		return true
	}
	puzzles, rows := p.poll(s, width)
	return puzzles > rows
}

// rejectGrid takes the rows of a grid of this width, and says what is wrong.
func (p *parser) rejectGrid(s style, width int) *reading {
	first := p.at(0)
	r := &reading{}
	count := 0
	for i := 0; count < width && i-r.end <= maxDividers; i++ {
		l := p.at(i)
		if l.isDivider() && (l.hollow != ' ' || s > byClosedField) {
			// After an empty line may come the next puzzle.
			if l.kind == gap && count+p.paragraphLength(i+1) > width {
				break
			}
			continue
		}
		if l.kind != row || count > 0 && widthIn(l, s) > 3*width {
			break
		}
		count, r.end = count+1, i+1
		if r.err == nil {
			r.err = describeRow(l, s, count, width)
		}
	}
	if r.err != nil {
		return r
	}
	message := fmt.Sprintf("this grid has %s of %d cells, but needs as many rows as columns", words.Count(count, "row"), width)
	if _, err := sudoku.ShapeOf(width); err != nil && (count == width || width > sudoku.MaxSize) {
		message = err.Error()
	} else if count == width {
		message = fmt.Sprintf("these %d rows of %d cells are not laid out as one grid", count, width)
	}
	r.err = &Error{first.number, message}
	return r
}

// describeRow says what is wrong with one row of a grid, or returns nil.
func describeRow(l *line, s style, place, width int) *Error {
	if own := widthIn(l, s); own != width {
		return &Error{l.number, fmt.Sprintf("row %d has %s, but the other rows have %d", place, words.Count(own, "cell"), width)}
	}
	if l.cells(s) != nil || len(pencilMarks(l)) == width {
		return nil
	}
	cells := strings.FieldsFunc(l.text, isSeparator)
	if s == byField {
		cells = strings.Split(l.text, delimiterOf(l.text))
	}
	for column, word := range cells {
		if _, ok := parseField(word); !ok {
			return &Error{l.number, fmt.Sprintf("%q at r%dc%d is not a digit or a blank", shorten(word), place, column+1)}
		}
	}
	return nil
}

// paragraphLength counts the rows from this place to the next empty line.
func (p *parser) paragraphLength(start int) (rows int) {
	for i := start; rows <= sudoku.MaxSize && i-start <= 2*rows+maxDividers; i++ {
		if l := p.at(i); l.isSolid() {
			rows++
		} else if !l.isDivider() || l.kind == gap {
			break
		}
	}
	return rows
}

// rejectFlow takes lines of uneven length, as far as they could be one puzzle.
func (p *parser) rejectFlow() *reading {
	first := p.at(0)
	r := &reading{end: 1}
	cells, last := widthIn(first, naturalStyle(first)), first
	for i := 1; i-r.end <= maxDividers; i++ {
		l := p.at(i)
		if l.kind == gap && cells > 72 || !l.isDivider() && (l.kind != row || l.wordy || l.tally.cells() >= 81) {
			break
		}
		if l.isSolid() {
			cells, last, r.end = cells+widthIn(l, naturalStyle(l)), l, i+1
		}
	}
	message := p.wrongLength(cells)
	if last.number != first.number {
		message = fmt.Sprintf("lines %d to %d hold %s in rows of uneven or too small a length; %s", first.number, last.number, words.Count(cells, "cell"), p.nearestSize(cells))
	}
	r.err = &Error{first.number, message}
	return r
}
