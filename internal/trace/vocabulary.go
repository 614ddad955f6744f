package trace

import "sudokusat/solver/cnf"

// A Vocabulary is a formula that knows what its variables and clauses mean. It
// supplies every word that is about the problem and not about the search.
//
// Variables from NumVars on stand for facts that were settled before the formula
// was written. They have names, and are in no clause.
type Vocabulary interface {
	cnf.Formula

	// Name writes a literal briefly, "¬a", and Phrase in words, "a is false".
	Name(lit cnf.Lit) string
	Phrase(lit cnf.Lit) string
	// Token writes a choice's literal for a link, without a dot. ParseToken reads it.
	Token(lit cnf.Lit) string
	ParseToken(token string) (cnf.Lit, error)

	// Given reports whether clause k is a fact that the problem states outright.
	Given(k int) bool
	// Rank says whether making a literal true is worth a step.
	Rank(lit cnf.Lit) Rank
	// Insight reports whether an elimination is no routine after all, and then
	// names the literal that makes it special. In a burst of propagation, the first
	// elimination of each insight is a step, and the others fold under it.
	Insight(elimination cnf.Lit, reasonOf func(cnf.Var) Ref) (insight cnf.Lit, ok bool)
	// Omitted lists the false literals that were left out of clause k.
	Omitted(k int) []Omission

	// SayForced words why a clause of the formula forced a fact, as the end of
	// "a is true: …". Empty words leave it to the general ones.
	SayForced(s *State, f *Fact) (string, Technique)
	// SayEvent words the step that led to s, if it is a guess or sets nothing.
	// Empty words leave it to the general ones.
	SayEvent(s *State) string
}

// A Rank is how much an assignment matters to the reader.
type Rank uint8

// The ranks. All but Notable fold under the step that caused them.
const (
	Notable     Rank = iota
	Elimination      // it rules an option out
	Auxiliary        // it is the encoding's own bookkeeping
)

// A Technique is a human solver's name for a deduction.
type Technique string

// An Omission is a fact that has no variable in the formula.
type Omission struct {
	Lit   cnf.Lit // past the formula's variables
	Text  string  // a sentence that says why it holds
	Given cnf.Lit // the given that it rests on, which may be Lit, or NoLit
}
