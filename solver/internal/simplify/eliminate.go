package simplify

import (
	"slices"

	"sudokusat/solver/cnf"
)

const (
	longestResolvent = 20
	mostPairs        = 10_000 // of clauses to resolve for one variable
)

// elimination is the scratch space of eliminate.
type elimination struct {
	resolvents []cnf.Lit // end to end
	ends       []int     // by resolvent
}

// eliminateRound tries each touched variable, those with few clauses first, and reports whether any went.
func (s *simplifier) eliminateRound() (progress bool) {
	var order []int64 // the pairs of clauses, then the variable
	for v := range cnf.Var(len(s.touched)) {
		if s.touched[v] {
			pairs := int64(len(s.clausesWith(v.Pos()))) * int64(len(s.clausesWith(v.Neg())))
			order = append(order, min(pairs, mostPairs)<<32|int64(v))
		}
	}
	s.budget -= int64(len(s.touched) / 8)
	slices.Sort(order)
	for _, key := range order {
		if s.exhausted() {
			return false
		}
		v := cnf.Var(key)
		if s.touched[v] = false; s.eliminate(v) {
			progress = true
			s.propagate()
			s.subsumeQueued()
		}
	}
	return progress
}

// eliminate replaces the clauses of v by their resolvents on v, unless those are more or long.
func (s *simplifier) eliminate(v cnf.Var) bool {
	lit := v.Pos()
	with, against := s.clausesWith(lit), s.clausesWith(lit.Not())
	if len(with)+len(against) == 0 || int64(len(with))*int64(len(against)) > mostPairs {
		return false
	}
	if !s.resolveAll(lit, with, against) {
		return false
	}
	start := 0
	for _, end := range s.ends {
		s.writeProof("", s.resolvents[start:end])
		s.add(s.resolvents[start:end])
		start = end
	}

	// Undone from the end: the literal is false, unless one of its clauses needs it.
	if len(with) > len(against) {
		lit, with, against = lit.Not(), against, with
	}
	for _, id := range with {
		lits := s.litsOf(id)
		lits[slices.Index(lits, lit)], lits[0] = lits[0], lit
		s.result.undo.Add(lits...)
		s.remove(id)
	}
	s.result.undo.Add(lit.Not())
	for _, id := range against {
		s.remove(id)
	}
	s.occurs[lit], s.occurs[lit.Not()] = nil, nil
	return true
}

// resolveAll fills s.resolvents from the clauses with lit and those with its
// negation, and reports whether they are few and short enough.
//
// Where some of the clauses define lit as a gate's output, it is enough to
// resolve those with the rest: the other resolvents follow.
func (s *simplifier) resolveAll(lit cnf.Lit, with, against []clauseID) bool {
	gateWith, gateAgainst := s.findGate(lit, with, against)
	if gateWith == 0 {
		gateAgainst, gateWith = s.findGate(lit.Not(), against, with)
	}
	s.resolvents, s.ends = s.resolvents[:0], s.ends[:0]
	for i, id := range with {
		partners := against
		if i < gateWith {
			partners = against[gateAgainst:]
		} else if gateWith > 0 {
			partners = against[:gateAgainst]
		}
		lits := s.litsOf(id)
		s.mark(lits, true)
		ok := true
		for k := 0; k < len(partners) && ok; k++ {
			ok = s.resolve(lits, s.litsOf(partners[k]), lit) <= longestResolvent && len(s.ends) <= len(with)+len(against)
		}
		if s.mark(lits, false); !ok {
			return false
		}
	}
	return true
}

// resolve appends the resolvent of two clauses, of which the first is marked
// and has the pivot. It returns the length, which is 0 for a tautology.
func (s *simplifier) resolve(first, second []cnf.Lit, pivot cnf.Lit) int {
	s.budget -= int64(len(second))
	start := len(s.resolvents)
	for _, lit := range second {
		switch {
		case lit == pivot.Not() || s.marked[lit]:
		case s.marked[lit.Not()]:
			s.resolvents = s.resolvents[:start]
			return 0
		default:
			s.resolvents = append(s.resolvents, lit)
		}
	}
	for _, lit := range first {
		if lit != pivot {
			s.resolvents = append(s.resolvents, lit)
		}
	}
	s.ends = append(s.ends, len(s.resolvents))
	return len(s.resolvents) - start
}

// findGate looks for clauses that say out = a ∧ b ∧ …: (out ∨ ¬a ∨ ¬b ∨ …) among
// with, and (¬out ∨ a), (¬out ∨ b), … among against. It moves them to the front
// of their lists, and returns how many each has.
func (s *simplifier) findGate(out cnf.Lit, with, against []clauseID) (inWith, inAgainst int) {
	// input is the negation of a two-literal clause's other literal, and else out.
	input := func(id clauseID) cnf.Lit {
		if lits := s.litsOf(id); len(lits) == 2 {
			return lits[0] ^ lits[1] ^ out
		}
		return out
	}
	s.marked[out] = true
	for _, id := range against {
		s.marked[input(id)] = true
	}
	long := slices.IndexFunc(with, func(id clauseID) bool {
		return !slices.ContainsFunc(s.litsOf(id), func(lit cnf.Lit) bool { return !s.marked[lit] })
	})
	s.marked[out] = false
	for _, id := range against {
		s.marked[input(id)] = false
	}
	if long < 0 {
		return 0, 0
	}
	with[0], with[long] = with[long], with[0]
	for i, id := range against {
		if lit := input(id); lit != out && slices.Contains(s.litsOf(with[0]), lit) {
			against[inAgainst], against[i] = id, against[inAgainst]
			inAgainst++
		}
	}
	return 1, inAgainst
}
