// Package editor is the grid's Rules mode, in which a setter makes a variant. It
// knows the kinds of rule only by their descriptions.
package editor

import (
	"slices"
	"strings"

	"sudokusat/app/browser"
	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/solver/sudoku"
)

// Model is the editor's state.
type Model struct {
	tool   string // the ID of a kind, or one of the other tools
	draft  draft
	undone []draft // the draft's earlier states, nearest last
	parked []draft // unfinished regions and their earlier states, while another tool or mode is in use
	brush  int     // the region being painted
	fault  string  // why the draft was not added

	// follows is set while the draft is the last rule, which took no Add: a number may follow.
	follows bool

	survey survey
}

// The tools that are no kind of rule.
const (
	regionsTool  = "(regions)"
	switchesTool = "(switches)"
	wordsTool    = "(words)"
)

// A draft is a change that is not yet part of the puzzle.
type draft struct {
	cells    []int
	numbers  string // as typed
	isFresh  bool   // the numbers are a picked rule's, and not typed
	replaces int    // the position of the rule being changed, from 1, or 0
	regions  []int  // painted, while some region has too many cells or too few
}

// New returns an editor that makes cages.
func New() Model { return Model{tool: "killer", brush: 1} }

func (m *Model) kind() *sudoku.Kind { return sudoku.KindOf(m.tool) }

// Publish sets the fact that the editor owns.
func (m *Model) Publish(f *page.Facts) { f.Drafting = len(m.undone) > 0 }

// Follow drops the draft when the puzzle's rules change under it, and takes up parked regions again.
func (m *Model) Follow(change page.Change, c *page.Context) {
	switch was := change.Before.Puzzle; {
	case c.Opened != change.Before.Opened || change.Puzzle && (c.Shape() != was.Shape || !slices.Equal(c.Puzzle.Regions, was.Regions)):
		m.drop()
		m.parked = nil
	case !c.Setting || change.Puzzle && !c.Puzzle.SameRules(was):
		m.putAside()
	}
	if last := len(m.parked) - 1; last >= 0 && c.Setting && m.tool == regionsTool {
		m.draft, m.undone, m.parked = m.parked[last], m.parked[:last], nil
	}
	m.follows = m.follows && c.Setting && (!change.Puzzle || len(c.Puzzle.Rules) == len(change.Before.Puzzle.Rules)+1)
	m.brush = min(m.brush, c.Size())
	m.survey.follow(change, c)
}

func (m *Model) drop() { m.draft, m.undone, m.fault = draft{}, nil, "" }

// putAside drops a rule's draft, but parks regions: a jigsaw is uneven for most of the time that it is painted.
func (m *Model) putAside() {
	if m.draft.regions != nil {
		m.parked = append(slices.Clone(m.undone), m.draft)
	}
	m.drop()
}

// revise changes the draft, in a step that Undo takes back.
func (m *Model) revise(next draft) {
	const most = 200
	m.undone = append(slices.Clone(m.undone[max(0, len(m.undone)-most):]), m.draft)
	m.draft, m.fault, m.follows = next, "", false
}

// Undo takes back the last change to the draft.
func (m *Model) Undo() {
	if last := len(m.undone) - 1; last >= 0 {
		m.draft, m.undone, m.fault = m.undone[last], m.undone[:last], ""
	}
}

// Cancel drops the draft, and reports whether there was one.
func (m *Model) Cancel() bool {
	had := len(m.undone) > 0
	m.drop()
	return had
}

// apply makes a change to the puzzle if that leaves it valid, and else says why not.
func (m *Model) apply(c *page.Context, change func(*sudoku.Grid)) {
	next := c.Sheet
	next.Puzzle = next.Puzzle.Clone()
	change(&next.Puzzle)
	if err := next.Puzzle.Validate(); err != nil {
		m.fault = ui.Sentence(err.Error())
		return
	}
	m.drop()
	c.Send(page.Edit{Sheet: next})
}

type setTool struct{ ui.Input }

func (msg setTool) Update(m *Model, _ *page.Context) {
	m.tool, m.follows = msg.Value, false
	m.putAside()
}

