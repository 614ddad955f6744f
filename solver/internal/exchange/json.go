package exchange

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"sudokusat/solver/sudoku"
)

// readJSONText reads a JSON value that holds puzzles of this package's formats.
func readJSONText(lines Lines) ([]Puzzle, int) {
	first := lines.trimmed(0)
	if first[0] != '{' && first[0] != '[' || len(first) > 1 && !bytes.ContainsAny(bytes.TrimSpace(first[1:])[:1], `{"`) {
		return nil, 0
	}
	text, taken := bracketed(lines)
	mentions := func(keys ...string) bool {
		return slices.ContainsFunc(keys, func(key string) bool { return bytes.Contains(text, []byte(`"`+key+`"`)) })
	}
	if !mentions("grid", "formatVersion", "cells", "rules", "regions", "about", "excluded") {
		return nil, 0
	}
	data, err := parseJSON(string(text))
	if err != nil {
		if !mentions("formatVersion", "regions", "killercage", "ruleset") && (!mentions("kind") || !mentions("rules")) && (!mentions("given") || !mentions("value")) {
			return nil, 0 // it may be a program's literal
		}
		if len(text) > maxText {
			return []Puzzle{{Err: errors.New("the JSON of a variant is longer than the limit of 1 MB: give one puzzle a line")}}, taken
		}
		return []Puzzle{{Err: err}}, taken
	}
	if puzzles, anyVariant := puzzlesIn(data); anyVariant {
		return puzzles, taken
	}
	return nil, 0
}

// bracketed joins lines until their brackets are closed, or to the limit.
func bracketed(lines Lines) (text []byte, taken int) {
	for depth := 0; (depth > 0 || taken == 0) && len(text) <= maxText; taken++ {
		line, ok := lines(taken)
		if !ok || taken == 1 && len(text) > 16 && bytes.HasPrefix(line, []byte(`{"`)) {
			break // in JSON Lines, a line that is cut short ends there
		}
		for i, quoted := 0, false; i < len(line); i++ {
			switch b := line[i]; {
			case b == '"':
				quoted = !quoted
			case quoted && b == '\\':
				i++
			case quoted:
			case b == '{' || b == '[':
				depth++
			case b == '}' || b == ']':
				depth--
			}
		}
		text = append(append(text, line...), '\n')
	}
	return text, taken
}

// puzzlesIn reads the puzzles of a document, which may be lists of them. Where
// all are classic ones in our own form, they are better left to the general reader.
func puzzlesIn(data any) (puzzles []Puzzle, anyVariant bool) {
	object, _ := data.(map[string]any)
	root := value{data: data}
	_, hasList := object["puzzle"].([]any)
	_, isFlat := firstOf(object["puzzle"]).(float64)
	_, rulesInWords := object["rules"].(string)
	_, hasAbout := object["about"].(map[string]any)
	switch {
	case object["formatVersion"] != nil && object["puzzle"] != nil && !hasList:
		return []Puzzle{build("Sudoku Maker", func(d *draft) { d.readMaker(root) })}, true
	case object["size"] != nil && isTableOfObjects(object["grid"]):
		return []Puzzle{build("f-puzzles", func(d *draft) { d.readFPuzzles(root) })}, true
	case object["regions"] != nil && isTableOfObjects(object["cells"]):
		return []Puzzle{build("SudokuPad", func(d *draft) { d.readPad(root) })}, true
	case object["puzzle"] != nil && (object["regions"] != nil || object["rules"] != nil && !rulesInWords || isFlat && (hasAbout || object["excluded"] != nil)):
		return []Puzzle{build("JSON", func(d *draft) { d.readOwn(root) })}, true
	case isFlat:
		return []Puzzle{build("JSON", func(d *draft) { d.readOwn(root) })}, false
	}
	parts, _ := data.([]any)
	if object != nil {
		for _, key := range root.keys() {
			parts = append(parts, object[key])
		}
	}
	for _, part := range parts {
		found, variant := puzzlesIn(part)
		puzzles, anyVariant = append(puzzles, found...), anyVariant || variant
	}
	return puzzles, anyVariant
}

func firstOf(data any) any {
	if list, _ := data.([]any); len(list) > 0 {
		return list[0]
	}
	return nil
}

func isTableOfObjects(data any) bool {
	_, ok := firstOf(firstOf(data)).(map[string]any)
	return ok
}

// readOwn reads what package format writes as JSON.
func (d *draft) readOwn(root value) {
	cells := root.get("puzzle").flattened()
	side := root.get("size").numberOr(sideOf(len(cells)))
	if side*side != len(cells) {
		fail("puzzle has %d cells, which make no grid of the size", len(cells))
	}
	d.start(side)
	g := &d.Grid
	if box := root.get("box"); !box.isEmpty() {
		shape, err := sudoku.ParseShape(box.text())
		if err != nil || shape.Size() != side {
			box.fail(fmt.Sprintf("the rows and columns of a box of %d cells", side))
		}
		g.Shape = shape
	}
	for cell, digit := range cells {
		if digit != 0 {
			d.give(cell, digit)
		}
	}
	if regions := root.get("regions"); !regions.isEmpty() {
		g.Regions = regions.flattened()
	}
	for _, pair := range root.get("excluded").list() {
		both := pair.listOf(2, "numbers, a cell and a digit")
		g.Excluded = append(g.Excluded, sudoku.Candidate{Cell: both[0].number(), Digit: both[1].number()})
	}
	about := root.get("about")
	g.About = sudoku.About{Title: about.get("title").text(), Setter: about.get("setter").text(), Prose: about.get("prose").text()}
	for _, name := range about.get("ignored").list() {
		d.ignore(name.text())
	}
	for _, rule := range root.get("rules").list() {
		kind := rule.get("kind").text()
		if kind == "" {
			rule.fail(`an object with a "kind"`)
		}
		if !slices.Contains(sudoku.Kinds(), kind) {
			d.unsupported("the rule %.40q", kind)
			continue
		}
		for _, key := range rule.keys() {
			if key != "kind" && key != "cells" && key != "numbers" {
				fail(`%s has the key %.40q, but a rule has only "kind", "cells" and "numbers"`, rule.path, key)
			}
		}
		d.addRule(sudoku.Rule{Kind: kind, Cells: rule.get("cells").numbers(), Numbers: rule.get("numbers").numbers()})
	}
}

// flattened reads a list of numbers, or rows of them.
func (v value) flattened() []int {
	if _, isTable := firstOf(v.data).([]any); isTable {
		return slices.Concat(each(v, value.numbers)...)
	}
	return v.numbers()
}
