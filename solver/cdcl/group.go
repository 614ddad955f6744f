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
	group uint32
	bit   uint32
}

// groups is the part of a Solver that holds the groups.
type groups struct {
	group   []group
	open    []uint64 // by group: a bit for each member that is not false
	seats   []seat   // those of literal 0, then of literal 1, and so on
	seating []span   // by literal: where its seats are

	// narrowed[head:tail] are the groups that have come down to one open
	// member or none, and are waiting for their turn.
	narrowed   []uint32
	head, tail int
}

// A span is a stretch of seats.
type span struct{ from, to uint32 }

func (g *groups) seatsOf(lit cnf.Lit) []seat {
	span := g.seating[lit]
	return g.seats[span.from:span.to]
}

func (g *groups) isMember(lit cnf.Lit) bool { return g.seating[lit].to != 0 }

// member returns the member of group g that has the lowest bit of mask.
func (s *Solver) member(g uint32, mask uint64) cnf.Lit {
	return s.arena[int(s.group[g].members)+headerSize+bits.TrailingZeros64(mask)%maxGroup]
}

// needsMember reports whether group g, which has several open members, still
// needs one to be true.
func (s *Solver) needsMember(g uint32) bool {
	if group := s.group[g]; group.atMostOne || !group.atLeastOne {
		return group.atLeastOne // a true member would have excluded the others
	}
	for open := s.open[g]; open != 0; open &= open - 1 {
		if s.values[s.member(g, open)] == isTrue {
			return false
		}
	}
	return true
}

// close takes a literal that became false out of its groups.
func (g *groups) close(lit cnf.Lit) {
	for _, seat := range g.seatsOf(lit) {
		g.tail = seat.vacate(g.open, g.narrowed, g.tail)
	}
}

// vacate clears the seat's bit. If that leaves one open member or none, it
// appends the group to queue[:tail]. It returns the new tail.
func (s seat) vacate(open []uint64, queue []uint32, tail int) int {
	rest := open[s.group] &^ s.mask()
	open[s.group] = rest
	// Writing always and counting sometimes compiles without a branch, which
	// the processor could not have predicted.
	queue[tail] = s.group
	return tail + count(rest&(rest-1) == 0)
}

func (s seat) mask() uint64 { return 1 << (s.bit % maxGroup) }

// reopen undoes close.
func (g *groups) reopen(lit cnf.Lit) {
	open := g.open
	for _, seat := range g.seatsOf(lit) {
		open[seat.group] |= seat.mask()
	}
}

// count is 1 if the condition holds, and else 0.
func count(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// excludeRivals makes false every literal that shares an at-most-one group
// with the true literal lit. It returns a conflict if one of them is true.
// Telling the observer is left to the caller.
func (s *Solver) excludeRivals(lit cnf.Lit) clauseRef {
	why := assignment{int32(s.decisionLevel()), excludedBy(lit)}
	for _, own := range s.seatsOf(lit) {
		g, rivals := s.group[own.group], s.open[own.group]&^own.mask()
		if rivals == 0 || !g.atMostOne {
			continue
		}
		// The group is satisfied, so it need not be queued as it narrows.
		s.open[own.group] = ^uint64(0)
		members := s.arena[g.members+headerSize:]
		for ; rivals != 0; rivals &= rivals - 1 {
			rival := members[bits.TrailingZeros64(rivals)]
			if s.values[rival] == isTrue {
				s.open[own.group] = own.mask() | rivals
				return s.arena.pair(lit.Not(), rival.Not())
			}
			// This is assign, spelt out: half of all the time is spent here. The
			// usual case, four groups, is unrolled because WebAssembly loops slowly.
			s.push(rival.Not(), why)
			if seats := s.seatsOf(rival); len(seats) == 4 {
				open, queue := s.open, s.narrowed
				tail := seats[0].vacate(open, queue, s.tail)
				tail = seats[1].vacate(open, queue, tail)
				tail = seats[2].vacate(open, queue, tail)
				s.tail = seats[3].vacate(open, queue, tail)
			} else {
				s.close(rival)
			}
		}
		s.open[own.group] = own.mask()
	}
	return noClause
}

// nextNarrowed returns the last open member of the next group that needs one,
// with the clause that says so. If the group has none left, the literal is false.
func (s *Solver) nextNarrowed() (u unit, ok bool) {
	for s.head < s.tail {
		i := s.narrowed[s.head]
		s.head++
		g, lit := s.group[i], s.member(i, s.open[i])
		if g.atLeastOne && s.values[lit] != isTrue {
			return unit{lit, g.members}, true
		}
	}
	s.head, s.tail = 0, 0
	return unit{}, false
}
