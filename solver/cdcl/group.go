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

// A membership is a literal's place in a group.
type membership struct {
	group uint32 // an index of groups.group
	bit   uint32 // its place among the members, and so its bit in groups.open
}

// groups is the part of a Solver that holds the groups.
type groups struct {
	group       []group      // fixed by New
	open        []uint64     // by group: a bit for each open member, which is one that is not false
	memberships []membership // those of literal 0, then of literal 1, and so on
	spans       []span       // by literal: where its memberships are; empty if there is no group

	// A queue of the groups that have come down to one open member or none.
	narrowed     []uint32 // has room for each group twice, and one more
	narrowedHead int      // where the next to be looked at is
	narrowedTail int      // where the next to come goes
}

// A span is the stretch memberships[from:to]. It is all zero if it is empty.
type span struct{ from, to uint32 }

// membershipsOf lists the groups that lit is a member of, with its place in each.
func (g *groups) membershipsOf(lit cnf.Lit) []membership {
	if uint(lit) >= uint(len(g.spans)) {
		return nil
	}
	span := g.spans[lit]
	return g.memberships[span.from:span.to]
}

// isMember reports whether lit is in any group.
func (g *groups) isMember(lit cnf.Lit) bool {
	return uint(lit) < uint(len(g.spans)) && g.spans[lit].to != 0
}

// member returns the member of group g that has the lowest bit of mask, or if
// mask is 0 the first.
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

// closeMember takes a literal that became false out of its groups, and queues
// those that it leaves with one open member or none.
func (g *groups) closeMember(lit cnf.Lit) {
	for _, m := range g.membershipsOf(lit) {
		g.narrowedTail = m.strikeOut(g.open, g.narrowed, g.narrowedTail)
	}
}

// strikeOut clears the membership's bit. If that leaves one open member or none, it
// appends the group to queue[:tail]. It returns the new tail.
func (m membership) strikeOut(open []uint64, queue []uint32, tail int) int {
	rest := open[m.group] &^ m.mask()
	open[m.group] = rest
	// Writing always and counting sometimes compiles without a branch, which
	// the processor could not have predicted.
	queue[tail] = m.group
	return tail + oneIf(rest&(rest-1) == 0)
}

// mask has the member's bit alone. The remainder spares a check of the shift.
func (m membership) mask() uint64 { return 1 << (m.bit % maxGroup) }

// reopenMember undoes closeMember, but for the queue.
func (g *groups) reopenMember(lit cnf.Lit) {
	open := g.open
	for _, m := range g.membershipsOf(lit) {
		open[m.group] |= m.mask()
	}
}

// oneIf is 1 if the condition holds, and else 0.
func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// excludeRivals makes false every literal that shares an at-most-one group
// with the true literal lit. It returns a conflict if one of them is true,
// and else noClause. Telling the observer is left to the caller.
func (s *Solver) excludeRivals(lit cnf.Lit) clauseRef {
	why := assignment{int32(s.decisionLevel()), excludedBy(lit)}
	for _, own := range s.membershipsOf(lit) {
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
				return s.arena.setPair(lit.Not(), rival.Not())
			}
			// This is assign, spelt out: half of all the time is spent here. The
			// usual case, four groups, is unrolled because WebAssembly loops slowly.
			s.pushTrail(rival.Not(), why)
			if memberships := s.membershipsOf(rival); len(memberships) == 4 {
				open, queue := s.open, s.narrowed
				tail := memberships[0].strikeOut(open, queue, s.narrowedTail)
				tail = memberships[1].strikeOut(open, queue, tail)
				tail = memberships[2].strikeOut(open, queue, tail)
				s.narrowedTail = memberships[3].strikeOut(open, queue, tail)
			} else {
				s.closeMember(rival)
			}
		}
		s.open[own.group] = own.mask()
	}
	return noClause
}

// nextNarrowed returns the last open member of the next group that needs one,
// with the clause that says so. If the group has none left, the literal is false.
// Once the queue is empty, ok is false.
func (s *Solver) nextNarrowed() (u unit, ok bool) {
	for s.narrowedHead < s.narrowedTail {
		i := s.narrowed[s.narrowedHead]
		s.narrowedHead++
		g, lit := s.group[i], s.member(i, s.open[i])
		if g.atLeastOne && s.values[lit] != isTrue {
			return unit{lit, g.members}, true
		}
	}
	s.narrowedHead, s.narrowedTail = 0, 0
	return unit{}, false
}
