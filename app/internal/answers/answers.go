// Package answers is the Answers tab: what can be found out about a puzzle, beyond its verdict.
package answers

import (
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/words"
)

// Model holds the findings.
type Model struct {
	shown    page.Question // whose answer is open, and on the grid
	progress explain.Progress
	limit    int // of the count of solutions

	listing    *explain.Listing
	count      *explain.Count
	at         int // the solution on the grid
	possible   *explain.Possibilities
	diagnosis  *explain.Diagnosis
	redundancy *explain.Redundancy
	proof      *explain.Proof // of the latest download
}

const worker page.Worker = "question"

const (
	defaultLimit = 1000
	maxLimit     = 100_000_000
)

// New returns a tab that has found nothing yet.
func New() Model { return Model{limit: defaultLimit} }

// Follow drops the findings about another puzzle.
func (m *Model) Follow(change page.Change, c *page.Context) {
	if change.Puzzle {
		c.Stop(worker)
		*m = Model{limit: m.limit}
	}
}

// Hide takes the open answer off the grid.
func (m *Model) Hide() { m.shown = "" }

// Ask opens an answer, and has it worked out if it is not known.
func (m *Model) Ask(question page.Question, c *page.Context) {
	m.shown, m.progress = question, explain.Progress{}
	switch {
	case question == page.WhichSolutions && m.count == nil:
		c.Start(worker, work.List{Puzzle: c.Puzzle, Limit: m.limit}, found{})
	case question == page.WhichDigits && m.possible == nil:
		c.Start(worker, work.Possible{Puzzle: c.Puzzle}, found{})
	case question == page.WhyUnsolvable && m.diagnosis == nil:
		c.Start(worker, work.Diagnose{Puzzle: c.Puzzle}, found{})
	case question == page.WhichRedundant && m.redundancy == nil:
		c.Start(worker, work.Redundant{Puzzle: c.Puzzle}, found{})
	}
}

type found struct{ page.Reply }

func (msg found) Update(m *Model, c *page.Context) {
	switch reply := msg.Value.(type) {
	case work.Failure:
		c.Complain(reply.Message)
	case explain.Progress:
		m.progress = reply
	case explain.Listing:
		m.listing, m.at = &reply, 0
	case explain.Count:
		m.count = &reply
	case explain.Possibilities:
		m.possible = &reply
	case explain.Diagnosis:
		m.diagnosis = &reply
	case explain.Redundancy:
		m.redundancy = &reply
	}
}

type stop struct{ ui.Message }

func (stop) Update(_ *Model, c *page.Context) { c.Stop(worker) }

type showSolution struct {
	ui.Message
	at int
}

func (msg showSolution) Update(m *Model, _ *page.Context) {
	m.at = ui.Clamp(msg.at, 0, len(m.listing.Solutions)-1)
}

type setLimit struct{ ui.Input }

func (msg setLimit) Update(m *Model, c *page.Context) {
	if limit := msg.Number(); limit < 1 || limit > maxLimit {
		c.Complain("The limit must be a whole number from 1 to " + words.Int(maxLimit) + ", not “" + msg.Value + "”")
		return
	}
	m.limit, m.count = msg.Number(), nil
	c.Send(page.Notify{}, page.Ask{Question: page.WhichSolutions})
}

type applyRepair struct {
	ui.Message
	at int
}

func (msg applyRepair) Update(m *Model, c *page.Context) {
	c.Send(page.Edit{Sheet: c.Repaired(m.diagnosis.Repairs[msg.at])})
	c.Focus("tab-answers")
}

type saveProof struct{ ui.Message }

func (saveProof) Update(_ *Model, c *page.Context) {
	c.Send(page.Save{Request: work.WriteProof{Name: "sudoku.drup", Puzzle: c.Puzzle}, Then: proofSaved{}})
}

type proofSaved struct{ page.Reply }

func (msg proofSaved) Update(m *Model, c *page.Context) {
	if last := msg.Value.(work.Chunk); sheet.SamePuzzle(msg.Request.(work.WriteProof).Puzzle, c.Puzzle) {
		m.proof = &last.Proof
	}
}

type saveRefuted struct{ ui.Message }

func (saveRefuted) Update(m *Model, c *page.Context) {
	c.Send(page.Save{Request: work.WriteCNF{Source: work.Source{Puzzle: c.Puzzle, Options: m.proof.Encode}}})
}
