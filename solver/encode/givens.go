package encode

import (
	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

var givens = &Family{
	ID: "givens", Name: "Givens", Colour: 0,
	Words:    "Each given digit stands in its cell",
	Notation: "⋀(i,j,k)∈givens x_ijk",
}

// Givens appends the unit clauses of a puzzle to buf: a positive literal for
// each digit, then a negative one for each excluded candidate. With them, the
// formula of an empty grid serves every puzzle with its rules.
//
// Candidates that have no variable in f, as under Compact, are passed over.
func (f *Formula) Givens(puzzle sudoku.Grid, buf []cnf.Lit) []cnf.Lit {
	for cell, digit := range puzzle.Cells {
		if digit == 0 {
			continue
		}
		if v, ok := f.Var(sudoku.Candidate{Cell: cell, Digit: int(digit)}); ok {
			buf = append(buf, v.Pos())
		}
	}
	for _, c := range puzzle.Excluded {
		if v, ok := f.Var(c); ok {
			buf = append(buf, v.Neg())
		}
	}
	return buf
}

// stateGivens returns the clauses that come before the rules.
func (f *Formula) stateGivens() section {
	var s section
	if f.options.Encoding == Compact {
		// The givens are built in. If they contradict each other no variable is
		// left to show it, so the empty clause does.
		if f.contradiction() != "" {
			s.add(constraint{family: givens, subject: noSubject}, 1)
		}
		return s
	}
	units := f.Givens(f.puzzle, nil)
	for i := range units {
		s.add(constraint{family: givens, subject: noSubject, lits: units[i : i+1]}, 1)
	}
	return s
}

// contradiction words the first way in which the givens break the formula's rules, or is empty.
func (f *Formula) contradiction() string {
	puzzle := f.puzzle
	for _, clash := range puzzle.Clashes() {
		if f.options.keepsApart(clash.House.Kind) {
			return puzzle.Describe(clash)
		}
	}
	for _, c := range puzzle.Excluded {
		if int(puzzle.Cells[c.Cell]) == c.Digit {
			return puzzle.Shape.CellName(c.Cell) + " is given as " + puzzle.Symbol(c.Digit) + ", which its pencil marks rule out"
		}
	}
	return ""
}
