package vocabulary

import (
	"slices"

	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// leftOut explains a candidate that the givens settle, so that the compact
// encoding has no variable for it.
func (v Sudoku) leftOut(c sudoku.Candidate) trace.Omission {
	puzzle := v.Puzzle()
	lit, _ := v.Lit(c)
	o, why := trace.Omission{Lit: lit.Not(), Given: trace.NoLit}, "the pencil marks rule it out"
	if held := int(puzzle.Cells[c.Cell]); held == c.Digit {
		o.Lit, o.Given, why = lit, lit, "it is given"
	} else if held != 0 {
		why = "it is given as " + puzzle.Symbol(held)
		o.Given, _ = v.Lit(sudoku.Candidate{Cell: c.Cell, Digit: held})
	} else if house, cell, ok := v.givenBeside(c); ok {
		why = house.String() + " has a given " + puzzle.Symbol(c.Digit) + " in " + puzzle.Shape.CellName(cell)
		o.Given, _ = v.Lit(sudoku.Candidate{Cell: cell, Digit: c.Digit})
	} else if !slices.Contains(puzzle.Excluded, c) {
		why = "the puzzle's rules and givens rule it out"
	}
	o.Text = v.Phrase(o.Lit) + ": " + why + ", so the compact encoding has no variable for it."
	return o
}

// givenBeside finds a given that has c's digit in one of c's houses.
func (v Sudoku) givenBeside(c sudoku.Candidate) (house sudoku.House, cell int, ok bool) {
	p := v.Primitives()
	for peer, h := range p.Peers(c.Cell) {
		if int(v.Puzzle().Cells[peer]) == c.Digit {
			return p.Houses[h], peer, true
		}
	}
	return house, 0, false
}

// Omitted returns the candidates that an at-least-one clause would list if the
// compact encoding had not left them out.
func (v Sudoku) Omitted(k int) []trace.Omission {
	// Explain is slow, and most reasons are eliminations.
	if !v.builtIn() || slices.ContainsFunc(v.Clause(k, nil), cnf.Lit.Negative) {
		return nil
	}
	meaning := v.Explain(k)
	var omitted []trace.Omission
	for i := 0; meaning.AtLeastOne && i < v.shape().Size(); i++ {
		c := sudoku.Candidate{Cell: meaning.Cell, Digit: i + 1}
		if meaning.House != nil {
			c = sudoku.Candidate{Cell: meaning.House.Cells[i], Digit: meaning.Digit}
		}
		if _, ok := v.Var(c); !ok {
			omitted = append(omitted, v.leftOut(c))
		}
	}
	return omitted
}
