package app

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"sudokusat/app/browser"
	"sudokusat/app/internal/grid"
)

// A visit stands in for the browser: it carries out effects, with real workers that run when told to.
type visit struct {
	t       testing.TB
	state   State
	link    string
	storage map[string]string
	pending map[string][]byte        // requests, by worker
	timers  map[string]browser.Event // by type
	compute func(context.Context) browser.Event
	workers map[string]*Worker
}

func start(t testing.TB, link string, storage map[string]string) *visit {
	v := &visit{t: t, link: link, storage: map[string]string{}, pending: map[string][]byte{}, timers: map[string]browser.Event{}, workers: map[string]*Worker{}}
	maps.Copy(v.storage, storage)
	v.apply(Start(browser.Environment{Address: "https://example.org/", Link: link, Storage: maps.Clone(storage)}))
	return v
}

func (v *visit) apply(state State, effects []browser.Effect) {
	v.state = state
	for _, effect := range effects {
		switch e := effect.(type) {
		case browser.Work:
			v.pending[e.Worker] = e.Request
		case browser.After:
			v.timers[fmt.Sprintf("%T", e.Event)] = e.Event
		case browser.Compute:
			v.compute = e.Run
		case browser.SetLink:
			v.link = e.Link
		case browser.Store:
			delete(v.storage, e.Replaces)
			if v.storage[e.Key] = e.Value; e.Value == "" {
				delete(v.storage, e.Key)
			}
		}
	}
}

func (v *visit) send(event browser.Event) { v.apply(Update(v.state, event)) }

// set uses the control on show that sends a message, as the page spells it: "grid.setMode".
func (v *visit) set(message, value string) {
	v.t.Helper()
	var screen Screen
	screen.Render(v.state)
	event := screen.Event(browser.Control{Message: message, Value: value})
	if event == nil {
		v.t.Fatalf("no control sends %q; the notice is %q", message, v.notice())
	}
	v.send(event)
}

// do clicks, one after another, the controls that send these messages: "grid.enter 7".
func (v *visit) do(messages ...string) {
	v.t.Helper()
	for _, message := range messages {
		v.set(message, "")
	}
}

func (v *visit) paste(text string) { v.send(browser.Received{Data: []byte(text)}) }

func (v *visit) write(mode grid.Mode, cell, digit int) {
	v.t.Helper()
	v.set("grid.setMode", string(mode))
	v.do(fmt.Sprint("grid.clickCell ", cell), fmt.Sprint("grid.enter ", digit))
}

// wait lets every timer go off.
func (v *visit) wait() {
	timers := v.timers
	v.timers = map[string]browser.Event{}
	for _, name := range slices.Sorted(maps.Keys(timers)) {
		v.send(timers[name])
	}
}

// replies runs a worker's request, and returns what it says without delivering it.
func (v *visit) replies(worker string) (events []browser.Event) {
	request := v.pending[worker]
	if delete(v.pending, worker); len(request) == 0 {
		return nil
	}
	if v.workers[worker] == nil {
		v.workers[worker] = new(Worker)
	}
	v.workers[worker].Serve(request, func(reply []byte) { events = append(events, browser.Reply{Data: reply}) })
	return events
}

// settle lets every worker finish.
func (v *visit) settle() {
	if run := v.compute; run != nil {
		v.compute = nil
		v.send(run(context.Background()))
	}
	for len(v.pending) > 0 {
		for _, event := range v.replies(slices.Min(slices.Collect(maps.Keys(v.pending)))) {
			v.send(event)
		}
	}
}

func (v *visit) html() string {
	html := new(Screen).Render(v.state)
	return html
}

func (v *visit) notice() string { return v.state.notices.Notice.Text }

func (v *visit) shows(phrases ...string) {
	v.t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(v.html(), phrase) {
			v.t.Errorf("the page lacks %q; its status is %s and its notice %q", phrase, v.state.status(), v.notice())
		}
	}
}
