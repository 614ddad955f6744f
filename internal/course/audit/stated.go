package audit

import (
	"slices"

	"sudokusat/internal/course/probe"
	"sudokusat/solver/cnf"
)

// A gap is a piece of a rule that is not stated: a group's at-least-one, or
// one pair of its at-most-one.
type gap struct {
	group int
	pair  [2]cnf.Lit
}

// A survey is what probing has found of one side of the groups.
type survey struct {
	gaps [][]gap // by kind: those that the givens settle
	open []bool  // by group: it has a gap that they do not
	// By kind, of the pieces that mention a given: how many more are left out than stated.
	omissions [kinds]int
}

// findStated probes every group, and then counts. It reports whether it had the time.
func (a *auditor) findStated() bool {
	g := a.groups
	prop := probe.New(&a.clauses, func(k int, _ []cnf.Lit) bool { return !a.isGiven[k] && !a.dropped[k] })
	var surveys [2]survey
	for s := range surveys {
		surveys[s] = survey{gaps: make([][]gap, kinds), open: make([]bool, len(g.members))}
		g.stated[s] = slices.Repeat([]bool{true}, len(g.members))
	}
	isUnit := make([]bool, 2*a.candidates)
	for _, lit := range a.units {
		isUnit[lit] = true
	}
	for group, members := range g.members {
		if a.expired() {
			return false
		}
		given := slices.ContainsFunc(members, func(lit cnf.Lit) bool { return a.isGivenDigit(lit.Var()) })
		a.record(&surveys[atLeastOne], atLeastOne, gap{group: group}, piece{
			stated: !prop.Allows(negated(members)...), own: true, given: given,
			// With one candidate left, the rule itself is a unit clause.
			settled: slices.ContainsFunc(members, func(lit cnf.Lit) bool { return isUnit[lit] }),
		})
	}
	for v := range cnf.Var(a.candidates) {
		if a.expired() {
			return false
		}
		a.probePairs(prop, v, &surveys[atMostOne])
	}
	a.probed = true
	for s := range surveys {
		copy(g.written[s], g.stated[s])
		copy(g.known[s], g.stated[s])
	}
	if g.count(); (!g.complete() || a.simplified) && len(a.units) > 0 && a.trusted == 0 {
		a.leanOnGivens(prop, surveys)
	}
	return true
}

// probePairs tries a candidate with each later one of its groups.
func (a *auditor) probePairs(prop *probe.Prober, v cnf.Var, s *survey) {
	// Through auxiliary variables, a pair may show only once both are assumed.
	indirect := a.clauses.NumVars() > a.candidates
	for _, group := range a.groups.of(v) {
		for _, other := range a.groups.members[group] {
			if w := other.Var(); w > v {
				a.record(s, atMostOne, gap{group, [2]cnf.Lit{v.Pos(), other}}, piece{
					stated:  !prop.Allows(v.Pos()) || prop.Holds(other.Not()) || indirect && !prop.Allows(v.Pos(), other),
					own:     a.groups.shared(v, w) == 1,
					given:   a.isGivenDigit(v) || a.isGivenDigit(w),
					settled: a.settled[v] || a.settled[w],
				})
			}
		}
	}
}

// A piece describes the smallest part of a rule that can be stated or left out.
type piece struct {
	stated  bool
	own     bool // no other group has it: two cells of a row may share a box as well
	given   bool // it mentions a given
	settled bool // the givens satisfy it
}

func (a *auditor) record(s *survey, side side, where gap, p piece) {
	kind := a.groups.kindOf(where.group)
	if p.stated {
		members := where.pair[:]
		if side == atLeastOne {
			members = a.groups.members[where.group]
		}
		for i := 0; i < len(members) && p.own; i++ {
			a.groups.begun[side][kind], a.groups.reached[side][kind][members[i].Var()] = true, true
		}
		if p.given {
			s.omissions[kind]--
		}
		return
	}
	a.groups.stated[side][where.group] = false
	if p.given {
		s.omissions[kind]++
	}
	if !p.settled {
		s.open[where.group] = true
	} else if !s.open[where.group] {
		s.gaps[kind] = append(s.gaps[kind], where)
	}
}

// leanOnGivens credits a formula that leaves out on purpose what its givens
// settle. Where the gaps are not systematic they are slips, however harmless
// to this one puzzle, and get no credit.
func (a *auditor) leanOnGivens(prop *probe.Prober, surveys [2]survey) {
	g := a.groups
	sufficed := g.complete()
	for _, r := range rules {
		s := &surveys[r.side]
		omissions := s.omissions[r.kind]
		if r.kind != cellKind {
			omissions = s.omissions[rowKind] + s.omissions[columnKind] + s.omissions[boxKind]
		}
		if !a.simplified && (omissions <= 0 || !g.begun[r.side][r.kind]) {
			continue
		}
		for _, gap := range s.gaps[r.kind] {
			breach := gap.pair[:]
			if r.side == atLeastOne {
				breach = negated(g.members[gap.group])
			}
			s.open[gap.group] = s.open[gap.group] || prop.Allows(slices.Concat(a.units, breach)...)
		}
		for _, group := range g.missing(g.stated, r) {
			if !s.open[group] {
				g.written[r.side][group], g.known[r.side][group] = true, true
				a.leansOnGivens = a.leansOnGivens || !sufficed
			}
		}
	}
	g.count()
}
