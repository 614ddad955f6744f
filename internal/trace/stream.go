package trace

import (
	"context"
	"slices"

	"sudokusat/solver/cnf"
)

// Stream runs the solver on f and calls visit with the state after each step:
// the same steps that Record keeps. The state is only lent. Memory is bounded by
// what the solver itself holds, however long the run. Stream stops at the first
// error, of visit or of ctx, and returns it.
func Stream(ctx context.Context, f Vocabulary, o Options, visit func(*State) error) error {
	out := &streamer{visit: visit, lessons: map[int][]cnf.Lit{}}
	out.state = newState(f, o.DPLL, func(id int) []cnf.Lit { return slices.Clone(out.lessons[id]) })
	out.state.step = -1
	if _, err := run(ctx, f, o, out, nil); err != nil {
		return err
	}
	return out.err
}

// A streamer is the sink that keeps only the present.
type streamer struct {
	state   *State
	lessons map[int][]cnf.Lit // the learned clauses that the solver still has
	visit   func(*State) error
	err     error
}

func (st *streamer) full() bool { return st.err != nil }

func (st *streamer) forget(id int) {
	// A fact at level 0 keeps its reason, though the solver needs it no more.
	isReason := func(lit cnf.Lit) bool {
		f := st.state.Fact(lit.Var())
		return f != nil && f.Reason == learnedRef(id)
	}
	if !slices.ContainsFunc(st.lessons[id], isReason) {
		delete(st.lessons, id)
	}
}

func (st *streamer) take(e event) {
	s := st.state
	for last := len(s.trail) - 1; last >= 0 && int(s.trail[last].Level) > e.level; last-- {
		s.position[s.trail[last].Lit.Var()] = 0
		s.trail = s.trail[:last]
	}
	s.step++
	s.kind, s.clause, s.level, s.levelBefore = e.kind, e.clause, e.level, s.level
	for i, set := range e.sets {
		s.push(set, s.step, e.kind, e.level, i == 0)
	}
	s.totals.Assignments += len(e.sets)
	switch {
	case e.kind.Guesses():
		s.totals.Decisions++
	case e.kind == Conflict:
		s.totals.Conflicts++
	case e.kind == Restart:
		s.totals.Restarts++
	case e.learned != nil:
		st.lessons[s.totals.Learned] = slices.Clone(e.learned)
		s.totals.Learned++
	}
	if st.err == nil {
		st.err = st.visit(s)
	}
}
