package notation

import (
	"strconv"

	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// All the rules of a formula together may take budget steps, a step being a
// number worked out. That is a fraction of a second, and enough
// to write the extended encoding of a 16×16 pair by pair.
const (
	budget        = 20_000_000
	literalCost   = 3
	statementCost = 20 // for the memory that it takes
	pairCost      = 5  // in an at-most-one that is longer than a row
)

const maxLiterals = 100_000 // in one statement

// An expansion is rules being spelt out for a grid.
type expansion struct {
	values   [maxDepth + 2]int // n, h, w, and then the names in scope
	literals []Literal         // of the statement in hand
	state    func(Statement)
	left     int // of the budget
}

// Check reports the first *Error that the rules have on a grid of this shape.
// It keeps nothing, so a runaway rule costs no memory.
func Check(rules []Rule, shape sudoku.Shape) (err error) {
	line, left := 0, budget
	defer catch(&err, &line)
	for _, r := range rules {
		line = r.Line
		left = r.expand(shape, left, func(Statement) {})
	}
	return nil
}

// Expand calls state for each statement of a rule that Check has passed.
func (r Rule) Expand(shape sudoku.Shape, state func(Statement)) { r.expand(shape, budget, state) }

func (r Rule) expand(shape sudoku.Shape, left int, state func(Statement)) int {
	e := &expansion{state: state, left: left}
	e.values[0], e.values[1], e.values[2] = shape.Size(), shape.BoxRows, shape.BoxCols
	r.run(e)
	return e.left
}

func (e *expansion) spend(steps int) {
	if e.left -= steps; e.left < 0 {
		fail(1, "with this rule there is too much to spell out (the limit is about a million clauses): narrow its ranges, or use “at most one”")
	}
}

// states returns an action that states the literals that collect adds.
func states(kind Statement, collect action) action {
	return func(e *expansion) {
		e.literals = e.literals[:0]
		collect(e)
		if m := len(e.literals); kind.AtMostOne && m > e.values[0] {
			e.spend(pairCost * m * m / 2)
		}
		e.spend(statementCost)
		e.state(Statement{kind.AtLeastOne, kind.AtMostOne, e.literals})
	}
}

func (e *expansion) addLiteral(indices *[3]expression, negative bool, names []string) {
	n := e.values[0]
	var at [3]int
	for i := range indices {
		if at[i] = indices[i].value(e); at[i] < 1 || at[i] > n {
			what := [...]string{"row", "column", "digit"}[i]
			fail(indices[i].column, "there is no %s %d%s: %ss run from 1 to %d", what, at[i], e.when(names), what, n)
		}
	}
	if len(e.literals) == maxLiterals {
		fail(indices[0].column, "a clause of this rule has more than %s literals", words.Int(maxLiterals))
	}
	e.spend(literalCost)
	e.literals = append(e.literals, Literal{sudoku.Candidate{Cell: (at[0]-1)*n + at[1] - 1, Digit: at[2]}, negative})
}

// when words the values of the rule's own names: " (when r = 1 and c = 9)".
func (e *expansion) when(names []string) string {
	var values []string
	for slot := 3; slot < len(names); slot++ {
		values = append(values, names[slot]+" = "+strconv.Itoa(e.values[slot]))
	}
	if len(values) == 0 {
		return ""
	}
	return " (when " + words.List(values, "and") + ")"
}
