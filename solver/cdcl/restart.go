package cdcl

// restartUnit is the number of conflicts in the shortest run between restarts.
const restartUnit = 100

// A restarter says when to restart. The runs follow the Luby sequence
// 1 1 2 1 1 2 4 …: mostly short, to escape bad luck, but now and then longer than ever.
type restarter struct {
	learned int  // clauses since the last restart
	block   int  // from 1; each block of the sequence doubles from 1 up to its own number's lowest bit
	length  int  // of the current run, in restartUnits
	begun   bool // there has been a restart
}

// newRestarter is at the start of the first run.
func newRestarter() restarter { return restarter{block: 1, length: 1} }

// firstRun reports whether this Solve has yet to restart. Under DPLL it never does.
func (r *restarter) firstRun() bool { return !r.begun }

// restartDue reports whether the current run has reached its end.
func (s *Solver) restartDue() bool {
	switch {
	case s.turnOver():
		return true
	case s.focused:
		return s.restarts.learned >= 2 && s.recentLBD > restartRatio*s.usualLBD
	}
	return s.restarts.learned >= s.restarts.length*restartUnit
}

// advance starts the next run, by Knuth's "reluctant doubling".
func (r *restarter) advance() {
	if r.block&-r.block == r.length {
		r.block, r.length = r.block+1, 1
	} else {
		r.length *= 2
	}
}

// restart takes back every decision, and no assumption. Early guesses were made
// knowing least; what has been learned since is kept, and leads to better ones.
func (s *Solver) restart() {
	s.stats.Restarts++
	s.restarts.learned, s.restarts.begun, s.targetLength = 0, true, 0
	level := len(s.assumptions)
	switch {
	case s.turnOver():
		s.nextTurn()
	case s.focused:
		level = s.repeatedLevel()
	default:
		s.restarts.advance()
	}
	if s.options.Observer != nil {
		s.options.Observer.Restart()
	}
	s.cancelUntil(level)
}
