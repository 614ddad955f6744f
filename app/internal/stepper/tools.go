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

// A tool is what a click on the board does.
type tool string

const (
	askTool    tool = "ask"
	decideTool tool = "decide"
	editTool   tool = "edit"
)

const whyLimit = 60 // reasons shown at once

// Tools is the control for what a click on the grid does.
func (m *Model) Tools() g.Node {
	if m.own.on {
		return ui.Segments("What a click on a variable does", setTool{}, m.tool,
			ui.Choice{Value: string(askTool), Label: "Ask why", Help: "Click a variable for its reasons"},
			ui.Choice{Value: string(decideTool), Label: "Decide", Help: "Make a value the solver’s next decision"})
	}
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
	if m.view == nil || m.outdated || m.plain != nil {
		return
	}
	m.player.Playing = false
	if m.tool == decideTool {
		if lit, ok := m.grid.Lit(candidate); ok {
			decide{lit: lit}.Update(m, c)
		}
		return
	}
	if candidate.Digit == 0 {
		candidate.Digit = m.grid.Cell(m.state, candidate.Cell).Digit
	}
	if m.pane, m.why = whyPane, nil; candidate.Digit > 0 {
		m.showWhy(m.grid.Why(m.state, candidate, whyLimit), c)
	} else {
		c.Reveal("pane-why")
	}
}

type askAboutVar struct {
	ui.Message
	variable cnf.Var
}

func (msg askAboutVar) Update(m *Model, c *page.Context) {
	m.showWhy(m.state.Why(msg.variable, whyLimit), c)
}

type askAboutDigit struct {
	ui.Message
	digit int
}

func (msg askAboutDigit) Update(m *Model, c *page.Context) {
	m.showWhy(m.grid.Why(m.state, sudoku.Candidate{Cell: c.Cursor, Digit: msg.digit}, whyLimit), c)
}

func (m *Model) showWhy(why trace.Explanation, c *page.Context) {
	m.why, m.pane, m.player.Playing = &why, whyPane, false
	c.Unpoint()
	c.Reveal("pane-why")
}

// decide runs the solver again, with the user's guess in place of its next one.
type decide struct {
	ui.Message
	lit cnf.Lit
}

func (msg decide) Update(m *Model, c *page.Context) {
	choices, err := m.view.Choose(m.At, msg.lit)
	if err != nil {
		c.Tell(ui.Sentence(err.Error()))
		return
	}
	turn, _ := m.view.Turn(m.At)
	m.Choices = choices.Text(m.view.Formula())
	c.Send(page.Notify{})
	m.recordAgain(func(*trace.View) int { return turn }, c)
}

type decideYourself struct{ ui.Message }

func (decideYourself) Update(m *Model, c *page.Context) {
	m.tool = decideTool
	m.Show(m.At-1, c) // where the candidates on offer are still open
	if m.plain != nil {
		c.Focus("variables")
	} else {
		c.Focus(board.CellID(max(c.Cursor, 0)))
	}
}

type dropChoices struct{ ui.Message }

func (dropChoices) Update(m *Model, c *page.Context) {
	m.Choices = ""
	m.recordAgain(firstOf(trace.AnyDecision, 1), c)
}
