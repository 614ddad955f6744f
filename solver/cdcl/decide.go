package cdcl

import (
	"math/bits"

	"sudokusat/solver/cnf"
)

const noLit cnf.Lit = -1

// decide opens a new level with a guess. Some variable must be unassigned.
func (s *Solver) decide() {
	lit := s.askCaller()
	if lit == noLit && (s.stats.Conflicts < 300 || s.options.DPLL) {
		lit = s.pickFromGroup()
	}
	if lit == noLit {
		lit = s.pickBranchLit()
	}
	s.stats.Decisions++
	s.newDecisionLevel()
	s.assign(lit, noClause)
}

func (s *Solver) askCaller() cnf.Lit {
	if s.options.Decide != nil {
		if lit, ok := s.options.Decide(); ok && lit >= 0 && int(lit) < len(s.values) && s.values[lit] == unassigned {
			return lit
		}
	}
	return noLit
}

// pickFromGroup returns the most active member of a smallest group that still
// needs a true one, or noLit.
func (s *Solver) pickFromGroup() cnf.Lit {
	best, fewest, activity := noLit, maxGroup, -1.0
	for i, open := range s.open {
		size := bits.OnesCount64(open)
		if size < 2 || size > fewest || !s.group[i].atLeastOne {
			continue
		}
		members := s.arena.at(s.group[i].members).lits()
		pick, sum := noLit, 0.0
		for ; open != 0; open &= open - 1 {
			lit := members[bits.TrailingZeros64(open)]
			if s.values[lit] == isTrue {
				pick = noLit
				break
			}
			sum += s.order.activity[lit.Var()]
			if pick == noLit || s.order.activity[lit.Var()] > s.order.activity[pick.Var()] {
				pick = lit
			}
		}
		if pick != noLit && (size < fewest || sum > activity) {
			best, fewest, activity = pick, size, sum
		}
	}
	return best
}

// pickBranchLit returns the most active unassigned variable. A member of a
// group is tried true, which forces most; any other gets the value it had last.
func (s *Solver) pickBranchLit() cnf.Lit {
	v := s.order.pop()
	for s.values[v.Pos()] != unassigned {
		v = s.order.pop()
	}
	if s.phase[v] == isTrue || len(s.seatsOf(v.Pos())) > 0 {
		return v.Pos()
	}
	return v.Neg()
}
