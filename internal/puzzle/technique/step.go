// Package technique finds the step that a person would take next on a grid's
// pencil marks: a single, locked candidates, a pair or a triple.
//
// It names one step and propagates nothing. To apply the same techniques until
// they are stuck, use package rules, which names none.
package technique

import (
	"slices"

	"sudokusat/solver/sudoku"
)

// A Technique is a kind of step. They are in order of difficulty for a person.
type Technique int

// The techniques. The first three place a digit, and the rest remove candidates.
const (
	LastCell Technique = iota
	HiddenSingle
	NakedSingle
	LockedCandidates
	NakedPair
	HiddenPair
	NakedTriple
	HiddenTriple
)

// String names the technique as a sentence would.
func (t Technique) String() string {
	return [...]string{"last free cell", "hidden single", "naked single", "locked candidates",
		"naked pair", "hidden pair", "naked triple", "hidden triple"}[t]
}

// Places reports whether the technique places a digit.
func (t Technique) Places() bool { return t <= NakedSingle }

// Naked reports whether the technique argues from the digits left to cells,
// rather than from the places left to digits.
func (t Technique) Naked() bool { return t == NakedSingle || t == NakedPair || t == NakedTriple }

// A Step is one use of a technique: within House, Digits are tied to Cells.
type Step struct {
	Technique Technique
	House     sudoku.House // unused by a naked single
	Crossing  sudoku.House // for locked candidates, the other house that holds all of Cells
	Cells     []int
	Digits    []int
	Removes   []sudoku.Candidate // empty where the step places a digit
}

// RestsOn reports whether the step's argument needs c to have been ruled out.
func (s Step) RestsOn(c sudoku.Candidate) bool {
	ownCell, ownDigit := slices.Contains(s.Cells, c.Cell), slices.Contains(s.Digits, c.Digit)
	if s.Technique.Naked() {
		return ownCell && !ownDigit
	}
	if s.Technique == LockedCandidates {
		ownCell = slices.Contains(s.Crossing.Cells, c.Cell)
	}
	return ownDigit && !ownCell && slices.Contains(s.House.Cells, c.Cell)
}
