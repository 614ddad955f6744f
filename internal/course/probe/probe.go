// Package probe asks what unit propagation alone makes of some assumptions.
// What it derives, the clauses say outright.
package probe

import (
	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
)

// A Prober is a solver that never guesses and never learns.
type Prober struct {
	solver *cdcl.Solver
	seen   *watcher
}

// New loads the clauses that pass the test.
func New(f cnf.Formula, take func(k int, clause []cnf.Lit) bool) *Prober {
	taken := new(cnf.Clauses)
	taken.Declare(f.NumVars())
	for k, clause := range f.All() {
		if take(k, clause) {
			taken.Add(clause...)
		}
	}
	seen := &watcher{holds: make([]bool, 2*f.NumVars())}
	return &Prober{cdcl.New(taken, cdcl.Options{DPLL: true, Observer: seen, Stop: func() bool { return true }}), seen}
}

// Allows replaces the assumptions, and reports whether no conflict follows.
// As far as they start like the previous ones, they cost nothing.
func (p *Prober) Allows(assumptions ...cnf.Lit) bool {
	return p.solver.Solve(assumptions...) != cdcl.Unsatisfiable
}

// Holds reports whether a literal follows from the clauses and the assumptions.
func (p *Prober) Holds(lit cnf.Lit) bool { return p.seen.holds[lit] }

// Follows lends the literals that hold because of the assumptions, those included.
func (p *Prober) Follows() []cnf.Lit {
	first := len(p.seen.trail)
	for first > 0 && p.seen.levels[first-1] > 0 {
		first--
	}
	return p.seen.trail[first:]
}

// A watcher keeps a copy of the solver's trail.
type watcher struct {
	cdcl.Observer // the steps of learning, which never come

	holds  []bool // by literal
	trail  []cnf.Lit
	levels []int // by position in trail
}

func (w *watcher) Assign(lit cnf.Lit, level int, _ cdcl.Reason) {
	w.holds[lit], w.trail, w.levels = true, append(w.trail, lit), append(w.levels, level)
}

func (w *watcher) Conflict(cdcl.Reason) {}

func (w *watcher) Backjump(level int) {
	for last := len(w.trail) - 1; last >= 0 && w.levels[last] > level; last-- {
		w.holds[w.trail[last]], w.trail, w.levels = false, w.trail[:last], w.levels[:last]
	}
}
