package board

// A change is one entry of the trail: a removed candidate or a filled cell.
type change struct {
	cell   uint16
	digit  uint8
	placed bool
}

// A guess is a candidate that was placed without proof.
type guess struct {
	cell, digit int
	trail       int // the trail's length before it
}

// Guess places a candidate on a board where Deduce is stuck. It takes the
// choice with the fewest options for the number of dead ends met there, which
// keeps the search at the knot of a large grid. pick says which of
// so many options to take; nil takes the first.
func (b *Board) Guess(pick func(options int) int) {
	best, bestCount, bestWeight := -1, uint64(1), uint64(0)
	for choice, count := range b.counts {
		weight := uint64(b.failures[choice]) + 1
		if count > 1 && uint64(count)*bestWeight < bestCount*weight {
			best, bestCount, bestWeight = choice, uint64(count), weight
		}
	}
	options := b.options[best]
	if pick != nil {
		for range pick(int(bestCount)) {
			options.drop(options.first())
		}
	}
	cell, digit := b.candidate(best, options.first())
	b.guesses = append(b.guesses, guess{cell, digit, len(b.trail)})
	b.place(cell, digit)
}

// Retract undoes the latest guess with all that followed, and rules its
// candidate out. It reports false if no guess stands.
func (b *Board) Retract() bool {
	if len(b.guesses) == 0 {
		return false
	}
	last := b.guesses[len(b.guesses)-1]
	b.guesses = b.guesses[:len(b.guesses)-1]
	for _, c := range b.trail[last.trail:] {
		if c.placed {
			b.cells[c.cell] = 0
			b.blanks++
		} else {
			b.restore(int(c.cell), int(c.digit))
		}
	}
	b.trail, b.broken = b.trail[:last.trail], false
	b.forgetWork()
	b.remove(last.cell, last.digit)
	return true
}
