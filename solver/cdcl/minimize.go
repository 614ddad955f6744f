package cdcl

import "sudokusat/solver/cnf"

// maxDepth bounds the recursion of redundant. Giving up only keeps a literal.
const maxDepth = 100

// shrink replaces each literal of s.learnt that a group excluded with the member
// that excluded it. One placement causes many eliminations, so the clause gets
// much shorter. It also says less, which is a bargain only in a long search.
// The marks must be as analyze left them, and stay true of the new clause.
func (s *Solver) shrink() {
	kept := s.learnt[:1]
	for _, lit := range s.learnt[1:] {
		if reason := s.vars[lit.Var()].reason; reason < 0 {
			if s.options.Observer != nil {
				s.options.Observer.Resolve(lit.Not(), s.describe(s.reasonFor(lit.Not())))
			}
			s.marks[lit.Var()] = unmarked
			if lit = reason.excluder().Not(); s.marks[lit.Var()] != unmarked {
				continue
			}
			s.mark(lit.Var(), seen)
		}
		kept = append(kept, lit)
	}
	s.learnt = kept
}

// minimize drops from s.learnt the literals that its others make false anyway.
// The first stays. The variables of s.learnt must be marked seen.
func (s *Solver) minimize() {
	s.stampLevels(s.learnt)
	kept := s.learnt[:1]
	for _, lit := range s.learnt[1:] {
		if !s.redundant(lit.Var(), 0) {
			kept = append(kept, lit)
		} else if s.options.Observer != nil {
			s.options.Observer.Minimize(lit)
		}
	}
	s.learnt = kept
}

// redundant reports whether every chain of reasons behind v leads back to the
// clause being learned, or to level 0. The clause's levels must be stamped.
func (s *Solver) redundant(v cnf.Var, depth int) bool {
	reason := s.vars[v].reason
	switch {
	case reason == noClause || depth > maxDepth:
		return false
	case reason < 0:
		return s.implied(reason.excluder().Var(), depth)
	}
	for _, lit := range s.arena.at(reason).lits() {
		if lit.Var() != v && !s.implied(lit.Var(), depth) {
			return false
		}
	}
	return true
}

// implied reports whether v is in the clause being learned or is redundant,
// and remembers the answer.
func (s *Solver) implied(v cnf.Var, depth int) bool {
	level := s.vars[v].level
	switch {
	case level == 0 || s.marks[v] == seen:
		return true
	case s.marks[v] == notImplied || s.levelSeen[level] != s.stamp:
		// A level that the clause does not touch leads back to its own decision.
		return false
	case s.redundant(v, depth+1):
		s.mark(v, seen)
		return true
	}
	s.mark(v, notImplied)
	return false
}
