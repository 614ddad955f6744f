// Package checker is the tab for a student's own work: another solver's answer, and their own CNF.
package checker

import (
	"bytes"
	"cmp"

	"sudokusat/app/browser"
	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/course/answer"
	"sudokusat/internal/course/audit"
	"sudokusat/internal/course/lab"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// Model is the checker's state.
type Model struct {
	solver  string         // whose command is shown
	answer  *answer.Result // for the puzzle on the grid
	failure string         // why the latest answer was refused

	own          *page.OwnCNF
	report       *audit.Report // on own
	warnings     []string
	flaws        []int // of report.Accepted
	auditFailure string
	foreign      *page.OwnCNF // the latest file, if it is a formula but no Sudoku
	witness      witness
}

// A witness is the grid of the report that is on the board.
type witness string

const (
	accepted witness = "accepted" // an invalid grid that the formula accepts
	rejected witness = "rejected" // a valid grid that it rules out
)

const (
	auditor page.Worker = "audit"
	decoder page.Worker = "decode"
)

// The page itself must read a formula to show it, so these bound its clauses:
// to open it unasked, and to open it at all.
const quickAdoption, maxAdoption = 150_000, 1_000_000

// Follow drops what was about another puzzle.
func (m *Model) Follow(change page.Change, c *page.Context) {
	if change.Puzzle {
		c.Stop(decoder)
		m.answer, m.failure, m.witness = nil, "", ""
	}
}

type setSolver struct{ ui.Input }

func (msg setSolver) Update(m *Model, _ *page.Context) { m.solver = msg.Value }

type submitAnswer struct{ ui.Input }

func (msg submitAnswer) Update(_ *Model, c *page.Context) {
	c.Send(page.TakeIn{File: browser.Received{Data: []byte(msg.Value), Zone: string(page.AnswerZone)}})
}

// Decode checks another solver's output against the puzzle.
func (m *Model) Decode(output []byte, c *page.Context) {
	m.answer, m.failure, m.witness = nil, "", ""
	if len(bytes.TrimSpace(output)) == 0 {
		m.failure = "Paste your solver’s output into the box first."
		return
	}
	request := work.Decode{Output: output, Puzzle: c.Puzzle, Options: c.Options}
	if m.own != nil {
		request.DIMACS = m.own.DIMACS
	}
	c.StartOrRun(decoder, request, decoded{}, len(output)+len(request.DIMACS) <= work.QuickText)
}

type decoded struct{ page.Reply }

func (msg decoded) Update(m *Model, c *page.Context) {
	var solution *sudoku.Grid
	switch reply := msg.Value.(type) {
	case work.Failure:
		m.failure = ui.Sentence(reply.Message)
	case answer.Result:
		if m.answer = &reply; reply.Satisfiable {
			solution = &reply.Solution
		}
	}
	c.Send(page.ShowSolution{Solution: solution})
}

// Check judges the user's own CNF.
func (m *Model) Check(name string, dimacs []byte, c *page.Context) {
	m.own, m.report, m.witness, m.auditFailure, m.foreign = nil, nil, "", "", nil
	if c.Own != nil {
		c.Send(page.Encode{Options: c.Options}) // back to our own encoding
	}
	c.Start(auditor, work.Audit{Name: cmp.Or(name, "pasted.cnf"), DIMACS: dimacs, Puzzle: c.Puzzle}, audited{})
	c.Reveal("check")
}

type stop struct{ ui.Message }

func (stop) Update(_ *Model, c *page.Context) { c.Stop(auditor) }

type audited struct{ page.Reply }

func (msg audited) Update(m *Model, c *page.Context) {
	switch request := msg.Request.(work.Audit); reply := msg.Value.(type) {
	case work.Failure:
		m.auditFailure = request.Name + " was not checked. " + ui.Sentence(reply.Message)
	case work.Audited:
		own := &page.OwnCNF{Name: request.Name, DIMACS: request.DIMACS}
		if reply.Foreign != "" {
			m.auditFailure, m.foreign = request.Name+": "+reply.Foreign+".", own
			break
		}
		if reply.Beside {
			own.Puzzle = request.Puzzle
		}
		if m.own, m.report, m.warnings = own, &reply.Report, reply.Warnings; m.report.Accepted != nil {
			m.flaws = lab.Flaws(m.report.Puzzle, m.report.Accepted.Digits)
		}
		if m.report.Clauses <= quickAdoption && sheet.SamePuzzle(request.Puzzle, c.Puzzle) {
			m.adopt(c)
		}
	}
	c.Reveal("check")
}

type stepForeign struct{ ui.Message }

func (stepForeign) Update(m *Model, c *page.Context) {
	c.Send(page.ShowRun{Clauses: string(m.foreign.DIMACS), Name: m.foreign.Name})
}

// adopt puts the user's formula in the viewer and the stepper, and its givens on the grid.
func (m *Model) adopt(c *page.Context) (ok bool) {
	if c.Own == m.own {
		return true
	}
	if m.report.Clauses > maxAdoption {
		c.Complain("The viewer opens a formula of your own up to " + words.Count(maxAdoption, "clause") + ". The report covers all of this one")
		return false
	}
	formula, err := work.Source{DIMACS: m.own.DIMACS, Puzzle: m.own.Puzzle}.Formula()
	if err != nil {
		c.Complain(err.Error())
		return false
	}
	if c.Send(page.Adopt{Formula: formula, Own: m.own}); !sheet.SamePuzzle(formula.Puzzle(), c.Puzzle) {
		c.Tell("The grid now has the puzzle of " + m.own.Name + ". Undo brings yours back.")
	}
	return true
}

type toggleWitness struct {
	ui.Message
	which witness
}

func (msg toggleWitness) Update(m *Model, c *page.Context) {
	switch {
	case m.witness == msg.which:
		m.witness = ""
	case c.Own == m.own:
		m.witness = msg.which
	case m.adopt(c):
		c.Send(msg) // again, once its puzzle is on the grid
	}
}

type view struct {
	ui.Message
	tab page.Tab
}

func (msg view) Update(m *Model, c *page.Context) {
	if m.adopt(c) {
		c.Send(page.ShowTab{Tab: msg.tab})
	}
}

type viewFault struct {
	ui.Message
	clause int
}

func (msg viewFault) Update(m *Model, c *page.Context) {
	if m.adopt(c) {
		c.Send(page.ShowClause{Clause: msg.clause})
		c.Focus("clauses")
	}
}

// Draw paints the grid that shows the user's own CNF to be wrong.
func (m *Model) Draw(sc *board.Scene, f *page.Facts) {
	switch {
	case f.Own == nil:
	case m.witness == rejected:
		sc.Fill(*m.report.Rejected)
	case m.witness == accepted:
		sc.Model(m.report.Accepted.Digits)
		sc.Flag(m.flaws...)
	}
}

// Status says what the board shows, where that is not the puzzle.
func (m *Model) Status(f *page.Facts) page.Status {
	switch {
	case f.Own == nil || f.Tab != page.CheckerTab:
	case m.witness == rejected:
		return page.Status{Tone: "bad", Headline: "Ruled out", Detail: "a valid grid that your CNF does not allow"}
	case m.witness == accepted:
		return page.Status{Tone: "bad", Headline: "Not a solution", Detail: "your CNF accepts this grid"}
	}
	return page.Status{}
}
