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
	if msg.move != ui.Play {
		to := map[ui.Move]int{ui.First: 0, ui.Last: m.view.Last(), ui.Previous: m.At - 1, ui.Next: m.At + 1}[msg.move]
		goTo{step: to}.Update(m, c)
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
	to, _ := m.view.Next(max(m.At, m.view.AfterGivens()-1), msg.mark)
	if msg.back {
		to, _ = m.view.Previous(m.At, msg.mark)
	}
	goTo{step: to}.Update(m, c)
}

type goTo struct {
	ui.Message
	step int
}

func (msg goTo) Update(m *Model, c *page.Context) {
	m.player.Playing = false
	m.goTo(msg.step, c)
}

type scrub struct{ ui.Input }

func (msg scrub) Update(m *Model, c *page.Context) { goTo{step: msg.Number()}.Update(m, c) }

type tick struct{ ui.Message }

func (tick) Update(m *Model, c *page.Context) {
	if m.player.Playing {
		m.goTo(m.At+1, c)
		m.play(m.At < m.view.Last(), c)
	}
}

type setSpeed struct{ ui.Input }

func (msg setSpeed) Update(m *Model, _ *page.Context) { m.player.Speed = msg.Number() }

var jumpKeys = map[string]jump{
	"n": {mark: trace.AnyDigit}, "N": {mark: trace.AnyDigit, back: true},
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
	m.At = m.view.Clamp(at)
	m.state = m.view.At(m.At)
	m.step, m.analysis = m.state.Step(), m.view.Analysis(m.At)
	m.why, m.skipped, m.resolved = nil, 0, false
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
