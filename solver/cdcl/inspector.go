package cdcl

import "sudokusat/solver/cnf"

// An Inspector is an Observer that is also told of the solver's bookkeeping:
// its watches, its activities, and the grounds of its decisions. To be one, an
// Options.Observer need only have the methods.
type Inspector interface {
	Observer
	// Watch says that a clause of the formula is now watched by the first two of
	// its Lits. New tells it of each that is watched at all: not of one that has
	// a single literal, is always true, or is held as a group. A learned clause
	// starts out watched by the first two literals that Learn gives.
	Watch(clause Reason)
	// Move says that a clause has stopped watching from, which is false, and
	// watches to in its place. The first two of its Lits are now the watched ones.
	Move(clause Reason, from, to cnf.Lit)
	// Bump says that the conflict being analysed adds 1 to the activity of v.
	Bump(v cnf.Var)
	// Decay says that every activity is multiplied by factor.
	Decay(factor float64)
	// Prefer gives the grounds of the decision that the next Assign tells of,
	// unless Options.Decide took it.
	Prefer(Preference)
}

// A Preference is why the solver picks a decision.
type Preference struct {
	// Clause is the number of a clause of the formula that has the fewest
	// literals left, of which the decision is the most active. Otherwise it is -1.
	Clause int
	// Active is then the most active unassigned variable. The decision is on it,
	// or on a rival in one of its groups.
	Active cnf.Var
	// Saved says that the decision was true where the search came closest to a model.
	Saved bool
}

// reportWatches tells the inspector, if there is one, of the formula's watched clauses.
func (s *Solver) reportWatches() {
	if s.inspector == nil {
		return
	}
	for ref := s.initial.firstWatched; ref < s.initial.end; ref = s.arena.next(ref) {
		if len(s.arena.at(ref).lits()) >= 2 {
			s.inspector.Watch(s.describe(ref))
		}
	}
}
