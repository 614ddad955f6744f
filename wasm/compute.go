//go:build js && wasm

package main

import (
	"context"
	"time"

	"sudokusat/app/browser"
)

// slice is how long a computation keeps the page from answering.
const slice = 10 * time.Millisecond

// A slicer is a context that sleeps now and then when it is asked for Err. With
// every goroutine asleep, Go hands the thread back to the browser.
type slicer struct {
	context.Context
	page  *page
	woken time.Time
}

func (s *slicer) Err() error {
	if s.page.computing == s && time.Since(s.woken) > slice {
		time.Sleep(time.Millisecond)
		s.woken = time.Now()
	}
	if s.page.computing != s {
		return context.Canceled
	}
	return nil
}

func (p *page) compute(e browser.Compute) {
	ctx := &slicer{Context: context.Background(), page: p}
	if p.computing = ctx; e.Run == nil {
		return
	}
	go func() {
		if ctx.Err() != nil { // it sleeps, so that the event which asked for it is painted first
			return
		}
		result := e.Run(ctx)
		if ctx.woken = (time.Time{}); ctx.Err() == nil { // it sleeps again, so that rendering is a task of its own
			p.dispatch(result)
		}
	}()
}
