package trace

import (
	"slices"

	"sudokusat/solver/cnf"
)

// A stepSorter sorts one burst of propagation into steps. A burst runs from the
// start, a decision or a flip until propagation stalls or meets a conflict, so
// it is no longer than the number of variables.
type stepSorter struct {
	formula Vocabulary
	steps   []event // of the burst so far
	first   int     // the number of steps[0]
	stepOf  []int   // by assigned variable: the step that shows it
	reasons []Ref   // by assigned variable
	// reasonOf reads reasons, for the vocabulary.
	reasonOf func(cnf.Var) Ref
	// shown gives for each insight of the burst the step of its first elimination.
	shown  map[cnf.Lit]int
	clause []cnf.Lit // scratch
}

func newStepSorter(f Vocabulary) *stepSorter {
	reasons := make([]Ref, f.NumVars())
	return &stepSorter{
		formula: f, stepOf: make([]int, f.NumVars()), shown: map[cnf.Lit]int{},
		reasons: reasons, reasonOf: func(v cnf.Var) Ref { return reasons[v] },
	}
}

// latest is the number of the latest step so far.
func (f *stepSorter) latest() int { return f.first + len(f.steps) - 1 }

// open adds a step that sets nothing yet, and returns its number.
func (f *stepSorter) open(kind Kind, level int, clause Ref) int {
	n := len(f.steps)
	f.steps = slices.Grow(f.steps, 1)[:n+1]
	f.steps[n] = event{kind: kind, level: level, clause: clause, sets: f.steps[n].sets[:0]}
	return f.latest()
}

// place adds a step for an assignment, and returns its number.
func (f *stepSorter) place(kind Kind, level int, a assignment) int {
	step := f.open(kind, level, a.Reason)
	f.put(step, a)
	return step
}

func (f *stepSorter) put(step int, a assignment) {
	e := &f.steps[step-f.first]
	e.sets = append(e.sets, a)
	f.stepOf[a.Lit.Var()], f.reasons[a.Lit.Var()] = step, a.Reason
}

// propagate makes a forced assignment a step if it is news, and else folds it
// under the latest step that it depends on.
func (f *stepSorter) propagate(level int, a assignment) {
	k, original := a.Reason.CNF()
	rank := f.formula.Rank(a.Lit)
	if !original || len(f.steps) == 0 || rank == Notable {
		kind := Deduction
		if level == 0 && isGiven(f.formula, a.Reason) {
			kind = Given
		}
		f.place(kind, level, a)
		return
	}
	step := f.first
	f.clause = f.formula.Clause(k, f.clause[:0])
	for _, lit := range f.clause {
		if lit != a.Lit {
			step = max(step, f.stepOf[lit.Var()])
		}
	}
	if rank == Elimination {
		f.reasons[a.Lit.Var()] = a.Reason
		if insight, ok := f.formula.Insight(a.Lit, f.reasonOf); ok {
			first, seen := f.shown[insight]
			if !seen {
				f.shown[insight] = f.place(Deduction, level, a)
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

func isGiven(f Vocabulary, reason Ref) bool {
	k, original := reason.CNF()
	return original && f.Given(k)
}
