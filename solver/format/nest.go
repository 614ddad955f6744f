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
	isCell, isBox, played bool
	mark                  string // after its value: lockedMark or openMark
	value                 string
	place                 [2]string // row and column

	// What it says about its grids.
	size       int
	box        sudoku.Shape
	name, note string
	rule       string // the key of a list of cages or the like
}

// A keyedGrid is the lines of one grid or more, and the key that they stood under.
type keyedGrid struct {
	key   string
	lines []*line
}

// maxHeldGrids is how many grids wait for their object to end.
const maxHeldGrids = 64

func holdsAny(text string, parts ...string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(text, part) })
}

// isSkipped reports a key whose value is known to be no part of the puzzle.
func isSkipped(key string) bool {
	return holdsAny(key, "solution", "solved", "answer", "stats", "candidate", "pencil", "note", "earmark", "hint", "script", "style", "history", "undo", "moves") && !strings.Contains(key, "unsolved")
}

// isGivenKey reports a key under which true marks a given.
func isGivenKey(key string) bool {
	return holdsAny(key, "given", "fixed", "clue", "initial", "original", "readonly", "locked", "prefilled")
}

func isStartKey(key string) bool { return isGivenKey(key) || strings.HasPrefix(key, "start") }

// promisesPuzzle reports a key whose value is a puzzle, even if a bad one.
func promisesPuzzle(key string) bool {
	return slices.Contains([]string{"puzzle", "board", "grid", "sudoku", "quiz", "quizze", "question", "mission", "problem", "given", "clue", "initial", "unsolved"}, strings.TrimSuffix(key, "s"))
}

func (s *scanner) top() *nest { return &s.nests[len(s.nests)-1] }

