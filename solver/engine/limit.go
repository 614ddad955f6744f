package engine

import (
	"context"
	"errors"
	"math"
	"time"
)

const (
	never = time.Duration(math.MaxInt64)
	// pollEvery is how many of a solver's polls share one reading of the clock.
	pollEvery = 16
)

// epoch lets now read the monotonic clock alone, at half the cost of time.Now.
var epoch = time.Now()

func now() time.Duration { return time.Since(epoch) }

// A limit times one search and says when it must end. It reads the clock itself,
// since in WebAssembly no timer fires while a solver is busy.
type limit struct {
	ctx      context.Context
	start    time.Duration // all times are since epoch
	timeout  time.Duration // when the puzzle's own time is up
	deadline time.Duration // when the context's is
	polls    int
	stop     func() bool // poll, bound once so that no puzzle allocates for it
}

func newLimit() *limit {
	l := new(limit)
	l.stop = l.poll
	return l
}

// begin starts the clock, unless the context is already cancelled.
func (l *limit) begin(ctx context.Context, timeout time.Duration) error {
	l.ctx, l.start, l.timeout, l.deadline, l.polls = ctx, now(), never, never, 0
	if timeout > 0 && timeout < never-l.start {
		l.timeout = l.start + timeout
	}
	if deadline, ok := ctx.Deadline(); ok {
		l.deadline = deadline.Sub(epoch)
	}
	return l.cancelled()
}

// cancelled returns the context's error, unless that is only its deadline.
func (l *limit) cancelled() error {
	if err := l.ctx.Err(); err != nil && !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return nil
}

func (l *limit) elapsed() time.Duration { return now() - l.start }

// remaining is the time until the search must end.
func (l *limit) remaining() time.Duration { return max(0, min(l.timeout, l.deadline)) - now() }

// reached reports whether the search must end.
func (l *limit) reached() bool {
	return l.ctx.Err() != nil || min(l.timeout, l.deadline) != never && l.remaining() <= 0
}

// poll is reached for inner loops: it looks the first time, then now and then.
func (l *limit) poll() bool {
	l.polls++
	return l.polls%pollEvery == 1 && l.reached()
}

// excuse takes time spent waiting off the puzzle's clock.
func (l *limit) excuse(waited time.Duration) {
	l.start += waited
	l.timeout += min(waited, never-l.timeout)
}
