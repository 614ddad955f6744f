package format

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/sudoku"
)

// A nest is an array, object or element that is still open. JSON and XML come
// down to the same steps: values make a cell, cells a row, and rows a grid.
type nest struct {
	key    string // in lower case: its key, or the name of its tag
	label  string // an element's id or name, where that says more than its tag
	closer byte   // of JSON
	number int    // the line where it starts
	filled bool   // it holds anything
	deep   bool   // it holds a list of numbers, at any depth
	skip   bool   // it holds a solution, a script or the like

	cells []byte // between commas
	count int
	rows  []*line
	grids []keyedGrid

	// What it says about itself as a cell.
	isCell, inCell bool
	mark, value    string
	place          [2]string // row and column

	facts          // what it says about its grids
	name, solution string
}

// A keyedGrid is the lines of one grid or more, and the key that they stood under.
type keyedGrid struct {
	key   string
	lines []*line
}

// maxHeldGrids is how many grids wait for their object to end.
const maxHeldGrids = 64

func (s *scanner) top() *nest { return &s.nests[len(s.nests)-1] }

func (s *scanner) open(key string, closer byte) {
	n := nest{key: key, label: key, closer: closer, number: s.Line, skip: isSkipped(key)}
	if len(s.nests) > 0 {
		outer := s.top()
		outer.filled, n.skip, n.inCell = true, n.skip || outer.skip, outer.isCell || outer.inCell
	}
	s.nests = append(s.nests, n)
}

func (n *nest) addCell(text string) {
	if len(n.cells) < maxLine {
		n.cells, n.count = append(append(n.cells, cmp.Or(text, ".")...), ','), n.count+1
	}
}

// addValue takes a string or a bare word, with its key if it has one.
func (s *scanner) addValue(number int, key, text string) {
	n, word := s.top(), withoutType(strings.TrimSpace(text))
	n.filled = true
	switch _, isCell := parseCell(word); {
	case n.skip, key == "" && (isCell || len(word) < 4):
		n.addCell(word)
	case key == "" && (word == "true" || word == "false"):
		n.addCell(strconv.Itoa(len("false") - len(word)))
	case isSolutionKey(key):
		n.solution = word
	case n.addProperty(key, word), isSkipped(key):
	case isCell && len(key) < 8 && isAny(gistOf(key), " @ ", " 9 9 "):
		digit, _ := strconv.Atoi(word)
		n.rows = append(n.rows, listLine(number, key+","+strconv.Itoa(digit)))
		s.bound()
	default:
		if said := strings.TrimPrefix(key+": "+word, ": "); !isAny(word, "", "false", "null", "0") && len(word) < 200 && (namesRule(said) || isCell && key == "region") {
			n.note = notUsed(number, said)
		}
		if len(text) < 4 {
			return
		}
		var lines []*line
		for _, part := range strings.SplitN(text, "\n", maxLinesAhead) {
			lines = classify(lines, number, part)
		}
		if key == "" || !n.seal(key, lines) && lines[0].isSolid() && !lines[0].wordy && holdsAny(key, "row", "data", "value") {
			n.rows, s.held = append(n.rows, lines...), s.held+len(text)
		}
		s.bound()
	}
}

// addProperty records what an object says about its puzzle, or about itself as a
// cell. It reports false for any other value.
func (n *nest) addProperty(key, word string) bool {
	key, lower := strings.TrimRight(strings.TrimSuffix(strings.TrimPrefix(key, "data-"), "index"), "_-"), strings.ToLower(word)
	switch {
	case key == "box":
		n.box, _ = sudoku.ParseShape(word)
	case isAny(key, "id", "name") && n.closer == 0 && !n.isCell && (isSolutionKey(lower) || n.key == "string"):
		n.label, n.skip = lower, isSkipped(lower)
	case isAny(key, "name", "title"):
		n.name = word
		return !namesRule(word)
	case isAny(key, "class", "role", "style"):
		n.skip = n.inCell && (isSkipped(lower) || holdsAny(lower, "hidden", "display:none", "display: none")) && !n.isCell && !holdsAny(lower, "cell-value", "overflow")
		if key != "style" {
			n.isCell, n.order, n.mark = n.isCell || !n.skip && holdsAny(lower, "cell", "square"), max(n.order, orderUnder(lower)&byBoxes), cmp.Or(markOf(lower, true), n.mark)
		}
		return !namesRule(word)
	case len(word) > 3 && !isAny(lower, "null", "none", "false", "true"):
		if isAny(key, "type", "state", "status", "kind", "source", "origin") && n.closer != 0 {
			n.mark = cmp.Or(markOf(lower, true), n.mark)
		}
		return false
	case key == "size":
		n.size, _ = strconv.Atoi(word)
	case isAny(key, "value", "val", "v", "digit", "number", "num", "alt"):
		n.isCell, n.value = true, word
	case markOf(key, true) != "":
		// A flag, or the given itself. That a cell is not the player's does not make it a given.
		_, isDigit := parseCell(word)
		if mark := markOf(key, !isAny(lower, "false", "0", "null", "none")); markOf(key, true) == openMark && (mark == lockedMark || isDigit && word != "1") {
			break
		} else if n.mark = max(n.mark, mark); isDigit && markOf(key, true) == lockedMark {
			n.value = cmp.Or(n.value, word)
		}
	case isAny(key, "row", "r", "y", "i"):
		n.place[0] = word
	case isAny(key, "col", "column", "c", "x", "j"):
		n.place[1] = word
	default:
		return false
	}
	return true
}

