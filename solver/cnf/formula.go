package cnf

import "iter"

// A Formula is a conjunction of clauses, numbered from 0. Text for people
// counts them from 1.
type Formula interface {
	NumVars() int
	NumClauses() int
	// Clause appends the literals of clause k to buf.
	Clause(k int, buf []Lit) []Lit
	// All yields every clause in order. The slice is only lent: it must not be
	// changed, or kept past the next clause.
	All() iter.Seq2[int, []Lit]
}

// A Constraint is one clause, or a whole group of two-literal clauses.
type Constraint struct {
	// Lits is only lent, like the slices of Formula.All.
	Lits []Lit
	// AtMostOne says that the formula has the clause (¬a ∨ ¬b) for every two
	// of Lits. Otherwise Lits is a clause.
	AtMostOne bool
	// Clause is the number of the clause. It has no meaning for a group.
	Clause int
}

// A Grouped formula can hand its pairwise at-most-one clauses to a solver as
// groups, which take linear space and allow exactly the same inferences.
type Grouped interface {
	Formula
	// Constraints yields the formula with its groups folded.
	Constraints() iter.Seq[Constraint]
	// Find returns the first clause made of exactly these literals, in any order.
	Find(lits ...Lit) (k int, ok bool)
}

// Constraints yields f with its groups folded if it is Grouped, and else
// clause by clause.
func Constraints(f Formula) iter.Seq[Constraint] {
	if grouped, ok := f.(Grouped); ok {
		return grouped.Constraints()
	}
	return func(yield func(Constraint) bool) {
		for k, lits := range f.All() {
			if !yield(Constraint{Lits: lits, Clause: k}) {
				return
			}
		}
	}
}

// Clauses is a Formula held in memory. The zero value is the empty formula.
type Clauses struct {
	vars int
	lits []Lit // every clause, end to end
	ends []int // by clause: where it ends in lits
}

// Add appends a clause.
func (c *Clauses) Add(lits ...Lit) {
	for _, lit := range lits {
		c.Declare(int(lit.Var()) + 1)
	}
	c.lits = append(c.lits, lits...)
	c.ends = append(c.ends, len(c.lits))
}

// Declare makes NumVars at least vars, for variables that no clause mentions.
func (c *Clauses) Declare(vars int) { c.vars = max(c.vars, vars) }

// NumVars is the number of variables.
func (c *Clauses) NumVars() int { return c.vars }

// NumClauses is the number of clauses.
func (c *Clauses) NumClauses() int { return len(c.ends) }

// Clause appends the literals of clause k to buf.
func (c *Clauses) Clause(k int, buf []Lit) []Lit { return append(buf, c.at(k)...) }

// All yields every clause in order.
func (c *Clauses) All() iter.Seq2[int, []Lit] {
	return func(yield func(int, []Lit) bool) {
		for k := range c.ends {
			if !yield(k, c.at(k)) {
				return
			}
		}
	}
}

func (c *Clauses) at(k int) []Lit {
	start := 0
	if k > 0 {
		start = c.ends[k-1]
	}
	return c.lits[start:c.ends[k]:c.ends[k]]
}
