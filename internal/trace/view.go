// Package trace follows a real run of the cdcl solver on any formula, and tells it
// as steps that a person can read, in the words of a Vocabulary.
//
// Record keeps a run, a View moves through it in either direction, and the
// State at a step answers every question about that moment. Stream tells the
// same steps as they happen, without keeping them.
//
// A step is a placement, a conflict, a backjump, a restart, the start or the
// end. The routine eliminations and auxiliary assignments fold under the latest
// placement that they depend on. The solver works through a queue, so it may
// have made some of them a little later than they are shown; the placements
// keep the solver's order, every assignment keeps the solver's reason, and every
// reason is unit at the point where it is shown.
package trace

import (
	"slices"

	"sudokusat/solver/cnf"
)

// A View reads a recording beside the formula that it was made from. It costs
// nothing to make and never changes.
type View struct {
	formula   Vocabulary
	recording *Recording
}

// NewView returns the view of r, which must have been recorded from f or an equal formula.
func NewView(f Vocabulary, r *Recording) *View { return &View{f, r} }

// Formula is the formula that was solved.
func (v *View) Formula() Vocabulary { return v.formula }

// Recording is the run. The caller must not change it.
func (v *View) Recording() *Recording { return v.recording }

// Last is the number of the last step. The first is 0.
func (v *View) Last() int { return len(v.recording.Kinds) - 1 }

// Clamp returns the nearest step that exists. Every method of a View clamps the
// step that it is given, so a stale link does no harm.
func (v *View) Clamp(step int) int { return max(0, min(step, v.Last())) }

// Kind is the kind of a step.
func (v *View) Kind(step int) Kind { return Kind(v.recording.Kinds[v.Clamp(step)]) }

// At returns the state once a step is taken, in time linear in the number of variables.
func (v *View) At(step int) *State {
	step = v.Clamp(step)
	r := v.recording
	s := newState(v.formula, r.DPLL, func(id int) []cnf.Lit { return r.derivation(id, learnedPart) })
	var standing []int
	size := 0
	for at := step; at >= 0; at = int(r.Parents[at]) {
		start, end := span(r.SetEnds, at)
		standing, size = append(standing, at), size+end-start
	}
	s.trail = make([]Fact, 0, size)
	for _, at := range slices.Backward(standing) {
		start, end := span(r.SetEnds, at)
		for i := start; i < end; i++ {
			s.push(assignment{cnf.Lit(r.Lits[i]), Ref(r.Reasons[i])}, at, Kind(r.Kinds[at]), int(r.Levels[at]), i == start)
		}
	}
	s.step, s.kind, s.clause = step, Kind(r.Kinds[step]), Ref(r.Clauses[step])
	s.level, s.levelBefore = int(r.Levels[step]), int(r.Levels[max(step-1, 0)])
	s.totals = Totals{
		Decisions:   upTo(r.Decisions, step),
		Conflicts:   upTo(r.Conflicts, step),
		Learned:     upTo(r.LearnedAt, step),
		Restarts:    upTo(r.Restarts, step),
		Assignments: int(r.SetEnds[step]),
	}
	return s
}

// Clause returns a copy of the literals of a clause of the formula, or of a learned one.
func (v *View) Clause(r Ref) []cnf.Lit {
	if id, ok := r.Learned(); ok {
		return v.recording.derivation(id, learnedPart)
	}
	if k, ok := r.CNF(); ok {
		return v.formula.Clause(k, nil)
	}
	return nil
}

// Step is short for At(step).Step().
func (v *View) Step(step int) Step { return v.At(step).Step() }

// upTo counts the steps of an ascending list that are not after step.
func upTo(steps []int32, step int) int {
	n, _ := slices.BinarySearch(steps, int32(step+1))
	return n
}

// A Landmark is a sort of step to jump to.
type Landmark uint8

// The landmarks.
const (
	AnyNotable  Landmark = iota // a step that sets a Notable literal
	AnyDecision                 // the solver's or the user's
	AnyConflict
)

// Next returns the first landmark after step, or the last step and false.
func (v *View) Next(step int, mark Landmark) (int, bool) { return v.seek(step, mark, 1) }

// Previous returns the last landmark before step, or 0 and false.
func (v *View) Previous(step int, mark Landmark) (int, bool) { return v.seek(step, mark, -1) }

func (v *View) seek(step int, mark Landmark, direction int) (int, bool) {
	for step = v.Clamp(step) + direction; step >= 0 && step <= v.Last(); step += direction {
		kind := Kind(v.recording.Kinds[step])
		if mark == AnyDecision && kind.Guesses() || mark == AnyConflict && kind == Conflict ||
			mark == AnyNotable && kind.Places() && v.formula.Rank(v.placed(step)) == Notable {
			return step, true
		}
	}
	return v.Clamp(step), false
}

// placed is the literal of a step that is a placement.
func (v *View) placed(step int) cnf.Lit {
	return cnf.Lit(v.recording.Lits[v.recording.SetEnds[step-1]])
}

// AfterGivens returns the step that follows the last given, or step 1 if there is none.
func (v *View) AfterGivens() int {
	after := 1
	for step := 1; v.Kind(step) == Given || v.Kind(step) == Deduction; step++ {
		if v.Kind(step) == Given {
			after = step + 1
		}
	}
	return after
}

// A Lesson is a learned clause.
type Lesson struct {
	Clause  Ref
	Lits    []cnf.Lit // the asserted literal first
	Text    string    // in words
	Step    int       // the backjump that learned it; its conflict is the step before
	Deleted bool      // by the step asked about
}

// Lesson returns learned clause id, from 0, as it stands at a step. The number
// learned by then is Totals.Learned.
func (v *View) Lesson(id, step int) Lesson {
	r := v.recording
	lits := r.derivation(id, learnedPart)
	return Lesson{
		Clause: learnedRef(id), Lits: lits, Text: SayLearned(v.formula, lits), Step: int(r.LearnedAt[id]),
		Deleted: r.DeletedAt[id] != 0 && int(r.DeletedAt[id]) <= step,
	}
}
