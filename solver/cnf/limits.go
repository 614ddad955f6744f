package cnf

import "sudokusat/solver/words"

// MaxClauses is the most clauses that ReadDIMACS accepts.
const MaxClauses = 40_000_000

// The other limits on the formulas, answers and proofs that are read.
const (
	maxVars     = 20_000_000 // also the most literals in one clause or model
	maxLiterals = 200_000_000

	// A text may have freeText bytes, and textPerNumber more for each number in
	// it. That leaves room for a comment on every clause, and ends a text that
	// goes on without saying anything.
	freeText      = 256 << 20
	textPerNumber = 100
)

// A size counts what has been read of a formula or a proof.
type size struct {
	clauses, literals int
	open              int // the literals of the clause that no 0 has closed yet
}

// admit counts a literal, or the 0 that closes a clause, and reports whether all is still within the limits.
func (s *size) admit(n int) bool {
	if n == 0 {
		s.clauses, s.open = s.clauses+1, 0
		return s.clauses <= MaxClauses
	}
	s.literals, s.open = s.literals+1, s.open+1
	return s.literals <= maxLiterals && s.open <= maxVars
}

// excess names the limit, once admit has refused.
func (s *size) excess() string {
	switch {
	case s.clauses > MaxClauses:
		return "past the limit of " + words.Int(MaxClauses) + " clauses"
	case s.literals > maxLiterals:
		return "past the limit of " + words.Int(maxLiterals) + " literals"
	}
	return "past the limit of " + words.Int(maxVars) + " literals in one clause"
}
