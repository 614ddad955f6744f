package checker

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/browser"
	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/app/internal/work"
	"sudokusat/internal/course/audit"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/words"
)

// solverCommands has the command that leaves each solver's answer in answer.txt.
var solverCommands = []ui.Choice{
	{Value: "minisat", Label: "MiniSat", Help: "minisat " + work.CNFName + " answer.txt"},
	{Value: "cadical", Label: "CaDiCaL", Help: "cadical " + work.CNFName + " > answer.txt"},
	{Value: "kissat", Label: "Kissat", Help: "kissat " + work.CNFName + " > answer.txt"},
	{Value: "picosat", Label: "PicoSAT", Help: "picosat " + work.CNFName + " > answer.txt"},
	{Value: "z3", Label: "Z3", Help: "z3 -dimacs " + work.CNFName + " > answer.txt"},
}

// View is the tab. encodings is the control for the formula to download.
func (m *Model) View(f *page.Facts, encodings g.Node) g.Node {
	solver := solverCommands[max(0, slices.IndexFunc(solverCommands, func(c ui.Choice) bool { return c.Value == m.solver }))]
	changed := f.Own == nil && f.Options.Changed()
	return g.Group{Class("prose"), ui.Scroller("Checks of your own work"),
		Section(ID("check"), page.CNFZone.Drop(), H2(g.Text("Check my encoding")),
			ui.Row(Span(Class("gap note"), g.Text("Drop the CNF from your own sud2sat. It is judged by its meaning, so any correct encoding passes.")),
				page.CNFZone.Button("Choose a CNF…"), page.CNFZone.Chooser()),
			ui.Problem(m.auditFailure),
			g.If(m.foreign != nil, ui.Row(ui.Button("Step through it anyway", stepForeign{}))),
			g.If(f.Jobs.Running(auditor), ui.Working("Checking the formula…", stop{})),
			Div(ID("report"), Aria("live", "polite"), g.Iff(m.own != nil, m.auditView))),
		Section(ID("run-own"), page.AnswerZone.Drop(), H2(g.Text("Run your own solver")),
			Ol(Class("recipe"),
				Li(ui.Row(ui.Button("Download "+work.CNFName, page.SaveCNF{}), encodings, g.If(changed, Span(Class("note"), g.Text("with your changes from the Formula tab"))))),
				Li(ui.Row(ui.Dropdown("Solver", setSolver{}, solver.Value, solverCommands...), Code(Class("block gap"), g.Text(solver.Help)),
					ui.Button("Copy", page.Perform{Effect: browser.Copy{Text: solver.Help, What: "the command"}}, Aria("label", "Copy the command")))),
				Li(Form(Class("form"), ui.OnSubmit(submitAnswer{}),
					Textarea(Name("answer"), Rows("3"), Aria("label", "Solver output"), g.Attr("spellcheck", "false"),
						Placeholder("Paste or drop answer.txt here: SAT -1 -2 3 …")),
					ui.Row(Button(Class("primary"), g.Text("Check the answer")), page.AnswerZone.Button("Choose the answer…"), page.AnswerZone.Chooser())))),
			Div(ID("answer"), Aria("live", "polite"), ui.Problem(m.failure), m.answerView(f))),
	}
}

func (m *Model) answerView(f *page.Facts) g.Node {
	result := m.answer
	if result == nil {
		return nil
	}
	tone, text := "good", "The answer is right: it obeys the rules and the givens, and is drawn on the grid."
	if !result.Satisfiable {
		switch text = "Your solver found no solution"; f.Verdict.Givens.Kind {
		case explain.None:
			text += ", and ours agrees."
		case "":
			tone, text = "mixed", text+". Ours has not confirmed that yet."
		default:
			tone, text = "bad", text+", but this puzzle has one. The answer is for another formula, or the formula is too strong."
		}
	}
	return Div(Class("card "+tone), P(Strong(g.Text(text))), g.Map(result.Notes, func(text string) g.Node { return ui.Note(ui.Sentence(text)) }))
}

var (
	auditTones  = map[audit.Verdict]string{audit.Correct: "good", audit.Wrong: "bad", audit.Undecided: "mixed"}
	statusNames = map[audit.Status]string{audit.Stated: "whole"}
)

func (m *Model) auditView() g.Node {
	own, report := m.own, m.report
	witnessButton := func(label string, which witness) g.Node {
		return ui.Button(label, toggleWitness{which: which}, ui.Flag("pressed", m.witness == which))
	}
	return g.Group{
		Div(Class("card "+auditTones[report.Verdict]),
			P(Strong(g.Text(report.Summary))),
			ui.Note(own.Name+": "+ui.Square(report.Puzzle.Shape.Size())+", "+words.Count(report.Puzzle.Filled(), "given")+", "+
				words.Count(report.Variables, "variable")+", "+words.Count(report.Clauses, "clause")+". "+report.Numbering),
			ui.Row(ui.Button("Open in the viewer", view{tab: page.FormulaTab}), ui.Button("Step through it", view{tab: page.StepsTab}))),
		g.If(len(report.Faults) > 0, g.Group{H3(g.Text("What went wrong")),
			g.Map(report.Faults, func(fault audit.Fault) g.Node {
				return P(Class("fault"), g.Text(fault.Text+" "), g.Iff(len(fault.Clauses) > 0, func() g.Node { return ui.Quiet("Show", viewFault{clause: fault.Clauses[0]}) }))
			}),
			g.If(report.Rejected != nil, ui.Row(witnessButton("Show a valid grid that it rules out", rejected)))}),
		g.Iff(report.Accepted != nil, func() g.Node {
			return g.Group{H3(g.Text("Too weak")), P(g.Text(report.Accepted.Text)), ui.Row(witnessButton("Show the invalid grid", accepted))}
		}),
		g.If(len(report.Open) > 0, g.Group{H3(g.Text("Undecided")), g.Map(report.Open, func(text string) g.Node { return P(g.Text(text)) })}),
		Table(Class("families"), Caption(g.Text("Families")), TBody(g.Map(report.Families, func(family audit.Family) g.Node {
			return Tr(Th(Scope("row"), Span(Class("swatch f"+strconv.Itoa(family.Colour))), g.Text(family.Name)),
				Td(Span(Class("tag is-"+string(family.Status)), g.Text(cmp.Or(statusNames[family.Status], string(family.Status))))), Td(g.If(family.Text != "Whole.", g.Text(family.Text))))
		}))),
		g.Map(report.Notes, ui.Note),
		g.Map(m.warnings, func(warning string) g.Node { return ui.Note(ui.Sentence(warning)) }),
	}
}
