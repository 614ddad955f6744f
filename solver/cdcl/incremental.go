package cdcl

import "sudokusat/solver/cnf"

// AddClause adds a clause, which lasts until Reset. It may use new variables.
func (s *Solver) AddClause(lits ...cnf.Lit) {
	s.cancelUntil(0)
	s.numAdded++
	lits, tautology := s.normalise(lits)
	if tautology {
		return
	}
	// Literals that are false for good must not be watched, if there are others.
	open := 0
	for i, lit := range lits {
		if s.values[lit] != isFalse {
			lits[open], lits[i] = lit, lits[open]
			open++
		}
	}
	ref := s.arena.add(Added, s.numAdded-1, lits)
	s.attach(ref)
	switch {
	case len(lits) == 0:
		s.emptyClause = ref
	case open < 2:
		s.units = append(s.units, unit{lits[0], ref})
	}
}

// declare notes that the variables of lits are in use, and makes room for new ones.
func (s *Solver) declare(lits []cnf.Lit) {
	for _, lit := range lits {
		v := lit.Var()
		if int(v) >= len(s.vars) {
			s.setVars(int(v) + 1)
		}
		if !s.inUse[v] {
			s.inUse[v], s.usedVars, s.order.built = true, append(s.usedVars, v), false
		}
	}
}

// setVars changes the number of variables. New ones are unassigned and not in use.
// Any that go must be in no clause.
func (s *Solver) setVars(n int) {
	if n == len(s.vars) {
		return
	}
	s.vars, s.marks, s.target = resize(s.vars, n), resize(s.marks, n), resize(s.target, n)
	s.values, s.watches = resize(s.values, 2*n), resize(s.watches, 2*n)
	s.inUse, s.order.activity = resize(s.inUse, n), resize(s.order.activity, n)
}

// resize cuts a slice to length n, or pads it with zeros.
func resize[T any](s []T, n int) []T {
	if n <= len(s) {
		return s[:n]
	}
	return append(s, make([]T, n-len(s))...)
}
