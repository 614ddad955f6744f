package answers

import (
	"sudokusat/app/internal/board"
	"sudokusat/app/internal/page"
)

// Draw paints the finding that is open.
func (m *Model) Draw(sc *board.Scene) {
	switch {
	case m.shown == page.WhichSolutions && m.listing != nil && len(m.listing.Solutions) > 0:
		sc.Fill(m.listing.Solutions[m.at].Grid)
		sc.Light(board.FocusLight, m.differing()...)
	case m.shown == page.WhichDigits && m.possible != nil:
		sc.Possible(board.AreaLight, m.possible.Digits)
	case m.shown == page.WhyUnsolvable && m.diagnosis != nil:
		sc.Colour = board.Danger
		sc.Spot(board.FocusLight, true, m.diagnosis.Givens...)
		sc.Spot(board.ContextLight, false, m.diagnosis.Excluded...)
		sc.FlagRules(m.diagnosis.Rules...)
	case m.shown == page.WhichRedundant && m.redundancy != nil:
		sc.Spot(board.FocusLight, true, m.redundancy.Givens...)
		sc.LightRules(m.redundancy.Rules...)
	}
}

// differing lists the cells where the solution on show differs from the one before, or for the first, after.
func (m *Model) differing() []int {
	if m.at == 0 && len(m.listing.Solutions) > 1 {
		return m.listing.Solutions[1].Differs
	}
	return m.listing.Solutions[m.at].Differs
}
