package format

import "strings"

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
