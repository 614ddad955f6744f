package compare

import "time"

// A stopwatch times work that may be shorter than one tick of its clock, as in
// a browser, where a tick is 100 µs or more and a solve may take 10.
type stopwatch struct {
	now     func() time.Duration
	tick    time.Duration // the smallest step that the clock takes
	stretch time.Duration // shorter work is repeated for this long; 0 on a fine clock
}

// newStopwatch finds the resolution of the clock, and fits the stretch to the
// number of timings ahead. Many timings can each be rougher, as their errors cancel.
func newStopwatch(now func() time.Duration, timings int) stopwatch {
	const (
		fineTick            = 2 * time.Microsecond
		allStretches        = 1500 * time.Millisecond
		fewTicks, manyTicks = 2, 10
	)
	s := stopwatch{now: now, tick: time.Hour}
	last := s.nextTick()
	for range 5 {
		next := s.nextTick()
		s.tick, last = min(s.tick, next-last), next
	}
	if s.tick > fineTick {
		s.tick = s.tick.Round(time.Microsecond)
		s.stretch = s.tick * min(max(allStretches/time.Duration(timings)/s.tick, fewTicks), manyTicks)
	}
	return s
}

// nextTick waits for the clock to move, and returns the new reading.
func (s stopwatch) nextTick() time.Duration {
	for before := s.now(); ; {
		if now := s.now(); now != before {
			return now
		}
	}
}

// time returns how long one call of work takes, and how many calls it made.
// Work returns false if it must not be called again.
func (s stopwatch) time(work func() bool) (each time.Duration, calls int) {
	if s.stretch == 0 {
		start := s.now()
		work()
		return max(s.now()-start, 1), 1
	}
	start := s.nextTick()
	var elapsed time.Duration
	// Half a tick of slack, since a browser's readings are not exact multiples.
	for again := true; again && elapsed < s.stretch-s.tick/2; calls++ {
		again = work()
		elapsed = s.now() - start
	}
	// The last reading was stale: by half a call on average, or by half a tick
	// where calls are longer than ticks.
	elapsed += min(elapsed/time.Duration(calls), s.tick) / 2
	return max(elapsed/time.Duration(calls), 1), calls
}
