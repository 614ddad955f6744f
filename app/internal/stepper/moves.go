package stepper

import (
	"sudokusat/app/browser"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/trace"
)

type move struct {
	ui.Message
	move ui.Move
}

func (msg move) Update(m *Model, c *page.Context) {
	if msg.move == ui.Last {
		m.seek((*trace.View).Last, c)
		return
	}
	if msg.move != ui.Play {
		m.Show(map[ui.Move]int{ui.First: 0, ui.Previous: m.At - 1, ui.Next: m.At + 1}[msg.move], c)
		return
	}
	if !m.player.Playing && m.At == m.view.Last() {
		m.goTo(0, c)
	}
	m.play(!m.player.Playing, c)
}

// jump goes to the next landmark, or back to the one before.
type jump struct {
	ui.Message
	mark trace.Landmark
	back bool
}

func (msg jump) Update(m *Model, c *page.Context) {
	from := m.At
	m.seek(func(view *trace.View) int {
		to, _ := view.Next(max(from, view.AfterGivens()-1), msg.mark)
		if msg.back {
			to, _ = view.Previous(from, msg.mark)
		}
		return to
	}, c)
}

type goTo struct {
	ui.Message
	step int
}

func (msg goTo) Update(m *Model, c *page.Context) { m.Show(msg.step, c) }

// Show goes to a step.
func (m *Model) Show(step int, c *page.Context) { m.seek(func(*trace.View) int { return step }, c) }

// seek goes to a step, or if that has not been recorded yet, does so when it has.
func (m *Model) seek(to landing, c *page.Context) {
	m.player.Playing = false
	if m.view == nil || m.preview && to(m.view) >= m.view.Last() {
		m.landing = to
		return
	}
	if !m.outdated {
		m.landing = nil
	}
	m.goTo(to(m.view), c)
	c.Do(browser.Hurry{})
}

type scrub struct{ ui.Input }

func (msg scrub) Update(m *Model, c *page.Context) { m.Show(msg.Number(), c) }

type tick struct{ ui.Message }

func (tick) Update(m *Model, c *page.Context) {
	if m.player.Playing {
		m.Show(m.At+1, c)
		m.play(m.At < m.view.Last(), c)
	}
}

type setSpeed struct{ ui.Input }

func (msg setSpeed) Update(m *Model, _ *page.Context) { m.player.Speed = msg.Number() }

var jumpKeys = map[string]jump{
	"n": {mark: trace.AnyNotable}, "N": {mark: trace.AnyNotable, back: true},
	"d": {mark: trace.AnyDecision}, "D": {mark: trace.AnyDecision, back: true},
	"c": {mark: trace.AnyConflict}, "C": {mark: trace.AnyConflict, back: true},
	// For grids whose digits are letters.
	">": {mark: trace.AnyDecision}, "<": {mark: trace.AnyDecision, back: true},
	"}": {mark: trace.AnyConflict}, "{": {mark: trace.AnyConflict, back: true},
}

// Press acts on a key, and reports whether it meant anything here.
func (m *Model) Press(key browser.Key, c *page.Context) bool {
	jump, jumps := jumpKeys[key.Name]
	switch {
	case m.view == nil:
		return false
	case m.stage != noStage && m.pressOnStage(key, c):
	case m.stage == graphStage:
		return false
	case key.Name == "p" && m.stage == noStage:
		setStage{stage: projectorStage}.Update(m, c)
	case jumps:
		jump.Update(m, c)
	case ui.MoveFor(key) != "":
		move{move: ui.MoveFor(key)}.Update(m, c)
	default:
		return false
	}
	return true
}

func (m *Model) play(playing bool, c *page.Context) {
	if m.player.Playing = playing; playing {
		c.Do(m.player.Tick(tick{}))
	}
}

func (m *Model) goTo(at int, c *page.Context) {
	before := m.moment
	m.At = m.view.Clamp(at)
	m.moment = moment{state: m.view.At(m.At), analysis: m.view.Analysis(m.At), first: before.first}
	m.step = m.state.Step()
	switch {
	case m.analysis != nil && before.analysis != nil && m.analysis.Step == before.analysis.Step:
		m.detail, m.graph, m.line = before.detail, before.graph, before.line
	case m.analysis != nil:
		m.line = m.lastLine()
	case m.stage == graphStage:
		m.stage = noStage
	}
	switch {
	case m.step.Kind == trace.Conflict && !m.player.Playing && (m.pane == clausesPane || m.pane == whyPane):
		m.pane = conflictPane
	case m.pane == whyPane, m.pane == conflictPane && m.analysis == nil:
		m.pane = clausesPane
	}
	c.Unpoint()
	m.showClause()
}

// clause is the clause of the formula that the step rests on, or -1.
func (m *Model) clause() int {
	if k, ok := m.step.Clause.CNF(); ok && m.view != nil {
		return k
	}
	return -1
}

func (m *Model) showClause() {
	if k := m.clause(); k >= 0 {
		m.window.Show(k)
	}
}

type scrolled struct{ ui.Input }

func (msg scrolled) Update(m *Model, c *page.Context) {
	if !m.window.Scroll(msg.Y) {
		c.Do(browser.Unchanged{})
	}
}

type resized struct{ ui.Input }

func (msg resized) Update(m *Model, _ *page.Context) {
	m.window.Resize(msg.X, msg.Y)
	m.showClause()
}
