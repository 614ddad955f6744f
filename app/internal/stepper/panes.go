package stepper

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/board"
	"sudokusat/app/internal/clauses"
	"sudokusat/app/internal/figure"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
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
)

const learnedShown = 30 // clauses at a time

type setPane struct{ ui.Input }

func (msg setPane) Update(m *Model, _ *page.Context) { m.pane = pane(msg.Value) }

type showWholeResolution struct{ ui.Message }

func (showWholeResolution) Update(m *Model, c *page.Context) {
	m.resolved = true
	c.Focus("pane-conflict")
}

type skipLearned struct {
	ui.Message
	newest int
}

func (msg skipLearned) Update(m *Model, _ *page.Context) { m.skipped = max(0, msg.newest) }

func (m *Model) paneSwitch(f *page.Facts) g.Node {
	learned := "Learned"
	if count := m.state.Totals().Learned; count > 0 {
		learned += " " + words.Int(count)
	}
	choice := func(p pane, name string) ui.Choice { return ui.Choice{Value: string(p), Label: name} }
	return g.Group{Class("row"),
		ui.Segments("Detail", setPane{}, m.pane, choice(clausesPane, "Clauses"), choice(trailPane, "Trail"),
			choice(conflictPane, "Conflict"), choice(learnedPane, learned), choice(whyPane, "Why?")),
		ui.Gap(),
		g.If(m.pane == clausesPane, clauses.Switch(f.Readable)),
		g.If(m.pane != clausesPane, Span(Class("key"), Aria("hidden", "true"),
			B(Class("given"), g.Text("given")), B(Class("decision"), g.Text("decided")), B(Class("deduced"), g.Text("deduced")))),
	}
}

func (m *Model) paneView(f *page.Facts) g.Node {
	if m.pane == clausesPane {
		return m.clausesView(f)
	}
	content := map[pane]func() g.Node{trailPane: m.trailView, conflictPane: m.conflictView, learnedPane: m.learnedView, whyPane: func() g.Node { return m.whyView(f) }}[m.pane]
	return ui.Memo("div", "pane-"+string(m.pane), [...]any{m.state, m.why, f.Cursor, m.skipped, m.resolved, m.DPLL}, func() g.Group {
		return g.Group{Class("pane"), ui.Scroller(words.Capital(string(m.pane))), content()}
	})
}

// clausesView lists every clause as it stands at the step. The one that has just forced a literal is shown as the unit that it was.
func (m *Model) clausesView(f *page.Facts) g.Node {
	return clauses.Listing{
		Listed: m.all, Current: m.clause(), Truth: m.state.Value, Key: m.state, Scrolled: scrolled{}, Resized: resized{},
		WhyEmpty: "The givens settle everything, so nothing is left to say.",
		Ending: func(k int, lits []cnf.Lit, _ encode.Meaning) g.Node {
			if k == m.clause() && m.step.Kind.Places() {
				return clauses.StatusTag(trace.Unit)
			}
			return clauses.StatusTag(m.state.Status(lits))
		},
	}.View(m.window, f)
}

// pointAtLiterals makes the pointer light the literals' candidates.
func (m *Model) pointAtLiterals(lits ...cnf.Lit) g.Node {
	var candidates []sudoku.Candidate
	for _, lit := range lits {
		candidates = append(candidates, m.view.Formula().Candidates(lit.Var())...)
	}
	return page.PointAt(candidates...)
}

func (m *Model) trailView() g.Node {
	if m.At == 0 {
		return ui.Empty("The trail is empty", "It lists every placement that stands, under the decision that it followed.")
	}
	levels := slices.Clone(m.state.Trail())
	slices.Reverse(levels) // the newest on top, where the action is
	return Dl(Class("trail"), g.Map(levels, func(level trace.Level) g.Node {
		latest := level.Entries[max(0, len(level.Entries)-maxListed):]
		return g.Group{Dt(g.Text("Level " + strconv.Itoa(level.Number))), Dd(
			g.If(len(latest) < len(level.Entries), g.Text(words.Int(len(level.Entries)-len(latest))+" earlier, then ")),
			g.Map(latest, func(e trace.Entry) g.Node {
				return ui.Button(e.Label, goTo{step: e.Step}, Class("chip "+string(cmp.Or(stepOrigins[e.Kind], board.Deduced))), m.pointAtLiterals(e.Lit),
					Title(words.Capital(e.Kind.String())+" at step "+strconv.Itoa(e.Step)))
			}))}
	}))
}

func (m *Model) conflictView() g.Node {
	a := m.analysis
	if a == nil {
		if _, more := m.view.Next(m.At, trace.AnyConflict); more {
			return ui.Empty("No conflict at this step", "A conflict is a clause whose literals are all false. The solver works out which guesses caused it.",
				ui.Button("Go to the next conflict", jump{mark: trace.AnyConflict}))
		}
		return ui.Empty("No conflict lies ahead", "The minimal encoding, or a harder puzzle, makes the solver guess, and wrong guesses end in conflicts.")
	}
	return g.Group{
		figure.ImplicationGraph(a.Graph, m.nodeHandlers),
		g.Iff(a.Learned != nil, func() g.Node {
			return Div(Class("lesson"), m.pointAtLiterals(a.Learned.Lits...), H2(g.Text(words.Capital(a.Learned.Clause.String()))), P(g.Text(ui.Sentence(a.Learned.Text))))
		}),
		H2(g.Text("Backjump")), P(g.Text(a.Backjump)),
		H2(g.Text("Reading the graph")), ui.Note(a.Graph.Caption),
		g.Iff(len(a.Resolution) > 0, m.resolutionView),
	}
}

