package stepper

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/clauses"
	"sudokusat/app/internal/glossary"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/words"
)

// A pane is the lower part of the tab.
type pane string

const (
	clausesPane  pane = "clauses"
	conflictPane pane = "conflict"
	trailPane    pane = "trail"
	learnedPane  pane = "learned"
	whyPane      pane = "why"
	insidePane   pane = "inside"
)

const clausesShown = 30 // of a long list, at a time

type setPane struct{ ui.Input }

func (msg setPane) Update(m *Model, _ *page.Context) { m.pane, m.skipped = pane(msg.Value), 0 }

type skip struct {
	ui.Message
	items int
}

func (msg skip) Update(m *Model, _ *page.Context) { m.skipped = max(0, msg.items) }

// pager moves through a list of clauses, if it is long.
func (m *Model) pager(count int, back, forward string) g.Node {
	return g.If(count > clausesShown, ui.Row(
		ui.Button(back, skip{items: m.skipped - clausesShown}, ui.Unavailable(m.skipped == 0)),
		ui.Button(forward, skip{items: m.skipped + clausesShown}, ui.Unavailable(m.skipped+clausesShown >= count))))
}

func (m *Model) paneSwitch() g.Node {
	learned := "Learned"
	if count := m.state.Totals().Learned; count > 0 {
		learned += " " + words.Int(count)
	}
	choice := func(p pane, name string) ui.Choice {
		return ui.Choice{Value: string(p), Label: name, Help: glossary.Define(string(p))}
	}
	return g.Group{Class("row"),
		ui.Segments("Detail", setPane{}, m.pane, choice(clausesPane, "Clauses"), choice(trailPane, "Trail"),
			choice(conflictPane, "Conflict"), choice(learnedPane, learned), choice(whyPane, "Why?"), choice(insidePane, "Inside")),
		ui.Gap(),
		Span(Class("key"), Aria("hidden", "true"),
			B(Class("given"), g.Text("given")), B(Class("decision"), g.Text("decided")), B(Class("deduced"), g.Text("deduced"))),
	}
}

func (m *Model) paneView(f *page.Facts) g.Node {
	if m.pane == clausesPane {
		return m.clausesView(f)
	}
	content := map[pane]func(*page.Facts) g.Node{
		trailPane: m.trailView, conflictPane: m.conflictView, learnedPane: m.learnedView, whyPane: m.whyView, insidePane: m.insideView,
	}[m.pane]
	return ui.Memo("div", "pane-"+string(m.pane), m.key(f), func() g.Group {
		return g.Group{Class("pane"), ui.Scroller(words.Capital(string(m.pane))), content(f)}
	})
}

// clausesView lists every clause as it stands at the step.
func (m *Model) clausesView(f *page.Facts) g.Node {
	if m.plain != nil {
		return m.window.List(clauses.Frame{
			Current: m.clause(), Clauses: m.plain.NumClauses(), Scrolled: scrolled{}, Resized: resized{}, WhyEmpty: "This formula has none, so any assignment satisfies it.",
			Row: m.plainRow,
		})
	}
	named := *f
	named.Readable = true // as in the sentences
	return clauses.Listing{
		Listed: m.all, Current: m.clause(), Truth: m.state.Value, Key: m.state, Scrolled: scrolled{}, Resized: resized{},
		WhyEmpty: "The givens settle everything, so nothing is left to say.",
		Ending:   func(k int, lits []cnf.Lit, _ encode.Meaning) g.Node { return m.status(trace.Ref(k), lits) },
	}.View(m.window, &named)
}

func (m *Model) plainRow(k, width int) (int, g.Node) {
	return k, ui.Memo("div", clauses.RowID(k), [...]any{m.plain, m.state, width}, func() g.Group {
		lits := m.plain.Clause(k, nil)
		return g.Group{Role("option"), ui.Flag("selected", k == m.clause()), Aria("posinset", strconv.Itoa(k+1)), Aria("setsize", strconv.Itoa(m.plain.NumClauses())),
			Class("clause is-plain"), page.PointAtLiterals(lits...),
			Span(Class("line"), g.Text(strconv.Itoa(k+1))), m.literals(lits, width), m.status(trace.Ref(k), lits)}
	})
}

// status says how a clause stands. The one that has just forced a literal is
// shown as the unit that it was, and at the end of a refutation those of its proof are marked.
func (m *Model) status(clause trace.Ref, lits []cnf.Lit) g.Node {
	switch {
	case clause == m.step.Clause && m.step.Kind.Places():
		return clauses.StatusTag(trace.Unit)
	case m.step.Kind != trace.Unsolvable:
		return clauses.StatusTag(m.state.Status(lits))
	}
	if _, used := slices.BinarySearch(m.view.Recording().Used, clause); used {
		return Span(Class("tag is-conflict"), g.Text("in proof"))
	}
	return Span(Class("tag"), g.Text("unused"))
}

