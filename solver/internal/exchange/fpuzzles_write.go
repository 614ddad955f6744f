package exchange

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/internal/lzstring"
	"sudokusat/solver/sudoku"
)

// FPuzzlesLink writes a valid grid as a link to f-puzzles. Its error completes
// a sentence about the format: "cannot hold …".
func FPuzzlesLink(g sudoku.Grid) (string, error) {
	data, err := fpuzzlesData(g)
	return fpuzzlesLink + data, err
}

// PadLink is like FPuzzlesLink, for SudokuPad.
func PadLink(g sudoku.Grid) (string, error) {
	data, err := fpuzzlesData(g)
	return padLink + strings.NewReplacer("/", "%2F", "+", "%2B", "=", "").Replace(data), err
}

type fWriter struct {
	sudoku.Grid
	root object
}

func fpuzzlesData(g sudoku.Grid) (string, error) {
	if err := checkSide(g); err != nil {
		return "", err
	}
	w := fWriter{g, object{"size": g.Shape.Size()}}
	setTexts(w.root, "title", g.About.Title, "author", g.About.Setter, "ruleset", cmp.Or(g.About.Prose, proseOf(g)))
	if err := w.writeCells(); err != nil {
		return "", err
	}
	for _, r := range g.Rules {
		if !w.writeGlobal(r) && !w.writeRule(r) {
			return "", cannotHold(r, g)
		}
	}
	return lzstring.Pack(string(appendJSON(nil, w.root))), nil
}

// proseOf words a variant's rules for whoever opens its link, as not all of them are drawn.
func proseOf(g sudoku.Grid) string {
	if g.Classic() {
		return ""
	}
	houses := "row, column and box"
	if len(g.Regions) > 0 {
		houses = []string{"row and column", "row, column and region"}[min(slices.Max(g.Regions), 1)]
	}
	var sentences []string
	for _, r := range g.Rules {
		sentences = append(sentences, r.Sentence(g)+".")
	}
	slices.Sort(sentences)
	return fmt.Sprintf("Each %s holds the digits 1 to %d once.\n", houses, g.Shape.Size()) + strings.Join(slices.Compact(sentences), "\n")
}

func (w fWriter) add(key string, item any) {
	list, _ := w.root[key].([]any)
	w.root[key] = append(list, item)
}

func fName(row, col int) string { return fmt.Sprintf("R%dC%d", row+1, col+1) }

func (w fWriter) names(cells []int) (names []string) {
	for _, cell := range cells {
		names = append(names, fName(w.Shape.Row(cell), w.Shape.Col(cell)))
	}
	return names
}

func (w fWriter) writeCells() error {
	allowed, usual := allowedDigits(w.Grid), usualShape(w.Grid)
	var row []any
	for cell, given := range w.Cells {
		item := object{}
		switch digits, isLimited := allowed[cell]; {
		case isLimited && len(digits) == 0:
			return fmt.Errorf("cannot hold pencil marks that leave %s no digit", w.Shape.CellName(cell))
		case given != 0:
			item = object{"value": int(given), "given": true}
		case isLimited:
			item["givenPencilMarks"] = digits
		}
		if region := regionOf(w.Grid, cell); region == noLabel {
			item["region"] = nil
		} else if region != usual.Box(cell) {
			item["region"] = region
		}
		if row = append(row, item); len(row) == w.Shape.Size() {
			w.add("grid", row)
			row = nil
		}
	}
	return nil
}

// writeGlobal writes the rules of the whole grid that are no plain switch, and reports whether it could.
func (w fWriter) writeGlobal(r sudoku.Rule) bool {
	ratios := unlessAll(dotRatios(w.Grid))
	if r.Kind == "noratio" && len(ratios) == 0 {
		ratios = []int{2}
	}
	switch {
	case r.Kind == "diagonal":
		for _, slope := range slopesOf(r) {
			w.root[map[int]string{-1: "diagonal-", 1: "diagonal+"}[slope]] = true
		}
	case r.Kind == "windoku":
		alone := sudoku.Grid{Shape: w.Shape, Cells: w.Cells, Regions: w.Regions, Rules: []sudoku.Rule{r}}.Primitives()
		for h, house := range alone.Houses {
			if alone.HouseRule(h) == 0 {
				w.add("extraregion", object{"cells": w.names(house.Cells)})
			}
		}
	case r.Kind == "nonconsecutive" && !has(w.Grid, "difference", "ratio"), r.Kind == "nodifference" && bansOnly(r, []int{1}, []int{1}):
		w.root["nonconsecutive"] = true
	case r.Kind == "noratio" && bansOnly(r, []int{2}, ratios), r.Kind == "noxv" && bansOnly(r, []int{5, 10}, []int{5, 10}):
		w.add("negative", strings.TrimPrefix(r.Kind, "no"))
	default:
		return false
	}
	return true
}

