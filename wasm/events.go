//go:build js && wasm

package main

import (
	"cmp"
	"strconv"
	"strings"
	"syscall/js"

	"sudokusat/app/browser"
)

// A translator turns a DOM event into the app's events, often none.
type translator func(dom js.Value) []browser.Event

// listen subscribes once, on the window, to everything that the app can ask for.
func (p *page) listen() {
	hovered, drag := "", new(drag)
	hover := func(dom js.Value) []browser.Event {
		next, _ := declared(dom, "hover")
		if dom.Get("pointerType").String() == "touch" || next == hovered {
			return nil
		}
		if hovered = next; next == "" {
			return []browser.Event{browser.PointerLeft{}}
		}
		return []browser.Event{browser.Control{Message: next}}
	}
	for name, translate := range map[string]translator{
		"click":       drag.unlessDragged(clicked),
		"pointerdown": drag.start,
		"keydown":     keyPressed,
		"paste":       p.pasted,
		"pointermove": func(dom js.Value) []browser.Event { return append(drag.move(dom), hover(dom)...) },
		"input":       own("input", readValue),
		"change":      p.changedOrChosen,
		"close":       own("close", readValue),
		"scroll":      own("scroll", func(c *browser.Control, element js.Value) { c.Y = element.Get("scrollTop").Float() }),
		"resized": own("resize", func(c *browser.Control, element js.Value) {
			c.X, c.Y = element.Get("clientWidth").Float(), element.Get("clientHeight").Float()
		}),
		"submit":     submitted,
		"dragover":   dragged,
		"dragleave":  dragged,
		"drop":       p.dropped,
		"hashchange": func(js.Value) []browser.Event { return []browser.Event{browser.Navigated{Link: p.link.read()}} },
		"storage": func(dom js.Value) []browser.Event {
			return []browser.Event{browser.Stored{Key: text(dom.Get("key")), Value: text(dom.Get("newValue"))}}
		},
	} {
		// Capturing, since scroll and close events do not bubble.
		global.Call("addEventListener", name, callback(func(dom js.Value) {
			for _, event := range translate(dom) {
				if p.dispatch(event) {
					dom.Call("preventDefault")
				}
			}
		}), true)
	}
}

// earlyEvents translates what the visitor did to the prerendered page while the wasm was loading.
func (p *page) earlyEvents() []browser.Event {
	var events []browser.Event
	early := p.host.Get("early")
	for i := range early.Length() {
		switch dom := early.Index(i).Get("event"); dom.Get("type").String() {
		case "click":
			events = append(events, clicked(dom)...)
		case "keydown":
			events = append(events, keyPressed(dom)...)
		default:
			events = append(events, browser.Received{Data: []byte(early.Index(i).Get("text").String())})
		}
	}
	return events
}

func closest(dom js.Value, selector string) js.Value {
	target := dom.Get("target")
	if target.Get("closest").IsUndefined() {
		return js.Null()
	}
	return target.Call("closest", selector)
}

// declared returns the data-<kind> attribute nearest to an event's target, and its element.
func declared(dom js.Value, kind string) (string, js.Value) {
	element := closest(dom, "[data-"+kind+"]")
	if element.IsNull() {
		return "", element
	}
	return text(element.Call("getAttribute", "data-"+kind)), element
}

// own translates the events of elements that have a data-<kind> attribute themselves.
func own(kind string, read func(*browser.Control, js.Value)) translator {
	return func(dom js.Value) []browser.Event {
		message, element := declared(dom, kind)
		if !element.Equal(dom.Get("target")) {
			return nil
		}
		control := browser.Control{Message: message}
		read(&control, element)
		return []browser.Event{control}
	}
}

func readValue(c *browser.Control, element js.Value) {
	if c.Value = text(element.Get("value")); text(element.Get("type")) == "checkbox" {
		c.Value = strconv.FormatBool(element.Get("checked").Bool())
	}
}

func clicked(dom js.Value) []browser.Event {
	var events []browser.Event
	if closest(dom, "[data-popup]").IsNull() && document.Call("querySelector", "[data-popup] [aria-expanded=true]").Truthy() {
		events = append(events, browser.ClickedOutside{})
	}
	if message, element := declared(dom, "click"); message != "" && text(element.Get("ariaDisabled")) != "true" {
		digit, _ := declared(dom, "digit")
		events = append(events, browser.Control{Message: message, Value: digit})
	}
	return events
}

func keyPressed(dom js.Value) []browser.Event {
	target := dom.Get("target")
	zone, _ := declared(dom, "keys")
	kind := cmp.Or(text(target.Get("role")), strings.ToLower(text(target.Get("tagName"))))
	if kind == "input" {
		kind = text(target.Get("type"))
	}
	return []browser.Event{browser.Key{
		Name: text(dom.Get("key")), Zone: zone, Target: kind,
		Ctrl:  dom.Get("ctrlKey").Truthy() || dom.Get("metaKey").Truthy(),
		Shift: dom.Get("shiftKey").Truthy(), Alt: dom.Get("altKey").Truthy(),
	}}
}

// submitted gives the value of the form's first field.
func submitted(dom js.Value) []browser.Event {
	dom.Call("preventDefault")
	message, form := declared(dom, "submit")
	return []browser.Event{browser.Control{Message: message, Value: text(form.Get("elements").Index(0).Get("value"))}}
}
