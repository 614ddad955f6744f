package cdcl

import (
	"math/bits"

	"sudokusat/solver/cnf"
)

const (
	noLit cnf.Lit = -1
	// maxScanned bounds levels × groups. Each level scans every group, which
	// in a huge formula would take quadratic time.
	maxScanned = 1 << 24
	// maxScored is the most members that are scored to break a tie between groups.
	maxScored = 512
)

// decide opens a new level with a guess. Some variable must be unassigned.
//
// Up to the first restart little has been learned, so it guesses as a person
// would, where the options are fewest. From then on conflicts are the better guide.
func (s *Solver) decide() {
	lit := s.askCaller()
	if lit == noLit && s.restarts.firstRun() && len(s.group) <= maxScanned/(s.decisionLevel()+1) {
		lit = s.pickFromSmallestGroup()
	}
	if lit == noLit {
		lit = s.pickBranchLit()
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

// pickFromSmallestGroup returns a positive member of a group that needs one and
// has the fewest left, or noLit. It takes the most active such group, and its
// most active member.
func (s *Solver) pickFromSmallestGroup() cnf.Lit {
	best, bestTotal := noLit, -1.0
	for _, g := range s.smallestGroups() {
		if !s.needsMember(g) {
			continue
		}
		pick, top, total := noLit, -1.0, 0.0
		for open := s.open[g]; open != 0; open &= open - 1 {
			lit := s.member(g, open)
			activity := s.order.activity[lit.Var()]
			if total += activity; activity > top && !lit.Negative() {
				pick, top = lit, activity
			}
		}
		if total > bestTotal && pick != noLit {
			best, bestTotal = pick, total
		}
	}
	return best
}

// smallestGroups lists the groups that have as many open members as the
// smallest one which needs a true member.
func (s *Solver) smallestGroups() []uint32 {
	ties, found, fewest := s.narrowed, 0, maxGroup+1 // the queue is idle between propagations
	for g, open := range s.open {
		size := bits.OnesCount64(open)
		// Unsigned, this is 2 ≤ size < fewest in one comparison, which is seldom true.
		if uint(size-2) < uint(fewest-2) && s.needsMember(uint32(g)) {
			if size == 2 && s.stats.Conflicts == 0 {
				return append(ties[:0], uint32(g)) // none is smaller, and no activity breaks a tie yet
			}
			found, fewest = 0, size
		}
		ties[found] = uint32(g)
		found += count(size == fewest)
	}
	return ties[:min(found, maxScored/fewest)]
}

// pickBranchLit decides the most active unassigned variable, in line with the
// target. A member of a group is never guessed false, which would force next to
// nothing: either it is tried, or the rival that the target prefers.
func (s *Solver) pickBranchLit() cnf.Lit {
	if !s.order.built {
		s.order.build(s.inUse, s.values)
	}
	v := s.order.top(s.values)
	seats := s.seatsOf(v.Pos())
	switch {
	case s.target[v]:
		return v.Pos()
	case len(seats) == 0:
		return v.Neg()
	}
	for _, seat := range seats {
		for open := s.open[seat.group]; open != 0; open &= open - 1 {
			lit := s.member(seat.group, open)
			if s.target[lit.Var()] && !lit.Negative() && s.values[lit] == unassigned {
				return lit
			}
		}
	}
	return v.Pos()
}

// updateTarget is called at a conflict. If the levels before the current one are
// the longest stretch without a conflict since the last restart, they become the
// target: the search is drawn back to where it came closest to a model.
func (s *Solver) updateTarget() {
	sound := s.trail[:s.trailLim[s.decisionLevel()-1]]
	if len(sound) <= s.targetLength {
		return
	}
	s.targetLength = len(sound)
	for _, lit := range sound[s.trailLim[0]:] {
		s.target[lit.Var()] = !lit.Negative()
	}
}
