package cdcl

import (
	"math"
	"slices"

	"sudokusat/solver/cnf"
)

const (
	firstReduce    = 2000 // conflicts before the first deletion
	earliestReduce = 300  // the least that Options.Alternate makes of that
	maxKeptLBD     = 2    // a clause with an LBD up to this is kept for ever
)

// reduceInterval is the number of conflicts until the next deletion. Learned
// clauses soon outweigh a small formula, so Options.Alternate keeps fewer there.
func (s *Solver) reduceInterval() int64 {
	base := firstReduce
	if s.options.Alternate {
		base = min(max(s.formula.NumClauses()/4, earliestReduce), firstReduce)
	}
	return int64(base) + int64(10*math.Sqrt(float64(s.stats.Conflicts)))
}

// reduceDB deletes the less useful half of the learned clauses, which would
// otherwise fill the memory and slow propagation down. Propagation must be
// complete: reasons are the only references to clauses that it carries over.
func (s *Solver) reduceDB() {
	s.reduceAt = s.stats.Conflicts + s.reduceInterval()
	var scores []int
	for ref := s.initial.end; int(ref) < len(s.arena); ref = s.arena.next(ref) {
		if s.deletable(ref) {
			scores = append(scores, s.staleness(ref))
		}
	}
	if len(scores) == 0 {
		return
	}
	slices.Sort(scores)
	worstKept := scores[len(scores)/2]

	// The survivors slide down over the gaps, so all references to them change.
	s.detachAll()
	to := s.initial.end
	for next := to; int(next) < len(s.arena); {
		ref := next
		next = s.arena.next(ref)
		if s.deletable(ref) && s.staleness(ref) > worstKept {
			s.reportDeletion(s.arena.at(ref))
			continue
		}
		if v, ok := s.locked(ref); ok {
			s.vars[v].reason = to
		}
		to += clauseRef(copy(s.arena[to:], s.arena[ref:next]))
	}
	s.arena = s.arena[:to]
	s.attachAll()
}

// staleness is low for a clause that is worth keeping: one that was used lately, and
// spans few levels.
func (s *Solver) staleness(ref clauseRef) int {
	c := s.arena.at(ref)
	return int(cnf.Lit(s.stats.Conflicts)-c[usedWord]) * int(c[lbdWord])
}

// deletable reports whether a clause is learned, spans many levels, and is no reason.
func (s *Solver) deletable(ref clauseRef) bool {
	c := s.arena.at(ref)
	_, locked := s.locked(ref)
	return c.kind() == Learned && c[lbdWord] > maxKeptLBD && !locked
}

// locked returns the variable whose reason the clause is, if there is one.
// A clause only ever forces one of its first two literals.
func (s *Solver) locked(ref clauseRef) (cnf.Var, bool) {
	lits := s.arena.at(ref).lits()
	for _, lit := range lits[:min(2, len(lits))] {
		if s.values[lit] == isTrue && s.vars[lit.Var()].reason == ref {
			return lit.Var(), true
		}
	}
	return 0, false
}

// reportDeletion tells the proof and the observer that a learned clause goes.
func (s *Solver) reportDeletion(c clause) {
	s.writeProof("d ", c.lits())
	if s.options.Observer != nil {
		s.options.Observer.Delete(c.number())
	}
}
