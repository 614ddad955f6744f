package board

import "slices"

// subset applies a pair or a triple that includes a choice, if one removes anything.
// If k choices
// of one house have only k options between them, its other choices lose those
// options. Among cells that is a naked subset, and among digits a hidden one.
func (b *Board) subset(choice, size int) bool {
	if count := int(b.counts[choice]); count < 2 || count > size {
		return false
	}
	if !b.isCell(choice) {
		house, _ := b.houseAndDigit(choice)
		return b.subsetIn(house, choice, size)
	}
	for _, s := range b.memberships[choice] {
		if b.subsetIn(int(s.house), choice, size) {
			return true
		}
	}
	return false
}

func (b *Board) subsetIn(house, choice, size int) bool {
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
			return b.reserve(house, both, choice, second)
		}
		for _, third := range b.nearby[:i] {
			all := both.union(&b.options[third])
			if all.size() == 3 && b.reserve(house, all, choice, second, third) {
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

// reserve takes the options that members share from their siblings, and reports whether any had one.
func (b *Board) reserve(house int, taken set, members ...int) (removed bool) {
	for option := range taken.all {
		// Seen from the other side, an option is a choice whose options are the siblings.
		holders, digit := b.candidate(members[0], option)
		if b.isCell(members[0]) {
			holders = b.placesOf(house, digit)
		}
		for i := range b.options[holders].all {
			if !slices.Contains(members, b.sibling(house, members[0], i)) {
				b.remove(b.candidate(holders, i))
				removed = true
			}
		}
	}
	return removed
}
