package app

import (
	"cmp"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/browser"
	"sudokusat/app/internal/board"
	"sudokusat/app/internal/help"
	"sudokusat/app/internal/lessons"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/puzzles"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/words"
)

// A Screen renders one state after another, and knows the messages of the
// controls that it has on show. Its zero value is ready.
type Screen struct{ drawn ui.Screen }

// FirstScreen is the HTML of a first visit, for the builder to put in the page.
func FirstScreen() string {
	s := initial(0)
	s.Jobs = page.Jobs{} // nothing runs before the wasm has come
	return new(Screen).Render(s)
}

// Render returns the HTML that takes the page to state s, or "" where nothing differs.
func (sc *Screen) Render(s State) string {
	html, _ := sc.drawn.Draw(s.view(), ui.Pace{})
	return html
}

// RenderSome is Render, except that it goes only as far as the browser can take in without a long pause.
// In a hurry it also leaves out what can follow a frame later.
func (sc *Screen) RenderSome(s State, hurried bool) (html string, finished bool) {
	limit := 160 << 10 // a 25×25 grid, or 16×16 with its candidates
	if s.Size() > 25 { // that takes several turns anyway
		limit /= 3
	}
	return sc.drawn.Draw(s.view(), ui.Pace{Limit: limit, Hurried: hurried})
}

// Event is the message that a control sends, or nil where it is not on show.
func (sc *Screen) Event(control browser.Control) browser.Event {
	msg := sc.drawn.Message(control.Message)
	if msg == nil {
		return nil
	}
	return ui.With(msg, ui.Input{Value: control.Value, X: control.X, Y: control.Y})
}

func (s *State) view() g.Node {
	f := &s.Facts
	if s.stepper.OnStage() {
		return Div(ID("app"), Class("stage"), s.stepper.Stage(f, func() g.Node { return s.grid.Board(s.scene()) }), s.notices.View(s.stepper.Notice(f)))
	}
	left := s.puzzle()
	if s.Borrowed {
		left = ui.Part("div", "lesson-column", left, s.lessons.View(f))
	}
	return Div(ID("app"), ui.Classes("app", "on-"+string(s.Tab), ui.When(s.notices.Dragging, "is-dragging"), ui.When(s.List != nil, "has-list"), ui.When(s.Borrowed, "in-lesson"), s.hints.Class(), ui.When(s.Setting, "is-setting")),
		g.If(s.Setting, Data("drag", "gridcell")),
		s.header(),
		Main(ID("main"),
			left,
			g.If(!s.stepper.HidesGrid(f), s.legend.View(f)),
			Section(ID("panel"), Aria("label", "Formula and search"),
				ui.Memo("div", "tabs", [...]any{s.Tab, s.Borrowed}, s.tabList),
				s.tabPanel(),
			),
		),
		s.notices.View(s.files.Notice(f), s.puzzles.Notice(f), s.share.Notice(f), s.editor.Notice(f), s.stepper.Notice(f)),
		ui.Memo("dialog", "help", [...]any{s.Popup == page.HelpPopup, s.Tab}, func() g.Group { return help.View(s.Popup == page.HelpPopup, s.Tab) }),
	)
}

// puzzle is the left column: the grid with its tools, or the variables of a CNF that has none.
func (s *State) puzzle() g.Node {
	f := &s.Facts
	if s.stepper.HidesGrid(f) {
		return s.stepper.Column(f)
	}
	modes := ui.Memo("div", "modes", s.grid.Mode, func() g.Group { return g.Group{Class("contents"), s.grid.Modes()} })
	if s.Tab == page.StepsTab {
		modes = s.stepper.Tools()
	}
	return Section(ID("puzzle"), Aria("label", "Puzzle"),
		Div(ID("toolbar"), s.files.Bar(f), s.grid.Tools(f, modes)),
		s.grid.Board(s.scene()),
		g.If(!s.Setting, s.grid.Keypad(f)),
		g.Iff(s.Setting, func() g.Node { return s.editor.View(f) }),
		ui.Part("div", "solver", s.solving.Bar(f, g.If(!s.Borrowed, s.hints.Offer(f))), s.status()),
	)
}

func (s *State) header() g.Node {
	f := &s.Facts
	content := func() g.Group {
		return g.Group{
			H1(g.Text("Sudoku "), Span(g.Text("SAT")), g.Text(" Lab")),
			P(ID("tagline"), g.Text("See a Sudoku become a logic formula, and a SAT solver crack it.")),
			Nav(Aria("label", "Puzzles and help"), puzzles.ExamplesMenu(f), s.puzzles.NewMenu(f), s.files.Menu(f), s.share.Menu(f),
				ui.Button("Help", page.Toggle{Popup: page.HelpPopup}, ID("help-button"), Aria("haspopup", "dialog"))),
			page.PuzzleZone.Chooser(),
		}
	}
	if s.Popup == page.NoPopup {
		return ui.Memo("header", "header", true, content)
	}
	return ui.Part("header", "header", content())
}

