package trace

import (
	"context"

	"sudokusat/solver/cnf"
)

// MaxEvents is the usual limit of a recording. An event is a step, an
// assignment, or a literal of a learned clause or of its derivation. Each takes
// about eight bytes.
const MaxEvents = 2_000_000

// Options say how to run the solver.
type Options struct {
	DPLL     bool    // no learning: undo the last guess and try its opposite
	Textbook bool    // no groups: every clause is watched, and activity alone decides
	Choices  Choices // the user's own decisions
	Limit    int     // the most events to record; 0 means MaxEvents. Stream has no limit.
}

// A Recording is a run of the solver as flat columns, which cross from a worker
// to the page quickly. Read it through a View.
type Recording struct {
	DPLL, Textbook bool
	Events         int // how many it holds
	Choices        Choices
	// Landed gives for each choice the step that made it, or -1 where the run
	// had no such decision or the variable was already settled by then.
	Landed []int32

	// By step.
	Kinds   []uint8
	Levels  []int32
	Clauses []int32 // a Ref
	Parents []int32 // the latest earlier step whose assignments still stand, or -1
	SetEnds []int32 // where its assignments end in Lits and Reasons

	// By assignment.
	Lits    []int32
	Reasons []int32 // a Ref

	// The steps of each of these kinds, for counting by binary search.
	Decisions, Conflicts, Restarts []int32

	// By learned clause. Each has three runs in Derivations: its literals, the
	// pivots of its resolution steps, and the literals that minimisation dropped.
	LearnedAt      []int32
	DeletedAt      []int32 // the first step without it, or 0
	DerivationEnds []int32 // three to a clause
	Derivations    []int32

	Workings
	// Used lists the clauses of the proof in ascending order, if the run ends in Unsolvable.
	Used []Ref
}

// Record runs the solver on f and keeps its steps. Past the limit it stops, and
// the last step is CutShort. The only error is that of ctx.
func Record(ctx context.Context, f Vocabulary, o Options) (*Recording, error) {
	r := &recorder{DPLL: o.DPLL, Textbook: o.Textbook, Choices: o.Choices, limit: o.Limit}
	if r.limit <= 0 {
		r.limit = MaxEvents
	}
	landed, err := run(ctx, f, o, r, &r.Workings)
	if err != nil {
		return nil, err
	}
	r.Landed = landed
	if r.Outcome() == Unsolvable {
		r.Used = NewView(f, &r.Recording).usedClauses()
	}
	return &r.Recording, nil
}

// Outcome is the kind of the last step: Solved, Unsolvable or CutShort.
func (r *Recording) Outcome() Kind { return Kind(r.Kinds[len(r.Kinds)-1]) }

// A recorder is the sink that fills a Recording.
type recorder struct {
	Recording
	limit    int
	standing []int32 // the steps whose assignments are on the trail
}

func (r *recorder) full() bool { return r.Events >= r.limit }

func (r *recorder) forget(id int) { r.DeletedAt[id] = int32(len(r.Kinds)) }

func (r *recorder) take(e event) {
	step, parent := int32(len(r.Kinds)), int32(-1)
	for n := len(r.standing); n > 0 && parent < 0; n-- {
		if top := r.standing[n-1]; int(r.Levels[top]) <= e.level {
			parent, r.standing = top, r.standing[:n]
		}
	}
	if e.kind == Start || e.kind.Places() {
		r.standing = append(r.standing, step)
	}
	for _, set := range e.sets {
		r.Lits = append(r.Lits, int32(set.Lit))
		r.Reasons = append(r.Reasons, int32(set.Reason))
	}
	r.Kinds = append(r.Kinds, uint8(e.kind))
	r.Levels = append(r.Levels, int32(e.level))
	r.Clauses = append(r.Clauses, int32(e.clause))
	r.Parents = append(r.Parents, parent)
	r.SetEnds = append(r.SetEnds, int32(len(r.Lits)))

	switch {
	case e.kind.Guesses():
		r.Decisions = append(r.Decisions, step)
	case e.kind == Conflict:
		r.Conflicts = append(r.Conflicts, step)
	case e.kind == Restart:
		r.Restarts = append(r.Restarts, step)
	case e.learned != nil:
		r.learn(step, e)
	}
	r.Events = len(r.Kinds) + len(r.Lits) + len(r.Derivations)
}

func (r *recorder) learn(step int32, e event) {
	r.LearnedAt = append(r.LearnedAt, step)
	r.DeletedAt = append(r.DeletedAt, 0)
	for _, part := range [][]cnf.Lit{e.learned, e.pivots, e.dropped} {
		for _, lit := range part {
			r.Derivations = append(r.Derivations, int32(lit))
		}
		r.DerivationEnds = append(r.DerivationEnds, int32(len(r.Derivations)))
	}
}

// The runs that Derivations holds for each learned clause.
const (
	learnedPart = iota
	pivotsPart
	droppedPart
	derivationParts
)

// derivation returns one run of a learned clause's derivation.
func (r *Recording) derivation(id, part int) []cnf.Lit {
	start, end := span(r.DerivationEnds, derivationParts*id+part)
	lits := make([]cnf.Lit, end-start)
	for i := range lits {
		lits[i] = cnf.Lit(r.Derivations[start+i])
	}
	return lits
}

// span returns the bounds of run i, given where each run ends.
func span(ends []int32, i int) (start, end int) {
	if i > 0 {
		start = int(ends[i-1])
	}
	return start, int(ends[i])
}
