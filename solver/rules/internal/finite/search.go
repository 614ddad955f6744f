package finite

// A level is a decision and all that follows from it.
type level struct {
	start  int32 // its first event
	closed bool  // the opposite decision needs no search, or has had it
}

// stepsPerPoll keeps the cost of Stop out of sight.
const stepsPerPoll = 8

// Deduce narrows the variables as far as propagation goes with no decision, and
// reports false if that shows there to be no solution.
func (s *Solver) Deduce() bool {
	s.backtrack(0)
	s.failed = s.failed || !s.propagate()
	copy(s.root, s.left)
	return !s.failed
}

// Search calls found at each solution in which v takes one of some values, until
// that returns false. It reports false if Stop ended it. What it learns serves
// the next search too.
//
// After a solution, or a conflict from which nothing is learned, the latest open
// decision is turned into its opposite, and closed. The levels up to there are
// the floor: they record what has been searched, so neither restarts nor jumps
// undo them, and no clause is needed to keep a solution from coming twice.
func (s *Solver) Search(v Var, values Set, found func() bool) (finished bool) {
	if s.pace = newPace(s.apart.rows); !s.Deduce() || s.left[v]&values == 0 {
		return true
	}
	if s.left[v]&^values != 0 {
		s.decide(literal{v, values}, true)
	}
	for step := 0; ; step++ {
		if step%stepsPerPoll == 0 && s.Stop != nil && s.Stop() {
			return false
		}
		if !s.propagate() {
			if !s.retreat() {
				return true
			}
			continue
		}
		if len(s.levels) == 0 {
			copy(s.root, s.left)
		}
		if s.count >= s.room {
			s.forget()
		}
		if s.restartIsDue() {
			s.backtrack(s.floor)
		}
		by := &s.nearness
		if s.learning {
			by = &s.blame
		}
		if choice, open := s.choose(by); open {
			s.Decisions++
			s.decide(s.steer(choice), false)
		} else if !found() || !s.turn(len(s.levels)) {
			return true
		}
	}
}

func (s *Solver) decide(choice literal, closed bool) {
	s.levels = append(s.levels, level{int32(len(s.trail)), closed})
	s.narrow(choice.v, choice.values, cause{by: byChoice})
	if closed {
		s.floor = len(s.levels)
	}
}

// retreat goes back from a conflict: by a learned clause, or else by turning the
// latest decision. It reports false if nothing is left to search.
func (s *Solver) retreat() bool {
	s.Conflicts++
	if len(s.levels) == 0 {
		s.failed = true
		return false
	}
	s.warmLatest()
	s.nearness.fade(slowFade)
	if !s.learning {
		s.advance(0)
		return s.turn(len(s.levels))
	}
	clause, level, target, glue := s.analyze()
	s.blame.fade(quickFade)
	s.advance(len(s.levels) - 1 - target)
	if level <= s.floor {
		s.failed = level == 0
		return s.turn(level)
	}
	s.backtrack(max(target, s.floor))
	s.learn(clause, glue)
	return true
}

// turn goes on once all has been searched under the first so many decisions. It
// reports false if none of them is open.
func (s *Solver) turn(levels int) bool {
	for levels > 0 && s.levels[levels-1].closed {
		levels--
	}
	if levels == 0 {
		return false
	}
	decision := s.trail[s.levels[levels-1].start]
	s.backtrack(levels - 1)
	s.decide(literal{decision.v, ^decision.keep}, true)
	return true
}

// backtrack keeps only the first so many levels.
func (s *Solver) backtrack(levels int) {
	if levels >= len(s.levels) {
		return
	}
	start := int(s.levels[levels].start)
	for i := len(s.trail) - 1; i >= start; i-- {
		e := &s.trail[i]
		s.left[e.v], s.latest[e.v] = e.before, e.previous
	}
	s.trail, s.levels, s.head, s.floor = s.trail[:start], s.levels[:levels], start, min(s.floor, levels)
	clear(s.agenda)
}
