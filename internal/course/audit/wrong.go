package audit

import (
	"slices"
	"time"

	"sudokusat/internal/course/numbering"
	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// A fault is a finding that the formula is too strong, or has the wrong givens.
type fault struct {
	clauses []int
	slip    string      // set only where the givens are at fault
	lits    []cnf.Lit   // the givens that no clause states
	grid    sudoku.Grid // a valid one that they rule out, if one is at hand
}

// checkUnits holds the unit clauses against each other, and against the
// puzzle if the user named one.
func (a *auditor) checkUnits() {
	firstIn := map[int]int{} // by cell: the first clause that gives it a digit
	for k, clause := range a.clauses.All() {
		if !a.isGiven[k] || k < a.trusted {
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
			a.faults = append(a.faults, fault{clauses: []int{first, k}, slip: twoDigits})
		}
	}
}

// findMissingGivens requires that each given and pencil mark of the wanted puzzle follows from the formula.
func (a *auditor) findMissingGivens() {
	if a.wanted == nil {
		return
	}
	stated := numbering.Givens(a.units, numbering.Reading{Numbering: numbering.Dense(a.n), Shape: a.shape})
	settled := a.settledBy(stated)
	var missing []cnf.Lit
	for cell, digit := range a.wanted.Cells {
		if digit != 0 && stated.Cells[cell] != digit {
			missing = append(missing, cnf.Var(cell*a.n+int(digit)-1).Pos())
		}
	}
	for _, c := range a.wanted.Excluded {
		if lit := cnf.Var(c.Cell*a.n + c.Digit - 1).Neg(); !slices.Contains(a.units, lit) && (!settled[lit.Var()] || !a.holdsIn(stated, lit)) {
			missing = append(missing, lit)
		}
	}
	if len(missing) == 0 {
		return
	}
	status := cdcl.Satisfiable
	if len(a.faults) == 0 { // or else anything might follow
		p := a.newProver(false)
		p.solver.AddClause(negated(missing)...)
		status = p.solve(a.deadline, a.units...)
	}
	switch status {
	case cdcl.Satisfiable:
		a.faults = append(a.faults, fault{slip: missingGiven, lits: missing})
	case cdcl.Unknown:
		a.open = append(a.open, a.unstated(missing)+". Time ran out before it was settled whether that follows from the rest.")
	default:
		a.notes = append(a.notes, a.unstated(missing)+", but that follows from the rest.")
	}
}

// checkUnit requires of a unit clause that it follows from the wanted puzzle.
func (a *auditor) checkUnit(k int, lit cnf.Lit) {
	if a.settled[lit.Var()] && a.holdsIn(*a.wanted, lit) {
		return
	}
	find := a.reference.find
	if !a.variant {
		find = func(lits []cnf.Lit, until time.Time) (sudoku.Grid, engine.Status) {
			return a.reference.solve(*a.wanted, lits, until)
		}
	}
	switch grid, status := find([]cnf.Lit{lit.Not()}, a.share(4)); status {
	case engine.Solved:
		a.faults = append(a.faults, fault{clauses: []int{k}, slip: extraGiven, grid: grid})
	case engine.Timeout:
		a.unproved = append(a.unproved, k)
	}
}

// findWrongClauses judges each rule clause that has no auxiliary variable.
func (a *auditor) findWrongClauses() {
	until := a.share(2)
	for k, clause := range a.clauses.All() {
		if k < a.trusted || a.isGiven[k] || slices.ContainsFunc(clause, a.isAuxiliary) || a.followsAtSight(clause) {
			continue
		}
		if a.isShortened(clause) {
			a.leansOnGivens = true
			continue
		}
		// Any two literals can be false together unless a rule says otherwise outright.
		grid, status := sudoku.Grid{}, engine.Solved
		if len(clause) > 2 || a.simplified || a.variant {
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
