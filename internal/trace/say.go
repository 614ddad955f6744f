package trace

import (
	"slices"
	"strings"

	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// These are the general words, which fit any formula. What is exported here is
// for a Vocabulary to build its own sentences from.

// MostSpelt is the number of facts that a sentence spells out. Past it, it counts them.
const MostSpelt = 4

// sayFact words an assignment as "what: why.", and names the technique that it matches.
func (s *State) sayFact(f *Fact, kind Kind) (string, Technique) {
	var why string
	var technique Technique
	if _, original := f.Reason.CNF(); original {
		why, technique = s.formula.SayForced(s, f)
	}
	switch _, learned := f.Reason.Learned(); {
	case why != "":
	case kind == Given:
		why = "it is given, and " + f.Reason.String() + " says just that"
	case kind == Decision:
		why = "this is the solver's guess, which opens level " + words.Int(f.Level)
	case kind == Chosen:
		why = "this is your guess, which opens level " + words.Int(f.Level)
	case f.Reason == NoClause:
		why = "guessing that " + s.formula.Phrase(f.Lit.Not()) + " led only to conflict, so the solver tries the opposite"
	case learned && len(s.Clause(f.Reason)) == 1:
		why = f.Reason.String() + " has this one literal, so it holds whatever is guessed"
	case kind == Flip:
		why = "back at level " + words.Int(f.Level) + ", " + f.Reason.String() + " forces it, because " + s.SayCauses(f)
	default:
		why = f.Reason.String() + " forces it, because " + s.SayCauses(f)
	}
	return Opening(s.formula, s.formula.Phrase(f.Lit), f.Lit) + ": " + why + ".", technique
}

// Opening makes text the start of a sentence. It raises the first letter,
// unless that belongs to the name of one of the literals.
func Opening(f Vocabulary, text string, about ...cnf.Lit) string {
	for _, lit := range about {
		if strings.HasPrefix(text, f.Name(lit.Var().Pos())+" ") {
			return text
		}
	}
	return words.Capital(text)
}

// SayCauses words what made a fact's reason unit.
func (s *State) SayCauses(f *Fact) string {
	causes := s.Causes(f)
	switch {
	case len(causes) == 0:
		return "it has no other literal"
	case len(causes) > MostSpelt:
		return "its other " + Spell(len(causes)) + " literals are false"
	}
	return s.SayFacts(causes)
}

// SayFacts words a few facts as a list.
func (s *State) SayFacts(facts []*Fact) string {
	phrases := make([]string, len(facts))
	for i, f := range facts {
		phrases[i] = s.formula.Phrase(f.Lit)
	}
	return words.List(phrases, "and")
}

// sayEvent words a step that is a guess, or no placement.
func (s *State) sayEvent() string {
	if text := s.formula.SayEvent(s); text != "" {
		return text
	}
	switch s.kind {
	case Start:
		if len(s.trail) > 0 {
			return s.SayStart(", and sets what the clauses of one literal rule out")
		}
		return s.SayStart(", and every variable open")
	case Decision, Chosen:
		return s.SayGuess("Propagation has stalled with " + words.Count(s.formula.NumVars()-len(s.trail)+len(s.news()), "variable") + " open")
	case Conflict:
		return s.SayConflict(s.clause.String())
	case Backjump:
		return s.sayBackjump()
	case Restart:
		return "The solver restarts: it goes back to level " + words.Int(s.level) +
			", keeping what it has learned, so as to guess in a better order."
	case Solved:
		return "Solved: every clause is satisfied, " + s.sayEffort() + "."
	case Unsolvable:
		return s.SayRefuted("The formula has no model")
	}
	return "The recording has reached its limit, and stops " + s.sayCounts() + " with the search unfinished."
}

// SayStart words step 0, with a remark after the formula's size.
func (s *State) SayStart(remark string) string {
	return "The solver starts with " + words.Count(s.formula.NumVars(), "variable") + " and " +
		words.Count(s.formula.NumClauses(), "clause") + remark + "."
}

// SayGuess words a guess at the moment it is made, after the words for how things stand.
func (s *State) SayGuess(stalled string) string {
	guess := ", so the solver must guess: it tries “"
	if s.kind == Chosen {
		guess = ", so a guess is needed: you choose “"
	}
	return stalled + guess + s.formula.Phrase(s.news()[0].Lit) + "”, opening level " + words.Int(s.level) + "."
}

// SayConflict words a conflict, given the words for its clause.
func (s *State) SayConflict(clause string) string {
	switch facts := s.Falsifiers(s.clause); {
	case len(facts) == 0:
		return "Conflict: " + clause + " is empty, and a clause without a literal cannot be true."
	case len(facts) > MostSpelt:
		return "Conflict: all " + Spell(len(facts)) + " literals of " + strings.TrimSuffix(clause, ",") + " are false."
	default:
		return "Conflict: " + clause + " is false, because " + s.SayFacts(facts) + "."
	}
}

func (s *State) sayBackjump() string {
	jump := " from level " + words.Int(s.levelBefore) + " to level " + words.Int(s.level)
	if s.clause == NoClause {
		return "The solver learns nothing: it backtracks" + jump + ", undoing the latest guess."
	}
	clause := s.Clause(s.clause)
	lesson := "that " + Spell(len(clause)) + " facts cannot all hold together"
	if len(clause) <= MostSpelt+1 {
		lesson = "“" + SayLearned(s.formula, clause) + "”"
	}
	return "The solver learns " + lesson + ", keeps it as " + s.clause.String() + ", and jumps back" + jump + "."
}

// SayLearned words a learned clause, whose asserted literal is first, as the
// rule that it is: if all the other literals are false, then that one holds.
// Listing alternatives would be as true, but a long list reads as "and".
func SayLearned(f Vocabulary, clause []cnf.Lit) string {
	const mostListed = 40
	if len(clause) == 1 {
		return f.Phrase(clause[0])
	}
	var conditions []string
	listed := slices.Clone(clause[1:min(len(clause), 1+mostListed)])
	slices.Sort(listed)
	for _, lit := range listed {
		conditions = append(conditions, f.Phrase(lit.Not()))
	}
	if more := len(clause) - 1 - mostListed; more > 0 {
		conditions = append(conditions, words.Count(more, "more fact")+" hold")
	}
	return "if " + words.List(conditions, "and") + ", then " + f.Phrase(clause[0])
}

// SayRefuted words the end of a search that found no model, after its verdict.
func (s *State) SayRefuted(verdict string) string {
	switch {
	case s.totals.Decisions == 0:
		return verdict + ": the conflict rests on no guess, so there is nothing to undo."
	case s.dpll:
		return verdict + ": " + s.sayCounts() + ", both branches of every guess have failed."
	}
	return verdict + ": " + s.sayCounts() + ", the last conflict rests on no guess, so there is nothing to undo."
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

func (s *State) sayNames(lits []cnf.Lit) string {
	if len(lits) > MostSpelt {
		return Spell(len(lits)) + " literals"
	}
	return words.List(names(s.formula, lits), "and")
}

func names(f Vocabulary, lits []cnf.Lit) []string {
	names := make([]string, len(lits))
	for i, lit := range lits {
		names[i] = f.Name(lit)
	}
	return names
}

// Write writes a clause, "¬a ∨ b", with at most so many literals by name.
func Write(f Vocabulary, clause []cnf.Lit, most int) string {
	if len(clause) == 0 {
		return "(empty)"
	}
	text := strings.Join(names(f, clause[:min(len(clause), most)]), " ∨ ")
	if len(clause) > most {
		text += " ∨ " + words.Int(len(clause)-most) + " more"
	}
	return text
}

// Spell writes a small count as a word, so that it is not taken for a digit or a variable.
func Spell(n int) string {
	names := [...]string{
		"no", "one", "two", "three", "four", "five", "six", "seven", "eight",
		"nine", "ten", "eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen",
	}
	if n < len(names) {
		return names[n]
	}
	return words.Int(n)
}
