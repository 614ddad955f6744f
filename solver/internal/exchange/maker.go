package exchange

import (
	"cmp"
	"slices"
)

// The types of Sudoku Maker's constraints that differ only in their kind.
var (
	makerSwitches = map[int]string{12: "antiking", 13: "antiknight", 14: "disjoint", 15: "nonconsecutive"}
	makerEachCell = map[int]string{100: "even", 101: "odd", 102: "maximum", 103: "minimum"}
	makerCells    = map[int]string{305: "distinct", 600: "rowindexer", 601: "columnindexer"}
	makerEdges    = map[int]string{200: "difference", 201: "ratio", 202: "xv"}
	makerLines    = map[int]string{400: "renban", 401: "whisper", 402: "palindrome", 403: "between", 404: "regionsum", 406: "entropic", 407: "lockout", 409: "doublearrow"}
	makerOutside  = map[int]string{500: "littlekiller", 501: "sandwich", 502: "xsum", 503: "skyscraper"}
	makerDrawings = map[int]string{2000: "line", 2001: "cage", 2002: "symbol"}
	makerLacking  = map[int]string{16: "global entropy", 304: "look-and-say cages", 405: "sequence lines", 504: "numbered rooms"}
)

// The other types.
const (
	makerGivens     = 0
	makerRegions    = 1
	makerFalling    = 10
	makerRising     = 11
	makerThermos    = 300
	makerCages      = 301
	makerClones     = 302
	makerQuadruples = 303
	makerArrows     = 408
	makerScript     = 1000
	makerRowsAndCol = 2003
	makerFog        = 4000
	makerFogTrigger = 4001
)

func (d *draft) readMaker(root value) {
	puzzle := value{data: root.get("puzzle").object()}
	cells := puzzle.get("cells").list()
	side := sideOf(len(cells))
	if side == 0 || puzzle.get("width").numberOr(side) != side || puzzle.get("height").numberOr(side) != side {
		fail("only square grids are supported, and this one of %d cells is none", len(cells))
	}
	if low, high := puzzle.get("minDigit").numberOr(1), puzzle.get("maxDigit").numberOr(side); low != 1 || high != side {
		fail("the digits of a %d×%d grid must run from 1 to %d, not from %d to %d", side, side, side, low, high)
	}
	d.start(side)
	about := &d.Grid.About
	about.Title, about.Setter, about.Prose = puzzle.get("name").text(), puzzle.get("author").text(), puzzle.get("comment").text()

	constraints := slices.DeleteFunc(puzzle.get("constraints").list(), func(c value) bool { return c.get("disabled").flag() })
	if len(constraints) > maxMakerConstraints {
		fail("there are more constraints than the limit of %d", maxMakerConstraints)
	}
	hasLines := puzzle.get("type").text() != "custom"
	var regions [][]int
	drawn := map[string]int{}
	for _, c := range constraints {
		switch code := c.get("type").number(); {
		case code == makerGivens:
			for cell, v := range cells {
				if v.get("given").flag() && v.has("value") {
					d.give(cell, v.get("value").number())
				}
			}
		case code == makerRegions:
			c.get("regions").listOf(len(cells), "numbers")
			if groups := groupsOf(c.get("regions").numbers()); regions == nil {
				regions = groups
			} else {
				d.addEach("distinct", groups)
			}
		case code == makerRowsAndCol:
			hasLines = c.get("areas").isEmpty()
		case makerDrawings[code] != "":
			drawn[makerDrawings[code]] += len(c.get(makerDrawings[code] + "s").list())
		default:
			d.readMakerRule(code, c)
		}
	}
	if !hasLines {
		fail("a custom grid, whose rows and columns need not hold each digit once, is not supported")
	}
	for _, c := range constraints {
		d.keepNegativesUnder(c, constraints)
	}
	for _, noun := range []string{"line", "cage", "symbol"} {
		d.drawings(drawn[noun], "drawn "+noun)
	}
	d.setRegions(regions)
}

