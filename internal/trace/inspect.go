package trace

import (
	"sudokusat/solver/cdcl"
	"sudokusat/solver/cnf"
)

// maxMoves bounds the watch moves of a recording. A long search makes many for each assignment.
const maxMoves = 250_000

// Workings are the solver's bookkeeping during a run, as flat columns. They
// count towards no limit of events.
type Workings struct {
	// Watched holds the bounds, start then end, of each run of the formula's clauses that are watched.
	Watched []int32

	// By watch move.
	MoveSteps   []int32 // the latest step at the time
	MoveClauses []int32 // a Ref
	MoveLits    []int32 // three to a move: from, to, and the watch that stayed
	MovesEnd    int32   // the first step whose moves are not all here, or 0

	// By conflict that was analysed.
	BumpEnds []int32 // where its variables end in Bumps
	Bumps    []int32
	Decay    float64

	// By decision; see cdcl.Preference. A choice of the user's has zeros.
	PreferredClauses, PreferredVars []int32
	PreferredSaved                  []uint8
}

// An inspector is a watcher that also keeps the workings.
type inspector struct {
	*watcher
	*Workings
}

func (in inspector) Watch(clause cdcl.Reason) {
	if last, k := len(in.Watched)-1, int32(clause.Number); last >= 0 && in.Watched[last] == k {
		in.Watched[last]++
	} else {
		in.Watched = append(in.Watched, k, k+1)
	}
}

func (in inspector) Move(clause cdcl.Reason, from, to cnf.Lit) {
	if len(in.MoveSteps) < maxMoves {
		in.MoveSteps = append(in.MoveSteps, int32(in.latest()))
		in.MoveClauses = append(in.MoveClauses, int32(refOf(clause)))
		in.MoveLits = append(in.MoveLits, int32(from), int32(to), int32(clause.Lits[0]^clause.Lits[1]^to))
	} else if in.MovesEnd == 0 {
		in.MovesEnd = int32(max(1, in.latest()))
	}
}

func (in inspector) Bump(v cnf.Var) { in.Bumps = append(in.Bumps, int32(v)) }

func (in inspector) Decay(factor float64) {
	in.BumpEnds, in.Workings.Decay = append(in.BumpEnds, int32(len(in.Bumps))), factor
}

func (in inspector) Prefer(p cdcl.Preference) {
	chosen := in.decisions - len(in.PreferredVars)
	var saved uint8
	if p.Saved {
		saved = 1
	}
	in.PreferredClauses = append(append(in.PreferredClauses, make([]int32, chosen)...), int32(p.Clause))
	in.PreferredVars = append(append(in.PreferredVars, make([]int32, chosen)...), int32(p.Active))
	in.PreferredSaved = append(append(in.PreferredSaved, make([]uint8, chosen)...), saved)
}
