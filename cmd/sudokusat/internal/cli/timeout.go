package cli

import (
	"context"
	"time"
)

// withTimeout is context.WithTimeout, with 0 for none.
func withTimeout(ctx context.Context, timeout time.Duration) (context.Context, context.CancelFunc) {
	if timeout == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, timeout)
}

// A lateInput is the error of an input that --timeout has cut off.
type lateInput struct{}

func (lateInput) Error() string {
	return "ran out of time while reading or loading; --timeout allows more"
}
func (lateInput) Unwrap() error { return context.DeadlineExceeded }

// await returns what work does. Once ctx has ended, work has the time of windUp
// to return. After that it is left running, so the command must then end.
func await[T any](ctx context.Context, windUp time.Duration, work func() (T, error)) (T, error) {
	type outcome struct {
		value T
		err   error
	}
	done := make(chan outcome, 1)
	go func() {
		value, err := work()
		done <- outcome{value, err}
	}()
	select {
	case o := <-done:
		return o.value, o.err
	case <-ctx.Done():
	}
	select {
	case o := <-done:
		return o.value, o.err
	case <-time.After(windUp):
		var none T
		return none, ctx.Err()
	}
}

// searchWindUp lets a search that has seen the deadline report how far it came.
// Loading a formula never looks at the clock.
const searchWindUp = 250 * time.Millisecond
