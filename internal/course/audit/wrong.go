package audit

import (
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// A fault is a finding that the formula is too strong, or has the wrong givens.
type fault struct {
	clauses []int
	text    string      // where the clauses do not speak for themselves
	grid    sudoku.Grid // a valid one that they rule out, if one is at hand
}

// checkGivens holds the unit clauses against each other, and against the
// puzzle if the user named one.
func (a *auditor) checkGivens() {
	firstIn := map[int]int{} // by cell: the first clause that gives it a digit
	for k, clause := range a.clauses.All() {
		if !a.isGiven[k] {
			continue
		}
		lit := clause[0]
		cell := a.candidate(lit.Var()).Cell
		first, taken := firstIn[cell]
		switch {
		case a.wanted != nil:
			a.checkUnit(k, lit)
		case lit.Negative():
		case !taken:
			firstIn[cell] = k
		case !a.holdsIn(a.puzzle, lit):
			a.faults = append(a.faults, fault{clauses: []int{first, k}, text: "give " + a.shape.CellName(cell) + " two different digits"})
		}
	}
	if a.wanted == nil {
		return
	}
	stated := a.unitSet()
	byDigits := a.settledBy(sudoku.Grid{Shape: a.shape, Cells: a.wanted.Cells})
	for cell, digit := range a.wanted.Cells {
		if lit := cnf.Var(cell*a.n + int(digit) - 1).Pos(); digit != 0 && !stated[lit] {
			a.faults = append(a.faults, fault{text: "No clause states the given that " + a.phrase(lit) + "."})
		}
	}
	for _, c := range a.wanted.Excluded {
		if lit := cnf.Var(a.index(c)).Neg(); !stated[lit] && !byDigits[lit.Var()] {
			a.faults = append(a.faults, fault{text: "No clause states the pencil mark that " + a.phrase(lit) + "."})
		}
	}
}

// checkUnit requires of a unit clause that it follows from the wanted puzzle.
func (a *auditor) checkUnit(k int, lit cnf.Lit) {
	if a.settled[lit.Var()] && a.holdsIn(*a.wanted, lit) {
		return
	}
	switch grid, status := a.reference.solve(*a.wanted, []cnf.Lit{lit.Not()}, a.share(4)); status {
	case engine.Solved:
		a.faults = append(a.faults, fault{clauses: []int{k}, grid: grid})
	case engine.Timeout:
		a.unproved = append(a.unproved, k)
	}
}

// findWrongClauses judges each rule clause that has no auxiliary variable.
func (a *auditor) findWrongClauses() {
	until := a.share(2)
	for k, clause := range a.clauses.All() {
		if a.isGiven[k] || slices.ContainsFunc(clause, a.isAuxiliary) || a.followsAtSight(clause) {
			continue
		}
		if a.isShortened(clause) {
			a.leansOnGivens = true
			continue
		}
		// Any two literals can be false together unless a rule says otherwise outright.
		grid, status := sudoku.Grid{}, engine.Solved
		if len(clause) > 2 || a.simplified {
			grid, status = a.reference.find(negated(clause), until)
		}
		switch status {
		case engine.Solved:
			a.blame(fault{clauses: []int{k}, grid: grid})
		case engine.Timeout:
			a.unproved = append(a.unproved, k)
		}
	}
}

func (a *auditor) blame(f fault) {
	a.faults = append(a.faults, f)
	for _, k := range f.clauses {
		a.dropped[k] = true
	}
}

// followsAtSight reports whether a clause of candidates is a tautology, or
// contains a clause of the extended encoding.
func (a *auditor) followsAtSight(clause []cnf.Lit) bool {
	if len(clause) == 2 {
		return clause[0] == clause[1].Not() ||
			clause[0].Negative() && clause[1].Negative() && a.groups.shared(clause[0].Var(), clause[1].Var()) > 0
	}
	var counts [2]map[int]int // of positive and of negative literals, by group
	counts[0], counts[1] = map[int]int{}, map[int]int{}
	for i, lit := range clause {
		if i > 0 && clause[i-1] == lit.Not() {
			return true
		}
		count, enough := counts[0], a.n
		if lit.Negative() {
			count, enough = counts[1], 2
		}
		for _, group := range a.groups.of(lit.Var()) {
			if count[group]++; count[group] == enough {
				return true
			}
		}
	}
	return false
}

// isShortened reports whether a clause lists exactly those candidates of a
// group that the givens leave open. It is right for its puzzle.
func (a *auditor) isShortened(clause []cnf.Lit) bool {
	if len(clause) == 0 || clause[0].Negative() {
		return false
	}
	groups := a.groups.of(clause[0].Var())
	return slices.ContainsFunc(groups[:], func(group int) bool {
		open := slices.DeleteFunc(slices.Clone(a.groups.members[group]), func(lit cnf.Lit) bool { return a.settled[lit.Var()] })
		return slices.Equal(open, clause)
	})
}
