package board

// A crossing is where a house shares two or more cells with another.
type crossing struct {
	other       int // the house
	here, there set // the shared cells, as places in the one and in the other
}

// findCrossings lists the crossings of each house.
func (b *Board) findCrossings() {
	b.crossings = make([][]crossing, len(b.houses))
	shared := make([]crossing, len(b.houses))
	for h, house := range b.houses {
		clear(shared)
		for place, cell := range house.Cells {
			for _, m := range b.memberships[cell] {
				if other := int(m.house); other != h && max(other, h) >= 2*b.n { // two lines share one cell at most
					shared[other].here.add(place)
					shared[other].there.add(int(m.place))
				}
			}
		}
		for other := range shared {
			if size := shared[other].here.size(); size > 1 {
				shared[other].other, b.widest = other, max(b.widest, size)
				b.crossings[h] = append(b.crossings[h], shared[other])
			}
		}
	}
}

// lock applies locked candidates: if all the places of a digit in one house lie
// in a second house too, the digit leaves the rest of the second.
func (b *Board) lock(choice int) {
	house, digit := b.houseAndDigit(choice)
	for i := range b.crossings[house] {
		if c := &b.crossings[house][i]; b.counts[choice] >= 2 && b.options[choice].within(&c.here) {
			for place := range b.options[b.placesOf(c.other, digit)].without(&c.there).all {
				b.remove(b.houses[c.other].Cells[place], digit)
			}
		}
	}
}