func (d *draft) addEach(kind string, groups [][]int) {
	for _, cells := range groups {
		d.add(kind, cells)
	}
}

func (d *draft) readMakerRule(code int, c value) {
	switch {
	case code == makerFog || code == makerFogTrigger: // fog hides clues, and adds none
	case code == makerFalling || code == makerRising:
		d.addDiagonal(2*(code-makerFalling) - 1)
	case makerSwitches[code] != "":
		d.addGlobal(makerSwitches[code])
	case makerEachCell[code] != "":
		d.addEach(makerEachCell[code], slices.Collect(slices.Chunk(d.makerCells(c.place("cells")), 1)))
	case makerCells[code] != "":
		d.add(makerCells[code], d.makerCells(c.place("cells")))
	case makerEdges[code] != "":
		d.readMakerEdges(makerEdges[code], c)
	case makerLines[code] != "":
		d.readMakerLines(makerLines[code], c)
	case makerOutside[code] != "":
		for _, clue := range c.place("clues").list() {
			d.readMakerOutside(makerOutside[code], clue)
		}
	case code == makerThermos:
		for _, line := range each(c.place("thermometers"), d.makerCells) {
			d.addLine(map[bool]string{false: "thermo", true: "slowthermo"}[c.get("slow").flag()], line)
		}
	case code == makerCages:
		for _, cage := range c.place("cages").list() {
			d.addCage(d.makerCells(cage.get("cells")), cage.get("value").numberOr(0))
		}
	case code == makerClones:
		for _, equal := range each(c.place("groups"), d.makerCells) {
			d.addEqual(equal)
		}
	case code == makerQuadruples:
		for _, clue := range c.place("clues").list() {
			if corner, digits := clue.get("corner").number(), clue.get("digits").numbers(); len(digits) > 0 {
				d.addRule(rule("quadruple", d.square(corner/(d.n+1)-1, corner%(d.n+1)-1), digits...))
			}
		}
	case code == makerArrows:
		for _, arrow := range c.place("bulbsWithArrows").list() {
			bulb := d.makerCells(arrow.get("bulbCells"))
			slices.Sort(bulb) // a pill is read as it is seen
			for _, line := range each(arrow.get("arrows"), d.makerCells) {
				d.addArrow(bulb, line)
			}
		}
	case code == makerScript:
		d.unsupported("the script %.40q", cmp.Or(c.get("name").text(), c.get("definition").get("name").text(), "Untitled"))
	case makerLacking[code] != "":
		d.unsupported("%s", makerLacking[code])
	default:
		d.unsupported("the constraint of type %d", code)
	}
}

// addEqual gives cells one digit.
func (d *draft) addEqual(cells []int) {
	for i := 1; i < len(cells); i++ {
		d.add("clone", []int{cells[i-1], cells[i]})
	}
}

func (d *draft) makerCells(v value) []int {
	return each(v, func(item value) int {
		if cell := item.number(); cell < 0 || cell >= d.n*d.n {
			item.fail("a cell of the grid")
		}
		return item.number()
	})
}

// makerEdge gives the two cells of a clue. Each row has its left edges, and then its lower ones.
func (d *draft) makerEdge(clue value) []int {
	edge := clue.get("edge").number()
	row, col := edge/d.n/2, edge%d.n
	if edge/d.n%2 == 0 {
		return []int{d.at(row, col-1), d.at(row, col)}
	}
	return []int{d.at(row, col), d.at(row+1, col)}
}

func (d *draft) readMakerEdges(kind string, c value) {
	usual := []int{usualDot(kind)}
	for _, clue := range c.place("clues").list() {
		if kind == "xv" {
			d.add(kind, d.makerEdge(clue), clue.get("value").number())
		} else {
			d.add(kind, d.makerEdge(clue), unless(usual[0], clue.get("value").numberOr(usual[0]))...)
		}
	}
	if kind == "xv" {
		usual = []int{5, 10}
	}
	if negative := c.get("negative").numbers(); len(negative) > 0 {
		d.addGlobal("no"+kind, unlessAll(negative, usual...)...)
	}
}

