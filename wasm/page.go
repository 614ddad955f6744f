//go:build js && wasm

package main

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"syscall/js"

	"sudokusat/app"
	"sudokusat/app/browser"
)

// A page holds the one state, and runs the loop: event, next state, render, effects.
type page struct {
	host   js.Value // what the loader left for us
	root   js.Value
	state  app.State
	screen app.Screen

	queue      []browser.Event // events that arrived while another was being handled
	running    bool
	unfinished bool // the screen is behind the state

	link        *addressBar
	workers     map[string]*worker
	timers      map[reflect.Type]*timer
	computing   *slicer
	promised    *promisedCopy
	download    js.Value // the parts of the file being saved
	applyUpdate js.Value
}

func startPage() {
	p := &page{
		host:    global.Get("sudokusat"),
		root:    document.Call("getElementById", "app"),
		link:    newAddressBar(),
		workers: map[string]*worker{},
		timers:  map[reflect.Type]*timer{},
	}
	p.listen()
	early := p.earlyEvents() // read off the prerendered page, before it changes
	address, _, _ := strings.Cut(global.Get("location").Get("href").String(), "#")
	var effects []browser.Effect
	p.state, effects = app.Start(browser.Environment{Address: address, Link: p.link.first(), Storage: readStorage(), Random: rand.Uint64()})
	p.render()
	p.startWork(effects)
	p.perform(effects)
	for _, event := range early {
		p.dispatch(event)
	}
	p.host.Call("watchReleases", callback(func(apply js.Value) {
		p.applyUpdate = apply
		p.dispatch(browser.UpdateReady{})
	}))
}

// dispatch handles an event, and reports whether the app took it for its own.
func (p *page) dispatch(event browser.Event) (handled bool) {
	// Rendering and focusing make the browser fire events of its own at once.
	if p.queue = append(p.queue, event); p.running {
		return false
	}
	p.running = true
	for i := 0; i < len(p.queue); i++ {
		if control, ok := p.queue[i].(browser.Control); ok {
			if p.unfinished { // a control must not outlive the state that it was drawn for
				p.show(p.screen.Render(p.state), true)
			}
			if p.queue[i] = p.screen.Event(control); p.queue[i] == nil {
				continue // its element has gone meanwhile
			}
		}
		if _, more := p.queue[i].(renderMore); more {
			p.render()
			continue
		}
		var effects []browser.Effect
		p.state, effects = app.Update(p.state, p.queue[i])
		p.startWork(effects)
		if !slices.ContainsFunc(effects, func(e browser.Effect) bool { _, is := e.(browser.Unchanged); return is }) {
			p.render()
		}
		handled = p.perform(effects) || handled
	}
	p.queue, p.running = nil, false
	return handled
}

// renderMore goes on with a large board, after the browser has had its turn.
type renderMore struct{}

func (p *page) render() { p.show(p.screen.RenderSome(p.state)) }

func (p *page) show(html string, finished bool) {
	if html != "" {
		p.host.Call("patch", p.root, html)
	}
	if p.unfinished = !finished; p.unfinished {
		p.after(browser.After{Event: renderMore{}})
	}
}

// readStorage returns the page's items, or none where storage is blocked.
func readStorage() map[string]string {
	items := map[string]string{}
	attempt(func() {
		local := storage("localStorage")
		for i := range local.Length() {
			if key := text(local.Call("key", i)); strings.HasPrefix(key, browser.StoragePrefix) {
				items[key] = text(local.Call("getItem", key))
			}
		}
	})
	return items
}

// storage gets localStorage or sessionStorage by a call, since a blocked one
// throws when it is read, and Go can catch only what calls throw.
func storage(name string) js.Value { return global.Get("Reflect").Call("get", global, name) }
