package finite

// propagate narrows the variables until nothing more follows, and reports false
// on a conflict. The cheap inferences come first, so that a constraint sees many
// changes at one look.
func (s *Solver) propagate() bool {
	for {
		for ; s.head < len(s.trail); s.head++ {
			e := &s.trail[s.head]
			v, lost, left := e.v, e.before&^e.keep, e.before&e.keep
			x := &s.vars[v]
			if left.single() && !s.tellPeers(v, left) || !s.tellClauses(v, lost) {
				return false
			}
			if s.latest[v] == int32(s.head) && !s.tellArcs(x.arcs, left) { // or else a later event will
				return false
			}
			for _, c := range x.constraints {
				s.agenda.push(c, lost)
			}
		}
		c, any := s.agenda.pop()
		if !any {
			return true
		}
		ok := s.constraints[c].propagate(s, c)
		s.agenda.entries[c].lost = 0
		if !ok {
			return false
		}
	}
}

// An agenda lists the constraints whose variables have changed: first come,
// first served, but the costly ones last.
type agenda struct {
	entries []entry // by constraint
	queues  [2]struct {
		items []int32
		head  int
	}
}

type entry struct {
	lost           Set // the values that any of its variables lost since its last turn
	listed, costly bool
}

func (a *agenda) push(c int32, lost Set) {
	e := &a.entries[c]
	e.lost |= lost
	if !e.listed {
		e.listed = true
		q := &a.queues[0]
		if e.costly {
			q = &a.queues[1]
		}
		q.items = append(q.items, c)
	}
}

func (a *agenda) pop() (c int32, any bool) {
	for i := range a.queues {
		q := &a.queues[i]
		if q.head < len(q.items) {
			c = q.items[q.head]
			q.head++
			a.entries[c].listed = false
			return c, true
		}
		q.items, q.head = q.items[:0], 0
	}
	return 0, false
}

func (a *agenda) clear() {
	for c, any := a.pop(); any; c, any = a.pop() {
		a.entries[c].lost = 0
	}
}
