package stepper

import (
	"slices"

	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
	"sudokusat/internal/trace"
	"sudokusat/solver/sudoku"
)

var stepOrigins = map[trace.Kind]board.Origin{trace.Given: board.Given, trace.Decision: board.Decision, trace.Chosen: board.Chosen}

// Shows reports whether the board is the solver's, for Draw to paint in place of the user's work.
func (m *Model) Shows(f *page.Facts) bool { return f.Stepping && m.view != nil }

// Draw paints the solver's state at the current step, and what the step is about.
func (m *Model) Draw(sc *board.Scene, f *page.Facts) {
	for cell, c := range m.state.Cells() {
		look := &sc.Cells[cell]
		if look.Digit, look.Origin = c.Digit, stepOrigins[c.Origin]; c.Digit != 0 && look.Origin == "" {
			look.Origin = board.Deduced
		}
		for _, digit := range c.Candidates {
			look.Marks |= board.Set(digit)
		}
		look.Wrong = len(c.Also) > 0
	}
	if solution, ok := f.Solution(); ok && m.step.Kind == trace.CutShort {
		sc.Fill(solution)
		return
	}
	switch {
	case f.Pointer.Clause >= 0:
		sc.Clause(f.Formula, f.Pointer.Clause)
	case len(f.Pointer.Candidates) > 0:
	case m.why != nil && m.pane == whyPane:
		sc.Spot(board.ContextLight, true, slices.Concat(m.why.Givens, m.why.Decisions)...)
		drawFacts(sc, board.FocusLight, m.why.Root.Focus)
	default:
		m.drawStep(sc)
	}
}

func (m *Model) drawStep(sc *board.Scene) {
	if k := m.clause(); k >= 0 {
		sc.Tint(m.view.Formula(), k)
	}
	if m.step.Kind == trace.Conflict {
		sc.Colour = board.Danger
	}
	for _, c := range m.step.Context {
		look := &sc.Cells[c.Cell]
		look.Gone |= board.Set(c.Digit) &^ look.Marks
		if sc.Light(board.AreaLight, c.Cell); look.Digit == c.Digit {
			sc.Light(board.ContextLight, c.Cell)
		}
	}
	drawFacts(sc, board.FocusLight, m.step.Focus)
	sc.Spot(board.Unlit, false, m.state.Eliminated()...)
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
