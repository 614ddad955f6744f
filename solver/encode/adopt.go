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

// Adopt gives someone else's clauses their meaning as a formula for a grid of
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

	counts := map[*Family]int{}
	previous := otherClauses
	for _, clause := range clauses.All() {
		c := constraint{lits: slices.Clone(clause)}
		c.family, c.subject = f.classify(clause, previous)
		if c.family == givens {
			f.adoptUnit(clause[0])
		}
		f.rules.add(c, 1)
		counts[c.family]++
		previous = c.family
	}
	for _, family := range slices.Concat([]*Family{givens}, Extended.families(), []*Family{otherClauses}) {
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

// classify finds the textbook family of a clause. Two cells of a line may
// share a box too; the family of the previous clause then breaks the tie.
func (f *Formula) classify(clause []cnf.Lit, previous *Family) (*Family, subject) {
	candidates := f.candidatesOf(clause)
	if len(clause) == 0 || len(candidates) < len(clause) {
		return otherClauses, noSubject
	}
	if len(clause) == 1 {
		return givens, noSubject
	}
	negatives := len(every(clause, func(i int) bool { return clause[i].Negative() }))
	distinct := len(slices.Compact(slices.Sorted(slices.Values(clause)))) == len(clause)
	var byCell *Family
	var byHouse []*Family // in the order of Shape.HousesOf
	switch {
	case distinct && negatives == 2 && len(clause) == 2:
		byCell, byHouse = cellHasOneDigit, []*Family{oncePerRow, oncePerColumn, oncePerBox}
	case distinct && negatives == 0 && len(clause) == f.puzzle.Shape.Size():
		byCell, byHouse = cellHasDigit, []*Family{rowHasDigit, columnHasDigit, boxHasDigit}
	default:
		return otherClauses, noSubject
	}
	first := candidates[0]
	if !slices.ContainsFunc(candidates, func(c sudoku.Candidate) bool { return c.Cell != first.Cell }) {
		return byCell, subject{house: -1, cell: int32(first.Cell)}
	}
	family, about := otherClauses, noSubject
	for kind, house := range f.puzzle.Shape.HousesOf(first.Cell) {
		outside := slices.ContainsFunc(candidates, func(c sudoku.Candidate) bool {
			return c.Digit != first.Digit || f.puzzle.Shape.HousesOf(c.Cell)[kind] != house
		})
		if !outside && (family == otherClauses || byHouse[kind] == previous) {
			family, about = byHouse[kind], subject{house: int32(house), cell: -1, digit: int32(first.Digit)}
		}
	}
	return family, about
}
