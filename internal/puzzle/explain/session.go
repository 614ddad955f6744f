// Package explain answers the questions that come with a grid: has it one
// solution, why has it none, which entries are wrong, what is the next step.
//
// Every answer is plain data that carries its own sentences, so that the page
// and the command line say the same. A question whose context ends returns the
// context's error, never a guess.
package explain

import (
	"context"
	"errors"
	"time"

	"sudokusat/solver/rules"
	"sudokusat/solver/sudoku"
)

// Errors for a question that does not fit the puzzle.
var (
	ErrSolvable   = errors.New("the puzzle has a solution")
	ErrUnsolvable = errors.New("the puzzle has no solution")
	ErrNotUnique  = errors.New("the puzzle has more than one solution")
)

// A Session answers one question at a time, and keeps the rules loaded from
// one to the next. No answer depends on the questions before it. The zero
// value is ready to use.
type Session struct {
	// Progress, unless nil, is called about ten times a second during a long question.
	Progress func(Progress)
	// Crew, unless nil, lends its idle cores to a long Count.
	Crew Crew

	loaded *search // the rules of the latest small puzzle
	direct rules.Solver

	// The question in hand.
	ctx      context.Context
	progress Progress
	reported time.Duration // this and the next are times since epoch
	shareAt  time.Duration // when a count becomes long; 0 if it is not to be shared
}

// Progress says how far a question has come.
type Progress struct {
	Task        string // such as "Counting solutions"
	Done, Total int    // Total is 0 where it is not known
	Conflicts   int64  // met by the solver so far
}

const progressInterval = 100 * time.Millisecond

// epoch lets a session read the monotonic clock alone, at half the cost of time.Now.
var epoch = time.Now()

// begin takes up a question about a puzzle.
func (s *Session) begin(ctx context.Context, task string, puzzle sudoku.Grid) error {
	s.ctx, s.progress, s.reported, s.shareAt = ctx, Progress{Task: task}, time.Since(epoch), 0
	if err := puzzle.Validate(); err != nil {
		return err
	}
	return s.pollAt(s.reported)
}

// poll reports progress when it is due, and returns an error once the question
// must stop. It reads the clock itself, since in a browser no timer fires
// while Go is busy.
func (s *Session) poll() error { return s.pollAt(time.Since(epoch)) }

func (s *Session) pollAt(now time.Duration) error {
	if s.Progress != nil && now-s.reported >= progressInterval {
		s.reported = now
		s.Progress(s.progress)
	}
	if deadline, ok := s.ctx.Deadline(); ok && time.Until(deadline) <= 0 {
		return context.DeadlineExceeded
	}
	if s.shareAt != 0 && now >= s.shareAt && s.progress.Done >= aloneUntil {
		return errLong
	}
	return s.ctx.Err()
}
