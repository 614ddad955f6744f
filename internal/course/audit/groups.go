package audit

import (
	"slices"
	"strconv"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// A group is n candidates of which a valid grid has exactly one: the digits of
// a cell, or the places of a digit in a house. Groups are numbered by kind,
// with n² of each.
const (
	cellKind = iota
	rowKind
	columnKind
	boxKind
	kinds
)

// A side is one half of "exactly one".
type side int

const (
	atLeastOne side = iota
	atMostOne
)

// A rule is one side of every group of a kind: a family of the extended encoding.
type rule struct {
	id   string // of the encode.Family
	kind int
	side side
}

// rules are in the order of the extended encoding. The first four are the minimal one.
var rules = [...]rule{
	{"cell-some", cellKind, atLeastOne},
	{"row-once", rowKind, atMostOne},
	{"column-once", columnKind, atMostOne},
	{"box-once", boxKind, atMostOne},
	{"cell-once", cellKind, atMostOne},
	{"row-some", rowKind, atLeastOne},
	{"column-some", columnKind, atLeastOne},
	{"box-some", boxKind, atLeastOne},
}

// groups records what is known of each side of each group.
type groups struct {
	n       int
	houses  []sudoku.House // n each of rows, columns and boxes
	boxOf   []int          // by cell
	boxless bool           // the rows stand in for the boxes
	members [][]cnf.Lit    // by group: its candidates, positive and ascending
	tilings []tiling

	// By side, then group. Each implies the next.
	stated  [2][]bool // the rules say so outright
	written [2][]bool // or they do once the givens are counted
	known   [2][]bool // or it follows

	// By side, then kind.
	begun   [2][kinds]bool   // some part is stated that no other kind of group accounts for
	reached [2][kinds][]bool // by candidate: it is in such a part
	refuted [2][kinds]bool   // the solver has found a model that breaks the rule
}

// A tiling is two equally long lists of groups that each cover the same
// candidates once, such as the cells of a row and the digits of that row.
type tiling [2][]int

// newGroups takes a jigsaw's regions for boxes, if they cover the grid.
func newGroups(puzzle sudoku.Grid) *groups {
	shape, n := puzzle.Shape, puzzle.Shape.Size()
	g := &groups{n: n, houses: puzzle.Houses(), boxOf: make([]int, n*n), boxless: slices.Contains(puzzle.Regions, 0), members: make([][]cnf.Lit, kinds*n*n)}
	if g.boxless {
		g.houses = slices.Concat(g.houses[:2*n], g.houses[:n])
	}
	for box, house := range g.houses[2*n : 3*n] {
		for _, cell := range house.Cells {
			g.boxOf[cell] = box
		}
	}
	for v := range cnf.Var(n * n * n) {
		for _, group := range g.of(v) {
			g.members[group] = append(g.members[group], v.Pos())
		}
	}
	for s := range 2 {
		g.stated[s], g.written[s], g.known[s] = make([]bool, len(g.members)), make([]bool, len(g.members)), make([]bool, len(g.members))
		for kind := range kinds {
			g.reached[s][kind] = make([]bool, n*n*n)
		}
	}
	for h, house := range g.houses[:3*n] {
		g.addTiling(house.Cells, 0, n, cellKind, rowKind+h/n)
	}
	cellsOf := func(houses []sudoku.House) (cells []int) {
		for _, house := range houses {
			cells = append(cells, house.Cells...)
		}
		return cells
	}
	rows, columns := g.houses[:n], g.houses[n:2*n]
	if len(puzzle.Regions) > 0 {
		shape = sudoku.Shape{BoxRows: n, BoxCols: n} // the only band that regions are sure to fill
	}
	for digit := range n {
		g.addTiling(cellsOf(rows), digit, digit+1, rowKind, columnKind)
		for band := range slices.Chunk(rows, shape.BoxRows) {
			g.addTiling(cellsOf(band), digit, digit+1, rowKind, boxKind)
		}
		for stack := range slices.Chunk(columns, shape.BoxCols) {
			g.addTiling(cellsOf(stack), digit, digit+1, columnKind, boxKind)
		}
	}
	return g
}

// addTiling covers some digits of some cells with groups of one kind, and again with another.
func (g *groups) addTiling(cells []int, fromDigit, toDigit, kind, otherKind int) {
	var t tiling
	for _, cell := range cells {
		for digit := fromDigit; digit < toDigit; digit++ {
			of := g.of(cnf.Var(cell*g.n + digit))
			t[0], t[1] = append(t[0], of[kind]), append(t[1], of[otherKind])
		}
	}
	for i := range t {
		slices.Sort(t[i])
		t[i] = slices.Clone(slices.Compact(t[i]))
	}
	g.tilings = append(g.tilings, t, tiling{t[1], t[0]})
}

// of lists by kind the groups of a candidate.
func (g *groups) of(v cnf.Var) [kinds]int {
	n, cell, digit := g.n, int(v)/g.n, int(v)%g.n
	return [kinds]int{cell, (n+cell/n)*n + digit, (2*n+cell%n)*n + digit, (3*n+g.boxOf[cell])*n + digit}
}

func (g *groups) kindOf(group int) int { return group / (g.n * g.n) }

// span gives the first group of a kind, and the one past its last.
func (g *groups) span(kind int) (from, to int) { return kind * g.n * g.n, (kind + 1) * g.n * g.n }

// shared counts the groups that hold both candidates.
func (g *groups) shared(a, b cnf.Var) (count int) {
	ofB := g.of(b)
	for kind, group := range g.of(a) {
		if group == ofB[kind] && (kind != boxKind || !g.boxless) {
			count++
		}
	}
	return count
}

// count applies the pigeonhole principle until nothing more follows. If each
// of m groups has at least one true candidate, and m−1 of the m groups that
// tile them anew have at most one, the last has at least one. The same holds
// with the sides swapped.
func (g *groups) count() {
	for progress := true; progress; {
		progress = false
		for _, t := range g.tilings {
			for _, s := range []side{atLeastOne, atMostOne} {
				progress = g.countOver(t, s) || progress
			}
		}
	}
}

func (g *groups) countOver(t tiling, s side) (progress bool) {
	if len(lacking(g.known[s], t[0])) > 0 {
		return false
	}
	gainers := t[1]
	if exceptions := lacking(g.known[1-s], t[1]); len(exceptions) > 1 {
		return false
	} else if len(exceptions) == 1 {
		gainers = exceptions
	}
	for _, group := range lacking(g.known[s], gainers) {
		g.known[s][group], progress = true, true
	}
	return progress
}

// lacking lists those of the groups that are not marked.
func lacking(marked []bool, groups []int) (rest []int) {
	for _, group := range groups {
		if !marked[group] {
			rest = append(rest, group)
		}
	}
	return rest
}

// missing lists the groups for which a rule is not marked.
func (g *groups) missing(marks [2][]bool, r rule) (rest []int) {
	for group, to := g.span(r.kind); group < to; group++ {
		if !marks[r.side][group] {
			rest = append(rest, group)
		}
	}
	return rest
}

// weak reports whether some rule is known not to hold.
func (g *groups) weak() bool { return g.refuted != [2][kinds]bool{} }

// complete reports whether every rule is known to hold.
func (g *groups) complete() bool {
	return !slices.Contains(g.known[atLeastOne], false) && !slices.Contains(g.known[atMostOne], false)
}

// name words a group: "r4c7", or "5 in row 4".
func (g *groups) name(group int) string {
	if g.kindOf(group) == cellKind {
		return "r" + strconv.Itoa(group/g.n+1) + "c" + strconv.Itoa(group%g.n+1)
	}
	return strconv.Itoa(group%g.n+1) + " in " + g.house(group).String()
}

// house is the house of a group that is not a cell's.
func (g *groups) house(group int) sudoku.House { return g.houses[group/g.n-g.n] }
