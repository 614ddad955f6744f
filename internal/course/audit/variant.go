package audit

import (
	"slices"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// findBrokenRules looks for a model that keeps the classic rules and the givens, but
// breaks a further rule of the variant.
func (a *auditor) findBrokenRules() {
	if !a.variant || !a.groups.complete() {
		return
	}
	p := a.newProver(false)
	breaches := [][]cnf.Lit{nil} // where all the solutions are known, any other model is one
	if !a.reference.complete {
		breaches = p.breaches(a.wanted.Primitives())
	}
	for i := 0; a.reference.complete && i < len(a.reference.grids); i++ {
		var other []cnf.Lit
		for cell, digit := range a.reference.grids[i].Cells {
			other = append(other, cnf.Var(cell*a.n+int(digit)-1).Neg())
		}
		p.solver.AddClause(other...)
	}
	for _, breach := range breaches {
		switch p.solve(a.deadline, slices.Concat(a.units, breach)...) {
		case cdcl.Satisfiable:
			a.accepted = a.invalidGrid(p.solver.Model())
			return
		case cdcl.Unknown:
			a.open = append(a.open, "Time ran out before it was settled whether the formula implies the variant's rules.")
			return
		}
	}
}

// breaches lists each way to break a primitive, as literals to assume.
func (p *prover) breaches(primitives *sudoku.Primitives) (all [][]cnf.Lit) {
	is := func(cell, digit int) cnf.Lit { return cnf.Var(cell*p.n + digit - 1).Pos() }
	apart := func(cells []int, digit int) {
		for i, a := range cells {
			for _, b := range cells[:i] {
				if breach := []cnf.Lit{is(a, digit), is(b, digit)}; !p.followsAtSight(negated(breach)) {
					all = append(all, breach)
				}
			}
		}
	}
	for digit := 1; digit <= p.n; digit++ {
		for _, house := range primitives.Houses[2*p.n:] {
			apart(house.Cells, digit)
		}
		for _, distinct := range primitives.Distinct {
			apart(distinct.Cells, digit)
		}
		for _, allowed := range primitives.Allowed {
			if !allowed.Digits.Has(digit) {
				all = append(all, []cnf.Lit{is(allowed.Cell, digit)})
			}
		}
		for _, pair := range primitives.Pairs {
			for other := 1; other <= p.n; other++ {
				if !pair.Forward[digit-1].Has(other) {
					all = append(all, []cnf.Lit{is(pair.A, digit), is(pair.B, other)})
				}
			}
		}
	}
	automata := slices.Clone(primitives.Automata)
	for _, sum := range primitives.Sums {
		automata = append(automata, sum.Automaton(p.shape))
	}
	// A node is doomed if the digits that follow lead off the diagram.
	for _, automaton := range automata {
		doomed := map[[2]int]cnf.Lit{} // by layer and position
		layers := automaton.Diagram(p.n, nil)
		for i, layer := range slices.Backward(layers) {
			for at, node := range layer {
				if doomed[[2]int{i, at}] = p.newSwitch(); i == len(automaton.Cells) {
					p.solver.AddClause(doomed[[2]int{i, at}].Not())
				}
				for _, edge := range node.Edges {
					p.solver.AddClause(doomed[[2]int{i, at}].Not(), is(automaton.Cells[i], int(edge.Digit)).Not(), doomed[[2]int{i + 1, int(edge.To)}])
				}
			}
		}
		all = append(all, []cnf.Lit{doomed[[2]int{}]}[:len(layers[0])]) // without a root, any model breaks it
	}
	return all
}
