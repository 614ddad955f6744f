package trace

import (
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// An Explanation is the chain of reasons behind one fact.
type Explanation struct {
	Root Reason
	// Givens and Decisions are what the whole chain rests on, however much of it
	// Root shows, and Summary counts them in a sentence. It is empty for a root
	// that has no causes.
	Givens, Decisions []sudoku.Candidate
	Summary           string
}

// A Reason is a fact with the facts that forced it. Its Number is the step that
// shows it. Where the fact has no variable, or is still open, Lit is -1.
type Reason struct {
	Step
	Causes []Reason
	// Repeated says that the fact is explained elsewhere in the tree, so it has no Causes here.
	Repeated bool
	// More says that its causes were left out to keep the tree within its limit.
	// WhyVar(Lit.Var(), …) opens it.
	More bool
}

// Why explains a placed digit or a removed candidate, also one that the compact
// encoding left out. The tree stops growing once it has limit reasons, and the
// nearest come first. A limit of 0 gives the whole chain.
func (s *State) Why(c sudoku.Candidate, limit int) Explanation {
	if !within(s.formula.Puzzle().Shape, c) {
		return Explanation{Root: Reason{Step: Step{Text: "That candidate lies outside the grid.", Clause: NoClause, Lit: noLit}}}
	}
	if v, ok := s.formula.Var(c); ok {
		return s.WhyVar(v, limit)
	}
	root := s.leftOut(c)
	return Explanation{Root: root, Givens: root.givens()}
}

// WhyVar explains the value of any variable, as Why does.
func (s *State) WhyVar(v cnf.Var, limit int) Explanation {
	root := s.factOf(v)
	if root == nil {
		return Explanation{Root: s.stillOpen(v)}
	}
	e := s.grounds(root)
	e.Root.Step = s.describe(root)
	shown, size := map[*fact]bool{root: true}, 1
	for queue := []*Reason{&e.Root}; len(queue) > 0; queue = queue[1:] {
		node := queue[0]
		f := s.factOf(node.Lit.Var())
		causes, omitted := s.supports(f), s.omittedFrom(f.reason)
		if limit > 0 && size >= limit {
			node.More = len(causes)+len(omitted) > 0
			continue
		}
		// The queue points into Causes, so it must not grow again.
		node.Causes = make([]Reason, len(causes), len(causes)+len(omitted))
		for i, cause := range causes {
			child := &node.Causes[i]
			// A given or a guess is as quickly told again as pointed to.
			child.Step, child.Repeated = s.describe(cause), shown[cause]
			if child.Repeated && child.Kind != Given && !child.Kind.Guesses() {
				child.Text = words.Capital(s.formula.Phrase(cause.lit)) + ", as explained elsewhere in this chain."
			}
			if !child.Repeated {
				shown[cause], queue = true, append(queue, child)
			}
		}
		for _, c := range omitted {
			node.Causes = append(node.Causes, s.leftOut(c))
		}
		size += len(node.Causes)
	}
	return e
}

// supports returns the facts that a fact rests on. A DPLL flip has no clause,
// and stands for as long as the guesses before it do.
func (s *State) supports(f *fact) []*fact {
	if f.kind != Flip || f.reason != NoClause {
		return s.causes(f)
	}
	var guesses []*fact
	for i := range s.position[f.lit.Var()] - 1 {
		if earlier := &s.trail[i]; earlier.kind.Guesses() && !earlier.folded {
			guesses = append(guesses, earlier)
		}
	}
	return guesses
}

// grounds finds all the givens and decisions behind a fact.
func (s *State) grounds(root *fact) Explanation {
	var e Explanation
	addGivens := func(givens []sudoku.Candidate) {
		for _, c := range givens {
			if !slices.Contains(e.Givens, c) {
				e.Givens = append(e.Givens, c)
			}
		}
	}
	var decisions, lessons, flips int
	needed := make([]bool, s.position[root.lit.Var()])
	needed[len(needed)-1] = true
	// Causes lie earlier on the trail, so one sweep backwards meets them all.
	for i := len(needed) - 1; i >= 0; i-- {
		if !needed[i] {
			continue
		}
		f := &s.trail[i]
		switch _, learned := f.reason.Learned(); {
		case learned:
			lessons++
		case f.folded:
		case f.kind == Given:
			addGivens(s.formula.Candidates(f.lit.Var()))
		case f.kind.Guesses():
			decisions++
			e.Decisions = append(e.Decisions, s.formula.Candidates(f.lit.Var())...)
		case f.kind == Flip:
			flips++
		}
		for _, cause := range s.supports(f) {
			needed[s.position[cause.lit.Var()]-1] = true
		}
		for _, c := range s.omittedFrom(f.reason) {
			addGivens(s.leftOut(c).givens())
		}
	}
	if len(s.supports(root))+len(s.omittedFrom(root.reason)) > 0 {
		e.Summary = sayGrounds(len(e.Givens), decisions, lessons, flips)
	}
	return e
}

func sayGrounds(givens, decisions, lessons, flips int) string {
	var parts []string
	nouns := []string{"given", "decision", "learned clause", "refuted decision"}
	for i, count := range []int{givens, decisions, lessons, flips} {
		if count > 0 {
			parts = append(parts, words.Count(count, nouns[i]))
		}
	}
	if len(parts) == 0 {
		return "This rests on the clauses alone."
	}
	if decisions == 0 {
		return "This rests on " + words.List(parts, "and") + ", and on no guess."
	}
	return "This rests on " + words.List(parts, "and") + "."
}

func (s *State) stillOpen(v cnf.Var) Reason {
	text := "Nothing has yet settled whether " + s.formula.Phrase(v.Pos())
	if c, ok := s.formula.Candidate(v); ok {
		if held := s.Cell(c.Cell).Digit; held != 0 {
			text += ": the cell holds " + s.aDigit(held) + ", but no clause has ruled out a second digit there"
		}
	}
	return Reason{Step: Step{
		Number: s.step, Kind: Start, Level: s.level, Text: text + ".",
		Clause: NoClause, Lit: noLit, Focus: s.formula.Candidates(v),
	}}
}
