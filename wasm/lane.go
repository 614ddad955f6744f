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

// A lane is one Web Worker, which works on the latest request only.
type lane struct {
	page    *page
	name    string
	worker  js.Value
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

func newLane(p *page, name string) *lane {
	l := &lane{page: p, name: name}
	l.expire = callback(func(js.Value) {
		l.stop()
		l.start()
	})
	return l
}

// submit replaces whatever the lane is doing with the request, which may be empty.
func (l *lane) submit(request []byte) {
	l.waiting = request
	switch {
	case l.phase == absent:
		l.start()
	case l.phase == idle:
		l.send()
	case l.phase == busy && l.timer.IsUndefined():
		l.timer = global.Call("setTimeout", l.expire, graceMillis)
	}
}

func (l *lane) send() {
	if len(l.waiting) > 0 {
		array := toJS(l.waiting)
		l.worker.Call("postMessage", array, []any{array.Get("buffer")})
		l.waiting, l.phase = nil, busy
	}
}

func (l *lane) start() {
	l.phase = starting
	worker := global.Get("Worker").New(l.page.host.Get("workerURL"), map[string]any{"type": "module", "name": l.name})
	lock := l.name + strconv.Itoa(rand.Int())
	l.worker = worker
	l.funcs = []js.Func{
		callback(func(message js.Value) {
			if l.phase == starting {
				l.watch(worker, lock)
			}
			l.receive(message.Get("data"))
		}),
		callback(func(failure js.Value) { l.died(text(failure.Get("message"))) }),
	}
	worker.Set("onmessage", l.funcs[0])
	worker.Set("onerror", l.funcs[1])
	worker.Call("postMessage", map[string]any{"module": l.page.host.Get("module"), "lock": lock})
}

// watch waits for the lock that the worker holds for as long as it lives.
func (l *lane) watch(worker js.Value, lock string) {
	locks := global.Get("navigator").Get("locks")
	if locks.IsUndefined() {
		return
	}
	settle(locks.Call("request", lock, global.Get("Boolean")), func(js.Value) {
		if l.worker.Equal(worker) {
			l.died("the browser ended it")
		}
	}, func(js.Value) {})
}

func (l *lane) receive(message js.Value) {
	switch {
	case message.Get("reply").Truthy():
		l.page.dispatch(browser.Event{Action: browser.Reply, Data: toGo(message.Get("reply"))})
	case message.Get("idle").Truthy():
		l.clearTimer()
		l.phase = idle
		l.send()
	default:
		l.died(text(message.Get("died")))
	}
}

// died reports the loss. The next request starts a new worker.
func (l *lane) died(cause string) {
	l.stop()
	l.waiting = nil
	l.page.dispatch(browser.Event{Action: browser.WorkerDied, Arg: l.name, Value: cause})
}

func (l *lane) stop() {
	l.clearTimer()
	l.worker.Set("onmessage", nil)
	l.worker.Set("onerror", nil)
	l.worker.Call("terminate")
	for _, f := range l.funcs {
		f.Release()
	}
	l.worker, l.funcs, l.phase = js.Undefined(), nil, absent
}

func (l *lane) clearTimer() {
	global.Call("clearTimeout", l.timer)
	l.timer = js.Undefined()
}
