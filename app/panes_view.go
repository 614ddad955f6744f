package app

import (
	"cmp"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/figure"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
	"sudokusat/solver/words"
)

// pointAtLiterals makes the pointer light the literals' candidates.
func (s *State) pointAtLiterals(lits ...cnf.Lit) g.Node {
	var candidates []sudoku.Candidate
	for _, lit := range lits {
		candidates = append(candidates, s.formula.Candidates(lit.Var())...)
	}
	return figure.PointAt(candidates...)
}

func (s *State) trailView() g.Node {
	if s.steps.at == 0 {
		return emptyState("The trail is empty", "It lists every placement that stands, under the decision that it followed.")
	}
	levels := slices.Clone(s.steps.state.Trail())
	slices.Reverse(levels) // the newest on top, where the action is
	return Dl(Class("trail"), g.Map(levels, func(level trace.Level) g.Node {
		latest := level.Entries[max(0, len(level.Entries)-maxListed):]
		return g.Group{Dt(g.Text("Level " + itoa(level.Number))), Dd(
			g.If(len(latest) < len(level.Entries), g.Text(words.Int(len(level.Entries)-len(latest))+" earlier, then ")),
			g.Map(latest, func(e trace.Entry) g.Node {
				return button(e.Label, "step", itoa(e.Step), Class("chip "+string(cmp.Or(stepOrigins[e.Kind], deducedOrigin))), s.pointAtLiterals(e.Lit),
					Title(words.Capital(e.Kind.String())+" at step "+itoa(e.Step)))
			}))}
	}))
}

func (s *State) conflictView() g.Node {
	st := &s.steps
	a := st.analysis
	if a == nil {
		if _, more := st.view.Next(st.at, trace.AnyConflict); more {
			return emptyState("No conflict at this step", "A conflict is a clause whose literals are all false. The solver works out which guesses caused it.",
				button("Go to the next conflict", "move-step", "conflict"))
		}
		return emptyState("No conflict lies ahead", "The minimal encoding, or a harder puzzle, makes the solver guess, and wrong guesses end in conflicts.")
	}
	return g.Group{
		figure.ImplicationGraph(a.Graph),
		g.Iff(a.Learned != nil, func() g.Node {
			return Div(Class("lesson"), s.pointAtLiterals(a.Learned.Lits...), H2(g.Text(words.Capital(a.Learned.Clause.String()))), P(g.Text(sentence(a.Learned.Text))))
		}),
		H2(g.Text("Backjump")), P(g.Text(a.Backjump)),
		H2(g.Text("Reading the graph")), note(a.Graph.Caption),
		g.Iff(len(a.Resolution) > 0, s.resolutionView),
	}
}

// resolutionView derives the learned clause. Of a long derivation it shows the beginning, until asked for the rest.
func (s *State) resolutionView() g.Node {
	const brief = 12
	all := s.steps.analysis.Resolution
	lines := all
	if !s.steps.resolved && len(all) > brief {
		lines = all[:brief]
	}
	return g.Group{H2(g.Text("Resolution")),
		Ol(Class("resolution"), g.Map(lines, func(r trace.Resolvent) g.Node {
			return Li(s.pointAtLiterals(r.Lits[:r.Current]...), P(g.Text(r.Text)), s.resolvent(r))
		})),
		g.If(len(lines) < len(all), quiet("Show all "+words.Int(len(all))+" lines", "resolve", ""))}
}

// resolvent writes a clause in the making, with the literals of the conflict's level in bold.
func (s *State) resolvent(r trace.Resolvent) g.Node {
	const most = 16 // of either kind
	join := func(lits []cnf.Lit) string {
		names := make([]string, min(len(lits), most))
		for i := range names {
			names[i] = s.formula.Name(lits[i])
		}
		return strings.Join(names, " ∨ ") + when(len(lits) > most, " ∨ "+itoa(len(lits)-most)+" more")
	}
	current, earlier := r.Lits[:r.Current], r.Lits[r.Current:]
	return Code(B(g.Text(join(current))), g.Text(when(len(current) > 0 && len(earlier) > 0, " ∨ ")+join(earlier)))
}

func (s *State) learnedView() g.Node {
	st := &s.steps
	count := st.state.Totals().Learned
	switch {
	case st.dpll:
		return emptyState("DPLL learns nothing", "It undoes its last guess and tries the opposite, so it can meet the same conflict again. Switch to CDCL to compare.")
	case count == 0:
		return emptyState("Nothing learned yet", "Each conflict teaches the solver a new clause, which keeps it from making that mistake again.")
	}
	var items g.Group
	newest := count - 1 - st.lessons
	for id := newest; id >= 0 && id > newest-lessonsShown; id-- {
		lesson := st.view.Lesson(id, st.at)
		items = append(items, Li(s.pointAtLiterals(lesson.Lits...),
			row(quiet(words.Capital(lesson.Clause.String()), "step", itoa(lesson.Step), Title("Go to where it was learned")), Span(Class("gap")),
				g.If(lesson.Deleted, Span(Class("tag"), g.Text("deleted"))), g.If(!lesson.Deleted, statusTag(st.state.Status(lesson.Lits)))),
			P(g.Text(sentence(lesson.Text))), s.literals(lesson.Lits, true, 4*cardWidth)))
	}
	return g.Group{Ul(Class("lessons"), items), g.If(count > lessonsShown, row(
		button("Newer", "lessons", itoa(st.lessons-lessonsShown), unavailable(st.lessons == 0)),
		button("Older", "lessons", itoa(st.lessons+lessonsShown), unavailable(newest < lessonsShown))))}
}

func (s *State) whyView() g.Node {
	st := &s.steps
	if s.cursor < 0 && st.why == nil {
		return emptyState("Ask why", "Click a digit on the grid for the chain of reasons behind it. Click an open cell to ask why a candidate is gone.")
	}
	return g.Group{
		g.Iff(s.cursor >= 0, s.cellDigits),
		g.Iff(st.why != nil, func() g.Node { return g.Group{note(st.why.Summary), Ul(Class("reasons"), s.reasonView(st.why.Root))} }),
	}
}

// cellDigits offers every digit of the selected cell, the ones that are gone included.
func (s *State) cellDigits() g.Node {
	open := s.steps.state.Cell(s.cursor).Candidates
	var digits g.Group
	for digit := 1; digit <= s.shape().Size(); digit++ {
		symbol, gone := s.sheet.puzzle.Symbol(digit), !slices.Contains(open, digit)
		digits = append(digits, button(symbol, "why-digit", itoa(digit), classes("chip", when(gone, "gone")), Aria("label", symbol+when(gone, ", ruled out"))))
	}
	return Div(Class("row digits"), Span(g.Text("In "+s.shape().CellName(s.cursor)+", ask about")), digits)
}

func (s *State) reasonView(r trace.Reason) g.Node {
	return Li(
		P(figure.PointAt(r.Focus...), classes(string(stepOrigins[r.Kind]), when(r.Repeated, "note")), g.Text(r.Text+" "),
			g.If(r.More, quiet("Why?", "why", itoa(int(r.Lit.Var())))),
			g.If(r.Lit >= 0 && !r.Repeated && r.Kind != trace.Given, quiet("step "+itoa(r.Number), "step", itoa(r.Number)))),
		g.If(len(r.Causes) > 0, Ul(g.Map(r.Causes, s.reasonView))))
}
