package cdcl

import (
	"math/bits"

	"sudokusat/solver/cnf"
)

const (
	// maxScanned bounds levels × groups. Each level scans every group, which
	// in a huge formula would take quadratic time.
	maxScanned = 1 << 24
	// maxScored is the most members that are scored to break a tie between groups.
	maxScored = 512
)

// pickFromSmallestGroup returns a positive member of a group that needs one and
// has the fewest left, or noLit. It takes the most active such group, and its
// most active member.
func (s *Solver) pickFromSmallestGroup() cnf.Lit {
	best, bestTotal, bestGroup := noLit, -1.0, uint32(0)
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
			best, bestTotal, bestGroup = pick, total, g
		}
	}
	if s.inspector != nil && best != noLit {
		s.inspector.Prefer(Preference{Clause: s.arena.at(s.group[bestGroup].members).number()})
	}
	return best
}

// smallestGroups lists the groups that have as many open members as the
// smallest one which needs a true member. Propagation must be complete, and the
// list lasts until the next assignment.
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
		found += oneIf(size == fewest)
	}
	return ties[:min(found, maxScored/fewest)]
}
