package stepper

import (
	g "maragu.dev/gomponents"

	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

const whyLimit = 60 // reasons shown at once

// Tools is the control for what a click on the grid does.
func (m *Model) Tools() g.Node {
	return ui.Segments("What a click on the grid does", setTool{}, m.tool,
		ui.Choice{Value: string(askTool), Label: "Ask why", Help: "Click a digit or a candidate for its reasons"},
		ui.Choice{Value: string(decideTool), Label: "Decide", Help: "Click a candidate to make it the solver’s next decision"},
		ui.Choice{Value: string(editTool), Label: "Edit", Help: "Change the puzzle"})
}

type setTool struct{ ui.Input }

func (msg setTool) Update(m *Model, _ *page.Context) {
	m.tool, m.player.Playing = tool(msg.Value), false
}

// Pick asks why of a candidate, or decides on it. Without a digit it asks about the cell's own.
func (m *Model) Pick(candidate sudoku.Candidate, c *page.Context) {
	if m.view == nil || m.outdated {
		return
	}
	m.player.Playing = false
	if m.tool == decideTool {
		if candidate.Digit > 0 {
			m.decide(candidate, c)
		}
		return
	}
	if candidate.Digit == 0 {
		candidate.Digit = m.state.Cell(candidate.Cell).Digit
	}
	if m.pane, m.why = whyPane, nil; candidate.Digit > 0 {
		m.showWhy(m.state.Why(candidate, whyLimit), c)
	} else {
		c.Reveal("pane-why")
	}
}

type askAboutVar struct {
	ui.Message
	variable cnf.Var
}

func (msg askAboutVar) Update(m *Model, c *page.Context) {
	m.showWhy(m.state.WhyVar(msg.variable, whyLimit), c)
}

type askAboutDigit struct {
	ui.Message
	digit int
}

func (msg askAboutDigit) Update(m *Model, c *page.Context) {
	m.showWhy(m.state.Why(sudoku.Candidate{Cell: c.Cursor, Digit: msg.digit}, whyLimit), c)
}

func (m *Model) showWhy(why trace.Explanation, c *page.Context) {
	m.why, m.pane, m.player.Playing = &why, whyPane, false
	c.Unpoint()
	c.Reveal("pane-why")
}

// decide runs the solver again, with the user's guess in place of its next one.
func (m *Model) decide(candidate sudoku.Candidate, c *page.Context) {
	choices, err := m.view.Choose(m.At, candidate)
	if err != nil {
		c.Tell(ui.Sentence(err.Error()))
		return
	}
	turn, _ := m.view.Turn(m.At)
	m.Choices = choices
	c.Send(page.Notify{})
	m.recordAgain(func(*trace.View) int { return turn }, c)
}

type decideYourself struct{ ui.Message }

func (decideYourself) Update(m *Model, c *page.Context) {
	m.tool = decideTool
	goTo{step: m.At - 1}.Update(m, c) // where the candidates on offer are still open
	c.Focus(board.CellID(max(c.Cursor, 0)))
}

type dropChoices struct{ ui.Message }

func (dropChoices) Update(m *Model, c *page.Context) {
	m.Choices = nil
	m.recordAgain(firstOf(trace.AnyDecision, 1), c)
}
