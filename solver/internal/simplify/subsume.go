package simplify

import (
	"slices"

	"sudokusat/solver/cnf"
)

// mostOccurrences spares a clause the comparison if all its variables are commoner than this.
const mostOccurrences = 1000

// subsumeQueued compares each queued clause with the others.
func (s *simplifier) subsumeQueued() {
	for i := 0; i < len(s.queue) && !s.exhausted(); i++ {
		id := s.queue[i]
		if s.clauses[id].queued = false; s.clauses[id].size > 0 {
			s.subsume(id)
			s.propagate()
		}
	}
	s.queue = s.queue[:0]
}

// subsume removes the clauses that contain this one. Where one would but for
// the sign of a literal, resolving the two takes that literal out of it.
func (s *simplifier) subsume(id clauseID) {
	lits := s.litsOf(id)
	rarest, fewest := cnf.Lit(-1), mostOccurrences
	for _, lit := range lits {
		if n := len(s.occurs[lit]) + len(s.occurs[lit.Not()]); n < fewest {
			rarest, fewest = lit, n
		}
	}
	if rarest < 0 {
		return
	}
	s.budget -= int64(fewest)
	s.mark(lits, true)
	size, signature := s.clauses[id].size, s.clauses[id].signature
	for _, lit := range [2]cnf.Lit{rarest, rarest.Not()} {
		// Backwards, since strengthening may take the clause in hand off this list.
		for i := len(s.occurs[lit]) - 1; i >= 0; i-- {
			other := s.occurs[lit][i]
			if c := &s.clauses[other]; signature&^c.signature == 0 && c.size >= size && other != id {
				s.compare(len(lits), other)
			}
		}
	}
	s.mark(lits, false)
}

// compare removes or strengthens a clause, if the so many marked literals allow it.
func (s *simplifier) compare(marked int, id clauseID) {
	var same, opposite int
	var clash cnf.Lit
	for _, lit := range s.litsOf(id) {
		if s.marked[lit] {
			same++
		} else if s.marked[lit.Not()] {
			opposite, clash = opposite+1, lit
		}
	}
	s.budget -= int64(s.clauses[id].size)
	switch {
	case same == marked:
		s.remove(id)
	case same == marked-1 && opposite == 1:
		s.strengthen(id, clash)
		at := slices.Index(s.occurs[clash], id)
		s.budget -= int64(len(s.occurs[clash]) / 8)
		s.occurs[clash] = slices.Delete(s.occurs[clash], at, at+1)
	}
}
