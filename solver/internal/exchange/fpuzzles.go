package exchange

import (
	"slices"
	"strconv"
	"strings"
)

// A layout is how f-puzzles gives the cells and numbers of a rule.
type layout int

const (
	asSwitch  layout = iota // true
	asCell                  // "cell"
	asCells                 // "cells"
	asCage                  // "cells", and perhaps a "value"
	asDot                   // two "cells", and perhaps a "value"
	asLines                 // "lines"
	asOutside               // a "cell" outside the grid, and a "value"
	asOwn                   // a way of its own
)

// An fKey is a key of f-puzzles that stands for a kind of rule.
type fKey struct {
	key, kind string
	layout    layout
	// An add-on's rule shows in a plain viewer only through a drawn copy.
	addOn, colour string
}

var fKeys = []fKey{
	{key: "diagonal-", kind: "diagonal"},
	{key: "diagonal+", kind: "diagonal"},
	{key: "antiknight", kind: "antiknight"},
	{key: "antiking", kind: "antiking"},
	{key: "disjointgroups", kind: "disjoint"},
	{key: "killercage", kind: "killer", layout: asCage},
	{key: "extraregion", kind: "distinct", layout: asCells},
	{key: "odd", kind: "odd", layout: asCell},
	{key: "even", kind: "even", layout: asCell},
	{key: "minimum", kind: "minimum", layout: asCell},
	{key: "maximum", kind: "maximum", layout: asCell},
	{key: "difference", kind: "difference", layout: asDot},
	{key: "ratio", kind: "ratio", layout: asDot},
	{key: "xv", kind: "xv", layout: asOwn},
	{key: "quadruple", kind: "quadruple", layout: asOwn},
	{key: "clone", kind: "clone", layout: asOwn},
	{key: "arrow", kind: "arrow", layout: asOwn},
	{key: "littlekillersum", kind: "littlekiller", layout: asOwn},
	{key: "sandwichsum", kind: "sandwich", layout: asOutside},
	{key: "thermometer", kind: "thermo", layout: asLines},
	{key: "palindrome", kind: "palindrome", layout: asLines},
	{key: "betweenline", kind: "between", layout: asLines},
	{"renban", "renban", asLines, "Renban", "#F067F0"},
	{"whispers", "whisper", asLines, "Whispers", "#67F067"},
	{"regionsumline", "regionsum", asLines, "Region Sum Line", "#2ECBFF"},
	{"entropicline", "entropic", asLines, "Entropic Line", "#FFCCAA"},
	{"modularline", "modular", asLines, "Modular Line", "#33BBAA"},
	{"lockout", "lockout", asLines, "Lockout", "#AABEEF"},
	{"zipperline", "zipper", asLines, "Zipper Line", "#C3A5F0"},
	{"doublearrow", "doublearrow", asLines, "Double Arrow", "#C54B8B"},
	{"nabner", "nabner", asLines, "Nabner", "#E8C842"},
	{"slowthermometer", "slowthermo", asLines, "Slow Thermometer", "#B5C7D8"},
	{"xsum", "xsum", asOutside, "X Sum", "#000000"},
	{"skyscraper", "skyscraper", asOutside, "Skyscraper", "#000000"},
	{"rowindexer", "rowindexer", asCells, "Row Indexer", "#7CC77C"},
	{"columnindexer", "columnindexer", asCells, "Column Indexer", "#C77C7C"},
	{"boxindexer", "boxindexer", asCells, "Box Indexer", "#7C7CC7"},
}

var (
	fDrawings = []string{"line", "circle", "rectangle", "text", "cage"}
	// These are read by name, or are no rule.
	fOtherKeys = strings.Fields(`size grid title author ruleset nonconsecutive negative
		solution fogofwar foglight disabledlogic truecandidatesoptions highlightConflicts successMessage`)
	// All but the first four are a player's work, or colours.
	fCellKeys = strings.Fields(`value given givenPencilMarks region
		centerPencilMarks cornerPencilMarks candidates highlight highlightArray c cArray`)
)

