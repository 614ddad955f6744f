package trace

import (
	"slices"

	"sudokusat/solver/cnf"
)

// A State is the search as it stands once a step is taken.
type State struct {
	formula Vocabulary
	dpll    bool
	learned func(id int) []cnf.Lit

	step               int
	kind               Kind
	clause             Ref
	level, levelBefore int
	totals             Totals

	trail    []Fact
	position []int32 // by variable: 1 + its place on the trail, or 0
}

// A Fact is an assignment on the trail.
type Fact struct {
	Lit         cnf.Lit
	Reason      Ref // the clause that forced it, or NoClause
	Step, Level int32
	Kind        Kind // of its step
	Folded      bool // it is not the step's own placement
}

// Totals count what has happened up to and including a step.
type Totals struct {
	Decisions, Conflicts, Learned, Restarts int
	Assignments                             int // folded and undone ones included
}

func newState(f Vocabulary, dpll bool, learned func(id int) []cnf.Lit) *State {
	return &State{formula: f, dpll: dpll, learned: learned, position: make([]int32, f.NumVars())}
}

// push puts one of a step's assignments on the trail.
func (s *State) push(a assignment, step int, kind Kind, level int, first bool) {
	s.trail = append(s.trail, Fact{a.Lit, a.Reason, int32(step), int32(level), kind, !first || !kind.Places()})
	s.position[a.Lit.Var()] = int32(len(s.trail))
}

// Fact returns the assignment of a variable, or nil. The caller must not change it.
func (s *State) Fact(v cnf.Var) *Fact {
	if int(v) >= len(s.position) || s.position[v] == 0 {
		return nil
	}
	return &s.trail[s.position[v]-1]
}

// Facts returns the trail, oldest first. The caller must not change it.
func (s *State) Facts() []Fact { return s.trail }

// Causes returns the facts that made a fact's reason unit, in the clause's order.
func (s *State) Causes(f *Fact) []*Fact {
	return slices.DeleteFunc(s.Falsifiers(f.Reason), func(cause *Fact) bool { return cause.Lit == f.Lit })
}

// Falsifiers returns the facts of a clause's variables, which must all be set.
func (s *State) Falsifiers(clause Ref) []*Fact {
	lits := distinct(s.Clause(clause))
	facts := make([]*Fact, len(lits))
	for i, lit := range lits {
		facts[i] = s.Fact(lit.Var())
	}
	return facts
}

// distinct drops the repeats from a clause, which someone's own formula may have.
func distinct(clause []cnf.Lit) []cnf.Lit {
	met := map[cnf.Lit]bool{}
	return slices.DeleteFunc(clause, func(lit cnf.Lit) bool {
		repeated := met[lit]
		met[lit] = true
		return repeated
	})
}

// Event returns the number, the kind and the clause of the step that led to this state.
func (s *State) Event() (step int, kind Kind, clause Ref) { return s.step, s.kind, s.clause }

// Totals are the running counts.
func (s *State) Totals() Totals { return s.totals }

// Clause returns a copy of the literals of a clause of the formula, or of one learned by now.
func (s *State) Clause(r Ref) []cnf.Lit {
	if k, ok := r.CNF(); ok {
		return s.formula.Clause(k, nil)
	}
	if id, ok := r.Learned(); ok {
		return s.learned(id)
	}
	return nil
}

// A Value is the truth of a literal, named fit for a class.
type Value string

// The values.
const (
	Unset Value = "open"
	True  Value = "true"
	False Value = "false"
)

// Value returns the truth of a literal. For a variable v, ask of v.Pos().
func (s *State) Value(lit cnf.Lit) Value {
	switch f := s.Fact(lit.Var()); {
	case f == nil:
		return Unset
	case f.Lit == lit:
		return True
	}
	return False
}

// A Status is how a clause stands, named fit for a class.
type Status string

// The statuses.
const (
	Open      Status = "open"      // two or more literals are open, and none is true
	Satisfied Status = "satisfied" // a literal is true
	Unit      Status = "unit"      // one literal is open, and the rest are false
	Falsified Status = "conflict"  // every literal is false
)

// Status says how a clause stands. The reason of a placement is Unit in the
// state before its step, and Satisfied from then on.
func (s *State) Status(clause []cnf.Lit) Status {
	status, open := Falsified, NoLit
	for _, lit := range clause {
		switch value := s.Value(lit); {
		case value == True:
			return Satisfied
		case value == Unset && open == NoLit:
			status, open = Unit, lit
		case value == Unset && lit != open:
			status = Open
		}
	}
	return status
}

// Model returns the assignment, with the open variables false.
func (s *State) Model() cnf.Model {
	model := make(cnf.Model, s.formula.NumVars())
	for _, f := range s.trail {
		model[f.Lit.Var()] = !f.Lit.Negative()
	}
	return model
}

// Levels cuts the trail into its decision levels, from 0.
func (s *State) Levels() [][]Fact {
	levels, rest := make([][]Fact, s.level+1), s.trail
	for level := range levels {
		n := 0
		for n < len(rest) && int(rest[n].Level) == level {
			n++
		}
		levels[level], rest = rest[:n], rest[n:]
	}
	return levels
}

// Guesses returns the decisions that stand, oldest first.
func (s *State) Guesses() []*Fact {
	var guesses []*Fact
	for i := range s.trail {
		if f := &s.trail[i]; f.Kind.Guesses() && !f.Folded {
			guesses = append(guesses, f)
		}
	}
	return guesses
}