// writeRule reports whether f-puzzles has the rule.
func (w fWriter) writeRule(r sudoku.Rule) bool {
	n := w.Shape.Size()
	if r.Kind == "distinct" && len(withoutRepeats(r.Cells)) != n {
		r = rule("killer", withoutRepeats(r.Cells))
	}
	i := slices.IndexFunc(fKeys, func(k fKey) bool { return k.kind == r.Kind })
	if i < 0 {
		return false
	}
	k, names := fKeys[i], w.names(r.Cells)
	item := object{"cells": names}
	switch k.layout {
	case asSwitch:
		w.root[k.key] = true
		return true
	case asCell:
		item = object{"cell": names[0]}
	case asCells:
	case asCage, asDot:
		if len(r.Numbers) > 0 {
			item["value"] = strconv.Itoa(r.Numbers[0])
		}
		if len(withoutRepeats(r.Cells)) < len(r.Cells) || k.layout == asCage && numberOr(r, 1) == 0 {
			return false
		}
	case asLines:
		item = object{"lines": []any{names}}
		if r.Kind == "whisper" {
			item["value"] = strconv.Itoa(numberOr(r, (n+1)/2))
		} else if usual := map[string]int{"lockout": n / 2, "modular": 3}[r.Kind]; numberOr(r, usual) != usual {
			return false
		}
	case asOutside:
		row, col, _, _ := outsideOf(r.Cells, w.Shape)
		item = object{"cell": fName(row, col), "value": strconv.Itoa(r.Numbers[0])}
	case asOwn:
		if item = w.ownItem(r, names); item == nil {
			return false
		}
	}
	w.add(k.key, item)
	if k.addOn != "" {
		w.drawCopy(k, item, names)
	}
	return true
}

func (w fWriter) ownItem(r sudoku.Rule, names []string) object {
	switch r.Kind {
	case "xv":
		if letter := map[int]string{10: "X", 5: "V"}[r.Numbers[0]]; letter != "" {
			return object{"cells": names, "value": letter}
		}
	case "quadruple":
		return object{"cells": names, "values": r.Numbers}
	case "clone":
		return object{"cells": names[:len(names)/2], "cloneCells": names[len(names)/2:]}
	case "arrow":
		pill := numberOr(r, 1)
		distance := func(cell int) int {
			down, right := w.Shape.Row(cell)-w.Shape.Row(r.Cells[pill]), w.Shape.Col(cell)-w.Shape.Col(r.Cells[pill])
			return down*down + right*right
		}
		start := slices.MinFunc(r.Cells[:pill], func(a, b int) int { return distance(a) - distance(b) })
		return object{"cells": names[:pill], "lines": []any{append(w.names([]int{start}), names[pill:]...)}}
	case "littlekiller":
		row, col, down, right := outsideOf(r.Cells, w.Shape)
		direction := "UD"[toInt(down > 0):][:1] + "LR"[toInt(right > 0):][:1]
		return object{"cell": fName(row, col), "cells": names, "direction": direction, "value": strconv.Itoa(r.Numbers[0])}
	}
	return nil
}

// drawCopy adds what a viewer without the add-on shows.
func (w fWriter) drawCopy(k fKey, item object, names []string) {
	draw := func(key string, figure object) {
		figure["fromConstraint"] = k.addOn
		w.add(key, figure)
	}
	mark := func(key, name, fill string, size float64, angle int) {
		draw(key, object{"cells": []string{name}, "baseC": fill, "outlineC": k.colour, "fontC": "#000000", "width": size, "height": size, "angle": angle})
	}
	switch k.layout {
	case asOutside:
		draw("text", object{"cells": []any{item["cell"]}, "value": item["value"], "fontC": k.colour, "size": 0.7})
	case asLines:
		draw("line", object{"lines": item["lines"], "outlineC": k.colour, "width": 0.25})
	default:
		for _, name := range names {
			mark("rectangle", name, k.colour+"60", 1, 0)
		}
	}
	for i, end := range []string{names[0], names[len(names)-1]} {
		switch {
		case k.kind == "lockout":
			mark("rectangle", end, "#E7E6FF", 0.55, 45)
		case k.kind == "doublearrow":
			mark("circle", end, "#EAEAEA", 0.85, 0)
		case k.kind == "slowthermo" && i == 0:
			mark("circle", end, k.colour, 0.7, 0)
		}
	}
}
