package format

import (
	"fmt"
	"strings"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// reject deals with a row that starts no puzzle. It returns nil for stray text,
// and otherwise an error that takes the bad puzzle's lines and no more.
func (p *parser) reject(l *line) *reading {
	s, width, votes := p.commonWidth()
	own, next, n := widthIn(l, s), p.nextSolid(1), p.options.Size
	if p.isStray(l, distance(own, width), width, votes) {
		return nil
	}
	puzzles, rows := poll(p.nextRows(16), s, width)
	isLine := s == byChar && max(own, width*min(votes, 1)) > maxCharRow || own > sudoku.MaxSize || votes == 1 && own >= 14 && !next.isSolid() ||
		p.last.oneLine && (2*own > p.last.size*p.last.size+p.last.size || !p.at(1).isSolid()) || puzzles > rows
	switch {
	case isLine && (n == 0 || distance(own, n) > 1):
		if longest := longestWord(l.text); longest > maxCharRow && l.tally.others == 0 {
			own = min(own, longest)
		}
		return &reading{err: &Error{l.number, p.wrongLength(own)}, end: 1}
	case votes == 0 || width < 4 || l.isUnmarked() && width < 7 && p.paragraphLength(0) == 9:
		return p.rejectFlow()
	}
	return p.rejectGrid(s, width)
}

// isStray reports a line that has too little in common with the rows after it to be
// one of them. Off is how far its width is from theirs.
func (p *parser) isStray(l *line, off, width, votes int) bool {
	switch cells, next := l.tally.cells(), p.nextSolid(1).tally; {
	case !p.found && strings.HasPrefix(l.text, "c "):
		return true // a comment in a formula or an answer, which later lines will show
	case l.tally.marks == cells && cells < 64 && p.endsParagraph(1) && distance(cells, p.last.size) > 1:
		return true
	case l.wordy, l.framed && cells < maxCharRow:
		return votes < 4 || off > 1 || l.wordy && (next.letters == 0 && l.tally.longestWord > 2 || l.tally.blanks()+next.blanks() == 0 && width < 9)
	case l.list, cells >= 8, l.hasEmptyField() && cells > 1:
		return false
	case votes > 1 && width >= 4:
		return off > max(1, width/4)
	default:
		return p.paragraphLength(0) < 4 && (cells < 4 || p.last.oneLine || distance(cells, p.last.size) > 1)
	}
}

// wordsIn cuts a row in a style, whether or not the parts are cells.
func wordsIn(l *line, s style) []string {
	if delimiter := delimiterOf(l.text); s < byWord && delimiter != "" {
		return strings.Split(l.text, delimiter)
	} else if s == byChar {
		return strings.Split(strings.Join(wordsIn(l, byWord), ""), "")
	}
	return strings.FieldsFunc(l.text, isSeparator)
}

func widthIn(l *line, s style) int {
	if cells := l.cells(s); cells != nil {
		return len(cells)
	}
	return len(wordsIn(l, s))
}

// naturalStyle is the style that a person would count the row's cells in.
func naturalStyle(l *line) style {
	switch {
	case !l.list && l.hasEmptyField() && delimiterOf(l.text) == "|" && l.cells(byClosedField) != nil:
		return byClosedField
	case !l.list && l.hasEmptyField(), l.framed && isSpoiltRow(l.text):
		return byField
	case l.list, len(l.cells(byWord)) > 4, len(pencilMarks(l)) > 5:
		return byWord
	}
	return byChar
}

// commonWidth returns the commonest width among the next rows, its style, and
// how many rows have it. Votes is 0 unless at least half of them do.
func (p *parser) commonWidth() (s style, width, votes int) {
	rows := p.nextRows(9)
	for _, l := range rows {
		its := naturalStyle(l)
		own := widthIn(l, its)
		if alike := count(rows, func(other *line) bool { return widthIn(other, its) == own }); alike > votes || alike == votes && width < 4 {
			s, width, votes = its, own, alike
		}
	}
	if 2*votes < len(rows) || votes == 1 && len(rows) > 1 {
		return naturalStyle(rows[0]), width, 0
	}
	return s, width, votes
}

// rejectGrid takes the rows of a grid of this width, and says what is wrong.
func (p *parser) rejectGrid(s style, width int) *reading {
	r, rows := &reading{}, 0
	for i := 0; rows < width && i-r.end <= maxDividers; i++ {
		l := p.at(i)
		// After an empty line may come the next puzzle.
		if l.kind == gap && rows+p.paragraphLength(i+1) > width || !l.isDivider() && (l.kind != row || rows > 0 && widthIn(l, s) > 3*width) {
			break
		}
		if l.isSolid() || l.hollow == ' ' && s <= byClosedField {
			if rows, r.end = rows+1, i+1; r.err == nil {
				r.err = describeRow(l, s, rows, width)
			}
		}
	}
	if r.err == nil {
		r.err = &Error{p.at(0).number, fmt.Sprintf("this grid has %s of %d cells, but needs as many rows as columns", words.Count(rows, "row"), width)}
		if _, err := sudoku.ShapeOf(width); err != nil && (rows == width || width > sudoku.MaxSize) {
			r.err.Message = err.Error()
		} else if rows == width {
			r.err.Message = fmt.Sprintf("these %d rows of %d cells are not laid out as one grid", rows, width)
		}
	}
	return r
}

// describeRow says what is wrong with one row of a grid, or returns nil.
func describeRow(l *line, s style, place, width int) *Error {
	if own := widthIn(l, s); own != width {
		return &Error{l.number, fmt.Sprintf("row %d has %s, but the other rows have %d", place, words.Count(own, "cell"), width)}
	}
	for column, word := range wordsIn(l, s) {
		if _, ok := parseField(word); !ok && l.cells(s) == nil && len(pencilMarks(l)) != width {
			return &Error{l.number, fmt.Sprintf("%q at r%dc%d is not a digit or a blank", shorten(strings.TrimSpace(word)), place, column+1)}
		}
	}
	return nil
}

// rejectFlow takes lines of uneven length, as far as they could be one puzzle.
func (p *parser) rejectFlow() *reading {
	first, cells := p.at(0), 0
	rows, end := p.solidRows(0, maxLinesAhead, func(l *line) bool {
		if l != first && (l.kind == gap && (cells > 72 || first.isUnmarked() && cells > 16) || l.wordy || l.tally.cells() >= 81) {
			return true
		} else if l.isSolid() {
			cells += widthIn(l, naturalStyle(l))
		}
		return false
	})
	message := p.wrongLength(cells)
	if len(rows) > 5 && cells < 72 && count(rows, (*line).isUnmarked) == len(rows) {
		message = fmt.Sprintf("these %d rows do not line up as a grid with spaces for blanks; mark each blank with . or 0", len(rows))
	} else if len(rows) > 1 {
		message = fmt.Sprintf("lines %d to %d hold %s in rows of uneven or too small a length; %s", first.number, rows[len(rows)-1].number, words.Count(cells, "cell"), p.nearestSize(cells))
	}
	return &reading{err: &Error{first.number, message}, end: end}
}
