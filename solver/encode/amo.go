package encode

import (
	"math"
	"math/bits"
	"slices"

	"sudokusat/solver/cnf"
)

// A pattern is a run of clauses over placeholders. Variables 0…inputs−1 stand
// for a constraint's literals, and the rest for its auxiliary variables.
type pattern struct {
	inputs   int
	clauses  cnf.Clauses
	covers   [][]int // by auxiliary variable: the inputs that make it true
	letter   string  // names the auxiliary variables
	pairwise bool    // each clause forbids a pair of inputs, and the pairwise form has all such pairs
}

// atMostOnePattern writes "at most one of m inputs is true" in the given form.
func atMostOnePattern(form AMO, m int) *pattern {
	p := &pattern{inputs: m, letter: string(form[:1])}
	x := make([]cnf.Lit, m)
	for i := range x {
		x[i] = cnf.Var(i).Pos()
	}
	switch {
	case form == Pairwise || m <= 2:
		p.pairwise = true
		p.forbidPairs(x)
	case form == Sequential:
		p.sequential(x)
	case form == Commander:
		p.commander(x)
	case form == Product:
		p.product(x)
	case form == Binary:
		p.binary(x)
	}
	return p
}

// anyOf adds an auxiliary variable that stands for "one of members is true".
func (p *pattern) anyOf(members ...cnf.Lit) cnf.Lit {
	var inputs []int
	for _, member := range members {
		if i := int(member.Var()); i < p.inputs {
			inputs = append(inputs, i)
		} else {
			inputs = append(inputs, p.covers[i-p.inputs]...)
		}
	}
	p.covers = append(p.covers, inputs)
	return cnf.Var(p.inputs + len(p.covers) - 1).Pos()
}

// impliedBy adds an auxiliary variable and the clauses by which each of members makes it true.
func (p *pattern) impliedBy(members []cnf.Lit) cnf.Lit {
	aux := p.anyOf(members...)
	for _, member := range members {
		p.clauses.Add(member.Not(), aux)
	}
	return aux
}

// forbidPairs is the pairwise form: (¬a ∨ ¬b) for every two inputs.
func (p *pattern) forbidPairs(x []cnf.Lit) {
	for i, a := range x {
		for _, b := range x[i+1:] {
			p.clauses.Add(a.Not(), b.Not())
		}
	}
}

// sequential is Sinz's counter: sᵢ is true once one of x₁…xᵢ is, and forbids xᵢ₊₁.
func (p *pattern) sequential(x []cnf.Lit) {
	seen := p.impliedBy(x[:1])
	for i, next := range x[1:] {
		p.clauses.Add(seen.Not(), next.Not())
		if i+2 < len(x) {
			seen = p.impliedBy([]cnf.Lit{seen, next})
		}
	}
}

// commander is Klieber and Kwon's form: pairwise within groups of up to three,
// a commander that is true exactly when its group has a true member, and the
// same again among the commanders.
func (p *pattern) commander(x []cnf.Lit) {
	const groupSize = 3
	if len(x) <= groupSize {
		p.forbidPairs(x)
		return
	}
	commanders := make([]cnf.Lit, (len(x)+groupSize-1)/groupSize)
	for i := range commanders {
		group := x[i*len(x)/len(commanders) : (i+1)*len(x)/len(commanders)]
		p.forbidPairs(group)
		commanders[i] = p.impliedBy(group)
		p.clauses.Add(append([]cnf.Lit{commanders[i].Not()}, group...)...)
	}
	p.commander(commanders)
}

// product is Chen's form: the inputs fill a table, each marks its row and its
// column, and at most one row and one column are marked.
func (p *pattern) product(x []cnf.Lit) {
	width := int(math.Ceil(math.Sqrt(float64(len(x)))))
	var rows, columns []cnf.Lit
	for row := range slices.Chunk(x, width) {
		rows = append(rows, p.impliedBy(row))
	}
	for j := range width {
		columns = append(columns, p.impliedBy(every(x, func(i int) bool { return i%width == j })))
	}
	p.forbidPairs(rows)
	p.forbidPairs(columns)
}

// binary is the bitwise form: input i forces the bits of i onto shared
// variables, and two inputs disagree on some bit.
func (p *pattern) binary(x []cnf.Lit) {
	for bit := range bits.Len(uint(len(x) - 1)) {
		set := p.impliedBy(every(x, func(i int) bool { return i>>bit&1 == 1 }))
		for _, input := range every(x, func(i int) bool { return i>>bit&1 == 0 }) {
			p.clauses.Add(set.Not(), input.Not())
		}
	}
}

// every returns the inputs whose position passes the test.
func every(x []cnf.Lit, test func(i int) bool) []cnf.Lit {
	var chosen []cnf.Lit
	for i, lit := range x {
		if test(i) {
			chosen = append(chosen, lit)
		}
	}
	return chosen
}
