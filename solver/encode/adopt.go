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
	return adopt(sudoku.Empty(shape), true, clauses, variable)
}

// AdoptFor is Adopt for clauses that are known to encode a puzzle, which may be
// a variant. A candidate that its givens settle may have a negative variable, for none.
func AdoptFor(puzzle sudoku.Grid, clauses cnf.Formula, variable func(sudoku.Candidate) cnf.Var) *Formula {
	return adopt(puzzle.Clone(), false, clauses, variable)
}

func adopt(puzzle sudoku.Grid, takeUnits bool, clauses cnf.Formula, variable func(sudoku.Candidate) cnf.Var) *Formula {
	shape := puzzle.Shape
	vars := &variables{n: shape.Size()}
	vars.clear(shape)
	for cell := range shape.Cells() {
		for digit := 1; digit <= shape.Size(); digit++ {
			if c := (sudoku.Candidate{Cell: cell, Digit: digit}); variable(c) >= 0 {
				vars.bind(c, variable(c))
			}
		}
	}
	vars.count = max(vars.count, clauses.NumVars())
	f := &Formula{puzzle: puzzle, vars: vars, rules: new(section), index: new(index)}
	f.houses = housesOf(f.puzzle, Options{})

	counts := map[string]int{}
	sorter := classifier{formula: f, stated: map[statedPair]bool{}, families: Extended.families(f.houses.Houses)}
	f.rules.constraints = make([]constraint, 0, clauses.NumClauses())
	for _, clause := range clauses.All() {
		c := constraint{lits: slices.Clone(clause)}
		c.family, c.subject = sorter.classify(clause)
		if c.family == givens && takeUnits {
			f.adoptUnit(clause[0])
		}
		f.rules.add(c, 1)
		counts[c.family.ID]++
		sorter.previous = c.family
	}
	for _, family := range slices.Concat([]*Family{givens}, sorter.families, []*Family{otherClauses}) {
		if counts[family.ID] > 0 || family == givens && len(counts) == 0 {
			f.rules.shares = append(f.rules.shares, Share{family, counts[family.ID]})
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
	families   []*Family
	previous   *Family
	stated     map[statedPair]bool
	candidates []sudoku.Candidate // of the clause in hand
}

// A statedPair is two cells of both a line and a box, already counted in a family.
type statedPair struct {
	low, high cnf.Lit
	house     int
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
	pair, whole := negatives == 2 && len(clause) == 2, negatives == 0 && len(clause) > 1
	switch {
	case len(clause) == 1:
		return givens, noSubject
	case pair && oneCell:
		return cellHasOneDigit, subject{house: -1, cell: int32(c.candidates[0].Cell)}
	case whole && oneCell && len(clause) == c.count(func(i int) sudoku.Candidate { return sudoku.Candidate{Cell: c.candidates[0].Cell, Digit: i + 1} }):
		return cellHasDigit, subject{house: -1, cell: int32(c.candidates[0].Cell)}
	case pair && oneDigit:
		return c.byHouse(clause, "-once")
	case whole && oneDigit:
		return c.byHouse(clause, "-some")
	}
	return otherClauses, noSubject
}

// count counts those of the n members of a group that have a variable.
func (c *classifier) count(member func(i int) sudoku.Candidate) (count int) {
	for i := range c.formula.vars.n {
		if _, ok := c.formula.Var(member(i)); ok {
			count++
		}
	}
	return count
}

// byHouse finds the family, whose ID has the suffix, of the house that the clause's cells share. Two cells
// may share a line and a box. Then a family that lacks the pair wins, or else the previous clause's.
func (c *classifier) byHouse(clause []cnf.Lit, suffix string) (*Family, subject) {
	houses, digit := c.formula.houses, c.candidates[0].Digit
	var families []*Family
	var shared []statedPair
	for _, h := range houses.HousesOf(c.candidates[0].Cell) {
		house := houses.Houses[h]
		if slices.ContainsFunc(c.candidates, func(x sudoku.Candidate) bool { return !slices.Contains(houses.HousesOf(x.Cell), h) }) ||
			!clause[0].Negative() && len(clause) < c.count(func(i int) sudoku.Candidate { return sudoku.Candidate{Cell: house.Cells[i], Digit: digit} }) {
			continue
		}
		if at := slices.IndexFunc(c.families, func(f *Family) bool { return f.ID == string(house.Kind)+suffix }); at >= 0 {
			families, shared = append(families, c.families[at]), append(shared, statedPair{slices.Min(clause), slices.Max(clause), h})
		}
	}
	if len(shared) == 0 {
		return otherClauses, noSubject
	}
	chosen := 0
	if len(shared) > 1 {
		if line, box := c.stated[shared[0]], c.stated[shared[1]]; line && !box || line == box && c.previous == families[1] {
			chosen = 1
		}
		c.stated[shared[chosen]] = true
	}
	return families[chosen], subject{house: int32(shared[chosen].house), cell: -1, digit: int32(digit)}
}
