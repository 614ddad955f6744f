package trace

import (
	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// noLit stands where there is no literal.
const noLit cnf.Lit = -1

// A Technique is a human solver's name for a deduction.
type Technique string

// The techniques that unit propagation can match.
const (
	NakedSingle     Technique = "naked single"
	HiddenSingle    Technique = "hidden single"
	LockedCandidate Technique = "locked candidate"
)

// A Step is one thing that the solver did, in words.
type Step struct {
	Number    int
	Kind      Kind
	Level     int       // the decision level once it is taken
	Text      string    // one sentence: what happened, and why
	Technique Technique // or empty
	Clause    Ref       // the reason, the false clause, the clause learned, or NoClause
	Lit       cnf.Lit   // the literal made true, where Kind.Places
	// Focus holds the candidates that the step is about: those of Lit, or of the
	// false or learned clause. Context holds those of the rest of Lit's reason.
	Focus, Context []sudoku.Candidate
	// Eliminations and Auxiliaries count the assignments folded under the step.
	Eliminations, Auxiliaries int
}

// Step describes the step that led to this state.
func (s *State) Step() Step {
	step := Step{Number: s.step, Kind: s.kind, Level: s.level, Clause: s.clause, Lit: noLit}
	facts := s.news()
	if s.kind.Places() {
		step, facts = s.describe(&facts[0]), facts[1:]
		if s.kind.Guesses() {
			step.Text = s.sayStalled(step.Lit)
		}
	} else {
		step.Text, step.Focus = s.sayEvent(), s.candidatesOf(s.Clause(s.clause), noLit)
	}
	for _, f := range facts {
		if _, direct := s.formula.Candidate(f.lit.Var()); direct {
			step.Eliminations++
		} else {
			step.Auxiliaries++
		}
	}
	return step
}

// Folded describes the assignments folded under the step that led to this
// state. Each is a Deduction (or a Given, for pencil marks) with that step's number.
func (s *State) Folded() []Step {
	var steps []Step
	facts := s.news()
	for i := range facts {
		if facts[i].folded {
			steps = append(steps, s.describe(&facts[i]))
		}
	}
	return steps
}

// Eliminated lists the candidates that the folded assignments rule out. Unlike
// Folded it words nothing, so it is cheap.
func (s *State) Eliminated() []sudoku.Candidate {
	var candidates []sudoku.Candidate
	for _, fact := range s.news() {
		if c, ok := s.formula.Candidate(fact.lit.Var()); ok && fact.folded && fact.lit.Negative() {
			candidates = append(candidates, c)
		}
	}
	return candidates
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
func (s *State) news() []fact {
	first := len(s.trail)
	for first > 0 && int(s.trail[first-1].step) == s.step {
		first--
	}
	return s.trail[first:]
}

// describe words a fact, in a way that holds for as long as it is on the trail.
func (s *State) describe(f *fact) Step {
	step := Step{
		Number: int(f.step), Kind: f.kind, Level: int(f.level), Clause: f.reason, Lit: f.lit,
		Focus: s.formula.Candidates(f.lit.Var()), Context: s.candidatesOf(s.Clause(f.reason), f.lit),
	}
	if f.folded {
		step.Kind = Deduction
		if isGiven(s.formula, f.reason) {
			step.Kind = Given
		}
	}
	step.Text, step.Technique = s.sayFact(f, step.Kind)
	return step
}

// candidatesOf returns, once each, the candidates that a clause speaks of in all literals but one.
func (s *State) candidatesOf(clause []cnf.Lit, except cnf.Lit) []sudoku.Candidate {
	var candidates []sudoku.Candidate
	seen := map[sudoku.Candidate]bool{}
	for _, lit := range clause {
		if lit == except {
			continue
		}
		for _, c := range s.formula.Candidates(lit.Var()) {
			if !seen[c] {
				seen[c] = true
				candidates = append(candidates, c)
			}
		}
	}
	return candidates
}
