package finite

import "math/bits"

// A Term is a variable's value times a weight, which is not 0.
type Term struct {
	Var    Var
	Weight int
}

// span gives the least and the most that the term comes to with some values.
func (t Term) span(values Set) (least, most int) {
	a, b := t.Weight*values.Min(), t.Weight*values.Max()
	return min(a, b), max(a, b)
}

// atMost gives the values with which the term is no more than limit.
func (t Term) atMost(limit int) Set {
	switch w := t.Weight; {
	case w == 1:
		return Below(limit + 1)
	case w == -1:
		return ^Below(-limit)
	case w > 0:
		return Below((limit + w) / w)
	default:
		return ^Below((-limit - w - 1) / -w)
	}
}

// A sum is terms that add up to a total.
//
// It always keeps each term within the bounds that the others leave. When few
// are open it also finds every partial sum that they can reach, as one word with
// a bit for each remainder by 64: adding a number is then a rotation.
type sum struct {
	terms []Term
	total int
	reach []uint64 // scratch, by term
	then  []Set    // scratch, by term
	short bool     // the bounds are less than 64 from the total, so remainders tell all
}

// The inferences of a sum, as the details of their causes.
const (
	tooHigh     = 1
	tooLow      = -1
	unreachable = 0
)

// fewOpen is the most open terms for which the partial sums are worth finding.
const fewOpen = 4

// AddSum says that some terms, no two of one variable, add up to total.
func (s *Solver) AddSum(terms []Term, total int) {
	vars := make([]Var, len(terms))
	low, high := 0, 0
	for i, t := range terms {
		vars[i] = t.Var
		least, most := t.span(s.vars[t.Var].all)
		low, high = low+least, high+most
	}
	s.add(&sum{terms, total, make([]uint64, len(terms)), make([]Set, len(terms)), total-low < 64 && high-total < 64}, vars)
}

func (c *sum) propagate(s *Solver, self int32) bool {
	up, down, widest, open := c.total, -c.total, 0, 0 // how far the sum may rise above its least, and fall below its most
	for _, t := range c.terms {
		least, most := t.span(s.left[t.Var])
		up, down, widest = up-least, down+most, max(widest, most-least)
		open += min(1, most-least)
	}
	if min(up, down) < widest {
		for _, t := range c.terms {
			least, most := t.span(s.left[t.Var])
			if most-least > up && !s.narrow(t.Var, t.atMost(least+up)|^s.left[t.Var], cause{self, tooHigh}) ||
				most-least > down && !s.narrow(t.Var, ^t.atMost(most-down-1)|^s.left[t.Var], cause{self, tooLow}) {
				return false
			}
		}
	}
	return open < 2 || open > fewOpen || c.dropUnreachable(s, self)
}

// plus adds a term with each of some values to each of some partial sums.
func plus(sums uint64, weight int, values Set) (next uint64) {
	for ; values != 0; values &= values - 1 {
		next |= bits.RotateLeft64(sums, weight*values.Min())
	}
	return next
}

func (c *sum) dropUnreachable(s *Solver, self int32) bool {
	wanted := bits.RotateLeft64(1, c.total)
	for i := len(c.terms) - 1; i > 0; i-- {
		c.reach[i] = wanted // what the terms up to i may come to
		wanted = plus(wanted, -c.terms[i].Weight, s.left[c.terms[i].Var])
	}
	c.reach[0] = wanted
	sums := uint64(1)
	for i, t := range c.terms {
		var next uint64
		var useless Set
		for rest := s.left[t.Var]; rest != 0; rest &= rest - 1 {
			good := bits.RotateLeft64(sums, t.Weight*rest.Min()) & c.reach[i]
			if next |= good; good == 0 {
				useless |= rest & -rest
			}
		}
		if sums = next; useless != 0 && !s.narrow(t.Var, ^useless, cause{self, unreachable}) {
			return false
		}
	}
	return true
}

func (c *sum) explain(s *Solver, at int32, values Set) {
	e := &s.trail[at]
	for i, t := range c.terms {
		if c.then[i] = values; t.Var != e.v {
			c.then[i] = s.leftAt(t.Var, at)
		}
	}
	if e.detail == unreachable || c.short {
		c.explainUnreachable(s, e.v)
	} else {
		c.explainBound(s, e.v, int(e.detail))
	}
}

// explainBound names the bounds that make the sum too high, or with a sign of -1
// too low. What it overshoots by is spent on leaving some out.
func (c *sum) explainBound(s *Solver, v Var, sign int) {
	spare := -sign*c.total - 1
	for i, t := range c.terms {
		t.Weight *= sign
		least, _ := t.span(c.then[i])
		spare += least
	}
	for i, t := range c.terms {
		if t.Var == v {
			continue
		}
		t.Weight *= sign
		least, _ := t.span(c.then[i])
		if free, _ := t.span(s.unblamed(t.Var) | c.then[i]); least-free <= spare {
			spare, least = spare-(least-free), free
		}
		s.because(t.Var, t.atMost(least-1))
	}
}

// explainUnreachable gives each term in turn back every value with which the
// total is still out of reach, and names the rest.
func (c *sum) explainUnreachable(s *Solver, v Var) {
	wanted := bits.RotateLeft64(1, c.total)
	for i := len(c.terms) - 1; i >= 0; i-- {
		c.reach[i] = wanted
		wanted = plus(wanted, -c.terms[i].Weight, c.then[i])
	}
	sums := uint64(1)
	for i, t := range c.terms {
		harmless := c.then[i]
		if t.Var != v {
			var needed Set
			for rest := s.root[t.Var] &^ harmless; rest != 0; rest &= rest - 1 {
				if bits.RotateLeft64(sums, t.Weight*rest.Min())&c.reach[i] != 0 {
					needed |= rest & -rest
				}
			}
			harmless |= s.unblamed(t.Var) &^ needed
			s.because(t.Var, s.root[t.Var]&^harmless)
		}
		sums = plus(sums, t.Weight, harmless)
	}
}
