package trace

import (
	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// NoLit stands where there is no literal.
const NoLit cnf.Lit = -1

// A Step is one thing that the solver did, in words.
type Step struct {
	Number    int
	Kind      Kind
	Level     int       // the decision level once it is taken
	Text      string    // one sentence: what happened, and why
	Technique Technique // or empty
	Clause    Ref       // the reason, the false clause, the clause learned, or NoClause
	Lit       cnf.Lit   // the literal made true, where Kind.Places; else NoLit
	// Eliminations and Auxiliaries count the assignments folded under the step.
	Eliminations, Auxiliaries int
}

// Step describes the step that led to this state.
func (s *State) Step() Step {
	step := Step{Number: s.step, Kind: s.kind, Level: s.level, Clause: s.clause, Lit: NoLit}
	if s.kind.Places() {
		step = s.describe(&s.news()[0])
	}
	if !s.kind.Places() || s.kind.Guesses() {
		step.Text = s.sayEvent()
	}
	for _, f := range s.FoldedFacts() {
		if s.formula.Rank(f.Lit) == Auxiliary {
			step.Auxiliaries++
		} else {
			step.Eliminations++
		}
	}
	return step
}

// FoldedFacts returns the assignments folded under the step that led to this
// state. The caller must not change them.
func (s *State) FoldedFacts() []Fact {
	if s.kind.Places() {
		return s.news()[1:]
	}
	return s.news()
}

// Folded describes the first few of FoldedFacts, or all if most is 0. Each is a
// Deduction or a Given with the number of the step that it is folded under.
func (s *State) Folded(most int) []Step {
	var steps []Step
	facts := s.FoldedFacts()
	for i := 0; i < len(facts) && (most == 0 || i < most); i++ {
		steps = append(steps, s.describe(&facts[i]))
	}
	return steps
}

// FoldedText sums up what is folded under the step, "20 eliminations and 3
// auxiliary variables", or is empty.
func (s Step) FoldedText() string {
	var parts []string
	if s.Eliminations > 0 {
		parts = append(parts, words.Count(s.Eliminations, "elimination"))
	}
	if s.Auxiliaries > 0 {
		parts = append(parts, words.Count(s.Auxiliaries, "auxiliary variable"))
	}
	return words.List(parts, "and")
}

// news returns the facts that the current step added.
func (s *State) news() []Fact {
	first := len(s.trail)
	for first > 0 && int(s.trail[first-1].Step) == s.step {
		first--
	}
	return s.trail[first:]
}

// describe words a fact, in a way that holds for as long as it is on the trail.
func (s *State) describe(f *Fact) Step {
	step := Step{Number: int(f.Step), Kind: f.Kind, Level: int(f.Level), Clause: f.Reason, Lit: f.Lit}
	if f.Folded {
		step.Kind = Deduction
		if isGiven(s.formula, f.Reason) {
			step.Kind = Given
		}
	}
	step.Text, step.Technique = s.sayFact(f, step.Kind)
	return step
}
