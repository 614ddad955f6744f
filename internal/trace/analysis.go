package trace

import (
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// An Analysis is what the solver made of a conflict.
type Analysis struct {
	Step   int // the conflict
	Level  int
	Clause Ref // the one that is false
	Graph  Graph
	// Resolution derives the learned clause, starting from the false one. It is
	// empty where nothing is learned: under DPLL, and at level 0.
	Resolution []Resolvent
	Learned    *Lesson // or nil
	// BackTo is the level that the solver goes back to, or -1 where the search
	// ends. Backjump says so, and why, in a sentence.
	BackTo   int
	Backjump string
}

// A Resolvent is one line in the derivation of a learned clause.
type Resolvent struct {
	Text  string    // how this line comes about
	With  Ref       // the clause brought in; NoClause for minimisation
	Pivot cnf.Lit   // the true literal resolved away; -1 on the first line and for minimisation
	Lits  []cnf.Lit // the clause so far, without the literals that are false at level 0
	// Current counts those of Lits that belong to the conflict's level, and they
	// come first. When one is left, it is the first UIP's.
	Current int
}

// Analysis explains the conflict of a Conflict step, or of the Backjump or Flip
// that answers one. For any other step it returns nil.
func (v *View) Analysis(step int) *Analysis {
	step = v.Clamp(step)
	for v.Kind(step) == Backjump || v.Kind(step) == Flip {
		step--
	}
	if v.Kind(step) != Conflict {
		return nil
	}
	s, r := v.At(step), v.recording
	a := &Analysis{Step: step, Level: s.level, Clause: s.clause, BackTo: -1}
	if v.Kind(step+1) != Backjump {
		a.Backjump = "The conflict is at level 0, where there is no guess to undo, so the search is over."
		a.Graph = s.graph(nil, nil, nil)
		return a
	}
	a.BackTo = int(r.Levels[step+1])
	id, learns := Ref(r.Clauses[step+1]).Learned()
	if !learns {
		a.Backjump = "DPLL learns nothing: it goes back to level " + words.Int(a.BackTo) +
			" and takes the opposite of its latest guess, so " + v.formula.Phrase(s.decision().lit.Not()) + "."
		a.Graph = s.graph(nil, nil, nil)
		return a
	}
	lesson, pivots, dropped := v.Lesson(id, step), r.derivation(id, pivotsPart), r.derivation(id, droppedPart)
	a.Learned = &lesson
	a.Resolution = s.resolve(pivots, dropped)
	a.Backjump = s.sayJump(lesson.Lits, a.BackTo)
	a.Graph = s.graph(lesson.Lits, pivots, dropped)
	return a
}

// decision returns the guess that opened the current level, or nil at level 0.
func (s *State) decision() *fact {
	for i := len(s.trail) - 1; i >= 0; i-- {
		if f := &s.trail[i]; f.kind.Guesses() && !f.folded {
			return f
		}
	}
	return nil
}

// resolve retraces, at a conflict, the resolution steps that the solver took.
func (s *State) resolve(pivots, dropped []cnf.Lit) []Resolvent {
	var current, earlier []cnf.Lit
	seen := make([]bool, len(s.trail)+1)
	absorb := func(clause Ref) {
		for _, lit := range s.Clause(clause) {
			f, position := s.factOf(lit.Var()), s.position[lit.Var()]
			switch {
			case f.level == 0 || seen[position]:
			case int(f.level) == s.level:
				current = append(current, lit)
			default:
				earlier = append(earlier, lit)
			}
			seen[position] = true
		}
	}
	var lines []Resolvent
	write := func(text string, with Ref, pivot cnf.Lit) {
		if len(current) == 1 && (len(lines) == 0 || lines[len(lines)-1].Current > 1) {
			text += " One literal of level " + words.Int(s.level) + " is left: " + s.formula.Name(current[0].Not()) + " is the first UIP."
		}
		lines = append(lines, Resolvent{text, with, pivot, slices.Concat(current, earlier), len(current)})
	}

	absorb(s.clause)
	text := "Start from " + s.clause.String() + ", which is false"
	if len(current)+len(earlier) < len(s.falsifiers(s.clause, noLit)) {
		text += ", leaving out what is false at level 0"
	}
	write(text+".", s.clause, noLit)
	for _, pivot := range pivots {
		f, text := s.factOf(pivot.Var()), "Resolve with "
		isPivot := func(lit cnf.Lit) bool { return lit == pivot.Not() }
		current, earlier = slices.DeleteFunc(current, isPivot), slices.DeleteFunc(earlier, isPivot)
		absorb(f.reason)
		if int(f.level) < s.level {
			// Past the UIP the solver may trade eliminations for their causes, in any order.
			seen[s.position[pivot.Var()]], text = false, "To shorten the clause, resolve with "
		}
		write(text+f.reason.String()+", which forced "+s.formula.Name(pivot)+".", f.reason, pivot)
	}
	if len(dropped) > 0 {
		earlier = slices.DeleteFunc(earlier, func(lit cnf.Lit) bool { return slices.Contains(dropped, lit) })
		write("Minimise: drop "+s.sayNames(dropped)+", which would be false anyway whenever the rest are.", NoClause, noLit)
	}
	return lines
}

func (s *State) sayNames(lits []cnf.Lit) string {
	if len(lits) > mostSpelt {
		return spell(len(lits)) + " literals"
	}
	names := make([]string, len(lits))
	for i, lit := range lits {
		names[i] = s.formula.Name(lit)
	}
	return words.List(names, "and")
}

// sayJump words why a learned clause sends the solver back to a level.
func (s *State) sayJump(learned []cnf.Lit, to int) string {
	text := "The solver jumps back from level " + words.Int(s.level) + " to level " + words.Int(to)
	if len(learned) == 1 {
		text += ", since the learned clause depends on no guess"
	} else {
		text += ", the latest among the learned clause's other literals"
	}
	if skipped := s.level - to - 1; skipped > 0 {
		text += ", passing over " + words.Count(skipped, "decision") + " that the clause does not need"
	}
	return text + "; there the clause is unit, so " + s.formula.Phrase(learned[0]) + "."
}
