package audit

import "sudokusat/solver/cnf"

// A propagator does unit propagation and nothing else. What it derives, the
// clauses say outright, which is how "stated" is told from "implied".
type propagator struct {
	clauses  *cnf.Clauses
	starts   []int32   // by literal: where its clauses start in occurs
	occurs   []int32   // clause numbers, grouped by literal
	holds    []bool    // by literal
	trail    []cnf.Lit // the true literals, oldest first
	hopeless bool      // the clauses conflict with nothing assumed
	scratch  []cnf.Lit
}

// newPropagator takes the clauses that pass the test, and propagates their units.
func newPropagator(clauses *cnf.Clauses, take func(k int, clause []cnf.Lit) bool) *propagator {
	p := &propagator{clauses: clauses, holds: make([]bool, 2*clauses.NumVars()), starts: make([]int32, 2*clauses.NumVars()+2)}
	taken := make([]bool, clauses.NumClauses())
	for k, clause := range clauses.All() {
		if taken[k] = take(k, clause); taken[k] {
			for _, lit := range clause {
				p.starts[lit+2]++
			}
		}
	}
	for i := 1; i < len(p.starts); i++ {
		p.starts[i] += p.starts[i-1]
	}
	// Filling moves each literal's start, held one place too far, to where it belongs.
	p.occurs = make([]int32, p.starts[len(p.starts)-1])
	for k, clause := range clauses.All() {
		for i := 0; taken[k] && i < len(clause); i++ {
			p.occurs[p.starts[clause[i]+1]] = int32(k)
			p.starts[clause[i]+1]++
		}
	}
	for k, clause := range clauses.All() {
		if taken[k] && (len(clause) == 0 || len(clause) == 1 && !p.assume(clause[0])) {
			p.hopeless = true
		}
	}
	return p
}

// assume makes the literals true and propagates. It reports whether no conflict
// arose; after one, the caller must undo.
func (p *propagator) assume(lits ...cnf.Lit) bool {
	next := len(p.trail)
	for _, lit := range lits {
		if p.holds[lit.Not()] {
			return false
		}
		p.assign(lit)
	}
	for ; next < len(p.trail) && !p.hopeless; next++ {
		falsified := p.trail[next].Not()
		for _, k := range p.occurs[p.starts[falsified]:p.starts[falsified+1]] {
			if !p.visit(int(k)) {
				return false
			}
		}
	}
	return !p.hopeless
}

// visit assigns the last open literal of a clause, and reports whether the clause can still hold.
func (p *propagator) visit(k int) bool {
	p.scratch = p.clauses.Clause(k, p.scratch[:0])
	open := cnf.Lit(-1)
	for _, lit := range p.scratch {
		if p.holds[lit.Not()] {
			continue
		}
		if open >= 0 {
			return true
		}
		open = lit
	}
	if open >= 0 {
		p.assign(open)
	}
	return open >= 0
}

func (p *propagator) assign(lit cnf.Lit) {
	if !p.holds[lit] {
		p.holds[lit] = true
		p.trail = append(p.trail, lit)
	}
}

// refutes reports whether the literals lead to a conflict, and leaves everything as it was.
func (p *propagator) refutes(lits ...cnf.Lit) bool {
	defer p.undo(p.mark())
	return !p.assume(lits...)
}

// mark names the present state, for undo to return to.
func (p *propagator) mark() int { return len(p.trail) }

func (p *propagator) undo(mark int) {
	for _, lit := range p.trail[mark:] {
		p.holds[lit] = false
	}
	p.trail = p.trail[:mark]
}
