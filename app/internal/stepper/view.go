package stepper

import (
	"cmp"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/clauses"
	"sudokusat/app/internal/figure"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// Search is the control for the kind of search, for the selector's line.
func (m *Model) Search() g.Node {
	search := "cdcl"
	if m.DPLL {
		search = "dpll"
	}
	return ui.Segments("Search", setSearch{}, search,
		ui.Choice{Value: "cdcl", Label: "CDCL", Help: "Learn a clause from each conflict, and jump back"},
		ui.Choice{Value: "dpll", Label: "DPLL", Help: "No learning: undo the last guess and try its opposite"})
}

// View is the Steps tab, below the selector.
func (m *Model) View(f *page.Facts) g.Node {
	switch {
	case f.Formula == nil:
		return f.NoFormula()
	case m.failure != "":
		return ui.Empty("No steps", m.failure, ui.Button("Record again", record{}))
	case m.view == nil:
		return Div(Class("empty is-late"), ui.Working("Recording the solver’s run…", stopRecording{}))
	}
	return g.Group{
		ui.Memo("div", "step-transport", m.player, m.transport),
		ui.Part("div", "timeline", m.timelineView()),
		ui.Part("div", "step-card", m.card(f)),
		ui.Part("div", "panes", m.paneSwitch(f)),
		m.paneView(f),
	}
}

// Notice says that a run is being recorded in place of the one on show.
func (m *Model) Notice(f *page.Facts) g.Node {
	return g.If(f.Jobs.Running(worker) && m.view != nil, ui.WorkingNotice("recording", "Recording the new run…", stopRecording{}))
}

func (m *Model) transport() g.Group {
	jumps := func(name, key string, mark trace.Landmark) g.Node {
		return Span(Class("jump"),
			ui.IconButton(ui.PreviousIcon, "Previous "+name, jump{mark: mark, back: true}),
			ui.Button(words.Capital(name)+" ›", jump{mark: mark}, Aria("label", "Next "+name), Title("Next "+name+" ("+key+")")))
	}
	return g.Group{Class("row transport"), Role("group"), Aria("label", "Step through the search"),
		m.player.Buttons("step", func(to ui.Move) ui.Msg { return move{move: to} }), m.player.SpeedPicker(setSpeed{}), ui.Gap(),
		Span(Class("row jumps"), jumps("digit", "N", trace.AnyDigit), jumps("decision", "D", trace.AnyDecision), jumps("conflict", "C", trace.AnyConflict)),
	}
}

func (m *Model) timelineView() g.Node {
	recording, totals := m.view.Recording(), m.state.Totals()
	soFar := func(done, all int, noun string) string { return words.Int(done) + " of " + words.Count(all, noun) }
	run := soFar(totals.Decisions, len(recording.Decisions), "decision") + " · " + soFar(totals.Conflicts, len(recording.Conflicts), "conflict")
	if len(recording.Decisions) == 0 && recording.Outcome() != trace.CutShort {
		run = "propagation alone settles this puzzle: no decisions"
	}
	return g.Group{
		Div(Class("scrubber"), figure.Timeline(m.timeline, m.At),
			Input(Type("range"), ui.Named(scrub{}), Min("0"), Max(strconv.Itoa(m.view.Last())), Value(strconv.Itoa(m.At)), ui.OnInput(scrub{}),
				Aria("label", "Timeline of decision depth"), Aria("valuetext", "Step "+strconv.Itoa(m.At)+", level "+strconv.Itoa(m.step.Level)))),
		P(Class("row note"), Span(ID("step-number"), Class("gap"), g.Text("Step "+words.Int(m.At)+" of "+words.Int(m.view.Last())+" · level "+strconv.Itoa(m.step.Level))),
			Span(g.Text(run))),
	}
}

var kindNames = map[trace.Kind]string{trace.Chosen: "your decision", trace.Unsolvable: "no solution", trace.CutShort: "limit reached"}

// card tells the step: its sentence, its clause, and what is folded under it.
func (m *Model) card(f *page.Facts) g.Node {
	step := m.step
	kind := words.Capital(cmp.Or(string(step.Technique), kindNames[step.Kind], step.Kind.String()))
	live := "polite"
	if m.player.Playing {
		live = "off"
	}
	return g.Group{Class("card is-" + step.Kind.String()),
		P(ID("step-text"), Aria("live", live),
			Span(Class("tag"), g.Text(kind)), g.Text(" "+words.Capital(strings.TrimPrefix(step.Text, kind+": ")))),
		Div(ID("step-more"), Class("row"),
			g.Iff(step.Clause != trace.NoClause, func() g.Node {
				return Span(Class("gap reason"), Small(g.Text(words.Capital(step.Clause.String())+" ")), m.literals(m.state.Clause(step.Clause), cardWidth))
			}),
			m.actions(f)),
		g.If(step.FoldedText() != "", Div(ID("folded"),
			ui.Button(step.FoldedText(), toggleFolded{}, Class("disclose"), ui.Flag("expanded", m.unfolded)), g.Iff(m.unfolded, m.foldedList))),
	}
}

func (m *Model) foldedList() g.Node {
	folded := m.state.Folded()
	return Div(ui.Scroller("Folded steps"), Ol(
		g.Map(folded[:min(len(folded), maxListed)], func(f trace.Step) g.Node { return Li(page.PointAt(f.Focus...), g.Text(f.Text)) }),
		g.If(len(folded) > maxListed, Li(g.Text("and "+words.Int(len(folded)-maxListed)+" more")))))
}

// cardWidth is the characters that a clause may take where it can wrap.
const cardWidth = 170

// maxListed bounds a list that someone's own CNF could make endless.
const maxListed = 400

func (m *Model) actions(f *page.Facts) g.Node {
	_, solved := f.Solution()
	return g.Group{
		g.If(m.At < m.view.AfterGivens()-1, ui.Quiet("Skip the givens", goTo{step: m.view.AfterGivens()})),
		g.If(m.step.Kind == trace.CutShort && !solved, ui.Primary("Finish without steps", page.Solve{Fastest: true})),
		g.If(m.step.Kind == trace.Decision && m.tool != decideTool, ui.Quiet("Decide yourself", decideYourself{})),
		g.If(m.tool == decideTool, Span(Class("note"), g.Text("Click a candidate on the grid, or select a cell and type a digit."))),
		g.If(len(m.Choices) > 0, ui.Quiet("Drop my decisions", dropChoices{})),
	}
}

type toggleFolded struct{ ui.Message }

func (toggleFolded) Update(m *Model, _ *page.Context) { m.unfolded = !m.unfolded }

// literals writes a clause by name, as the search has it.
func (m *Model) literals(lits []cnf.Lit, width int) g.Node {
	return clauses.Literals(m.view.Formula(), m.state.Value, lits, true, width)
}
