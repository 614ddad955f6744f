package app

import (
	"cmp"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/figure"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/words"
)

// answersPanel offers the questions that fit the verdict on the givens.
func (s *State) answersPanel() g.Node {
	verdict := s.verdict.judgement.Givens
	var questions g.Node
	switch verdict.Kind {
	case explain.One:
		verdict.Detail = "The solver found a solution, added a clause that forbids it, and found no other."
		questions = s.question(redundantShown, "Which givens are redundant?", "The ones that could go, one at a time, and leave the solution unique.", s.redundancyView)
	case explain.Several:
		questions = g.Group{
			s.question(solutionsShown, "What are the solutions?", "Step through them, and count them up to a limit.", s.solutionsView),
			s.question(possibleShown, "Which digits can each cell take?", "Exactly those that appear in some solution.", s.possibleView),
		}
	case explain.None:
		questions = g.Group{
			s.question(diagnosisShown, "Why is there no solution?", "A few givens that cannot hold together, and the likely typo.", s.diagnosisView),
			Div(Class("card"), H3(g.Text("Can it be proved?")),
				note("A DRUP proof lets an independent checker confirm that the formula has no model."),
				row(button("Download DRUP proof", "proof", ""), g.If(s.answers.proof != nil, button("Download the CNF that it refutes", "proof-cnf", ""))),
				g.Iff(s.answers.proof != nil, func() g.Node { return note(s.answers.proof.Text) })),
		}
	default:
		return g.Group{Class("prose"), g.If(s.verdict.stopped != "", emptyState("Not checked", s.verdict.stopped, button("Check again", "judge", ""))),
			g.If(s.verdict.stopped == "", Div(Class("empty is-late"), working("Finding out how many solutions there are…", "stop-judging")))}
	}
	return g.Group{Class("prose"), scroller("Answers"), H2(g.Text(verdict.Text)), P(g.Text(verdict.Detail)), questions,
		g.If(verdict.Kind != explain.None, Div(Class("card"), H3(g.Text("Solving it by hand?")),
			note("Switch the grid to Entries or Pencil. Your work is kept apart from the givens, and stays in this browser."),
			row(button("Give me a hint", "hint", ""), button("Check my entries", "review", "", unavailable(!s.sheet.hasEntries()))))),
	}
}

// question is a card that opens to its answer. answer returns nil until there is one.
func (s *State) question(what shown, title, about string, answer func() g.Node) g.Node {
	var body g.Node
	if s.answers.shown == what {
		body = answer()
		if s.jobs.running(questionLane) {
			body = g.Group{body, working(cmp.Or(words.Capital(progressText(s.answers.progress)), "Working")+"…", "stop-asking")}
		}
	}
	return Div(ID("question-"+string(what)), classes("card", when(body != nil, "is-open")),
		H3(Button(Type("button"), Class("question"), click("ask", string(what)), flag("expanded", body != nil), g.Text(title))),
		g.If(body == nil, note(about)), Div(Aria("live", "polite"), body))
}

func (s *State) redundancyView() g.Node {
	if s.answers.redundancy == nil {
		return nil
	}
	return P(g.Text(s.answers.redundancy.Text))
}

func (s *State) possibleView() g.Node {
	if s.answers.possible == nil {
		return nil
	}
	return P(g.Text(s.answers.possible.Text))
}

func (s *State) solutionsView() g.Node {
	a := &s.answers
	if a.listing == nil || len(a.listing.Solutions) == 0 {
		return nil
	}
	count, listed := a.listing.Count, len(a.listing.Solutions)
	if a.count != nil {
		count = *a.count
	}
	marked := "The " + words.Count(len(a.differing()), "marked cell") + " differ from the solution before."
	if a.at == 0 {
		marked = "The " + words.Count(len(a.differing()), "marked cell") + " differ in the next solution."
	}
	return g.Group{
		row(Strong(ID("count"), Class("gap"), g.Text(count.Text)), Span(g.Text("Count up to")), numberForm("Count up to", "limit", Value(itoa(a.limit)))),
		row(iconButton(previousIcon, "Previous solution", "solution", itoa(a.at-1), unavailable(a.at == 0)),
			iconButton(nextIcon, "Next solution", "solution", itoa(a.at+1), unavailable(a.at == listed-1)),
			Span(g.Text("Solution "+words.Int(a.at+1)+" of "+when(a.listing.Count.More, "the first ")+words.Int(listed)))),
		g.If(listed > 1, note(marked)),
		P(g.Text("To find the next one, the solver adds this blocking clause:")),
		Code(Class("block"), g.Text(a.listing.Solutions[a.at].BlockingText)),
	}
}

func (s *State) diagnosisView() g.Node {
	d := s.answers.diagnosis
	if d == nil {
		return nil
	}
	var repairs g.Group
	for i, repair := range d.Repairs {
		repairs = append(repairs, Li(Class("row"), figure.PointAt(repair.Remove), Span(Class("gap"), g.Text(repair.Text)),
			button("Apply", "repair", itoa(i), Aria("label", "Apply: "+repair.Text))))
	}
	return g.Group{P(g.Text(d.Text)), P(g.Text(d.RepairsText)), g.If(len(repairs) > 0, Ul(Class("repairs"), repairs))}
}
