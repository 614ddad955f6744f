package app

import (
	"cmp"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/figure"
	"sudokusat/internal/trace"
	"sudokusat/solver/words"
)

func (sc *Screen) stepsPanel(s *State) g.Node {
	st := &s.steps
	search := "cdcl"
	if st.dpll {
		search = "dpll"
	}
	bar := sc.memo("div", "step-encodings", s.encodingKey(), func() g.Group {
		return s.encodingBar(segments("Search", "search", search,
			option{"cdcl", "CDCL", "Learn a clause from each conflict, and jump back"},
			option{"dpll", "DPLL", "No learning: undo the last guess and try its opposite"}))
	})
	switch {
	case s.formula == nil:
		return g.Group{bar, s.refusalView()}
	case st.failure != "":
		return g.Group{bar, emptyState("No steps", st.failure, button("Record again", "record", ""))}
	case st.view == nil:
		return g.Group{bar, Div(Class("empty is-late"), working("Recording the solver’s run…", "stop-recording"))}
	}
	return g.Group{bar,
		sc.memo("div", "step-transport", [2]any{st.playing, s.viewer.speed}, s.stepTransport),
		sc.part("div", "timeline", s.timeline()),
		sc.part("div", "step-card", s.stepCard()),
		sc.part("div", "panes", s.paneSwitch()),
		sc.pane(s),
	}
}

func (s *State) stepTransport() g.Group {
	st := &s.steps
	jump := func(name, key string) g.Node {
		return Span(Class("jump"),
			iconButton(previousIcon, "Previous "+name, "move-step", name+"-back"),
			button(words.Capital(name)+" ›", "move-step", name, Aria("label", "Next "+name), Title("Next "+name+" ("+key+")")))
	}
	return g.Group{Class("row transport"), Role("group"), Aria("label", "Step through the search"),
		iconButton(firstIcon, "First step", "move-step", "first"),
		iconButton(previousIcon, "Previous step", "move-step", "previous"),
		playButton(st.playing, "move-step"),
		iconButton(nextIcon, "Next step", "move-step", "next"),
		iconButton(lastIcon, "Last step", "move-step", "last"),
		s.speedPicker(), Span(Class("gap")),
		Span(Class("row jumps"), jump("digit", "N"), jump("decision", "D"), jump("conflict", "C")),
	}
}

func (s *State) timeline() g.Node {
	st := &s.steps
	recording, totals := st.view.Recording(), st.state.Totals()
	soFar := func(done, all int, noun string) string { return words.Int(done) + " of " + words.Count(all, noun) }
	run := soFar(totals.Decisions, len(recording.Decisions), "decision") + " · " + soFar(totals.Conflicts, len(recording.Conflicts), "conflict")
	if len(recording.Decisions) == 0 && recording.Outcome() != trace.CutShort {
		run = "propagation alone settles this puzzle: no decisions"
	}
	return g.Group{
		Div(Class("scrubber"), figure.Timeline(st.timeline, st.at),
			Input(Type("range"), Name("step"), Min("0"), Max(itoa(st.view.Last())), Value(itoa(st.at)), Data("input", "scrub"),
				Aria("label", "Timeline of decision depth"), Aria("valuetext", "Step "+itoa(st.at)+", level "+itoa(st.step.Level)))),
		P(Class("row note"), Span(ID("step-number"), Class("gap"), g.Text("Step "+words.Int(st.at)+" of "+words.Int(st.view.Last())+" · level "+itoa(st.step.Level))),
			Span(g.Text(run))),
	}
}

var kindNames = map[trace.Kind]string{trace.Chosen: "your decision", trace.Unsolvable: "no solution", trace.CutShort: "limit reached"}

