// Package grid is the puzzle as the user edits it: the sheet, the cursor, and undo.
package grid

import (
	"slices"
	"strings"

	"sudokusat/app/browser"
	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/solver/sudoku"
)

// Model is the grid's state.
type Model struct {
	Mode Mode

	sheet        sheet.Sheet
	edits        page.Edits
	past, future []moment // for undo and redo, nearest last
	opened       int
	cursor       int    // the selected cell, or -1
	fitted       bool   // a large grid is shrunk to fit its frame
	typed        *typed // the first figure of what may be a two-figure number
}

// A moment is all that Undo brings back.
type moment struct {
	sheet sheet.Sheet
	edits page.Edits
}

// A Mode is what a typed digit becomes.
type Mode string

// The modes.
const (
	Givens  Mode = "givens"
	Entries Mode = "entries"
	Pencil  Mode = "pencil"
	Rules   Mode = "rules" // the editor takes it
)

// Modes lists them.
var Modes = []Mode{Givens, Entries, Pencil, Rules}

const maxUndo = 200

// New returns a grid that holds a sheet.
func New(sh sheet.Sheet) Model { return Model{Mode: Givens, sheet: sh, cursor: -1} }

// Publish sets the facts that the grid owns.
func (m *Model) Publish(f *page.Facts) {
	f.Sheet, f.Cursor, f.Opened, f.Edits = m.sheet, m.cursor, m.opened, m.edits
	f.Playing, f.Setting = m.Mode == Entries || m.Mode == Pencil, m.Mode == Rules && f.Tab != page.StepsTab && !f.Picking
}

type clickCell struct {
	ui.Input // has the candidate under the pointer, if any, or browser.DraggedOver
	cell     int
}

func (msg clickCell) Update(m *Model, c *page.Context) {
	if m.click(msg.cell, msg.Number(), c); c.Setting {
		c.Send(page.Touch{Cell: msg.cell, Dragged: msg.Value == browser.DraggedOver})
	}
}

type setMode struct{ ui.Input }

func (msg setMode) Update(m *Model, _ *page.Context) { m.Mode, m.typed = Mode(msg.Value), nil }

type setSize struct{ ui.Input }

func (msg setSize) Update(_ *Model, c *page.Context) {
	if shape, err := sudoku.ParseShape(msg.Value); err == nil && sheet.Fits(shape) == nil {
		c.Send(page.Open{Puzzle: sudoku.Empty(shape), For: page.ToSet})
	} else if boxless, err := sudoku.Boxless((ui.Input{Value: strings.TrimPrefix(msg.Value, "1x")}).Number()); err == nil && sheet.Fits(boxless.Shape) == nil {
		c.Send(page.Open{Puzzle: boxless, For: page.ToSet})
	}
}

type toggleFit struct{ ui.Message }

func (toggleFit) Update(m *Model, _ *page.Context) { m.fitted = !m.fitted }

type undo struct{ ui.Message }

func (undo) Update(m *Model, c *page.Context) {
	if c.Drafting {
		c.Send(page.UndoDraft{})
	} else {
		m.travel(&m.past, &m.future, c)
	}
}

type redo struct{ ui.Message }

func (redo) Update(m *Model, c *page.Context) {
	if m.travel(&m.future, &m.past, c); len(m.future) == 0 {
		c.Focus("undo") // as Redo goes out of sight
	}
}

// Open puts another puzzle on the grid, with any work stored for it.
func (m *Model) Open(puzzle sudoku.Grid, purpose page.Purpose, c *page.Context) {
	m.typed, m.cursor, m.opened = nil, -1, m.opened+1
	m.Replace(c.Saved.SheetFor(puzzle), c)
	switch {
	case purpose == page.ToSet && m.Mode != Rules:
		m.Mode = Givens
	case purpose == page.ToPlay, m.sheet.HasWork() && m.Mode == Givens:
		m.Mode = Entries
	}
}

// Resume goes back to an earlier state of the grid, with its history.
func (m *Model) Resume(earlier Model, c *page.Context) {
	m.Open(earlier.sheet.Puzzle, 0, c)
	m.past, m.future, m.Mode, m.edits = earlier.past, earlier.future, earlier.Mode, earlier.edits
}

// ForgetPast leaves nothing to undo.
func (m *Model) ForgetPast() { m.past = nil }

// Edit makes a change to the sheet in hand, which the stored work follows.
func (m *Model) Edit(next sheet.Sheet, c *page.Context) {
	before := m.sheet
	m.Replace(next, c)
	m.save(before, c)
}

// Replace shows a sheet that needs no saving. Undo brings the old one back.
func (m *Model) Replace(next sheet.Sheet, c *page.Context) {
	if !next.Equal(m.sheet) {
		m.past, m.future = m.stacked(m.past, m.sheet), nil
		m.show(next, c)
	}
}

func (m *Model) save(before sheet.Sheet, c *page.Context) {
	if change, ok := c.Saved.SaveWork(before, m.sheet); ok {
		c.Store(change)
	}
}

// SetEdits changes what is done to the formula. Undo takes that back.
func (m *Model) SetEdits(edits page.Edits) {
	if edits != m.edits {
		m.past, m.future, m.edits, m.typed = m.stacked(m.past, m.sheet), nil, edits, nil
	}
}

// stacked is a new stack with sh and the present edits on top, and without what is too old to keep.
func (m *Model) stacked(stack []moment, sh sheet.Sheet) []moment {
	return append(slices.Clone(stack[max(0, len(stack)-maxUndo+1):]), moment{sh, m.edits})
}

// travel shows the nearest sheet of one stack, and puts the present one on the other.
func (m *Model) travel(from, to *[]moment, c *page.Context) {
	if c.Borrowed {
		c.Send(page.GiveBack{})
		return
	}
	last := len(*from) - 1
	if last < 0 {
		return
	}
	before, next := m.sheet, (*from)[last]
	*from, *to, m.typed = (*from)[:last], m.stacked(*to, before), nil
	m.edits = next.edits
	m.show(next.sheet, c)
	m.save(before, c)
}

func (m *Model) show(next sheet.Sheet, c *page.Context) {
	if !sheet.SamePuzzle(next.Puzzle, m.sheet.Puzzle) {
		next = next.JoinedWith(c.Saved.SheetFor(next.Puzzle)) // however one gets to a puzzle, its stored work comes too
	}
	if next.Puzzle.Shape != m.sheet.Puzzle.Shape {
		m.cursor = -1
	}
	m.sheet = next
}

// Suggest puts the cursor where the user is to write an entry.
func (m *Model) Suggest(cell int, c *page.Context) {
	if m.cursor = cell; m.Mode == Givens {
		m.Mode = Entries
	}
	c.Reveal(board.CellID(cell))
}

// click selects a cell. digit is the candidate under the pointer, or -1.
func (m *Model) click(cell, digit int, c *page.Context) {
	if m.Select(cell, c); c.Stepping || c.Picking {
		c.Send(page.Pick{Candidate: sudoku.Candidate{Cell: cell, Digit: max(digit, 0)}})
	}
}

// Select moves the cursor and the focus to a cell.
func (m *Model) Select(cell int, c *page.Context) {
	m.finishTyping(c)
	m.cursor = cell
	c.Focus(board.CellID(cell))
	c.Send(page.Selected{Cell: cell})
}
