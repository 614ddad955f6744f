package cdcl

import "sudokusat/solver/cnf"

// analysis is the scratch space of conflict analysis.
type analysis struct {
	learnt    []cnf.Lit // the clause being learned
	marks     []mark    // by variable; all unmarked between conflicts
	marked    []cnf.Var // the variables to unmark
	levelSeen []int64   // by level: the latest stamp that it got
	stamp     int64     // grows with each stampLevels, so that levelSeen needs no clearing
}

// A mark is what analysis knows of a variable.
type mark uint8

const (
	unmarked   mark = iota // nothing yet
	seen                   // it is in the clause being learned, or follows from those that are
	notImplied             // it does not follow from them
)

// mark sets the mark of v until unmarkAll.
func (s *Solver) mark(v cnf.Var, m mark) {
	s.marks[v] = m
	s.marked = append(s.marked, v)
}

// unmarkAll clears the marks, in time proportional to those that were set.
func (s *Solver) unmarkAll() {
	for _, v := range s.marked {
		s.marks[v] = unmarked
	}
	s.marked = s.marked[:0]
}

// analyze turns a conflict above level 0 into the clause s.learnt, which
// follows from the others and has just one literal of the current level, in
// first place. All its literals are false. The assignment is left as it is.
//
// It starts from the conflict and, latest first, replaces each literal of the
// current level by its reason. The one that is left is the first unique
// implication point (UIP): the latest assignment that alone brings this level
// to the conflict.
func (s *Solver) analyze(conflict clauseRef) {
	s.learnt = append(s.learnt[:0], 0) // room for the UIP
	unresolved := s.addLiterals(conflict)
	for i := len(s.trail) - 1; ; i-- {
		pivot := s.trail[i]
		if s.marks[pivot.Var()] == unmarked {
			continue
		}
		if unresolved--; unresolved == 0 {
			s.learnt[0] = pivot.Not()
			break
		}
		reason := s.reasonFor(pivot)
		if s.options.Observer != nil {
			s.options.Observer.Resolve(pivot, s.describe(reason))
		}
		unresolved += s.addLiterals(reason)
	}
	if !s.restarts.firstRun() {
		s.shrink()
	}
	s.minimize()
	s.unmarkAll()
}

// addLiterals marks and bumps a clause's unmarked literals, which must be false.
// Those of earlier levels join s.learnt, and those of level 0 are left out. It
// returns how many are of the current level.
func (s *Solver) addLiterals(ref clauseRef) (current int) {
	c := s.arena.at(ref)
	if c.kind() == Learned {
		c[usedWord] = cnf.Lit(s.stats.Conflicts)
		if s.options.Alternate && c[lbdWord] > maxKeptLBD {
			c[lbdWord] = min(c[lbdWord], cnf.Lit(s.stampLevels(c.lits()))) // it may span fewer by now
		}
	}
	for _, lit := range c.lits() {
		level := s.level(lit)
		if level == 0 || s.marks[lit.Var()] != unmarked {
			continue
		}
		s.mark(lit.Var(), seen)
		s.order.bump(lit.Var())
		if s.inspector != nil {
			s.inspector.Bump(lit.Var())
		}
		if level == s.decisionLevel() {
			current++
		} else {
			s.learnt = append(s.learnt, lit)
		}
	}
	return current
}

// stampLevels stamps the levels of lits, which must be assigned, and counts
// them. The count is the literal block distance (LBD): the fewer levels a
// clause ties together, the more often it will force something.
func (s *Solver) stampLevels(lits []cnf.Lit) (lbd int) {
	for len(s.levelSeen) <= s.decisionLevel() {
		s.levelSeen = append(s.levelSeen, 0)
	}
	s.stamp++
	for _, lit := range lits {
		level := s.level(lit)
		lbd += oneIf(s.levelSeen[level] != s.stamp)
		s.levelSeen[level] = s.stamp
	}
	return lbd
}

// analyzeFinal fills s.core with the false assumption failed, and those that
// make it false. Every open level must be an assumption's.
func (s *Solver) analyzeFinal(failed cnf.Lit) {
	s.core = append(s.core, failed)
	if s.level(failed) == 0 {
		return
	}
	s.mark(failed.Var(), seen)
	for i := len(s.trail) - 1; i >= s.trailLim[0]; i-- {
		lit := s.trail[i]
		if s.marks[lit.Var()] == unmarked {
			continue
		}
		reason := s.reasonFor(lit)
		if reason == noClause {
			s.core = append(s.core, lit)
			continue
		}
		for _, cause := range s.arena.at(reason).lits() {
			if s.marks[cause.Var()] == unmarked {
				s.mark(cause.Var(), seen)
			}
		}
	}
	s.unmarkAll()
}
