package trace

import (
	"strings"

	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// sayEvent words a step that is no placement.
func (s *State) sayEvent() string {
	switch s.kind {
	case Start:
		return s.sayStart()
	case Conflict:
		return "Conflict: " + s.sayConflict() + "."
	case Backjump:
		return s.sayBackjump()
	case Restart:
		return "The solver restarts: it goes back to level " + words.Int(s.level) +
			", keeping what it has learned, so as to guess in a better order."
	case Solved:
		if _, err := s.Solution(); err != nil {
			return "Every clause is satisfied, yet this is no valid grid, so the formula is too weak: " +
				strings.TrimPrefix(err.Error(), "the model is no solution: ") + "."
		}
		return "Solved: every clause is satisfied, " + s.sayEffort() + "."
	case Unsolvable:
		return s.sayUnsolvable()
	}
	return "The recording has reached its limit, and stops " + s.sayCounts() + " with the search unfinished."
}

func (s *State) sayStart() string {
	size := words.Count(s.formula.NumVars(), "variable") + " and " + words.Count(s.formula.NumClauses(), "clause")
	switch {
	case s.builtIn():
		return "The solver starts with " + size + ": the compact encoding has left out all that the givens settle."
	case len(s.trail) > 0:
		return "The solver starts with " + size + ", and sets what the clauses of one literal rule out."
	}
	return "The solver starts with " + size + ", and every variable open."
}

// sayStalled words a guess at the moment it is made.
func (s *State) sayStalled(lit cnf.Lit) string {
	guess := ", so the solver must guess: it tries “"
	if s.kind == Chosen {
		guess = ", so a guess is needed: you choose “"
	}
	guess += s.formula.Phrase(lit) + "”, opening level " + words.Int(s.level) + "."
	if blanks := s.blanks(); blanks > 0 {
		return "Propagation has stalled with " + words.Count(blanks, "cell") + " empty" + guess
	}
	return "Every cell has a digit but no clause forces the remaining variables" + guess
}

func (s *State) sayConflict() string {
	name, facts := s.clause.String(), s.falsifiers(s.clause, noLit)
	if k, ok := s.clause.CNF(); ok {
		meaning := s.formula.Explain(k)
		limit := s.sayLimit(meaning)
		switch {
		case len(facts) == 0:
			return name + " is empty (" + meaning.Text + ")"
		case meaning.Family.ID == givensFamily:
			return name + " states that " + s.formula.Phrase(facts[0].lit.Not()) + ", but " + s.sayRefutation(facts[0])
		case meaning.AtLeastOne && meaning.House == nil:
			return name + " " + s.sayNeed(meaning) + ", but every digit is ruled out"
		case meaning.AtLeastOne:
			return name + " " + s.sayNeed(meaning) + ", but every place is ruled out"
		case limit != "" && s.allDirect(s.Clause(s.clause)):
			return s.sayFacts(facts) + ", but " + name + " allows " + limit
		case limit != "":
			name += ", part of the rule that allows " + limit + ","
		}
	}
	if len(facts) > mostSpelt {
		return "all " + spell(len(facts)) + " literals of " + name + " are false"
	}
	return name + " is false, because " + s.sayFacts(facts)
}

// sayRefutation words the fact that contradicts a given.
func (s *State) sayRefutation(f *fact) string {
	if len(s.causes(f)) == 0 {
		return f.reason.String() + " states the opposite"
	}
	return f.reason.String() + " has ruled that out, because " + s.sayCauses(f)
}

func (s *State) sayBackjump() string {
	jump := " from level " + words.Int(s.levelBefore) + " to level " + words.Int(s.level)
	if s.clause == NoClause {
		return "The solver learns nothing: it backtracks" + jump + ", undoing the latest guess."
	}
	clause := s.Clause(s.clause)
	lesson := "“" + SayLearned(s.formula, clause) + "”"
	if len(clause) > mostSpelt+1 {
		lesson = "that " + spell(len(clause)) + " facts cannot all hold together"
	}
	return "The solver learns " + lesson + ", keeps it as " + s.clause.String() + ", and jumps back" + jump + "."
}

func (s *State) sayUnsolvable() string {
	verdict := "No solution: "
	if s.formula.Adopted() {
		verdict = "The formula has no model: "
	}
	if s.dpll && s.totals.Decisions > 0 {
		return verdict + s.sayEffort() + ", both branches of every guess have failed."
	}
	if s.totals.Decisions > 0 {
		return verdict + s.sayEffort() + ", the last conflict rests on no guess, so there is nothing to undo."
	}
	return verdict + "the conflict rests on no guess, so there is nothing to undo."
}

func (s *State) sayEffort() string {
	if s.totals.Decisions == 0 {
		return "by propagation alone"
	}
	return s.sayCounts()
}

func (s *State) sayCounts() string {
	return "after " + words.Count(s.totals.Decisions, "decision") + " and " + words.Count(s.totals.Conflicts, "conflict")
}