func (m *Model) trailView(*page.Facts) g.Node {
	if m.At == 0 {
		return ui.Empty("The trail is empty", "It lists every assignment that stands, under the decision that it followed.")
	}
	var rows g.Group
	levels, room := m.state.Levels(), maxListed
	level := len(levels) - 1
	for ; level >= 0 && room > 0; level-- { // the newest on top, where the action is
		placed := slices.DeleteFunc(slices.Clone(levels[level]), func(f trace.Fact) bool { return f.Folded })
		latest := placed[max(0, len(placed)-room):]
		room -= len(latest)
		rows = append(rows, Dt(g.Text("Level "+strconv.Itoa(level))), Dd(
			g.If(len(latest) < len(placed), g.Text(words.Int(len(placed)-len(latest))+" earlier, then ")),
			g.Map(latest, func(f trace.Fact) g.Node {
				return ui.Button(m.view.Formula().Name(f.Lit), goTo{step: int(f.Step)}, Class("chip "+string(originOf(f.Kind))), page.PointAtLiterals(f.Lit),
					Title(words.Capital(f.Kind.String())+" at step "+words.Int(f.Step)))
			})))
	}
	return g.Group{Dl(Class("trail"), rows), ui.Note(ui.When(level >= 0, "And "+words.Count(level+1, "earlier level")+"."))}
}

// say makes a sentence of words that may start with a variable's name.
func (m *Model) say(text string, about ...cnf.Lit) string {
	return trace.Opening(m.view.Formula(), text, about...) + "."
}

func (m *Model) learnedView(*page.Facts) g.Node {
	count := m.state.Totals().Learned
	switch {
	case m.DPLL:
		return ui.Empty("DPLL learns nothing", "It undoes its last guess and tries the opposite, so it can meet the same conflict again. Switch to CDCL to compare.")
	case count == 0:
		return ui.Empty("Nothing learned yet", "Each conflict teaches the solver a new clause, which keeps it from making that mistake again.")
	}
	var items g.Group
	newest := count - 1 - m.skipped
	for id := newest; id >= 0 && id > newest-clausesShown; id-- {
		lesson := m.view.Lesson(id, m.At)
		items = append(items, Li(page.PointAtLiterals(lesson.Lits...),
			ui.Row(ui.Quiet(words.Capital(lesson.Clause.String()), goTo{step: lesson.Step}, Title("Go to where it was learned")), ui.Gap(),
				g.If(lesson.Deleted, Span(Class("tag"), g.Text("deleted"))), g.If(!lesson.Deleted, m.status(lesson.Clause, lesson.Lits))),
			P(g.Text(m.say(lesson.Text, lesson.Lits[0]))), m.literals(lesson.Lits, 4*cardWidth)))
	}
	return g.Group{Ul(Class("lessons"), items), m.pager(count, "Newer", "Older")}
}

func (m *Model) whyView(f *page.Facts) g.Node {
	if m.plain != nil && m.why == nil {
		return ui.Empty("Ask why", "Click a variable for the chain of reasons behind its value.")
	}
	if f.Cursor < 0 && m.why == nil {
		return ui.Empty("Ask why", "Click a digit on the grid for the chain of reasons behind it. Click an open cell to ask why a candidate is gone.")
	}
	return g.Group{
		g.Iff(f.Cursor >= 0 && m.plain == nil, func() g.Node { return m.cellDigits(f) }),
		g.Iff(m.why != nil, func() g.Node { return g.Group{ui.Note(m.why.Summary), Ul(Class("reasons"), m.reasonView(m.why.Root))} }),
	}
}

// cellDigits offers every digit of the selected cell, the ones that are gone included.
func (m *Model) cellDigits(f *page.Facts) g.Node {
	open := m.grid.Cell(m.state, f.Cursor).Candidates
	var digits g.Group
	for digit := 1; digit <= f.Shape().Size(); digit++ {
		symbol, gone := f.Puzzle.Symbol(digit), !slices.Contains(open, digit)
		digits = append(digits, ui.Button(symbol, askAboutDigit{digit: digit}, ui.Classes("chip", ui.When(gone, "gone")), Aria("label", symbol+ui.When(gone, ", ruled out"))))
	}
	return Div(Class("row digits"), Span(g.Text("In "+f.Shape().CellName(f.Cursor)+", ask about")), digits)
}

func (m *Model) reasonView(r trace.Reason) g.Node {
	return Li(
		P(page.PointAtLiterals(r.Lit), ui.Classes(string(stepOrigins[r.Kind]), ui.When(r.Repeated, "note")), g.Text(r.Text+" "),
			g.If(r.More, ui.Quiet("Why?", askAboutVar{variable: r.Lit.Var()})),
			g.If(!r.Omitted && !r.Repeated && r.Kind != trace.Given && r.Kind != trace.Start, ui.Quiet("step "+strconv.Itoa(r.Number), goTo{step: r.Number}))),
		g.If(len(r.Causes) > 0, Ul(g.Map(r.Causes, m.reasonView), g.If(r.Unlisted > 0, Li(ui.Note("And "+words.Int(r.Unlisted)+" more."))))))
}
