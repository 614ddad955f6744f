package app

import (
	"sudokusat/app/browser"
	"sudokusat/app/internal/work"
)

// A lane is a worker. Each runs its latest request only, so that a long
// comparison never holds up a verdict.
type lane int

const (
	verdictLane lane = iota
	solveLane
	stepsLane
	questionLane // hints and explanations
	auditLane
	compareLane
	readLane // and generating
	writeLane
	laneCount
)

var laneNames = [laneCount]string{"verdict", "solve", "steps", "question", "audit", "compare", "read", "write"}

// jobs tracks the request that each lane is expected to answer.
type jobs struct {
	lastID  int
	current [laneCount]job
}

type job struct {
	id      int // 0 where the lane has none
	request work.Request
}

func (j *jobs) running(l lane) bool { return j.current[l].id != 0 }

// running returns the request of type R that a lane is working on, if that is what it is doing.
func running[R work.Request](s *State, l lane) (R, bool) {
	request, ok := s.jobs.current[l].request.(R)
	return request, ok
}

// A Worker is the other end of a lane. Its zero value is ready.
type Worker = work.Worker

func init() {
	on(map[string]action{
		browser.Reply: func(s *State, e browser.Event) {
			id := work.ReplyID(e.Data)
			for l, job := range s.jobs.current {
				if job.id != id {
					continue // the reply to an outdated request matches no lane
				}
				reply, last := work.DecodeReply(e.Data)
				if last {
					s.jobs.current[l].id, s.jobs.current[l].request = 0, nil
				}
				s.receive(job.request, reply)
			}
		},
		browser.WorkerDied: func(s *State, e browser.Event) {
			for l, name := range laneNames {
				if job := s.jobs.current[l]; name == e.Arg && job.id != 0 {
					cause := e.Value
					if cause == "" {
						cause = "it could not be started"
					}
					s.cancel(lane(l))
					s.receive(job.request, work.Failure{Message: "the background worker stopped: " + cause + ". A new one takes its place, so you can try again"})
				}
			}
		},
	})
}

// start hands a request to a lane, in place of any that it has.
func (s *State) start(l lane, request work.Request) {
	s.jobs.lastID++
	s.jobs.current[l] = job{s.jobs.lastID, request}
	s.do(browser.Work{Lane: laneNames[l], Request: work.EncodeRequest(s.jobs.lastID, request)})
}

// startOrRun is start, except that a request known to be quick is answered on the spot.
func (s *State) startOrRun(l lane, request work.Request, quick bool) {
	if !quick {
		s.start(l, request)
		return
	}
	s.stop(l)
	new(work.Worker).Run(request, func(reply any, _ bool) { s.receive(request, reply) })
}

// cancel drops a lane's request and leaves it a fresh worker.
func (s *State) cancel(l lane) {
	s.jobs.current[l] = job{}
	s.do(browser.Work{Lane: laneNames[l]})
}

// stop is cancel for a lane that may never have been used.
func (s *State) stop(l lane) {
	if s.jobs.running(l) {
		s.cancel(l)
	}
}

// receive passes a reply to the feature that asked for it.
func (s *State) receive(request work.Request, reply any) {
	failure, failed := reply.(work.Failure)
	switch request := request.(type) {
	case work.Solve:
		s.receiveSolution(request, reply)
	case work.Judge:
		s.receiveVerdict(reply)
	case work.Record:
		s.receiveRecording(reply)
	case work.Import:
		s.receiveImport(request, reply)
	case work.Compare:
		s.receiveReport(reply)
	case work.Audit:
		s.receiveAudit(request, reply)
	case work.Decode:
		s.receiveAnswer(request, reply)
	default:
		if failed {
			s.complain(failure.Message)
		}
		s.receiveFile(request, reply)
		s.receiveGenerated(reply)
		s.receiveFinding(reply)
	}
}
