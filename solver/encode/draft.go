package encode

import (
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// A draft collects the clauses of one part of a rule. Its literals are a
// pattern's placeholders, or one of two constants, which it works into the clauses.
type draft struct {
	shape  sudoku.Shape
	n      int
	cells  []int
	inputs []cnf.Lit // by position in cells, then digit
	pattern
	auxiliaries []func() auxiliary
	clause      []cnf.Lit
}

const never, always cnf.Lit = -2, -1 // each is the other's Not

// draft adds the clauses that write drafts, as one constraint.
func (b *builder) draft(part Part, write func(*draft)) {
	b.within(part, func() {
		d := &draft{shape: b.shape, n: b.shape.Size(), cells: part.Cells}
		lits := make([]cnf.Lit, 0, d.n*len(d.cells))
		for _, cell := range d.cells {
			for digit := 1; digit <= d.n; digit++ {
				input := never
				if v, open := b.vars.lookup(sudoku.Candidate{Cell: cell, Digit: digit}); open {
					input, lits = cnf.Var(len(lits)).Pos(), append(lits, v.Pos())
				} else if int(b.open.puzzle.Cells[cell]) == digit {
					input = always
				}
				d.inputs = append(d.inputs, input)
			}
		}
		d.pattern.inputs = len(lits)
		write(d)
		c := constraint{family: b.family, subject: noSubject, lits: lits, pattern: &d.pattern}
		if len(d.auxiliaries) > 0 {
			c.firstAux = b.vars.addAuxiliaries(len(d.auxiliaries), func(_ *Formula, i int) auxiliary {
				aux := d.auxiliaries[i]()
				aux.source = &part.Source
				return aux
			})
		}
		b.rules.add(c, d.clauses.NumClauses())
	})
}

// is says that the i-th cell holds a digit.
func (d *draft) is(i, digit int) cnf.Lit { return d.inputs[i*d.n+digit-1] }

func (d *draft) isAny(i int, digits sudoku.DigitSet) []cnf.Lit {
	lits := make([]cnf.Lit, 0, digits.Len())
	for digit := range digits.All {
		lits = append(lits, d.is(i, digit))
	}
	return lits
}

// possible gives the digits that the i-th cell may hold.
func (d *draft) possible(i int) (digits sudoku.DigitSet) {
	for digit := range d.n {
		if d.is(i, digit+1) != never {
			digits |= 1 << digit
		}
	}
	return digits
}

// variable adds an auxiliary one, which is described only when someone asks.
func (d *draft) variable(describe func() auxiliary) cnf.Lit {
	d.auxiliaries = append(d.auxiliaries, describe)
	return cnf.Var(d.pattern.inputs + len(d.auxiliaries) - 1).Pos()
}

// implies adds the clause "if condition, then one of the outcomes", unless it holds anyway.
func (d *draft) implies(condition cnf.Lit, outcomes ...cnf.Lit) {
	if condition == never || slices.Contains(outcomes, always) || slices.Contains(outcomes, condition) {
		return
	}
	d.clause = append(append(d.clause[:0], condition.Not()), outcomes...)
	d.clauses.Add(slices.DeleteFunc(d.clause, func(lit cnf.Lit) bool { return lit == never })...)
}

// candidates pairs each of some cells with each of some digits.
func candidates(digits sudoku.DigitSet, cells ...int) (all []sudoku.Candidate) {
	for _, cell := range cells {
		for digit := range digits.All {
			all = append(all, sudoku.Candidate{Cell: cell, Digit: digit})
		}
	}
	return all
}
