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
	House     int // its position in Shape.Houses; unused by a naked single
	Crossing  int // for locked candidates, the other house that holds all of Cells
	Cells     []int
	Digits    []int
	Removes   []sudoku.Candidate // empty where the step places a digit
}

// reset empties the step and keeps its memory.
func (s *Step) reset(t Technique, house int) {
	*s = Step{Technique: t, House: house, Cells: s.Cells[:0], Digits: s.Digits[:0], Removes: s.Removes[:0]}
}

// RestsOn reports whether the step's argument needs c to have been ruled out.
func (s Step) RestsOn(shape sudoku.Shape, c sudoku.Candidate) bool {
	ownCell, ownDigit := slices.Contains(s.Cells, c.Cell), slices.Contains(s.Digits, c.Digit)
	if s.Technique.Naked() {
		return ownCell && !ownDigit
	}
	houses := shape.HousesOf(c.Cell)
	if s.Technique == LockedCandidates {
		ownCell = slices.Contains(houses, s.Crossing)
	}
	return ownDigit && !ownCell && slices.Contains(houses, s.House)
}

// Apply takes a step that was found on the board as it stands.
func (b *Board) Apply(s Step) {
	if s.Technique.Places() {
		b.place(s.Cells[0], s.Digits[0]-1)
	}
	for _, c := range s.Removes {
		b.Remove(c)
	}
}

// Easiest finds the easiest step that achieves something. There is none on a
// board that is solved, stuck or broken.
func (b *Board) Easiest() (step Step, ok bool) {
	for t := LastCell; t <= HiddenTriple && !b.broken; t++ {
		if t.Naked() {
			ok = b.findAmong(t, 0, len(b.cells), &step)
		} else {
			// People scan boxes more readily than lines.
			boxes := b.placesOf(2*b.n, 0)
			ok = b.findAmong(t, boxes, len(b.counts), &step) || b.findAmong(t, len(b.cells), boxes, &step)
		}
		if ok {
			return step, true
		}
	}
	return Step{}, false
}

// findAmong looks for a technique at the choices from first up to end.
func (b *Board) findAmong(t Technique, first, end int, step *Step) (found bool) {
	for choice := first; choice < end && !found; choice++ {
		switch t {
		case LockedCandidates:
			found = b.findLock(choice, step)
		case NakedPair, HiddenPair:
			found = b.findSubset(choice, 2, step)
		case NakedTriple, HiddenTriple:
			found = b.findSubset(choice, 3, step)
		default:
			found = b.findSingle(t, choice, step)
		}
	}
	return found
}

// findSingle reports whether a choice has one option left, not yet placed.
func (b *Board) findSingle(t Technique, choice int, step *Step) bool {
	if b.counts[choice] != 1 {
		return false
	}
	cell, digit := b.candidate(choice, b.options[choice].first())
	house, _ := b.houseAndDigit(choice)
	if b.cells[cell] != 0 || t == LastCell && slices.ContainsFunc(b.houses[house].Cells,
		func(other int) bool { return other != cell && b.cells[other] == 0 }) {
		return false
	}
	*step = Step{Technique: t, House: max(house, 0), Cells: []int{cell}, Digits: []int{digit + 1}}
	return true
}
