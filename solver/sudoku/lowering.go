package sudoku

import (
	"fmt"
	"slices"
)

// A lowering turns one rule into primitives. Its methods take cells that repeat,
// as on a line that crosses itself, and keep the primitives' promise that none does.
type lowering struct {
	clue
	source Source
	to     *Primitives
}

func (l lowering) allow(cell int, passes func(digit int) bool) {
	if digits := digitsWhere(l.n, passes); digits.Len() < l.n {
		l.to.Allowed = append(l.to.Allowed, Allowed{l.source, cell, digits})
	}
}

// impossible says that no digits obey the rule.
func (l lowering) impossible() { l.allow(l.first(), func(int) bool { return false }) }

// distinct keeps cells apart. If they make a house, it is named after the rule.
func (l lowering) distinct(cells []int) { l.distinctAs(l.source.Name, cells) }

func (l lowering) distinctAs(name string, cells []int) {
	switch cells = unique(cells); {
	case len(cells) == l.n:
		house := House{Kind: HouseKind(l.Kind), Cells: slices.Sorted(slices.Values(cells)), Name: name}
		for _, h := range l.to.Houses {
			if h.Kind == house.Kind && slices.Equal(h.Cells, house.Cells) {
				return
			} else if h.Kind == house.Kind {
				house.Index++
			}
		}
		l.to.Houses, l.to.houseRules = append(l.to.Houses, house), append(l.to.houseRules, l.source.Rule)
	case len(cells) > 1:
		l.to.Distinct = append(l.to.Distinct, Distinct{Source{l.source.Rule, name}, cells})
	}
}

// table tabulates a relation. Its words follow the two cells' names, unless they have a %s for each.
func (l lowering) table(relation string, allows func(a, b int) bool) *Table {
	rows := make([]DigitSet, 2*l.n)
	t := &Table{Forward: rows[:l.n:l.n], Backward: rows[l.n:], Differ: true, relation: relation}
	if relation[0] != '%' {
		t.relation = "%s and %s " + relation
	}
	for a := range l.n {
		for b := range l.n {
			if allows(a+1, b+1) {
				t.Forward[a] |= 1 << b
				t.Backward[b] |= 1 << a
				t.Differ = t.Differ && a != b
			}
		}
	}
	return t
}

func (l lowering) pair(a, b int, t *Table) {
	if a == b {
		l.allow(a, func(digit int) bool { return t.Forward[digit-1].Has(digit) })
	} else {
		l.to.Pairs = append(l.to.Pairs, Pair{l.source, a, b, t})
	}
}

func (l lowering) everyPair(cells []int, t *Table) {
	for i, a := range cells {
		for _, b := range cells[i+1:] {
			l.pair(a, b, t)
		}
	}
}

// along pairs each of the rule's cells with the one that is some steps on.
func (l lowering) along(steps int, t *Table) {
	for i := steps; i < len(l.Cells); i++ {
		l.pair(l.Cells[i-steps], l.Cells[i], t)
	}
}

// moves pairs each cell of the grid with those that are one of the moves, down
// and across, from it, but for the exempt pairs, which have the lower cell first.
func (l lowering) moves(t *Table, exempt map[[2]int]bool, moves ...[2]int) {
	l.to.Pairs = slices.Grow(l.to.Pairs, len(moves)*l.n*l.n)
	for cell := range l.n * l.n {
		for _, move := range moves {
			row, col := cell/l.n+move[0], cell%l.n+move[1]
			if l.shape.inside(row, col) && !exempt[[2]int{cell, row*l.n + col}] {
				l.pair(cell, row*l.n+col, t)
			}
		}
	}
}

// A linear is a sum of cells, each times a weight.
type linear struct{ cells, weights []int }

// plus adds to it, in place.
func (e linear) plus(weight int, cells ...int) linear {
	for _, cell := range cells {
		if i := slices.Index(e.cells, cell); i < 0 && weight != 0 {
			e.cells, e.weights = append(e.cells, cell), append(e.weights, weight)
		} else if i >= 0 {
			if e.weights[i] += weight; e.weights[i] == 0 {
				e.cells, e.weights = slices.Delete(e.cells, i, i+1), slices.Delete(e.weights, i, i+1)
			}
		}
	}
	return e
}

func sumOf(cells ...int) linear { return linear{}.plus(1, cells...) }

func (l lowering) sum(e linear, total int, distinct bool) {
	if len(e.cells) > 0 {
		l.to.Sums = append(l.to.Sums, Sum{l.source, e.cells, e.weights, total, distinct})
	} else if total != 0 {
		l.impossible()
	}
}

// equalSums gives two lists of cells the same sum.
func (l lowering) equalSums(a, b []int) { l.sum(sumOf(a...).plus(-1, b...), 0, false) }

// automaton adds one, whose cells must not repeat, with its statement.
func (l lowering) automaton(a Automaton, statement string, args ...any) {
	a.Source, a.statement = l.source, fmt.Sprintf(statement, args...)
	l.to.Automata = append(l.to.Automata, a)
}

// stuckUnless is the state that an automaton goes to, if it may.
func stuckUnless(ok bool, state int) int {
	if !ok {
		return Stuck
	}
	return state
}

// unique lists each cell once, in order.
func unique(cells []int) []int {
	once := make([]int, 0, len(cells))
	for _, cell := range cells {
		if !slices.Contains(once, cell) {
			once = append(once, cell)
		}
	}
	return once
}

// span names cells that follow each other: "r1c1", "r1c1 and r1c2", "r1c1…r1c5".
func (s Shape) span(cells []int) string {
	if len(cells) <= 3 {
		return s.cellList(cells)
	}
	return s.CellName(cells[0]) + "…" + s.CellName(cells[len(cells)-1])
}

func gap(a, b int) int { return max(a-b, b-a) }
