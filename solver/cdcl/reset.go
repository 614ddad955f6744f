package cdcl

import "slices"

// A snapshot is the state after New.
type snapshot struct {
	vars         int       // how many variables there are
	usedVars     int       // how many are in use
	open         []uint64  // a copy of groups.open, with every member open
	units        []unit    // the formula's clauses of one literal
	emptyClause  clauseRef // its first clause of none, or noClause
	watched      arena     // a copy of the formula's watched clauses, whose literals the search reorders
	firstWatched clauseRef // where they start in the solver's arena
	end          clauseRef // where added and learned clauses start
}

// takeSnapshot fills s.initial, given the clauses that are not groups. They
// reach the arena with the Reset that must follow.
func (s *Solver) takeSnapshot(watched arena) {
	first := clauseRef(len(s.arena))
	s.initial = snapshot{
		vars: len(s.vars), usedVars: len(s.usedVars), open: slices.Clone(s.open),
		watched: watched, firstWatched: first, end: first + clauseRef(len(watched)),
	}
	for ref := clauseRef(0); int(ref) < len(watched); ref = watched.next(ref) {
		switch lits := watched.at(ref).lits(); {
		case len(lits) == 0 && s.initial.emptyClause == noClause:
			s.initial.emptyClause = first + ref
		case len(lits) == 1:
			s.initial.units = append(s.initial.units, unit{lits[0], first + ref})
		}
	}
}

// Reset returns to exactly the state after New: added and learned clauses,
// activities and statistics are gone. It is far cheaper than New. The Observer
// is not told.
func (s *Solver) Reset() {
	s.detachAll()
	s.arena = append(s.arena[:s.initial.firstWatched], s.initial.watched...)
	for _, v := range s.usedVars[s.initial.usedVars:] {
		s.inUse[v] = false
	}
	s.usedVars = s.usedVars[:s.initial.usedVars]
	s.setVars(s.initial.vars)
	s.attachAll()
	s.numAdded, s.emptyClause, s.refuted, s.stats = 0, s.initial.emptyClause, false, Stats{}

	clear(s.values)
	copy(s.open, s.initial.open)
	s.trail, s.trailLim, s.qhead = s.trail[:0], s.trailLim[:0], 0
	s.units, s.narrowedHead, s.narrowedTail = append(s.units[:0], s.initial.units...), 0, 0

	s.order.reset()
	if s.options.Textbook {
		// Far less than any bump, but enough to take the variables in order until then.
		for v := range s.order.activity {
			s.order.activity[v] = 1e-30 / float64(v+1)
		}
	}
	clear(s.target)
	s.reduceAt, s.focus = s.reduceInterval(), focus{}
	if s.options.Alternate && !s.options.DPLL {
		s.nextTurn()
	}
	s.assumptions, s.model, s.core = s.assumptions[:0], s.model[:0], s.core[:0]
}
