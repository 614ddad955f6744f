package finite

import "slices"

// An analysis is the clause in the making: losses that cannot all happen.
type analysis struct {
	blamed  []Set     // by variable: its lost values that are in the clause
	last    []int32   // by variable with any: the event that took the last of them
	touched []Var     // every variable that has been blamed
	reason  []literal // what because was told
	learned []literal
	seen    []int64 // by level: the last conflict whose clause had it
}

func (a *analysis) reset(vars int) {
	a.blamed, a.last, a.seen = zeroed(a.blamed, vars), zeroed(a.last, vars), a.seen[:0]
}

// because takes one part of an explanation: that a variable has lost some values.
func (s *Solver) because(v Var, lost Set) {
	if lost &= s.unblamed(v); lost != 0 {
		s.reason = append(s.reason, literal{v, lost})
	}
}

// unblamed gives the values of a variable whose loss would lengthen the clause.
func (s *Solver) unblamed(v Var) Set { return s.root[v] &^ s.blamed[v] }

// explain gives the losses, less those in the clause, by which an event rules out
// some values. They hold until the next call.
func (s *Solver) explain(at int32, values Set) []literal {
	s.reason = s.reason[:0]
	switch e := &s.trail[at]; e.by {
	case byPeer:
		s.because(Var(e.detail), e.keep)
	case byArc:
		s.explainArc(e.detail, values)
	case byClause:
		for _, l := range s.literals(e.detail) {
			if l.v != e.v {
				s.because(l.v, l.values)
			}
		}
	default:
		s.constraints[e.by].explain(s, at, values)
	}
	return s.reason
}

// lostAt finds the event that took the last of some lost values from a variable.
func (s *Solver) lostAt(v Var, values Set) int32 {
	i := s.latest[v]
	for s.trail[i].before&values == 0 {
		i = s.trail[i].previous
	}
	return i
}

// resolve replaces in the clause what an event removed by its explanation. It
// returns by how many the variables with a loss from start on have grown.
func (s *Solver) resolve(at, start int32) (grown int) {
	e := &s.trail[at]
	if e.by == byClause {
		s.use(e.detail)
	}
	reason := s.explain(at, s.blamed[e.v]&^e.keep)
	s.acquit(e.v, ^e.keep)
	if s.last[e.v] < start {
		grown--
	}
	for _, l := range reason {
		was := s.last[l.v]
		if was == 0 {
			s.touched = append(s.touched, l.v)
		}
		s.blamed[l.v] |= l.values
		if now := s.lostAt(l.v, l.values); now > was {
			if s.last[l.v] = now; was < start && now >= start {
				grown++
			}
		}
		s.bump(l)
	}
	return grown
}

// acquit takes some of a variable's values out of the clause.
func (s *Solver) acquit(v Var, values Set) {
	if s.blamed[v] &^= values; s.blamed[v] == 0 {
		s.last[v] = -1
	} else {
		s.last[v] = s.lostAt(v, s.blamed[v])
	}
}

// analyze traces the conflict at the end of the trail back until just one
// variable has a loss at the clause's highest level. It returns that level, and
// the clause from its latest loss to its earliest.
func (s *Solver) analyze() (clause []literal, level int) {
	at := int32(len(s.trail) - 1)
	v := s.trail[at].v
	s.touched, s.blamed[v] = append(s.touched[:0], v), s.root[v]
	s.resolve(at, 0)

	// A short explanation may have nothing of the latest level.
	at = 0
	for _, v := range s.touched {
		at = max(at, s.last[v])
	}
	if level = int(s.trail[at].level); level > 0 {
		start, open := s.levels[level-1].start, 0
		for _, v := range s.touched {
			if s.last[v] >= start {
				open++
			}
		}
		for ; open > 1; at-- {
			if s.last[s.trail[at].v] == at {
				open += s.resolve(at, start)
			}
		}
	}
	latestFirst := func(a, b Var) int { return int(s.last[b] - s.last[a]) }
	n := 0
	for i, v := range s.touched {
		if s.last[v] > 0 {
			s.touched[i], s.touched[n] = s.touched[n], v
			n++
		}
	}
	live := s.touched[:n]
	slices.SortFunc(live, latestFirst)
	if n > 0 {
		for _, v := range live[1:] {
			s.minimize(v)
		}
		slices.SortFunc(live, latestFirst)
	}
	s.learned = s.learned[:0]
	for _, v := range s.touched {
		if s.blamed[v] != 0 {
			s.learned = append(s.learned, literal{v, s.blamed[v]})
		}
		s.blamed[v], s.last[v] = 0, 0
	}
	return s.learned, level
}

// minimize drops a variable's losses, from the latest, while the rest of the clause implies them.
func (s *Solver) minimize(v Var) {
	for s.last[v] > 0 {
		e := &s.trail[s.last[v]]
		if e.by == byChoice || len(s.explain(s.last[v], s.blamed[v]&^e.keep)) > 0 {
			return
		}
		s.acquit(v, ^e.keep)
	}
}

// glue counts the levels at which a false clause's literals fell. The fewer, the more useful it is.
func (s *Solver) glue(clause []literal) (levels int) {
	for len(s.seen) <= len(s.levels) {
		s.seen = append(s.seen, 0)
	}
	for _, l := range clause {
		if level := s.trail[s.lostAt(l.v, l.values)].level; s.seen[level] != s.Conflicts {
			s.seen[level] = s.Conflicts
			levels++
		}
	}
	return levels
}
