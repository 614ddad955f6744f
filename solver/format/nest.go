package format

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"sudokusat/solver/sudoku"
)

// A nest is an array, object or element that is still open. JSON and XML come
// down to the same steps: values make a cell, cells a row, and rows a grid.
type nest struct {
	key       string // in lower case: its key, or the name of its tag
	label     string // an element's id or name, where that says more than its tag
	closer    byte   // of JSON
	number    int    // the line where it starts
	filled    bool   // it holds anything
	deep      bool   // it holds a list of numbers, at any depth
	hasPlaces bool   // its cells name their rows and columns
	skip      bool   // it holds a solution, a script or the like

	cells []byte // between commas
	count int
	rows  []*line
	grids []keyedGrid

	// What it says about itself as a cell.
	isCell, inCell, isOdd bool
	mark, value           string
	place                 [2]string // row and column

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
	n, word := s.top(), cmp.Or(plainNumber(strings.TrimSpace(text)), text)
	n.filled = true
	switch _, isCell := parseCell(word); {
	case n.skip, key == "" && (isCell || len(word) < 4):
		n.addCell(word)
	case key == "" && (word == "true" || word == "false"):
		n.addCell(strconv.Itoa(len("false") - len(word)))
	case isSolutionKey(key):
		n.solution = word
	case isSkipped(key) && !holdsAny(key, "style", "hint"), n.addProperty(key, word), isSkipped(key):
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
			n.isCell, n.order, n.mark = n.isCell || !n.skip && holdsAny(lower, "cell", "square"), max(n.order, orderUnder(lower)&byBoxes), cmp.Or(markOf(lower), n.mark)
		}
		return !namesRule(word)
	case len(word) > 3 && !isAny(lower, "null", "none", "false", "true"):
		if isAny(key, "type", "state", "status", "kind", "source", "origin") && n.closer != 0 {
			n.mark = cmp.Or(markOf(lower), n.mark)
		}
		return false
	case key == "size":
		n.size, _ = strconv.Atoi(word)
	case isAny(key, "value", "val", "v", "digit", "number", "num", "alt"):
		n.isCell, n.value = true, word
	case markOf(key) == lockedMark && !isAny(lower, "false", "0", "null", "none"): // a flag, or the given itself
		n.mark, n.value = max(n.mark, lockedMark), cmp.Or(n.value, strings.TrimFunc(word, isNoDigit))
	case markOf(key) == lockedMark, markOf(key) == openMark && isAny(lower, "true", "1"):
		n.mark = openMark
	case isAny(key, "row", "r", "y", "i"):
		n.place[0] = word
	case isAny(key, "col", "column", "c", "x", "j"):
		n.place[1] = word
	default:
		n.isOdd = n.isOdd || lower == "true"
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
		n.grids = append(n.grids, keyedGrid{key, withoutEntries(lines, n.hasPlaces)})
	}
	return whole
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
	case n.count == 1 && inObject && namesRule(n.key+" "+first):
		n.note = notUsed(n.number, n.key+": "+first)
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
	case (len(s.nests) == 1 || !n.isPartOfList()) && n.seal(n.label, n.rows):
	case len(n.grids) > 0:
		if len(n.rows) > 0 && n.closer == '}' && n.rows[0].list && n.rows[0].name != "" && n.rows[0].tally.digits > 8 {
			if n.note = notUsed(n.rows[0].number, n.rows[0].name); markOf(n.rows[0].name) != "" {
				n.rule = n.rows[0].name
			}
		}
	default:
		outer.rows, outer.hasPlaces = append(outer.rows, n.rows...), outer.hasPlaces || n.hasPlaces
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
		s.queue = append(s.queue, &line{kind: prose, note: cmp.Or(outer.note, notUsed(n.number, cmp.Or(outer.rule, "[…]")))})
	}
	*n = nest{}
	if s.nests = s.nests[:len(s.nests)-1]; isRoot || len(s.nests) == 1 && outer.closer == ']' {
		s.release(outer)
	} else {
		s.bound()
	}
}

// isPartOfList reports cells that name their places, and make only one house.
func (n *nest) isPartOfList() bool {
	inFirstRow := func(l *line) bool {
		return strings.HasPrefix(l.text, n.rows[0].text[:strings.Index(n.rows[0].text, ",")+1])
	}
	return n.hasPlaces && (len(n.rows) == 9 || count(n.rows, inFirstRow) == len(n.rows))
}

// addCellOf takes in a nest that is one cell, with the text that it held.
func (n *nest) addCellOf(c *nest, text string) {
	if text = cmp.Or(text, c.value); c.mark == lockedMark {
		text = cmp.Or(text, strings.TrimSuffix(c.solution, ","))
	}
	mark := cmp.Or(c.mark, markOf(c.key))
	if mark == "" && c.isOdd && c.closer != 0 {
		mark = oddMark
	}
	if c.place[0] == "" || c.place[1] == "" {
		n.addCell(cmp.Or(text, ".") + mark)
	} else if bare := strings.TrimRight(text, lockedMark+openMark); len(n.rows) <= maxLinesAhead {
		digit, _ := strconv.Atoi(bare)
		n.hasPlaces, n.rows = true, append(n.rows, listLine(c.number, fmt.Sprintf("%s,%s,%d%s,", c.place[0], c.place[1], digit, text[len(bare):]+mark)))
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
