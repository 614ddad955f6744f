package trace

import (
	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// A Kind is what happens in a step.
type Kind uint8

// The kinds of step. Given to Flip are the placements, which set a variable.
const (
	Start      Kind = iota // step 0
	Given                  // a unit clause that the problem states
	Decision               // the solver's guess
	Chosen                 // the user's guess
	Deduction              // unit propagation
	Flip                   // what a backjump forces; under DPLL, the second branch of a guess
	Conflict               // a clause is false
	Backjump               // a clause is learned (except under DPLL), and levels are undone
	Restart                // the guesses are dropped
	Solved                 // the last step: every clause is satisfied
	Unsolvable             // the last step: the formula has no model
	CutShort               // the last step: the recording reached its limit
)

var kindNames = [...]string{
	"start", "given", "decision", "chosen", "deduction", "flip",
	"conflict", "backjump", "restart", "solved", "unsolvable", "cut-short",
}

// String names the kind in one lower-case word, fit for a class or for JSON.
func (k Kind) String() string { return kindNames[k] }

// Places reports whether a step of this kind sets a variable of its own.
func (k Kind) Places() bool { return k >= Given && k <= Flip }

// Guesses reports whether a step of this kind is a decision, the solver's or the user's.
func (k Kind) Guesses() bool { return k == Decision || k == Chosen }

// A Ref names a clause of the formula, a learned clause, or none.
type Ref int32

// NoClause is the Ref of a step that rests on no clause, such as a guess.
const NoClause Ref = -1

func learnedRef(id int) Ref { return Ref(-2 - id) }

// CNF returns the clause's number in the formula, from 0, if it has one.
func (r Ref) CNF() (k int, ok bool) { return int(r), r >= 0 }

// Learned returns the clause's place among the learned ones, from 0, if it is one.
func (r Ref) Learned() (id int, ok bool) { return int(-2 - r), r < NoClause }

// String names the clause, counting from 1: "clause 11,812", "learned clause 3".
func (r Ref) String() string {
	if id, ok := r.Learned(); ok {
		return "learned clause " + words.Int(id+1)
	}
	if r == NoClause {
		return ""
	}
	return "clause " + words.Int(r+1)
}

// An assignment is a literal made true, with the clause that forced it.
type assignment struct {
	Lit    cnf.Lit
	Reason Ref
}

// An event is a step before it is put into words. Its slices are only lent.
type event struct {
	kind   Kind
	level  int // the decision level once the step is taken
	clause Ref // a placement's reason, the false clause, or the clause learned
	// sets holds a placement's own assignment, then those folded under it.
	sets []assignment

	// A Backjump that learns a clause tells how it was derived.
	learned []cnf.Lit // the asserted literal first
	pivots  []cnf.Lit // the true literals resolved away, in order
	dropped []cnf.Lit // the false literals that minimisation removed
}

// A sink takes the events of a run as they come.
type sink interface {
	take(event)
	// forget says that the solver has deleted a learned clause.
	forget(id int)
	// full reports whether the run should stop.
	full() bool
}
