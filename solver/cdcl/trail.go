package cdcl

import "sudokusat/solver/cnf"

// A value is what the current assignment makes of a literal.
type value int8

// The values. A literal and its negation have opposite ones.
const (
	isFalse    value = -1
	unassigned value = 0
	isTrue     value = 1
)

// An assignment says when and why a variable got its value.
type assignment struct {
	level int32 // how many decision levels were open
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
		return s.arena.setPair(ref.excluder().Not(), lit)
	}
	return ref
}

// decisionLevel is how many decisions and assumptions are in force. What is
// assigned at level 0 follows from the clauses alone.
func (s *Solver) decisionLevel() int { return len(s.trailLim) }

// level is the decision level at which lit's variable was assigned, as it must be.
func (s *Solver) level(lit cnf.Lit) int { return int(s.vars[lit.Var()].level) }

// newDecisionLevel opens a level. Propagation must be complete, since
// cancelUntil takes it that earlier levels have nothing left to force.
func (s *Solver) newDecisionLevel() { s.trailLim = append(s.trailLim, len(s.trail)) }

// assign makes an unassigned literal true at the current level, and leaves its
// consequences to propagate. The reason is a clause whose other literals are all
// false, or noClause for a decision, an assumption or a flip.
func (s *Solver) assign(lit cnf.Lit, reason clauseRef) {
	s.pushTrail(lit, assignment{int32(s.decisionLevel()), reason})
	s.closeMember(lit.Not())
	if s.options.Observer != nil {
		s.reportAssignments(len(s.trail) - 1)
	}
}

// pushTrail is the part of assign that knows nothing of groups and observers.
func (s *Solver) pushTrail(lit cnf.Lit, why assignment) {
	s.values[lit], s.values[lit.Not()] = isTrue, isFalse
	s.vars[lit.Var()] = why
	s.trail = append(s.trail, lit)
}

// cancelUntil undoes every assignment above the level, and drops what they had
// queued. Watches need no undoing: a literal that was not false still is not.
func (s *Solver) cancelUntil(level int) {
	if s.decisionLevel() <= level {
		return
	}
	keep := s.trailLim[level]
	for _, lit := range s.trail[keep:] {
		s.values[lit], s.values[lit.Not()] = unassigned, unassigned
		s.reopenMember(lit.Not())
	}
	if s.focused {
		s.savePhases(s.trail[keep:])
	}
	s.order.insert(s.trail[keep:])
	s.trail, s.trailLim, s.qhead = s.trail[:keep], s.trailLim[:level], keep
	s.units, s.narrowedHead, s.narrowedTail = s.units[:0], 0, 0
	if s.options.Observer != nil {
		s.options.Observer.Backjump(level)
	}
}
