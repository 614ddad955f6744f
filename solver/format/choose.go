package format

import (
	"slices"
	"strings"
)

// A rank is how well a reading bears out the layout that it assumes.
type rank int

const (
	sound    rank = iota // no two givens clash
	doubtful             // it is a grid, unless another layout gives a sound one
	faulty               // and more for each symbol out of range
)

// read returns the puzzle, good or bad, that starts with the first line, or nil
// if that line is a title or the like.
func (p *parser) read() *reading {
	l := p.at(0)
	if l.fault != "" {
		return &reading{err: &Error{l.number, l.fault}, end: 1}
	}
	r := p.best()
	if l.kind == row && (r == nil || r.rank != sound && !r.settled || r.err == nil && !l.list && (r.oneLine || r.end > 1 && l.raw != "" && p.at(1).raw == "") && p.clashes(r)) && p.splitTiles() {
		l, r = p.at(0), p.best()
	}
	switch {
	case l.kind == row && p.isTitle(l, r):
		return nil
	case r != nil || !l.isSolid():
		return r
	}
	return p.reject(l)
}

// best tries the layouts from the strictest to the loosest. It returns the first
// sound reading, or else the least bad one, or nil.
func (p *parser) best() (best *reading) {
	if p.at(0).kind < prose {
		return nil
	}
	for _, layout := range [...]func(*parser) *reading{
		(*parser).readTriples, (*parser).readCandidateRows, (*parser).readLine, (*parser).readOddLine, (*parser).readLabelled, (*parser).readRows,
		(*parser).readPencilMarks, (*parser).readUnmarked, (*parser).readFlow, (*parser).readLoneLine,
	} {
		r := layout(p)
		if p.judge(r); r != nil && (r.rank == sound || r.settled && (best == nil || r.rank <= best.rank)) {
			best = r
			break
		}
		if best = better(best, r); p.at(0).kind == prose {
			break
		}
	}
	return p.readShortTriples(best)
}

func better(a, b *reading) *reading {
	if a == nil || b != nil && b.rank < a.rank {
		return b
	}
	return a
}

// judge lowers the rank of a reading to what its grid deserves.
func (p *parser) judge(r *reading) {
	switch {
	case r == nil:
	case r.err != nil, p.options.Size != 0 && p.options.Size != r.Grid.Shape.Size():
		r.rank = faulty + rank(r.misfits)
	case !r.settled && r.rank == sound && p.clashes(r):
		r.rank = doubtful
	}
}

// clashes reports whether the reading fails, or has clashing givens.
func (p *parser) clashes(r *reading) bool { return r.err != nil || clashesIn(r.Grid, p.chooseShape(r)) }

// isTitle reports that the first line only looks like cells, since the lines after
// it make a better puzzle without it. It may be words, a size, a number in a
// sentence, or the labels of the columns.
func (p *parser) isTitle(l *line, with *reading) bool {
	columns, inWords := rulerLength(l), l.wordy || l.framed
	switch {
	case l.hollow != 0: // as the empty header of a Markdown table
		return l.hollow == ' ' && l.cells(byClosedField) != nil && p.at(1).hollow == '-' && p.at(3).hollow != '-' || with != nil && (with.first != l || p.clashes(with) && triplesIn(p.at(1)) != nil)
	case columns > 0 && l.text == p.ruler, inWords && (with == nil || with.err != nil) && !p.at(1).framed && rulerLength(p.at(1)) > 0:
		return true
	case columns == 0 && (l.list || !inWords && (l.tally.cells() > 6 || l.tally.cells() > 3 && l.tally.cells() == p.nextSolid(1).tally.cells()) || with != nil && (l.tally.marks > 0 || !inWords || l.framed && len(l.cells(byWord)) > 3) && !p.clashes(with)),
		with != nil && (with.oneLine || with.triples || l.framed && p.at(1).framed && (l.name == p.at(1).name || !p.clashes(with))),
		with != nil && with.err == nil && (with.byRows && !inWords || !p.clashes(with)) && p.endsParagraph(with.end) && (columns == 0 || p.at(with.end).kind != rule && (columns != with.Grid.Shape.Size()-1 || !p.clashes(with))):
		return false
	}
	skipped := 1
	if !inWords && p.at(1).kind == rule { // the top of a frame
		skipped++
	}
	p.skip += skipped
	without := p.best()
	isBetter := without != nil && without.err == nil && (with == nil || !without.oneLine)
	if isBetter && without.byRows {
		isBetter = !p.clashes(without) && (with == nil || p.clashes(with)) || p.endsParagraph(without.end) || p.at(without.end).framed
	} else if isBetter && !inWords { // one cell too many is no size
		isBetter = without.oneLine || without.triples || p.at(0).kind == gap || slices.Contains([]string{"1", "3", "9", "81", "3 3", "9 9"}, strings.TrimSpace(l.text))
	}
	if p.skip -= skipped; columns > 0 && (isBetter || with == nil || p.paragraphLength(1) == columns) {
		p.ruler = l.text
		return true
	}
	return isBetter || inWords && with != nil && p.at(with.end).isSolid() && p.clashes(with) && !p.at(1).wordy
}

// endsParagraph reports that no row follows directly at this place.
func (p *parser) endsParagraph(i int) bool {
	l := p.at(i)
	return !l.isSolid() || l.wordy && l.tally.blanks() == 0 || l.isRemark() || l.tally.cells() < 3 && l.cells(byField) == nil
}

// nextSolid returns the first line from this place on that is no divider.
func (p *parser) nextSolid(i int) *line {
	for end := i + maxDividers; i < end && p.at(i).isDivider(); {
		i++
	}
	return p.at(i)
}

// solidRows returns up to count rows from this place on, as far as stop or a line of prose.
func (p *parser) solidRows(i, count int, stop func(*line) bool) (rows []*line, end int) {
	for end = i; len(rows) < count && i-end <= maxDividers; i++ {
		if l := p.at(i); stop(l) || !l.isSolid() && !l.isDivider() {
			break
		} else if l.isSolid() {
			rows, end = append(rows, l), i+1
		}
	}
	return rows, end
}

func (p *parser) nextRows(count int) []*line {
	rows, _ := p.solidRows(0, count, func(*line) bool { return false })
	return rows
}

// paragraphLength counts the rows from this place to the next empty line.
func (p *parser) paragraphLength(start int) int {
	rows, _ := p.solidRows(start, maxLinesAhead/4, func(l *line) bool { return l.kind == gap || l.isRemark() })
	return len(rows)
}

// count returns how many of the items pass a test.
func count[T any](items []T, test func(T) bool) (n int) {
	for _, item := range items {
		if test(item) {
			n++
		}
	}
	return n
}
