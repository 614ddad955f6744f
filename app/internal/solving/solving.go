// Package solving is the Solve button, and the running verdict on the puzzle.
package solving

import (
	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/course/lab"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/engine"
	"sudokusat/solver/sudoku"
)

// Model is the state of both.
type Model struct {
	Engine  engine.Name
	attempt attempt
	verdict verdict
}

// An attempt is what became of the latest Solve.
type attempt struct {
	result    *engine.Result // nil before the first answer
	options   engine.Options // that gave result
	external  bool           // result is another solver's answer
	own       bool           // result is of the user's own formula
	flaws     []int          // of an Invalid result
	failure   string
	tooLarge  bool // the failure is that gophersat cannot take the formula
	cancelled bool
}

// A verdict is the running answer to "how many solutions?".
type verdict struct {
	judgement work.Judgement // empty while it is being worked out
	progress  explain.Progress
	stopped   string // why there will be no judgement
}

const (
	solver page.Worker = "solve"
	judge  page.Worker = "verdict"
)

// New returns the state of a first visit.
func New() Model { return Model{Engine: engine.Gophersat} }

// Prepare has a worker ready for Solve.
func Prepare(c *page.Context) { c.Ready(solver) }

// Publish sets the facts that solving owns.
func (m *Model) Publish(f *page.Facts) {
	f.Result, f.Verdict, f.Stopped = m.attempt.result, m.verdict.judgement, m.verdict.stopped
}

// Follow drops what no longer holds, and asks for a new verdict.
func (m *Model) Follow(change page.Change, c *page.Context) {
	switch {
	case change.Puzzle, c.Edits != change.Before.Edits, c.Own != change.Before.Own && m.attempt.own, change.Sheet && !c.Jobs.Running(solver): // a solution would hide what the user has just written
		m.Forget(c)
	case c.Options != change.Before.Options:
		m.outdate(c)
	}
	if change.Entries {
		m.Judge(c)
	}
}

// Forget takes the solution off the grid, and stops the search for one.
func (m *Model) Forget(c *page.Context) {
	c.Stop(solver)
	m.attempt = attempt{}
}

// outdate drops a failure or a run that new settings would not give. A
// solution stays: it is right whatever found it, and the status names what did.
func (m *Model) outdate(c *page.Context) {
	if m.attempt.result == nil || m.attempt.result.Status == engine.Invalid {
		m.Forget(c)
	}
}

// Solve solves the user's own formula while that is on show and the engine can take one, and else the puzzle.
func (m *Model) Solve(fastest bool, c *page.Context) {
	m.Forget(c)
	var options engine.Options
	if !fastest {
		if options.Engine = m.Engine; m.Engine.Encodes() {
			options.Encode = c.Options
		}
	}
	if options.Engine == engine.Gophersat && c.Formula != nil {
		if err := options.Engine.Accepts(c.Formula.NumClauses()); err != nil {
			m.attempt = attempt{failure: ui.Sentence(err.Error()), tooLarge: true}
			return
		}
	}
	request := work.Solve{Puzzle: c.Puzzle, Options: options}
	if c.Own != nil && options.Engine != engine.Hybrid && options.For(c.Shape()).Engine.Encodes() {
		request.Own = c.Source()
	}
	c.Start(solver, request, solved{})
}

type solved struct{ page.Reply }

func (msg solved) Update(m *Model, c *page.Context) {
	switch request := msg.Request.(work.Solve); reply := msg.Value.(type) {
	case work.Failure:
		m.attempt = attempt{failure: ui.Sentence(reply.Message)}
	case engine.Result:
		m.attempt = attempt{result: &reply, options: request.Choice(), own: request.Own.DIMACS != nil}
		if reply.Status == engine.Invalid {
			m.attempt.flaws = lab.Flaws(c.Puzzle, reply.Accepted)
		}
	}
}

// Draw paints a model that is no solution.
func (m *Model) Draw(sc *board.Scene) {
	if result := m.attempt.result; result != nil && result.Status == engine.Invalid {
		sc.Model(result.Accepted)
		sc.Flag(m.attempt.flaws...)
	}
}

// Show puts another solver's checked answer on the grid, or with nil takes any solution off it.
func (m *Model) Show(solution *sudoku.Grid, c *page.Context) {
	if m.Forget(c); solution != nil {
		m.attempt = attempt{result: &engine.Result{Status: engine.Solved, Solution: *solution}, external: true}
	}
}

// Cancel stops the search, and reports whether there was one.
func (m *Model) Cancel(c *page.Context) bool {
	running := c.Jobs.Running(solver)
	if running {
		hideSolution{}.Update(m, c)
		m.attempt.cancelled = true
	}
	return running
}

type cancel struct{ ui.Message }

func (cancel) Update(m *Model, c *page.Context) { m.Cancel(c) }

type hideSolution struct{ ui.Message }

func (hideSolution) Update(m *Model, c *page.Context) {
	m.Forget(c)
	c.Focus("solve")
}

type setEngine struct{ ui.Input }

func (msg setEngine) Update(m *Model, c *page.Context) {
	m.Engine = engine.Name(msg.Value)
	m.outdate(c)
}

type solveWithCDCL struct{ ui.Message }

func (solveWithCDCL) Update(m *Model, c *page.Context) {
	m.Engine = engine.CDCL
	c.Send(page.Solve{})
}

// Judge asks for the verdict.
func (m *Model) Judge(c *page.Context) {
	m.verdict = verdict{}
	c.Start(judge, work.Judge{Puzzle: c.Puzzle, Filled: c.Filled()}, judged{})
}

// StopJudging leaves the puzzle without a verdict.
func (m *Model) StopJudging(c *page.Context) {
	c.Stop(judge)
	m.verdict = verdict{stopped: "You stopped the check."}
}

type judged struct{ page.Reply }

func (msg judged) Update(m *Model, _ *page.Context) {
	switch reply := msg.Value.(type) {
	case work.Failure:
		m.verdict = verdict{stopped: ui.Sentence(reply.Message)}
	case explain.Progress:
		m.verdict.progress = reply
	case work.Judgement:
		m.verdict = verdict{judgement: reply}
	}
}
