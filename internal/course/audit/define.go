package audit

import (
	"slices"
	"time"

	"sudokusat/internal/course/probe"
	"sudokusat/solver/cnf"
)

// define finds the auxiliary variables of some clauses that one group decides:
// whichever of its candidates is true, propagation gives them a value. Every
// model that is a valid grid agrees with such a definition. numbers must ascend.
func (a *auditor) define(numbers []int, until time.Time) map[cnf.Var]definition {
	prop := probe.New(&a.clauses, func(k int, _ []cnf.Lit) bool {
		_, found := slices.BinarySearch(numbers, k)
		return found
	})
	defined := map[cnf.Var]definition{}
	if !prop.Allows() {
		return defined
	}
	for lit := cnf.Var(a.candidates).Pos(); int(lit.Var()) < a.clauses.NumVars(); lit++ {
		if prop.Holds(lit) {
			defined[lit.Var()] = definition{inverted: !lit.Negative()}
		}
	}
	for _, members := range a.groups.members {
		if a.past(until) {
			break
		}
		cases := a.probeCases(prop, members)
		for lit, whenTrue := range cases {
			whenFalse := cases[lit.Not()]
			if _, done := defined[lit.Var()]; done || lit.Negative() && len(whenFalse) > 0 || len(whenTrue)+len(whenFalse) < a.n {
				continue
			}
			// The shorter list lies within more groups.
			if d := (definition{whenTrue, lit.Negative()}); len(whenTrue) <= len(whenFalse) {
				defined[lit.Var()] = d
			} else {
				defined[lit.Var()] = definition{whenFalse, !d.inverted}
			}
		}
	}
	return defined
}

// probeCases makes each member of a group in turn its only true one, and lists
// for each auxiliary literal the members under which it follows.
func (a *auditor) probeCases(prop *probe.Prober, members []cnf.Lit) map[cnf.Lit][]cnf.Var {
	cases := map[cnf.Lit][]cnf.Var{}
	for i, member := range members {
		assumed := negated(members)
		assumed[i] = member
		assumed[0], assumed[i] = assumed[i], assumed[0] // it forces the most
		if prop.Allows(assumed...) {
			for _, lit := range prop.Follows() {
				// Only what the first member decides can be decided by all.
				if a.isAuxiliary(lit) && (i == 0 || len(cases[lit])+len(cases[lit.Not()]) == i) {
					cases[lit] = append(cases[lit], member.Var())
				}
			}
		}
	}
	return cases
}
