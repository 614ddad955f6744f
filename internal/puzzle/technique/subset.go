package technique

import (
	"slices"

	"sudokusat/solver/sudoku"
)

// findSubset looks for a pair or a triple that includes a choice. If k choices
// of one house have only k options between them, its other choices lose those
// options. Among cells that is a naked subset, and among digits a hidden one.
func (b *Board) findSubset(choice, size int, step *Step) bool {
	if count := int(b.counts[choice]); count < 2 || count > size {
		return false
	}
	if !b.isCell(choice) {
		house, _ := b.houseAndDigit(choice)
		return b.findSubsetIn(house, choice, size, step)
	}
	for _, s := range b.seats[choice] {
		if b.findSubsetIn(int(s.house), choice, size, step) {
			return true
		}
	}
	return false
}

func (b *Board) findSubsetIn(house, choice, size int, step *Step) bool {
	own := &b.options[choice]
	b.nearby = b.nearby[:0]
	for i := range b.n {
		other := b.sibling(house, choice, i)
		if count := int(b.counts[other]); count < 2 || count > size || other == choice {
			continue
		}
		if both := own.union(&b.options[other]); both.size() <= size {
			b.nearby = append(b.nearby, other)
		}
	}
	for i, second := range b.nearby {
		both := own.union(&b.options[second])
		if size == 2 {
			return b.fillSubset(house, both, step, choice, second)
		}
		for _, third := range b.nearby[:i] {
			all := both.union(&b.options[third])
			if all.size() == 3 && b.fillSubset(house, all, step, choice, second, third) {
				return true
			}
		}
	}
	return false
}

// sibling is the house's choice number i of the same sort as choice: its cell
// i, or the places of its digit i.
func (b *Board) sibling(house, choice, i int) int {
	if b.isCell(choice) {
		return b.houses[house].Cells[i]
	}
	return b.placesOf(house, i)
}

// fillSubset describes the subset in which members share the options taken,
// and reports whether it removes anything.
func (b *Board) fillSubset(house int, taken set, step *Step, members ...int) bool {
	naked := b.isCell(members[0])
	technique := NakedPair + Technique(2*(len(members)-2))
	if !naked {
		technique++
	}
	step.reset(technique, house)
	for option := range taken.all {
		// Seen from the other side, an option is a choice whose options are the siblings.
		cell, digit := b.candidate(members[0], option)
		holders := cell
		if naked {
			holders = b.placesOf(house, digit)
			step.Digits = append(step.Digits, digit+1)
		} else {
			step.Cells = append(step.Cells, cell)
		}
		for i := range b.options[holders].all {
			if !slices.Contains(members, b.sibling(house, members[0], i)) {
				cell, digit := b.candidate(holders, i)
				step.Removes = append(step.Removes, sudoku.Candidate{Cell: cell, Digit: digit + 1})
			}
		}
	}
	slices.Sort(members)
	for _, member := range members {
		if naked {
			step.Cells = append(step.Cells, member)
		} else {
			step.Digits = append(step.Digits, member%b.n+1)
		}
	}
	return len(step.Removes) > 0
}