// Touch takes a cell that the user has clicked, or dragged over.
func (m *Model) Touch(cell int, dragged bool, c *page.Context) {
	if m.tool == regionsTool {
		m.paint(cell, c)
	} else if m.kind() != nil {
		m.choose(cell, dragged, c)
	}
}

// typeKey is a key of the editor's keypad, by its name on a keyboard.
type typeKey struct {
	ui.Message
	key string
}

func (msg typeKey) Update(m *Model, c *page.Context) { m.typeNumbers(msg.key, c) }

// Press acts on a key on the board, and reports whether it meant anything here.
func (m *Model) Press(key browser.Key, c *page.Context) bool {
	if !c.Setting || key.Zone != board.Keys {
		return false
	}
	cursor, n := max(c.Cursor, 0), c.Size()
	step, isArrow := map[string][2]int{"ArrowUp": {-1, 0}, "ArrowDown": {1, 0}, "ArrowLeft": {0, -1}, "ArrowRight": {0, 1}}[key.Name]
	switch {
	case isArrow && key.Shift:
		next := ui.Clamp(cursor/n+step[0], 0, n-1)*n + ui.Clamp(cursor%n+step[1], 0, n-1)
		if m.tool == regionsTool || len(m.draft.cells) == 0 {
			c.Send(page.Touch{Cell: cursor, Dragged: true})
		}
		c.Send(page.Select{Cell: next}, page.Touch{Cell: next, Dragged: true})
	case key.Name == "Enter" && len(m.draft.cells) > 0:
		add{}.Update(m, c)
	case key.Name == "Enter" || key.Name == " ":
		c.Send(page.Select{Cell: cursor}, page.Touch{Cell: cursor})
	case m.tool == regionsTool:
		return m.typeRegion(key.Name, cursor, c)
	case key.Name == "Delete":
		m.removeAt(cursor, c)
	case key.Name == "Backspace" || len(key.Name) == 1 && strings.ContainsAny(key.Name, "0123456789,-"):
		m.typeNumbers(key.Name, c)
	default:
		return false
	}
	return true
}

// Draw paints the draft, and what the survey has found.
func (m *Model) Draw(sc *board.Scene, f *page.Facts) {
	if f.Setting && m.tool == regionsTool {
		m.drawRegions(sc, f)
		return
	}
	m.survey.draw(sc, f)
	if len(m.draft.cells) == 0 {
		return
	}
	rule, _ := m.rule(f) // the board leaves out a rule that is not whole yet
	sc.Puzzle.Rules = m.rulesWith(f.Puzzle, rule)
	sc.Light(board.ContextLight, m.draft.cells...)
	sc.Light(board.FocusLight, m.draft.cells[0])
}

// flip turns a rule of the whole grid on or off. Slope picks one of the diagonals.
type flip struct {
	ui.Input
	kind  string
	slope int
}

// isOn reports whether the puzzle has the switch's rule.
func (msg flip) isOn(puzzle sudoku.Grid) bool {
	return slices.ContainsFunc(puzzle.Rules, func(r sudoku.Rule) bool {
		return r.Kind == msg.kind && (msg.slope == 0 || !slices.Contains(r.Numbers, -msg.slope))
	})
}

func (msg flip) Update(m *Model, c *page.Context) {
	m.apply(c, func(g *sudoku.Grid) {
		other := msg.slope != 0 && flip{kind: msg.kind, slope: -msg.slope}.isOn(*g)
		g.Rules = slices.DeleteFunc(g.Rules, func(r sudoku.Rule) bool { return r.Kind == msg.kind })
		switch on := msg.Checked(); {
		case on && (other || msg.slope == 0):
			g.Rules = append(g.Rules, sudoku.Rule{Kind: msg.kind})
		case on:
			g.Rules = append(g.Rules, sudoku.Rule{Kind: msg.kind, Numbers: []int{msg.slope}})
		case other:
			g.Rules = append(g.Rules, sudoku.Rule{Kind: msg.kind, Numbers: []int{-msg.slope}})
		}
	})
}
