package cdcl

import (
	"slices"

	"sudokusat/solver/cnf"
)

// AddClause adds a clause, which lasts until Reset. It may use new variables.
func (s *Solver) AddClause(lits ...cnf.Lit) {
	s.cancelUntil(0)
	s.added++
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
	ref := s.arena.add(Added, s.added-1, lits)
	s.attach(ref)
	switch {
	case len(lits) == 0:
		s.empty = ref
	case open < 2:
		s.units = append(s.units, unit{lits[0], ref})
	}
}

// A snapshot is the state after New.
type snapshot struct {
	vars, used   int
	open         []uint64
	units        []unit
	empty        clauseRef
	watched      arena     // a copy of the formula's watched clauses, whose literals the search reorders
	firstWatched clauseRef // where they start in the solver's arena
	end          clauseRef // where added and learned clauses start
}

// takeSnapshot completes loading with the clauses that are not groups.
func (s *Solver) takeSnapshot(watched arena) {
	first := clauseRef(len(s.arena))
	s.initial = snapshot{
		vars: len(s.vars), used: len(s.used), open: slices.Clone(s.open),
		watched: watched, firstWatched: first, end: first + clauseRef(len(watched)),
	}
	for ref := clauseRef(0); int(ref) < len(watched); ref = watched.next(ref) {
		switch lits := watched.at(ref).lits(); {
		case len(lits) == 0 && s.initial.empty == noClause:
			s.initial.empty = first + ref
		case len(lits) == 1:
			s.initial.units = append(s.initial.units, unit{lits[0], first + ref})
		}
	}
}

// Reset returns to exactly the state after New: added and learned clauses,
// activities and statistics are gone. It is far cheaper than New. The Observer
// is not told.
func (s *Solver) Reset() {
	s.detachAll()
	s.arena = append(s.arena[:s.initial.firstWatched], s.initial.watched...)
	for _, v := range s.used[s.initial.used:] {
		s.inUse[v] = false
	}
	s.used = s.used[:s.initial.used]
	s.setVars(s.initial.vars)
	s.attachAll()
	s.added, s.empty, s.refuted, s.stats = 0, s.initial.empty, false, Stats{}

	clear(s.values)
	copy(s.open, s.initial.open)
	s.trail, s.trailLim, s.qhead = s.trail[:0], s.trailLim[:0], 0
	s.units, s.head, s.tail = append(s.units[:0], s.initial.units...), 0, 0

	s.order.reset()
	clear(s.target)
	s.reduceAt = firstReduce
	s.assumptions, s.model, s.core = s.assumptions[:0], s.model[:0], s.core[:0]
}

// declare notes that the variables of lits are in use, and makes room for new ones.
func (s *Solver) declare(lits []cnf.Lit) {
	for _, lit := range lits {
		v := lit.Var()
		if int(v) >= len(s.vars) {
			s.setVars(int(v) + 1)
		}
		if !s.inUse[v] {
			s.inUse[v], s.used, s.order.built = true, append(s.used, v), false
		}
	}
}

// setVars changes the number of variables.
func (s *Solver) setVars(n int) {
	if n == len(s.vars) {
		return
	}
	s.vars, s.marks, s.target = resize(s.vars, n), resize(s.marks, n), resize(s.target, n)
	s.values, s.watches = resize(s.values, 2*n), resize(s.watches, 2*n)
	s.seating, s.inUse = resize(s.seating, 2*n), resize(s.inUse, n)
	s.order.activity = resize(s.order.activity, n)
}

// resize cuts a slice to length n, or pads it with zeros.
func resize[T any](s []T, n int) []T {
	if n <= len(s) {
		return s[:n]
	}
	return append(s, make([]T, n-len(s))...)
}
