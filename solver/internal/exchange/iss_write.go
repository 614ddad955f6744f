package exchange

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/sudoku"
)

// ISSLink writes a valid grid as a link to Interactive Sudoku Solver. A rule for
// which ISS has no name is written as the primitives that it comes down to.
// The error completes a sentence about the format: "cannot hold …".
func ISSLink(g sudoku.Grid) (string, error) {
	if err := checkSide(g); err != nil {
		return "", err
	}
	w := issWriter{Grid: g, n: g.Shape.Size(), places: map[string]bool{}}
	w.item("Shape", fmt.Sprintf("%dx%d", w.n, w.n))
	w.writeRegions()
	unnamed := make([]bool, len(g.Rules))
	for i, r := range g.Rules {
		unnamed[i] = !w.writeNamed(r)
	}
	if err := w.writePrimitives(g.Primitives().Only(func(rule int) bool { return unnamed[rule] })); err != nil {
		return "", err
	}
	return issLink + string(w.text), nil
}

type issWriter struct {
	sudoku.Grid
	n      int
	text   []byte
	places map[string]bool // ISS keeps one clue of a kind at a place
}

// item writes names and numbers as they are, and lists as cells. It reports true.
func (w *issWriter) item(name string, args ...any) bool {
	w.text = append(w.text, "."+name...)
	for _, arg := range args {
		cells, isList := arg.([]int)
		if !isList {
			w.text = fmt.Append(w.text, "~", arg)
		}
		for _, cell := range cells {
			w.text = append(w.text, "~"+w.cellName(cell)...)
		}
	}
	return true
}

func issIndex(i int) string { return strconv.FormatInt(int64(i+1), issMaxSide+1) }

func (w *issWriter) cellName(cell int) string {
	return "R" + issIndex(cell/w.n) + "C" + issIndex(cell%w.n)
}

func joined(numbers []int) (text string) {
	for _, n := range numbers {
		text += "_" + strconv.Itoa(n)
	}
	return text
}

// isFree takes a place, and reports whether it was free.
func (w *issWriter) isFree(place ...any) bool {
	key := fmt.Sprint(place...)
	defer func() { w.places[key] = true }()
	return !w.places[key]
}

func (w *issWriter) hasUsualBoxes() bool {
	return len(w.Regions) == 0 && w.Shape == usualShape(w.Grid)
}

func (w *issWriter) writeRegions() {
	if w.hasUsualBoxes() {
		return
	}
	w.item("NoBoxes")
	layout := ""
	for cell := range w.Cells {
		layout += issIndex(regionOf(w.Grid, cell))
	}
	if strings.Trim(layout, "0") != "" {
		w.item("Jigsaw", layout)
	}
}

// nameIn finds the item that stands for a kind.
func nameIn(names map[string]string, kind string) string {
	for name, k := range names {
		if k == kind {
			return name
		}
	}
	return ""
}

// edgeName is the item for a dot, letter or sign between neighbours, or "".
func (w *issWriter) edgeName(r sudoku.Rule) string {
	for name, edge := range issEdges {
		if usual := usualDot(r.Kind); edge.Kind == r.Kind && numberOr(edge, usual) == numberOr(r, usual) && areNeighbours(r.Cells[0], r.Cells[1], w.n) {
			return name
		}
	}
	return ""
}

// allNamed reports whether ISS knows every edge of some kinds, which its negative rules must see.
func (w *issWriter) allNamed(kinds ...string) bool {
	return !slices.ContainsFunc(w.Rules, func(r sudoku.Rule) bool { return slices.Contains(kinds, r.Kind) && w.edgeName(r) == "" })
}

func (w *issWriter) isStrictKropki() bool {
	bans := func(kind string, usual int) bool {
		return slices.ContainsFunc(w.Rules, func(r sudoku.Rule) bool { return r.Kind == kind && len(unlessAll(r.Numbers, usual)) == 0 })
	}
	return bans("nodifference", 1) && bans("noratio", 2) && w.allNamed("difference", "ratio")
}

// writeNamed reports whether ISS has an item for the rule.
func (w *issWriter) writeNamed(r sudoku.Rule) bool {
	switch r.Kind {
	case "diagonal":
		for _, slope := range slopesOf(r) {
			w.item("Diagonal", slope)
		}
		return true
	case "disjoint":
		return w.hasUsualBoxes() && w.item("DisjointSets")
	case "windoku":
		return w.hasUsualBoxes() && w.item("Windoku")
	case "nodifference", "noratio":
		usual := 1 + toInt(r.Kind == "noratio")
		return len(unlessAll(r.Numbers, usual)) == 0 && w.isStrictKropki() && (!w.isFree("StrictKropki") || w.item("StrictKropki"))
	case "noxv":
		return len(unlessAll(r.Numbers, 5, 10)) == 0 && w.allNamed("xv") && w.item("StrictXV")
	case "killer":
		return numberOr(r, 1) != 0 && w.item("Cage", numberOr(r, 0), r.Cells)
	case "arrow":
		return w.writeArrow(r.Cells, numberOr(r, 1))
	case "littlekiller":
		return w.writeLittleKiller(r)
	case "quadruple":
		first := slices.Min(r.Cells)
		if !slices.Equal(unlessAll(r.Cells), []int{first, first + 1, first + w.n, first + w.n + 1}) || first%w.n == w.n-1 || !w.isFree("Quad", first) {
			return false
		}
		return w.item("Quad", w.cellName(first)+strings.ReplaceAll(joined(r.Numbers), "_", "~"))
	case "rowindexer", "columnindexer":
		return w.item("Indexing", strings.ToUpper(r.Kind[:1]), r.Cells)
	case "samevalues":
		return w.item("SameValues", numberOr(r, 2), r.Cells)
	case "sandwich", "xsum", "skyscraper":
		return w.writeOutside(r)
	case "renban", "distinct":
		r.Cells = withoutRepeats(r.Cells)
	}
	return w.writeFromTables(r)
}

