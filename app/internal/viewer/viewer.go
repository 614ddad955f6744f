// Package viewer is the Formula tab: the families, their rules, and a walk through the clauses.
package viewer

import (
	"sudokusat/app/browser"
	"sudokusat/app/internal/board"
	"sudokusat/app/internal/clauses"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/solver/encode"
	"sudokusat/solver/words"
)

// Model is the viewer's state.
type Model struct {
	filter  filter
	listed  encode.Selection // the clauses that pass the filter
	current int              // the clause that stepping has reached, or -1
	player  ui.Player
	window  clauses.Window
}

type filter struct {
	family string
	cell   int // or -1
	digit  int // or 0
	rule   int // a position among the puzzle's rules, or -1
}

var noFilter = filter{cell: -1, rule: -1}

// The viewer's own moves.
const (
	nextFamily ui.Move = "family"
	pageDown   ui.Move = "page-down"
	pageUp     ui.Move = "page-up"
)

// New returns a viewer at the start of no formula.
func New() Model {
	return Model{filter: noFilter, current: -1, player: ui.NewPlayer(), window: clauses.NewWindow()}
}

type choose struct {
	ui.Message
	clause int
}

func (msg choose) Update(m *Model, _ *page.Context) { m.current, m.player.Playing = msg.clause, false }

type move struct {
	ui.Message
	move ui.Move
}

func (msg move) Update(m *Model, c *page.Context) { m.move(msg.move, c) }

type tick struct{ ui.Message }

func (tick) Update(m *Model, c *page.Context) {
	if m.player.Playing {
		m.move(ui.Next, c)
		m.play(m.current != m.listed.At(m.listed.Len()-1), c)
	}
}

type setSpeed struct{ ui.Input }

func (msg setSpeed) Update(m *Model, _ *page.Context) { m.player.Speed = msg.Number() }

type goTo struct{ ui.Input }

func (msg goTo) Update(m *Model, c *page.Context) {
	if k := msg.Number(); k < 1 || k > c.Formula.NumClauses() {
		c.Complain("There is no clause “" + msg.Value + "”: they run from 1 to " + words.Int(c.Formula.NumClauses()))
		return
	}
	c.Send(page.Notify{})
	m.Show(msg.Number()-1, c)
}

type toggleFamily struct {
	ui.Message
	id string
}

func (msg toggleFamily) Update(m *Model, c *page.Context) {
	m.setFilter(filter{ui.When(msg.id != m.filter.family, msg.id), m.filter.cell, m.filter.digit, -1}, c)
}

type setDigit struct{ ui.Input }

func (msg setDigit) Update(m *Model, c *page.Context) {
	m.setFilter(filter{m.filter.family, m.filter.cell, ui.Clamp(msg.Number(), 0, c.Size()), m.filter.rule}, c)
}

type showAll struct{ ui.Message }

func (showAll) Update(m *Model, c *page.Context) {
	m.Unfilter(c)
	c.Focus("clauses")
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
	m.showCurrent()
}

// Follow fits the viewer to a new formula.
func (m *Model) Follow(change page.Change, c *page.Context) {
	before, was := change.Before, m.filter
	if c.Tab != before.Tab {
		m.player.Playing = false
	}
	if c.Shape() != before.Shape() {
		m.filter = noFilter
	} else if c.Opened != before.Opened {
		m.filter.cell = -1
	}
	if change.Puzzle && !c.Puzzle.SameRules(before.Puzzle) {
		m.filter.rule = -1
	}
	if c.Opened != before.Opened || c.Shape() != before.Shape() || before.Formula == nil {
		m.window.Rewind()
	}
	if c.Formula == before.Formula && m.filter == was {
		return
	}
	m.Rest()
	if c.Formula != nil && m.filtered(c.Formula) == nil {
		m.filter.family = ""
	}
	m.applyFilter(c)
}

// Rest takes the current clause off the board.
func (m *Model) Rest() { m.current, m.player.Playing = -1, false }

// FilterByCell lists the clauses about a cell.
func (m *Model) FilterByCell(cell int, c *page.Context) {
	m.setFilter(filter{m.filter.family, cell, m.filter.digit, -1}, c)
}

// FilterByRule lists the clauses of one of the puzzle's rules.
func (m *Model) FilterByRule(rule int, c *page.Context) {
	m.setFilter(filter{"", -1, m.filter.digit, rule}, c)
}

