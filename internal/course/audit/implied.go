package audit

import (
	"slices"
	"time"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
)

// firstSlice is how long the solver may first spend on one question. It then
// moves on, since of two questions either may be the easy one.
const firstSlice = 20 * time.Millisecond

// exampleConflicts bounds a search that only illustrates the verdict.
const exampleConflicts = 2000

// A prover looks for models of the rules that break a rule of Sudoku.
type prover struct {
	*auditor
	solver   *cdcl.Solver
	until    time.Time
	patience int64     // the count of conflicts at which to give up, or 0
	next     cnf.Var   // the first unused variable
	lemmas   [2][]bool // by side, then group: the solver has been told that it holds
	switches [2][]cnf.Lit
}

// newProver loads the rules, with or without the clauses that are at fault.
func (a *auditor) newProver(withFaults bool) *prover {
	var clauses cnf.Clauses
	clauses.Declare(a.clauses.NumVars())
	for k, clause := range a.clauses.All() {
		if !a.isGiven[k] && (withFaults || !a.dropped[k]) {
			clauses.Add(clause...)
		}
	}
	p := &prover{auditor: a, next: cnf.Var(a.clauses.NumVars())}
	p.solver = cdcl.New(&clauses, cdcl.Options{Stop: sparingly(func() bool {
		return a.past(p.until) || p.patience > 0 && p.solver.Stats().Conflicts > p.patience
	})})
	for s := range p.lemmas {
		p.lemmas[s] = slices.Clone(a.groups.stated[s])
		p.switches[s] = make([]cnf.Lit, len(a.groups.members))
	}
	p.addLemmas()
	return p
}

// sparingly asks only now and then, since the clock costs more than a decision.
func sparingly(stop func() bool) func() bool {
	calls := 0
	return func() bool {
		calls++
		return calls%32 == 0 && stop()
	}
}

// addLemmas tells the solver what counting has shown, which it could hardly find for itself.
func (p *prover) addLemmas() {
	for s, known := range p.groups.known {
		for group, members := range p.groups.members {
			if !known[group] || p.lemmas[s][group] {
				continue
			}
			if p.lemmas[s][group] = true; side(s) == atLeastOne {
				p.solver.AddClause(members...)
			} else {
				p.atMostOne(members)
			}
		}
	}
}

// atMostOne adds a clause for each pair of the members.
func (p *prover) atMostOne(members []cnf.Lit, unless ...cnf.Lit) {
	for i, first := range members {
		for _, second := range members[:i] {
			p.solver.AddClause(append(unless[:len(unless):len(unless)], first.Not(), second.Not())...)
		}
	}
}

func (p *prover) newSwitch() cnf.Lit {
	p.next++
	return (p.next - 1).Pos()
}

// breach returns a literal that makes a group break one side of its rule.
func (p *prover) breach(s side, group int) cnf.Lit {
	if p.switches[s][group] != 0 {
		return p.switches[s][group]
	}
	on, members := p.newSwitch(), p.groups.members[group]
	for i, member := range members {
		if s == atLeastOne {
			p.solver.AddClause(on.Not(), member.Not())
		} else {
			// Two are true if, whichever one is passed over, another is true.
			p.solver.AddClause(slices.Concat([]cnf.Lit{on.Not()}, members[:i], members[i+1:])...)
		}
	}
	p.switches[s][group] = on
	return on
}

func (p *prover) solve(until time.Time, assumptions ...cnf.Lit) cdcl.Status {
	if p.until = until; until.After(p.deadline) {
		p.until = p.deadline
	}
	return p.solver.Solve(assumptions...)
}

// findImplied proves or refutes each rule that counting has left open, and
// looks for the best example of a weakness.
func (a *auditor) findImplied() {
	if a.groups.complete() || a.expired() {
		return
	}
	p := a.newProver(false)
	faulty := slices.Contains(a.dropped, true)
	until := a.deadline
	if faulty {
		until = a.briefly()
	}
	for slice, turn := firstSlice, 0; !a.past(until); slice, turn = 2*slice, turn+1 {
		open := false
		for _, r := range rules {
			model, decided := p.decide(r, turn, slice, until)
			if open = open || !decided; model != nil && a.accepted == nil && !faulty {
				a.accepted = a.invalidGrid(model)
			}
			if model != nil && until.Equal(a.deadline) {
				until = a.briefly() // the verdict is in, and the rest is detail
			}
		}
		if !open {
			break
		}
	}
	if !a.groups.weak() || a.expired() {
		return
	}
	if faulty {
		p = a.newProver(true)
	}
	p.findExample()
}

