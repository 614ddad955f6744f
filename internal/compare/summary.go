package compare

import (
	"time"

	"sudokusat/solver/engine"
)

// report sums up the puzzles that every contestant has finished.
func (e *experiment) report() Report {
	r := Report{
		Plan: e.plan, Done: e.done, Total: len(e.puzzles), Elapsed: e.watch.now(),
		Tick: e.watch.tick, Stretch: e.watch.stretch,
		Repeated: e.repeated, Repeats: e.repeats, Sized: e.sizes.puzzles, Unconfirmed: e.unconfirmed,
	}
	for _, l := range e.contestants {
		result := l.result()
		if len(l.points) > 0 && !l.choice.Direct() {
			result.Size = e.sizes.of(l.choice).mean(e.sizes.puzzles)
		}
		r.Results = append(r.Results, result)
	}
	for _, index := range e.thin(r.Results) {
		r.Cases = append(r.Cases, Case{index, e.name(index)})
		for k, l := range e.contestants {
			if l.refused == "" {
				r.Results[k].Points = append(r.Results[k].Points, l.points[index])
			}
		}
	}
	return r
}

func (l *contestant) result() Result {
	r := Result{Choice: l.choice, Refused: l.refused}
	n := len(l.points)
	if n == 0 {
		return r
	}
	total, encoding, solving := make([]time.Duration, n), make([]time.Duration, n), make([]time.Duration, n)
	finished := make([]time.Duration, 0, n)
	var conflicts, decisions, propagations, restarts tally
	for i := range l.points {
		p := &l.points[i]
		total[i], encoding[i], solving[i] = p.Time, p.Encoding, p.Time-p.Encoding
		if p.Status == engine.Timeout {
			r.TimedOut++
			continue
		}
		if p.Status == engine.Unsolvable {
			r.Unsolvable++
		} else if p.Status == engine.Invalid {
			r.Invalid++
		} else if r.Solved++; p.Decisions == 0 {
			r.NoDecision++
		}
		finished = append(finished, p.Time)
		conflicts.add(i, p.Conflicts)
		decisions.add(i, p.Decisions)
		propagations.add(i, p.Propagations)
		restarts.add(i, p.Restarts)
	}
	r.Time, r.Encoding, r.Solving = sumUp(total), sumUp(encoding), sumUp(solving)
	r.Conflicts, r.Decisions = conflicts.counter(), decisions.counter()
	r.Propagations, r.Restarts = propagations.counter(), restarts.counter()
	r.Curve = curve(finished)
	if l.repeated > 0 {
		r.Spread = float64(l.noise) / float64(l.repeated)
	}
	r.Setup, r.Memory, r.Allocated = l.setup, l.memory, l.allocated/max(l.calls, 1)
	if l.choice.External != "" {
		r.Memory, r.Allocated = -1, -1
		if meter, ok := l.engine.(interface{ PeakMemory() int64 }); ok && meter.PeakMemory() > 0 {
			r.Memory = meter.PeakMemory()
		}
	}
	// Other solvers count decisions their own way: MiniSat's are never 0.
	if !r.Decisions.Reported || l.choice.External != "" {
		r.NoDecision = -1
	}
	return r
}

// sumUp takes the times by puzzle, and leaves them sorted.
func sumUp(times []time.Duration) Times {
	var s Times
	var sum time.Duration
	for i, t := range times {
		if sum += t; t > s.Worst {
			s.Worst, s.WorstPuzzle = t, i
		}
	}
	sortTimes(times)
	n := len(times)
	s.Mean, s.Median = sum/time.Duration(n), (times[(n-1)/2]+times[n/2])/2
	return s
}

// A tally gathers a Counter.
type tally struct {
	puzzles     int
	sum, worst  int64
	worstPuzzle int
}

func (t *tally) add(puzzle int, count int64) {
	if count < 0 {
		return
	}
	if count > t.worst || t.puzzles == 0 {
		t.worst, t.worstPuzzle = count, puzzle
	}
	t.puzzles++
	t.sum += count
}

func (t *tally) counter() Counter {
	if t.puzzles == 0 {
		return Counter{}
	}
	return Counter{true, float64(t.sum) / float64(t.puzzles), t.worst, t.worstPuzzle}
}
