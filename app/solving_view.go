package app

import (
	"cmp"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/work"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/engine"
	"sudokusat/solver/words"
)

func (s *State) solveBar() g.Node {
	var engines []option
	for _, name := range engine.Names() {
		engines = append(engines, option{value: string(name), label: string(name)})
	}
	return Div(ID("solve-bar"), Class("row"),
		button("Solve", "solve", "", ID("solve"), Class("primary")),
		Span(Title(s.engine.Summary()), dropdown("Engine", "engine", string(s.engine), engines...)),
		Span(Class("gap")),
		Span(ID("actions"), Class("row"), s.quietActions()),
	)
}

// quietActions are the one or two things that a user is likely to want next.
func (s *State) quietActions() g.Node {
	_, solved := s.solution()
	kind := s.verdict.judgement.Givens.Kind
	switch {
	case s.jobs.running(solveLane):
		return button("Cancel", "cancel-solve", "", ID("cancel"))
	case s.solving.tooLarge:
		return quiet("Solve with cdcl", "solve-with-cdcl", "")
	case s.verdict.stopped != "" && !solved:
		return quiet("Check again", "judge", "")
	case s.verdict.progress.Task != "" && !solved:
		return quiet("Stop checking", "stop-judging", "")
	case kind == explain.None:
		return quiet("Why not?", "ask", string(diagnosisShown))
	}
	return g.Group{
		g.If(s.advising(), Span(ID("stop-advice"), Class("is-late"), quiet("Stop", "stop-asking", ""))),
		g.If(kind == explain.Several, quiet("Solutions", "ask", string(solutionsShown), ID("solutions"))),
		g.If(solved, quiet("Hide solution", "unsolve", "", ID("unsolve"))),
		g.If(!solved && s.sheet.hasEntries(), quiet("Check entries", "review", "", ID("review"))),
		g.If(!solved, quiet("Hint", "hint", "", ID("hint"))),
	}
}

// A report is the line under the grid.
type report struct {
	tone     string // its class: "good", "bad", "mixed", "busy" or none
	headline string
	detail   string
}

func (s *State) status() g.Node {
	r, hint := s.report(), s.answers.hint
	return g.Group{
		P(ID("status"), Role("status"), classes(r.tone), Strong(g.Text(r.headline)), g.If(r.detail != "", Span(g.Text(" · "+r.detail)))),
		g.Iff(hint != nil, func() g.Node {
			return Div(ID("hint-more"),
				g.If(len(hint.Eliminations) > 0, Ol(g.Map(hint.Eliminations, func(e explain.Elimination) g.Node { return Li(g.Text(e.Text)) }))),
				g.If(hint.Place.Digit != 0, quiet("Write it in", "take-hint", "")))
		}),
	}
}

func (s *State) report() report {
	if request, ok := running[work.Solve](s, solveLane); ok {
		return report{"busy", "Solving…", string(request.Options.For(s.shape()).Engine) + " is at work"}
	}
	switch a := &s.answers; {
	case s.advising():
		return report{"busy", "Thinking…", progressText(a.progress)}
	case a.hint != nil:
		return report{headline: "Hint", detail: a.hint.Text}
	case a.review != nil && (len(a.review.Wrong)+len(a.review.Conflicting) > 0 || a.review.Unsolvable):
		return report{"bad", "Entries checked", a.review.Text}
	case a.review != nil:
		return report{"good", "Entries checked", a.review.Text}
	case s.solving.failure != "":
		return report{"bad", "Could not finish", s.solving.failure}
	case s.solving.cancelled:
		return report{headline: "Cancelled", detail: "the grid is as it was"}
	case s.solving.result != nil:
		return s.solvingReport()
	}
	return s.verdictReport()
}

func (s *State) solvingReport() report {
	result, givens := s.solving.result, s.verdict.judgement.Givens
	r := report{"good", "Solved", s.solving.figures()}
	switch {
	case result.Status != engine.Solved && s.solving.own:
		r.tone, r.headline = "bad", "Your CNF has no solution"
	case result.Status != engine.Solved:
		r.tone, r.headline = "bad", "No solution"
	case givens.Kind == explain.One:
		r.headline = "Solved: exactly one solution"
	case givens.Kind == explain.Several:
		r.tone, r.headline = "mixed", "Solved: this is one of several solutions"
	default:
		r.detail = "not yet known to be the only way · " + r.detail
	}
	return r
}

// figures gives the time and the statistics that the engine reports.
func (sv *solving) figures() string {
	if sv.external {
		return "your solver’s answer, checked against the rules and the givens"
	}
	result := sv.result
	// Browsers round their clock, at best to a tenth of a millisecond.
	parts := []string{"under 1 ms"}
	if elapsed := result.Encoding + result.Solving; elapsed >= time.Millisecond {
		parts[0] = words.Duration(elapsed)
	}
	for _, stat := range []struct {
		count  int64
		noun   string
		always bool
	}{
		{result.Stats.Decisions, "decision", true}, {result.Stats.Conflicts, "conflict", true}, {result.Stats.Propagations, "propagation", true},
		{result.Stats.Restarts, "restart", false}, {result.Stats.Learned, "learned clause", false},
	} {
		if stat.count > 0 || stat.count == 0 && stat.always {
			parts = append(parts, words.Count(stat.count, stat.noun))
		} else if stat.always {
			parts = append(parts, stat.noun+"s not reported")
		}
	}
	by := string(sv.options.Engine)
	if sv.own {
		by += ", your CNF"
	} else if sv.options.Engine.Encodes() {
		by += ", " + string(sv.options.Encode.Encoding)
	}
	return strings.Join(append(parts, by), " · ")
}

var verdictTones = map[explain.Kind]string{explain.None: "bad", explain.One: "good", explain.Several: "mixed"}

func (s *State) verdictReport() report {
	givens, filled := s.verdict.judgement.Givens, s.verdict.judgement.Filled
	count := words.Count(s.sheet.puzzle.Filled(), "given")
	switch {
	case s.verdict.stopped != "":
		return report{headline: "Not checked", detail: s.verdict.stopped}
	case s.verdict.progress.Task != "":
		return report{"busy", "Still checking…", progressText(s.verdict.progress)}
	case givens.Kind == "":
		return report{"pending", "Checking…", count}
	case givens.Kind == explain.None:
		return report{"bad", givens.Text, cmp.Or(givens.Detail, count)}
	case filled.Kind == explain.None:
		return report{"bad", "No solution with your entries", "the givens alone have " + strings.ToLower(givens.Text)}
	case s.sheet.hasEntries() && s.sheet.filled().Filled() == s.shape().Cells():
		return report{"good", "You have solved it", "every row, column and box is right"}
	case filled.Kind != givens.Kind:
		return report{"good", filled.Text + " with your entries", "the givens alone have several"}
	}
	return report{verdictTones[givens.Kind], givens.Text, count}
}

func progressText(p explain.Progress) string {
	parts := []string{strings.ToLower(p.Task)}
	if p.Total > 0 {
		parts = append(parts, words.Int(p.Done)+" of "+words.Int(p.Total))
	} else if p.Done > 0 {
		parts = append(parts, words.Int(p.Done)+" so far")
	}
	if p.Conflicts > 0 {
		parts = append(parts, words.Count(p.Conflicts, "conflict"))
	}
	return strings.Join(parts, " · ")
}
