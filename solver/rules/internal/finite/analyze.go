package finite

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
	values := s.blamed[e.v] &^ e.keep
	s.acquit(e.v, values)
	reason := s.explain(at, values)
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
		s.warmBlamed(l)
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
// variable has a loss at the clause's highest level. It returns the clause, led by
// its two latest losses; their levels; and how many levels it has in all.
func (s *Solver) analyze() (clause []literal, level, target, glue int) {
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
	for len(s.seen) <= len(s.levels) {
		s.seen = append(s.seen, 0)
	}
	clause = s.learned[:0]
	var first, second int32 // the latest two losses
	for _, v := range s.touched {
		l, last := literal{v, s.blamed[v]}, s.last[v]
		if s.blamed[v], s.last[v] = 0, 0; l.values == 0 {
			continue
		}
		if level := s.trail[last].level; s.seen[level] != s.Conflicts {
			s.seen[level] = s.Conflicts
			glue++
		}
		if last > first && len(clause) > 0 {
			l, clause[0], last, first = clause[0], l, first, last
		} else if len(clause) == 0 {
			first, last = last, 0
		}
		if last > second && len(clause) > 1 {
			l, clause[1] = clause[1], l
		}
		second, clause = max(second, last), append(clause, l)
	}
	s.learned = clause
	return clause, level, int(s.trail[second].level), glue
}
