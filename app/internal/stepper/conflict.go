package stepper

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/figure"
	"sudokusat/app/internal/glossary"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/trace"
	"sudokusat/solver/words"
)

func (m *Model) lastLine() int { return max(0, m.analysis.Lines-1) }

func (m *Model) setDetail(detail trace.Detail) {
	if detail != m.detail {
		m.detail, m.graph = detail, nil
	}
}

// openCrowd has a "+14" node give up its facts, in a graph that has the room.
type openCrowd struct {
	ui.Message
	role trace.Role
}

func (msg openCrowd) Update(m *Model, c *page.Context) {
	m.setDetail(m.detail.Open(msg.role))
	if m.stage != projectorStage {
		setStage{stage: graphStage}.Update(m, c)
	}
}

type toggleWhole struct{ ui.Message }

func (toggleWhole) Update(m *Model, _ *page.Context) {
	detail := m.detail
	detail.Whole = !detail.Whole
	m.setDetail(detail)
}

// resolve moves the cut to a line of the resolution.
type resolve struct {
	ui.Message
	line int
}

func (msg resolve) Update(m *Model, c *page.Context) {
	const mostLegible = 40 // lines, each of which is a node
	if m.analysis == nil {
		return
	}
	if m.stage == noStage {
		// So that each line moves the cut, which it would not within an arrow.
		m.setDetail(trace.Detail{Whole: m.graph.Abridged && m.analysis.Lines <= mostLegible, Earlier: m.detail.Earlier, Implied: m.detail.Implied})
		setStage{stage: graphStage}.Update(m, c)
	}
	m.line = ui.Clamp(msg.line, 0, m.lastLine())
}

type saveGraph struct {
	ui.Message
	dot bool
}

func (msg saveGraph) Update(m *Model, c *page.Context) {
	if name := "conflict-" + strconv.Itoa(m.analysis.Step); msg.dot {
		c.Download(name+".dot", m.graph.DOT())
	} else {
		c.Download(name+".svg", figure.SVGFile(*m.graph, m.line))
	}
}

func (m *Model) conflictView(f *page.Facts) g.Node {
	a := m.analysis
	if a == nil {
		const what = "A conflict is a clause whose literals are all false. The solver works out which guesses caused it."
		if _, more := m.view.Next(m.At, trace.AnyConflict); more || m.preview {
			return ui.Empty("No conflict at this step", what, ui.Button("Go to the next conflict", jump{mark: trace.AnyConflict}))
		}
		if _, earlier := m.view.Previous(m.At, trace.AnyConflict); earlier {
			return ui.Empty("No conflict lies ahead", what, ui.Button("Go to the last conflict", jump{mark: trace.AnyConflict, back: true}))
		}
		return ui.Empty("This run has no conflict", what, g.If(!f.Borrowed, ui.Button("Find one that has", findConflict{})))
	}
	return g.Group{
		Div(Class("row graph-actions"), g.If(a.Lines > 0, ui.Quiet("Resolve step by step", resolve{})), ui.Quiet("Enlarge", setStage{stage: graphStage}, ID("enlarge-button"))),
		Div(Class("graph"), ui.Scroller("Implication graph"), m.figure()),
		g.Iff(a.Learned != nil, func() g.Node {
			return Div(Class("lesson"), page.PointAtLiterals(a.Learned.Lits...), H2(glossary.Tip("learned clause"), g.Text(words.Capital(a.Learned.Clause.String()))), P(g.Text(m.say(a.Learned.Text, a.Learned.Lits[0]))))
		}),
		H2(glossary.Word("Backjump")), P(g.Text(a.Backjump)),
		H2(glossary.Tip("implication graph"), g.Text("Reading the graph")), ui.Note(m.graph.Caption),
	}
}

// figure is the graph. A node lights its literals, and tells why it holds; a crowd opens.
func (m *Model) figure() g.Node {
	return figure.ImplicationGraph(*m.graph, m.line, func(n trace.Node) g.Node {
		return g.Group{g.If(m.stage != graphStage, page.PointAtLiterals(n.Lits...)),
			g.If(m.opens(n), ui.OnClick(openCrowd{role: n.Role})),
			g.If(n.Lit != trace.NoLit && m.stage == noStage, ui.OnClick(askAboutVar{variable: n.Lit.Var()}))}
	})
}

