package cdcl

import "sudokusat/solver/cnf"

// A unit is a literal that a clause forces, all its others being false.
type unit struct {
	lit    cnf.Lit   // what must become true
	reason clauseRef // the clause that says so
}

// propagate assigns all that the clauses force. It returns a clause that has
// become false, or noClause. After noClause every clause has a true literal or
// two that are unassigned, and nothing is queued.
//
// A forced member of a group waits until the trail has been worked through. So
// the trail reads as a person would work: one placement, what that rules out,
// then the next placement.
func (s *Solver) propagate() clauseRef {
	for done := 0; ; {
		if conflict := s.propagateTrail(); conflict != noClause {
			return conflict
		}
		var next unit
		var ok bool
		if done < len(s.units) {
			next = s.units[done]
			done++
		} else if next, ok = s.nextNarrowed(); !ok {
			s.units = s.units[:0]
			return noClause
		}
		switch s.values[next.lit] {
		case isFalse:
			return next.reason
		case unassigned:
			s.assign(next.lit, next.reason)
		}
	}
}

// propagateTrail draws the direct consequences of each literal from qhead on, and
// moves qhead past it. It returns the first conflict, or noClause.
func (s *Solver) propagateTrail() clauseRef {
	conflict, i := noClause, s.qhead
	for ; i < len(s.trail) && conflict == noClause; i++ {
		lit := s.trail[i]
		if s.isMember(lit) {
			from := len(s.trail)
			if conflict = s.excludeRivals(lit); s.options.Observer != nil {
				s.reportAssignments(from)
			}
		}
		if len(s.watches[lit.Not()]) > 0 && conflict == noClause {
			conflict = s.visitWatchers(lit.Not())
		}
	}
	s.stats.Propagations += int64(i - s.qhead)
	s.qhead = i
	return conflict
}

// visitWatchers visits the clauses that watch a literal which has become false,
// and returns the first that is wholly false, or noClause. Even then no watcher is lost.
//
// A clause can force nothing while two of its literals are not false, so it
// watches just two, kept in its first two places. When one fails, the clause
// looks for another. If there is none, the other watched literal must be true.
func (s *Solver) visitWatchers(failed cnf.Lit) clauseRef {
	watchers, values, arena := s.watches[failed], s.values, s.arena
	kept := 0
nextWatcher:
	for i, w := range watchers {
		watchers[kept] = w
		kept++
		if values[w.blocker] == isTrue {
			continue
		}
		other := w.blocker
		if !w.binary() {
			// Indexing the arena is quicker here than slicing the literals out of it.
			first := int(w.clause) + headerSize
			other = arena[first] ^ arena[first+1] ^ failed // whichever of the two is not failed
			watchers[kept-1].blocker = other
			if values[other] == isTrue {
				continue
			}
			for k, end := first+2, first+int(arena[int(w.clause)+sizeWord]); k < end; k++ {
				if lit := arena[k]; values[lit] != isFalse {
					arena[first], arena[first+1], arena[k] = other, lit, failed
					s.watches[lit] = append(s.watches[lit], watcher{w.clause, other})
					kept--
					if s.inspector != nil {
						s.inspector.Move(s.describe(w.clause), failed, lit)
					}
					continue nextWatcher
				}
			}
		}
		switch {
		case values[other] == isFalse:
			kept += copy(watchers[kept:], watchers[i+1:])
			s.watches[failed] = watchers[:kept]
			return w.ref()
		case s.isMember(other):
			s.units = append(s.units, unit{other, w.ref()})
		default:
			s.assign(other, w.ref())
		}
	}
	s.watches[failed] = s.watches[failed][:kept]
	return noClause
}
