// Package board draws the grid. Components paint on a Scene, one over another,
// and the board shows the result.
package board

import (
	"strconv"

	g "maragu.dev/gomponents"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// A Scene is what the board shows.
type Scene struct {
	Puzzle  sudoku.Grid
	Cells   []Look
	Colour  string  // the class that colours the highlights
	Overlay g.Group // SVG to draw over the cells, in which a cell is a square of Unit
	Rules   *Rules  // the Puzzle's, if they are at hand

	lit, broken []int // rules, by their position among the puzzle's
}

// Unit is the side of a cell in a Scene's Overlay.
const Unit = 100

// Danger is the Colour of what cannot hold.
const Danger = "in-conflict"

// NewScene returns a puzzle's board with nothing on it.
func NewScene(puzzle sudoku.Grid) *Scene {
	return &Scene{Puzzle: puzzle, Cells: make([]Look, len(puzzle.Cells))}
}

// A Look is how a cell is drawn. Digit sets have bit d−1 for digit d.
type Look struct {
	Digit        int
	Origin       Origin
	Marks        uint64 // candidates, or the user's pencil marks
	Passive      bool   // nobody need click the marks, so they may be drawn the quickest way
	Noted        bool   // the marks are the user's
	Yes, No      uint64 // candidates in the spotlight, as true or as false
	Gone         uint64 // candidates whose earlier loss explains the step
	Rings, Boxes uint64 // candidates that play one part in a hint's pattern, or the other
	Light        Light
	Wrong        bool
}

// An Origin is where a digit came from: its class, and how it is read aloud.
type Origin string

// The origins.
const (
	Given    Origin = "given"
	Awaited  Origin = "awaited" // a given that the solver has yet to read
	Entry    Origin = "entry"
	Solved   Origin = "solved"
	Deduced  Origin = "deduced"
	Decision Origin = "decision"
	Chosen   Origin = "chosen"
	Region   Origin = "region" // no digit, but the number of the cell's region
)

// A Light is how strongly a cell is picked out. A stronger one wins.
type Light int

// The lights.
const (
	Unlit Light = iota
	AreaLight
	ContextLight
	FocusLight
)

// Set is the set of some digits.
func Set(digits ...int) (set uint64) {
	for _, digit := range digits {
		set |= 1 << (digit - 1)
	}
	return set
}

// Light picks out cells.
func (sc *Scene) Light(l Light, cells ...int) {
	for _, cell := range cells {
		if cell >= 0 && cell < len(sc.Cells) {
			sc.Cells[cell].Light = max(sc.Cells[cell].Light, l)
		}
	}
}

// Spot picks out candidates, as holding or as ruled out.
func (sc *Scene) Spot(l Light, holds bool, candidates ...sudoku.Candidate) {
	for _, c := range candidates {
		if sc.Light(l, c.Cell); c.Digit == 0 || c.Cell < 0 || c.Cell >= len(sc.Cells) {
			continue
		}
		if look := &sc.Cells[c.Cell]; holds {
			look.Yes |= Set(c.Digit)
		} else {
			look.No |= Set(c.Digit)
		}
	}
}

// Flag marks cells as wrong.
func (sc *Scene) Flag(cells ...int) {
	for _, cell := range cells {
		sc.Cells[cell].Wrong = true
	}
}

// LightRules picks out rules, by their position among the puzzle's.
func (sc *Scene) LightRules(rules ...int) { sc.lit = append(sc.lit, rules...) }

// FlagRules marks rules as broken.
func (sc *Scene) FlagRules(rules ...int) { sc.broken = append(sc.broken, rules...) }

// Fill writes a solution into every cell that does not hold its digit already.
func (sc *Scene) Fill(solution sudoku.Grid) {
	for cell, digit := range solution.Cells {
		if look := &sc.Cells[cell]; look.Digit != int(digit) || look.Wrong {
			*look = Look{Digit: int(digit), Origin: Solved}
		}
	}
}

// Possible shows the digits that each open cell takes in some solution, with a light on the cells that have several.
func (sc *Scene) Possible(l Light, digits [][]int) {
	for cell, digits := range digits {
		if len(digits) > 1 {
			sc.Cells[cell] = Look{Marks: Set(digits...), Light: l}
		} else if sc.Puzzle.Cells[cell] == 0 {
			sc.Cells[cell] = Look{Digit: digits[0], Origin: Solved}
		}
	}
}

// Model shows an assignment, in which a cell may have no digit or several, in place of all but the givens.
func (sc *Scene) Model(digits [][]int) {
	for cell, digits := range digits {
		look := Look{Marks: Set(digits...)}
		if len(digits) == 1 {
			if look = (Look{Digit: digits[0], Origin: Solved}); look.Digit == int(sc.Puzzle.Cells[cell]) {
				look.Origin = Given
			}
		}
		sc.Cells[cell] = look
	}
}

// FamilyColour is the class that gives a family its colour, here and everywhere.
func FamilyColour(family *encode.Family) string { return "f" + strconv.Itoa(family.Colour) }

// Tint takes the colour of clause k, and lights the house or the rule that it is about.
func (sc *Scene) Tint(formula *encode.Formula, k int) {
	meaning := formula.Explain(k)
	if sc.Colour = FamilyColour(meaning.Family); meaning.House != nil {
		sc.Light(AreaLight, meaning.House.Cells...)
	}
	if part := meaning.Part; part != nil {
		sc.Light(AreaLight, part.Cells...)
		sc.LightRules(part.Rule)
	}
}

// Clause tints clause k, and draws its literals.
func (sc *Scene) Clause(formula *encode.Formula, k int) {
	sc.Tint(formula, k)
	sc.Literals(formula, formula.Clause(k, nil))
}

// Literals draws each literal in its cell.
func (sc *Scene) Literals(formula *encode.Formula, lits []cnf.Lit) {
	for _, lit := range lits {
		if c, ok := formula.Candidate(lit.Var()); ok {
			sc.Spot(FocusLight, !lit.Negative(), c)
			continue
		}
		sc.Light(ContextLight, formula.Cells(lit.Var())...)
	}
}
