package cnf

import (
	"iter"
	"sort"
)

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

// Clauses is a Formula held in memory, at four bytes for a literal and four for
// a clause. The zero value is the empty formula.
type Clauses struct {
	vars, clauses int
	blocks        []block
}

// A block is a run of clauses. A large formula grows by whole blocks, where one
// slice would be copied again and again, and need twice its size meanwhile.
type block struct {
	first int      // the number of its first clause
	lits  []Lit    // every clause, end to end
	ends  []uint32 // by clause: where it ends in lits
}

// blockSize is how many literals and clauses fill a block.
const blockSize = 1 << 16

// Add appends a clause.
func (c *Clauses) Add(lits ...Lit) {
	for _, lit := range lits {
		c.Declare(int(lit.Var()) + 1)
	}
	if c.blocks == nil {
		c.blocks = make([]block, 1)
	}
	b := &c.blocks[len(c.blocks)-1]
	if len(b.lits)+len(b.ends) >= blockSize {
		// The next block is likely to be like this one.
		c.blocks = append(c.blocks, block{c.clauses, make([]Lit, 0, min(len(b.lits), blockSize)), make([]uint32, 0, len(b.ends))})
		b = &c.blocks[len(c.blocks)-1]
	}
	b.lits = append(b.lits, lits...)
	b.ends = append(b.ends, uint32(len(b.lits)))
	c.clauses++
}

// Declare makes NumVars at least vars, for variables that no clause mentions.
func (c *Clauses) Declare(vars int) { c.vars = max(c.vars, vars) }

// NumVars is the number of variables.
func (c *Clauses) NumVars() int { return c.vars }

// NumClauses is the number of clauses.
func (c *Clauses) NumClauses() int { return c.clauses }

// Clause appends the literals of clause k to buf.
func (c *Clauses) Clause(k int, buf []Lit) []Lit {
	b := &c.blocks[sort.Search(len(c.blocks), func(i int) bool { return c.blocks[i].first > k })-1]
	start := uint32(0)
	if k > b.first {
		start = b.ends[k-b.first-1]
	}
	return append(buf, b.lits[start:b.ends[k-b.first]]...)
}

// All yields every clause in order.
func (c *Clauses) All() iter.Seq2[int, []Lit] {
	return func(yield func(int, []Lit) bool) {
		for _, b := range c.blocks {
			start := uint32(0)
			for i, end := range b.ends {
				if !yield(b.first+i, b.lits[start:end:end]) {
					return
				}
				start = end
			}
		}
	}
}