// nodeHandlers make a node of the graph light its candidates, and tell why it holds.
func (m *Model) nodeHandlers(n trace.Node) g.Node {
	return g.Group{page.PointAt(n.Candidates...), g.If(n.Lit >= 0, ui.OnClick(askAboutVar{variable: n.Lit.Var()}))}
}

// resolutionView derives the learned clause. Of a long derivation it shows the beginning, until asked for the rest.
func (m *Model) resolutionView() g.Node {
	const brief = 12
	all := m.analysis.Resolution
	lines := all
	if !m.resolved && len(all) > brief {
		lines = all[:brief]
	}
	return g.Group{H2(g.Text("Resolution")),
		Ol(Class("resolution"), g.Map(lines, func(r trace.Resolvent) g.Node {
			return Li(m.pointAtLiterals(r.Lits[:r.Current]...), P(g.Text(r.Text)), m.resolvent(r))
		})),
		g.If(len(lines) < len(all), ui.Quiet("Show all "+words.Int(len(all))+" lines", showWholeResolution{}))}
}

// resolvent writes a clause in the making, with the literals of the conflict's level in bold.
func (m *Model) resolvent(r trace.Resolvent) g.Node {
	const most = 16 // of either kind
	join := func(lits []cnf.Lit) string {
		names := make([]string, min(len(lits), most))
		for i := range names {
			names[i] = m.view.Formula().Name(lits[i])
		}
		return strings.Join(names, " ∨ ") + ui.When(len(lits) > most, " ∨ "+strconv.Itoa(len(lits)-most)+" more")
	}
	current, earlier := r.Lits[:r.Current], r.Lits[r.Current:]
	return Code(B(g.Text(join(current))), g.Text(ui.When(len(current) > 0 && len(earlier) > 0, " ∨ ")+join(earlier)))
}

func (m *Model) learnedView() g.Node {
	count := m.state.Totals().Learned
	switch {
	case m.DPLL:
		return ui.Empty("DPLL learns nothing", "It undoes its last guess and tries the opposite, so it can meet the same conflict again. Switch to CDCL to compare.")
	case count == 0:
		return ui.Empty("Nothing learned yet", "Each conflict teaches the solver a new clause, which keeps it from making that mistake again.")
	}
	var items g.Group
	newest := count - 1 - m.skipped
	for id := newest; id >= 0 && id > newest-learnedShown; id-- {
		lesson := m.view.Lesson(id, m.At)
		items = append(items, Li(m.pointAtLiterals(lesson.Lits...),
			ui.Row(ui.Quiet(words.Capital(lesson.Clause.String()), goTo{step: lesson.Step}, Title("Go to where it was learned")), ui.Gap(),
				g.If(lesson.Deleted, Span(Class("tag"), g.Text("deleted"))), g.If(!lesson.Deleted, clauses.StatusTag(m.state.Status(lesson.Lits)))),
			P(g.Text(ui.Sentence(lesson.Text))), m.literals(lesson.Lits, 4*cardWidth)))
	}
	return g.Group{Ul(Class("lessons"), items), g.If(count > learnedShown, ui.Row(
		ui.Button("Newer", skipLearned{newest: m.skipped - learnedShown}, ui.Unavailable(m.skipped == 0)),
		ui.Button("Older", skipLearned{newest: m.skipped + learnedShown}, ui.Unavailable(newest < learnedShown))))}
}

func (m *Model) whyView(f *page.Facts) g.Node {
	if f.Cursor < 0 && m.why == nil {
		return ui.Empty("Ask why", "Click a digit on the grid for the chain of reasons behind it. Click an open cell to ask why a candidate is gone.")
	}
	return g.Group{
		g.Iff(f.Cursor >= 0, func() g.Node { return m.cellDigits(f) }),
		g.Iff(m.why != nil, func() g.Node { return g.Group{ui.Note(m.why.Summary), Ul(Class("reasons"), m.reasonView(m.why.Root))} }),
	}
}

// cellDigits offers every digit of the selected cell, the ones that are gone included.
func (m *Model) cellDigits(f *page.Facts) g.Node {
	open := m.state.Cell(f.Cursor).Candidates
	var digits g.Group
	for digit := 1; digit <= f.Shape().Size(); digit++ {
		symbol, gone := f.Puzzle.Symbol(digit), !slices.Contains(open, digit)
		digits = append(digits, ui.Button(symbol, askAboutDigit{digit: digit}, ui.Classes("chip", ui.When(gone, "gone")), Aria("label", symbol+ui.When(gone, ", ruled out"))))
	}
	return Div(Class("row digits"), Span(g.Text("In "+f.Shape().CellName(f.Cursor)+", ask about")), digits)
}

func (m *Model) reasonView(r trace.Reason) g.Node {
	return Li(
		P(page.PointAt(r.Focus...), ui.Classes(string(stepOrigins[r.Kind]), ui.When(r.Repeated, "note")), g.Text(r.Text+" "),
			g.If(r.More, ui.Quiet("Why?", askAboutVar{variable: r.Lit.Var()})),
			g.If(r.Lit >= 0 && !r.Repeated && r.Kind != trace.Given, ui.Quiet("step "+strconv.Itoa(r.Number), goTo{step: r.Number}))),
		g.If(len(r.Causes) > 0, Ul(g.Map(r.Causes, m.reasonView))))
}
