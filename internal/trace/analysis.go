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
	// Lines counts the lines of the resolution that leads from the false clause to
	// the learned one. It is 0 where nothing is learned: under DPLL, and at level 0.
	Lines   int
	Learned *Lesson // or nil
	// BackTo is the level that the solver goes back to, or -1 where the search
	// ends. Backjump says so, and why, in a sentence.
	BackTo   int
	Backjump string

	state           *State
	pivots, dropped []cnf.Lit
}

// A Resolvent is one line in the derivation of a learned clause.
type Resolvent struct {
	Text  string    // how this line comes about
	With  Ref       // the clause brought in; NoClause for minimisation
	Pivot cnf.Lit   // the true literal resolved away; NoLit on the first line and for minimisation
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
	a := &Analysis{Step: step, Level: s.level, Clause: s.clause, BackTo: -1, state: s}
	if v.Kind(step+1) != Backjump {
		a.Backjump = "The conflict is at level 0, where there is no guess to undo, so the search is over."
		return a
	}
	a.BackTo = int(r.Levels[step+1])
	id, learns := Ref(r.Clauses[step+1]).Learned()
	if !learns {
		a.Backjump = "DPLL learns nothing: it goes back to level " + words.Int(a.BackTo) +
			" and takes the opposite of its latest guess, so " + v.formula.Phrase(s.decision().Lit.Not()) + "."
		return a
	}
	lesson := v.Lesson(id, step)
	a.Learned, a.Backjump = &lesson, s.sayJump(lesson.Lits, a.BackTo)
	a.pivots, a.dropped = r.derivation(id, pivotsPart), r.derivation(id, droppedPart)
	a.Lines = 1 + len(a.pivots) + min(1, len(a.dropped))
	return a
}

// State is the search at the conflict.
func (a *Analysis) State() *State { return a.state }

// decision returns the guess that opened the current level, or nil at level 0.
func (s *State) decision() *Fact {
	for i := len(s.trail) - 1; i >= 0; i-- {
		if f := &s.trail[i]; f.Kind.Guesses() && !f.Folded {
			return f
		}
	}
	return nil
}

// Line retraces the solver's resolution steps up to a line, from 0 to Lines-1.
func (a *Analysis) Line(line int) Resolvent {
	s, pivots := a.state, a.pivots[:min(line, len(a.pivots))]
	var met []cnf.Lit
	standing := map[cnf.Lit]bool{}
	absorb := func(clause Ref, pivot cnf.Lit) {
		for _, lit := range s.Clause(clause) {
			if lit != pivot && s.Fact(lit.Var()).Level > 0 {
				met, standing[lit] = append(met, lit), true
			}
		}
		delete(standing, pivot.Not())
	}
	r := Resolvent{With: s.clause, Pivot: NoLit}
	absorb(s.clause, NoLit)
	for _, r.Pivot = range pivots {
		r.With = s.Fact(r.Pivot.Var()).Reason
		absorb(r.With, r.Pivot)
	}
	if line > len(a.pivots) {
		r.With, r.Pivot = NoClause, NoLit
		for _, lit := range a.dropped {
			delete(standing, lit)
		}
	}
	var earlier []cnf.Lit
	for _, lit := range distinct(met) {
		switch {
		case !standing[lit]:
		case int(s.Fact(lit.Var()).Level) == s.level:
			r.Lits = append(r.Lits, lit)
		default:
			earlier = append(earlier, lit)
		}
	}
	r.Current, r.Lits = len(r.Lits), append(r.Lits, earlier...)
	r.Text = a.sayLine(r)
	return r
}

func (a *Analysis) sayLine(r Resolvent) string {
	s := a.state
	if r.With == NoClause {
		return "Minimise: drop " + s.sayNames(a.dropped) + ", which would be false anyway whenever the rest are."
	}
	text := "Start from " + s.clause.String() + ", which is false"
	if r.Pivot != NoLit {
		text = r.With.String() + ", which forced " + s.formula.Name(r.Pivot)
		if int(s.Fact(r.Pivot.Var()).Level) < s.level {
			// Past the UIP the solver may trade eliminations for their causes, in any order.
			return "To shorten the clause, resolve with " + text + "."
		}
		text = "Resolve with " + text
	}
	if slices.ContainsFunc(s.Falsifiers(r.With), func(f *Fact) bool { return f.Level == 0 }) {
		text += ", leaving out what is false at level 0"
	}
	if r.Current == 1 {
		return text + ". One literal of level " + words.Int(s.level) + " is left: " + s.formula.Name(r.Lits[0].Not()) + " is the first UIP."
	}
	return text + ". " + words.Capital(Spell(r.Current)) + " literals are of level " + words.Int(s.level) + ", so the one that was set last goes next."
}

// sayJump words why a learned clause sends the solver back to a level.
func (s *State) sayJump(learned []cnf.Lit, to int) string {
	text := "The solver jumps back from level " + words.Int(s.level) + " to level " + words.Int(to)
	if skipped := s.level - to - 1; skipped > 0 {
		text += ", passing over " + words.Count(skipped, "decision") + " that the clause does not need"
	}
	if len(learned) == 1 {
		return text + ". The learned clause depends on no guess, so " + s.formula.Phrase(learned[0]) + " for good."
	}
	// The solver keeps the literal of the latest level in second place.
	return text + ". That is the earliest level at which the learned clause is unit, since " + s.formula.Name(learned[1]) +
		" became false there. It forces that " + s.formula.Phrase(learned[0]) + "."
}
