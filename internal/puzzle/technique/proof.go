package technique

import (
	"slices"

	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// mostShrunk is the most clauses that Proof tries to do without, one by one.
const mostShrunk = 300

// Proof gives clauses that hold on a puzzle's grid just before a step, and that
// leave no way for goal to be true, or false if the step places it. goal is one
// of the step's Removes, or its Place. A step on the solver's word has none.
func Proof(puzzle sudoku.Grid, step Step, goal Candidate) []Clause {
	clauses := slices.Clone(step.Premises)
	for _, c := range step.Because {
		clauses = append(clauses, Clause{Yes: []Candidate{c}, Why: "that cell is filled"})
	}
	involved := []Candidate{goal}
	for _, clause := range clauses {
		involved = slices.Concat(involved, clause.Yes, clause.No)
	}
	sortCandidates(involved)
	involved = slices.Compact(involved)
	l := newLayout(puzzle)
	clauses = append(clauses, l.conflictsAmong(involved)...)
	if step.Places() {
		for _, c := range involved {
			if c != goal && !slices.ContainsFunc(step.Because, func(w Candidate) bool { return w.Digit == c.Digit && l.sees(w.Cell, c.Cell) }) {
				clauses = append(clauses, Clause{No: []Candidate{c}, Why: "it has been ruled out"})
			}
		}
	}
	return needed(clauses, involved, goal, !step.Places())
}

// conflictsAmong lists what keeps some sorted candidates from holding together.
func (l *layout) conflictsAmong(candidates []Candidate) (clauses []Clause) {
	position := map[choice]int{}
	for i, c := range candidates {
		for ch := range l.choicesOf(c) {
			if _, known := position[ch]; !known {
				position[ch] = len(clauses)
				why := l.cellName(c.Cell) + " has only one digit"
				if house, digit, ok := l.houseDigit(ch); ok {
					why = l.houses[house].String() + " has only one " + l.symbol(digit)
				}
				clauses = append(clauses, Clause{AtMostOne: true, Why: why})
			}
			clauses[position[ch]].No = append(clauses[position[ch]].No, c)
		}
		for _, other := range candidates[:i] {
			if name, ok := l.ruleAgainst(c, other); ok {
				clauses = append(clauses, Clause{No: []Candidate{other, c}, AtMostOne: true, Why: name + " forbids both"})
			}
		}
	}
	return slices.DeleteFunc(clauses, func(c Clause) bool { return len(c.No) < 2 })
}

// needed keeps the clauses that it takes to refute the goal's being true, or
// false. It gives none if they do not.
func needed(clauses []Clause, involved []Candidate, goal Candidate, supposed bool) []Clause {
	variable := func(c Candidate) cnf.Var {
		i, _ := slices.BinarySearchFunc(involved, c, compareCandidates)
		return cnf.Var(len(clauses) + i)
	}
	var formula cnf.Clauses
	var switches []cnf.Lit // variable i switches clause i on
	for i, clause := range clauses {
		on := cnf.Var(i).Pos()
		switches = append(switches, on)
		lits := mapped(clause.No, func(c Candidate) cnf.Lit { return variable(c).Neg() })
		if !clause.AtMostOne {
			formula.Add(slices.Concat(lits, mapped(clause.Yes, func(c Candidate) cnf.Lit { return variable(c).Pos() }), []cnf.Lit{on.Not()})...)
			continue
		}
		for k, a := range lits {
			for _, b := range lits[:k] {
				formula.Add(a, b, on.Not())
			}
		}
	}
	if supposed {
		formula.Add(variable(goal).Pos())
	} else {
		formula.Add(variable(goal).Neg())
	}
	solver := cdcl.New(&formula, cdcl.Options{})
	if solver.Solve(switches...) != cdcl.Unsatisfiable {
		return nil
	}
	if len(switches) > mostShrunk {
		switches = solver.Core()
		slices.Sort(switches)
	}
	for i := len(switches) - 1; i >= 0 && len(switches) <= mostShrunk; i-- {
		if rest := slices.Delete(slices.Clone(switches), i, i+1); solver.Solve(rest...) == cdcl.Unsatisfiable {
			switches = rest
		}
	}
	return mapped(switches, func(on cnf.Lit) Clause { return clauses[on.Var()] })
}
