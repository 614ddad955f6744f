//go:build js && wasm

package main

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"syscall/js"

	"sudokusat/app/browser"
)

// A translator turns a DOM event into the app's events, often none.
type translator func(dom js.Value) []browser.Event

// listen subscribes once, on the window, to everything that the app can ask for.
func (p *page) listen() {
	hovered := browser.Event{}
	hover := func(dom js.Value) []browser.Event {
		next, _ := declared(dom.Get("target"), "hover")
		if dom.Get("pointerType").String() == "touch" || next.Action == hovered.Action && next.Arg == hovered.Arg {
			return nil
		}
		left := browser.Event{Action: hovered.Action} // an empty Arg says that the pointer has left
		hovered = next
		switch {
		case next.Action == "":
			return []browser.Event{left}
		case left.Action != "" && left.Action != next.Action:
			return []browser.Event{left, next}
		}
		return []browser.Event{next}
	}
	for name, translate := range map[string]translator{
		"click":       clicked,
		"keydown":     keyPressed,
		"paste":       p.pasted,
		"pointermove": hover,
		"input":       func(dom js.Value) []browser.Event { return changed(dom, "input") },
		"change":      p.changedOrChosen,
		"submit":      submitted,
		"scroll":      scrolled,
		"close":       func(dom js.Value) []browser.Event { return changed(dom, "close") },
		"dragover":    dragged,
		"dragleave":   dragged,
		"drop":        p.dropped,
		"hashchange": func(js.Value) []browser.Event {
			return []browser.Event{{Action: browser.Navigate, Value: p.link.read()}}
		},
		"storage": func(dom js.Value) []browser.Event {
			return []browser.Event{{Action: browser.Stored, Arg: text(dom.Get("key")), Value: text(dom.Get("newValue"))}}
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
	p.resizes = global.Get("ResizeObserver").New(callback(func(entries js.Value) {
		element := entries.Index(0).Get("target")
		if event, _ := declared(element, "resize"); event.Action != "" && element.Get("isConnected").Bool() {
			event.Width, event.Height = element.Get("clientWidth").Float(), element.Get("clientHeight").Float()
			p.after(browser.After{Event: event}) // rendering from here could resize the element again
		}
	}))
}

// earlyEvents translates what the visitor did while the wasm was loading.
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
			events = append(events, browser.Event{Action: browser.Paste, Data: []byte(early.Index(i).Get("text").String())})
		}
	}
	return events
}

func closest(target js.Value, selector string) js.Value {
	if target.Get("closest").IsUndefined() {
		return js.Null()
	}
	return target.Call("closest", selector)
}

// declared returns the event that the nearest data-<kind> attribute names, and its element.
func declared(target js.Value, kind string) (browser.Event, js.Value) {
	element := closest(target, "[data-"+kind+"]")
	if element.IsNull() {
		return browser.Event{}, element
	}
	attribute := func(name string) string { return text(element.Call("getAttribute", name)) }
	return browser.Event{
		Action: attribute("data-" + kind),
		Arg:    cmp.Or(attribute("data-"+kind+"-arg"), attribute("data-arg")),
	}, element
}

func clicked(dom js.Value) []browser.Event {
	var events []browser.Event
	target := dom.Get("target")
	if closest(target, "[data-popup]").IsNull() && document.Call("querySelector", "[data-popup] [aria-expanded=true]").Truthy() {
		events = append(events, browser.Event{Action: browser.Outside})
	}
	if event, element := declared(target, "click"); event.Action != "" && text(element.Get("ariaDisabled")) != "true" {
		if digit := closest(target, "[data-digit]"); digit.Truthy() {
			event.Value = digit.Call("getAttribute", "data-digit").String()
		}
		events = append(events, event)
	}
	return events
}

func keyPressed(dom js.Value) []browser.Event {
	target := dom.Get("target")
	scope, _ := declared(target, "keys")
	kind := text(target.Get("role"))
	if kind == "" {
		kind = strings.ToLower(text(target.Get("tagName")))
	}
	if kind == "input" {
		kind = text(target.Get("type"))
	}
	return []browser.Event{{
		Action: browser.Key, Arg: scope.Action, Value: text(dom.Get("key")), Target: kind,
		Ctrl:  dom.Get("ctrlKey").Truthy() || dom.Get("metaKey").Truthy(),
		Shift: dom.Get("shiftKey").Truthy(), Alt: dom.Get("altKey").Truthy(),
	}}
}

