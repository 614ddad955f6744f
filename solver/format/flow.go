package format

// readFlow reads the cells of one puzzle with line breaks anywhere among them,
// from the given place on: 81 of them, unless the options set another size.
func (p *parser) readFlow(start int) *reading {
	n := p.options.Size
	if n == 0 {
		n = 9
	}
	for _, s := range [...]style{byWord, byChar} {
		for _, withHollow := range [...]bool{false, true} {
			lines, end := p.gatherFlow(start, n, s, withHollow)
			if len(lines) < 2 || hasSlippedRow(lines, n, s) {
				continue
			}
			var cells []cell
			var sources []*line // of each cell
			even := true
			for _, l := range lines {
				cells = append(cells, l.cells(s)...)
				even = even && len(l.cells(s)) == len(lines[0].cells(s))
				for range l.cells(s) {
					sources = append(sources, l)
				}
			}
			// Lines of n are rows, and have failed as such.
			if width := len(lines[0].cells(s)); even && width == n || (!even || width < 2) && p.at(end).isSolid() && !p.at(end).wordy {
				continue
			}
			r := p.decode(cells, n, lines[:1], end)
			if r.err == nil {
				return r
			}
			a := chooseAlphabet(cells, n, "", "")
			if _, at := a.spell(cells); at >= 0 && a.misfits(cells) <= 2 {
				r.err.Line = sources[at].number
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
		if l.isDivider() && (!withHollow || l.hollow <= ' ' || l.hollow == '-' && l.tally.marks > 8) {
			if skipped++; skipped > maxDividers {
				return nil, 0
			}
			continue
		}
		if l.kind != row || l.wordy && n <= 9 || len(l.cells(s)) == 0 {
			return nil, 0
		}
		lines, total, skipped = append(lines, l), total+len(l.cells(s)), 0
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
		width := len(l.cells(s))
		if width == n {
			whole++
		}
		straddles = straddles || width <= n+2 && before/n != (before+width-1)/n
		before += width
	}
	first := lines[0].cells(s)
	return straddles && 3*whole >= 2*n || len(lines) == 2 && len(first) == 1 && first[0] > 0
}
