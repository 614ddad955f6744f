package finite

// A pace decides when a search learns, and when it restarts.
//
// Learning nearly doubles the cost of a conflict. It pays many times over where
// some decisions have no part in the conflict, as in large or sparse grids, for the
// search then jumps over them. In a long search on a tight grid nearly all have,
// and plain backtracking is the faster. So the search learns for a round, and if
// its jumps were short it goes without for a long while before it tries another.
// Meanwhile its clauses rest: a watch that misses a loss only misses an inference.
type pace struct {
	always       bool // there are so many variables that it pays whatever the jumps
	learning     bool
	conflicts    int // in this search
	from, to     int // those between which this round lies
	skipped      int // the levels that its clauses have jumped over
	restartAfter int // so many conflicts
}

// The lengths are in conflicts.
const (
	firstRound, laterRound, withoutLearning = 3000, 250, 10_000
	conflictsPerSkip                        = 5  // at most, for learning to go on
	leastRun                                = 50 // between restarts; later a tenth of all so far
)

func newPace(vars int) pace {
	return pace{always: vars >= 200, learning: true, to: firstRound, restartAfter: leastRun}
}

// advance counts a conflict.
func (p *pace) advance(skipped int) {
	p.skipped += skipped
	if p.conflicts++; p.conflicts < p.to {
		return
	}
	p.learning = p.always || !p.learning || p.skipped*conflictsPerSkip >= p.to-p.from
	p.from, p.to, p.skipped = p.to, p.to+laterRound, 0
	if !p.learning {
		p.to, p.restartAfter = p.from+withoutLearning, 0 // so that it makes its own first decisions
	}
}

func (p *pace) restartIsDue() bool {
	if p.conflicts < p.restartAfter {
		return false
	}
	p.restartAfter = p.conflicts + max(leastRun, p.conflicts/10)
	return true
}
