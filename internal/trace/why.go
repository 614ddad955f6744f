package trace

import (
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// An Explanation is the chain of reasons behind one fact.
type Explanation struct {
	Root Reason
	// Givens and Decisions are what the whole chain rests on, however much of it
	// Root shows, and Summary counts them in a sentence. It is empty for a root
	// that has no causes.
	Givens, Decisions []cnf.Lit
	Summary           string
}

// A Reason is a fact with the facts that forced it. Its Number is the step that
// shows it. Where the variable is still open, Kind is Start.
type Reason struct {
	Step
	Causes []Reason
	// Omitted says that the fact has no variable in the formula, and so no step.
	Omitted bool
	// Repeated says that the fact is explained elsewhere in the tree, so it has no Causes here.
	Repeated bool
	// More says that its causes were left out to keep the tree within its limit.
	// Why(Lit.Var(), …) opens it.
	More bool
	// Unlisted counts the causes that a very long clause has beyond those in Causes.
	Unlisted int
}

// mostCauses is the most causes of one fact in a tree that has a limit.
const mostCauses = 100

// Explanation is the whole of what there is to say of an omission.
func (o Omission) Explanation() Explanation {
	e := Explanation{Root: Reason{Step: Step{Kind: Deduction, Text: o.Text, Clause: NoClause, Lit: o.Lit}, Omitted: true}}
	if o.Given != NoLit {
		e.Givens = []cnf.Lit{o.Given}
	}
	if o.Given == o.Lit && o.Lit != NoLit {
		e.Root.Kind = Given
	}
	return e
}

// omittedFrom returns what was left out of a clause.
func (s *State) omittedFrom(clause Ref) []Omission {
	if k, original := clause.CNF(); original {
		return s.formula.Omitted(k)
	}
	return nil
}

// Why explains the value of a variable. The tree stops growing once it has limit
// reasons, and the nearest come first. A limit of 0 gives the whole chain.
func (s *State) Why(v cnf.Var, limit int) Explanation {
	root := s.Fact(v)
	if root == nil {
		text := "Nothing has yet settled whether " + s.formula.Phrase(v.Pos()) + "."
		return Explanation{Root: Reason{Step: Step{Number: s.step, Kind: Start, Level: s.level, Text: text, Clause: NoClause, Lit: v.Pos()}}}
	}
	e := s.grounds(root)
	e.Root.Step = s.describe(root)
	shown, size := map[*Fact]bool{root: true}, 1
	for queue := []*Reason{&e.Root}; len(queue) > 0; queue = queue[1:] {
		node := queue[0]
		f := s.Fact(node.Lit.Var())
		causes, omitted := s.supports(f), s.omittedFrom(f.Reason)
		if limit > 0 && size >= limit {
			node.More = len(causes)+len(omitted) > 0
			continue
		}
		if limit > 0 && len(causes) > mostCauses {
			causes, node.Unlisted = causes[:mostCauses], len(causes)-mostCauses
		}
		// The queue points into Causes, so it must not grow again.
		node.Causes = make([]Reason, len(causes), len(causes)+len(omitted))
		for i, cause := range causes {
			child := &node.Causes[i]
			// A given or a guess is as quickly told again as pointed to.
			child.Step, child.Repeated = s.describe(cause), shown[cause]
			if child.Repeated && child.Kind != Given && !child.Kind.Guesses() {
				child.Text = Opening(s.formula, s.formula.Phrase(cause.Lit), cause.Lit) + ", as explained elsewhere in this chain."
			}
			if !child.Repeated {
				shown[cause], queue = true, append(queue, child)
			}
		}
		for _, o := range omitted {
			node.Causes = append(node.Causes, o.Explanation().Root)
		}
		size += len(node.Causes)
	}
	return e
}

// supports returns the facts that a fact rests on. A DPLL flip has no clause,
// and stands for as long as the guesses before it do.
func (s *State) supports(f *Fact) []*Fact {
	if f.Kind != Flip || f.Reason != NoClause {
		return s.Causes(f)
	}
	return slices.DeleteFunc(s.Guesses(), func(guess *Fact) bool { return guess.Step > f.Step })
}

// grounds finds all the givens and decisions behind a fact.
func (s *State) grounds(root *Fact) Explanation {
	var e Explanation
	omitted := map[cnf.Lit]bool{NoLit: true} // the givens met among omissions
	var lessons, flips int
	needed := make([]bool, s.position[root.Lit.Var()])
	needed[len(needed)-1] = true
	// Causes lie earlier on the trail, so one sweep backwards meets them all.
	for i := len(needed) - 1; i >= 0; i-- {
		if !needed[i] {
			continue
		}
		f := &s.trail[i]
		switch _, learned := f.Reason.Learned(); {
		case learned:
			lessons++
		case f.Folded:
		case f.Kind == Given:
			e.Givens = append(e.Givens, f.Lit)
		case f.Kind.Guesses():
			e.Decisions = append(e.Decisions, f.Lit)
		case f.Kind == Flip:
			flips++
		}
		for _, cause := range s.supports(f) {
			needed[s.position[cause.Lit.Var()]-1] = true
		}
		for _, o := range s.omittedFrom(f.Reason) {
			if !omitted[o.Given] {
				e.Givens, omitted[o.Given] = append(e.Givens, o.Given), true
			}
		}
	}
	if len(s.supports(root))+len(s.omittedFrom(root.Reason)) > 0 {
		e.Summary = sayGrounds(len(e.Givens), len(e.Decisions), lessons, flips)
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
