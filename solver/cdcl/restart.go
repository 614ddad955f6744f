package cdcl

// restartUnit is the number of conflicts in the shortest run between restarts.
const restartUnit = 100

// A restarter says when to restart. The runs follow the Luby sequence
// 1 1 2 1 1 2 4 …: mostly short, to escape bad luck, but now and then longer than ever.
type restarter struct {
	learned int // clauses since the last restart
	u, v    int // Knuth's pair, of which v is the sequence
}

func newRestarter() restarter { return restarter{u: 1, v: 1} }

// firstRun reports whether this Solve has yet to restart. Under DPLL it never does.
func (r *restarter) firstRun() bool { return r.u == 1 }

func (r *restarter) due() bool { return r.learned >= r.v*restartUnit }

func (r *restarter) advance() {
	r.learned = 0
	if r.u&-r.u == r.v {
		r.u, r.v = r.u+1, 1
	} else {
		r.v *= 2
	}
}

// restart takes back every decision. Early guesses were made knowing least;
// what has been learned since is kept, and leads to better ones.
func (s *Solver) restart() {
	s.stats.Restarts++
	s.restarts.advance()
	s.targetLength = 0
	if s.options.Observer != nil {
		s.options.Observer.Restart()
	}
	s.cancelUntil(len(s.assumptions))
}