func changed(dom js.Value, kind string) []browser.Event {
	event, element := declared(dom.Get("target"), kind)
	if !element.Equal(dom.Get("target")) {
		return nil
	}
	if event.Value = text(element.Get("value")); text(element.Get("type")) == "checkbox" {
		event.Value = strconv.FormatBool(element.Get("checked").Bool())
	}
	return []browser.Event{event}
}

func (p *page) changedOrChosen(dom js.Value) []browser.Event {
	event, input := declared(dom.Get("target"), "file")
	if event.Action == "" {
		return changed(dom, "change")
	}
	p.readFile(input.Get("files"), event)
	input.Set("value", "") // so that the same file can be chosen again
	return nil
}

// submitted gives the value of the form's first field.
func submitted(dom js.Value) []browser.Event {
	dom.Call("preventDefault")
	event, form := declared(dom.Get("target"), "submit")
	event.Value = text(form.Get("elements").Index(0).Get("value"))
	return []browser.Event{event}
}

func scrolled(dom js.Value) []browser.Event {
	event, element := declared(dom.Get("target"), "scroll")
	if !element.Equal(dom.Get("target")) {
		return nil
	}
	event.Top = element.Get("scrollTop").Float()
	return []browser.Event{event}
}

func (p *page) pasted(dom js.Value) []browser.Event {
	if closest(dom.Get("target"), "input[type=text], input[type=number], textarea").Truthy() {
		return nil
	}
	return p.transferred(dom.Get("clipboardData"), browser.Event{Action: browser.Paste})
}

func dragged(dom js.Value) []browser.Event {
	if dom.Get("type").String() == "dragover" {
		dom.Call("preventDefault")
		return []browser.Event{{Action: browser.Drag, Value: "over"}}
	}
	if dom.Get("relatedTarget").Truthy() {
		return nil
	}
	return []browser.Event{{Action: browser.Drag}}
}

func (p *page) dropped(dom js.Value) []browser.Event {
	dom.Call("preventDefault")
	zone, _ := declared(dom.Get("target"), "drop")
	dropped := p.transferred(dom.Get("dataTransfer"), browser.Event{Action: browser.Drop, Arg: zone.Action})
	return append([]browser.Event{{Action: browser.Drag}}, dropped...)
}

// transferred fills in the event with pasted or dropped text, or later with a
// file. A paste prefers the text, since spreadsheets put a picture beside it.
func (p *page) transferred(transfer js.Value, event browser.Event) []browser.Event {
	if !transfer.Truthy() {
		return nil
	}
	event.Data = []byte(transfer.Call("getData", "text").String())
	if files := transfer.Get("files"); files.Length() > 0 && (event.Action == browser.Drop || len(event.Data) == 0) {
		p.readFile(files, event)
		return nil
	}
	return []browser.Event{event}
}

// readFile dispatches the event with the first file's name and contents.
func (p *page) readFile(files js.Value, event browser.Event) {
	if files.Length() == 0 {
		return
	}
	file := files.Index(0)
	event.Value = file.Get("name").String()
	fail := func(why string) {
		p.dispatch(browser.Event{Action: browser.Failed, Value: event.Value + " " + why})
	}
	switch {
	case files.Length() > 1:
		fail("came with other files. Drop one at a time.")
	case file.Get("size").Int() > browser.MaxFileSize:
		fail(fmt.Sprintf("is past the page's limit of %d MB. The command line reads larger files.", browser.MaxFileSize>>20))
	default:
		settle(file.Call("arrayBuffer"), func(buffer js.Value) {
			event.Data = toGo(global.Get("Uint8Array").New(buffer))
			p.dispatch(event)
		}, func(cause js.Value) { fail("could not be read: " + text(cause.Get("message"))) })
	}
}
