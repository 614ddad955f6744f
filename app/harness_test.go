package app

import (
	"maps"
	"strings"
	"testing"

	"sudokusat/app/browser"
)

// A visit stands in for the browser: it carries out effects, with real workers that run when told to.
type visit struct {
	t       testing.TB
	state   State
	link    string
	storage map[string]string
	pending map[string][]byte // requests, by lane
	workers map[string]*Worker
}

func start(t testing.TB, link string, storage map[string]string) *visit {
	v := &visit{t: t, link: link, storage: map[string]string{}, pending: map[string][]byte{}, workers: map[string]*Worker{}}
	maps.Copy(v.storage, storage)
	v.apply(Start(browser.Environment{Address: "https://example.org/", Link: link, Storage: maps.Clone(storage)}))
	return v
}

func (v *visit) apply(state State, effects []browser.Effect) {
	v.state = state
	for _, effect := range effects {
		switch e := effect.(type) {
		case browser.Work:
			v.pending[e.Lane] = e.Request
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

// do sends an action with its argument, as a click would, and as its value, as a control would.
func (v *visit) do(action, arg string) { v.send(browser.Event{Action: action, Arg: arg, Value: arg}) }

func (v *visit) paste(text string) { v.send(browser.Event{Action: browser.Paste, Data: []byte(text)}) }

// replies runs a lane's request, and returns what the worker says without delivering it.
func (v *visit) replies(lane string) (events []browser.Event) {
	request := v.pending[lane]
	if delete(v.pending, lane); len(request) == 0 {
		return nil
	}
	if v.workers[lane] == nil {
		v.workers[lane] = new(Worker)
	}
	v.workers[lane].Serve(request, func(reply []byte) { events = append(events, browser.Event{Action: browser.Reply, Data: reply}) })
	return events
}

// settle lets every worker finish.
func (v *visit) settle() {
	for len(v.pending) > 0 {
		for _, lane := range laneNames {
			for _, event := range v.replies(lane) {
				v.send(event)
			}
		}
	}
}

func (v *visit) html() string {
	html, _ := new(Screen).Render(v.state)
	return html
}

func (v *visit) shows(phrases ...string) {
	v.t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(v.html(), phrase) {
			v.t.Errorf("the page lacks %q; its status is %+v and its notice %q", phrase, v.state.report(), v.state.notice.text)
		}
	}
}
