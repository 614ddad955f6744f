package cdcl

import "sudokusat/solver/cnf"

// A value is what the current assignment makes of a literal.
type value int8

const (
	isFalse    value = -1
	unassigned value = 0
	isTrue     value = 1
)

// An assignment says when and why a variable got its value.
type assignment struct {
	level int32
	// reason is the clause that forced it, or noClause, or if negative the
	// result of excludedBy.
	reason clauseRef
}

// excludedBy is the reason of a literal that a group forced because its member
// lit is true. The clause has two literals, so there is no need to store it.
func excludedBy(lit cnf.Lit) clauseRef { return ^clauseRef(lit) }

// excluder is the inverse of excludedBy.
func (ref clauseRef) excluder() cnf.Lit { return cnf.Lit(^ref) }

// reasonFor returns the clause that forced the true literal lit, or noClause.
// If that is pairClause, it lasts until the next call.
func (s *Solver) reasonFor(lit cnf.Lit) clauseRef {
	ref := s.vars[lit.Var()].reason
	if ref < 0 {
		return s.arena.pair(ref.excluder().Not(), lit)
	}
	return ref
}

func (s *Solver) decisionLevel() int { return len(s.trailLim) }

func (s *Solver) level(lit cnf.Lit) int { return int(s.vars[lit.Var()].level) }

func (s *Solver) newDecisionLevel() { s.trailLim = append(s.trailLim, len(s.trail)) }

// assign makes an unassigned literal true.
func (s *Solver) assign(lit cnf.Lit, reason clauseRef) {
	s.push(lit, assignment{int32(s.decisionLevel()), reason})
	s.close(lit.Not())
	if s.options.Observer != nil {
		s.report(len(s.trail) - 1)
	}
}

// push is the part of assign that knows nothing of groups and observers.
func (s *Solver) push(lit cnf.Lit, why assignment) {
	s.values[lit], s.values[lit.Not()] = isTrue, isFalse
	s.vars[lit.Var()] = why
	s.trail = append(s.trail, lit)
}

// cancelUntil undoes every assignment above the level.
func (s *Solver) cancelUntil(level int) {
	if s.decisionLevel() <= level {
		return
	}
	keep := s.trailLim[level]
	for _, lit := range s.trail[keep:] {
		s.values[lit], s.values[lit.Not()] = unassigned, unassigned
		s.reopen(lit.Not())
	}
	s.order.insert(s.trail[keep:])
	s.trail, s.trailLim, s.qhead = s.trail[:keep], s.trailLim[:level], keep
	s.units, s.head, s.tail = s.units[:0], 0, 0
	if s.options.Observer != nil {
		s.options.Observer.Backjump(level)
	}
}
