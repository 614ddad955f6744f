package engine

import (
	"context"
	"testing"
	"time"
)

// A heldTurn is a context that keeps whoever waits for gophersat's turn waiting, and then frees the turn.
type heldTurn struct {
	context.Context
	wait time.Duration
}

func (h heldTurn) Done() <-chan struct{} {
	time.Sleep(h.wait)
	<-gophersatTurn
	return nil
}

func TestWaitingForGophersatIsNotCounted(t *testing.T) {
	const wait = 5 * time.Millisecond
	l := newLimit()
	if err := l.begin(heldTurn{t.Context(), wait}, time.Hour); err != nil {
		t.Fatal(err)
	}
	before := *l
	gophersatTurn <- struct{}{}
	if !awaitTurn(l) {
		t.Fatal("the turn never came")
	}
	<-gophersatTurn
	// A sleep never ends early, so a slow machine cannot fail this.
	if l.start-before.start < wait || l.timeout-l.start != time.Hour {
		t.Errorf("the clock starts %v later, and allows %v", l.start-before.start, l.timeout-l.start)
	}
}
