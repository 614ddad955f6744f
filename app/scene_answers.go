package app

import (
	"slices"

	"sudokusat/internal/puzzle/explain"
)

// drawAdvice draws a hint, or the result of checking the entries.
func (s *State) drawAdvice(sc *scene) {
	if review := s.answers.review; review != nil {
		sc.flag(slices.Concat(review.Wrong, review.Conflicting)...)
	}
	hint := s.answers.hint
	if hint == nil {
		return
	}
	if hint.Kind == explain.Mistake {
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
