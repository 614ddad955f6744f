package vocabulary

import (
	"strings"

	"sudokusat/internal/trace"
	"sudokusat/solver/sudoku"
)

// A Cell is a cell of the grid at some step.
type Cell struct {
	Digit  int        // or 0
	Origin trace.Kind // of the digit: Given, Decision, Chosen or Deduction
	Step   int        // that placed the digit
	// Also lists further digits that are true here, which a formula allows if it
	// does not say that a cell has at most one.
	Also []int
	// Candidates lists the digits that the solver has not ruled out, the placed one included.
	Candidates []int
}

// Cell returns one cell of the grid.
func (v Sudoku) Cell(s *trace.State, cell int) Cell {
	if digit := int(v.Puzzle().Cells[cell]); digit != 0 && v.builtIn() {
		return Cell{Digit: digit, Origin: trace.Given, Candidates: []int{digit}}
	}
	var c Cell
	for digit, n := 1, v.shape().Size(); digit <= n; digit++ {
		variable, ok := v.Var(sudoku.Candidate{Cell: cell, Digit: digit})
		if !ok {
			continue
		}
		f := s.Fact(variable)
		if f != nil && f.Lit.Negative() {
			continue
		}
		c.Candidates = append(c.Candidates, digit)
		if f == nil {
			continue
		}
		if c.Digit != 0 && c.Step < int(f.Step) {
			c.Also = append(c.Also, digit)
			continue
		}
		if c.Digit != 0 {
			c.Also = append(c.Also, c.Digit)
		}
		c.Digit, c.Origin, c.Step = digit, f.Kind, int(f.Step)
		if f.Kind == trace.Flip {
			c.Origin = trace.Deduction
		}
	}
	return c
}

// blanks counts the cells that had no digit before the current step.
func (v Sudoku) blanks(s *trace.State) int {
	step, _, _ := s.Event()
	filled := sudoku.Grid{Cells: make([]uint8, v.shape().Cells())}
	if v.builtIn() {
		copy(filled.Cells, v.Puzzle().Cells)
	}
	for _, f := range s.Facts() {
		if f.Lit.Negative() || int(f.Step) == step {
			continue
		}
		if c, ok := v.Candidate(f.Lit.Var()); ok {
			filled.Cells[c.Cell] = uint8(c.Digit)
		}
	}
	return len(filled.Cells) - filled.Filled()
}

// Why explains a placed digit or a removed candidate, also one that the compact
// encoding left out. See trace.State.Why for limit.
func (v Sudoku) Why(s *trace.State, c sudoku.Candidate, limit int) trace.Explanation {
	lit, ok := v.Lit(c)
	if !ok {
		return trace.Omission{Lit: trace.NoLit, Given: trace.NoLit, Text: "That candidate lies outside the grid."}.Explanation()
	}
	if int(lit.Var()) >= v.NumVars() {
		return v.leftOut(c).Explanation()
	}
	e := s.Why(lit.Var(), limit)
	if held := v.Cell(s, c.Cell).Digit; held != 0 && s.Value(lit) == trace.Unset {
		e.Root.Text = strings.TrimSuffix(e.Root.Text, ".") + ": the cell holds " + v.aDigit(held) + ", but no clause has ruled out a second digit there."
	}
	return e
}
