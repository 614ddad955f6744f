package encode

import (
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// otherClauses holds the clauses of an adopted formula that fit no family.
var otherClauses = &Family{
	ID: "other", Name: "Other", Colour: 11,
	Words: "Clauses of no textbook family",
}

// Adopt gives someone else's clauses their meaning as a formula for a classic grid of
// the given shape, in which variable(c) is the variable of candidate c. The
// clauses keep their order and numbers. Each gets the textbook family that has
// it, or the family "other"; unit clauses on candidates become the puzzle.
func Adopt(shape sudoku.Shape, clauses cnf.Formula, variable func(sudoku.Candidate) cnf.Var) *Formula {
	vars := &variables{n: shape.Size()}
	vars.clear(shape)
	for cell := range shape.Cells() {
		for digit := 1; digit <= shape.Size(); digit++ {
			c := sudoku.Candidate{Cell: cell, Digit: digit}
			vars.bind(c, variable(c))
		}
	}
	vars.count = max(vars.count, clauses.NumVars())
	f := &Formula{puzzle: sudoku.Empty(shape), vars: vars, rules: new(section), index: new(index)}
	f.houses = housesOf(f.puzzle, Options{})

	counts := map[*Family]int{}
	sorter := classifier{formula: f, stated: map[statedPair]bool{}}
	f.rules.constraints = make([]constraint, 0, clauses.NumClauses())
	for _, clause := range clauses.All() {
		c := constraint{lits: slices.Clone(clause)}
		c.family, c.subject = sorter.classify(clause)
		if c.family == givens {
			f.adoptUnit(clause[0])
		}
		f.rules.add(c, 1)
		counts[c.family]++
		sorter.previous = c.family
	}
	for _, family := range slices.Concat([]*Family{givens}, Extended.families(f.houses.Houses), []*Family{otherClauses}) {
		if counts[family] > 0 {
			f.rules.shares = append(f.rules.shares, Share{family, counts[family]})
		}
	}
	return f
}

// Adopted reports whether the formula came from Adopt. Its Options are then empty.
func (f *Formula) Adopted() bool { return f.options == Options{} }

func (f *Formula) adoptUnit(lit cnf.Lit) {
	c, _ := f.Candidate(lit.Var())
	if lit.Negative() {
		f.puzzle.Excluded = append(f.puzzle.Excluded, c)
	} else if f.puzzle.Cells[c.Cell] == 0 {
		f.puzzle.Cells[c.Cell] = uint8(c.Digit)
	}
}

// A classifier finds the textbook family of one clause after another.
type classifier struct {
	formula    *Formula
	previous   *Family
	stated     map[statedPair]bool
	candidates []sudoku.Candidate // of the clause in hand
}

// A statedPair is two cells of both a line and a box, already counted in a family.
type statedPair struct {
	low, high cnf.Lit
	kind      int
}

func (c *classifier) classify(clause []cnf.Lit) (*Family, subject) {
	shape := c.formula.puzzle.Shape
	c.candidates = c.candidates[:0]
	negatives, oneCell, oneDigit := 0, true, true
	for i, lit := range clause {
		candidate, ok := c.formula.Candidate(lit.Var())
		if !ok || i >= shape.Size() || slices.Contains(c.candidates, candidate) {
			return otherClauses, noSubject
		}
		c.candidates = append(c.candidates, candidate)
		oneCell = oneCell && candidate.Cell == c.candidates[0].Cell
		oneDigit = oneDigit && candidate.Digit == c.candidates[0].Digit
		if lit.Negative() {
			negatives++
		}
	}
	pair, whole := negatives == 2 && len(clause) == 2, negatives == 0 && len(clause) == shape.Size()
	switch {
	case len(clause) == 1:
		return givens, noSubject
	case pair && oneCell:
		return cellHasOneDigit, subject{house: -1, cell: int32(c.candidates[0].Cell)}
	case whole && oneCell:
		return cellHasDigit, subject{house: -1, cell: int32(c.candidates[0].Cell)}
	case pair && oneDigit:
		return c.byHouse(clause, []*Family{oncePerRow, oncePerColumn, oncePerBox})
	case whole && oneDigit:
		return c.byHouse(clause, []*Family{rowHasDigit, columnHasDigit, boxHasDigit})
	}
	return otherClauses, noSubject
}

// byHouse picks among families, which are in the order of a cell's houses, by
// the house that the clause's cells share. Two cells may share a line and a
// box. Then a family that lacks the pair wins, or else the previous clause's.
func (c *classifier) byHouse(clause []cnf.Lit, families []*Family) (*Family, subject) {
	housesOf := c.formula.houses.HousesOf
	houses := housesOf(c.candidates[0].Cell)
	var shared []int
	for kind, house := range houses {
		if !slices.ContainsFunc(c.candidates, func(x sudoku.Candidate) bool { return housesOf(x.Cell)[kind] != house }) {
			shared = append(shared, kind)
		}
	}
	if len(shared) == 0 {
		return otherClauses, noSubject
	}
	kind := shared[0]
	if len(shared) > 1 {
		line := statedPair{slices.Min(clause), slices.Max(clause), shared[0]}
		box := statedPair{line.low, line.high, shared[1]}
		chosen := line
		if c.stated[line] && !c.stated[box] || c.stated[line] == c.stated[box] && c.previous == families[box.kind] {
			chosen = box
		}
		c.stated[chosen], kind = true, chosen.kind
	}
	return families[kind], subject{house: int32(houses[kind]), cell: -1, digit: int32(c.candidates[0].Digit)}
}