// ShowFamily lists the clauses of a family, and makes the first the current one.
func (m *Model) ShowFamily(id string, c *page.Context) {
	only := noFilter
	only.family = id
	if m.setFilter(only, c); m.listed.Len() > 0 {
		m.current = m.listed.At(0)
	}
}

// Unfilter lists every clause, and reports whether it did not before.
func (m *Model) Unfilter(c *page.Context) bool {
	filtered := m.filter != noFilter
	if filtered {
		m.setFilter(noFilter, c)
	}
	return filtered
}

func (m *Model) setFilter(f filter, c *page.Context) {
	m.filter, m.player.Playing = f, false
	m.window.Rewind()
	m.applyFilter(c)
	if _, listed := m.listed.Position(m.current); !listed || f.cell >= 0 {
		m.current = -1
	}
	m.showCurrent()
}

func (m *Model) applyFilter(c *page.Context) {
	wanted := encode.Filter{Family: m.filter.family, Digit: m.filter.digit}
	if m.filter.cell >= 0 {
		wanted.Cells = []int{m.filter.cell}
	}
	if m.filter.rule >= 0 {
		wanted.Rules = []int{m.filter.rule}
	}
	if m.listed = (encode.Selection{}); c.Formula != nil {
		m.listed = c.Formula.Select(wanted)
	}
	m.window.SetRows(m.listed.Len())
}

// Show makes clause k the current one, lifting the filter if that hides it.
func (m *Model) Show(k int, c *page.Context) {
	if c.Formula == nil || k < 0 || k >= c.Formula.NumClauses() {
		return
	}
	if _, listed := m.listed.Position(k); !listed {
		m.Unfilter(c)
	}
	m.current, m.player.Playing = k, false
	c.Unpoint()
	m.showCurrent()
}

func (m *Model) showCurrent() {
	if position, listed := m.listed.Position(m.current); listed {
		m.window.Show(position)
	}
}

// Press acts on a key, and reports whether it meant anything here.
func (m *Model) Press(key browser.Key, c *page.Context) bool {
	move := ui.MoveFor(key)
	if key.Name == "f" {
		move = nextFamily
	} else if move == "" && key.Zone == clauses.Keys {
		move = map[string]ui.Move{"ArrowUp": ui.Previous, "ArrowDown": ui.Next, "PageUp": pageUp, "PageDown": pageDown}[key.Name]
	}
	return move != "" && m.move(move, c)
}

// move steps through the listed clauses, and reports whether there are any.
func (m *Model) move(move ui.Move, c *page.Context) bool {
	last := m.listed.Len() - 1
	if last < 0 {
		return false
	}
	at, listed := m.listed.Position(m.current)
	if !listed {
		at = -1
	}
	rows := m.window.PageRows()
	to := map[ui.Move]int{ui.First: 0, ui.Last: last, ui.Previous: at - 1, ui.Next: at + 1, pageUp: at - rows, pageDown: at + rows}[move]
	switch move {
	case nextFamily:
		to = m.nextListedFamily(max(at, 0), c.Formula)
	case ui.Play:
		if !m.player.Playing && (at < 0 || at == last) {
			m.move(ui.First, c)
		}
		m.play(!m.player.Playing, c)
		return true
	}
	m.Show(m.listed.At(ui.Clamp(to, 0, last)), c)
	return true
}

// nextListedFamily is the position where the family after the one at a position begins, going round at the end.
func (m *Model) nextListedFamily(position int, formula *encode.Formula) int {
	next, ok := formula.NextFamily(m.listed.At(position))
	if position, _ = m.listed.Position(next); !ok || position == m.listed.Len() {
		return 0
	}
	return position
}

func (m *Model) play(playing bool, c *page.Context) {
	if m.player.Playing = playing; playing {
		c.Do(m.player.Tick(tick{}))
	}
}

// Draw paints the clause under the pointer, or else the current one.
func (m *Model) Draw(sc *board.Scene, f *page.Facts) {
	switch {
	case f.Pointer.Clause >= 0:
		sc.Clause(f.Formula, f.Pointer.Clause)
	case m.current >= 0:
		sc.Clause(f.Formula, m.current)
	default:
		sc.LightRules(m.filter.rule)
	}
}
