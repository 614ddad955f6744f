// Package work is everything that the page hands to a Web Worker: the
// requests, their replies, and the code that gets from one to the other.
package work

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"time"

	"sudokusat/app/internal/wire"
	"sudokusat/internal/compare"
	"sudokusat/internal/course/answer"
	"sudokusat/internal/course/lab"
	"sudokusat/internal/course/lesson"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/engine"
)

// A Request is a piece of work, as plain data. Nothing cancels one from
// within: the page ends the worker.
type Request interface {
	// run returns the last reply. It may send others before.
	run(ctx context.Context, w *Worker) (any, error)
}

// A Failure is the last reply of a request that went wrong.
type Failure struct{ Message string }

// messages lists every type that crosses between page and worker.
var messages = []any{
	Solve{}, Judge{}, JudgeLesson{}, lesson.Verdict{}, Record{}, Import{}, Compare{}, Audit{}, Decode{}, Generate{},
	TryRules{}, JudgeChange{}, WriteCNF{}, WriteProof{}, Export{}, Hint{}, Path{}, Review{}, List{}, Possible{}, Diagnose{}, Redundant{}, Survey{},

	Failure{}, Judgement{}, PuzzleList{}, Chunk{}, Generated{}, engine.Result{}, Run{}, Tried{}, lab.Effect{}, Audited{},
	compare.Report{}, answer.Result{}, explain.Progress{}, explain.Hint{}, explain.Path{}, explain.Review{},
	explain.Listing{}, explain.Count{}, explain.Possibilities{}, explain.Diagnosis{}, explain.Redundancy{},
}

// An envelope precedes each message.
type envelope struct {
	ID   int // of the request
	Type int // a position in messages
	Last bool
}

func seal(id int, message any, last bool) []byte {
	kind := slices.IndexFunc(messages, func(m any) bool { return reflect.TypeOf(m) == reflect.TypeOf(message) })
	return wire.Append(wire.Append(nil, envelope{id, kind, last}), message)
}

func unseal(data []byte) (envelope, any) {
	var e envelope
	data = wire.Read(data, &e)
	message := reflect.New(reflect.TypeOf(messages[e.Type]))
	wire.Read(data, message.Interface())
	return e, message.Elem().Interface()
}

// EncodeRequest makes the bytes that Worker.Serve takes. Its replies carry id.
func EncodeRequest(id int, request Request) []byte { return seal(id, request, true) }

// ReplyID tells which request a reply answers, without decoding it.
func ReplyID(data []byte) int {
	var e envelope
	wire.Read(data, &e)
	return e.ID
}

// DecodeReply returns a reply, and whether it is the request's last.
func DecodeReply(data []byte) (reply any, last bool) {
	e, reply := unseal(data)
	return reply, e.Last
}

// A Worker answers one request after another, and keeps what is worth keeping
// between them. Its zero value is ready.
type Worker struct {
	session explain.Session
	engine  engine.Engine
	options engine.Options // of engine
	send    func(reply any)
}

// Serve answers an encoded request with encoded replies.
func (w *Worker) Serve(data []byte, send func(reply []byte)) {
	e, request := unseal(data)
	w.Run(request.(Request), func(reply any, last bool) { send(seal(e.ID, reply, last)) })
}

// Run answers a request with one or more replies.
func (w *Worker) Run(request Request, send func(reply any, last bool)) {
	w.send = func(reply any) { send(reply, false) }
	w.session.Progress = func(p explain.Progress) { w.send(p) }
	reply, err := w.runSafely(request)
	if err != nil {
		reply = Failure{err.Error()}
	}
	send(reply, true)
}

// runSafely turns a fault in the library into a message, where it would
// otherwise cost a worker, or on the spot the whole page.
func (w *Worker) runSafely(request Request) (reply any, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			*w, err = Worker{}, fmt.Errorf("a fault in this program stopped the work (%v)", cause)
		}
	}()
	return request.run(endable{context.Background()}, w)
}

// An endable context lets the page end a worker in WebKit, which cannot stop
// wasm until it calls JavaScript. Reading the clock is such a call, and every
// long search asks for Err now and then.
type endable struct{ context.Context }

func (endable) Err() error {
	_ = time.Now()
	return nil
}
