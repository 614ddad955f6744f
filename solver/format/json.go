package format

import (
	"bytes"
	"encoding/json"
	"errors"
	"strconv"
	"strings"

	"sudokusat/solver/sudoku"
)

const maxJSONDepth = 64

// A jsonScanner streams JSON as lines: an array of cells becomes a row, and a
// string is read as plain text. It is lenient enough for the array literals of
// Python, C and JavaScript.
type jsonScanner struct {
	open []jsonFrame // the arrays and objects that have not ended, outermost first
	// held are lines whose object may yet state their size, box or name.
	held      []*line
	heldBytes int
	word      []byte
}

type jsonFrame struct {
	closer byte
	number int    // the line where it starts
	key    string // of the value being read; in an array, of the array
	role   role   // of that value

	cells  []byte // of an array, between commas
	count  int
	nested bool // it holds arrays or objects

	isObject   bool
	ignored    bool // as a whole
	hasPuzzle  bool // a key that names the puzzle has given it
	firstHeld  int
	size       int
	box        sudoku.Shape
	name       string
	inAnObject bool
	variant    *variant
}

// jsonStart returns where a JSON value starts in a line, or -1. It may follow a
// name, as in "board = [".
func jsonStart(raw []byte) int {
	const longestName = 40
	start := bytes.IndexAny(raw, "[{")
	if start < 0 {
		return -1
	}
	before, after := bytes.Trim(raw[:start], " \t,"), bytes.TrimLeft(raw[start+1:], " \t")
	if len(before) > longestName {
		return -1
	}
	if equals := bytes.IndexByte(raw, '='); equals > start && isLetter(rune(raw[0])) && len(before) > 0 {
		// The brackets belong to a type: "int grid[9][9] = {".
		if rest := bytes.TrimLeft(raw[equals+1:], " "); bytes.HasPrefix(rest, []byte("{")) {
			return len(raw) - len(rest)
		}
	}
	if len(before) > 0 && (!strings.ContainsRune("=:(", rune(before[len(before)-1])) || before[0] == '#' || before[0] == '/') {
		return -1
	}
	if len(after) == 0 || strings.ContainsRune(`[{"'`, rune(after[0])) {
		return start
	}
	// Lists of cells and bare keys, but not "[Puzzle]", "[1] Easy" or "[5][3][ ]".
	inside, _, _ := bytes.Cut(after, []byte("]"))
	first, _, _ := bytes.Cut(inside, []byte(","))
	_, isCell := parseCell(string(bytes.TrimSpace(first[:min(len(first), 8)])))
	if isCell && bytes.Count(inside, []byte(",")) >= 3 || raw[start] == '{' && len(before) == 0 && bytes.Contains(first, []byte(":")) {
		return start
	}
	return -1
}

// scanJSON reads one token.
func (s *scanner) scanJSON() {
	j := &s.json
	switch b := s.next(); b {
	case 0:
		s.fail(j.open[len(j.open)-1].number, "the bracket opened here is never closed")
		s.abandonJSON()
	case ' ', '\t', '\n', ',', ':':
	case '[', '{':
		if len(j.open) > 0 && j.open[len(j.open)-1].isObject && b == '[' && s.scanVariant(&j.open[len(j.open)-1]) {
			return
		}
		s.openFrame(b + ']' - '[')
	case ']', '}':
		s.closeFrame(b)
	case '"', '\'':
		s.addScalar(s.number, s.scanString(b), true)
	case '/', '#':
		s.until("\n")
	default:
		j.word = append(j.word[:0], b)
		for s.peek() != 0 && !endsJSONWord.has(rune(s.peek())) && s.allows(len(j.word)) {
			j.word = append(j.word, s.next())
		}
		s.addScalar(s.number, string(j.word), false)
	}
}

var endsJSONWord = setOf(" \t\n,:[]{}\"'")

func (s *scanner) abandonJSON() {
	s.queue = append(s.queue, s.json.held...)
	s.json = jsonScanner{}
}

// scanString reads to the closing quote, or to the end of a line that lacks it.
func (s *scanner) scanString(quote byte) string {
	text := s.json.word[:0]
	for b := s.next(); b != quote && b != 0 && b != '\n' && s.allows(len(text)); b = s.next() {
		if b != '\\' {
			text = append(text, b)
			continue
		}
		switch b = s.next(); b {
		case 'n':
			text = append(text, '\n')
		case 't':
			text = append(text, '\t')
		case 'r':
		case 'u':
			code, _ := strconv.ParseUint(string([]byte{s.next(), s.next(), s.next(), s.next()}), 16, 16)
			text = append(text, string(rune(code))...)
		default:
			text = append(text, b)
		}
	}
	s.json.word = text
	return string(text)
}

func (s *scanner) openFrame(closer byte) {
	j := &s.json
	if len(j.open) == maxJSONDepth {
		s.fail(s.number, "the brackets are nested deeper than the limit of 64")
		s.abandonJSON()
		return
	}
	f := jsonFrame{closer: closer, number: s.number, role: puzzleRole, firstHeld: len(j.held)}
	if len(j.open) > 0 {
		outer := &j.open[len(j.open)-1]
		outer.nested = true
		f.key, f.role, f.size, f.box = outer.key, outer.role, outer.size, outer.box
		f.ignored, f.inAnObject = outer.role == ignoredRole, outer.isObject || outer.inAnObject
		if !outer.isObject && f.role == unknownRole {
			f.role = puzzleRole // a table is a grid under any name
		}
	}
	j.open = append(j.open, f)
}

