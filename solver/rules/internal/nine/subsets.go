package nine

import "math/bits"

// subsets applies naked and hidden pairs and triples to a board where
// propagate is stuck, and returns the digits that lost a place. It reads from
// scanned and writes to places, so what it finds does not depend on its order.
func (b *board) subsets() (changed uint) {
	// A subset is only new if one of its cells or digits has lost something.
	var touched cells
	for digit := range b.places {
		touched = touched.or(b.scanned[digit].without(b.places[digit]))
		b.scanned[digit] = b.places[digit]
	}
	b.marks.transpose(&b.scanned)
	b.two, b.three = twosAndThrees(&b.scanned)
	b.nakedSubsets(touched)
	b.hiddenSubsets(touched)
	for digit := range b.places {
		changed |= b.scanned[digit].without(b.places[digit]).occupied() << digit
	}
	return changed
}

// nakedSubsets applies the naked pairs and triples that include a touched cell.
func (b *board) nakedSubsets(touched cells) {
	two, three := b.two, b.three
	for todo := three.and(touched); !todo.empty(); todo = todo.rest() {
		cell := todo.first()
		digits := b.marks.at(cell)
		if partners := b.within(digits).and(peers[cell]); partners.count() >= 2 {
			b.claim(cell, partners, digits)
		}
	}
	for todo := two.and(touched); !todo.empty(); todo = todo.rest() {
		cell := todo.first()
		digits := b.marks.at(cell)
		x, y := b.scanned[bits.TrailingZeros(digits)], b.scanned[bits.Len(digits)-1]
		both := x.and(y).and(peers[cell])
		if twins := both.and(two); !twins.empty() {
			b.claim(cell, twins, digits)
		}
		// These peers have at most one digit besides the cell's two.
		near := both.and(three).or(x.or(y).and(two).and(peers[cell]).without(both))
		for ; near.count() >= 2; near = near.rest() {
			wider := digits | b.marks.at(near.first())
			if partners := b.within(wider).and(near); partners.count() >= 2 {
				b.claim(cell, partners, wider)
			}
		}
	}
}

// within gives the open cells that have no candidate outside three digits.
func (b *board) within(digits uint) cells {
	x := b.scanned[bits.TrailingZeros(digits)]
	y := b.scanned[bits.TrailingZeros(digits&(digits-1))]
	z := b.scanned[bits.Len(digits)-1]
	return x.and(y).and(z).and(b.three).or(x.and(y).or(x.or(y).and(z)).and(b.two))
}

// claim takes digits out of the rest of each house in which a cell has enough
// partners to use them all up. With one partner too many, the last is among
// the rest and so loses everything.
func (b *board) claim(cell int, partners cells, digits uint) {
	needed := bits.OnesCount(digits) - 1
	for _, h := range &housesOf[cell] {
		members := partners.and(houses[h])
		if members.count() < needed {
			continue
		} else if members.count() > needed {
			members = cells{}
		}
		b.clear(digits, houses[h].and(peers[cell]).without(members))
	}
}

// clear takes some digits out of some cells.
func (b *board) clear(digits uint, from cells) {
	for ; digits != 0; digits &= digits - 1 {
		digit := bits.TrailingZeros(digits)
		b.places[digit] = b.places[digit].without(from)
	}
}

// hiddenSubsets looks only at houses with many open cells. The cells outside a
// hidden subset make a naked one with the same effect, so it is of use only
// where there are more than three of those.
func (b *board) hiddenSubsets(touched cells) {
	var roomy uint // the houses with more than five open cells, one of them touched
	for h := range houses {
		roomy |= less(5, houses[h].and(b.open).count()) & houses[h].and(touched).occupied() << h
	}
	for ; roomy != 0; roomy &= roomy - 1 {
		house := houses[bits.TrailingZeros(roomy)].and(b.open)
		b.hiddenSubsetsIn(house, min(3, house.count()-4))
	}
}

// less is 1 where a < b and else 0, with no branch to mispredict.
func less(a, b int) uint { return uint(a-b) >> (bits.UintSize - 1) }

// hiddenSubsetsIn applies the hidden subsets, up to a size, among a house's open cells.
func (b *board) hiddenSubsetsIn(house cells, largest int) {
	var places [9]uint64
	var few uint // the digits with no more places than largest
	for digit := range places {
		// One word will do: a column's lower cells move sideways, out of the upper's way.
		p := b.scanned[digit].and(house)
		places[digit] = p.upper | p.lower<<1
		count := bits.OnesCount64(places[digit])
		few |= less(0, count) & less(count, largest+1) << digit
	}
	for ; few&(few-1) != 0; few &= few - 1 {
		x := bits.TrailingZeros(few)
		for later := few & (few - 1); later != 0; later &= later - 1 {
			y := bits.TrailingZeros(later)
			both := places[x] | places[y]
			count := bits.OnesCount64(both)
			if count > largest {
				continue
			}
			taken := b.scanned[x].or(b.scanned[y]).and(house)
			if count == 2 {
				b.clear(allDigits&^(1<<x|1<<y), taken)
				continue
			}
			for third := few &^ (1<<x | 1<<y); third != 0; third &= third - 1 {
				if z := bits.TrailingZeros(third); places[z]&^both == 0 {
					b.clear(allDigits&^(1<<x|1<<y|1<<z), taken)
				}
			}
		}
	}
}
