// Package stepper is the Steps tab: a recorded run of the cdcl solver, and a place in it.
package stepper

import (
	"sudokusat/app/internal/clauses"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/trace"
	"sudokusat/solver/encode"
)

// Model is the stepper's state.
type Model struct {
	Place
	tool     tool
	pane     pane
	player   ui.Player
	window   clauses.Window
	unfolded bool // the eliminations under a step are listed

	view     *trace.View // nil until the first recording of this formula arrives
	outdated bool        // the settings have changed since view was recorded
	failure  string
	landing  func(*trace.View) int // where to go in the next recording; nil for At
	timeline trace.Timeline
	all      encode.Selection

	// What follows from At.
	state    *trace.State
	step     trace.Step
	analysis *trace.Analysis
	why      *trace.Explanation
	resolved bool // all of a long derivation is shown
	skipped  int  // how many of the newest learned clauses are passed over in their list
}

// A Place is a step of a run, as a link names it.
type Place struct {
	DPLL    bool
	Choices trace.Choices
	At      int
}

// A tool is what a click on the grid does.
type tool string

const (
	askTool    tool = "ask"
	decideTool tool = "decide"
	editTool   tool = "edit"
)

const (
	worker          page.Worker = "steps"
	timelineBuckets             = 300
)

// New returns a stepper that has recorded nothing.
func New() Model {
	return Model{tool: askTool, pane: clausesPane, player: ui.NewPlayer(), window: clauses.NewWindow()}
}

// Publish sets the fact that the stepper owns.
func (m *Model) Publish(f *page.Facts) { f.Stepping = f.Tab == page.StepsTab && m.tool != editTool }

// Follow drops the run of a formula that is gone, and asks for a recording once the tab needs one.
func (m *Model) Follow(change page.Change, c *page.Context) {
	if c.Formula != change.Before.Formula {
		m.forget(c)
	}
	if c.Tab != change.Before.Tab {
		m.player.Playing = false
	}
	if c.Tab != page.StepsTab || c.Formula == nil {
		return
	}
	if c.Result != nil && c.Result != change.Before.Result && m.view != nil {
		m.goTo(m.view.Last(), c)
	}
	if (m.view == nil || m.outdated) && m.failure == "" && !c.Jobs.Running(worker) {
		c.Start(worker, work.Record{Source: c.Source(), Options: trace.Options{DPLL: m.DPLL, Choices: m.Choices}}, recorded{})
	}
}

// forget drops the run. Where only the encoding changed, the next run opens
// where its propagation stalls: that is the difference.
func (m *Model) forget(c *page.Context) {
	c.Stop(worker)
	old := *m
	*m = Model{Place: Place{DPLL: old.DPLL}, tool: old.tool, pane: clausesPane, player: ui.Player{Speed: old.player.Speed}, window: old.window}
	if c.Formula != nil && old.view != nil && sheet.SamePuzzle(old.view.Formula().Puzzle(), c.Formula.Puzzle()) {
		m.landing = firstOf(trace.AnyDecision, old.At)
	}
}

// firstOf finds the first landmark of a run, or its end. From step 0 it stays there.
func firstOf(mark trace.Landmark, from int) func(*trace.View) int {
	return func(view *trace.View) int {
		if from == 0 {
			return 0
		}
		step, _ := view.Next(0, mark)
		return step
	}
}

// Restore records a run again, and goes to a place in it.
func (m *Model) Restore(place Place, c *page.Context) {
	m.Place = place
	m.recordAgain(nil, c)
}

// Run records a new run, and goes to the step that landing finds in it.
func (m *Model) Run(options trace.Options, landing func(*trace.View) int, c *page.Context) {
	m.DPLL, m.Choices, m.tool = options.DPLL, options.Choices, askTool
	m.recordAgain(landing, c)
}

// Edit hands the grid to the user.
func (m *Model) Edit() { m.tool = editTool }

func (m *Model) recordAgain(landing func(*trace.View) int, c *page.Context) {
	c.Stop(worker)
	m.outdated, m.failure, m.landing, m.player.Playing = true, "", landing, false
}

type recorded struct{ page.Reply }

func (msg recorded) Update(m *Model, c *page.Context) {
	switch reply := msg.Value.(type) {
	case work.Failure:
		m.failure = ui.Sentence(reply.Message)
	case trace.Recording:
		m.view, m.outdated = trace.NewView(c.Formula, &reply), false
		m.timeline, m.all = m.view.Timeline(timelineBuckets), c.Formula.Select(encode.Filter{})
		m.window.SetRows(m.all.Len())
		if m.landing != nil {
			m.At, m.landing = m.landing(m.view), nil
		}
		m.goTo(m.At, c)
	}
}

type record struct{ ui.Message }

func (record) Update(m *Model, c *page.Context) { m.recordAgain(nil, c) }

type stopRecording struct{ ui.Message }

func (stopRecording) Update(m *Model, c *page.Context) {
	c.Stop(worker)
	m.failure = "You stopped the recording."
}

type setSearch struct{ ui.Input }

func (msg setSearch) Update(m *Model, c *page.Context) {
	m.DPLL, m.Choices = msg.Value == "dpll", nil
	m.recordAgain(firstOf(trace.AnyConflict, m.At), c)
}
