package cli

import (
	"context"
	"fmt"
	"io"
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

const (
	maxBetweenPuzzles = 64 << 20
	untimedText       = 1 << 20 // any one puzzle fits, so that no --timeout is too short to read it
)

// A puzzleStream bounds the text from one puzzle to the next, and the time that
// reading it takes. A pause before a puzzle is not timed: a program may send them one by one.
type puzzleStream struct {
	io.Reader
	timeout time.Duration
	read    int       // bytes since the last puzzle
	since   time.Time // when the first of them came
}

func (p *puzzleStream) Read(buf []byte) (int, error) {
	switch {
	case p.read > maxBetweenPuzzles:
		return 0, fmt.Errorf("the text is past the limit of %d MB without a puzzle", maxBetweenPuzzles>>20)
	case p.read > untimedText && p.timeout > 0 && time.Since(p.since) > p.timeout:
		return 0, lateInput{}
	}
	n, err := p.Reader.Read(buf)
	if p.read == 0 {
		p.since = time.Now()
	}
	p.read += n
	return n, err
}
