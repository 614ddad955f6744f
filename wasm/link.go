//go:build js && wasm

package main

import (
	"strings"
	"syscall/js"

	"sudokusat/internal/browser"
)

// Rewriting the address takes a browser a third of a frame, so it waits until
// the change has been painted. In case of a reload meanwhile, the tab's session
// storage holds the link.
const (
	linkDelayMillis = 25
	pendingKey      = browser.StoragePrefix + "pending"
)

// An addressBar is the page's link.
type addressBar struct {
	pending string
	timer   js.Value
	write   js.Func
}

func newAddressBar() *addressBar {
	a := new(addressBar)
	a.write = callback(func(js.Value) {
		// Safari throws when this is called too often; the next call catches up.
		attempt(func() { global.Get("history").Call("replaceState", nil, "", "#"+a.pending) })
		a.forget()
	})
	return a
}

func (a *addressBar) set(link string) {
	global.Call("clearTimeout", a.timer)
	a.pending, a.timer = link, global.Call("setTimeout", a.write, linkDelayMillis)
	if !attempt(func() { storage("sessionStorage").Call("setItem", pendingKey, link) }) {
		a.write.Invoke()
	}
}

func (a *addressBar) forget() {
	global.Call("clearTimeout", a.timer)
	attempt(func() { storage("sessionStorage").Call("removeItem", pendingKey) })
}

// read returns the link that the visitor has gone to, which outdates a waiting one.
func (a *addressBar) read() string {
	a.forget()
	return strings.TrimPrefix(global.Get("location").Get("hash").String(), "#")
}

// first returns the link to start from.
func (a *addressBar) first() string {
	var pending string
	attempt(func() {
		if arrival := global.Get("performance").Call("getEntriesByType", "navigation").Index(0); arrival.Truthy() && text(arrival.Get("type")) == "reload" {
			pending = text(storage("sessionStorage").Call("getItem", pendingKey))
		}
	})
	if link := a.read(); pending == "" {
		return link
	}
	a.set(pending)
	return pending
}
