package app

import (
	"slices"

	"sudokusat/internal/inquire"
	"sudokusat/internal/trace"
	"sudokusat/solver/cnf"
	"sudokusat/solver/sudoku"
)

// A scene is what the board shows: the sheet or the solver's state, with
// whatever the open tab is pointing at drawn over it.
type scene struct {
	looks  []cellLook
	colour string // the class that colours the highlights
}

// A cellLook is all that decides how a cell is drawn. Digit sets have bit d−1 for digit d.
type cellLook struct {
	digit   int
	origin  origin
	marks   uint64 // candidates, or the user's pencil marks
	noted   bool   // the marks are the user's
	yes, no uint64 // candidates in the spotlight, as true or as false
	gone    uint64 // candidates whose earlier loss explains the step
	light   light
	wrong   bool
	chosen  bool // the cursor is here
	tabStop bool
	symbols string
}

// An origin is where a digit came from: its class, and how it is read aloud.
type origin string

const (
	givenOrigin    origin = "given"
	entryOrigin    origin = "entry"
	solvedOrigin   origin = "solved"
	deducedOrigin  origin = "deduced"
	decisionOrigin origin = "decision"
	chosenOrigin   origin = "chosen"
)

// A light is how strongly a cell is picked out. A stronger one wins.
type light int

const (
	unlit light = iota
	areaLight
	contextLight
	focusLight
)

func bit(digit int) uint64 { return 1 << (digit - 1) }

func (sc *scene) light(l light, cells ...int) {
	for _, cell := range cells {
		if cell >= 0 && cell < len(sc.looks) {
			sc.looks[cell].light = max(sc.looks[cell].light, l)
		}
	}
}

// spot picks out candidates, as holding or as ruled out.
func (sc *scene) spot(l light, holds bool, candidates ...sudoku.Candidate) {
	for _, c := range candidates {
		if sc.light(l, c.Cell); c.Digit == 0 || c.Cell < 0 || c.Cell >= len(sc.looks) {
			continue
		}
		if look := &sc.looks[c.Cell]; holds {
			look.yes |= bit(c.Digit)
		} else {
			look.no |= bit(c.Digit)
		}
	}
}

func (sc *scene) flag(cells ...int) {
	for _, cell := range cells {
		sc.looks[cell].wrong = true
	}
}

func (s *State) scene() scene {
	sc := scene{looks: make([]cellLook, s.shape().Cells())}
	if s.tab == stepsTab && s.steps.view != nil && s.steps.tool != editTool {
		s.drawSearch(&sc)
	} else {
		s.drawSheet(&sc)
		s.drawAdvice(&sc)
	}
	switch s.tab {
	case formulaTab:
		if k := s.viewer.pointed; k >= 0 || s.viewer.current >= 0 {
			if k < 0 {
				k = s.viewer.current
			}
			s.drawClause(&sc, k)
		}
	case answersTab:
		s.drawAnswer(&sc)
	case externalTab:
		s.drawWitness(&sc)
	}
	sc.spot(focusLight, true, s.steps.pointed...)
	for cell := range sc.looks {
		look := &sc.looks[cell]
		look.chosen, look.tabStop, look.symbols = cell == s.cursor, cell == max(s.cursor, 0), s.sheet.puzzle.Symbols
	}
	return sc
}

// drawSheet draws the givens and the user's work, or in its place the solution.
func (s *State) drawSheet(sc *scene) {
	sh := s.sheet
	every := uint64(1)<<sh.puzzle.Shape.Size() - 1
	excluded := map[int]uint64{}
	for _, c := range sh.puzzle.Excluded {
		excluded[c.Cell] |= bit(c.Digit)
	}
	for cell, given := range sh.puzzle.Cells {
		look := &sc.looks[cell]
		switch {
		case given != 0:
			look.digit, look.origin = int(given), givenOrigin
		case sh.entries[cell] != 0:
			look.digit, look.origin = int(sh.entries[cell]), entryOrigin
		case sh.marks[cell] != 0:
			look.marks, look.noted = sh.marks[cell], true
		case len(excluded) > 0 && excluded[cell] != 0:
			look.marks = every &^ excluded[cell]
		}
	}
	if solution, ok := s.solution(); ok {
		sc.fill(solution)
		return
	}
	for _, clash := range sh.filled().Clashes() {
		sc.flag(clash.First, clash.Second)
	}
}

