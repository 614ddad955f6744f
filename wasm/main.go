//go:build js && wasm

// Command wasm is the site's program. The same file runs the page and its
// workers, and it is the only code that talks to the browser.
package main

import (
	"runtime/debug"
	"syscall/js"
)

var (
	global   = js.Global()
	document = global.Get("document")
)

func main() {
	// The heap is small and every render makes garbage: collect less often,
	// short of the browser's limits.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(512 << 20)
	if document.IsUndefined() {
		serveRequests()
	} else {
		startPage()
	}
	select {}
}

// callback wraps a function of one argument for JavaScript. It is never released.
func callback(f func(js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		f(append(args, js.Undefined())[0])
		return nil
	})
}

// settle calls done or failed once the promise settles.
func settle(promise js.Value, done, failed func(js.Value)) {
	var onDone, onFailed js.Func
	once := func(f func(js.Value)) js.Func {
		return callback(func(v js.Value) {
			onDone.Release()
			onFailed.Release()
			f(v)
		})
	}
	onDone, onFailed = once(done), once(failed)
	promise.Call("then", onDone, onFailed)
}

// attempt runs f, and reports whether JavaScript let it finish without throwing.
func attempt(f func()) (ok bool) {
	defer func() {
		if cause := recover(); cause != nil {
			if _, thrown := cause.(js.Error); !thrown {
				panic(cause)
			}
		}
	}()
	f()
	return true
}

func toJS(data []byte) js.Value {
	array := global.Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

func toGo(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

// text is a JavaScript string, or "" for null and the like.
func text(v js.Value) string {
	if v.Type() != js.TypeString {
		return ""
	}
	return v.String()
}