func (w *issWriter) writeFromTables(r sudoku.Rule) bool {
	if name := nameIn(issSwitches, r.Kind) + w.edgeName(r); name != "" {
		return w.item(name, r.Cells)
	}
	if len(r.Cells) < 2 || r.Kind == "between" && len(r.Cells) == 2 || r.Kind == "entropic" && w.n != 9 || r.Kind == "regionsum" && slices.Contains(w.Regions, 0) {
		return false
	}
	for _, name := range []string{"Whisper", "Lockout", "Modular"} {
		if kind, usual := issNumbered(name, w.n); kind == r.Kind {
			return w.item(name, numberOr(r, usual), r.Cells)
		}
	}
	name := nameIn(issLines, r.Kind)
	return name != "" && w.item(name, r.Cells)
}

func (w *issWriter) writeArrow(cells []int, pill int) bool {
	if pill == 1 {
		return w.item("Arrow", cells)
	}
	for i := 1; i < pill; i++ {
		if cells[i] < cells[i-1] || !areNeighbours(cells[i-1], cells[i], w.n) {
			return false // ISS would read the pill in another order
		}
	}
	return pill <= 3 && w.item("PillArrow", pill, cells)
}

func (w *issWriter) writeLittleKiller(r sudoku.Rule) bool {
	last := len(r.Cells) - 1
	if last == 0 {
		return false
	}
	for _, end := range [][2]int{{r.Cells[0], r.Cells[1]}, {r.Cells[last], r.Cells[last-1]}} {
		if down, right := issDirection(end[0]/w.n, end[0]%w.n, w.n); end[0]+down*w.n+right == end[1] {
			return w.isFree("LittleKiller", end[0]) && w.item("LittleKiller", r.Numbers[0], end[:1])
		}
	}
	return false
}

func (w *issWriter) writeOutside(r sudoku.Rule) bool {
	row, col, down, right := outsideOf(r.Cells, w.Shape)
	name, line, fromEnd := nameIn(issOutside, r.Kind), "R"+issIndex(row), down+right < 0
	if down != 0 {
		line = "C" + issIndex(col)
	}
	switch {
	case r.Kind == "sandwich":
		return w.isFree(name, line) && w.item(name, r.Numbers[0], line)
	case r.Numbers[0] == 0 || !w.isFree(name, line, fromEnd):
		return false
	case fromEnd:
		return w.item(name, line, "", r.Numbers[0])
	}
	return w.item(name, line, r.Numbers[0], "")
}

// writePrimitives writes those of the rules without a name, and the givens.
func (w *issWriter) writePrimitives(p *sudoku.Primitives) error {
	if len(p.Automata) > 0 {
		return cannotHold(w.Rules[p.Automata[0].Rule], w.Grid)
	}
	for h, house := range p.Houses {
		if p.HouseRule(h) >= 0 {
			w.item("AllDifferent", house.Cells)
		}
	}
	for _, distinct := range p.Distinct {
		w.item("AllDifferent", distinct.Cells)
	}
	for _, sum := range p.Sums {
		const heaviest = 100
		total := strconv.Itoa(sum.Total)
		if slices.Max(sum.Weights) > heaviest || slices.Min(sum.Weights) < -heaviest {
			return cannotHold(w.Rules[sum.Rule], w.Grid)
		} else if !sum.Plain() {
			total += "_=" + joined(sum.Weights)
		}
		w.item("Sum", total, sum.Cells)
	}
	for i, pair := range p.Pairs {
		if i == 0 || pair.Table != p.Pairs[i-1].Table {
			w.item("Pair", w.key(pair.Table), "_"+w.Rules[pair.Rule].Kind)
		} else {
			w.text = append(w.text, '~')
		}
		w.text = append(w.text, "~"+w.cellName(pair.A)+"~"+w.cellName(pair.B)...)
	}
	var givens []any
	allowed := allowedDigits(w.Grid)
	for cell := range w.Cells {
		if digits, ok := allowed[cell]; ok {
			givens = append(givens, w.cellName(cell)+joined(digits))
		}
	}
	for _, a := range p.Allowed {
		givens = append(givens, w.cellName(a.Cell)+joined(slices.Collect(a.Digits.All)))
	}
	if len(givens) > 0 {
		w.item("", givens...)
	}
	return nil
}

// key has a bit for each pair of digits, six a character.
func (w *issWriter) key(table *sudoku.Table) string {
	key := make([]byte, (w.n*w.n+5)/6)
	for bit := range w.n * w.n {
		key[bit/6] |= byte(toInt(table.Forward[bit/w.n].Has(bit%w.n+1))) << (bit % 6)
	}
	for i, bits := range key {
		key[i] = issKeyDigit[bits]
	}
	return string(key)
}
