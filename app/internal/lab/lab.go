// Package lab is where the user changes the formula: the families' switches, the
// editor for their own rules, and the verdict on what the change did.
package lab

import (
	"slices"
	"strings"

	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/course/lab"
)

// Model is the lab's state. The change itself is the grid's, so that it can be undone.
type Model struct {
	open   bool
	editor editor

	effect  *lab.Effect // nil while it is being worked out
	failure string      // why there will be none
	flaws   []int       // of effect.Accepted
	shown   witness
	eager   bool // show a witness as soon as there is one
}

// A witness is the grid of the effect that is on the board.
type witness string

const (
	accepted witness = "accepted"
	excluded witness = "excluded"
)

const (
	judge  page.Worker = "change"
	reader page.Worker = "rules"
)

// Publish sets the facts that the lab owns.
func (m *Model) Publish(f *page.Facts) {
	f.InLab = m.open && f.Own == nil && !f.Borrowed
	f.Picking = f.InLab && f.Tab == page.FormulaTab && m.editor.picking
}

// Follow keeps the editor and the verdict in step with the formula.
func (m *Model) Follow(change page.Change, c *page.Context) {
	if c.Borrowed { // a lesson changes the formula for its own ends
		c.Stop(judge)
		c.Stop(reader)
		m.Hide()
		return
	}
	edited := c.Edits != change.Before.Edits && !change.Before.Borrowed
	if edited && c.Edits.Add != change.Before.Edits.Add {
		m.editor.follow(c)
	} else if c.Shape() != change.Before.Shape() && m.editor.draft != c.Edits.Add {
		m.editor.try(c)
	}
	if change.Puzzle {
		m.editor.picked = nil
	}
	if change.Sheet {
		m.Hide()
	}
	if !edited && c.Formula == change.Before.Formula {
		return
	}
	m.eager = edited || m.eager || m.shown != ""
	m.effect, m.failure, m.shown = nil, "", ""
	if c.Stop(judge); c.Edits == (page.Edits{}) || c.Own != nil {
		return
	}
	if m.open = m.open || edited || c.Refusal != ""; c.Formula != nil {
		c.Start(judge, work.JudgeChange{Puzzle: c.Puzzle, Options: c.Options}, judged{})
	}
}

// Hide takes the witness off the board.
func (m *Model) Hide() { m.shown, m.eager = "", false }

type judged struct{ page.Reply }

func (msg judged) Update(m *Model, c *page.Context) {
	switch reply := msg.Value.(type) {
	case work.Failure:
		m.failure = ui.Sentence(reply.Message)
	case lab.Effect:
		if m.effect = &reply; reply.Accepted != nil {
			m.flaws = lab.Flaws(c.Puzzle, reply.Accepted.Digits)
		}
		switch {
		case !m.eager:
		case reply.Accepted != nil:
			m.shown = accepted
		case reply.Excluded != nil && !reply.Blocking:
			m.shown = excluded
		}
		m.eager = false
	}
}

type stopJudging struct{ ui.Message }

func (stopJudging) Update(m *Model, c *page.Context) {
	c.Stop(judge)
	m.failure = "You stopped the check."
}

type show struct {
	ui.Message
	which witness
}

func (msg show) Update(m *Model, _ *page.Context) {
	m.shown, m.editor.picking = witness(ui.When(m.shown != msg.which, string(msg.which))), false
}

// Toggle opens the lab, or closes it.
func (m *Model) Toggle(c *page.Context) {
	if m.open, m.editor.picking = !m.open, false; m.open {
		c.Ready(reader)
		m.editor.try(c)
	}
}

// edit asks for the formula under other edits.
func edit(edits page.Edits, c *page.Context) {
	options := c.Options
	options.Without, options.Add = edits.Without, edits.Add
	c.Send(page.Encode{Options: options})
}

// switchedOff lists the IDs in Without.
func switchedOff(f *page.Facts) []string {
	return strings.FieldsFunc(f.Edits.Without, func(r rune) bool { return r == ',' })
}

// Switch turns a family on or off.
func Switch(id string, on bool, c *page.Context) {
	var off []string
	for _, other := range switchedOff(&c.Facts) {
		if other != "all" || !on || strings.HasPrefix(id, ownPrefix) {
			off = append(off, other)
			continue
		}
		for _, family := range c.Formula.Offered() {
			if family.Line == 0 {
				off = append(off, family.ID)
			}
		}
	}
	if off = slices.DeleteFunc(off, func(other string) bool { return other == id }); !on {
		off = append(off, id)
	}
	edit(page.Edits{Without: strings.Join(off, ","), Add: c.Edits.Add}, c)
}

// ownPrefix starts the ID of each of the user's own rules.
const ownPrefix = "line-"

type switchAllOff struct{ ui.Message }

func (switchAllOff) Update(_ *Model, c *page.Context) {
	own := slices.DeleteFunc(switchedOff(&c.Facts), func(id string) bool { return !strings.HasPrefix(id, ownPrefix) })
	edit(page.Edits{Without: strings.Join(append(own, "all"), ","), Add: c.Edits.Add}, c)
}

type reset struct{ ui.Message }

func (reset) Update(m *Model, c *page.Context) {
	c.Stop(reader)
	m.editor = editor{}
	edit(page.Edits{}, c)
}

// Draw paints the candidates to pick from, or the witness.
func (m *Model) Draw(sc *board.Scene, f *page.Facts) {
	switch {
	case f.Picking:
		m.editor.draw(sc, f)
	case m.shown == accepted:
		sc.Model(m.effect.Accepted.Digits)
		sc.Flag(m.flaws...)
	case m.shown == excluded:
		sc.Fill(*m.effect.Excluded)
	}
}

// Status says what the board shows, where that is not the puzzle.
func (m *Model) Status(f *page.Facts) page.Status {
	switch {
	case f.Tab != page.FormulaTab:
	case f.Picking:
		return page.Status{Headline: "Pick candidates", Detail: "click or type once for “is”, twice for “is not”, a third time to drop it"}
	case m.shown == accepted:
		return page.Status{Tone: "bad", Headline: "Not a solution", Detail: "the changed formula accepts this grid" + ui.When(!m.effect.Accepted.KeepsGivens, " once the givens are taken out")}
	case m.shown == excluded:
		return page.Status{Tone: "mixed", Headline: "Ruled out", Detail: "a valid grid that your rules do not allow"}
	}
	return page.Status{}
}
