// Package hints is the help under the grid: a hint, or a check of the user's entries.
package hints

import (
	"slices"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/puzzle/explain"
)

// Model is the advice on show.
type Model struct {
	progress explain.Progress
	hint     *explain.Hint
	review   *explain.Review
}

const worker page.Worker = "hint"

// Follow drops advice about other entries.
func (m *Model) Follow(change page.Change, c *page.Context) {
	if change.Sheet {
		m.Forget(c)
	}
}

// Forget takes the advice away.
func (m *Model) Forget(c *page.Context) {
	c.Stop(worker)
	*m = Model{}
}

// Ask has a hint worked out, or a review.
func (m *Model) Ask(review bool, c *page.Context) {
	*m = Model{}
	if request := (work.Hint{Puzzle: c.Puzzle, Entries: c.Entries}); review {
		c.Start(worker, work.Review(request), advised{})
	} else {
		c.Start(worker, request, advised{})
	}
}

type advised struct{ page.Reply }

func (msg advised) Update(m *Model, c *page.Context) {
	switch reply := msg.Value.(type) {
	case work.Failure:
		c.Complain(reply.Message)
	case explain.Progress:
		m.progress = reply
	case explain.Review:
		m.review = &reply
	case explain.Hint:
		if m.hint = &reply; reply.Place.Digit != 0 {
			c.Send(page.Suggest{Cell: reply.Place.Cell})
		}
	}
}

type stop struct{ ui.Message }

func (stop) Update(m *Model, c *page.Context) { m.Forget(c) }

type apply struct{ ui.Message }

func (apply) Update(m *Model, c *page.Context) {
	place := m.hint.Place
	c.Send(page.Suggest{Cell: place.Cell}, page.Edit{Sheet: c.WithEntry(place.Cell, place.Digit)})
	c.Focus("hint")
}

// Offer is the buttons that ask for advice.
func (m *Model) Offer(f *page.Facts) g.Node {
	return g.Group{
		g.If(f.Jobs.Running(worker), Span(ID("stop-advice"), Class("is-late"), ui.Quiet("Stop", stop{}))),
		g.If(f.HasEntries(), ui.Quiet("Check entries", page.Advise{Review: true}, ID("review"))),
		ui.Quiet("Hint", page.Advise{}, ID("hint")),
	}
}

// Status is the advice as the line under the grid, or empty.
func (m *Model) Status(f *page.Facts) page.Status {
	switch r := m.review; {
	case f.Jobs.Running(worker):
		return page.Status{Tone: "busy", Headline: "Thinking…", Detail: page.ProgressText(m.progress)}
	case m.hint != nil:
		return page.Status{Headline: "Hint", Detail: m.hint.Text}
	case r != nil && (len(r.Wrong)+len(r.Conflicting) > 0 || r.Unsolvable):
		return page.Status{Tone: "bad", Headline: "Entries checked", Detail: r.Text}
	case r != nil:
		return page.Status{Tone: "good", Headline: "Entries checked", Detail: r.Text}
	}
	return page.Status{}
}

// View is what follows the Status.
func (m *Model) View() g.Node {
	if m.hint == nil {
		return nil
	}
	return Div(ID("hint-more"),
		g.If(len(m.hint.Eliminations) > 0, Ol(g.Map(m.hint.Eliminations, func(e explain.Elimination) g.Node { return Li(g.Text(e.Text)) }))),
		g.If(m.hint.Place.Digit != 0, ui.Quiet("Write it in", apply{})))
}

// Draw paints the advice.
func (m *Model) Draw(sc *board.Scene) {
	if m.review != nil {
		sc.Flag(slices.Concat(m.review.Wrong, m.review.Conflicting)...)
	}
	hint := m.hint
	if hint == nil {
		return
	}
	if hint.Kind == explain.Mistake {
		sc.Flag(hint.Cells...)
	}
	sc.Light(board.AreaLight, hint.Cells...)
	sc.Light(board.ContextLight, hint.Because...)
	for _, elimination := range hint.Eliminations {
		sc.Spot(board.Unlit, false, elimination.Removes...)
	}
	if hint.Place.Digit != 0 {
		sc.Spot(board.FocusLight, true, hint.Place)
	}
}
