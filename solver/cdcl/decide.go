package cdcl

import "sudokusat/solver/cnf"

// noLit stands where there is no literal to decide.
const noLit cnf.Lit = -1

// decide opens a new level with a guess. Propagation must be complete, and some
// variable in use unassigned.
//
// Up to the first restart little has been learned, so it guesses as a person
// would, where the options are fewest. From then on conflicts are the better guide.
func (s *Solver) decide() {
	lit := s.askCaller()
	if lit == noLit && s.restarts.firstRun() && len(s.group) <= maxScanned/(s.decisionLevel()+1) {
		lit = s.pickFromSmallestGroup()
	}
	if lit == noLit {
		v := s.mostActive()
		if lit = s.pickBranchLit(v); s.inspector != nil {
			s.inspector.Prefer(Preference{Clause: -1, Active: v, Saved: s.target[lit.Var()]})
		}
	}
	s.stats.Decisions++
	s.newDecisionLevel()
	s.assign(lit, noClause)
}

// askCaller returns the literal that Options.Decide gives, if it can be decided, or noLit.
func (s *Solver) askCaller() cnf.Lit {
	if s.options.Decide == nil {
		return noLit
	}
	lit, ok := s.options.Decide()
	if !ok || lit < 0 || int(lit) >= len(s.values) || !s.inUse[lit.Var()] || s.values[lit] != unassigned {
		return noLit
	}
	return lit
}

// mostActive returns the unassigned variable with the highest activity.
func (s *Solver) mostActive() cnf.Var {
	if !s.order.built {
		s.order.build(s.inUse, s.values)
	}
	return s.order.mostActive(s.values)
}

// pickBranchLit returns an unassigned literal: that of v which is in line with
// the target. A member of a group is never guessed false, which would force
// next to nothing: either it is tried, or the rival that the target prefers.
func (s *Solver) pickBranchLit(v cnf.Var) cnf.Lit {
	memberships := s.membershipsOf(v.Pos())
	switch {
	case s.target[v]:
		return v.Pos()
	case len(memberships) == 0:
		return v.Neg()
	}
	for _, m := range memberships {
		for open := s.open[m.group]; open != 0; open &= open - 1 {
			lit := s.member(m.group, open)
			if s.target[lit.Var()] && !lit.Negative() && s.values[lit] == unassigned {
				return lit
			}
		}
	}
	return v.Pos()
}

// updateTarget is called at a conflict above level 0. If the levels before the
// current one are the longest stretch without a conflict since the last restart,
// they become the target: the search is drawn back to where it came closest to a model.
func (s *Solver) updateTarget() {
	conflictFree := s.trail[:s.trailLim[s.decisionLevel()-1]]
	if len(conflictFree) <= s.targetLength {
		return
	}
	s.targetLength = len(conflictFree)
	for _, lit := range conflictFree[s.trailLim[0]:] {
		s.target[lit.Var()] = !lit.Negative()
	}
}
