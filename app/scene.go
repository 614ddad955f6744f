package app

import (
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
