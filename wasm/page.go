//go:build js && wasm

package main

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"syscall/js"
	"time"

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
	hurried    bool // until the next paint
	onFrame    js.Func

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
	p.onFrame = callback(func(js.Value) { p.after(browser.After{Event: painted{}}) })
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
		switch p.queue[i].(type) {
		case painted:
			p.hurried = false
			p.render()
			continue
		case renderMore:
			p.render()
			continue
		}
		var effects []browser.Effect
		p.state, effects = app.Update(p.state, p.queue[i])
		p.startWork(effects)
		if has[browser.Hurry](effects) && !p.hurried {
			p.hurry()
		}
		if has[browser.Focus](effects) || has[browser.Reveal](effects) {
			p.hurried = false // their element may be yet to come
		}
		if !has[browser.Unchanged](effects) {
			p.render()
		}
		handled = p.perform(effects) || handled
	}
	p.queue, p.running = nil, false
	return handled
}

func has[E browser.Effect](effects []browser.Effect) bool {
	return slices.ContainsFunc(effects, func(e browser.Effect) bool { _, is := e.(E); return is })
}

type (
	renderMore struct{} // goes on with a large board, after the browser has had its turn
	painted    struct{} // ends a hurry
)

func (p *page) hurry() {
	p.hurried = true
	global.Call("requestAnimationFrame", p.onFrame)
	p.after(browser.After{Delay: 100 * time.Millisecond, Event: painted{}}) // a hidden page has no frames
}

func (p *page) render() { p.show(p.screen.RenderSome(p.state, p.hurried)) }

func (p *page) show(html string, finished bool) {
	if html != "" {
		p.host.Call("patch", p.root, html)
	}
	if p.unfinished = !finished; p.unfinished && !p.hurried {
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
