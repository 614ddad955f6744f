package format

import "slices"

// splitTiles finds grids that are printed side by side, and queues them one
// after another. What gives them away is that each is sound alone, while their
// rows taken whole repeat digits or are too few.
func (p *parser) splitTiles() bool {
	for s := range styles {
		width := len(p.at(0).cells(s))
		if width < 8 || width == 9 || width == p.options.Size {
			continue
		}
		for _, n := range [...]int{9, 16, 12, 8, 6, 4} {
			// A table has empty columns between its grids.
			for spacer := range 1 + 2*(1-int(s/byWord)) {
				if count := (width + spacer) / (n + spacer); count > 1 && count < n && count*(n+spacer) == width+spacer && p.splitTilesOf(s, n, count, spacer) {
					return true
				}
			}
		}
	}
	return false
}

func (p *parser) splitTilesOf(s style, n, count, spacer int) bool {
	width := len(p.at(0).cells(s))
	b := p.gather(0, func(l *line) int { return n * (1 - min(1, distance(len(l.cells(s)), width))) })
	if b == nil || len(b.rows) != n {
		return false
	}
	var tiles []*line
	sound, repeats := 0, 0
	for tile := range count {
		var cells []cell
		for _, l := range b.rows {
			own := l.cells(s)[tile*(n+spacer):]
			if tile < count-1 && !isEmptyRow(own[n:n+spacer]) {
				return false
			}
			if tile == 0 && slices.ContainsFunc(own[:n], func(c cell) bool { return c != 0 && !c.isMark() && !isX(c.char()) && slices.Contains(own[n:], c) }) {
				repeats++
			}
			var text []byte
			for _, c := range own[:n] {
				text = append(append(text, c.word()...), ',')
			}
			cells, tiles = append(cells, own[:n]...), append(tiles, listLine(l.number, string(text)))
		}
		if r := p.decode(cells, n, b.rows, 0); !p.clashes(r) && r.Grid.Filled() > 0 {
			sound++
		}
		tiles = append(tiles, &line{kind: prose})
	}
	if sound < count && (2*sound < count || 2*repeats < n || width == 27) || repeats == 0 && len(p.nextSolid(b.end).cells(s)) == width {
		return false
	}
	p.drop(b.end)
	p.queue = append(tiles, p.queue...)
	p.queuedBytes += sizeOf(tiles)
	return true
}