// keepNegativesUnder is for dots that make no exception to the negative rule of
// the other colour. Our negative rules spare every dot, so a table says the rest.
func (d *draft) keepNegativesUnder(dots value, constraints []value) {
	isWhite := dots.get("overrideNegativeRatios").data == false
	if !isWhite && dots.get("overrideNegativeDifferences").data != false {
		return
	}
	var banned []int
	var spared [][]int
	for _, c := range constraints {
		if makerEdges[c.get("type").number()] == map[bool]string{true: "ratio", false: "difference"}[isWhite] {
			banned, spared = append(banned, c.get("negative").numbers()...), append(spared, each(c.get("clues"), d.makerEdge)...)
		}
	}
	if len(banned) == 0 {
		return
	}
	table := pairsWhere(d.n, func(a, b int) bool {
		low, high := min(a, b), max(a, b)
		return !slices.ContainsFunc(banned, func(k int) bool { return isWhite && high == k*low || !isWhite && high == k+low })
	})
	for _, edge := range each(dots.get("clues"), d.makerEdge) {
		if !slices.ContainsFunc(spared, func(other []int) bool { return slices.Equal(edge, other) }) {
			d.add("table", edge, table...)
		}
	}
}

// pairsWhere lists the numbers of a table rule.
func pairsWhere(n int, allowed func(a, b int) bool) (pairs []int) {
	if n > maxTableSide {
		fail("a table of pairs is for grids up to %d×%d", maxTableSide, maxTableSide)
	}
	for i := range n * n {
		if a, b := i/n+1, i%n+1; allowed(a, b) {
			pairs = append(pairs, a, b)
		}
	}
	return pairs
}

const maxTableSide = 16

func (d *draft) readMakerLines(kind string, c value) {
	var numbers []int
	switch groups := c.get("groups").numbers(); {
	case kind == "whisper":
		numbers = unless((d.n+1)/2, c.get("minDifference").numberOr((d.n+1)/2))
	case kind == "regionsum" && c.get("singleRegionTotals").flag():
		d.unsupported("region sum lines with one total for each region")
		return
	case kind != "entropic" || len(groups) == 0:
	case d.n%3 == 0 && d.areGroups(groups, func(digit int) int { return (digit - 1) / (d.n / 3) }):
	case d.areGroups(groups, func(digit int) int { return digit % len(groups) }):
		kind, numbers = "modular", unless(3, len(groups))
	default:
		d.unsupported("entropy lines with groups of their own")
		return
	}
	for _, line := range each(c.place("lines"), d.makerCells) {
		d.addLine(kind, line, numbers...)
	}
}

// areGroups reports whether masks, with bit d for the digit d, are the digits' classes.
func (d *draft) areGroups(masks []int, classOf func(digit int) int) bool {
	classes := make([]int, len(masks)+3)
	for digit := 1; digit <= d.n; digit++ {
		classes[classOf(digit)] |= 1 << digit
	}
	classes = slices.DeleteFunc(classes, func(mask int) bool { return mask == 0 })
	return slices.Equal(unlessAll(classes), unlessAll(masks))
}

// readMakerOutside reads a clue in the ring of cells around the grid.
func (d *draft) readMakerOutside(kind string, clue value) {
	if clue.get("value").isEmpty() {
		return
	}
	place, slope := clue.get("outerCell").number(), clue.get("diagonal").numberOr(0)
	row, col := place/(d.n+2)-1, place%(d.n+2)-1
	switch down, right := d.inward(row), d.inward(col); {
	case kind != "littlekiller" && slope == 0:
		d.add(kind, d.lineFrom(row, col), clue.get("value").number())
	case kind != "littlekiller":
		d.unsupported("a %s clue along a diagonal", kind)
	case slope*slope != 1:
		clue.get("diagonal").fail("1 or -1")
	default: // a slope of 1 rises to the right
		d.add(kind, d.ray(row, col, cmp.Or(down, -slope*right, 1), cmp.Or(right, -slope*down, 1)), clue.get("value").number())
	}
}
