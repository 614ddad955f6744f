package cdcl

import (
	"math"
	"slices"

	"sudokusat/solver/cnf"
)

const (
	firstReduce = 2000 // conflicts before the first deletion
	glue        = 2    // a clause with an LBD up to this is kept for ever
)

// reduceDB deletes the less useful half of the learned clauses, which would
// otherwise fill the memory and slow propagation down.
func (s *Solver) reduceDB() {
	s.reduceAt = s.stats.Conflicts + firstReduce + int64(10*math.Sqrt(float64(s.stats.Conflicts)))
	var ranks []int
	for ref := s.initial.end; int(ref) < len(s.arena); ref = s.arena.next(ref) {
		if s.deletable(ref) {
			ranks = append(ranks, s.rank(ref))
		}
	}
	if len(ranks) == 0 {
		return
	}
	slices.Sort(ranks)
	worstKept := ranks[len(ranks)/2]

	// The survivors slide down over the gaps, so all references to them change.
	s.detachAll()
	to := s.initial.end
	for next := to; int(next) < len(s.arena); {
		ref := next
		next = s.arena.next(ref)
		if s.deletable(ref) && s.rank(ref) > worstKept {
			s.forget(s.arena.at(ref))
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

// rank is low for a clause that is worth keeping: one that was used lately, and
// spans few levels.
func (s *Solver) rank(ref clauseRef) int {
	c := s.arena.at(ref)
	return int(cnf.Lit(s.stats.Conflicts)-c[usedWord]) * int(c[lbdWord])
}

func (s *Solver) deletable(ref clauseRef) bool {
	c := s.arena.at(ref)
	_, locked := s.locked(ref)
	return c.kind() == Learned && c[lbdWord] > glue && !locked
}

// locked returns the variable whose reason the clause is, if there is one.
func (s *Solver) locked(ref clauseRef) (cnf.Var, bool) {
	lits := s.arena.at(ref).lits()
	for _, lit := range lits[:min(2, len(lits))] {
		if s.values[lit] == isTrue && s.vars[lit.Var()].reason == ref {
			return lit.Var(), true
		}
	}
	return 0, false
}

func (s *Solver) forget(c clause) {
	s.prove("d ", c.lits())
	if s.options.Observer != nil {
		s.options.Observer.Delete(c.number())
	}
}