// opens reports whether a node is a crowd that can be opened further.
func (m *Model) opens(n trace.Node) bool {
	return n.Crowd > 0 && map[trace.Role]int{trace.RoleEarlier: m.detail.Earlier, trace.RoleImplied: m.detail.Implied}[n.Role] < trace.MostOpenings
}

// largeGraph fills the window with the graph, above the line of the resolution that its cut has reached.
func (m *Model) largeGraph() g.Node {
	zoom := func(label, spoken, by string) g.Node {
		return Button(Type("button"), Data("zoom", by), Aria("label", spoken), Title(spoken), g.Text(label))
	}
	crowds := slices.DeleteFunc(slices.Clone(m.graph.Nodes), func(n trace.Node) bool { return !m.opens(n) })
	return g.Group{
		Div(ID("stage-bar"), Class("row"), H1(g.Text("Conflict at step "+words.Int(m.analysis.Step))),
			Span(Class("row gap"), g.If(m.graph.Abridged || m.detail.Whole, ui.Button("Every fact", toggleWhole{}, ui.Flag("pressed", m.detail.Whole),
				Title("Also the routine eliminations, and the way from the decision to the first UIP"))),
				g.Map(crowds, func(n trace.Node) g.Node { return ui.Button("Open "+n.Label+" "+n.Note, openCrowd{role: n.Role}) })),
			Span(Class("row"), zoom("−", "Zoom out", "out"), zoom("+", "Zoom in", "in"), zoom("Fit", "Fit the window", "fit")),
			Span(Class("row"), ui.Button("Save SVG", saveGraph{}), ui.Button("Save DOT", saveGraph{dot: true})),
			ui.IconButton(ui.CloseIcon, "Close the graph", setStage{})),
		m.zoomable(),
		Div(ID("resolution"), Class("card"), m.resolution(true)),
	}
}

// zoomable is the graph in a box that zoom.js can zoom and pan. Each conflict has its own, which starts fitted.
func (m *Model) zoomable() g.Node {
	return ui.Memo("div", "graph-"+strconv.Itoa(m.analysis.Step), [...]any{m.graph, m.line, m.stage}, func() g.Group {
		return g.Group{Class("graph zoomable"), Data("style", ""), TabIndex("0"), Role("group"), Aria("label", "Implication graph"), m.figure()}
	})
}

// resolution tells the line that the cut has reached, and after the last one where the solver goes.
func (m *Model) resolution(withButtons bool) g.Node {
	a := m.analysis
	if a.Lines == 0 {
		return P(g.Text(a.Backjump))
	}
	const most = 16 // literals of either kind
	r, f := a.Line(m.line), m.view.Formula()
	current, earlier := r.Lits[:r.Current], r.Lits[r.Current:]
	result := "The clause so far"
	if m.line == m.lastLine() {
		result = words.Capital(a.Learned.Clause.String())
	}
	return g.Group{
		g.If(withButtons, ui.Row(
			ui.IconButton(ui.FirstIcon, "First line", resolve{}, ui.Unavailable(m.line == 0)),
			ui.IconButton(ui.PreviousIcon, "Previous line", resolve{line: m.line - 1}, ui.Unavailable(m.line == 0)),
			ui.IconButton(ui.NextIcon, "Next line", resolve{line: m.line + 1}, ui.Unavailable(m.line == m.lastLine())),
			H2(glossary.Word("Resolution"), g.Text(" "), Small(g.Text("line "+words.Int(m.line+1)+" of "+words.Int(a.Lines)))))),
		Div(ID("resolvent"), Aria("live", "polite"), P(g.Text(r.Text)),
			Dl(g.If(r.Pivot != trace.NoLit, g.Group{Dt(g.Text(words.Capital(r.With.String()))), Dd(Code(g.Text(trace.Write(f, m.view.Clause(r.With), most))))}),
				Dt(g.Text(result)), Dd(Code(B(g.Text(trace.Write(f, current, most))), g.If(len(earlier) > 0, g.Text(" ∨ "+trace.Write(f, earlier, most)))))),
			g.If(withButtons && m.line == m.lastLine(), P(g.Text(a.Backjump)))),
	}
}