func (d *draft) readFPuzzles(root value) {
	if root.get("size").number() > maxFSide {
		root.get("size").fail("at most " + strconv.Itoa(maxFSide))
	}
	d.start(root.get("size").number())
	about := &d.Grid.About
	about.Title, about.Setter, about.Prose = root.get("title").text(), root.get("author").text(), root.get("ruleset").text()
	labels := d.readFCells(root.get("grid"))
	for _, k := range fKeys {
		switch v := root.get(k.key); {
		case k.layout != asSwitch:
			for _, item := range v.list() {
				d.readFRule(k, item)
			}
		case !v.flag():
		case k.kind == "diagonal":
			d.addDiagonal(map[string]int{"diagonal-": -1, "diagonal+": 1}[k.key])
		default:
			d.addGlobal(k.kind)
		}
	}
	d.readFNegatives(root)
	for _, key := range root.keys() {
		switch v := root.get(key); {
		case v.isEmpty() || slices.Contains(fOtherKeys, key) || slices.ContainsFunc(fKeys, func(k fKey) bool { return k.key == key }):
		case slices.Contains(fDrawings, key):
			d.drawings(len(slices.DeleteFunc(v.list(), d.isNoFDrawing)), "drawn "+key)
		default:
			d.unsupported("the key %.40q", key)
		}
	}
	d.setRegions(groupsOf(labels))
	if d.Grid.Validate() == nil && strings.TrimSpace(proseOf(d.Grid)) == strings.TrimSpace(about.Prose) {
		about.Prose = "" // we wrote it, and it says no more than the data
	}
}

// addDiagonal makes one rule of the two slopes.
func (d *draft) addDiagonal(slope int) {
	for i, r := range d.Grid.Rules {
		if r.Kind == "diagonal" {
			if numberOr(r, slope) != slope {
				d.Grid.Rules[i].Numbers = nil
			}
			return
		}
	}
	d.addGlobal("diagonal", slope)
}

// readFCells returns each cell's region.
func (d *draft) readFCells(grid value) (labels []int) {
	entries := 0
	for _, row := range grid.listOf(d.n, "rows") {
		for _, v := range row.listOf(d.n, "cells") {
			cell := len(labels)
			switch digit, marks := v.get("value"), v.get("givenPencilMarks"); {
			case v.get("given").flag() && !digit.isEmpty():
				d.give(cell, digit.number())
			case !marks.isEmpty():
				d.limit(cell, marks.numbers())
			case !digit.isEmpty():
				entries++
			}
			if labels = append(labels, d.Grid.Shape.Box(cell)); v.has("region") {
				labels[cell] = v.get("region").numberOr(noLabel)
			}
			for _, key := range v.keys() {
				switch mark := v.get(key); {
				case mark.isEmpty() || slices.Contains(fCellKeys, key):
				case key == "parity" && (mark.data == "Odd" || mark.data == "Even"): // as early versions wrote it
					d.add(strings.ToLower(mark.text()), []int{cell})
				default:
					d.unsupported("the key %.40q of a cell", key)
				}
			}
		}
	}
	if entries > 0 && d.Grid.Filled() == 0 {
		d.Note = "the digits in the grid are a player's entries, not givens, and are left out"
	}
	return labels
}

func (d *draft) readFRule(k fKey, item value) {
	if k.layout == asCells || k.layout == asCage || k.layout == asDot {
		item.place("cells")
	}
	cells, clue := each(item.get("cells"), d.fCell), item.get("value")
	switch k.layout {
	case asCell:
		d.add(k.kind, []int{d.fCell(item.get("cell"))})
	case asCells:
		d.add(k.kind, cells)
	case asCage:
		sum, isSum := clue.tryNumber()
		if name, _ := metadataOf(clue.text()); name != "" {
			return
		}
		if !isSum && !clue.isEmpty() {
			d.ignore("the cage clue " + printable(clue.text(), 20))
		}
		d.addCage(cells, sum*toInt(isSum))
	case asDot:
		d.add(k.kind, cells, unless(usualDot(k.kind), clue.numberOr(usualDot(k.kind)))...)
	case asLines:
		var numbers []int
		if k.kind == "whisper" {
			numbers = unless((d.n+1)/2, clue.numberOr((d.n+1)/2))
		} else if !clue.isEmpty() {
			d.unsupported("a value on a %s", k.key)
		}
		for _, line := range item.place("lines").list() {
			d.addLine(k.kind, each(line, d.fCell), numbers...)
		}
	case asOutside:
		if !clue.isEmpty() {
			d.add(k.kind, d.lineFrom(fPlace(item.get("cell"))), clue.number())
		}
	default:
		d.readOwnFRule(k.kind, item, cells)
	}
}

