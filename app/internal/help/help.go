// Package help is the dialog with the keys and the glossary.
package help

import (
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
)

var (
	gridKeys = [][2]string{
		{"← ↑ → ↓", "Move"},
		{"1–9 A–Z", "Write a digit; for 12, type 1 then 2"},
		{"0 Delete", "Erase"},
		{"/", "Switch between givens, entries and pencil"},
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
	glossary = [][2]string{
		{"SAT", "The problem of making a formula true by choosing true or false for each variable. Such a choice is a model."},
		{"Variable", "One yes-or-no fact, such as “row 4, column 7 holds 5”, written r4c7=5."},
		{"Literal", "A variable or its denial."},
		{"Clause", "Literals of which at least one must be true."},
		{"CNF", "A formula made of clauses that must all hold. DIMACS is its file format."},
		{"Encoding", "A way to state the rules as clauses. The clauses of one rule are a family."},
		{"Unit propagation", "When all but one of a clause’s literals are false, the last must be true."},
		{"Decision", "A guess, made when propagation stalls. Each opens a new level of the trail."},
		{"Conflict", "A clause whose literals are all false: some guess was wrong."},
		{"First UIP", "The fact nearest to a conflict through which every path from the last guess runs."},
		{"DPLL, CDCL", "After a conflict, DPLL undoes its last guess. CDCL learns a clause that forbids the cause, and backjumps to where that clause forces something."},
		{"DRUP", "A proof that there is no model: the learned clauses, in an order that a checker can follow."},
	}
)

// View is the dialog, which is empty until it is open.
func View(open bool) g.Group {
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
			"It all runs in your browser, also offline, and nothing is sent anywhere. "), ui.Quiet("Take the tour", page.Teach{})),
		Div(Class("columns"), keys("On the grid", gridKeys), keys("Stepping", steppingKeys)),
		H3(g.Text("Glossary")),
		Dl(g.Map(glossary, func(entry [2]string) g.Node { return g.Group{Dt(g.Text(entry[0])), Dd(g.Text(entry[1]))} })),
	)
}
