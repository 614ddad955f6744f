package app

import (
	"slices"

	"sudokusat/internal/trace"
	"sudokusat/solver/sudoku"
)

var stepOrigins = map[trace.Kind]origin{trace.Given: givenOrigin, trace.Decision: decisionOrigin, trace.Chosen: chosenOrigin}

// drawSearch draws the solver's state at the current step, and what the step is about.
func (s *State) drawSearch(sc *scene) {
	st := &s.steps
	for cell, c := range st.state.Cells() {
		look := &sc.looks[cell]
		if look.digit, look.origin = c.Digit, stepOrigins[c.Origin]; c.Digit != 0 && look.origin == "" {
			look.origin = deducedOrigin
		}
		for _, digit := range c.Candidates {
			look.marks |= bit(digit)
		}
		look.wrong = len(c.Also) > 0
	}
	if solution, ok := s.solution(); ok && st.step.Kind == trace.CutShort {
		sc.fill(solution)
		return
	}
	switch {
	case s.viewer.pointed >= 0 && st.pane == clausesPane:
		s.drawClause(sc, s.viewer.pointed)
	case len(st.pointed) > 0:
	case st.why != nil && st.pane == whyPane:
		sc.spot(contextLight, true, slices.Concat(st.why.Givens, st.why.Decisions)...)
		s.drawFacts(sc, focusLight, st.why.Root.Focus)
	default:
		s.drawStep(sc)
	}
}

func (s *State) drawStep(sc *scene) {
	st := &s.steps
	if k := s.stepClause(); k >= 0 {
		meaning := s.formula.Explain(k)
		if sc.colour = familyClass(meaning.Family); meaning.House != nil {
			sc.light(areaLight, meaning.House.Cells...)
		}
	}
	if st.step.Kind == trace.Conflict {
		sc.colour = "in-conflict"
	}
	for _, c := range st.step.Context {
		look := &sc.looks[c.Cell]
		look.gone |= bit(c.Digit) &^ look.marks
		if sc.light(areaLight, c.Cell); look.digit == c.Digit {
			sc.light(contextLight, c.Cell)
		}
	}
	s.drawFacts(sc, focusLight, st.step.Focus)
	sc.spot(unlit, false, st.state.Eliminated()...)
}

// drawFacts picks out candidates as the solver now sees them.
func (s *State) drawFacts(sc *scene, l light, candidates []sudoku.Candidate) {
	for _, c := range candidates {
		if look := sc.looks[c.Cell]; look.digit != 0 {
			sc.light(l, c.Cell)
		} else {
			sc.spot(l, look.marks&bit(c.Digit) != 0, c)
		}
	}
}
