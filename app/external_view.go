package app

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/internal/course/audit"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/encode"
	"sudokusat/solver/words"
)

// solverCommands has the command that leaves each solver's answer in answer.txt.
var solverCommands = []option{
	{"minisat", "MiniSat", "minisat " + cnfName + " answer.txt"},
	{"cadical", "CaDiCaL", "cadical " + cnfName + " > answer.txt"},
	{"kissat", "Kissat", "kissat " + cnfName + " > answer.txt"},
	{"picosat", "PicoSAT", "picosat " + cnfName + " > answer.txt"},
	{"z3", "Z3", "z3 -dimacs " + cnfName + " > answer.txt"},
}

func (s *State) externalPanel() g.Node {
	solver := solverCommands[max(0, slices.IndexFunc(solverCommands, func(o option) bool { return o.value == s.external.solver }))]
	encodings := optionsOf(encode.Encodings(), nil)
	chosen := string(s.options.Encoding)
	if s.ownCNF() {
		chosen, encodings = "", append(encodings, option{label: s.external.own.name})
	}
	return g.Group{Class("prose"), scroller("External solver"),
		Section(ID("run-own"), Data("drop", "answer"), H2(g.Text("Run your own solver")),
			Ol(Class("recipe"),
				Li(row(button("Download "+cnfName, "download-cnf", ""), dropdown("Encoding", "encoding", chosen, encodings...))),
				Li(row(dropdown("Solver", "solver", solver.value, solverCommands...), Code(Class("block gap"), g.Text(solver.help)),
					button("Copy", "copy-text", solver.help, Aria("label", "Copy the command")))),
				Li(Form(Class("form"), Data("submit", "answer-text"),
					Textarea(Name("answer"), Rows("3"), Aria("label", "Solver output"), g.Attr("spellcheck", "false"),
						Placeholder("Paste or drop answer.txt here: SAT -1 -2 3 …")),
					row(Button(Class("primary"), g.Text("Check the answer")), fileButton("Choose the answer…", "answer"))))),
			Div(ID("answer"), Aria("live", "polite"), problem(s.external.failure), s.answerView())),
		Section(ID("check"), Data("drop", "cnf"), H2(g.Text("Check my encoding")),
			row(Span(Class("gap note"), g.Text("Drop the CNF from your own sud2sat. It is judged by its meaning, so any correct encoding passes.")),
				fileButton("Choose a CNF…", "cnf")),
			problem(s.external.auditFailure),
			g.If(s.jobs.running(auditLane), working("Checking the formula…", "stop-checking")),
			Div(ID("report"), Aria("live", "polite"), g.Iff(s.external.own != nil, s.auditView))),
	}
}

func (s *State) answerView() g.Node {
	result := s.external.answer
	if result == nil {
		return nil
	}
	tone, text := "good", "The answer is right: it obeys the rules and the givens, and is drawn on the grid."
	if !result.Satisfiable {
		switch text = "Your solver found no solution"; s.verdict.judgement.Givens.Kind {
		case explain.None:
			text += ", and ours agrees."
		case "":
			tone, text = "mixed", text+". Ours has not confirmed that yet."
		default:
			tone, text = "bad", text+", but this puzzle has one. The answer is for another formula, or the formula is too strong."
		}
	}
	return Div(Class("card "+tone), P(Strong(g.Text(text))), g.Map(result.Notes, func(text string) g.Node { return note(sentence(text)) }))
}

var (
	auditTones  = map[audit.Verdict]string{audit.Correct: "good", audit.Wrong: "bad", audit.Undecided: "mixed"}
	statusNames = map[audit.Status]string{audit.Stated: "whole"}
)

func (s *State) auditView() g.Node {
	own := s.external.own
	report := &own.report
	witness := func(label, which string) g.Node {
		return button(label, "witness", which, flag("pressed", s.external.witness == which))
	}
	return g.Group{
		Div(Class("card "+auditTones[report.Verdict]),
			P(Strong(g.Text(report.Summary))),
			note(own.name+": "+sizeName(report.Puzzle.Shape.Size())+", "+words.Count(report.Puzzle.Filled(), "given")+", "+
				words.Count(report.Variables, "variable")+", "+words.Count(report.Clauses, "clause")+". "+report.Numbering),
			row(button("Open in the viewer", "view-own", string(formulaTab)), button("Step through it", "view-own", string(stepsTab)))),
		g.Iff(report.Accepted != nil, func() g.Node {
			return g.Group{H3(g.Text("Too weak")), P(g.Text(report.Accepted.Text)), row(witness("Show the invalid grid", "accepted"))}
		}),
		g.If(len(report.Faults) > 0, g.Group{H3(g.Text("Too strong")),
			g.If(report.Rejected != nil, row(witness("Show a valid grid that it rules out", "rejected"))),
			Div(Class("faults"), scroller("Faulty clauses"), Ul(g.Map(report.Faults, func(fault audit.Fault) g.Node {
				return Li(g.Text(fault.Text+" "), g.Iff(len(fault.Clauses) > 0, func() g.Node { return quiet("Show", "view-fault", itoa(fault.Clauses[0])) }))
			})))}),
		g.If(len(report.Open) > 0, g.Group{H3(g.Text("Undecided")), g.Map(report.Open, func(text string) g.Node { return P(g.Text(text)) })}),
		Table(Class("families"), Caption(g.Text("Families")), TBody(g.Map(report.Families, func(f audit.Family) g.Node {
			return Tr(Th(Scope("row"), Span(Class("swatch f"+itoa(f.Colour))), g.Text(f.Name)),
				Td(Span(Class("tag is-"+string(f.Status)), g.Text(cmp.Or(statusNames[f.Status], string(f.Status))))), Td(g.If(f.Text != "Whole.", g.Text(f.Text))))
		}))),
		g.Map(report.Notes, note),
	}
}