// decide works on one rule until it is proved, refuted by the model returned,
// or a question outlasts the slice. Each turn starts with another group.
func (p *prover) decide(r rule, turn int, slice time.Duration, until time.Time) (model cnf.Model, decided bool) {
	g := p.groups
	for !g.refuted[r.side][r.kind] {
		open := g.missing(g.known, r)
		if len(open) == 0 {
			break
		}
		if p.past(until) {
			return nil, false
		}
		group := open[turn*7919%len(open)] // a prime scatters the turns
		switch p.solve(time.Now().Add(min(slice, time.Until(until))), p.breach(r.side, group)) {
		case cdcl.Unknown:
			return nil, false
		case cdcl.Unsatisfiable:
			g.known[r.side][group] = true
			g.count()
			p.addLemmas()
		case cdcl.Satisfiable:
			model = p.solver.Model()
			for _, other := range rules {
				g.refuted[other.side][other.kind] = g.refuted[other.side][other.kind] || g.firstBroken(other, model) >= 0
			}
		}
	}
	return model, true
}

// findExample looks for an invalid grid that the file accepts as it stands,
// and failing that, for one that it accepts without its givens.
func (p *prover) findExample() {
	anyBreach := []cnf.Lit{p.newSwitch().Not()}
	for _, r := range rules {
		if p.groups.refuted[r.side][r.kind] {
			for _, group := range p.groups.missing(p.groups.known, r) {
				anyBreach = append(anyBreach, p.breach(r.side, group))
			}
		}
	}
	p.solver.AddClause(anyBreach...)
	on := anyBreach[0].Not()
	p.patience = p.solver.Stats().Conflicts + exampleConflicts
	status := p.solve(p.briefly(), append([]cnf.Lit{on}, p.units...)...)
	if status != cdcl.Satisfiable && p.accepted == nil && len(p.units) > 0 {
		status = p.solve(p.briefly(), on)
	}
	if status == cdcl.Satisfiable {
		p.accepted = p.invalidGrid(p.solver.Model())
	}
	p.noModel = status == cdcl.Unsatisfiable && len(p.solver.Core()) == 0
	if p.accepted != nil && p.n <= maxTidied {
		p.tidyExample(on)
	}
}

// maxTidied is the largest grid for which the example is made easy to read.
const maxTidied = 25

// tidyExample looks for an example that differs little from a valid grid, and
// where a house may repeat a digit, has no cell with two.
func (p *prover) tidyExample(breach cnf.Lit) {
	until, assumed, base := p.briefly(), []cnf.Lit{breach}, p.reference.base
	if p.accepted.KeepsGivens {
		assumed, base = append(assumed, p.units...), p.puzzle
	}
	if slices.Contains(p.groups.refuted[atMostOne][rowKind:], true) {
		single := p.newSwitch()
		for _, members := range p.groups.members[:p.n*p.n] {
			p.atMostOne(members, single.Not())
		}
		assumed = append(assumed, single)
	}
	needed := len(assumed)
	valid, _ := p.reference.solve(base, nil, until)
	for cell, digit := range valid.Cells {
		assumed = append(assumed, cnf.Var(cell*p.n+int(digit)-1).Pos())
	}
	p.patience = p.solver.Stats().Conflicts + exampleConflicts
	status := p.solve(until, assumed...)
	for ; status == cdcl.Unsatisfiable; status = p.solve(until, assumed...) {
		core, last := p.solver.Core(), len(assumed)-1
		for last >= needed && !slices.Contains(core, assumed[last]) {
			last--
		}
		if last < needed {
			return
		}
		assumed = slices.Delete(assumed, last, last+1)
	}
	if status == cdcl.Satisfiable {
		p.accepted = p.invalidGrid(p.solver.Model())
	}
}

// firstBroken is the first group in which a model breaks the rule, or -1.
func (g *groups) firstBroken(r rule, model cnf.Model) int {
	for group, to := g.span(r.kind); group < to; group++ {
		if count := len(g.trueIn(group, model)); r.side == atLeastOne && count == 0 || r.side == atMostOne && count > 1 {
			return group
		}
	}
	return -1
}

func (g *groups) trueIn(group int, model cnf.Model) []cnf.Lit {
	return slices.DeleteFunc(slices.Clone(g.members[group]), func(lit cnf.Lit) bool { return !model.Holds(lit) })
}
