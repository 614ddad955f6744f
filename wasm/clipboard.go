//go:build js && wasm

package main

import (
	"syscall/js"

	"sudokusat/app/browser"
)

// A promisedCopy is a write to the clipboard that has begun, and awaits its text.
type promisedCopy struct {
	fulfil  js.Value // takes a Blob
	written js.Value // a promise
}

func clipboard() js.Value { return global.Get("navigator").Get("clipboard") }

func (p *page) promiseCopy() {
	if p.promised = nil; clipboard().IsUndefined() || global.Get("ClipboardItem").IsUndefined() {
		return
	}
	promised := new(promisedCopy)
	keep := callback(func(resolve js.Value) { promised.fulfil = resolve })
	defer keep.Release()
	item := global.Get("ClipboardItem").New(map[string]any{"text/plain": global.Get("Promise").New(keep)})
	promised.written = clipboard().Call("write", []any{item})
	promised.written.Call("catch", global.Get("Boolean")) // a refusal matters only once there is a text
	p.promised = promised
}

func (p *page) copy(e browser.Copy) {
	copied := func(js.Value) { p.dispatch(browser.Copied{What: e.What}) }
	refused := func(js.Value) {
		p.dispatch(browser.Failed{Cause: "The browser would not let the page write to the clipboard."})
	}
	switch promised := p.promised; {
	case e.Promised && promised != nil:
		p.promised = nil
		promised.fulfil.Invoke(global.Get("Blob").New([]any{e.Text}, map[string]any{"type": "text/plain"}))
		settle(promised.written, copied, refused)
	case clipboard().IsUndefined():
		refused(js.Undefined())
	default:
		settle(clipboard().Call("writeText", e.Text), copied, refused)
	}
}
