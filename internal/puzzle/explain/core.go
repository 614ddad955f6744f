package explain

import (
	"errors"
	"slices"

	"sudokusat/solver/cnf"
)

// shrinkBudget is the number of conflicts to spend on shrinking a core, or 0
// for as many as it takes. What is left of a core can be a very hard puzzle,
// and on a large grid an intractable one.
func shrinkBudget(size int) int64 {
	switch {
	case size <= 9:
		return 0
	case size <= 16:
		return 300_000
	}
	return 20_000
}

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
	if budget := shrinkBudget(q.puzzle.Shape.Size()); budget > 0 {
		q.limit = q.seen + budget
		defer func() { q.limit = 0 }()
	}
	progress := &q.session.progress
	var needed []cnf.Lit
	doubtful := q.blamed(assumptions)
	for len(doubtful) > 0 && err == nil {
		progress.Done, progress.Total = len(assumptions)-len(doubtful), len(assumptions)
		last := doubtful[len(doubtful)-1]
		doubtful = doubtful[:len(doubtful)-1]
		var found bool
		_, found, err = q.solve(slices.Concat(needed, doubtful)...)
		if found || err != nil {
			needed = append(needed, last)
		} else {
			doubtful = q.blamed(doubtful)
		}
	}
	core = slices.Concat(needed, doubtful)
	slices.Sort(core)
	if errors.Is(err, errBudget) {
		return core, false, nil
	}
	return core, err == nil, err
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