// seal keeps lines as a grid, if they are one or come near it.
func (n *nest) seal(key string, lines []*line) bool {
	rows, cells, width, whole := 0, 0, 0, false
	for i, l := range lines {
		if l.kind == record || l.isSolid() && (!l.wordy || l.tally.blanks() > 0) {
			own := cellsOf(lines[i : i+1])
			rows, cells, width = rows+1, cells+len(own), max(width, len(own))
			if whole = whole || l.kind == record || len(own) > maxCharRow; !whole && len(lines) == 1 {
				_, whole = fitsOneLine(own, "")
			}
		}
	}
	if whole = whole || cells >= 14 && (promisesPuzzle(key) || rows >= max(4, width-1)); whole {
		if n.closer != 0 {
			lines[0].order = max(lines[0].order, orderUnder(key))
		}
		n.grids = append(n.grids, keyedGrid{key, withoutEntries(lines)})
	}
	return whole
}

// withoutEntries keeps only the locked cells of a grid that has some, or else the digits that are not open.
func withoutEntries(lines []*line) []*line {
	var fields []string
	for _, l := range lines {
		if l.list {
			fields = append(fields, strings.Split(strings.TrimSuffix(l.text, ","), ",")...)
		}
	}
	for _, isGiven := range [...]func(string) bool{
		func(field string) bool { return strings.Contains(field, lockedMark) && field[0] != '.' },
		func(field string) bool { return !strings.ContainsAny(field, openMark+".") && field != "0" },
	} {
		if holdsAny(strings.Join(fields, ""), lockedMark, openMark) && slices.ContainsFunc(fields, isGiven) && len(fields) == len(cellsOf(lines)) {
			return onlyGivens(lines, func(i int) bool { return isGiven(fields[i]) })
		}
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

// close ends the innermost nest, and hands what it comes down to on to the next.
func (s *scanner) close() {
	n, outer := s.top(), &nest{}
	if len(s.nests) > 1 {
		outer = &s.nests[len(s.nests)-2]
	}
	first, second, _ := strings.Cut(strings.TrimSuffix(string(n.cells[:min(len(n.cells), 12)]), ","), ",")
	inObject := outer.closer == '}'
	if n.closer == 0 && (n.key == "column" || n.key == "table" && n.inCell) {
		n.order = cmp.Or(orderUnder(n.key), byBoxes)
	}
	switch {
	case n.skip && outer.skip:
		outer.addCell(string(n.cells))
	case n.skip && isSolutionKey(n.label):
		outer.solution = string(n.cells)
	case n.skip, n.key == "control":
	case namesRule(n.key):
		if n.filled || n.count > 0 {
			outer.rule = n.key
		}
		n.grids = nil
	case n.count == 2 && n.key == "box":
		outer.box, _ = sudoku.ParseShape(first + "x" + second)
	case n.count == 2 && isAny(n.key, "position", "pos", "cell"):
		outer.place = [2]string{first, second}
	case n.count == 1 && n.closer == 0 && n.place[0] == "" && outer.addProperty(n.key, first):
	case n.count <= 1 && len(n.grids)+len(n.rows) == 0 && (n.isCell || n.closer == 0 && (n.count == 1 || !n.filled && !n.inCell && isAny(n.key, "span", "li", "button")) || n.closer == '}' && !inObject && (!n.filled || n.mark != "")):
		outer.addCellOf(n, first)
	case n.count > 2 && len(n.rows) < n.count:
		n.rows = []*line{listLine(n.number, string(n.cells))}
		if n.rows[0].order = n.order; !inObject && (outer.closer != 0 || n.key == "tr" || n.key == "row") || !n.seal(n.label, n.rows) {
			if outer.rows = append(outer.rows, n.rows...); inObject {
				n.rows[0].name = n.key
			}
		}
	case n.order != byRows && len(n.rows) > 0 && len(cellsOf(n.rows)) <= 9:
		outer.rows = append(outer.rows, lineOfCells(n.number, cellsOf(n.rows)))
		outer.rows[len(outer.rows)-1].order = n.order
	case n.seal(n.label, n.rows):
	case len(n.grids) > 0:
		if len(n.rows) > 0 && n.closer == '}' && n.rows[0].list && n.rows[0].name != "" {
			if n.note = notUsed(n.rows[0].number, n.rows[0].name); markOf(n.rows[0].name, true) != "" {
				n.rule = n.rows[0].name
			}
		}
	default:
		outer.rows = append(outer.rows, n.rows...)
		if inObject && n.deep && n.closer == ']' {
			n.note = notUsed(n.number, n.key)
		}
	}
	outer.deep = outer.deep || n.deep || n.count > 1
	n.choose()
	for _, g := range n.grids {
		outer.grids = append(outer.grids, keyedGrid{cmp.Or(n.label, g.key), g.lines})
	}
	if len(n.grids) == 0 {
		outer.note, outer.rule = cmp.Or(outer.note, n.note), cmp.Or(outer.rule, n.rule)
	}
	isRoot := len(s.nests) == 1
	if isRoot && n.closer != '}' && (n.closer != 0 || len(outer.grids) == 0) {
		s.queue = append(s.queue, outer.rows...)
	}
	if isRoot && len(outer.grids) == 0 && (outer.note+outer.rule != "" || n.deep && len(outer.rows) == 0 && n.closer == ']') {
		s.queue = append(s.queue, &line{kind: prose, facts: facts{note: cmp.Or(outer.note, notUsed(n.number, cmp.Or(outer.rule, "[…]")))}})
	}
	*n = nest{}
	if s.nests = s.nests[:len(s.nests)-1]; isRoot || len(s.nests) == 1 && outer.closer == ']' {
		s.release(outer)
	} else {
		s.bound()
	}
}

// addCellOf takes in a nest that is one cell, with the text that it held.
func (n *nest) addCellOf(c *nest, text string) {
	if text = cmp.Or(text, c.value); c.mark == lockedMark {
		text = cmp.Or(text, strings.TrimSuffix(c.solution, ","))
	}
	digit, _ := strconv.Atoi(strings.TrimRight(text, lockedMark+openMark))
	switch mark := cmp.Or(c.mark, markOf(c.key, true)); {
	case c.place[0] == "" || c.place[1] == "":
		n.addCell(cmp.Or(text, ".") + mark)
	case len(n.rows) > maxLinesAhead:
	case mark == openMark && c.key != "input":
		digit = 0
		fallthrough
	default:
		n.rows = append(n.rows, listLine(c.number, fmt.Sprintf("%s,%s,%d,", c.place[0], c.place[1], digit)))
	}
}

// bound lets go of what the innermost nest holds, where that is a collection.
func (s *scanner) bound() {
	n := s.top()
	if s.held > maxLine || len(n.rows) > maxLinesAhead {
		s.queue, n.rows = append(s.queue, n.rows...), nil
	} else if len(n.grids) <= maxHeldGrids {
		return
	}
	n.choose()
	s.release(n)
}

// release queues the grids of a nest, each with a break after it.
func (s *scanner) release(n *nest) {
	for _, g := range n.grids {
		s.queue = append(s.queue, g.lines...)
		s.addBreak()
	}
	n.grids, s.held = nil, 0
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
			return markOf(n.grids[i].key, true) == lockedMark || holdsAny(n.grids[i].key, "start")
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
	at := slices.IndexFunc(n.grids, func(g keyedGrid) bool {
		return (markOf(g.key, true) != "" || holdsAny(g.key, "mask")) && !holdsDigits(cellsOf(g.lines)) && slices.Contains(cellsOf(g.lines), 1)
	})
	if at < 0 {
		return
	} else if len(n.grids) == 1 && n.solution != "" {
		n.grids = append(n.grids, keyedGrid{"solution", []*line{listLine(n.number, n.solution)}})
	}
	key, flags := n.grids[at].key, cellsOf(n.grids[at].lines)
	for i, g := range n.grids {
		if cells := cellsOf(g.lines); len(cells) == len(flags) && holdsDigits(cells) {
			// The flag of a blank is not that of a given. A full grid leaves only the key, or the guess that givens are fewer.
			onIsGiven := markOf(key, true) == lockedMark
			if blank := slices.IndexFunc(cells, cell.isBlank); blank >= 0 {
				onIsGiven = flags[blank] != 1
			} else if markOf(key, true) == "" {
				onIsGiven = 2*count(flags, func(c cell) bool { return c == 1 }) < len(flags)
				n.note = fmt.Sprintf("the rarer flag in %q is taken to mark the givens", shorten(key))
			}
			n.grids[i].lines = onlyGivens(g.lines, func(cell int) bool { return flags[cell] == 1 == onIsGiven })
			n.grids = slices.Delete(n.grids, at, at+1)
			return
		}
	}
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
