package selector

import (
	"cmp"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/solver/encode"
)

const optionsPopup page.Popup = "options"

// Bar is the encodings in a row, with whatever else belongs on their line.
func (m *Model) Bar(f *page.Facts, more g.Node) g.Group {
	chosen, summary := m.options.Encoding, m.options.Encoding.Summary()
	if m.own != nil {
		chosen, summary = "", "Showing your file "+m.own.Name+". Choose an encoding to go back to ours."
	} else if m.options.AMO != encode.Pairwise {
		summary += " At most one is written in the " + string(m.options.AMO) + " form."
	}
	changed := m.own == nil && m.options.Changed() && !f.Borrowed
	if changed {
		summary = "With your changes from the Formula tab."
	}
	return g.Group{
		ui.Row(ui.Segments("Encoding", setEncoding{}, chosen, ui.Choices(encode.Encodings(), encode.Encoding.Summary)...),
			more, ui.Gap(), f.Menu(optionsPopup, "Options", func() g.Node { return m.optionsMenu(f) })),
		g.If((f.Tab == page.FormulaTab) != changed && (f.Tab != page.FormulaTab || !f.InLab) || m.own != nil, ui.Note(summary)),
	}
}

// BarKey is all that Bar depends on, but for the tab and what it is handed.
func (m *Model) BarKey(f *page.Facts) any {
	return [...]any{m.options, m.own, f.Size(), f.Popup, f.InLab, f.Borrowed, f.Puzzle.Classic()}
}

// Dropdown is the encodings in little room.
func (m *Model) Dropdown() g.Node {
	chosen, choices := m.options.Encoding, ui.Choices(encode.Encodings(), nil)
	if m.own != nil {
		chosen, choices = "", append(choices, ui.Choice{Label: m.own.Name})
	}
	return ui.Dropdown("Encoding", setEncoding{}, chosen, choices...)
}

func (m *Model) optionsMenu(f *page.Facts) g.Node {
	numberings := []ui.Choice{{Value: string(encode.Dense), Label: "Dense: 1, 2, 3…"}}
	if f.Size() <= 9 {
		numberings = append(numberings, ui.Choice{Value: string(encode.Decimal), Label: "Decimal: 111…999"})
	}
	return Div(Class("form"),
		ui.Labelled("At most one", setAMO{}, m.options.AMO, ui.Choices(encode.AMOs(), nil)...),
		ui.Note(m.options.AMO.Summary()),
		g.If(!f.Puzzle.Classic(), g.Group{
			ui.Labelled("Sums", setSums{}, cmp.Or(m.options.Sums, encode.Combinations), ui.Choices(encode.SumForms(), nil)...),
			ui.Note(cmp.Or(m.options.Sums, encode.Combinations).Summary())}),
		ui.Labelled("Numbering", setNumbering{}, m.options.Numbering, numberings...),
		ui.Button("Download with comments", page.SaveCNF{Comments: true}),
	)
}
