package stepper

import (
	"cmp"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/clauses"
	"sudokusat/app/internal/figure"
	"sudokusat/app/internal/glossary"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/words"
)

// Bar is the line that says what is solved, and how. For the puzzle, encodings
// makes that line, with whatever it is handed, and key is all that it depends on.
func (m *Model) Bar(f *page.Facts, key any, encodings func(more g.Node) g.Group) g.Node {
	search := ui.Segments("Search", setSearch{}, map[bool]string{false: "cdcl", true: "dpll"}[m.DPLL],
		ui.Choice{Value: "cdcl", Label: "CDCL", Help: "Learn a clause from each conflict, and jump back"},
		ui.Choice{Value: "dpll", Label: "DPLL", Help: "No learning: undo the last guess and try its opposite"})
	return ui.Memo("div", "step-encodings", [...]any{key, m.DPLL, m.own.on, m.own.example, f.Borrowed}, func() g.Group {
		if m.own.on {
			return g.Group{ui.Row(g.If(!f.Borrowed, m.examples()), search, ui.Gap(), g.If(!f.Borrowed, ui.Quiet("Back to the puzzle", toggleOwn{}, ID("own-button"))))}
		}
		return encodings(g.Group{search, g.If(!f.Borrowed, ui.Quiet("Any CNF", toggleOwn{}, ID("own-button"), Title("Step through clauses of your own, or a small example")))})
	})
}

// View is the Steps tab, below its Bar.
func (m *Model) View(f *page.Facts) g.Node {
	switch {
	case f.Formula == nil && !m.own.on:
		return f.NoFormula()
	case m.failure != "" && (!m.own.on || m.view == nil):
		return ui.Empty("No steps", m.failure, ui.Button("Record again", record{}))
	case m.view == nil:
		return Div(Class("empty is-late"), ui.Working("Recording the solver’s run…", stopRecording{}))
	}
	return g.Group{
		ui.Memo("div", "step-transport", m.player, m.transport),
		ui.Memo("div", "timeline", [...]any{m.view, m.At}, m.timelineView),
		ui.Memo("div", "step-card", m.key(f), func() g.Group { return m.card(f) }),
		ui.Part("div", "panes", m.paneSwitch()),
		m.paneView(f),
	}
}

// key is all that the card and the panes depend on.
func (m *Model) key(f *page.Facts) any {
	return [...]any{m.view, m.moment, m.Place, m.tool, m.opened, m.player.Playing, f.Cursor, f.Result, f.Borrowed}
}

// Notice says that a run is being recorded in place of the one on show.
func (m *Model) Notice(f *page.Facts) g.Node {
	return g.If(f.Jobs.Running(worker) && m.view != nil, ui.WorkingNotice("recording", "Recording the "+map[bool]string{false: "new run…", true: "rest of the run…"}[m.preview && !m.outdated], stopRecording{}))
}

func (m *Model) transport() g.Group {
	jumps := func(name, key string, mark trace.Landmark) g.Node {
		return Span(Class("jump"),
			ui.IconButton(ui.PreviousIcon, "Previous "+name, jump{mark: mark, back: true}),
			ui.Button(words.Capital(name)+" ›", jump{mark: mark}, Aria("label", "Next "+name), Title("Next "+name+" ("+key+")")))
	}
	return g.Group{Class("row transport"), Role("group"), Aria("label", "Step through the search"),
		Span(ID("step-moves"), m.player.Buttons("step", func(to ui.Move) ui.Msg { return move{move: to} }), m.player.SpeedPicker(setSpeed{})), ui.Gap(),
		Span(Class("row jumps"), jumps("decision", "D", trace.AnyDecision), jumps("conflict", "C", trace.AnyConflict),
			ui.Button("Present", setStage{stage: projectorStage}, ID("present-button"), Title("Grid, sentence and graph in large type, for a projector (P)"))),
	}
}

func (m *Model) timelineView() g.Group {
	recording, totals := m.view.Recording(), m.state.Totals()
	soFar := func(done, all int, noun string) string { return words.Int(done) + " of " + words.Count(all, noun) }
	run := soFar(totals.Decisions, len(recording.Decisions), "decision") + " · " + soFar(totals.Conflicts, len(recording.Conflicts), "conflict")
	if len(recording.Decisions) == 0 && recording.Outcome() != trace.CutShort {
		run = "propagation alone settles this: no decisions"
	}
	return g.Group{
		Div(ID("scrubber"), Class("scrubber"), ui.Memo("div", "depth", m.view, func() g.Group { return g.Group{figure.Timeline(m.view.Timeline(timelineBuckets))} }),
			Div(ID("past"), Data("style", "width:"+strconv.FormatFloat(100*float64(m.At)/float64(max(1, m.view.Last())), 'f', 2, 64)+"%")),
			Input(Type("range"), ui.Named(scrub{}), Min("0"), Max(strconv.Itoa(m.view.Last())), Value(strconv.Itoa(m.At)), ui.OnInput(scrub{}),
				Aria("label", "Timeline of decision depth"), Aria("valuetext", "Step "+strconv.Itoa(m.At)+", level "+strconv.Itoa(m.step.Level)))),
		P(Class("row note"), Span(ID("step-number"), Class("gap"), Title(glossary.Define("level")), g.Text(m.stepNumber())),
			Span(g.Text(run))),
	}
}

