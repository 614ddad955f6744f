//go:build js && wasm

package main

import (
	"math"
	"syscall/js"

	"sudokusat/app/browser"
)

// A drag turns a pressed pointer's way over some elements into a click on each.
// An ancestor's data-drag attribute gives the role of those elements.
type drag struct {
	selector string
	last     string // the message of the element that the pointer was last in
	moved    bool   // it has left the first
}

func (d *drag) start(dom js.Value) []browser.Event {
	*d = drag{}
	if role, _ := declared(dom, "drag"); role != "" && dom.Get("button").Int() == 0 {
		selector := "[role=" + role + "]"
		if element := closest(dom, selector); !element.IsNull() {
			*d = drag{selector: selector, last: text(element.Call("getAttribute", "data-click"))}
		}
	}
	return nil
}

func (d *drag) move(dom js.Value) (events []browser.Event) {
	if d.selector == "" || dom.Get("buttons").Int() == 0 {
		return nil
	}
	// A finger's events all go to the element that it first touched.
	x, y := dom.Get("clientX").Float(), dom.Get("clientY").Float()
	element := document.Call("elementFromPoint", x, y)
	if !element.IsNull() {
		element = element.Call("closest", d.selector)
	}
	if element.IsNull() {
		return nil
	}
	// Only an element's round middle counts, so that a diagonal stroke misses the corners of its neighbours.
	box, message := element.Call("getBoundingClientRect"), text(element.Call("getAttribute", "data-click"))
	side := box.Get("width").Float()
	if message == d.last || math.Hypot(x-box.Get("x").Float()-side/2, y-box.Get("y").Float()-side/2) > 0.45*side {
		return nil
	}
	if !d.moved {
		events = append(events, browser.Control{Message: d.last, Value: browser.DraggedOver})
	}
	d.last, d.moved = message, true
	return append(events, browser.Control{Message: message, Value: browser.DraggedOver})
}

// unlessDragged drops the click with which a drag ends. One from the keyboard has no count.
func (d *drag) unlessDragged(translate translator) translator {
	return func(dom js.Value) []browser.Event {
		if d.moved && dom.Get("detail").Truthy() {
			return nil
		}
		return translate(dom)
	}
}
