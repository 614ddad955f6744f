// Package cdcl is a conflict-driven clause-learning SAT solver that can be
// watched step by step. It knows nothing of Sudoku.
//
// The search (search.go) repeats three moves. It propagates what the clauses
// force (propagate.go). If that ends in a conflict, it learns a clause that
// explains why (analyze.go, minimize.go) and jumps back (trail.go). Otherwise
// it guesses (decide.go). Now and then it starts again (restart.go) and forgets
// clauses that did not help (reduce.go). The names are MiniSat's.
//
// One thing is not in MiniSat: "exactly one of these" is held as a bit mask
// (group.go) and not as dozens of clauses. A group infers just what its clauses
// would, and an Observer is told which of them was responsible.
//
// To read it, start with the Solver's fields below, then follow search.
package cdcl

import (
	"bufio"
	"io"
	"slices"

	"sudokusat/solver/cnf"
)

// Options change how a Solver works. The zero value is plain, silent CDCL.
type Options struct {
	// DPLL turns off learning and restarts: a conflict flips the last decision.
	DPLL bool
	// Proof receives a DRUP proof, which is complete once Solve has found the
	// clauses unsatisfiable without assumptions. See Solver.ProofError.
	Proof io.Writer
	// Observer is told of every step.
	Observer Observer
	// Decide is asked before each decision. If it gives an unassigned literal
	// and true, that is the decision; otherwise the solver chooses.
	Decide func() (cnf.Lit, bool)
	// Stop is asked before each decision and after each conflict, so it should
	// be cheap. True makes Solve return Unknown.
	Stop func() bool
}

// A Status is the outcome of Solve.
type Status int

// The outcomes. Unknown means that Options.Stop ended the search.
const (
	Unknown Status = iota
	Satisfiable
	Unsatisfiable
)

// String gives the status in lower case.
func (s Status) String() string { return [...]string{"unknown", "satisfiable", "unsatisfiable"}[s] }

// Stats count the work since New or Reset.
type Stats struct {
	Decisions    int64 // guesses; never assumptions or unit clauses
	Conflicts    int64
	Propagations int64 // assigned literals whose consequences were looked for, as in MiniSat
	Restarts     int64
	Learned      int64 // clauses
}

// A Solver holds one formula, to which clauses can be added between calls of
// Solve. It is deterministic, and not safe for concurrent use.
type Solver struct {
	options Options
	formula cnf.Formula
	stats   Stats
	refuted bool // the clauses are known to be unsatisfiable

	// The constraints.
	arena   arena       // every clause, end to end
	watches [][]watcher // by literal: the clauses to visit when it becomes false
	added   int         // how many clauses AddClause has been given
	empty   clauseRef   // a clause with no literals, or noClause
	groups              // see group.go

	// The variables that a clause or an assumption has mentioned. Any others
	// are never assigned, so they cost no decision, and are false in a model.
	used  []cnf.Var
	inUse []bool // by variable

	// The assignment.
	values   []value      // by literal
	vars     []assignment // by variable; stale while it is unassigned
	trail    []cnf.Lit    // the true literals, oldest first
	trailLim []int        // by decision level from 1: where it starts in trail
	qhead    int          // trail[qhead:] is still to be propagated
	units    []unit       // literals that clauses force, waiting for their turn

	// The heuristics.
	order        order     // which variable to decide next
	target       cnf.Model // the values to try first
	targetLength int       // how long the trail was that gave them
	restarts     restarter // when to restart
	reduceAt     int64     // the number of conflicts at which to delete clauses next

	analysis // scratch space; see analyze.go

	assumptions []cnf.Lit // of the latest Solve; number i is decided at level i+1
	model       []value   // a copy of values, if the latest Solve found a model
	core        []cnf.Lit // of the latest Solve, if unsatisfiable

	proof    *bufio.Writer // or nil
	proofErr error         // the writer repeats its first error for ever
	initial  snapshot      // what Reset goes back to
}

// Model returns the assignment that the latest Solve found, or nil if it found none.
func (s *Solver) Model() cnf.Model {
	if len(s.model) == 0 {
		return nil
	}
	model := make(cnf.Model, len(s.model)/2)
	for v := range model {
		model[v] = s.model[cnf.Var(v).Pos()] == isTrue
	}
	return model
}

// Holds is Model().Holds(lit), without the cost of building the model.
func (s *Solver) Holds(lit cnf.Lit) bool {
	positive := int(lit.Var().Pos())
	return (positive < len(s.model) && s.model[positive] == isTrue) != lit.Negative()
}

// Core returns assumptions that cannot hold together, after Solve has returned
// Unsatisfiable. It need not be minimal. If it is empty, the clauses alone are
// unsatisfiable.
func (s *Solver) Core() []cnf.Lit { return slices.Clone(s.core) }

// Stats returns the counts so far.
func (s *Solver) Stats() Stats { return s.stats }
