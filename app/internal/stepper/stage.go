package stepper

import (
	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/browser"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/trace"
)

// A stage is a view that takes the whole window.
type stage uint8

const (
	noStage        stage = iota
	graphStage           // the graph, to zoom into and to resolve on
	projectorStage       // board, sentence and graph in large type
)

type setStage struct {
	ui.Message
	stage stage
}

func (msg setStage) Update(m *Model, c *page.Context) {
	left := m.stage
	m.stage, c.Popup = msg.stage, page.NoPopup
	c.Unpoint()
	switch {
	case msg.stage != noStage:
		if m.tool == editTool {
			m.tool = askTool
		}
		c.Focus("stage")
		return
	case left == graphStage:
		m.pane = conflictPane
		c.Focus("enlarge-button")
	default:
		c.Focus("present-button")
	}
	if m.analysis != nil { // back to what fits beside the grid
		m.setDetail(trace.Detail{})
		m.line = m.lastLine()
	}
}

// OnStage reports whether the stepper has the whole window.
func (m *Model) OnStage() bool { return m.stage != noStage }

// LeaveStage gives the window back, and reports whether the stepper had it.
func (m *Model) LeaveStage(c *page.Context) bool {
	had := m.OnStage()
	if had {
		setStage{}.Update(m, c)
	}
	return had
}

// pressOnStage takes the keys that move the cut, and those that a clicker sends.
func (m *Model) pressOnStage(key browser.Key, c *page.Context) bool {
	lines := map[string]int{"ArrowUp": -1, "ArrowDown": 1}
	steps := map[string]int{"ArrowLeft": -1, "PageUp": -1, "[": -1, "ArrowRight": 1, "PageDown": 1, "]": 1}
	switch {
	case m.stage == graphStage && key.Target == "group" && key.Name != "PageUp" && key.Name != "PageDown":
		return false // the graph has the focus, and the arrows pan it
	case m.stage == graphStage && steps[key.Name] != 0:
		resolve{line: m.line + steps[key.Name]}.Update(m, c)
	case lines[key.Name] != 0:
		resolve{line: m.line + lines[key.Name]}.Update(m, c)
	case steps[key.Name] != 0:
		m.Show(m.At+steps[key.Name], c)
	default:
		return false
	}
	return true
}

// Stage is the whole page while the stepper is OnStage. grid draws the puzzle's board.
func (m *Model) Stage(f *page.Facts, grid func() g.Node) g.Node {
	if m.stage == graphStage {
		return ui.Part("main", "stage", Class("is-graph"), TabIndex("-1"), m.largeGraph())
	}
	board := grid
	if m.plain != nil {
		board = func() g.Node { return g.Group{m.variables(f), m.fewClauses()} }
	}
	resolving := m.analysis != nil && m.line < m.lastLine()
	const narrowGraph = 520 // pixels; a wider one would be too small beside the board, and goes below it
	wide := m.analysis != nil && m.graph.Width > narrowGraph
	return ui.Part("main", "stage", ui.Classes("is-projector", ui.When(wide, "has-wide-graph")), TabIndex("-1"), H1(Class("spoken"), g.Text("The search, step by step")),
		Div(ID("stage-board"), g.If(m.plain == nil, g.Attr("inert")), board()),
		Div(ID("stage-story"),
			Div(ID("step-card"), Class("is-"+m.step.Kind.String()), m.sentence(), g.If(!resolving, P(m.reason()))),
			g.Iff(resolving, func() g.Node { return m.resolution(false) })),
		g.Iff(m.analysis != nil, m.zoomable),
		Div(ID("stage-bar"), Class("row"), Span(ID("step-number"), Class("gap"), g.Text(m.stepNumber())),
			ui.IconButton(ui.PreviousIcon, "Previous step", move{move: ui.Previous}), ui.IconButton(ui.NextIcon, "Next step", move{move: ui.Next}),
			ui.IconButton(ui.CloseIcon, "Leave the presentation", setStage{})))
}

// fewClauses lists a formula that is small enough to read from the back of a room.
func (m *Model) fewClauses() g.Node {
	const most = 24
	if m.plain.NumClauses() > most {
		return nil
	}
	var rows g.Group
	for k, lits := range m.plain.All() {
		rows = append(rows, Li(ui.Classes(ui.When(k == m.clause(), "touched")), m.literals(lits, 40)))
	}
	return Ol(ID("stage-clauses"), ui.Classes(ui.When(len(rows) > 8, "is-many")), rows)
}
