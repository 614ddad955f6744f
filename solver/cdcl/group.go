package cdcl

import (
	"math/bits"

	"sudokusat/solver/cnf"
)

// maxGroup is the number of members that a mask can hold.
const maxGroup = 64

// A group is a set of literals of which at most one is true, or at least one,
// or both.
type group struct {
	members    clauseRef // also the clause that says "at least one", if there is one
	atMostOne  bool      // the formula has (¬a ∨ ¬b) for every two members
	atLeastOne bool      // the formula has the clause of the members
}

// A seat is a literal's place in a group.
type seat struct {
	group int32
	bit   uint32
}

// groups is the part of a Solver that holds the groups.
type groups struct {
	group     []group
	open      []uint64 // by group: a bit for each member that is not false
	seats     []seat   // those of literal 0, then of literal 1, and so on
	firstSeat []int32  // by literal, and one more: where its seats start

	// narrowed[head:tail] are the groups that have come down to one open
	// member or none, and are waiting for their turn.
	narrowed   []int32
	head, tail int
}

func (g *groups) seatsOf(lit cnf.Lit) []seat { return g.seats[g.firstSeat[lit]:g.firstSeat[lit+1]] }

// close takes a literal that became false out of its groups.
func (g *groups) close(lit cnf.Lit) {
	open, narrowed, tail := g.open, g.narrowed, g.tail
	for _, seat := range g.seatsOf(lit) {
		rest := open[seat.group] &^ (1 << (seat.bit % maxGroup))
		open[seat.group] = rest
		// Writing always and counting sometimes compiles without a branch,
		// which the processor could not have predicted.
		narrowed[tail] = seat.group
		tail += count(rest&(rest-1) == 0)
	}
	g.tail = tail
}

// reopen undoes close.
func (g *groups) reopen(lit cnf.Lit) {
	for _, seat := range g.seatsOf(lit) {
		g.open[seat.group] |= 1 << (seat.bit % maxGroup)
	}
}

func count(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// excludeRivals makes false every literal that shares an at-most-one group
// with the true literal lit. It returns a conflict if one of them is true.
func (s *Solver) excludeRivals(lit cnf.Lit) clauseRef {
	for _, seat := range s.seatsOf(lit) {
		g, own := s.group[seat.group], uint64(1)<<(seat.bit%maxGroup)
		rivals := s.open[seat.group] &^ own
		if rivals == 0 || !g.atMostOne {
			continue
		}
		members := s.arena[g.members+headerSize:]
		// The group is satisfied, so it need not be queued as it narrows.
		s.open[seat.group] = ^uint64(0)
		for ; rivals != 0; rivals &= rivals - 1 {
			rival := members[bits.TrailingZeros64(rivals)]
			if s.values[rival] == isTrue {
				s.open[seat.group] = own | rivals
				return s.arena.pair(lit.Not(), rival.Not())
			}
			s.assign(rival.Not(), excludedBy(lit))
		}
		s.open[seat.group] = own
	}
	return noClause
}

// nextNarrowed returns the last open member of the next group that needs one,
// with the clause that says so. If the group has none left, the literal is false.
func (s *Solver) nextNarrowed() (u unit, ok bool) {
	for s.head < s.tail {
		i := s.narrowed[s.head]
		s.head++
		g := s.group[i]
		lit := s.arena[int(g.members)+headerSize+bits.TrailingZeros64(s.open[i])%maxGroup]
		if g.atLeastOne && s.values[lit] != isTrue {
			return unit{lit, g.members}, true
		}
	}
	s.head, s.tail = 0, 0
	return unit{}, false
}
