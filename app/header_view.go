package app

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/work"
	"sudokusat/internal/puzzle/generate"
	"sudokusat/internal/puzzle/samples"
	"sudokusat/solver/format"
	"sudokusat/solver/words"
)

func (sc *Screen) header(s *State) g.Node {
	if s.popup == "" {
		return sc.memo("header", "header", true, s.header)
	}
	return sc.part("header", "header", s.header())
}

func (s *State) header() g.Group {
	return g.Group{
		H1(g.Text("Sudoku "), Span(g.Text("SAT")), g.Text(" Lab")),
		Nav(Aria("label", "Puzzles and help"),
			s.menu("examples", "Examples", s.examplesMenu),
			s.menu("new", "New", s.newMenu),
			s.menu("open", "Open", s.openMenu),
			s.menu("share", "Share", s.shareMenu),
			button("Help", "popup", "help", ID("help-button"), Aria("haspopup", "dialog")),
		),
		Input(Type("file"), ID("file-puzzle"), Data("file", "open-file"), g.Attr("hidden")),
	}
}

func (s *State) menu(id, label string, content func() g.Node) g.Node {
	open := s.popup == id
	return Div(Class("menu"), g.Attr("data-popup"),
		button(label, "popup", id, ID(id+"-button"), flag("expanded", open)),
		g.Iff(open, func() g.Node { return Div(ID(id+"-menu"), Class("popup"), content()) }))
}

func menuItem(title, detail, action, arg string) g.Node {
	return Button(Type("button"), Class("item"), click(action, arg), Span(g.Text(title)), g.If(detail != "", Small(g.Text(detail))))
}

func (s *State) examplesMenu() g.Node {
	var started g.Group
	for _, key := range slices.Sorted(maps.Keys(s.memory.items)) {
		if saved, err := parseSheet(s.memory.items[key]); err == nil && strings.HasPrefix(key, workPrefix) {
			detail := itoa(saved.filled().Filled()) + " of " + itoa(len(saved.entries)) + " cells filled"
			started = append(started, menuItem(sizeName(saved.puzzle.Shape.Size())+" with "+words.Count(saved.puzzle.Filled(), "given"), detail, "resume", key))
		}
	}
	return g.Group{
		Div(Class("columns"), g.Map(samples.Examples(), func(e samples.Example) g.Node { return menuItem(e.Title, e.Note, "example", e.ID) })),
		g.If(len(started) > 0, g.Group{H2(g.Text("Puzzles you have started")), Div(Class("columns"), started)}),
	}
}

func sizeName(n int) string { return itoa(n) + "×" + itoa(n) }

func sizeOptions(sizes []int) []option {
	options := make([]option, len(sizes))
	for i, n := range sizes {
		options[i] = option{value: itoa(n), label: sizeName(n)}
	}
	return options
}

func (s *State) newMenu() g.Node {
	options := s.generator.options()
	return g.Group{
		menuItem("Empty grid", "To type in a puzzle of your own", "clear", ""),
		g.If(s.sheet.hasWork(), menuItem("Start this puzzle again", "Clears your entries and pencil marks", "clear-work", "")),
		H2(g.Text("Generate a puzzle")),
		Form(Class("form"), Data("submit", "generate"),
			labelled("Size", "new-size", itoa(s.generator.size), sizeOptions(generatedSizes)...),
			labelled("Difficulty", "new-difficulty", string(options.Difficulty), optionsOf(generate.Offered(options.Shape), nil)...),
			labelled("Symmetry", "new-symmetry", string(options.Symmetry), optionsOf(generate.Symmetries(), nil)...),
			textField("Seed", "new-seed", s.generator.seed, "random"),
			note(options.Difficulty.Definition()),
			Button(Class("primary"), g.Text("Generate")),
		),
	}
}