func (s *scanner) open(key string, closer byte) {
	if len(s.nests) > 0 {
		s.top().filled = true
	}
	s.nests = append(s.nests, nest{key: key, closer: closer, number: s.Line, skip: len(s.nests) > 0 && s.top().skip || isSkipped(key)})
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
	case n.skip:
	case key == "" && (isCell || len(word) < 4):
		n.addCell(word)
	case key == "" && (word == "true" || word == "false"):
		n.addCell(strconv.Itoa(len("false") - len(word)))
	case isSkipped(key), n.addProperty(key, word):
	case len(key) == 2 && key[0] >= 'a' && key[0] <= 'j' && isDigit(rune(key[1])) && isCell, len(key) == 4 && namesCells(key) && isCell:
		digit, _ := strconv.Atoi(word)
		n.rows = append(n.rows, listLine(number, key+","+strconv.Itoa(digit)))
		s.bound()
	default:
		if word != "" && word != "false" && word != "null" && word != "0" && (namesRule(key) || key == "variant" && !holdsAny(strings.ToLower(word), "classic", "standard", "normal") || len(word) < 200 && namesRule(word)) {
			n.note = notUsed(number, strings.TrimPrefix(key+": "+word, ": "))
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
	is := func(keys ...string) bool {
		return slices.Contains(keys, strings.TrimRight(strings.TrimSuffix(strings.TrimPrefix(key, "data-"), "index"), "_-"))
	}
	switch {
	case is("box"):
		n.box, _ = sudoku.ParseShape(word)
	case is("name", "title"):
		n.name = word
		return !namesRule(word)
	case is("class"):
		n.isCell, n.isBox = n.isCell || holdsAny(word, "cell", "Cell", "square"), holdsAny(word, "box", "block", "subgrid")
		if holdsAny(" "+word+" ", " given ", " clue ", " prefilled ", " initial ", " fixed ") {
			n.mark = lockedMark
		}
	case word == "user" || word == "player":
		n.played = true
	case len(word) > 3 && word != "null" && word != "false" && word != "true":
		return false
	case is("size"):
		n.size, _ = strconv.Atoi(word)
	case is("value", "val", "v", "digit", "number", "num", "alt"):
		n.isCell, n.value = true, word
	case isGivenKey(key), holdsAny(key, "preset", "default", "disabled", "visible", "revealed", "immutable"):
		n.played = word == "false" || word == "0" || word == "null"
	case holdsAny(key, "editable", "user", "modifiable", "mutable", "hidden"):
		n.played = word == "true" || word == "1"
	case is("row", "r", "y", "i"):
		n.place[0] = word
	case is("col", "column", "c", "x", "j"):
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
		n.grids = append(n.grids, keyedGrid{key, withoutEntries(lines)})
		if holdsAny(key, "cols", "columns", "boxes", "blocks") {
			n.note = fmt.Sprintf("the lists under %q are read as rows", shorten(key))
		}
	}
	return whole
}

// The marks of an HTML cell that is given or read-only, and of an input that is not. Both are separators.
const lockedMark, openMark = "!", "`"

// withoutEntries keeps only the locked cells of a grid that has some, or else the digits outside its inputs.
func withoutEntries(lines []*line) []*line {
	if !slices.ContainsFunc(lines, func(l *line) bool { return l.list && strings.ContainsAny(l.text, lockedMark+openMark) }) {
		return lines
	}
	var isLocked, isPrinted []cell
	for _, l := range lines {
		for field := range strings.SplitSeq(strings.TrimSuffix(l.text, ","), ",") {
			isLocked = append(isLocked, cell(min(1, strings.Count(field, lockedMark))))
			isPrinted = append(isPrinted, cell(1-min(1, strings.Count(field, openMark)+strings.Count(field, "."))))
		}
	}
	if slices.Contains(isLocked, 1) {
		return onlyGivens(lines, isLocked)
	}
	return onlyGivens(lines, isPrinted)
}

// onlyGivens empties the cells whose flag is 0, if there is a flag for each.
func onlyGivens(lines []*line, isGiven []cell) []*line {
	cells, text := cellsOf(lines), []byte(nil)
	if len(cells) != len(isGiven) || holdsDigits(isGiven) || !slices.Contains(isGiven, 1) {
		return lines
	}
	for i, c := range cells {
		text = append(text, []cell{emptyCell, c}[min(1, max(0, isGiven[i]))].String()+","...)
	}
	return []*line{listLine(lines[0].number, string(text))}
}

// close ends the innermost nest, and hands what it comes down to on to the next.
func (s *scanner) close() {
	n, outer := s.top(), &nest{}
	if len(s.nests) > 1 {
		outer = &s.nests[len(s.nests)-2]
	}
	first, second, _ := strings.Cut(strings.TrimSuffix(string(n.cells[:min(len(n.cells), 12)]), ","), ",")
	inObject := outer.closer == '}'
	switch {
	case n.skip:
	case namesRule(n.key):
		if n.filled || n.count > 0 {
			outer.rule = n.key
		}
		n.grids = nil
	case n.count == 2 && n.key == "box":
		outer.box, _ = sudoku.ParseShape(first + "x" + second)
	case n.count == 2 && (n.key == "position" || n.key == "pos" || n.key == "cell"):
		outer.place = [2]string{first, second}
	case n.count == 1 && n.closer == 0 && outer.addProperty(n.key, first):
	case n.count <= 1 && len(n.grids) == 0 && (n.isCell || n.count == 1 && n.closer == 0 || n.closer == '}' && !n.filled && !inObject):
		if first = cmp.Or(first, n.value); n.played {
			first = ""
		}
		if n.place[0] == "" || n.place[1] == "" {
			outer.addCell(cmp.Or(first, ".") + n.mark)
		} else if digit, _ := strconv.Atoi(first); len(outer.rows) <= maxLinesAhead {
			outer.rows = append(outer.rows, listLine(n.number, fmt.Sprintf("%s,%s,%d,", n.place[0], n.place[1], digit)))
		}
	case n.count > 2 && len(n.rows) < n.count:
		row := []*line{listLine(n.number, string(n.cells))}
		if n.isBox && n.count <= maxCharRow {
			n.note = "the cells are read row by row, but the page may list them box by box"
		}
		if !inObject && (outer.closer != 0 || n.key == "tr" || n.key == "row") || !n.seal(n.key, row) {
			outer.rows = append(outer.rows, row...)
		}
	case !n.seal(n.key, n.rows) && len(n.grids) == 0:
		outer.rows = append(outer.rows, n.rows...)
		if inObject && n.deep && n.closer == ']' {
			n.note = notUsed(n.number, n.key)
		}
	}
	outer.deep = outer.deep || n.deep || n.count > 1
	n.choose()
	for _, g := range n.grids {
		outer.grids = append(outer.grids, keyedGrid{cmp.Or(n.key, g.key), g.lines})
	}
	if len(n.grids) == 0 {
		outer.note, outer.rule = cmp.Or(outer.note, n.note), cmp.Or(outer.rule, n.rule)
	}
	isRoot := len(s.nests) == 1
	if isRoot && n.closer != '}' && (n.closer != 0 || len(outer.grids) == 0) {
		s.queue = append(s.queue, outer.rows...)
	}
	*n = nest{}
	if s.nests = s.nests[:len(s.nests)-1]; isRoot || len(s.nests) == 1 && outer.closer == ']' {
		s.release(outer)
	} else {
		s.bound()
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
	if slices.ContainsFunc(n.grids, func(g keyedGrid) bool { return g.key != n.grids[0].key }) {
		cells := make([][]cell, len(n.grids))
		for i, g := range n.grids {
			cells[i] = cellsOf(g.lines)
		}
		for _, beats := range [...]func(a, b int) bool{
			func(a, b int) bool { return holdsDigits(cells[a]) && !holdsDigits(cells[b]) },
			func(a, b int) bool { return extends(cells[b], cells[a]) && (a < b || !extends(cells[a], cells[b])) },
			func(a, b int) bool { return isStartKey(n.grids[a].key) && !isStartKey(n.grids[b].key) },
			func(a, b int) bool { return promisesPuzzle(n.grids[a].key) && !promisesPuzzle(n.grids[b].key) },
		} {
			for b := len(n.grids) - 1; b >= 0; b-- {
				for a, better := range n.grids {
					if g := n.grids[b]; g.key != better.key && beats(a, b) {
						n.note = cmp.Or(n.note, fmt.Sprintf("%q is taken as the puzzle, and %q is left out", shorten(better.key), shorten(g.key)))
						if isGivenKey(g.key) {
							n.grids[a].lines = onlyGivens(better.lines, cells[b])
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

// holdsDigits tells a puzzle from an empty grid, or one of flags.
func holdsDigits(cells []cell) bool {
	return slices.ContainsFunc(cells, func(c cell) bool { return c != 0 && c != 1 && !c.isMark() })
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
