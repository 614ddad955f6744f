package app

import (
	"cmp"

	g "maragu.dev/gomponents"
	. "maragu.dev/gomponents/html"

	"sudokusat/app/browser"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/format"
)

// tour is the guided tour. It drives the real page, and gives the user's puzzle back at the end.
type tour struct {
	stage int
	back  *beforeTour // nil unless the tour is on
}

type beforeTour struct {
	editor  editor
	options encode.Options
	tab     tab
}

func (t tour) running() bool { return t.back != nil }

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
		title: "Variables", puzzle: trace.TourPuzzle, clause: []int{5, 6, 7, 8},
		text: "A SAT solver knows only true and false. So each digit of each cell gets a variable: r1c2=3 says “row 1, column 2 holds 3”. " +
			"The marked cell has four, and the grid has 64.",
	},
	{
		title: "Clauses", puzzle: trace.TourPuzzle, clause: []int{-6, -10},
		text: "A clause is a list of facts, of which at least one must be true. This one says that r1c2 is not 2, or r1c3 is not 2. " +
			"Every rule of Sudoku is a family of such clauses. Point at any of them to see it on the grid.",
	},
	{
		title: "DIMACS", puzzle: trace.TourPuzzle, clause: []int{-6, -10}, raw: true,
		text: "This is the same clause as a solver reads it. Variables are numbers, a minus means “not”, and 0 ends the line. " +
			"A given is a clause with just one literal, like the four at the top.",
	},
	{
		title: "Unit propagation", puzzle: trace.TourPuzzle, encoding: encode.Extended, step: func(*trace.View) int { return 1 },
		text: "When all but one of a clause’s literals are false, the last must be true. " +
			"The given makes r1c1=1 true, so each clause “r1c1 and another cell are not both 1” strikes out a candidate.",
	},
	{
		title: "Deductions", puzzle: trace.TourPuzzle, encoding: encode.Extended, step: (*trace.View).AfterGivens,
		text: "Struck candidates leave other clauses with one way out, and that places a digit. " +
			"Press Play: this one rule solves the whole puzzle. Click any digit to ask why it is there.",
	},
	{
		title: "Decisions", puzzle: trace.ConflictPuzzle, choices: trace.ConflictChoices, step: firstOf(trace.AnyDecision, 1),
		text: "On this harder puzzle, with the minimal encoding, propagation stalls: no clause is down to one literal. " +
			"So the solver has to guess. Here we guess for it, and wrongly: r1c6 is 3.",
	},
	{
		title: "A conflict", puzzle: trace.ConflictPuzzle, choices: trace.ConflictChoices, step: firstOf(trace.AnyConflict, 1),
		text: "Now a clause is all false. The graph traces that back to r2c6=6, through which every path from the guess runs. " +
			"The solver learns the clause “r2c6 is not 6”, jumps back, and never makes that mistake again. Step on to watch it finish, or choose Extended, which needs no guess. Finish brings your puzzle back.",
	},
}

func init() {
	on(map[string]action{
		"tour":     func(s *State, e browser.Event) { s.showStage(clamp(number(e.Arg), 0, len(stages)-1)) },
		"end-tour": func(s *State, _ browser.Event) { s.endTour() },
	})
}

func (s *State) showStage(at int) {
	back := s.tour.back
	if back == nil {
		back = &beforeTour{s.editor, s.options, s.tab}
	}
	stage := stages[at]
	puzzle, _ := format.Parse(stage.puzzle, format.Options{}) // the tests walk every stage
	s.popup = ""
	s.load(puzzle)
	s.tour = tour{at, back}
	s.changeOptions(func(o *encode.Options) {
		*o = encode.Options{Encoding: cmp.Or(stage.encoding, encode.Minimal), AMO: encode.Pairwise, Numbering: encode.Dense}
	})
	s.viewer.readable = !stage.raw
	s.setFilter(noFilter)
	if stage.step == nil {
		s.showTab(formulaTab)
		s.goToClause(s.clauseOf(stage.clause))
	} else {
		s.showTab(stepsTab)
		s.steps.dpll, s.steps.tool = false, askTool
		s.steps.choices, _ = trace.ParseChoices(stage.choices, puzzle.Shape)
		s.recordAgain(stage.step)
	}
	s.do(browser.Focus{ID: "tour-next"})
	s.do(browser.Reveal{ID: "panel"})
}

func (s *State) clauseOf(dimacs []int) int {
	lits := make([]cnf.Lit, len(dimacs))
	for i, n := range dimacs {
		lits[i] = cnf.FromDIMACS(n)
	}
	k, _ := s.formula.Find(lits...)
	return k
}

// leaveTour gives the user back their puzzle, their history and their options.
func (s *State) leaveTour() {
	back := s.tour.back
	if back == nil {
		return
	}
	s.tour = tour{}
	s.load(back.editor.sheet.puzzle)
	s.past, s.future, s.mode, s.viewer.readable = back.editor.past, back.editor.future, back.editor.mode, false
	s.changeOptions(func(o *encode.Options) { *o = back.options })
}

func (s *State) endTour() {
	if back := s.tour.back; back != nil {
		s.leaveTour()
		s.showTab(back.tab)
		s.do(browser.Focus{ID: "tab-" + string(back.tab)})
	}
}

func (s *State) tourCard() g.Node {
	at := s.tour.stage
	next := button("Next", "tour", itoa(at+1), ID("tour-next"), Class("primary"))
	if at == len(stages)-1 {
		next = button("Finish", "end-tour", "", ID("tour-next"), Class("primary"))
	}
	return g.Group{Class("card"), Role("region"), Aria("label", "Tour"),
		row(H2(Class("gap"), g.Text(stages[at].title+" "), Small(g.Text(itoa(at+1)+" of "+itoa(len(stages))))),
			button("Back", "tour", itoa(at-1), unavailable(at == 0)), next, iconButton(closeIcon, "Leave the tour", "end-tour", "")),
		P(Aria("live", "polite"), g.Text(stages[at].text)),
	}
}
