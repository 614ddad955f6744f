//go:build js && wasm

package main

import (
	"reflect"
	"syscall/js"

	"sudokusat/app/browser"
)

// startWork sends the requests among the effects, so that the workers run while the page renders.
func (p *page) startWork(effects []browser.Effect) {
	for _, effect := range effects {
		if work, ok := effect.(browser.Work); ok {
			if p.workers[work.Worker] == nil {
				p.workers[work.Worker] = newWorker(p, work.Worker)
			}
			p.workers[work.Worker].submit(work.Request)
		}
	}
}

// perform carries out the other effects, and reports whether Handled was among them.
func (p *page) perform(effects []browser.Effect) (handled bool) {
	for _, effect := range effects {
		switch e := effect.(type) {
		case browser.Handled:
			handled = true
		case browser.After:
			p.after(e)
		case browser.Compute:
			p.compute(e)
		case browser.SetLink:
			p.link.set(e.Link)
		case browser.Store:
			p.store(e)
		case browser.Copy:
			p.copy(e)
		case browser.PromiseCopy:
			p.promiseCopy()
		case browser.Download:
			p.save(e)
		case browser.Focus:
			callOn(e.ID, "focus", map[string]any{"preventScroll": true})
			callOn(e.ID, "scrollIntoView", nearest)
		case browser.Reveal:
			callOn(e.ID, "scrollIntoView", nearest)
		case browser.ChooseFile:
			callOn(e.ID, "click")
		case browser.Print:
			global.Call("print")
		case browser.ApplyUpdate:
			p.applyUpdate.Invoke()
		}
	}
	return handled
}

// nearest scrolls by as little as it takes, where focusing alone would centre.
var nearest = map[string]any{"block": "nearest", "inline": "nearest"}

// callOn calls a method of the element with this id, if the page has it.
func callOn(id, method string, args ...any) {
	if element := document.Call("getElementById", id); element.Truthy() {
		element.Call(method, args...)
	}
}

// A timer holds the one waiting event of a type.
type timer struct {
	event  browser.Event
	handle js.Value
	fire   js.Func
}

func (p *page) after(e browser.After) {
	t := p.timers[reflect.TypeOf(e.Event)]
	if t == nil {
		t = new(timer)
		t.fire = callback(func(js.Value) { p.dispatch(t.event) })
		p.timers[reflect.TypeOf(e.Event)] = t
	}
	global.Call("clearTimeout", t.handle)
	t.event, t.handle = e.Event, global.Call("setTimeout", t.fire, e.Delay.Milliseconds())
}

func (p *page) store(e browser.Store) {
	stored := attempt(func() {
		if e.Value == "" {
			storage("localStorage").Call("removeItem", e.Key)
		} else {
			storage("localStorage").Call("setItem", e.Key, e.Value)
		}
		if e.Replaces != "" {
			storage("localStorage").Call("removeItem", e.Replaces)
		}
	})
	if !stored {
		p.dispatch(browser.StorageFailed{Key: e.Key})
	}
}

func (p *page) save(e browser.Download) {
	if e.First {
		p.download = global.Get("Array").New()
	}
	// As a blob, a part may leave memory for the disk.
	p.download.Call("push", global.Get("Blob").New([]any{toJS(e.Data)}))
	if !e.Last {
		return
	}
	urls := global.Get("URL")
	file := global.Get("Blob").New(p.download, map[string]any{"type": "application/octet-stream"})
	link := document.Call("createElement", "a")
	link.Set("href", urls.Call("createObjectURL", file))
	link.Set("download", e.Name)
	link.Call("click")
	const keepMillis = 60_000 // time for the browser to start on it
	global.Call("setTimeout", urls.Get("revokeObjectURL").Call("bind", urls, link.Get("href")), keepMillis)
	p.download = js.Undefined()
}
