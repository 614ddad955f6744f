package trace

import (
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// leftOut explains a candidate that the givens settle, so that the compact
// encoding has no variable for it. Context holds the given that rules it out.
func (s *State) leftOut(c sudoku.Candidate) Reason {
	puzzle := s.formula.Puzzle()
	step := Step{Kind: Deduction, Clause: NoClause, Lit: noLit, Focus: []sudoku.Candidate{c}}
	why := "the pencil marks rule it out"
	held := int(puzzle.Cells[c.Cell])
	if held == c.Digit {
		step.Kind, why = Given, "it is given"
	} else if held != 0 {
		why, step.Context = "it is given as "+puzzle.Symbol(held), []sudoku.Candidate{{Cell: c.Cell, Digit: held}}
	} else if house, cell, ok := s.givenBeside(c); ok {
		why = house.String() + " has a given " + puzzle.Symbol(c.Digit) + " in " + puzzle.Shape.CellName(cell)
		step.Context = []sudoku.Candidate{{Cell: cell, Digit: c.Digit}}
	}
	step.Text = s.sayCandidate(c, held == c.Digit) + ": " + why + ", so the compact encoding has no variable for it."
	return Reason{Step: step}
}

// givens returns the given, if any, behind a reason that leftOut made.
func (r Reason) givens() []sudoku.Candidate {
	if r.Kind == Given {
		return r.Focus
	}
	return r.Context
}

// givenBeside finds a given that has c's digit in one of c's houses.
func (s *State) givenBeside(c sudoku.Candidate) (house sudoku.House, cell int, ok bool) {
	p := s.formula.Primitives()
	for peer, h := range p.Peers(c.Cell) {
		if int(s.formula.Puzzle().Cells[peer]) == c.Digit {
			return p.Houses[h], peer, true
		}
	}
	return house, 0, false
}

// omittedFrom returns the candidates that an at-least-one clause would list if
// the compact encoding had not left them out.
func (s *State) omittedFrom(clause Ref) []sudoku.Candidate {
	k, original := clause.CNF()
	if !original || !s.builtIn() {
		return nil
	}
	// Explain is slow, and most reasons are eliminations.
	if slices.ContainsFunc(s.Clause(clause), cnf.Lit.Negative) {
		return nil
	}
	meaning := s.formula.Explain(k)
	var omitted []sudoku.Candidate
	for i := 0; meaning.AtLeastOne && i < s.formula.Puzzle().Shape.Size(); i++ {
		c := sudoku.Candidate{Cell: meaning.Cell, Digit: i + 1}
		if meaning.House != nil {
			c = sudoku.Candidate{Cell: meaning.House.Cells[i], Digit: meaning.Digit}
		}
		if _, ok := s.formula.Var(c); !ok {
			omitted = append(omitted, c)
		}
	}
	return omitted
}

// sayCandidate words a candidate that may have no variable.
func (s *State) sayCandidate(c sudoku.Candidate, holds bool) string {
	puzzle, is := s.formula.Puzzle(), " is not "
	if holds {
		is = " is "
	}
	return puzzle.Shape.CellName(c.Cell) + is + puzzle.Symbol(c.Digit)
}
