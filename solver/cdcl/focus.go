package cdcl

import "sudokusat/solver/cnf"

// The plain search is patient: it restarts seldom, and heads for the longest
// trail that it has had. That finds models, as a Sudoku asks. Refutations come
// sooner from a focused search, which restarts whenever its clauses turn out worse
// than usual, and gives each variable the value that it had last. Nobody knows
// beforehand which a formula needs, so under Options.Alternate they take turns.
type focus struct {
	focused bool
	// A turn is counted in propagations, which follow time more closely than conflicts.
	turnLength, turnEnd int64
	// Moving averages of the learned clauses' LBD, over few conflicts and over many.
	recentLBD, usualLBD float64
}

const (
	firstTurn    = 1_000_000
	recentWindow = 32
	usualWindow  = 16_384
	restartRatio = 1.1 // of recentLBD to usualLBD
)

// noteLBD takes in that of the clause just learned.
func (s *Solver) noteLBD(lbd int) {
	s.recentLBD += (float64(lbd) - s.recentLBD) / float64(min(s.stats.Learned, recentWindow))
	s.usualLBD += (float64(lbd) - s.usualLBD) / float64(min(s.stats.Learned, usualWindow))
}

// turnOver reports whether the next restart is to change the kind of search.
func (s *Solver) turnOver() bool { return s.turnLength > 0 && s.stats.Propagations >= s.turnEnd }

// nextTurn changes the kind of search. Each turn is a quarter longer than the last.
func (s *Solver) nextTurn() {
	s.focused, s.turnLength = !s.focused, max(firstTurn, s.turnLength+s.turnLength/4)
	s.turnEnd = s.stats.Propagations + s.turnLength
}

// savePhases makes the values of literals that are being undone the ones to try first.
func (s *Solver) savePhases(lits []cnf.Lit) {
	for _, lit := range lits {
		s.target[lit.Var()] = !lit.Negative()
	}
}

// repeatedLevel is the level up to which a focused search would only take the
// same decisions again after a restart: they are more active than any
// other. The last level always goes.
func (s *Solver) repeatedLevel() int {
	level, next := len(s.assumptions), s.order.activity[s.mostActive()]
	for level < s.decisionLevel()-1 && s.order.activity[s.trail[s.trailLim[level]].Var()] > next {
		level++
	}
	return level
}
