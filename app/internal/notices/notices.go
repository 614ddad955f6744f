// Package notices is the messages that float over the page.
package notices

import (
	"time"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/browser"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
)

// Model is what there is to say.
type Model struct {
	Notice   page.Notify // a problem stays until it is dismissed or put right
	Dragging bool        // a file hovers over the page
	Updated  bool        // a new release is waiting
}

const noticeTime = 5 * time.Second

// Show replaces the notice.
func (m *Model) Show(notice page.Notify, c *page.Context) {
	if m.Notice = notice; notice.Text != "" && !notice.Problem {
		c.Do(browser.After{Delay: noticeTime, Event: expire{}})
	}
}

type expire struct{ ui.Message }

func (expire) Update(m *Model, _ *page.Context) {
	if !m.Notice.Problem {
		m.Notice = page.Notify{}
	}
}

type skipUpdate struct{ ui.Message }

func (skipUpdate) Update(m *Model, _ *page.Context) { m.Updated = false }

// View is the notices, with those of the work that is under way.
func (m *Model) View(working ...g.Node) g.Node {
	return ui.Part("div", "notices",
		Div(ID("notice"), Aria("live", "polite"), g.If(m.Notice.Text != "",
			Div(ui.Classes("notice", ui.When(m.Notice.Problem, "is-problem")), g.If(m.Notice.Problem, Role("alert")),
				P(g.Text(m.Notice.Text)), ui.IconButton(ui.CloseIcon, "Dismiss", page.Notify{})))),
		g.Group(working),
		g.If(m.Updated, Div(ID("update"), Class("notice"), Role("alert"),
			P(g.Text("A new version is ready. Your puzzle will be kept.")),
			ui.Primary("Update", page.Perform{Effect: browser.ApplyUpdate{}}), ui.IconButton(ui.CloseIcon, "Later", skipUpdate{}))),
		g.If(m.Dragging, Div(ID("dropping"), Class("notice"), P(g.Text("Drop a puzzle file, a CNF or a solver’s answer.")))),
	)
}
