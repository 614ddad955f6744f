//go:build js && wasm

package main

import (
	"slices"
	"strings"
	"syscall/js"

	"sudokusat/app/browser"
)

// Rewriting the address takes a browser a third of a frame, so it waits until
// the change has been painted. A reload may thus begin from an older address,
// even one that starts just after the rewrite. So the tab's session storage
// holds the latest link and the last few addresses that it outdates, one a line.
const (
	linkDelayMillis = 25
	linksKey        = browser.StoragePrefix + "links"
	addressesKept   = 4
)

// An addressBar is the page's link.
type addressBar struct {
	latest    string
	seen      string   // what the bar showed when it was last read or written
	addresses []string // what the bar has shown, the newest last
	timer     js.Value
	write     js.Func
}

func newAddressBar() *addressBar {
	a := new(addressBar)
	a.write = callback(func(js.Value) {
		if now := shownLink(); now != a.seen { // the visitor has just gone elsewhere, and the event is on its way
			a.seen, a.timer = now, global.Call("setTimeout", a.write, linkDelayMillis)
			return
		}
		// Safari throws when this is called too often; the next call catches up.
		if attempt(func() { global.Get("history").Call("replaceState", nil, "", "#"+a.latest) }) {
			a.addresses = append(a.addresses[max(0, len(a.addresses)-addressesKept+1):], a.latest)
			a.seen = shownLink()
		}
	})
	return a
}

func (a *addressBar) set(link string) {
	global.Call("clearTimeout", a.timer)
	a.latest, a.timer = link, global.Call("setTimeout", a.write, linkDelayMillis)
	if !attempt(func() { storage("sessionStorage").Call("setItem", linksKey, link+"\n"+strings.Join(a.addresses, "\n")) }) {
		a.forget()
		a.write.Invoke()
	}
}

func (a *addressBar) forget() {
	global.Call("clearTimeout", a.timer)
	attempt(func() { storage("sessionStorage").Call("removeItem", linksKey) })
}

// read returns the link that the visitor has gone to, which outdates ours.
func (a *addressBar) read() string {
	a.forget()
	a.seen = shownLink()
	a.addresses = []string{a.seen}
	return a.seen
}

func shownLink() string { return strings.TrimPrefix(global.Get("location").Get("hash").String(), "#") }

// first returns the link to start from.
func (a *addressBar) first() string {
	var stored string
	attempt(func() {
		if arrival := global.Get("performance").Call("getEntriesByType", "navigation").Index(0); arrival.Truthy() && text(arrival.Get("type")) == "reload" {
			stored = text(storage("sessionStorage").Call("getItem", linksKey))
		}
	})
	address, links := a.read(), strings.Split(stored, "\n")
	if !slices.Contains(links[1:], address) {
		return address
	}
	a.set(links[0])
	return links[0]
}
