package cdcl

import "sudokusat/solver/cnf"

// checkInvariants is nil except in tests. It is given what propagate returned.
var checkInvariants func(s *Solver, conflict clauseRef)

// Solve looks for a model of the clauses in which all the assumptions are true.
// The assumptions last for this call; what is learned is kept for the next.
func (s *Solver) Solve(assumptions ...cnf.Lit) Status {
	s.model, s.core = s.model[:0], s.core[:0]
	if s.refuted {
		return Unsatisfiable
	}
	s.assume(assumptions)
	s.restarts, s.targetLength = newRestarter(), 0
	status := s.search()
	if status == Satisfiable {
		s.model = append(s.model, s.values...)
	}
	s.flushProof()
	return status
}

// assume replaces the assumptions. As far as they start like the previous
// ones, their levels stay on the trail and need no propagating again.
func (s *Solver) assume(assumptions []cnf.Lit) {
	same := 0
	for same < min(len(assumptions), len(s.assumptions)) && assumptions[same] == s.assumptions[same] {
		same++
	}
	s.cancelUntil(same)
	s.assumptions = append(s.assumptions[:0], assumptions...)
	s.declare(assumptions)
}

// search is the main loop. On Satisfiable the trail is a model. On Unsatisfiable
// s.core has the assumptions to blame, and is empty if the clauses are refuted.
func (s *Solver) search() Status {
	for {
		conflict := s.emptyClause
		if conflict == noClause {
			conflict = s.propagate()
		}
		if checkInvariants != nil {
			checkInvariants(s, conflict)
		}
		switch {
		case conflict != noClause:
			if !s.resolveConflict(conflict) {
				return Unsatisfiable
			}
			if s.stopped() {
				return Unknown
			}
		case s.decisionLevel() < len(s.assumptions):
			if !s.decideAssumption() {
				return Unsatisfiable
			}
		case len(s.trail) == len(s.usedVars):
			return Satisfiable
		case s.stopped():
			return Unknown
		case s.restartDue() && s.decisionLevel() > len(s.assumptions):
			s.restart()
		default:
			if s.stats.Conflicts >= s.reduceAt && !s.options.DPLL {
				s.reduceDB()
			}
			s.decide()
		}
	}
}

// stopped reports whether to give up: the caller says so, or the proof cannot be written.
func (s *Solver) stopped() bool {
	return s.proofErr != nil || s.options.Stop != nil && s.options.Stop()
}

// decideAssumption opens the level of the next assumption, which stays empty if
// that is true already. If it is false, it fills s.core and reports false.
// Propagation must be complete.
func (s *Solver) decideAssumption() bool {
	lit := s.assumptions[s.decisionLevel()]
	switch {
	case s.values[lit] == isFalse && s.options.DPLL:
		// Flipped decisions have no reasons to follow, so all are to blame.
		s.core = append(s.core, s.assumptions[:s.decisionLevel()+1]...)
		return false
	case s.values[lit] == isFalse:
		s.analyzeFinal(lit)
		return false
	}
	s.newDecisionLevel()
	if s.values[lit] == unassigned {
		s.assign(lit, noClause)
	}
	return true
}

// resolveConflict takes a clause whose literals are all false. It goes back to
// where the search can take another way, assigns that way's first literal, and
// reports whether there is such a place.
func (s *Solver) resolveConflict(conflict clauseRef) bool {
	s.stats.Conflicts++
	if s.options.Observer != nil {
		s.options.Observer.Conflict(s.describe(conflict))
	}
	switch {
	case s.decisionLevel() == 0:
		s.refuted = true
		s.writeProof("", nil)
		return false
	case s.options.DPLL:
		return s.flip()
	}
	if !s.focused {
		s.updateTarget()
	}
	s.analyze(conflict)
	s.learn()
	s.order.decay()
	if s.inspector != nil {
		s.inspector.Decay(activityDecay)
	}
	return true
}

// learn keeps s.learnt, as analyze left it, and jumps back to the earliest level
// at which it forces its first literal: the latest level among its others.
// Afterwards that literal is assigned, and not yet propagated.
func (s *Solver) learn() {
	lits, level := s.learnt, 0
	for i := 1; i < len(lits); i++ {
		if s.level(lits[i]) > level {
			// The second place is watched, and must be the first to be undone.
			level, lits[1], lits[i] = s.level(lits[i]), lits[i], lits[1]
		}
	}
	lbd, number := s.stampLevels(lits), int(s.stats.Learned)
	ref := s.arena.add(Learned, number, lits)
	c := s.arena.at(ref)
	c[lbdWord], c[usedWord] = cnf.Lit(lbd), cnf.Lit(s.stats.Conflicts)
	s.attach(ref)
	s.stats.Learned++
	s.restarts.learned++
	s.noteLBD(lbd)
	s.writeProof("", lits)
	if s.options.Observer != nil {
		s.options.Observer.Learn(number, lits)
	}
	s.cancelUntil(level)
	s.assign(lits[0], ref)
}

// flip is DPLL's answer to a conflict: it undoes the last decision, and makes
// the opposite a fact of the level before. It reports false if that level's
// decision is an assumption, which cannot be flipped.
func (s *Solver) flip() bool {
	level := s.decisionLevel()
	if level <= len(s.assumptions) {
		s.core = append(s.core, s.assumptions[:level]...)
		s.cancelUntil(level - 1)
		return false
	}
	s.proveDecisionsFail()
	decision := s.trail[s.trailLim[level-1]]
	s.cancelUntil(level - 1)
	s.assign(decision.Not(), noClause)
	return true
}
