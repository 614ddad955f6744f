//go:build js && wasm

package main

import (
	"syscall/js"

	"sudokusat/app"
)

// serveRequests is the worker's side: it answers each request with any number
// of replies, and says when it is idle.
func serveRequests() {
	idle := func() { global.Call("postMessage", map[string]any{"idle": true}) }
	var worker app.Worker
	global.Set("onmessage", callback(func(message js.Value) {
		request := toGo(message.Get("data"))
		// A callback must not block, and a job may wait on its own goroutines.
		go func() {
			worker.Serve(request, func(reply []byte) {
				array := toJS(reply)
				global.Call("postMessage", map[string]any{"reply": array}, []any{array.Get("buffer")})
			})
			idle()
		}()
	}))
	idle()
}
