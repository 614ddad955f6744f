package audit

import (
	"slices"
	"time"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// Clauses with auxiliary variables are right if for every valid grid some
// values of those variables satisfy them. Grids are too many to try, but the
// clauses fall apart into components that look at one group or two, and a
// group has only n cases. Variables that tie many groups together, as triads
// do, are first replaced by what they stand for.

// maxCases bounds the cases tried on one component.
const maxCases = 4096

// A definition says what an auxiliary variable must be in any valid grid: true
// just if one of some candidates of one group is, or with inverted, false.
type definition struct {
	candidates []cnf.Var
	inverted   bool
}

// A component is clauses linked by undefined auxiliary variables, renumbered
// for a solver of their own.
type component struct {
	numbers []int // of the clauses in the file
	clauses cnf.Clauses
	inputs  []input
}

// An input is a candidate or a defined variable, as a component sees it.
type input struct {
	local cnf.Var
	definition
}

func (a *auditor) findWrongAuxiliaries() {
	until := a.share(2)
	all, strays := a.withAuxiliaries()
	if len(strays) > 0 && len(all) == 0 && !a.simplified && !a.guarded {
		a.notes = append(a.notes, "Some clauses ("+a.onLines(strays)+") have no effect: each has a variable that is no candidate "+
			"and never has the other sign. Is a row, column or digit off by one?")
	}
	var tangled []int
	for _, numbers := range a.split(all, nil) {
		c := a.newComponent(numbers, nil)
		if a.reference.complete {
			a.judge(c, nil, until)
		} else if cover := a.cover(c, 1); cover != nil {
			a.judge(c, cover, until)
		} else {
			tangled = append(tangled, numbers...)
		}
	}
	if len(tangled) == 0 {
		return
	}
	slices.Sort(tangled)
	defined := a.define(tangled, until)
	most := 2
	for cases := a.n * a.n * a.n; cases <= maxCases; cases *= a.n {
		most++
	}
	for _, numbers := range a.split(tangled, defined) {
		c := a.newComponent(numbers, defined)
		a.judge(c, a.cover(c, most), until)
	}
}

// withAuxiliaries lists the clauses to be judged that have an auxiliary variable. Among
// them it sets apart the strays, which say nothing: one of those variables never has the other sign.
func (a *auditor) withAuxiliaries() (numbers, strays []int) {
	occurs := make([]bool, 2*a.clauses.NumVars())
	for _, clause := range a.clauses.All() {
		for _, lit := range clause {
			occurs[lit] = true
		}
	}
	pure := func(lit cnf.Lit) bool { return a.isAuxiliary(lit) && !occurs[lit.Not()] }
	for k, clause := range a.clauses.All() {
		switch {
		case k < a.trusted || !slices.ContainsFunc(clause, a.isAuxiliary):
		case !slices.ContainsFunc(clause, pure):
			numbers = append(numbers, k)
		case len(clause) > 1 || !clause[0].Negative(): // to make an unused variable false is tidiness
			strays = append(strays, k)
		}
	}
	return numbers, strays
}

// split groups the clauses that undefined auxiliary variables link.
func (a *auditor) split(numbers []int, defined map[cnf.Var]definition) (components [][]int) {
	parent := make([]int, len(numbers)) // a union-find forest over positions in numbers
	root := func(i int) int {
		for parent[i] != i {
			parent[i], i = parent[parent[i]], parent[parent[i]]
		}
		return i
	}
	holder := make([]int, a.clauses.NumVars()) // by variable: 1 + the position of a clause with it
	var clause []cnf.Lit
	for i, k := range numbers {
		parent[i] = i
		clause = a.clauses.Clause(k, clause[:0])
		for _, lit := range clause {
			if _, isDefined := defined[lit.Var()]; isDefined || !a.isAuxiliary(lit) {
				continue
			}
			if other := holder[lit.Var()]; other > 0 {
				parent[root(i)] = root(other - 1)
			}
			holder[lit.Var()] = i + 1
		}
	}
	place := make([]int, len(numbers)) // by root: 1 + the position of its component
	for i, k := range numbers {
		if place[root(i)] == 0 {
			components = append(components, nil)
			place[root(i)] = len(components)
		}
		components[place[root(i)]-1] = append(components[place[root(i)]-1], k)
	}
	return components
}

func (a *auditor) newComponent(numbers []int, defined map[cnf.Var]definition) *component {
	c := &component{numbers: numbers}
	locals := map[cnf.Var]cnf.Var{}
	var clause []cnf.Lit
	for _, k := range numbers {
		clause = a.clauses.Clause(k, clause[:0])
		for i, lit := range clause {
			local, seen := locals[lit.Var()]
			if !seen {
				local = cnf.Var(len(locals))
				locals[lit.Var()] = local
				if !a.isAuxiliary(lit) {
					c.inputs = append(c.inputs, input{local, definition{candidates: []cnf.Var{lit.Var()}}})
				} else if d, ok := defined[lit.Var()]; ok {
					c.inputs = append(c.inputs, input{local, d})
				}
			}
			clause[i] = signed(local, !lit.Negative())
		}
		c.clauses.Add(clause...)
	}
	return c
}

// cover finds at most so many groups that hold every candidate which the
// component looks at. It returns nil if it cannot.
func (a *auditor) cover(c *component, most int) []int {
	var rest []cnf.Var
	for _, in := range c.inputs {
		rest = append(rest, in.candidates...)
	}
	cover := []int{}
	for len(rest) > 0 {
		if len(cover) == most {
			return nil
		}
		best, bestKind, bestCount := 0, 0, 0
		for kind, group := range a.groups.of(rest[0]) {
			count := 0
			for _, v := range rest {
				if a.groups.of(v)[kind] == group {
					count++
				}
			}
			if count > bestCount {
				best, bestKind, bestCount = group, kind, count
			}
		}
		cover = append(cover, best)
		rest = slices.DeleteFunc(rest, func(v cnf.Var) bool { return a.groups.of(v)[bestKind] == best })
	}
	return cover
}

// values gives the component's inputs their values where just these candidates are true.
func (c *component) values(isTrue func(cnf.Var) bool) []cnf.Lit {
	lits := make([]cnf.Lit, len(c.inputs))
	for i, in := range c.inputs {
		lits[i] = signed(in.local, slices.ContainsFunc(in.candidates, isTrue) != in.inverted)
	}
	return lits
}

// judge tries a component on every choice of one candidate from each group of
// its cover. Without a cover it can only try the valid grids at hand, which
// may find a fault, and proves the component right only if there are no others.
func (a *auditor) judge(c *component, cover []int, until time.Time) {
	solver := cdcl.New(&c.clauses, cdcl.Options{Stop: sparingly(func() bool { return a.past(until) })})
	if cover == nil {
		a.reference.find(nil, until) // so that there is at least one
		for _, grid := range a.reference.grids {
			values := c.values(func(v cnf.Var) bool { return a.holdsIn(grid, v.Pos()) })
			if !a.past(until) && solver.Solve(values...) == cdcl.Unsatisfiable {
				a.blameComponent(c, values, grid, until)
				return
			}
		}
		if !a.reference.complete || a.past(until) {
			a.unproved = append(a.unproved, c.numbers...)
		}
		return
	}
	proved := !a.past(until)
	cases := 1
	for range cover {
		cases *= a.n
	}
	chosen := make([]cnf.Lit, len(cover))
	for choice := 0; proved && choice < cases; choice++ {
		for i, rest := 0, choice; i < len(cover); i, rest = i+1, rest/a.n {
			chosen[i] = a.groups.members[cover[i]][rest%a.n]
		}
		values := c.values(func(v cnf.Var) bool { return slices.Contains(chosen, v.Pos()) })
		verdict := solver.Solve(values...)
		if proved = verdict != cdcl.Unknown; verdict != cdcl.Unsatisfiable || a.followsAtSight(distinct(negated(chosen))) {
			continue
		}
		grid, status := a.reference.find(chosen, until)
		if proved = status != engine.Timeout; status == engine.Solved {
			a.blameComponent(c, values, grid, until)
			return
		}
	}
	if !proved {
		a.unproved = append(a.unproved, c.numbers...)
	}
}

// distinct sorts a list in place, and drops its repeats.
func distinct[T ~int | ~int32](list []T) []T {
	slices.Sort(list)
	return slices.Compact(list)
}

// blameComponent names those clauses of a component that rule out the grid
// together. The others are not to be trusted either, and count for no family.
func (a *auditor) blameComponent(c *component, values []cnf.Lit, grid sudoku.Grid, until time.Time) {
	var switched cnf.Clauses
	first := cnf.Var(c.clauses.NumVars())
	for i, clause := range c.clauses.All() {
		on := (first + cnf.Var(i)).Pos()
		switched.Add(append(slices.Clone(clause), on.Not())...)
		values = append(values, on)
		a.dropped[c.numbers[i]] = true
	}
	solver := cdcl.New(&switched, cdcl.Options{Stop: sparingly(func() bool { return a.past(until) })})
	f := fault{clauses: c.numbers, grid: grid}
	if solver.Solve(values...) == cdcl.Unsatisfiable {
		f.clauses = nil
		for _, lit := range distinct(slices.Clone(solver.Core())) {
			if lit.Var() >= first {
				f.clauses = append(f.clauses, c.numbers[lit.Var()-first])
			}
		}
	}
	a.blame(f)
}
