// Package finite solves constraints on variables that each take one of up to 32
// values. It knows no Sudoku.
//
// It is a conflict-driven search like package cdcl's, with two differences. A
// variable has a set of values left, not a truth value, so one step of the trail
// may remove many, and a learned clause reads "x is in this set, or y in that".
// And a constraint is not broken up into clauses: it narrows its variables by
// its own method, and is asked why only when a conflict is traced back to it.
//
// The search is in search.go, analyze.go, clause.go, decide.go and pace.go. Each
// kind of constraint has a file: pair.go, house.go, group.go, sum.go and diagram.go.
package finite

import "math/bits"

// A Var is a variable, numbered from 0.
type Var int32

// A Set has bit i for the value i.
type Set uint32

// MaxValues is the most values that a variable can have.
const MaxValues = 32

// Below is the set of the values less than n, for any n.
func Below(n int) Set { return 1<<uint(max(n, 0)) - 1 }

// Min is the least value of a set that has one.
func (s Set) Min() int { return bits.TrailingZeros32(uint32(s)) }

// Max is the greatest.
func (s Set) Max() int { return bits.Len32(uint32(s)) - 1 }

// Len counts the values.
func (s Set) Len() int { return bits.OnesCount32(uint32(s)) }

// single reports whether there is at most one value.
func (s Set) single() bool { return s&(s-1) == 0 }

// ifSingle is the set itself if it has one value, and otherwise empty.
func (s Set) ifSingle() Set {
	if s&(s-1) != 0 {
		s = 0
	}
	return s
}

// A literal is a variable with some of its values. In a clause it says that the
// variable takes one of them; in an explanation, that it has lost them all.
type literal struct {
	v      Var
	values Set
}

// An event is one narrowing of a variable.
type event struct {
	v        Var
	before   Set   // the values that it had
	keep     Set   // the cause rules out all others
	previous int32 // its event before this one, or -1
	level    int32
	cause
}

// A cause is a constraint, by its position, or one of the constants below. The
// detail is whatever it needs to explain itself later.
type cause struct{ by, detail int32 }

const (
	byChoice = -1 - iota // a decision, or something given
	byPeer               // the detail is the variable that took the value
	byArc                // the detail is a position in arcs
	byClause             // the detail is a position in clauses
)

// A constraint narrows its variables, and says why.
type constraint interface {
	// propagate reports false once narrow has. It may leave values that it could
	// remove, but must fail if all its variables are fixed and break it.
	propagate(s *Solver, self int32) bool
	// explain calls because with losses from before the event at a position in the
	// trail, from which it follows that the event's variable has none of values.
	explain(s *Solver, at int32, values Set)
}

// A variable has all that is known of one, but for the values that it has left.
type variable struct {
	all         Set   // its values before anything is given
	values      int32 // where its own begin in a list of all variables' values
	favoured    bool
	peers       []Var   // that differ from it
	arcs        []int32 // that lead from it
	constraints []int32 // on it
}

// A Solver holds variables and constraints. Add them all, then call Reset before
// each puzzle. The zero value has none.
type Solver struct {
	// Stop, unless nil, is called now and then. Once it returns true the search ends.
	Stop func() bool
	// Pick, unless nil, says which of so many values a decision takes.
	Pick func(n int) int
	// Prefer has, for the first variables, the values that a decision should take if it can.
	Prefer               []Set
	Decisions, Conflicts int64 // since Reset

	vars        []variable
	apart       matrix // which variables are peers
	arcs        []arc
	constraints []constraint
	houses      []*house
	cheap       int    // how many constraints come before the first diagram
	concerns    matrix // by variable: the constraints on it

	left   []Set   // by variable: the values that it may still take
	root   []Set   // the same before any decision
	latest []int32 // by variable: its last event, or -1
	trail  []event
	head   int      // the first event that has not been propagated
	levels []level  // one for each decision that stands
	floor  int      // the levels that no restart or jump may undo: see Search
	agenda []uint64 // a row of bits: the constraints to look at again
	failed bool     // there is no solution at all

	database
	analysis
	pace
	// Decisions go by the part in analyses while the search learns, and otherwise
	// by how often a value was among the last to be fixed before a conflict.
	blame, nearness heat
}

// NewVar adds a variable.
func (s *Solver) NewVar(values Set) Var {
	s.vars = append(s.vars, variable{all: values})
	return Var(len(s.vars) - 1)
}

// Values gives what a variable may still take: in a solution, one value.
func (s *Solver) Values(v Var) Set { return s.left[v] }

func (s *Solver) add(c constraint, vars []Var) {
	for _, v := range vars {
		s.vars[v].constraints = append(s.vars[v].constraints, int32(len(s.constraints)))
	}
	if _, costly := c.(*diagram); !costly && s.cheap == len(s.constraints) {
		s.cheap++
	}
	s.constraints = append(s.constraints, c)
}

// Reset forgets all that was given and learned, and clears the exported fields.
func (s *Solver) Reset() {
	n := len(s.vars)
	s.left, s.root, s.latest = zeroed(s.left, n), zeroed(s.root, n), zeroed(s.latest, n)
	s.trail, s.levels, s.head, s.floor, s.failed = s.trail[:0], s.levels[:0], 0, 0, false
	s.Decisions, s.Conflicts, s.Stop, s.Pick, s.Prefer = 0, 0, nil, nil, nil
	values := 0
	for v := range s.vars {
		x := &s.vars[v]
		x.values, s.left[v], s.latest[v] = int32(values), x.all, int32(v)
		values += x.all.Max() + 1
		s.failed = s.failed || x.all == 0
		// A first event for each, so that every constraint is looked at.
		s.trail = append(s.trail, event{v: Var(v), before: x.all, keep: x.all, previous: -1, by: byChoice})
	}
	if s.concerns.bits == nil {
		s.concerns = newMatrix(n, len(s.constraints))
		for v, x := range s.vars {
			for _, c := range x.constraints {
				s.concerns.row(Var(v))[c>>6] |= 1 << (c & 63)
			}
		}
	}
	s.agenda = zeroed(s.agenda, s.concerns.words)
	for _, c := range s.constraints {
		if c, remembers := c.(interface{ reset() }); remembers {
			c.reset()
		}
	}
	s.pace = newPace(s.apart.rows)
	s.database.reset(values)
	s.analysis.reset(n)
	s.blame.reset(s, values, 0.01)
	s.nearness.reset(s, values, 0.15)
}

// Give narrows a variable until the next Reset.
func (s *Solver) Give(v Var, keep Set) {
	s.backtrack(0)
	s.failed = s.failed || !s.narrow(v, keep, cause{by: byChoice})
}

// narrow leaves a variable only values of keep, and reports whether any is left.
// Every conflict is such an event that leaves none, at the end of the trail.
func (s *Solver) narrow(v Var, keep Set, why cause) bool {
	before := s.left[v]
	if before&^keep == 0 {
		return true
	}
	s.trail = append(s.trail, event{v, before, keep, s.latest[v], int32(len(s.levels)), why})
	s.left[v], s.latest[v] = before&keep, int32(len(s.trail)-1)
	return before&keep != 0
}

// leftAt gives the values that a variable had just before an event.
func (s *Solver) leftAt(v Var, at int32) Set {
	values := s.left[v]
	for i := s.latest[v]; i >= at; i = s.trail[i].previous {
		values = s.trail[i].before
	}
	return values
}

// zeroed returns n zeros, in the memory of old if they fit.
func zeroed[T any](old []T, n int) []T { return append(old[:0], make([]T, n)...) }
