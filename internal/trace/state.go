package trace

import (
	"slices"

	"sudokusat/solver/cnf"
	"sudokusat/solver/encode"
	"sudokusat/solver/sudoku"
)

// A State is the search as it stands once a step is taken.
type State struct {
	formula *encode.Formula
	dpll    bool
	learned func(id int) []cnf.Lit

	step               int
	kind               Kind
	clause             Ref
	level, levelBefore int
	totals             Totals

	trail    []fact
	position []int32 // by variable: 1 + its place on the trail, or 0
}

// A fact is an assignment on the trail.
type fact struct {
	assignment
	step, level int32
	kind        Kind // of its step
	folded      bool // it is not the step's own placement
}

// Totals count what has happened up to and including a step.
type Totals struct {
	Decisions, Conflicts, Learned, Restarts int
	Assignments                             int // folded and undone ones included
}

func newState(f *encode.Formula, dpll bool, learned func(id int) []cnf.Lit) *State {
	return &State{formula: f, dpll: dpll, learned: learned, position: make([]int32, f.NumVars())}
}

// push puts one of a step's assignments on the trail.
func (s *State) push(a assignment, step int, kind Kind, level int, first bool) {
	s.trail = append(s.trail, fact{a, int32(step), int32(level), kind, !first || !kind.Places()})
	s.position[a.lit.Var()] = int32(len(s.trail))
}

// factOf returns the assignment of a variable, or nil.
func (s *State) factOf(v cnf.Var) *fact {
	if s.position[v] == 0 {
		return nil
	}
	return &s.trail[s.position[v]-1]
}

// causes returns the facts that made a fact's reason unit, in the clause's order.
func (s *State) causes(f *fact) []*fact { return s.falsifiers(f.reason, f.lit) }

// falsifiers returns the facts that make a clause's literals false, all but one.
func (s *State) falsifiers(clause Ref, except cnf.Lit) []*fact {
	var facts []*fact
	for _, lit := range s.Clause(clause) {
		// A student's clause may repeat a literal.
		if cause := s.factOf(lit.Var()); lit != except && !slices.Contains(facts, cause) {
			facts = append(facts, cause)
		}
	}
	return facts
}

// Totals are the running counts.
func (s *State) Totals() Totals { return s.totals }

// Clause returns the literals of a clause of the formula, or of one learned by now.
func (s *State) Clause(r Ref) []cnf.Lit {
	if k, ok := r.CNF(); ok {
		return s.formula.Clause(k, nil)
	}
	if id, ok := r.Learned(); ok {
		return s.learned(id)
	}
	return nil
}

// A Value is the truth of a literal, named fit for a class.
type Value string

// The values.
const (
	Unset Value = "open"
	True  Value = "true"
	False Value = "false"
)

// Value returns the truth of a literal. For a variable v, ask of v.Pos().
func (s *State) Value(lit cnf.Lit) Value {
	switch f := s.factOf(lit.Var()); {
	case f == nil:
		return Unset
	case f.lit == lit:
		return True
	}
	return False
}

// A Status is how a clause stands, named fit for a class.
type Status string

// The statuses.
const (
	Open      Status = "open"      // two or more literals are open, and none is true
	Satisfied Status = "satisfied" // a literal is true
	Unit      Status = "unit"      // one literal is open, and the rest are false
	Falsified Status = "conflict"  // every literal is false
)

// Status says how a clause stands. The reason of a placement is Unit in the
// state before its step, and Satisfied from then on.
func (s *State) Status(clause []cnf.Lit) Status {
	status, open := Falsified, noLit
	for _, lit := range clause {
		switch value := s.Value(lit); {
		case value == True:
			return Satisfied
		case value == Unset && open == noLit:
			status, open = Unit, lit
		case value == Unset && lit != open:
			status = Open
		}
	}
	return status
}

// A Cell is a cell of the grid at some step.
type Cell struct {
	Digit  int  // or 0
	Origin Kind // of the digit: Given, Decision, Chosen or Deduction
	Step   int  // that placed the digit
	// Also lists further digits that are true here, which a formula allows if it
	// does not say that a cell has at most one.
	Also []int
	// Candidates lists the digits that the solver has not ruled out, the placed one included.
	Candidates []int
}

// Cells returns the grid, row by row.
func (s *State) Cells() []Cell {
	cells := make([]Cell, s.formula.Puzzle().Shape.Cells())
	for cell := range cells {
		cells[cell] = s.Cell(cell)
	}
	return cells
}

// Cell returns one cell of the grid.
func (s *State) Cell(cell int) Cell {
	puzzle := s.formula.Puzzle()
	if digit := int(puzzle.Cells[cell]); digit != 0 && s.builtIn() {
		return Cell{Digit: digit, Origin: Given, Candidates: []int{digit}}
	}
	var c Cell
	for digit := 1; digit <= puzzle.Shape.Size(); digit++ {
		v, ok := s.formula.Var(sudoku.Candidate{Cell: cell, Digit: digit})
		if !ok {
			continue
		}
		f := s.factOf(v)
		if f != nil && f.lit.Negative() {
			continue
		}
		c.Candidates = append(c.Candidates, digit)
		if f == nil {
			continue
		}
		if c.Digit != 0 && c.Step < int(f.step) {
			c.Also = append(c.Also, digit)
			continue
		}
		if c.Digit != 0 {
			c.Also = append(c.Also, c.Digit)
		}
		c.Digit, c.Origin, c.Step = digit, f.kind, int(f.step)
		if f.kind == Flip {
			c.Origin = Deduction
		}
	}
	return c
}

// builtIn reports whether the givens are built into the formula, and have no variables.
func (s *State) builtIn() bool { return s.formula.Options().Encoding == encode.Compact }

// blanks counts the cells that had no digit before the current step.
func (s *State) blanks() int {
	puzzle := s.formula.Puzzle()
	filled := sudoku.Empty(puzzle.Shape)
	if s.builtIn() {
		copy(filled.Cells, puzzle.Cells)
	}
	for _, f := range s.trail {
		if f.lit.Negative() || int(f.step) == s.step {
			continue
		}
		if c, ok := s.formula.Candidate(f.lit.Var()); ok {
			filled.Cells[c.Cell] = uint8(c.Digit)
		}
	}
	return len(filled.Cells) - filled.Filled()
}

// Solution reads the grid at a Solved step. The error says why it is no valid
// grid, as can happen with an adopted formula that is too weak.
func (s *State) Solution() (sudoku.Grid, error) {
	model := make(cnf.Model, s.formula.NumVars())
	for _, f := range s.trail {
		model[f.lit.Var()] = !f.lit.Negative()
	}
	return s.formula.Decode(model)
}

// A Level is the part of the trail that one decision opened. Level 0 has no decision.
type Level struct {
	Number  int
	Entries []Entry
}

// An Entry is a placement on the trail.
type Entry struct {
	Step   int
	Kind   Kind
	Lit    cnf.Lit
	Label  string // "r4c7=5"
	Folded int    // the assignments under it
}

// Trail lists the placements that stand, by decision level from 0.
func (s *State) Trail() []Level {
	levels := make([]Level, s.level+1)
	for number := range levels {
		levels[number].Number = number
	}
	for _, f := range s.trail {
		entries := &levels[f.level].Entries
		if !f.folded {
			*entries = append(*entries, Entry{Step: int(f.step), Kind: f.kind, Lit: f.lit, Label: s.formula.Name(f.lit)})
		} else if f.kind != Start {
			(*entries)[len(*entries)-1].Folded++
		}
	}
	return levels
}
