package trace

import (
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
)

// The families that the steps treat specially.
const (
	givensFamily = "givens"
	triadFamily  = "triad"
)

// A stepSorter sorts one burst of propagation into steps. A burst runs from the
// start, a decision or a flip until propagation stalls or meets a conflict, so
// it is no longer than the number of variables.
type stepSorter struct {
	formula *encode.Formula
	steps   []event // of the burst so far
	first   int     // the number of steps[0]
	stepOf  []int   // by assigned variable: the step that shows it
	reasons []Ref   // by assigned variable
	// shown gives for each locked triad of the burst the step of its first elimination.
	shown  map[cnf.Lit]int
	clause []cnf.Lit // scratch
}

func newStepSorter(f *encode.Formula) *stepSorter {
	return &stepSorter{
		formula: f, stepOf: make([]int, f.NumVars()), reasons: make([]Ref, f.NumVars()),
		shown: map[cnf.Lit]int{},
	}
}

// open adds a step that sets nothing yet, and returns its number.
func (f *stepSorter) open(kind Kind, level int, clause Ref) int {
	n := len(f.steps)
	f.steps = slices.Grow(f.steps, 1)[:n+1]
	f.steps[n] = event{kind: kind, level: level, clause: clause, sets: f.steps[n].sets[:0]}
	return f.first + n
}

// place adds a step for an assignment, and returns its number.
func (f *stepSorter) place(kind Kind, level int, a assignment) int {
	step := f.open(kind, level, a.reason)
	f.put(step, a)
	return step
}

func (f *stepSorter) put(step int, a assignment) {
	e := &f.steps[step-f.first]
	e.sets = append(e.sets, a)
	f.stepOf[a.lit.Var()], f.reasons[a.lit.Var()] = step, a.reason
}

// propagate makes a forced assignment a step if it is news, and else folds it
// under the latest step that it depends on.
func (f *stepSorter) propagate(level int, a assignment) {
	k, original := a.reason.CNF()
	direct := isCandidate(f.formula, a.lit)
	if !original || len(f.steps) == 0 || direct && !a.lit.Negative() {
		kind := Deduction
		if level == 0 && isGiven(f.formula, a.reason) {
			kind = Given
		}
		f.place(kind, level, a)
		return
	}
	step := f.first
	f.clause = f.formula.Clause(k, f.clause[:0])
	for _, lit := range f.clause {
		if lit != a.lit {
			step = max(step, f.stepOf[lit.Var()])
		}
	}
	if direct {
		if lock, ok := lockBehind(f.formula, a, func(v cnf.Var) Ref { return f.reasons[v] }); ok {
			first, seen := f.shown[lock.lit]
			if !seen {
				f.shown[lock.lit] = f.place(Deduction, level, a)
				return
			}
			step = max(step, first)
		}
	}
	f.put(step, a)
}

// flush hands the steps so far to out.
func (f *stepSorter) flush(out sink) {
	for _, e := range f.steps {
		out.take(e)
	}
	f.first += len(f.steps)
	f.steps = f.steps[:0]
	clear(f.shown)
}

// lockBehind reports whether an elimination is a locked candidate: it follows,
// through auxiliary variables alone, from a triad that is the last in its house
// that can hold the digit. It returns that triad's assignment.
func lockBehind(f *encode.Formula, a assignment, reasonOf func(cnf.Var) Ref) (lock assignment, ok bool) {
	if f.Options().Encoding != encode.Triad {
		return lock, false
	}
	var buf [8]cnf.Lit
	for throughTriad := false; ; throughTriad = true {
		k, original := a.reason.CNF()
		if !original || !throughTriad && f.FamilyOf(k).ID != triadFamily {
			return lock, false
		}
		clause := f.Clause(k, buf[:0])
		if !slices.ContainsFunc(clause, cnf.Lit.Negative) {
			return a, true
		}
		if len(clause) != 2 {
			return lock, false
		}
		cause := clause[0].Not()
		if clause[0] == a.lit {
			cause = clause[1].Not()
		}
		if isCandidate(f, cause) {
			return lock, false
		}
		a = assignment{cause, reasonOf(cause.Var())}
	}
}

func isCandidate(f *encode.Formula, lit cnf.Lit) bool {
	_, ok := f.Candidate(lit.Var())
	return ok
}

func isGiven(f *encode.Formula, reason Ref) bool {
	k, original := reason.CNF()
	return original && f.FamilyOf(k).ID == givensFamily
}
