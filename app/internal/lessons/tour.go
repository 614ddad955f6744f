// Package lessons is the guided tour. It drives the real page, on a borrowed grid.
package lessons

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/internal/page"
	"sudokusat/app/internal/ui"
	"sudokusat/internal/puzzle/vocabulary"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/format"
)

// Model is the place in the tour, while the grid is borrowed.
type Model struct{ stage int }

// A stage is one card of the tour, and what the page shows beside it.
type stage struct {
	title, text string
	puzzle      string
	encoding    encode.Encoding // minimal unless set
	clause      []int           // in the Formula tab: the current clause's DIMACS literals
	raw         bool            // literals are shown as numbers
	step        func(*trace.View) int
	choices     string
}

var stages = []stage{
	{
		title: "Variables", puzzle: vocabulary.TourPuzzle, clause: []int{5, 6, 7, 8},
		text: "A SAT solver knows only true and false. So each digit of each cell gets a variable: r1c2=3 says “row 1, column 2 holds 3”. " +
			"The marked cell has four, and the grid has 64.",
	},
	{
		title: "Clauses", puzzle: vocabulary.TourPuzzle, clause: []int{-6, -10},
		text: "A clause is a list of facts, of which at least one must be true. This one says that r1c2 is not 2, or r1c3 is not 2. " +
			"Every rule of Sudoku is a family of such clauses. Point at any of them to see it on the grid.",
	},
	{
		title: "DIMACS", puzzle: vocabulary.TourPuzzle, clause: []int{-6, -10}, raw: true,
		text: "This is the same clause as a solver reads it. Variables are numbers, a minus means “not”, and 0 ends the line. " +
			"A given is a clause with just one literal, like the four at the top.",
	},
	{
		title: "Unit propagation", puzzle: vocabulary.TourPuzzle, encoding: encode.Extended, step: func(*trace.View) int { return 1 },
		text: "When all but one of a clause’s literals are false, the last must be true. " +
			"The given makes r1c1=1 true, so each clause “r1c1 and another cell are not both 1” strikes out a candidate.",
	},
	{
		title: "Deductions", puzzle: vocabulary.TourPuzzle, encoding: encode.Extended, step: (*trace.View).AfterGivens,
		text: "Struck candidates leave other clauses with one way out, and that places a digit. " +
			"Press Play: this one rule solves the whole puzzle. Click any digit to ask why it is there.",
	},
	{
		title: "Decisions", puzzle: vocabulary.ConflictPuzzle, choices: vocabulary.ConflictChoices, step: first(trace.AnyDecision),
		text: "On this harder puzzle, with the minimal encoding, propagation stalls: no clause is down to one literal. " +
			"So the solver has to guess. Here we guess for it, and wrongly: r1c6 is 3.",
	},
	{
		title: "A conflict", puzzle: vocabulary.ConflictPuzzle, choices: vocabulary.ConflictChoices, step: first(trace.AnyConflict),
		text: "Now a clause is all false. The graph traces that back to r2c6=6, through which every path from the guess runs. " +
			"The solver learns the clause “r2c6 is not 6”, jumps back, and never makes that mistake again. Step on to watch it finish, or choose Extended, which needs no guess. Finish brings your puzzle back.",
	},
}

func first(mark trace.Landmark) func(*trace.View) int {
	return func(view *trace.View) int {
		step, _ := view.Next(0, mark)
		return step
	}
}

// Start shows the first stage.
func (m *Model) Start(c *page.Context) { show{}.Update(m, c) }

type show struct {
	ui.Message
	stage int
}

func (msg show) Update(m *Model, c *page.Context) {
	m.stage = ui.Clamp(msg.stage, 0, len(stages)-1)
	stage := stages[m.stage]
	puzzle, _ := format.Parse(stage.puzzle, format.Options{}) // the tests walk every stage
	c.Send(page.Borrow{Puzzle: puzzle},
		page.Encode{Options: encode.Options{Encoding: cmp.Or(stage.encoding, encode.Minimal), AMO: encode.Pairwise, Numbering: encode.Dense}},
		page.ShowNames{Input: ui.Input{Value: strconv.FormatBool(!stage.raw)}}, arrange{})
}

// arrange shows what the stage is about, once its formula is there.
type arrange struct{ ui.Message }

func (arrange) Update(m *Model, c *page.Context) {
	if stage := stages[m.stage]; stage.step != nil {
		c.Send(page.ShowRun{Choices: stage.choices, Landing: stage.step})
	} else {
		lits := make([]cnf.Lit, len(stage.clause))
		for i, n := range stage.clause {
			lits[i] = cnf.FromDIMACS(n)
		}
		k, _ := c.Formula.Find(lits...)
		c.Send(page.ShowClause{Clause: k})
	}
	c.Focus("tour-next")
	c.Reveal("panel")
}

// Invitation is the button that starts the tour.
func Invitation() g.Node {
	return ui.Quiet("New to SAT? Take the tour", page.Teach{}, ID("tour-button"))
}

// View is the stage's card.
func (m *Model) View() g.Node {
	at := m.stage
	next := ui.Primary("Next", show{stage: at + 1}, ID("tour-next"))
	if at == len(stages)-1 {
		next = ui.Primary("Finish", page.GiveBack{}, ID("tour-next"))
	}
	return ui.Part("div", "tour", Class("card"), Role("region"), Aria("label", "Tour"),
		ui.Row(H2(Class("gap"), g.Text(stages[at].title+" "), Small(g.Textf("%d of %d", at+1, len(stages)))),
			ui.Button("Back", show{stage: at - 1}, ui.Unavailable(at == 0)), next, ui.IconButton(ui.CloseIcon, "Leave the tour", page.GiveBack{})),
		P(Aria("live", "polite"), g.Text(stages[at].text)),
	)
}
