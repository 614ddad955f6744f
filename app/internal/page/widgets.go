package page

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"sudokusat/app/browser"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// Menu is a button that opens a popup.
func (f *Facts) Menu(popup Popup, label string, content func() g.Node) g.Node {
	open := f.Popup == popup
	return h.Div(h.Class("menu"), g.Attr("data-popup"),
		ui.Button(label, Toggle{Popup: popup}, h.ID(string(popup)+"-button"), ui.Flag("expanded", open)),
		g.Iff(open, func() g.Node { return h.Div(h.ID(string(popup)+"-menu"), h.Class("popup"), content()) }))
}

// Term is a word in running text that leads to the glossary.
func Term(word string) g.Node {
	return ui.Button(word, Define{Term: word}, h.Class("term"), h.Title("What is this?"))
}

// PointAt makes the pointer light candidates on the grid.
func PointAt(candidates ...sudoku.Candidate) g.Node {
	return g.If(len(candidates) > 0, ui.OnHover(Point{Pointer: Pointer{Cell: -1, Clause: -1, Candidates: candidates}}))
}

// PointAtRules makes the pointer light some of the puzzle's rules, and their clauses.
func PointAtRules(rules ...int) g.Node {
	return ui.OnHover(Point{Pointer: Pointer{Cell: -1, Clause: -1, Rules: rules}})
}

// PointAtLiterals makes the pointer light literals of the formula in the Steps tab, each with its sign.
func PointAtLiterals(lits ...cnf.Lit) g.Node {
	const most = 200
	return g.If(len(lits) > 0 && lits[0] >= 0, ui.OnHover(Point{Pointer: Pointer{Cell: -1, Clause: -1, Literals: lits[:min(len(lits), most)]}}))
}

// PointAtCell makes the pointer light the clauses about a cell.
func PointAtCell(cell int) g.Node { return ui.OnHover(Point{Pointer: Pointer{Cell: cell, Clause: -1}}) }

// PointAtClause makes the pointer light a clause on the grid.
func PointAtClause(k int) g.Node { return ui.OnHover(Point{Pointer: Pointer{Cell: -1, Clause: k}}) }

// Drop makes an element the zone.
func (z Zone) Drop() g.Node { return h.Data("drop", string(z)) }

// Chooser is the zone's hidden file input.
func (z Zone) Chooser() g.Node {
	return h.Input(h.Type("file"), h.ID("file-"+string(z)), z.Drop(), g.Attr("hidden"))
}

// Button opens the zone's Chooser.
func (z Zone) Button(label string) g.Node {
	return ui.Button(label, Perform{Effect: browser.ChooseFile{ID: "file-" + string(z)}})
}

// NoFormula fills a panel while Formula is nil.
func (f *Facts) NoFormula() g.Node {
	if f.Refusal == "" {
		return h.Div(h.Class("empty is-late"), h.P(h.Class("working"), h.Span(h.Class("spinner")), g.Text("Encoding…")))
	}
	standard := f.Options
	standard.Without, standard.Add = "", ""
	return ui.Empty("No formula", f.Refusal, g.If(f.Options != standard, ui.Button("Go back to the standard rules", Encode{Options: standard})))
}

// ProgressText says how far a long question has got.
func ProgressText(p explain.Progress) string {
	parts := []string{strings.ToLower(p.Task)}
	if p.Total > 0 {
		parts = append(parts, words.Int(p.Done)+" of "+words.Int(p.Total))
	} else if p.Done > 0 {
		parts = append(parts, words.Int(p.Done)+" so far")
	}
	if p.Conflicts > 0 {
		parts = append(parts, words.Count(p.Conflicts, "conflict"))
	}
	return strings.Join(parts, " · ")
}
