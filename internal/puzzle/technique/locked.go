package technique

import "sudokusat/solver/sudoku"

// The kinds of house, in the order of Shape.Houses and of a cell's seats.
const (
	row = iota
	column
	box
)

// findLock looks for locked candidates: if all the places of a digit in one
// house lie in a second house too, the digit leaves the rest of the second.
func (b *Board) findLock(choice int, step *Step) bool {
	if b.counts[choice] < 2 {
		return false
	}
	house, digit := b.houseAndDigit(choice)
	places := &b.options[choice]
	seats := &b.seats[b.houses[house].Cells[places.first()]]
	own := house / b.n
	for other, s := range seats {
		if (own == box) == (other == box) {
			continue // only a line and a box share more than a cell
		}
		if !places.within(b.crossing(seats, own, other)) {
			continue
		}
		outside := b.options[b.placesOf(int(s.house), digit)].without(b.crossing(seats, other, own))
		if outside == (set{}) {
			continue
		}
		step.reset(LockedCandidates, house)
		step.Crossing = int(s.house)
		step.Digits = append(step.Digits, digit+1)
		for place := range places.all {
			step.Cells = append(step.Cells, b.houses[house].Cells[place])
		}
		for place := range outside.all {
			step.Removes = append(step.Removes, sudoku.Candidate{Cell: b.houses[s.house].Cells[place], Digit: digit + 1})
		}
		return true
	}
	return false
}

// crossing gives the places, in a cell's house of kind own, that lie in its
// house of kind other too. One of the two is the box.
func (b *Board) crossing(seats *[3]seat, own, other int) *set {
	place := int(seats[own].place)
	switch {
	case own == column:
		return &b.columnPieces[place/b.shape.BoxRows]
	case other == column:
		return &b.boxColumns[place%b.shape.BoxCols]
	default:
		return &b.rowPieces[place/b.shape.BoxCols]
	}
}
