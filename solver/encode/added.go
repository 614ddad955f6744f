package encode

import (
	"cmp"
	"slices"
	"strconv"

	"sudokusat/solver/cnf"
	"sudokusat/solver/internal/notation"
	"sudokusat/solver/sudoku"
)

// A RuleError is a fault in Options.Add, with its Line, Column and Message.
type RuleError = notation.Error

// The added rules take turns with these colours.
const firstAddedColour, addedColours = 14, 6

// addedFamilies makes a family of each rule in text.
func addedFamilies(text string, shape sudoku.Shape) ([]*Family, error) {
	if text == "" {
		return nil, nil
	}
	rules, err := notation.Parse(text)
	if err == nil {
		err = notation.Check(rules, shape)
	}
	if err != nil {
		return nil, err
	}
	families := make([]*Family, len(rules))
	for i, rule := range rules {
		line := strconv.Itoa(rule.Line)
		families[i] = &Family{
			ID: "line-" + line, Name: "Line " + line, Colour: firstAddedColour + i%addedColours, Line: rule.Line,
			Words: cmp.Or(rule.Comment, rule.Text), Notation: rule.Typeset, Source: rule.Text,
			build: func(b *builder) { rule.Expand(shape, b.state) },
		}
	}
	return families, nil
}

// state adds a statement's clauses, less what the givens settle under Compact.
func (b *builder) state(s notation.Statement) {
	if b.full() {
		return
	}
	lits := make([]cnf.Lit, 0, len(s.Literals))
	settledTrue := 0
	for _, l := range s.Literals {
		switch v, open := b.vars.lookup(l.Candidate); {
		case open && l.Negative:
			lits = append(lits, v.Neg())
		case open:
			lits = append(lits, v.Pos())
		case (int(b.open.puzzle.Cells[l.Cell]) == l.Digit) != l.Negative:
			settledTrue++
		}
	}
	about := b.subjectOf(s.Literals)
	if s.AtLeastOne && settledTrue == 0 {
		b.atLeastOne(about, lits)
	}
	switch {
	case !s.AtMostOne:
	case settledTrue == 0:
		b.atMostOne(about, lits)
	case settledTrue == 1:
		for _, lit := range lits {
			b.atLeastOne(noSubject, []cnf.Lit{lit.Not()})
		}
	default:
		b.atLeastOne(noSubject, nil)
	}
}

// subjectOf recognises all the digits of a cell, and all the places of a digit in
// a house, in their order. Their clauses then mean just what a built-in family's do.
func (b *builder) subjectOf(literals []notation.Literal) subject {
	if len(literals) != b.shape.Size() {
		return noSubject
	}
	are := func(member func(i int) sudoku.Candidate) bool {
		for i, l := range literals {
			if l.Negative || l.Candidate != member(i) {
				return false
			}
		}
		return true
	}
	first := literals[0]
	if are(func(i int) sudoku.Candidate { return sudoku.Candidate{Cell: first.Cell, Digit: i + 1} }) {
		return subject{house: -1, cell: int32(first.Cell)}
	}
	for _, h := range b.houses.HousesOf(first.Cell) {
		cells := b.houses.Houses[h].Cells
		if are(func(i int) sudoku.Candidate { return sudoku.Candidate{Cell: cells[i], Digit: first.Digit} }) {
			return subject{house: int32(h), cell: -1, digit: int32(first.Digit)}
		}
	}
	return noSubject
}

// repeatsVariable reports whether two of lits have one variable, as only an added rule's can.
func repeatsVariable(lits []cnf.Lit) bool {
	sorted := slices.Sorted(slices.Values(lits))
	return len(slices.CompactFunc(sorted, func(a, b cnf.Lit) bool { return a.Var() == b.Var() })) < len(lits)
}