// scene is the user's work or the solver's state, with whatever the open tab is about drawn over it.
func (s *State) scene() *board.Scene {
	f, sc := &s.Facts, board.NewScene(s.Puzzle)
	if s.stepper.Shows(f) {
		s.stepper.Draw(sc, f)
	} else {
		s.grid.Draw(sc, f)
		s.legend.DrawBreaches(sc, f)
		s.solving.Draw(sc)
		s.editor.Draw(sc, f)
		s.hints.Draw(sc)
	}
	switch s.Tab {
	case page.FormulaTab:
		s.lab.Draw(sc, f)
		s.viewer.Draw(sc, f)
	case page.AnswersTab:
		s.answers.Draw(sc)
	case page.CheckerTab:
		s.checker.Draw(sc, f)
	}
	if s.Borrowed {
		s.lessons.Draw(sc, f)
	}
	s.legend.Draw(sc, f)
	sc.Spot(board.FocusLight, true, s.Pointer.Candidates...)
	return sc
}

func (s *State) status() g.Node {
	status := cmp.Or(s.hints.Status(&s.Facts), s.lab.Status(&s.Facts), s.checker.Status(&s.Facts), s.withCaveat(s.editor.Refine(s.solving.Status(&s.Facts), &s.Facts)))
	return P(ID("status"), Role("status"), ui.Classes(status.Tone),
		Strong(g.Text(status.Headline)), g.If(status.Detail != "", Span(g.Text(" · "+status.Detail))))
}

// withCaveat says where the verdict may not be that of the puzzle as it was set.
func (s *State) withCaveat(status page.Status) page.Status {
	about, kind, caveat := s.Puzzle.About, s.Verdict.Givens.Kind, ""
	switch {
	case len(about.Ignored) > 0:
		caveat = "ignoring " + words.List(about.Ignored, "and")
	case about.Prose != "" && !s.Setting && (kind == explain.None || kind == explain.Several):
		caveat = "the setter’s words may add or change a rule"
	default:
		return status
	}
	status.Detail = caveat + ui.When(status.Detail != "", " · "+status.Detail)
	return status
}

var (
	tabs     = []page.Tab{page.FormulaTab, page.StepsTab, page.AnswersTab, page.CompareTab, page.CheckerTab}
	tabNames = []string{"Formula", "Steps", "Answers", "Compare", "Check my CNF"}
)

func (s *State) tabList() g.Group {
	list := g.Group{Role("tablist"), Aria("label", "Views"), Data("keys", tabKeys)}
	for i, tab := range tabs {
		list = append(list, ui.Button(tabNames[i], page.ShowTab{Tab: tab}, ID("tab-"+string(tab)), Role("tab"), ui.Flag("selected", tab == s.Tab),
			g.If(tab == s.Tab, Aria("controls", "panel-"+string(tab))), g.If(tab != s.Tab, TabIndex("-1"))))
	}
	return g.Group{Div(list), g.If(!s.Borrowed, lessons.Invitation())}
}

func (s *State) tabPanel() g.Node {
	id := "panel-" + string(s.Tab)
	content := func() g.Group {
		return g.Group{Class("tab-panel"), Role("tabpanel"), TabIndex("-1"), Aria("labelledby", "tab-"+string(s.Tab)), s.panel()}
	}
	if s.Tab == page.FormulaTab {
		return ui.Later("div", id, content)
	}
	return ui.Part("div", id, content())
}

func (s *State) panel() g.Node {
	switch f := &s.Facts; s.Tab {
	case page.StepsTab:
		encodings := func(more g.Node) g.Group { return s.selector.Bar(f, more) }
		return g.Group{s.stepper.Bar(f, s.selector.BarKey(f), encodings), s.stepper.View(f)}
	case page.AnswersTab:
		if s.hints.Open() {
			return s.hints.View(f)
		}
		return Div(ID("answers"), s.answers.View(f))
	case page.CompareTab:
		return s.compare.View(f)
	case page.CheckerTab:
		return Div(ID("external"), s.checker.View(f, s.selector.Dropdown()))
	default:
		bar := func() g.Group { return s.selector.Bar(f, nil) }
		return g.Group{ui.Memo("div", "encodings", s.selector.BarKey(f), bar), s.viewer.View(f, s.lab.View(f))}
	}
}
