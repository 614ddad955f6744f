package answers

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/puzzle/explain"
	"sudokusat/solver/words"
)

// View offers the questions that fit the verdict on the givens.
func (m *Model) View(f *page.Facts) g.Node {
	verdict := f.Verdict.Givens
	var questions g.Node
	andRules := ui.When(len(f.Puzzle.Rules) > 0, " and rules")
	switch verdict.Kind {
	case explain.One:
		verdict.Detail = "The solver found a solution, added a clause that forbids it, and found no other."
		questions = m.question(f, page.WhichRedundant, "Which givens"+andRules+" are redundant?", "The ones that could go, one at a time, and leave the solution unique.", m.redundancyView)
	case explain.Several:
		questions = g.Group{
			m.question(f, page.WhichSolutions, "What are the solutions?", "Step through them, and count them up to a limit.", m.solutionsView),
			m.question(f, page.WhichDigits, "Which digits can each cell take?", "Exactly those that appear in some solution.", m.possibleView),
		}
	case explain.None:
		questions = g.Group{
			m.question(f, page.WhyUnsolvable, "Why is there no solution?", "A few givens"+andRules+" that cannot hold together, and the likely typo.", m.diagnosisView),
			Div(Class("card"), H3(g.Text("Can it be proved?")),
				ui.Note("A DRUP proof lets an independent checker confirm that the formula has no model."),
				ui.Row(ui.Button("Download DRUP proof", saveProof{}), g.If(m.proof != nil, ui.Button("Download the CNF that it refutes", saveRefuted{}))),
				g.Iff(m.proof != nil, func() g.Node { return ui.Note(m.proof.Text) })),
		}
	default:
		return g.Group{Class("prose"), g.If(f.Stopped != "", ui.Empty("Not checked", f.Stopped, ui.Button("Check again", page.Judge{}))),
			g.If(f.Stopped == "", Div(Class("empty is-late"), ui.Working("Finding out how many solutions there are…", page.Judge{Stop: true})))}
	}
	return g.Group{Class("prose"), ui.Scroller("Answers"), H2(g.Text(verdict.Text)), P(g.Text(verdict.Detail)),
		g.If(f.Options.Changed() || f.Own != nil, ui.Note("These answers are about the puzzle itself, not about the formula as you have made it.")), questions,
		g.If(verdict.Kind != explain.None, Div(Class("card"), H3(g.Text("Solving it by hand?")),
			ui.Note("Switch the grid to Entries or Pencil. Your work is kept apart from the givens, and stays in this browser."),
			ui.Row(ui.Button("Give me a hint", page.Advise{With: page.AHint}), ui.Button("Walk the whole path", page.Advise{With: page.APath})))),
	}
}

// question is a card that opens to its answer. answer returns nil until there is one.
func (m *Model) question(f *page.Facts, what page.Question, title, about string, answer func() g.Node) g.Node {
	var body g.Node
	if m.shown == what {
		body = answer()
		if f.Jobs.Running(worker) {
			body = g.Group{body, ui.Working(cmp.Or(words.Capital(page.ProgressText(m.progress)), "Working")+"…", stop{})}
		}
	}
	return Div(ID("question-"+string(what)), ui.Classes("card", ui.When(body != nil, "is-open")),
		H3(Button(Type("button"), Class("question"), ui.OnClick(page.Ask{Question: what}), ui.Flag("expanded", body != nil), g.Text(title))),
		g.If(body == nil, ui.Note(about)), Div(Aria("live", "polite"), body))
}

func (m *Model) redundancyView() g.Node {
	if m.redundancy == nil {
		return nil
	}
	return P(g.Text(m.redundancy.Text))
}

func (m *Model) possibleView() g.Node {
	if m.possible == nil {
		return nil
	}
	return P(g.Text(m.possible.Text))
}

func (m *Model) solutionsView() g.Node {
	if m.listing == nil || len(m.listing.Solutions) == 0 {
		return nil
	}
	count, listed := m.listing.Count, len(m.listing.Solutions)
	if m.count != nil {
		count = *m.count
	}
	marked := "The " + words.Count(len(m.differing()), "marked cell") + " differ from the solution before."
	if m.at == 0 {
		marked = "The " + words.Count(len(m.differing()), "marked cell") + " differ in the next solution."
	}
	return g.Group{
		ui.Row(Strong(ID("count"), Class("gap"), g.Text(count.Text)), Span(g.Text("Count up to")), ui.NumberForm("Count up to", setLimit{}, Value(strconv.Itoa(m.limit)))),
		ui.Row(ui.IconButton(ui.PreviousIcon, "Previous solution", showSolution{at: m.at - 1}, ui.Unavailable(m.at == 0)),
			ui.IconButton(ui.NextIcon, "Next solution", showSolution{at: m.at + 1}, ui.Unavailable(m.at == listed-1)),
			Span(g.Text("Solution "+words.Int(m.at+1)+" of "+ui.When(m.listing.Count.More, "the first ")+words.Int(listed)))),
		g.If(listed > 1, ui.Note(marked)),
		P(g.Text("To find the next one, the solver adds this blocking clause:")),
		Code(Class("block"), g.Text(m.listing.Solutions[m.at].BlockingText)),
	}
}

func (m *Model) diagnosisView() g.Node {
	d := m.diagnosis
	if d == nil {
		return nil
	}
	var repairs g.Group
	for i, repair := range d.Repairs {
		repairs = append(repairs, Li(Class("row"), page.PointAt(repair.Remove), Span(Class("gap"), g.Text(repair.Text)),
			ui.Button("Apply", applyRepair{at: i}, Aria("label", "Apply: "+repair.Text))))
	}
	return g.Group{P(g.Text(d.Text)), P(g.Text(d.RepairsText)), g.If(len(repairs) > 0, Ul(Class("repairs"), repairs))}
}
