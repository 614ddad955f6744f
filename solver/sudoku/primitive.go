package sudoku

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sudokusat/solver/words"
)

// A Source says where a primitive came from.
type Source struct {
	Rule int    // its position in Grid.Rules, or -1 for what follows from several
	Name string // as a sentence would call it: "the cage of 7 at r1c1"
}

// Allowed limits a cell to some digits, perhaps to none.
type Allowed struct {
	Source
	Cell   int
	Digits DigitSet
}

// Statement puts it in words: "r1c1 is 1 or 3".
func (a Allowed) Statement(s Shape) string {
	if a.Digits == 0 {
		return "no digit fits " + s.CellName(a.Cell)
	}
	return s.CellName(a.Cell) + " is " + numberList(slices.Collect(a.Digits.All), "or")
}

// Distinct cells hold no digit twice. There are at least two. As many as a row
// has make a House instead.
type Distinct struct {
	Source
	Cells []int
}

// Statement puts it in words: "r1c1 and r1c2 differ".
func (d Distinct) Statement(s Shape) string { return s.cellList(d.Cells) + " differ" }

// A Pair is two different cells whose digits must go together by a table.
type Pair struct {
	Source
	A, B int
	*Table
}

// A Table says which digits go together. The pairs of a rule share theirs.
type Table struct {
	// Forward has, at d−1, the digits that B may hold when A holds d. Backward
	// has those that A may hold when B does.
	Forward, Backward []DigitSet
	// Differ says that no digit goes with itself.
	Differ bool

	relation string // with a %s for each cell
}

// Statement puts it in words: "r1c1 is less than r1c2".
func (p Pair) Statement(s Shape) string {
	return fmt.Sprintf(p.relation, s.CellName(p.A), s.CellName(p.B))
}

// A Sum says that the cells' digits, each times its weight, add up to Total.
// It has at least one cell, none twice, and no weight of 0.
type Sum struct {
	Source
	Cells, Weights []int
	Total          int
	// Distinct says that the same rule keeps all these cells apart, as a cage does.
	Distinct bool
}

// Plain reports whether every weight is 1.
func (s Sum) Plain() bool {
	return !slices.ContainsFunc(s.Weights, func(w int) bool { return w != 1 })
}

// Statement puts it in words: "r1c1 + r1c2 = 7", "r1c2 + r1c3 = r1c1".
func (s Sum) Statement(shape Shape) string {
	var left, right []string
	for i, cell := range s.Cells {
		if s.Weights[i] > 0 {
			left = append(left, term(shape, cell, s.Weights[i]))
		} else {
			right = append(right, term(shape, cell, -s.Weights[i]))
		}
	}
	if s.Total < 0 && len(right) > 0 {
		left = append(left, strconv.Itoa(-s.Total))
	} else if s.Total != 0 || len(right) == 0 {
		right = append(right, strconv.Itoa(s.Total))
	}
	if len(left) == 0 {
		left = []string{"0"}
	}
	return strings.Join(left, " + ") + " = " + strings.Join(right, " + ")
}

func term(shape Shape, cell, weight int) string {
	if weight == 1 {
		return shape.CellName(cell)
	}
	return strconv.Itoa(weight) + "×" + shape.CellName(cell)
}

// An Automaton reads its cells in order, starting in state 0, and must not get
// stuck. It has at least one cell, and none twice.
type Automaton struct {
	Source
	Cells []int
	// Next gives the state after Cells[i] is read as digit, or Stuck. After the
	// last cell, any other state accepts.
	Next func(i, state, digit int) int
	// Say words what a state knows once some cells, not all, have been read:
	// "the highest of the first 3 cells is 7".
	Say func(read, state int) string

	statement string
}

// Stuck is where an automaton goes on a digit that breaks its rule.
const Stuck = -1 << 31

// Statement puts it in words.
func (a Automaton) Statement(Shape) string { return a.statement }

func (s Shape) cellList(cells []int) string {
	names := make([]string, len(cells))
	for i, cell := range cells {
		names[i] = s.CellName(cell)
	}
	return words.List(names, "and")
}

func numberList(numbers []int, conjunction string) string {
	items := make([]string, len(numbers))
	for i, number := range numbers {
		items[i] = strconv.Itoa(number)
	}
	return words.List(items, conjunction)
}
