package inquire

import (
	"errors"
	"slices"

	"sudokusat/solver/cnf"
)

// On grids past 9×9 the few givens that remain of a core can make a very hard
// puzzle. Each trial there gets a budget of conflicts, and shrinking ends after
// a few have run out.
const (
	trialBudget   = 20_000
	mostUndecided = 3
)

// core finds assumptions that cannot hold together, among some that cannot,
// and reports whether it showed each of them to be needed. It tries first to
// do without the last. With an error, core is still contradictory, or nil if
// the assumptions were not yet refuted.
func (q *search) core(assumptions []cnf.Lit) (core []cnf.Lit, minimal bool, err error) {
	if _, found, err := q.solve(assumptions...); err != nil {
		return nil, false, err
	} else if found {
		return nil, false, ErrSolvable
	}
	if q.puzzle.Shape.Size() > 9 {
		q.budget = trialBudget
		defer func() { q.budget = 0 }()
	}
	progress := &q.session.progress
	var needed []cnf.Lit
	doubtful, undecided := q.blamed(assumptions), 0
	for len(doubtful) > 0 && undecided < mostUndecided && err == nil {
		progress.Done, progress.Total = len(assumptions)-len(doubtful), len(assumptions)
		last := doubtful[len(doubtful)-1]
		doubtful = doubtful[:len(doubtful)-1]
		var found bool
		_, found, err = q.solve(slices.Concat(needed, doubtful)...)
		if !found && err == nil {
			doubtful = q.blamed(doubtful)
			continue
		}
		needed = append(needed, last)
		if errors.Is(err, errBudget) {
			undecided, err = undecided+1, nil
		}
	}
	core = append(needed, doubtful...)
	slices.Sort(core)
	return core, undecided == 0 && err == nil, err
}

// blamed keeps those of the assumptions that the solver's last refutation used.
func (q *search) blamed(assumptions []cnf.Lit) (kept []cnf.Lit) {
	used := slices.Clone(q.solver.Core())
	slices.Sort(used)
	for _, lit := range assumptions {
		if _, ok := slices.BinarySearch(used, lit); ok {
			kept = append(kept, lit)
		}
	}
	return kept
}