// addScalar takes a string or a bare word: a key, a cell, or a value of its own.
func (s *scanner) addScalar(number int, text string, quoted bool) {
	f := &s.json.open[len(s.json.open)-1]
	for s.peek() == ' ' {
		s.next()
	}
	switch {
	case s.peek() == ':':
		f.isObject, f.key, f.role = true, strings.ToLower(text), roleOf(text)
		if f.ignored || f.hasPuzzle && f.role == unknownRole {
			f.role = ignoredRole
		}
	case f.isObject && f.noteProperty(text):
	case f.role == ignoredRole && f.key != "box":
	case f.isObject && quoted, len(text) > 3 && (quoted || len(text) > 8):
		role := f.role
		if !f.isObject && tallyOf(text).onlyFigures() {
			role = puzzleRole
		}
		s.hold(appendValue(nil, number, text, role)...)
		if f.nested = true; f.isObject {
			s.endValue(f, f.firstHeld)
		}
	case !f.isObject && s.allows(len(f.cells)):
		if text = strings.TrimSpace(text); text == "" {
			text = "."
		} else if !quoted && len(text) > 1 {
			text = strings.TrimSuffix(text, ".") // as NumPy prints floating point
		}
		f.cells = append(append(f.cells, text...), ',')
		f.count++
	}
}

// noteProperty records what an object says about its puzzle, and reports
// whether the value was such a thing.
func (f *jsonFrame) noteProperty(text string) bool {
	switch f.key {
	case "size":
		f.size, _ = strconv.Atoi(text)
	case "box":
		f.box, _ = sudoku.ParseShape(text)
	case "name", "title":
		f.name = text
	default:
		return false
	}
	return true
}

// endValue closes off the lines, from the given one on, that a key of the
// object f has given.
func (s *scanner) endValue(f *jsonFrame, firstHeld int) {
	if len(s.json.held) > firstHeld {
		f.hasPuzzle = f.hasPuzzle || f.role == puzzleRole
		s.hold(&line{kind: prose, number: s.number})
	}
}

func (s *scanner) hold(lines ...*line) {
	j := &s.json
	f := &j.open[len(j.open)-1]
	for _, l := range lines {
		l.size, l.box = f.size, f.box
		j.heldBytes += len(l.text) + len(l.name)
	}
	j.held = append(j.held, lines...)
	if !f.isObject && !f.inAnObject || len(j.held) > maxLinesAhead/2 || j.heldBytes > maxLine {
		s.release()
	}
}

func (s *scanner) release() {
	j := &s.json
	s.queue = append(s.queue, j.held...)
	clear(j.held)
	j.held, j.heldBytes = j.held[:0], 0
	for i := range j.open {
		j.open[i].firstHeld = 0
	}
}

func (s *scanner) closeFrame(closer byte) {
	j := &s.json
	f := j.open[len(j.open)-1]
	if closer != f.closer {
		s.fail(s.number, "expected "+string(f.closer)+" to close the bracket opened on line "+strconv.Itoa(f.number))
		s.abandonJSON()
		return
	}
	switch {
	case f.isObject:
		s.closeObject(&f)
	case f.key == "box" && f.count == 2 && len(j.open) > 1:
		j.open[len(j.open)-2].box, _ = sudoku.ParseShape(strings.Replace(string(f.cells[:len(f.cells)-1]), ",", "x", 1))
	case f.role == ignoredRole:
	case f.count > 0 && (f.role == puzzleRole || f.count > maxCharRow || rootOf(f.count) != 0):
		s.hold(listLine(f.number, string(f.cells)))
	case f.nested:
		s.hold(&line{kind: prose, number: s.number})
	}
	j.open = j.open[:len(j.open)-1]
	if len(j.open) == 0 {
		s.release()
		for s.peek() == ' ' || s.peek() == ',' || s.peek() == ')' || s.peek() == ';' {
			s.next()
		}
		if s.peek() == '\n' {
			s.next()
		}
	} else if outer := &j.open[len(j.open)-1]; outer.isObject {
		s.endValue(outer, f.firstHeld)
	}
}

// closeObject gives an object's lines the properties that it stated.
func (s *scanner) closeObject(f *jsonFrame) {
	own := s.json.held[f.firstHeld:]
	for _, l := range own {
		l.size, l.box, l.variant = f.size, f.box, f.variant
		if f.name != "" && l.kind != prose {
			l.name = f.name
		}
	}
	if len(own) > 0 {
		s.release()
	}
}

// A variant is the regions and rules that an object states.
type variant struct {
	regions []int
	rules   []sudoku.Rule
	err     error
}

// scanVariant reads a list of regions or rules after its bracket, and reports
// false under any other key.
func (s *scanner) scanVariant(f *jsonFrame) bool {
	if f.key != "regions" && f.key != "rules" {
		return false
	}
	text := "[" + s.until("]") + "]"
	for strings.Count(text, "[") > strings.Count(text, "]") && s.peek() != 0 && s.allows(len(text)) {
		text += s.until("]") + "]"
	}
	if f.variant == nil {
		f.variant = &variant{}
	}
	if v := f.variant; f.key == "regions" && json.Unmarshal([]byte(text), &v.regions) != nil {
		v.err = errors.New(`"regions" must be a list of numbers, one for each cell`)
	} else if f.key == "rules" && json.Unmarshal([]byte(text), &v.rules) != nil {
		v.err = errors.New(`"rules" must be a list of objects, each with a "kind" and perhaps lists of "cells" and "numbers"`)
	}
	return true
}
