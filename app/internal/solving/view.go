package solving

import (
	"cmp"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/engine"
	"sudokusat/solver/words"
)

var engineKinds = map[engine.Name]string{
	engine.Gophersat: " SAT solver", engine.CDCL: " SAT solver", engine.Hybrid: ": rules, then SAT", engine.Rules: ", without SAT", engine.Backtrack: ", without SAT",
}

// Bar has the Solve button, and the one or two things that a user is likely to
// want next. advice is the offer of help, for when nothing else is pressing.
func (m *Model) Bar(f *page.Facts, advice g.Node) g.Node {
	return Div(ID("solve-bar"), Class("row"),
		ui.Primary("Solve", page.Solve{}, ID("solve")),
		ui.Memo("span", "engine", m.Engine, func() g.Group {
			var engines []ui.Choice
			for _, name := range engine.Names() {
				engines = append(engines, ui.Choice{Value: string(name), Label: string(name) + engineKinds[name]})
			}
			return g.Group{Title(m.Engine.Summary()), ui.Dropdown("Engine", setEngine{}, m.Engine, engines...)}
		}),
		ui.Gap(),
		Span(ID("actions"), Class("row"), m.actions(f, advice)),
	)
}

func (m *Model) actions(f *page.Facts, advice g.Node) g.Node {
	_, solved := f.Solution()
	kind := m.verdict.judgement.Givens.Kind
	switch {
	case f.Jobs.Running(solver):
		return ui.Button("Cancel", cancel{}, ID("cancel"))
	case m.attempt.tooLarge:
		return ui.Quiet("Solve with cdcl", solveWithCDCL{})
	case m.verdict.stopped != "" && !solved:
		return ui.Quiet("Check again", page.Judge{})
	case m.verdict.progress.Task != "" && !solved:
		return ui.Quiet("Stop checking", page.Judge{Stop: true})
	case kind == explain.None:
		return ui.Quiet("Why not?", page.Ask{Question: page.WhyUnsolvable})
	}
	return g.Group{
		g.If(kind == explain.Several, ui.Quiet("Solutions", page.Ask{Question: page.WhichSolutions}, ID("solutions"))),
		g.If(solved, ui.Quiet("Hide solution", hideSolution{}, ID("unsolve"))),
		g.If(!solved, advice),
	}
}

func status(tone, headline, detail string) page.Status {
	return page.Status{Tone: tone, Headline: headline, Detail: detail}
}

// Status is what there is to say of the latest Solve, or else of the puzzle.
func (m *Model) Status(f *page.Facts) page.Status {
	switch request, solving := f.Jobs.Request(solver).(work.Solve); {
	case solving:
		return status("busy", "Solving…", string(request.Choice().Engine)+" is at work")
	case m.attempt.failure != "":
		return status("bad", "Could not finish", m.attempt.failure)
	case m.attempt.cancelled:
		return status("", "Cancelled", "the grid is as it was")
	case m.attempt.result != nil:
		return m.resultStatus(f)
	}
	return m.verdictStatus(f)
}

func (m *Model) resultStatus(f *page.Facts) page.Status {
	result, givens := m.attempt.result, m.verdict.judgement.Givens
	r := status("good", "Solved", m.attempt.figures())
	changed := m.attempt.options.Encode.Changed() && !m.attempt.own
	if !changed && !m.attempt.own && !m.attempt.external && f.Own == nil && f.Options.Changed() {
		r.Detail += ", without your changes"
	}
	switch {
	case result.Status == engine.Invalid:
		r.Tone, r.Headline, r.Detail = "bad", "Not a solution", result.Fault+" · "+r.Detail
	case result.Status != engine.Solved && changed:
		r.Tone, r.Headline = "mixed", "The changed formula has no model"
	case result.Status != engine.Solved && m.attempt.own:
		r.Tone, r.Headline = "bad", "Your CNF has no solution"
	case result.Status != engine.Solved:
		r.Tone, r.Headline = "bad", "No solution"
	case givens.Kind == explain.One:
		r.Headline = "Solved: exactly one solution"
	case givens.Kind == explain.Several:
		r.Tone, r.Headline = "mixed", "Solved: this is one of several solutions"
	default:
		r.Detail = "not yet known to be the only way · " + r.Detail
	}
	return r
}

// figures gives the time and the statistics that the engine reports.
func (a *attempt) figures() string {
	if a.external {
		return "your solver’s answer, checked against the rules and the givens"
	}
	result := a.result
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
	by := string(a.options.Engine)
	if a.own {
		by += ", your CNF"
	} else if a.options.Engine.Encodes() {
		by += ", " + ui.When(a.options.Encode.Changed(), "changed ") + string(a.options.Encode.Encoding)
	}
	return strings.Join(append(parts, by), " · ")
}

var verdictTones = map[explain.Kind]string{explain.None: "bad", explain.One: "good", explain.Several: "mixed"}

func (m *Model) verdictStatus(f *page.Facts) page.Status {
	givens, filled := m.verdict.judgement.Givens, m.verdict.judgement.Filled
	count := words.Count(f.Puzzle.Filled(), "given")
	switch {
	case m.verdict.stopped != "":
		return status("", "Not checked", m.verdict.stopped)
	case m.verdict.progress.Task != "":
		return status("busy", "Still checking…", page.ProgressText(m.verdict.progress))
	case givens.Kind == "" && !f.Jobs.Running(judge):
		return status("busy", "Loading the solver…", count)
	case givens.Kind == "":
		return status("pending", "Checking…", count)
	case givens.Kind == explain.None:
		return status("bad", givens.Text, cmp.Or(givens.Detail, count))
	case filled.Kind == explain.None:
		return status("bad", "No solution with your entries", "the givens alone have "+strings.ToLower(givens.Text))
	case f.HasEntries() && f.Filled().Filled() == f.Shape().Cells():
		return status("good", "You have solved it", "every rule holds")
	case filled.Kind != givens.Kind:
		return status("good", filled.Text+" with your entries", "the givens alone have several")
	}
	return status(verdictTones[givens.Kind], givens.Text, count)
}
