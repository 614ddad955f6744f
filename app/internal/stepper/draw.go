package stepper

import (
	"cmp"
	"slices"

	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/internal/course/lab"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

var stepOrigins = map[trace.Kind]board.Origin{trace.Given: board.Given, trace.Decision: board.Decision, trace.Chosen: board.Chosen}

func originOf(kind trace.Kind) board.Origin { return cmp.Or(stepOrigins[kind], board.Deduced) }

// Shows reports whether the board is the solver's, for Draw to paint in place of the user's work.
func (m *Model) Shows(f *page.Facts) bool { return f.Stepping && m.view != nil && m.plain == nil }

// Draw paints the solver's state at the current step, and what the step is about.
func (m *Model) Draw(sc *board.Scene, f *page.Facts) {
	for cell, given := range m.grid.Puzzle().Cells {
		c, look := m.grid.Cell(m.state, cell), &sc.Cells[cell]
		if c.Digit == 0 && given != 0 {
			look.Digit, look.Origin = int(given), board.Awaited
			continue
		}
		if c.Digit != 0 {
			look.Digit, look.Origin = c.Digit, originOf(c.Origin)
		}
		for _, digit := range c.Candidates {
			look.Marks |= board.Set(digit)
		}
		look.Wrong, look.Passive = len(c.Also) > 0, m.tool != decideTool
	}
	if digits := m.invalidModel(); digits != nil {
		sc.Model(digits)
		sc.Flag(lab.Flaws(f.Puzzle, digits)...)
	}
	if solution, ok := f.Solution(); ok && m.step.Kind == trace.CutShort {
		sc.Fill(solution)
		return
	}
	switch {
	case f.Pointer.Clause >= 0:
		sc.Clause(f.Formula, f.Pointer.Clause)
	case len(f.Pointer.Literals) > 0:
		m.drawLiterals(sc, f.Pointer.Literals)
	case len(f.Pointer.Candidates) > 0:
	case m.why != nil && m.pane == whyPane:
		sc.Spot(board.ContextLight, true, m.grid.Candidates(slices.Concat(m.why.Givens, m.why.Decisions)...)...)
		drawFacts(sc, board.FocusLight, m.grid.Candidates(m.why.Root.Lit))
	default:
		m.drawStep(sc)
	}
}

// invalidModel has each cell's digits, where the run ends here in a model that is no solution.
func (m *Model) invalidModel() [][]int {
	if m.plain != nil || m.step.Kind != trace.Solved {
		return nil
	}
	if _, err := m.grid.Decode(m.state.Model()); err == nil {
		return nil
	}
	return m.grid.Digits(m.state.Model())
}

// drawLiterals draws each literal with its sign, and lights the cells that an auxiliary one is about.
func (m *Model) drawLiterals(sc *board.Scene, lits []cnf.Lit) {
	for _, lit := range lits {
		if c, ok := m.grid.Candidate(lit.Var()); ok {
			sc.Spot(board.FocusLight, !lit.Negative(), c)
			continue
		}
		for _, c := range m.grid.Candidates(lit) {
			sc.Light(board.ContextLight, c.Cell)
		}
	}
}

// about returns the literals that the step is about, and the others of its reason.
func (m *Model) about() (focus, context []cnf.Lit) {
	clause := m.view.Clause(m.step.Clause)
	if m.step.Lit == trace.NoLit {
		return clause, nil
	}
	return []cnf.Lit{m.step.Lit}, slices.DeleteFunc(clause, func(lit cnf.Lit) bool { return lit == m.step.Lit })
}

func (m *Model) drawStep(sc *board.Scene) {
	if k := m.clause(); k >= 0 {
		sc.Tint(m.grid.Formula, k)
	}
	if m.step.Kind == trace.Conflict {
		sc.Colour = board.Danger
	}
	focus, context := m.about()
	for _, c := range m.grid.Candidates(context...) {
		look := &sc.Cells[c.Cell]
		look.Gone |= board.Set(c.Digit) &^ look.Marks
		if sc.Light(board.AreaLight, c.Cell); look.Digit == c.Digit {
			sc.Light(board.ContextLight, c.Cell)
		}
	}
	drawFacts(sc, board.FocusLight, m.grid.Candidates(focus...))
	for _, fact := range m.state.FoldedFacts() {
		if c, ok := m.grid.Candidate(fact.Lit.Var()); ok {
			sc.Spot(board.Unlit, false, c)
		}
	}
}

// drawFacts picks out candidates as the solver now sees them.
func drawFacts(sc *board.Scene, l board.Light, candidates []sudoku.Candidate) {
	for _, c := range candidates {
		if look := sc.Cells[c.Cell]; look.Digit != 0 {
			sc.Light(l, c.Cell)
		} else {
			sc.Spot(l, look.Marks&board.Set(c.Digit) != 0, c)
		}
	}
}
