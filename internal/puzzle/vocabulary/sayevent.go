package vocabulary

import (
	"strings"

	"sudokusat/internal/trace"
	"sudokusat/solver/words"
)

// SayEvent words the steps that have more to them on a grid.
func (v Sudoku) SayEvent(s *trace.State) string {
	switch _, kind, clause := s.Event(); {
	case kind == trace.Start && v.builtIn():
		return s.SayStart(": the compact encoding has left out all that the givens settle")
	case kind.Guesses():
		if blanks := v.blanks(s); blanks > 0 {
			return s.SayGuess("Propagation has stalled with " + words.Count(blanks, "cell") + " empty")
		}
		return s.SayGuess("Every cell has a digit but no clause forces the remaining variables")
	case kind == trace.Conflict:
		return v.sayConflict(s, clause)
	case kind == trace.Solved:
		if _, err := v.Decode(s.Model()); err != nil {
			return "Every clause is satisfied, yet this is no valid grid, so the formula is too weak: " +
				strings.TrimPrefix(err.Error(), "the model is no solution: ") + "."
		}
	case kind == trace.Unsolvable && !v.Adopted():
		return s.SayRefuted("No solution")
	}
	return ""
}

func (v Sudoku) sayConflict(s *trace.State, clause trace.Ref) string {
	k, original := clause.CNF()
	if !original {
		return ""
	}
	name, facts, meaning := clause.String(), s.Falsifiers(clause), v.Explain(k)
	var text string
	switch limit := v.sayLimit(meaning); {
	case len(facts) == 0:
		text = name + " is empty (" + meaning.Text + ")"
	case meaning.Family.ID == givensFamily:
		text = name + " states that " + v.Phrase(facts[0].Lit.Not()) + ", but " + sayRefutation(s, facts[0])
	case meaning.AtLeastOne && meaning.House == nil:
		text = name + " " + v.sayNeed(meaning) + ", but every digit is ruled out"
	case meaning.AtLeastOne:
		text = name + " " + v.sayNeed(meaning) + ", but every place is ruled out"
	case limit != "" && v.allDirect(s.Clause(clause)):
		text = s.SayFacts(facts) + ", but " + name + " allows " + limit
	default:
		return s.SayConflict(name + v.sayRule(meaning))
	}
	return "Conflict: " + text + "."
}

// sayRefutation words the fact that contradicts a given.
func sayRefutation(s *trace.State, f *trace.Fact) string {
	if len(s.Causes(f)) == 0 {
		return f.Reason.String() + " states the opposite"
	}
	return f.Reason.String() + " has ruled that out, because " + s.SayCauses(f)
}
