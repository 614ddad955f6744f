package encode

import (
	"slices"
	"sync"

	"sudokusat/solver/cnf"
)

// An index lists the rule constraints that mention each variable. It is built
// on first use, since solving never needs it.
type index struct {
	once  sync.Once
	byVar [][]int32 // positions in the rules' constraints
}

func (f *Formula) rulesWith(v cnf.Var) []int32 {
	f.index.once.Do(func() {
		byVar := make([][]int32, f.NumVars())
		for i := range f.rules.constraints {
			c := &f.rules.constraints[i]
			for _, lit := range c.lits {
				byVar[lit.Var()] = append(byVar[lit.Var()], int32(i))
			}
			for aux := 0; c.pattern != nil && aux < c.pattern.clauses.NumVars()-len(c.lits); aux++ {
				byVar[int(c.firstAux)+aux] = append(byVar[int(c.firstAux)+aux], int32(i))
			}
		}
		f.index.byVar = byVar
	})
	if int(v) >= len(f.index.byVar) {
		return nil
	}
	return f.index.byVar[v]
}

// Find returns the first clause made of exactly these literals, in any order.
func (f *Formula) Find(lits ...cnf.Lit) (k int, ok bool) {
	search := func(number int, clause []cnf.Lit) bool {
		k, ok = number, sameSet(clause, lits)
		return !ok
	}
	if len(lits) == 0 {
		f.All()(search)
		return k, ok
	}
	for i := 0; len(lits) == 1 && i < len(f.givens.constraints); i++ {
		if !search(i, f.givens.constraints[i].lits) {
			return k, true
		}
	}
	others := f.rulesWith(lits[len(lits)-1].Var())
	for _, i := range f.rulesWith(lits[0].Var()) {
		c := &f.rules.constraints[i]
		if _, both := slices.BinarySearch(others, i); !both {
			continue
		}
		if position, found := c.pairPosition(lits); found {
			return f.givens.clauses + c.first + position, true
		}
		if !f.clausesOf(f.givens.clauses+c.first, c, search) {
			return k, true
		}
	}
	return 0, false
}

// pairPosition works out where a clause stands in a constraint that forbids
// every pair in order. An observed solver asks this of each elimination.
func (c *constraint) pairPosition(clause []cnf.Lit) (position int, ok bool) {
	m := len(c.lits)
	if len(clause) != 2 || !c.isEveryPair() {
		return 0, false
	}
	a, b := slices.Index(c.lits, clause[0].Not()), slices.Index(c.lits, clause[1].Not())
	a, b = min(a, b), max(a, b)
	return a*(2*m-a-1)/2 + b - a - 1, a >= 0 && a < b
}

func sameSet(a, b []cnf.Lit) bool {
	within := func(xs, ys []cnf.Lit) bool {
		return !slices.ContainsFunc(xs, func(x cnf.Lit) bool { return !slices.Contains(ys, x) })
	}
	return within(a, b) && within(b, a)
}
