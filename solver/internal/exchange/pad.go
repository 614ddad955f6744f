package exchange

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"sudokusat/solver/words"
)

// padKeys are read, or are no rule.
var padKeys = strings.Fields(`cells regions cages lines arrows underlays overlays metadata metaData title author rules
	antiknight antiking nonconsecutive norowcol solution id cellSize cs videos vd settings foglight`)

// readPad reads SudokuPad's own form. That is a picture: only givens, regions
// and cages have a meaning, so every drawing counts as a rule that we lack.
func (d *draft) readPad(root value) {
	rows := root.get("cells").list()
	if len(rows) == 0 {
		fail("there are no cells")
	}
	d.start(len(rows))
	for row, cells := range rows {
		for col, v := range cells.listOf(d.n, "cells, as only square grids are supported") {
			if digit := v.get("value"); !digit.isEmpty() {
				d.give(d.at(row, col), digit.number())
			}
		}
	}
	metadata := map[string]any{}
	for _, cage := range root.get("cages").list() {
		if name, text := metadataOf(cage.get("value").text()); name != "" {
			if earlier := (value{data: metadata[name]}).text(); len(earlier) < maxProse {
				metadata[name] = strings.TrimSpace(earlier + "\n" + text)
			}
		} else {
			d.readPadCage(cage)
		}
	}
	for _, v := range []value{root, root.get("metaData"), root.get("metadata")} {
		maps.Copy(metadata, v.object())
	}
	d.readPadMetadata(value{metadata, "metadata"})
	for _, key := range []string{"lines", "arrows", "underlays", "overlays"} {
		if count := len(root.get(key).list()); count > 0 {
			d.unsupported("%s", words.Count(count, "drawn "+strings.TrimSuffix(key, "s")))
		}
	}
	for _, key := range root.keys() {
		if !slices.Contains(padKeys, key) && !root.get(key).isEmpty() {
			d.ignore(fmt.Sprintf("the key %.40q", key))
		}
	}
	if len(d.Unsupported) > 0 {
		d.Note = "SudokuPad's own form is a picture, not rules: the puzzle's f-puzzles or Sudoku Maker link would give them"
	}

	labels := slices.Repeat([]int{noLabel}, d.n*d.n)
	for i, region := range each(root.get("regions"), d.padCells) {
		if len(region) != d.n && len(region) > 0 {
			fail("a region has %s, but the picture is %d×%d: a margin, or a grid of another shape, is not supported", words.Count(len(region), "cell"), d.n, d.n)
		}
		if slices.ContainsFunc(region, func(cell int) bool { return labels[cell] != noLabel }) {
			d.add("distinct", region)
			continue
		}
		for _, cell := range region {
			labels[cell] = i
		}
	}
	d.setRegions(groupsOf(labels))
}

func (d *draft) readPadMetadata(metadata value) {
	about := &d.Grid.About
	about.Title, about.Setter = metadata.get("title").text(), metadata.get("author").text()
	if rules := metadata.get("rules"); firstOf(rules.data) != nil {
		about.Prose = strings.Join(each(rules, value.text), "\n")
	} else if !rules.isEmpty() {
		about.Prose = rules.text()
	}
	isSet := func(key string) bool { return !metadata.get(key).isEmpty() && metadata.get(key).data != "false" }
	for _, kind := range []string{"antiknight", "antiking", "nonconsecutive"} {
		if isSet(kind) {
			d.addGlobal(kind)
		}
	}
	if isSet("norowcol") {
		fail("a grid whose rows and columns need not hold each digit once is not supported")
	}
}

func (d *draft) readPadCage(cage value) {
	cells, clue, unique := d.padCells(cage.get("cells")), cage.get("value"), cage.get("unique")
	sum, hasSum := cage.get("sum").tryNumber()
	if !hasSum {
		sum, hasSum = clue.tryNumber()
	}
	switch {
	case len(cells) == 0 || cage.get("type").data == "rowcol":
	case hasSum && unique.data == false:
		d.add("sum", cells, sum)
	case hasSum:
		d.addCage(cells, sum)
		if unique.data == nil {
			d.Note = "SudokuPad does not say what a cage means: these are taken as killer cages"
		}
	case unique.data == true && clue.isEmpty():
		d.add(map[bool]string{true: "distinct", false: "killer"}[cage.get("hidden").data == true], cells)
	default:
		d.unsupported("cages without a sum")
	}
}

func (d *draft) padCells(v value) []int {
	return each(v, func(place value) int {
		both := place.listOf(2, "numbers, a row and a column")
		return d.at(both[0].number(), both[1].number())
	})
}
