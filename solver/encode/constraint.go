package encode

import (
	"iter"
	"slices"

	"sudokusat/solver/cnf"
)

// A subject is what a constraint is about: a cell, or a digit in a house.
type subject struct {
	house int32 // a position in the houses, or -1
	cell  int32 // or -1
	digit int32 // or 0
}

var noSubject = subject{house: -1, cell: -1}

// A constraint is a run of clauses with one purpose.
type constraint struct {
	family      *Family
	pattern     *pattern // the clauses to fill in with lits; nil where lits is itself the one clause
	lits        []cnf.Lit
	first       int // the number of its first clause within its section
	subject     subject
	firstAux    cnf.Var // the first of the pattern's auxiliary variables
	sameStart   int32   // under Compact: 1 + the position of the previous clause with this first literal
	skipRepeats bool    // pairs that an earlier house forbids are left out
}

// A section is a run of constraints: the givens, or the rules.
type section struct {
	constraints []constraint
	clauses     int
	shares      []Share
	parts       []Part // in clause order
}

func (s *section) add(c constraint, clauses int) {
	if clauses > 0 {
		c.first = s.clauses
		s.constraints = append(s.constraints, c)
		s.clauses += clauses
	}
}

// isEveryPair reports whether its clauses forbid each two of its literals, in order.
func (c *constraint) isEveryPair() bool {
	m := len(c.lits)
	return c.pattern != nil && c.pattern.pairwise && !c.skipRepeats && c.pattern.clauses.NumClauses() == m*(m-1)/2
}

// fill replaces the placeholders of a pattern's clause, in place.
func (c *constraint) fill(clause []cnf.Lit) {
	for i, placeholder := range clause {
		var lit cnf.Lit
		if v := int(placeholder.Var()); v < len(c.lits) {
			lit = c.lits[v]
		} else {
			lit = (c.firstAux + cnf.Var(v-len(c.lits))).Pos()
		}
		if placeholder.Negative() {
			lit = lit.Not()
		}
		clause[i] = lit
	}
}

// expand yields the clauses of c, and reports whether yield took them all.
func (vs *variables) expand(houses *houses, c *constraint, yield func([]cnf.Lit) bool) bool {
	if c.pattern == nil {
		return yield(c.lits)
	}
	clause := make([]cnf.Lit, 0, 4)
	for k := range c.pattern.clauses.NumClauses() {
		clause = c.pattern.clauses.Clause(k, clause[:0])
		c.fill(clause)
		if !vs.repeatsPair(houses, c, clause) && !yield(clause) {
			return false
		}
	}
	return true
}

// each yields every constraint with the number of its first clause.
func (f *Formula) each() iter.Seq2[int, *constraint] {
	return func(yield func(int, *constraint) bool) {
		offset := 0
		for _, s := range []*section{&f.givens, f.rules} {
			for i := range s.constraints {
				if c := &s.constraints[i]; !yield(offset+c.first, c) {
					return
				}
			}
			offset += s.clauses
		}
	}
}

// locate returns the constraint of clause k, and the clause's position within it.
func (f *Formula) locate(k int) (*constraint, int) {
	s := &f.givens
	if k >= s.clauses {
		k -= s.clauses
		s = f.rules
	}
	i, found := slices.BinarySearchFunc(s.constraints, k, func(c constraint, k int) int { return c.first - k })
	if !found {
		i--
	}
	return &s.constraints[i], k - s.constraints[i].first
}
