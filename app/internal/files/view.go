package files

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/solver/words"
)

// Menu is the Open menu.
func (m *Model) Menu(f *page.Facts) g.Node {
	return f.Menu(openPopup, "Open", func() g.Node {
		settings := g.Group{
			ui.TextField("Size", setSize{}, m.size, "such as 16"),
			ui.TextField("Box", setBox{}, m.box, "such as 2x3"),
			ui.TextField("Symbols", setSymbols{}, m.symbols, "such as 0-9A-F"),
		}
		return g.Group{
			Form(Class("form"), ui.OnSubmit(submitText{}),
				Textarea(Name("text"), Rows("5"), Aria("label", "Puzzle text"), g.Attr("spellcheck", "false"),
					Placeholder("Paste a puzzle, or many, in any common format; or a link to f-puzzles, SudokuPad, Sudoku Maker or ISS")),
				ui.Row(Button(Class("primary"), g.Text("Read text")), page.PuzzleZone.Button("Choose a file…")),
				ui.Note("You can also paste or drop anywhere on the page."),
			),
			Div(Class("form"), ui.Problem(m.failure),
				g.If(m.failed == nil, ui.Disclosure("Reading options", Div(Class("form"), settings))),
				g.If(m.failed != nil, g.Group{settings, ui.Button("Read again", readAgain{})})),
		}
	})
}

// Bar moves through the list, if there is one.
func (m *Model) Bar(f *page.Facts) g.Node {
	list, at := m.list, m.at
	if list == nil {
		return nil
	}
	return ui.Memo("div", "puzzle-list", [...]any{list, at, f.Popup}, func() g.Group {
		title := list.Name
		if name := list.At(at).Name; name != "" {
			title = name + " · " + title
		}
		return g.Group{Class("row"), Role("group"), Aria("label", "Puzzles of the file"),
			Span(Class("gap clipped"), Title(title), g.Text(title)),
			g.If(list.NumProblems > 0, Div(Class("menu"), g.Attr("data-popup"),
				ui.Quiet(words.Count(list.NumProblems, "problem"), page.Toggle{Popup: problemsPopup}, ID("problems-button"), ui.Flag("expanded", f.Popup == problemsPopup)),
				g.If(f.Popup == problemsPopup, Ul(Class("popup"), ui.Scroller("Problems"), Role("list"),
					g.Map(list.Problems, func(text string) g.Node { return Li(g.Text(ui.Sentence(text))) }))))),
			ui.IconButton(ui.PreviousIcon, "Previous puzzle", open{at: at - 1}, ui.Unavailable(at == 0)),
			ui.NumberForm("Puzzle number", goTo{}, Value(strconv.Itoa(at+1))),
			Span(Class("nowrap"), g.Text("of "+words.Int(list.Len()))),
			ui.IconButton(ui.NextIcon, "Next puzzle", open{at: at + 1}, ui.Unavailable(at == list.Len()-1)),
			ui.IconButton(ui.CloseIcon, "Close the list", closeList{}),
		}
	})
}

// Notice says that a file is being read, or asks about rules that are not supported.
func (m *Model) Notice(f *page.Facts) g.Node {
	return g.Group{g.If(f.Jobs.Running(worker), ui.WorkingNotice("reading", "Reading…", stop{})), g.Iff(m.offered != nil, m.offerView)}
}

func (m *Model) offerView() g.Node {
	p, name := m.offered, "This puzzle"
	if p.Name != "" {
		name = "“" + p.Name + "”"
	}
	_, advice, _ := strings.Cut(p.Note, "the answer; ")
	return Div(ID("offer"), Class("notice"), Role("alertdialog"), TabIndex("-1"), Aria("labelledby", "offer-title"),
		H2(ID("offer-title"), g.Text(name+" has rules that cannot be used here")),
		Ul(g.Map(p.Unsupported, func(name string) g.Node { return Li(g.Text(words.Capital(name))) })),
		ui.Note("Without them it is another puzzle, and may have other solutions. "+ui.Sentence(advice)),
		ui.Row(ui.Primary("Open without them", answerOffer{accept: true}), ui.Button("Cancel", answerOffer{})))
}