// stepCard tells the step: its sentence, its clause, and what is folded under it.
func (s *State) stepCard() g.Node {
	st := &s.steps
	step := st.step
	kind := words.Capital(cmp.Or(string(step.Technique), kindNames[step.Kind], step.Kind.String()))
	live := "polite"
	if st.playing {
		live = "off"
	}
	return g.Group{Class("card is-" + step.Kind.String()),
		P(ID("step-text"), Aria("live", live),
			Span(Class("tag"), g.Text(kind)), g.Text(" "+words.Capital(strings.TrimPrefix(step.Text, kind+": ")))),
		Div(ID("step-more"), Class("row"),
			g.Iff(step.Clause != trace.NoClause, func() g.Node {
				return Span(Class("gap reason"), Small(g.Text(words.Capital(step.Clause.String())+" ")), s.literals(st.state.Clause(step.Clause), true, cardWidth))
			}),
			s.stepActions()),
		g.If(step.FoldedText() != "", Div(ID("folded"),
			button(step.FoldedText(), "unfold", "", Class("disclose"), flag("expanded", st.unfolded)), g.Iff(st.unfolded, s.foldedList))),
	}
}

func (s *State) foldedList() g.Node {
	folded := s.steps.state.Folded()
	return Div(scroller("Folded steps"), Ol(
		g.Map(folded[:min(len(folded), maxListed)], func(f trace.Step) g.Node { return Li(figure.PointAt(f.Focus...), g.Text(f.Text)) }),
		g.If(len(folded) > maxListed, Li(g.Text("and "+words.Int(len(folded)-maxListed)+" more")))))
}

// cardWidth is the characters that a clause may take where it can wrap.
const cardWidth = 170

// maxListed bounds a list that someone's own CNF could make endless.
const maxListed = 400

func (s *State) stepActions() g.Node {
	st := &s.steps
	_, solved := s.solution()
	return g.Group{
		g.If(st.at < st.view.AfterGivens()-1, quiet("Skip the givens", "move-step", "givens")),
		g.If(st.step.Kind == trace.CutShort && !solved, button("Finish without steps", "finish", "", Class("primary"))),
		g.If(st.step.Kind == trace.Decision && st.tool != decideTool, quiet("Decide yourself", "be-solver", "")),
		g.If(st.tool == decideTool, Span(Class("note"), g.Text("Click a candidate on the grid, or select a cell and type a digit."))),
		g.If(len(st.choices) > 0, quiet("Drop my decisions", "forget-choices", "")),
	}
}

func (s *State) paneSwitch() g.Node {
	st := &s.steps
	learned := "Learned"
	if count := st.state.Totals().Learned; count > 0 {
		learned += " " + words.Int(count)
	}
	return g.Group{Class("row"),
		segments("Detail", "pane", string(st.pane), option{value: string(clausesPane), label: "Clauses"}, option{value: string(trailPane), label: "Trail"},
			option{value: string(conflictPane), label: "Conflict"}, option{value: string(learnedPane), label: learned}, option{value: string(whyPane), label: "Why?"}),
		Span(Class("gap")),
		g.If(st.pane == clausesPane, s.literalSwitch()),
		g.If(st.pane != clausesPane, Span(Class("key"), Aria("hidden", "true"),
			B(Class("given"), g.Text("given")), B(Class("decision"), g.Text("decided")), B(Class("deduced"), g.Text("deduced")))),
	}
}

// paneKey is all that a pane depends on.
type paneKey struct {
	state           *trace.State
	why             *trace.Explanation
	cursor, lessons int
	resolved        bool
}

func (sc *Screen) pane(s *State) g.Node {
	st := &s.steps
	if st.pane == clausesPane {
		return sc.clauseList(s)
	}
	content := map[pane]func() g.Node{trailPane: s.trailView, conflictPane: s.conflictView, learnedPane: s.learnedView, whyPane: s.whyView}[st.pane]
	return sc.memo("div", "pane-"+string(st.pane), paneKey{st.state, st.why, s.cursor, st.lessons, st.resolved}, func() g.Group {
		return g.Group{Class("pane"), scroller(words.Capital(string(st.pane))), content()}
	})
}
