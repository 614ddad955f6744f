// Package help is the dialog with the keys and the glossary.
package help

import (
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/glossary"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
)

var (
	gridKeys = [][2]string{
		{"← ↑ → ↓", "Move"},
		{"1–9 A–Z", "Write a digit; for 12, type 1 then 2"},
		{"0 Delete", "Erase"},
		{"/", "Switch between givens, entries and pencil"},
		{"Space Shift+→", "Among the rules: choose a cell, or draw on; Enter adds the rule"},
		{"Ctrl+V", "Paste a puzzle"},
		{"Ctrl+Z Ctrl+Y", "Undo, redo"},
		{"Ctrl+Enter", "Solve"},
		{"Esc", "Close, cancel, or lift the filter"},
	}
	steppingKeys = [][2]string{
		{"[ ]", "Back, forward; off the grid, the arrows too"},
		{"Home End", "First, last"},
		{"Space", "Play, pause"},
		{"F", "Next family of clauses"},
		{"N D C", "Next digit, decision, conflict; with Shift, the one before"},
		{"< > { }", "Decisions and conflicts, where letters are digits"},
		{"P", "Present, for a projector; there ↑ and ↓ move the cut"},
		{"Enter", "Ask why of the selected cell"},
	}
)

// View is the dialog, which is empty until it is open. The terms of the open tab come first.
func View(open bool, tab page.Tab) g.Group {
	shut := page.Toggle{Popup: page.NoPopup}
	frame := g.Group{Aria("labelledby", "help-title"), ui.OnClose(shut), g.Attr("closedby", "any")}
	if !open {
		return frame
	}
	keys := func(title string, keys [][2]string) g.Node {
		return Section(H3(g.Text(title)), Dl(g.Map(keys, func(k [2]string) g.Node {
			return g.Group{Dt(g.Map(strings.Fields(k[0]), func(key string) g.Node { return Kbd(g.Text(key)) })), Dd(g.Text(k[1]))}
		})))
	}
	return append(frame, g.Attr("data-open"),
		ui.Row(H2(ID("help-title"), Class("gap"), g.Text("Help")), ui.IconButton(ui.CloseIcon, "Close help", shut)),
		P(g.Text("The grid, its formula and the solver’s search are one thing seen three ways: point at any of them and the others light up. "+
			"It all runs in your browser, also offline, and nothing is sent anywhere. "), ui.Quiet("Take the lessons", page.Teach{})),
		glossary.View(tab, true),
		Div(Class("columns"), keys("Keys on the grid", gridKeys), keys("Keys for stepping", steppingKeys)),
		glossary.View(tab, false),
	)
}