func toInt(b bool) int {
	if b {
		return 1
	}
	return 0
}

// usualDot is the number of a dot that shows none.
func usualDot(kind string) int { return 1 + toInt(kind == "ratio") }

var fDirections = map[string][2]int{"UL": {-1, -1}, "UR": {-1, 1}, "DL": {1, -1}, "DR": {1, 1}}

func (d *draft) readOwnFRule(kind string, item value, cells []int) {
	switch clue := item.get("value"); {
	case kind == "quadruple" && !item.get("values").isEmpty():
		d.add(kind, cells, item.get("values").numbers()...)
	case kind == "clone":
		item.get("cloneCells").listOf(len(cells), "cells")
		d.add(kind, append(cells, each(item.get("cloneCells"), d.fCell)...))
	case kind == "arrow":
		for _, line := range item.get("lines").list() {
			d.addArrow(cells, each(line, d.fCell))
		}
	case kind == "xv" && !clue.isEmpty():
		sum := map[string]int{"X": 10, "V": 5}[strings.ToUpper(clue.text())]
		if sum == 0 {
			clue.fail(`"X" or "V"`)
		}
		d.add(kind, cells, sum)
	case kind == "littlekiller" && !clue.isEmpty():
		step, ok := fDirections[item.get("direction").text()]
		if !ok {
			item.get("direction").fail("UL, UR, DL or DR")
		}
		row, col := fPlace(item.get("cell"))
		d.add(kind, d.ray(row, col, step[0], step[1]), clue.number())
	}
}

// addArrow takes a line that starts in the bulb.
func (d *draft) addArrow(bulb, line []int) {
	switch {
	case len(line) < 2:
	case !slices.Contains(bulb, line[0]):
		d.unsupported("an arrow from %s, where there is no bulb", d.Grid.Shape.CellName(line[0]))
	default:
		d.add("arrow", slices.Concat(bulb, line[1:]), unless(1, len(bulb))...)
	}
}

// readFNegatives reads the rules about neighbours that have no dot or letter.
func (d *draft) readFNegatives(root value) {
	if root.get("nonconsecutive").flag() {
		d.addGlobal(map[bool]string{true: "nodifference", false: "nonconsecutive"}[has(d.Grid, "difference", "ratio")])
	}
	for _, name := range root.get("negative").list() {
		switch name.text() {
		case "ratio":
			d.addGlobal("noratio", unlessAll(dotRatios(d.Grid), 2)...)
		case "xv":
			d.addGlobal("noxv")
		default:
			d.unsupported("the negative rule %.40q", name.text())
		}
	}
}

// isNoFDrawing reports the drawn copy of a rule, and a cage that holds metadata.
func (d *draft) isNoFDrawing(item value) bool {
	name, _ := metadataOf(item.get("value").text())
	return name != "" || item.has("fromConstraint") || item.has("isNewConstraint") || item.has("isLLConstraint")
}

// metadataOf splits the value of a cage that hides "name: text". Fog has no text.
func metadataOf(clue string) (name, text string) {
	name, text, ok := strings.Cut(clue, ":")
	name = strings.ToLower(strings.TrimSpace(name))
	if name == "foglight" || name == "fow" || ok && len(name) > 1 && strings.Trim(name, "abcdefghijklmnopqrstuvwxyz") == "" {
		return name, strings.TrimSpace(text)
	}
	return "", ""
}

// fPlace reads "R1C1" as a row and a column from 0, which may lie outside the grid.
func fPlace(v value) (row, col int) {
	text, isCell := strings.CutPrefix(strings.ToUpper(v.text()), "R")
	left, right, _ := strings.Cut(text, "C")
	row, hasRow := number(left)
	col, hasCol := number(right)
	if !isCell || !hasRow || !hasCol {
		v.fail(`a cell such as "R1C1"`)
	}
	return row - 1, col - 1
}

func (d *draft) fCell(v value) int {
	row, col := fPlace(v)
	if !d.inside(row, col) {
		v.fail("a cell of the grid")
	}
	return row*d.n + col
}
