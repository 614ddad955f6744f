package cli

import (
	"context"
	"errors"
	"sync"
	"time"

	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// withTimeout is context.WithTimeout, with 0 for none.
func withTimeout(ctx context.Context, timeout time.Duration) (context.Context, context.CancelFunc) {
	if timeout == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, timeout)
}

// A lateInput is the error of an input that --timeout has cut off, as it was read or loaded.
type lateInput struct{}

func (lateInput) Error() string {
	return "ran out of time while reading or loading; --timeout allows more"
}
func (lateInput) Unwrap() error { return context.DeadlineExceeded }

// await returns what work does. Once ctx has ended, work has the time of windUp
// to return. After that it is left running, and a deadline gives a lateInput.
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
		return none, readError(ctx.Err())
	}
}

// searchWindUp lets a search that has seen the deadline report how far it came.
// Loading a formula never looks at the clock.
const searchWindUp = 250 * time.Millisecond

// quickToLoad is the largest grid whose every formula loads within searchWindUp or so.
const quickToLoad = 25

// punctual makes a worker answer late once the timeout has passed, even while it
// loads a large formula. The loading goes on, and the next puzzle waits for it.
func punctual[R any](work worker[R], options engine.Options, late R) worker[R] {
	// Gophersat times its loading itself, and its wait for a turn must not count.
	if options.Timeout == 0 || options.Engine == engine.Gophersat {
		return work
	}
	var busy sync.Mutex
	return func(ctx context.Context, puzzle sudoku.Grid) (R, error) {
		busy.Lock()
		if puzzle.Shape.Size() <= quickToLoad {
			defer busy.Unlock()
			return work(ctx, puzzle)
		}
		limited, cancel := context.WithTimeout(ctx, options.Timeout)
		defer cancel()
		result, err := await(limited, searchWindUp, func() (R, error) {
			defer busy.Unlock()
			return work(ctx, puzzle)
		})
		if errors.Is(err, lateInput{}) {
			return late, nil
		}
		return result, err
	}
}
