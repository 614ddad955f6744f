// Package cdcl is a conflict-driven clause-learning SAT solver that can be
// watched step by step. It knows nothing of Sudoku.
//
// The search repeats three moves. It propagates what the clauses force. If that
// ends in a conflict, it learns a clause that explains why, and jumps back.
// Otherwise it guesses. Where MiniSat has a name for something, that name is used.
//
// These files are the textbook algorithm, in an order to read them:
//
//	solver.go       the state
//	search.go       the main loop, and learning
//	trail.go        assigning, and undoing
//	clause.go       how clauses are stored and watched
//	propagate.go    unit propagation, with two watched literals
//	analyze.go      from a conflict to a clause: the first UIP
//	decide.go       guessing
//
// These are speed. Without them the answers would be as right, and come later:
//
//	order.go        the most active variable first (VSIDS)
//	restart.go      starting again, with what was learned
//	focus.go        a second way to restart and to guess, for formulas that are no Sudoku
//	reduce.go       forgetting clauses that did not help
//	minimize.go     shortening a learned clause
//	group.go        "exactly one of these" as a bit mask, not dozens of clauses
//	smallest.go     guessing in the group that has the fewest options
//	reset.go        solving the next puzzle without loading the rules again
//
// Groups are the one thing that MiniSat lacks. A group infers just what its
// clauses would, so on a first reading take it that there are none: isMember
// is then false, and membershipsOf empty.
//
// The rest leads in and out: load.go, incremental.go, observer.go, inspector.go
// and proof.go. invariants_test.go states what holds of the state, and the tests of this
// package check it as the search runs.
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
	// Textbook turns off groups: every clause is watched by two literals, and
	// every decision is on the most active variable, at first the lowest.
	Textbook bool
	// Alternate is for hard formulas of any kind: it adds turns of a second way
	// to restart and to guess, and keeps fewer learned clauses. DPLL ignores it.
	Alternate bool
	// Proof receives a DRUP proof, which is complete once Solve has found the
	// clauses unsatisfiable without assumptions. See Solver.ProofError.
	Proof io.Writer
	// Observer is told of every step. It may be an Inspector.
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
	Conflicts    int64 // clauses found false
	Propagations int64 // assigned literals whose consequences were looked for, as in MiniSat
	Restarts     int64 // times that every decision was taken back
	Learned      int64 // clauses
}

// A Solver holds one formula, to which clauses can be added between calls of
// Solve. It is deterministic, and not safe for concurrent use.
type Solver struct {
	options Options     // as given to New
	formula cnf.Formula // as given to New; asked again only for the number of a group's clause
	stats   Stats       // the work so far
	refuted bool        // the clauses are known to be unsatisfiable

	// The constraints.
	arena       arena       // every clause, end to end
	watches     [][]watcher // by literal: the clauses to visit when it becomes false
	numAdded    int         // how many clauses AddClause has been given
	emptyClause clauseRef   // a clause with no literals, or noClause
	groups                  // see group.go

	// The variables that a clause or an assumption has mentioned. Any others
	// are never assigned, so they cost no decision, and are false in a model.
	usedVars []cnf.Var // in the order of their first mention
	inUse    []bool    // by variable: whether it is in usedVars

	// The assignment.
	values   []value      // by literal: true, false or unassigned
	vars     []assignment // by variable: its level and reason; stale while it is unassigned
	trail    []cnf.Lit    // the true literals, oldest first
	trailLim []int        // by decision level from 1: where it starts in trail
	qhead    int          // trail[qhead:] is still to be propagated
	units    []unit       // literals that clauses force, waiting for their turn

	// The heuristics.
	order        order     // which variable to decide next
	target       cnf.Model // by variable: the value to try first
	targetLength int       // how long the trail was that gave them
	restarts     restarter // when to restart
	reduceAt     int64     // the number of conflicts at which to delete clauses next
	focus                  // see focus.go

	analysis // scratch space; see analyze.go

	assumptions []cnf.Lit // of the latest Solve; number i is decided at level i+1
	model       []value   // a copy of values, if the latest Solve found a model
	core        []cnf.Lit // of the latest Solve, if unsatisfiable

	inspector Inspector // Options.Observer if it is one, or nil

	proof    *bufio.Writer // buffers Options.Proof; nil without one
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
