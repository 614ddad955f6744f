package format

import "strings"

// orFlow returns a small puzzle on one line, unless it is in doubt and its line
// turns out to be the start of a 9×9.
func (p *parser) orFlow(r *reading, inDoubt bool) *reading {
	if inDoubt && (!p.lastOneLine || p.lastSize >= 9) && p.options.Size == 0 {
		if flow := p.readFlow(0); flow != nil && flow.err == nil {
			return flow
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

// readFlow reads the cells of one puzzle with line breaks anywhere among them,
// from the given place on. Unless the options set a size, they are 81 symbols,
// or 256 or 625 numbers.
func (p *parser) readFlow(start int) *reading {
	if n := p.options.Size; n != 0 {
		return p.readFlowOf(start, n, byWord, byChar)
	}
	if r := p.readFlowOf(start, 9, byWord, byChar); r != nil || len(p.at(start).cells(byWord)) < 8 {
		return r
	}
	for _, n := range [...]int{16, 25} {
		if r := p.readFlowOf(start, n, byWord); r != nil && !p.clashes(r) {
			return r
		}
	}
	return nil
}

func (p *parser) readFlowOf(start, n int, cuts ...style) *reading {
	for _, s := range cuts {
		for _, withHollow := range [...]bool{false, true} {
			lines, end := p.gatherFlow(start, n, s, withHollow)
			if len(lines) < 2 || hasSlippedRow(lines, n, s) {
				continue
			}
			var cells []cell
			var sources []*line // of each cell
			even := true
			for _, l := range lines {
				cells = append(cells, flowCells(l, s)...)
				even = even && len(flowCells(l, s)) == len(flowCells(lines[0], s))
				for range flowCells(l, s) {
					sources = append(sources, l)
				}
			}
			// Lines of n are rows, and have failed as such.
			if width := len(flowCells(lines[0], s)); even && width == n || (!even || width < 2) && p.at(end).isSolid() && !p.at(end).wordy {
				continue
			}
			r := p.decode(cells, n, lines[:1], end)
			if r.err == nil {
				// Not a drawing, nor givens whose blanks were spaces or tabs.
				if filled := r.Grid.Filled(); filled > 0 && (filled < n*n || !p.clashes(r)) || filled == 0 && !withHollow {
					return r
				}
				continue
			}
			if r.misfits <= 2 {
				r.err.Line = sources[r.misfitCell].number
				return r
			}
		}
	}
	return nil
}

// gatherFlow returns the lines that hold exactly n² cells, or nil.
func (p *parser) gatherFlow(start, n int, s style, withHollow bool) (lines []*line, end int) {
	total, skipped := 0, 0
	for end = start; total < n*n; end++ {
		l := p.at(end)
		if l.asRow != nil {
			l = l.asRow
		}
		if l.isDivider() && (!withHollow || l.hollow <= ' ' || l.hollow == '-' && l.tally.marks > 8) {
			if skipped++; skipped > maxDividers {
				return nil, 0
			}
			continue
		}
		if l.kind != row || l.wordy && n <= 9 && l.tally.cells() > 1 || len(flowCells(l, s)) == 0 {
			return nil, 0
		}
		lines, total, skipped = append(lines, l), total+len(flowCells(l, s)), 0
	}
	if total != n*n {
		return nil, 0
	}
	return lines, end
}

// hasSlippedRow reports lines that add up only by accident: rows of which one is
// short and one long, or a size header and a puzzle that lacks a cell.
func hasSlippedRow(lines []*line, n int, s style) bool {
	whole, before, straddles := 0, 0, false
	for _, l := range lines {
		width := len(flowCells(l, s))
		if width == n {
			whole++
		}
		straddles = straddles || width <= n+2 && before/n != (before+width-1)/n
		before += width
	}
	first := flowCells(lines[0], s)
	return straddles && 3*whole >= 2*n || len(lines) == 2 && len(first) == 1 && first[0] > 0 && longestWord(lines[1].text) == n*n-1
}