func (s *State) openMenu() g.Node {
	im := &s.importing
	settings := g.Group{
		textField("Size", "read-size", im.size, "such as 16"),
		textField("Box", "read-box", im.box, "such as 2x3"),
		textField("Symbols", "read-symbols", im.symbols, "such as 0-9A-F"),
	}
	return g.Group{
		Form(Class("form"), Data("submit", "open-text"),
			Textarea(Name("text"), Rows("5"), Aria("label", "Puzzle text"), g.Attr("spellcheck", "false"),
				Placeholder("Paste a puzzle, or many, in any common format")),
			row(Button(Class("primary"), g.Text("Read text")), button("Choose a file…", "choose-file", "file-puzzle")),
			note("You can also paste or drop anywhere on the page."),
		),
		Div(Class("form"), problem(im.failure),
			g.If(im.failed == nil, disclosure("Reading options", Div(Class("form"), settings))),
			g.If(im.failed != nil, g.Group{settings, button("Read again", "read-again", "")})),
	}
}

var formatNames = map[format.Format]string{
	format.Line: "One line", format.JSON: "JSON", format.CSV: "CSV", format.Bordered: "Bordered grid",
	format.SDK: "SadMan, SudoCue (.sdk)", format.SDM: "Collection (.sdm)", format.SS: "Simple Sudoku (.ss)", format.OpenSudoku: "OpenSudoku",
}

func (s *State) shareMenu() g.Node {
	var formats []option
	for _, f := range format.Formats() {
		if f.Check(s.sheet.puzzle) == nil {
			formats = append(formats, option{value: string(f), label: cmp.Or(formatNames[f], words.Capital(string(f)))})
		}
	}
	what := "puzzle"
	if _, solved := s.solution(); solved {
		what = "solution"
	}
	return g.Group{
		menuItem("Copy link", "The puzzle, the encoding, the tab and the step", "copy-link", ""),
		menuItem("Print", "The grid alone", "print", ""),
		H2(g.Text("Export the " + what)),
		Div(Class("form"),
			labelled("Format", "export-format", string(s.exportFormat()), formats...),
			row(button("Copy", "copy-grid", ""), button("Download", "download-grid", ""),
				g.Iff(s.importing.shelf != nil, func() g.Node {
					return button("Download all "+words.Int(s.importing.shelf.Len()), "download-shelf", "")
				}))),
	}
}

var tabNames = map[tab]string{formulaTab: "Formula", stepsTab: "Steps", answersTab: "Answers", compareTab: "Compare", externalTab: "External solver"}

func (s *State) tabList() g.Group {
	return g.Group{
		Div(Role("tablist"), Aria("label", "Views"), Data("keys", "tabs"), g.Map(tabs, func(t tab) g.Node {
			return button(tabNames[t], "tab", string(t), ID("tab-"+string(t)), Role("tab"), flag("selected", t == s.tab),
				g.If(t == s.tab, Aria("controls", "panel-"+string(t))), g.If(t != s.tab, TabIndex("-1")))
		})),
		g.If(!s.tour.running(), quiet("New to SAT? Take the tour", "tour", "0", ID("tour-button"))),
	}
}

func (s *State) notices() g.Node {
	reading := "Reading…"
	if _, generating := running[work.Generate](s, readLane); generating {
		reading = "Generating a puzzle…"
	}
	return g.Group{
		Div(ID("notice"), Aria("live", "polite"), g.If(s.notice.text != "",
			Div(classes("notice", when(s.notice.problem, "is-problem")), g.If(s.notice.problem, Role("alert")),
				P(g.Text(s.notice.text)), iconButton(closeIcon, "Dismiss", "dismiss", "")))),
		g.If(s.jobs.running(readLane), Div(ID("reading"), Class("notice is-late"), working(reading, "stop-reading"))),
		g.If(s.jobs.running(writeLane), Div(ID("writing"), Class("notice is-late"), working("Writing the file…", "stop-writing"))),
		g.If(s.jobs.running(stepsLane) && s.steps.view != nil, Div(ID("recording"), Class("notice is-late"), working("Recording the new run…", "stop-recording"))),
		g.If(s.updated, Div(ID("update"), Class("notice"), Role("alert"),
			P(g.Text("A new version is ready. Your puzzle will be kept.")),
			button("Update", "apply-update", "", Class("primary")), iconButton(closeIcon, "Later", "skip-update", ""))),
		g.If(s.dragging, Div(ID("dropping"), Class("notice"), P(g.Text("Drop a puzzle file, a CNF or a solver’s answer.")))),
	}
}
