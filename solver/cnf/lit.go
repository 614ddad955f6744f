// Package cnf holds propositional formulas in conjunctive normal form: their
// literals and models, the DIMACS text that solvers read, and the answers and
// proofs that solvers write. It knows nothing of Sudoku.
package cnf

import "strconv"

// A Var is a variable, numbered from 0. DIMACS calls it Var+1.
type Var int32

// A Lit is a variable or its negation. Variable v has the literals 2v and
// 2v+1, so a literal can index a slice.
type Lit int32

// Pos is the literal "v is true".
func (v Var) Pos() Lit { return Lit(v << 1) }

// Neg is the literal "v is false".
func (v Var) Neg() Lit { return Lit(v<<1 | 1) }

// FromDIMACS returns the literal that DIMACS writes as n, which is not 0.
func FromDIMACS(n int) Lit {
	if n < 0 {
		return Var(-n - 1).Neg()
	}
	return Var(n - 1).Pos()
}

// Var is the literal's variable.
func (l Lit) Var() Var { return Var(l >> 1) }

// Not is the opposite literal.
func (l Lit) Not() Lit { return l ^ 1 }

// Negative reports whether the literal negates its variable.
func (l Lit) Negative() bool { return l&1 == 1 }

// DIMACS is the literal as a signed number.
func (l Lit) DIMACS() int {
	if l.Negative() {
		return -int(l.Var()) - 1
	}
	return int(l.Var()) + 1
}

// String writes the literal as DIMACS does.
func (l Lit) String() string { return strconv.Itoa(l.DIMACS()) }
