package app

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"
)

// A Screen renders one state after another. It remembers what is on show, and
// writes a placeholder for each part that has not changed, so that the browser
// need not parse it again. Its zero value is ready.
type Screen struct {
	html        string
	parts, next map[string]any // what each part was made from, last time and this
	looks       []cellLook     // of the board
}

// FirstScreen is the HTML of a first visit, for the builder to put in the page.
func FirstScreen() string {
	html, _ := new(Screen).Render(initial())
	return html
}

// Render returns the HTML that takes the page to state s, and whether anything differs.
func (sc *Screen) Render(s State) (html string, changed bool) {
	sc.next = map[string]any{}
	html = render(sc.page(&s))
	changed = html != sc.html
	sc.html, sc.parts = html, sc.next
	return html, changed
}

func render(node g.Node) string {
	var html strings.Builder
	_ = node.Render(&html) // writing to memory cannot fail
	return html.String()
}

// memo is the element that build makes, unless the comparable key is as it was last time.
// Parts do not nest, and their ancestors have ids, so that a placeholder always finds its element.
func (sc *Screen) memo(tag, id string, key any, build func() g.Group) g.Node {
	if sc.next[id] = key; sc.parts[id] == key {
		return unchanged(tag, id)
	}
	return g.El(tag, ID(id), build())
}

// part is an element that is cheap to render, but not to parse.
func (sc *Screen) part(tag, id string, children ...g.Node) g.Node {
	html := render(g.El(tag, ID(id), g.Group(children)))
	if sc.next[id] = html; sc.parts[id] == html {
		return unchanged(tag, id)
	}
	return g.Raw(html)
}

// unchanged is the placeholder. Ids never hold the user's text.
func unchanged(tag, id string) g.Node {
	return g.Raw("<" + tag + ` id="` + id + `" data-unchanged></` + tag + ">")
}

// sameCells reports whether n cells of the board, from start on, look as they did.
func (sc *Screen) sameCells(looks []cellLook, start, n int) bool {
	return len(sc.looks) == len(looks) && slices.Equal(sc.looks[start:start+n], looks[start:start+n])
}

func (sc *Screen) page(s *State) g.Node {
	return Div(ID("app"), classes("app", "on-"+string(s.tab), when(s.dragging, "is-dragging"), when(s.importing.shelf != nil, "has-shelf")),
		sc.header(s),
		Main(ID("main"),
			Section(ID("puzzle"), Aria("label", "Puzzle"),
				sc.memo("div", "toolbar", s.toolbarKey(), s.toolbar),
				sc.board(s),
				sc.memo("div", "keypad", [3]any{s.shape(), s.sheet.puzzle.Symbols, s.stepping()}, s.keypad),
				sc.part("div", "solver", s.solveBar(), s.status()),
			),
			Section(ID("panel"), Aria("label", "Formula and search"),
				sc.memo("div", "tabs", [2]any{s.tab, s.tour.running()}, s.tabList),
				g.Iff(s.tour.running(), func() g.Node { return sc.part("div", "tour", s.tourCard()) }),
				Div(ID("panel-"+string(s.tab)), Class("tab-panel"), Role("tabpanel"), TabIndex("-1"), Aria("labelledby", "tab-"+string(s.tab)), sc.tabPanel(s)),
			),
		),
		sc.part("div", "notices", s.notices()),
		sc.memo("dialog", "help", s.popup == "help", s.help),
	)
}

func (sc *Screen) tabPanel(s *State) g.Node {
	switch s.tab {
	case stepsTab:
		return sc.stepsPanel(s)
	case answersTab:
		return sc.part("div", "answers", s.answersPanel())
	case compareTab:
		return sc.comparePanel(s)
	case externalTab:
		return sc.part("div", "external", s.externalPanel())
	default:
		return sc.formulaPanel(s)
	}
}
