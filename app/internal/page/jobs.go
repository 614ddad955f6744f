package page

import (
	"cmp"
	"slices"

	"sudokusat/app/browser"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
)

// A Worker names a Web Worker. Each runs its latest request only, so a
// component has its own, and a long comparison never holds up a verdict.
type Worker string

// Jobs are the requests that workers are expected to answer.
type Jobs struct {
	lastID  int
	current []job // never changed in place
}

type job struct {
	worker  Worker
	id      int
	request work.Request
	then    ReplyMsg
}

// A ReplyMsg is a message that embeds Reply.
type ReplyMsg interface {
	ui.Msg
	reply()
}

// Reply makes a struct the message that brings a worker's replies.
type Reply struct {
	ui.Message
	Request work.Request
	Value   any // a work.Failure, or one of the request's own replies
}

func (Reply) reply() {}

// Request is what a worker is working on, or nil.
func (j Jobs) Request(w Worker) work.Request { return j.on(w).request }

// Running reports whether a worker has a request.
func (j Jobs) Running(w Worker) bool { return j.on(w).id != 0 }

func (j Jobs) on(w Worker) job {
	if at := slices.IndexFunc(j.current, func(job job) bool { return job.worker == w }); at >= 0 {
		return j.current[at]
	}
	return job{}
}

func (j *Jobs) drop(w Worker) {
	j.current = slices.DeleteFunc(slices.Clone(j.current), func(job job) bool { return job.worker == w })
}

// Start hands a request to a worker, in place of any that it has. Each reply comes back in a copy of then.
func (c *Context) Start(w Worker, request work.Request, then ReplyMsg) {
	c.Jobs.drop(w)
	c.Jobs.lastID++
	c.Jobs.current = append(c.Jobs.current, job{w, c.Jobs.lastID, request, then})
	c.work(w, work.EncodeRequest(c.Jobs.lastID, request))
}

// StartOrRun is Start, except that a request known to be quick is answered on the spot.
func (c *Context) StartOrRun(w Worker, request work.Request, then ReplyMsg, quick bool) {
	if !quick {
		c.Start(w, request, then)
		return
	}
	c.Stop(w)
	new(work.Worker).Run(request, func(reply any, _ bool) { c.Send(job{request: request, then: then}.answer(reply)) })
}

// Stop drops a worker's request, if it has one.
func (c *Context) Stop(w Worker) {
	if c.Jobs.Running(w) {
		c.Ready(w)
	}
}

// Ready leaves a worker started, and without a request.
func (c *Context) Ready(w Worker) {
	c.Jobs.drop(w)
	c.work(w, nil)
}

// work sends a worker only the last of the requests that one event leads to.
func (c *Context) work(w Worker, request []byte) {
	c.Effects = slices.DeleteFunc(c.Effects, func(effect browser.Effect) bool {
		earlier, ok := effect.(browser.Work)
		return ok && earlier.Worker == string(w)
	})
	c.Do(browser.Work{Worker: string(w), Request: request})
}

func (j job) answer(reply any) ui.Msg {
	return ui.With(j.then, Reply{Request: j.request, Value: reply})
}

// Receive returns the message that takes a reply to whoever asked for it, or nil where the request is outdated.
// That component must get it before it next follows the facts, or it would find no job and no answer, and ask again.
func (c *Context) Receive(e browser.Reply) ui.Msg {
	id := work.ReplyID(e.Data)
	for _, job := range c.Jobs.current {
		if job.id == id {
			reply, last := work.DecodeReply(e.Data)
			if last {
				c.Jobs.drop(job.worker)
			}
			return job.answer(reply)
		}
	}
	return nil
}

// Mourn is Receive for the failure of a worker that has died.
func (c *Context) Mourn(e browser.WorkerDied) ui.Msg {
	job := c.Jobs.on(Worker(e.Worker))
	if job.id == 0 {
		return nil
	}
	c.Ready(job.worker)
	return job.answer(work.Failure{Message: "the background worker stopped: " + cmp.Or(e.Cause, "it could not be started") +
		". A new one takes its place, so you can try again"})
}
