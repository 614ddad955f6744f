package format

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// withoutEntries keeps only the locked cells of a grid that has some, or else the
// digits that are not open. Where the cells have places, each is a line.
func withoutEntries(lines []*line, hasPlaces bool) []*line {
	if !slices.ContainsFunc(lines, func(l *line) bool { return l.list && strings.ContainsAny(l.text, lockedMark+openMark+oddMark) }) {
		return lines
	}
	var fields []string
	for _, l := range lines {
		own := strings.Split(strings.TrimSuffix(l.text, ","), ",")
		if hasPlaces {
			own = own[len(own)-1:]
		}
		fields = append(fields, own...)
	}
	digitsWith := func(marks string) int {
		return count(fields, func(field string) bool {
			return strings.Trim(field, "0.!`/") != "" && strings.ContainsAny(field+" ", marks)
		})
	}
	all, locked, open, odd := digitsWith(" "), digitsWith(lockedMark), digitsWith(openMark), digitsWith(oddMark)
	isGiven := func(i int) bool {
		return strings.Contains(fields[i], lockedMark) || locked == 0 && !strings.Contains(fields[i], openMark)
	}
	switch {
	case locked == 0 && (open == 0 || open == all):
		if odd > 3 && odd < all-3 {
			lines[0].note = "some digits have a flag that is not understood, and all are read as givens"
		}
	case hasPlaces:
		for i, l := range lines {
			if !isGiven(i) {
				lines[i] = listLine(l.number, strings.TrimSuffix(l.text, fields[i]+",")+"0,")
			}
		}
	case len(fields) == len(cellsOf(lines)):
		return onlyGivens(lines, isGiven)
	}
	return lines
}

// onlyGivens empties the other cells of a grid.
func onlyGivens(lines []*line, isGiven func(cell int) bool) []*line {
	cells := cellsOf(lines)
	for i := range cells {
		if !isGiven(i) {
			cells[i] = emptyCell
		}
	}
	l := lineOfCells(lines[0].number, cells)
	l.facts = lines[0].facts
	return []*line{l}
}

// choose leaves out the grids that only go with the puzzle: its played or solved
// copies, and whatever else stands beside a key that names it. The rest are given
// the properties of the nest.
func (n *nest) choose() {
	slices.SortStableFunc(n.grids, func(a, b keyedGrid) int { return a.lines[0].number - b.lines[0].number })
	n.applyMask()
	if slices.ContainsFunc(n.grids, func(g keyedGrid) bool { return g.key != n.grids[0].key }) {
		cells := make([][]cell, len(n.grids))
		for i, g := range n.grids {
			cells[i] = cellsOf(g.lines)
		}
		isStart := func(i int) bool {
			return markOf(n.grids[i].key) == lockedMark || holdsAny(n.grids[i].key, "start")
		}
		for _, beats := range [...]func(a, b int) bool{
			func(a, b int) bool { return holdsDigits(cells[a]) && !holdsDigits(cells[b]) },
			func(a, b int) bool { return extends(cells[b], cells[a]) && (a < b || !extends(cells[a], cells[b])) },
			func(a, b int) bool { return isStart(a) && !isStart(b) },
			func(a, b int) bool { return orderUnder(n.grids[a].key) < orderUnder(n.grids[b].key) },
			func(a, b int) bool { return promisesPuzzle(n.grids[a].key) && !promisesPuzzle(n.grids[b].key) },
		} {
			for b := len(n.grids) - 1; b >= 0; b-- {
				for a, better := range n.grids {
					if g := n.grids[b]; g.key != better.key && beats(a, b) {
						if n.note == "" && !slices.Equal(cells[a], cells[b]) && g.key != "input" && !holdsAny(g.key, "error", "conflict") {
							n.note = fmt.Sprintf("%q is taken as the puzzle, and %q is left out", shorten(better.key), shorten(g.key))
						}
						n.grids, cells = slices.Delete(n.grids, b, b+1), slices.Delete(cells, b, b+1)
						break
					}
				}
			}
		}
	}
	for _, g := range n.grids {
		for _, l := range g.lines {
			l.size, l.box, l.note, l.rule = cmp.Or(l.size, n.size), cmp.Or(l.box, n.box), cmp.Or(l.note, n.note), cmp.Or(l.rule, n.rule)
			if l.kind >= row && n.closer != 0 {
				l.name = cmp.Or(l.name, n.name)
			}
		}
	}
}

// applyMask takes the givens from a grid, or else from the solution, by a grid of flags beside it.
func (n *nest) applyMask() {
	if len(n.grids) == 0 || len(n.grids) == 1 && (n.solution == "" || promisesPuzzle(n.grids[0].key) && markOf(n.grids[0].key) == "") {
		return
	}
	at := slices.IndexFunc(n.grids, func(g keyedGrid) bool {
		return (markOf(g.key) != "" || holdsAny(g.key, "mask") || len(n.grids) == 1) && !holdsDigits(cellsOf(g.lines)) && slices.Contains(cellsOf(g.lines), 1)
	})
	if at < 0 {
		return
	} else if len(n.grids) == 1 {
		n.grids = append(n.grids, keyedGrid{"solution", []*line{listLine(n.number, n.solution)}})
	}
	key, flags := n.grids[at].key, cellsOf(n.grids[at].lines)
	for i, g := range n.grids {
		if cells := cellsOf(g.lines); len(cells) == len(flags) && holdsDigits(cells) {
			// The flag of a blank is not that of a given. A full grid leaves only the key, or the guess that givens are fewer.
			onIsGiven := markOf(key) == lockedMark
			if blank := slices.IndexFunc(cells, cell.isBlank); blank >= 0 {
				onIsGiven = flags[blank] != 1
			} else if markOf(key) == "" {
				onIsGiven = 2*count(flags, func(c cell) bool { return c == 1 }) < len(flags)
				n.note = fmt.Sprintf("the rarer flag in %q is taken to mark the givens", shorten(key))
			}
			n.grids[i].lines = onlyGivens(g.lines, func(cell int) bool { return flags[cell] == 1 == onIsGiven })
			n.grids = slices.Delete(n.grids, at, at+1)
			return
		}
	}
	n.grids = slices.DeleteFunc(n.grids, func(g keyedGrid) bool { return g.key == "solution" })
}

// holdsDigits tells a puzzle from an empty grid, or one of flags.
func holdsDigits(cells []cell) bool {
	return slices.ContainsFunc(cells, func(c cell) bool { return c != 1 && !c.isBlank() })
}

// cellsOf cuts lines into cells, well enough to compare two grids.
func cellsOf(lines []*line) (cells []cell) {
	for _, l := range lines {
		if l.kind >= row && len(l.cells(byWord)) > 3 {
			cells = append(cells, l.cells(byWord)...)
		} else if l.kind >= row {
			cells = append(cells, cutChars(l.text)...)
		}
	}
	return cells
}
