//go:build js && wasm

package main

import (
	"fmt"
	"strconv"
	"syscall/js"

	"sudokusat/app/browser"
)

func (p *page) changedOrChosen(dom js.Value) []browser.Event {
	input := dom.Get("target")
	if text(input.Get("type")) != "file" {
		return own("change", readValue)(dom)
	}
	zone, _ := declared(dom, "drop")
	p.readFile(input.Get("files"), zone)
	input.Set("value", "") // so that the same file can be chosen again
	return nil
}

// pasted prefers text to a file, since spreadsheets put a picture beside it.
func (p *page) pasted(dom js.Value) []browser.Event {
	transfer := dom.Get("clipboardData")
	if !transfer.Truthy() {
		return nil
	}
	pasted := transfer.Call("getData", "text").String()
	// A field takes its own pastes, up to the length in its data-pastes: a browser needs seconds to lay out a long text.
	limit, _ := declared(dom, "pastes")
	if most, err := strconv.Atoi(limit); closest(dom, "input[type=text], input[type=number], textarea").Truthy() && (err != nil || len(pasted) <= most) {
		return nil
	}
	if pasted == "" && p.readFile(transfer.Get("files"), "") {
		return nil
	}
	return []browser.Event{browser.Received{Data: []byte(pasted)}}
}

func dragged(dom js.Value) []browser.Event {
	over := dom.Get("type").String() == "dragover"
	if over {
		dom.Call("preventDefault")
	} else if dom.Get("relatedTarget").Truthy() {
		return nil
	}
	return []browser.Event{browser.Dragged{Over: over}}
}

func (p *page) dropped(dom js.Value) []browser.Event {
	dom.Call("preventDefault")
	zone, _ := declared(dom, "drop")
	transfer := dom.Get("dataTransfer")
	if !transfer.Truthy() || p.readFile(transfer.Get("files"), zone) {
		return []browser.Event{browser.Dragged{}}
	}
	return []browser.Event{browser.Dragged{}, browser.Received{Data: []byte(transfer.Call("getData", "text").String()), Zone: zone}}
}

// readFile dispatches the first file once it is read, and reports whether there is one.
func (p *page) readFile(files js.Value, zone string) bool {
	if files.Length() == 0 {
		return false
	}
	file := files.Index(0)
	name := file.Get("name").String()
	fail := func(why string) { p.dispatch(browser.Failed{Cause: name + " " + why}) }
	switch {
	case files.Length() > 1:
		fail("came with other files. Drop one at a time.")
	case file.Get("size").Int() > browser.MaxFileSize:
		fail(fmt.Sprintf("is past the page's limit of %d MB. The command line reads larger files.", browser.MaxFileSize>>20))
	default:
		settle(file.Call("arrayBuffer"), func(buffer js.Value) {
			p.dispatch(browser.Received{Name: name, Data: toGo(global.Get("Uint8Array").New(buffer)), Zone: zone})
		}, func(cause js.Value) { fail("could not be read: " + text(cause.Get("message"))) })
	}
	return true
}
