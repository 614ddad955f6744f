package hints

import (
	"slices"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/sheet"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/puzzle/explain"
)

// apply makes the step on show, or with all the rest of the hint, on the user's sheet.
type apply struct {
	ui.Message
	all bool
}

func (msg apply) Update(m *Model, c *page.Context) {
	last := min(m.at+1, len(m.steps))
	if msg.all {
		last = len(m.steps)
	}
	next := c.Sheet
	next.Entries, next.Marks = slices.Clone(next.Entries), slices.Clone(next.Marks)
	switch {
	case m.hint.Marks:
		for _, cell := range m.hint.Cells {
			next.Marks[cell] = m.before.Candidates(cell)
		}
	case m.hint.Kind == explain.Mistake:
		next.Entries[m.hint.Cells[0]] = 0
	default:
		m.write(next, last, c)
	}
	if last < len(m.steps) {
		m.current = next
		m.show(last)
		c.Focus("hint-next")
	} else {
		m.Close(c)
	}
	c.Send(page.Edit{Sheet: next})
}

// write puts the steps from the one on show up to last on a sheet. A cell that
// loses a candidate gets pencil marks, and marks that no longer hold go.
func (m *Model) write(sh sheet.Sheet, last int, c *page.Context) {
	after := m.position(last)
	if place := m.hint.Place; last == len(m.steps) {
		after.Fill(place)
		sh.Entries[place.Cell] = uint8(place.Digit)
		c.Send(page.Suggest{Cell: place.Cell})
	}
	for _, step := range m.steps[m.at:last] {
		for _, removed := range step.Removes {
			sh.Marks[removed.Cell] = after.Candidates(removed.Cell)
		}
	}
	for cell, entry := range sh.Entries {
		if entry == 0 {
			sh.Marks[cell] &= after.Candidates(cell)
		}
	}
}
