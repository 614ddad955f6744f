//go:build js && wasm

package main

import (
	"math/rand/v2"
	"strconv"
	"syscall/js"

	"sudokusat/app/browser"
)

// graceMillis is how long an outdated request may run on before its worker is
// replaced. Most end sooner than a new worker would start.
const graceMillis = 60

// A worker is one Web Worker, which works on the latest request only.
type worker struct {
	page    *page
	name    string
	thread  js.Value
	funcs   []js.Func // the worker's callbacks
	phase   phase
	waiting []byte // the request to send once the worker is idle
	timer   js.Value
	expire  js.Func
}

type phase int

const (
	absent phase = iota
	starting
	idle
	busy
)

func newWorker(p *page, name string) *worker {
	w := &worker{page: p, name: name}
	w.expire = callback(func(js.Value) {
		w.stop()
		w.start()
	})
	return w
}

// submit replaces whatever the worker is doing with the request, which may be empty.
func (w *worker) submit(request []byte) {
	w.waiting = request
	switch {
	case w.phase == absent:
		w.start()
	case w.phase == idle:
		w.send()
	case w.phase == busy && w.timer.IsUndefined():
		w.timer = global.Call("setTimeout", w.expire, graceMillis)
	}
}

func (w *worker) send() {
	if len(w.waiting) > 0 {
		array := toJS(w.waiting)
		w.thread.Call("postMessage", array, []any{array.Get("buffer")})
		w.waiting, w.phase = nil, busy
	}
}

func (w *worker) start() {
	w.phase = starting
	thread := global.Get("Worker").New(w.page.host.Get("workerURL"), map[string]any{"type": "module", "name": w.name})
	lock := w.name + strconv.Itoa(rand.Int())
	w.thread = thread
	w.funcs = []js.Func{
		callback(func(message js.Value) {
			if w.phase == starting {
				w.watch(thread, lock)
			}
			w.receive(message.Get("data"))
		}),
		callback(func(failure js.Value) { w.died(text(failure.Get("message"))) }),
	}
	thread.Set("onmessage", w.funcs[0])
	thread.Set("onerror", w.funcs[1])
	thread.Call("postMessage", map[string]any{"module": w.page.host.Get("module"), "lock": lock})
}

// watch waits for the lock that the worker holds for as long as it lives.
func (w *worker) watch(thread js.Value, lock string) {
	locks := global.Get("navigator").Get("locks")
	if locks.IsUndefined() {
		return
	}
	settle(locks.Call("request", lock, global.Get("Boolean")), func(js.Value) {
		if w.thread.Equal(thread) {
			w.died("the browser ended it")
		}
	}, func(js.Value) {})
}

func (w *worker) receive(message js.Value) {
	switch {
	case message.Get("reply").Truthy():
		w.page.dispatch(browser.Reply{Data: toGo(message.Get("reply"))})
	case message.Get("idle").Truthy():
		w.clearTimer()
		w.phase = idle
		w.send()
	default:
		w.died(text(message.Get("died")))
	}
}

// died reports the loss. The next request starts a new worker.
func (w *worker) died(cause string) {
	w.stop()
	w.waiting = nil
	w.page.dispatch(browser.WorkerDied{Worker: w.name, Cause: cause})
}

func (w *worker) stop() {
	w.clearTimer()
	w.thread.Set("onmessage", nil)
	w.thread.Set("onerror", nil)
	w.thread.Call("terminate")
	for _, f := range w.funcs {
		f.Release()
	}
	w.thread, w.funcs, w.phase = js.Undefined(), nil, absent
}

func (w *worker) clearTimer() {
	global.Call("clearTimeout", w.timer)
	w.timer = js.Undefined()
}