var kindNames = map[trace.Kind]string{trace.Chosen: "your decision", trace.Unsolvable: "no solution", trace.CutShort: "limit reached"}

func (m *Model) stepNumber() string {
	return "Step " + words.Int(m.At) + " of " + words.Int(m.view.Last()) + ui.When(m.preview, " so far") + " · level " + strconv.Itoa(m.step.Level)
}

// sentence tells the step, after a tag with its kind.
func (m *Model) sentence() g.Node {
	kind := words.Capital(cmp.Or(string(m.step.Technique), kindNames[m.step.Kind], m.step.Kind.String()))
	text, live, invalid := m.step.Text, "polite", m.invalidModel() != nil
	if invalid {
		kind = "Not a solution"
	}
	if rest, tagged := strings.CutPrefix(text, kind+": "); tagged && !m.step.Kind.Places() {
		text = words.Capital(rest)
	}
	if m.player.Playing {
		live = "off"
	}
	return P(ID("step-text"), Aria("live", live), Span(ui.Classes("tag", ui.When(invalid, "is-invalid")), glossary.Tip(kind), g.Text(kind)), g.Text(" "+text))
}

// reason is the clause that the step rests on, if any.
func (m *Model) reason() g.Node {
	if m.step.Clause == trace.NoClause {
		return nil
	}
	return Span(Class("gap reason"), Small(g.Text(words.Capital(m.step.Clause.String())+" ")), m.literals(m.view.Clause(m.step.Clause), cardWidth))
}

// card tells the step: its sentence, its clause, and what is folded under it.
func (m *Model) card(f *page.Facts) g.Group {
	folded := m.step.FoldedText()
	return g.Group{Class("card is-" + m.step.Kind.String()), m.sentence(),
		Div(ID("step-more"), Class("row"), m.reason(), m.actions(f)),
		g.If(folded != "", Div(ID("folded"), m.disclose(foldedSteps, folded, m.foldedList))),
	}
}

func (m *Model) foldedList() g.Node {
	unlisted := len(m.state.FoldedFacts()) - maxListed
	return Div(ui.Scroller("Folded steps"), Ol(
		g.Map(m.state.Folded(maxListed), func(f trace.Step) g.Node { return Li(page.PointAtLiterals(f.Lit), g.Text(f.Text)) }),
		g.If(unlisted > 0, Li(g.Text("and "+words.Int(unlisted)+" more")))))
}

// cardWidth is the characters that a clause may take where it can wrap.
const cardWidth = 170

// maxListed bounds a list that someone's own CNF could make endless.
const maxListed = 400

func (m *Model) actions(f *page.Facts) g.Node {
	_, solved := f.Solution()
	kind, atEnd := m.step.Kind, m.At == 0 || m.At == m.view.Last()
	how := "Click a candidate on the grid, or select a cell and type a digit."
	if m.plain != nil {
		how = "Choose true or false for an open variable."
	}
	return g.Group{
		g.If(m.At < m.view.AfterGivens()-1 && m.plain == nil, ui.Quiet("Skip the givens", goTo{step: m.view.AfterGivens()})),
		g.If(atEnd && !f.Borrowed && m.plain == nil && len(m.view.Recording().Conflicts) == 0, ui.Quiet("Show me a conflict", findConflict{})),
		g.If(kind == trace.CutShort && !solved && m.plain == nil, ui.Primary("Finish without steps", page.Solve{Fastest: true})),
		g.If(kind == trace.Decision, ui.Quiet("Why this one?", lookInside{at: activities})),
		g.If(kind == trace.Decision && m.tool != decideTool, ui.Quiet("Decide yourself", decideYourself{})),
		g.If(kind == trace.Unsolvable, ui.Quiet("Which clauses does the proof use?", lookInside{at: proofClauses})),
		g.If(m.tool == decideTool, Span(Class("note"), g.Text(how))),
		g.If(m.Choices != "", ui.Quiet("Drop my decisions", dropChoices{})),
	}
}

// literals writes a clause by name, as the search has it.
func (m *Model) literals(lits []cnf.Lit, width int) g.Node {
	return clauses.Literals(m.view.Formula(), m.state.Value, lits, true, width)
}