// fill writes a solution into every cell that does not hold its digit already.
func (sc *scene) fill(solution sudoku.Grid) {
	for cell, digit := range solution.Cells {
		if look := &sc.looks[cell]; look.digit != int(digit) || look.wrong {
			*look = cellLook{digit: int(digit), origin: solvedOrigin}
		}
	}
}

// drawClause draws each literal of clause k in its cell, and tints the house that it is about.
func (s *State) drawClause(sc *scene, k int) {
	meaning := s.formula.Explain(k)
	sc.colour = familyClass(meaning.Family)
	if meaning.House != nil {
		sc.light(areaLight, meaning.House.Cells...)
	}
	s.drawLiterals(sc, s.formula.Clause(k, nil))
}

func (s *State) drawLiterals(sc *scene, lits []cnf.Lit) {
	for _, lit := range lits {
		if c, ok := s.formula.Candidate(lit.Var()); ok {
			sc.spot(focusLight, !lit.Negative(), c)
			continue
		}
		for _, c := range s.formula.Candidates(lit.Var()) {
			sc.light(contextLight, c.Cell)
		}
	}
}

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

// drawAdvice draws a hint, or the result of checking the entries.
func (s *State) drawAdvice(sc *scene) {
	if review := s.answers.review; review != nil {
		sc.flag(slices.Concat(review.Wrong, review.Conflicting)...)
	}
	hint := s.answers.hint
	if hint == nil {
		return
	}
	if hint.Kind == inquire.Mistake {
		sc.flag(hint.Cells...)
	}
	sc.light(areaLight, hint.Cells...)
	sc.light(contextLight, hint.Because...)
	for _, elimination := range hint.Eliminations {
		sc.spot(unlit, false, elimination.Removes...)
	}
	if hint.Place.Digit != 0 {
		sc.spot(focusLight, true, hint.Place)
	}
}

// drawAnswer draws the finding that is open in the Answers tab.
func (s *State) drawAnswer(sc *scene) {
	switch a := &s.answers; {
	case a.shown == solutionsShown && a.listing != nil && len(a.listing.Solutions) > 0:
		sc.fill(a.listing.Solutions[a.at].Grid)
		sc.light(focusLight, a.differing()...)
	case a.shown == possibleShown && a.possible != nil:
		for cell, digits := range a.possible.Digits {
			if s.sheet.puzzle.Cells[cell] != 0 {
				continue
			}
			look := cellLook{digit: digits[0], origin: solvedOrigin}
			if len(digits) > 1 {
				look = cellLook{light: areaLight}
				for _, digit := range digits {
					look.marks |= bit(digit)
				}
			}
			sc.looks[cell] = look
		}
	case a.shown == diagnosisShown && a.diagnosis != nil:
		sc.colour = "in-conflict"
		sc.spot(focusLight, true, a.diagnosis.Givens...)
		sc.spot(contextLight, false, a.diagnosis.Excluded...)
	case a.shown == redundantShown && a.redundancy != nil:
		sc.spot(focusLight, true, a.redundancy.Givens...)
	}
}

// differing lists the cells where the solution on show differs from the one before, or for the first, after.
func (a *answers) differing() []int {
	if a.at == 0 && len(a.listing.Solutions) > 1 {
		return a.listing.Solutions[1].Differs
	}
	return a.listing.Solutions[a.at].Differs
}

// drawWitness draws the grid that shows the user's own CNF to be wrong.
func (s *State) drawWitness(sc *scene) {
	if !s.ownCNF() {
		return
	}
	switch report := &s.external.own.report; {
	case s.external.witness == "rejected" && report.Rejected != nil:
		sc.fill(*report.Rejected)
	case s.external.witness == "accepted" && report.Accepted != nil:
		for cell, digits := range report.Accepted.Digits {
			look := cellLook{}
			for _, digit := range digits {
				look.marks |= bit(digit)
			}
			if len(digits) == 1 {
				look = cellLook{digit: digits[0], origin: solvedOrigin}
			}
			if look.digit != 0 && look.digit == int(s.sheet.puzzle.Cells[cell]) {
				look.origin = givenOrigin
			}
			sc.looks[cell] = look
		}
		sc.flag(report.Accepted.Cells...)
	}
}
