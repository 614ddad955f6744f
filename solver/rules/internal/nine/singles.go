package nine

import "math/bits"

// A board is the state of a 9×9 grid. Digits count from 0, and a set of digits
// is a mask of nine bits.
type board struct {
	places [9]cells // by digit: where it stands or still may
	open   cells    // the cells not yet filled
	// scanned is places as it was when subsets were last sought.
	scanned [9]cells
	// The same seen cell by cell, and the cells there with two and with three candidates.
	marks      marks
	two, three cells
}

const allDigits = 1<<9 - 1

// deduce applies every technique until none is of use, given the digits whose
// places have changed. It reports false at a contradiction.
func (b *board) deduce(changed uint) bool {
	for changed != 0 {
		if !b.propagate(changed) {
			return false
		} else if b.open.empty() {
			break
		}
		changed = b.subsets()
	}
	return true
}

// propagate applies singles and locked candidates until neither is of use. It
// works in rounds, each of which looks at every changed digit once: the digits
// of a round are nearly independent, so the processor overlaps them.
func (b *board) propagate(changed uint) bool {
	var own [9]cells // by digit: the cells in which it is known to stand
	for changed != 0 {
		var filled cells // in this round
		todo, open := changed, b.open
		for changed = 0; todo != 0; todo &= todo - 1 {
			digit := bits.TrailingZeros(todo)
			inBands := lockBands(b.places[digit].without(filled))
			places, ok := lockStacks(inBands)
			if !ok {
				return false
			}
			changed |= inBands.without(places).occupied() << digit
			b.places[digit] = places
			own[digit] = cells{aloneInRow(places.upper), aloneInRow(places.lower)}
			filled = filled.or(own[digit].and(open))
		}
		b.open = open.without(filled)

		var once, twice cells
		for digit := len(b.places) - 1; digit >= 0; digit-- {
			lost := b.places[digit].and(filled).without(own[digit])
			places := b.places[digit].without(lost)
			b.places[digit] = places
			changed |= lost.occupied() << digit
			once, twice = once.or(places), twice.or(once.and(places))
		}
		if once != allCells() {
			return false
		}
		if naked := b.open.without(twice); !naked.empty() {
			changed |= b.nakedSingles(naked)
		}
	}
	return true
}

// nakedSingles clears the peers of cells that have one candidate, so that the
// next round finds each alone in its row. It returns their digits.
func (b *board) nakedSingles(naked cells) (changed uint) {
	for digit := len(b.places) - 1; digit >= 0; digit-- {
		changed = changed<<1 | b.places[digit].and(naked).occupied()
	}
	for digits := changed; digits != 0; digits &= digits - 1 {
		places := &b.places[bits.TrailingZeros(digits)]
		for todo := places.and(naked); !todo.empty(); todo = todo.rest() {
			*places = places.without(peers[todo.first()])
		}
	}
	return changed
}

// lockBands keeps the places of a digit that bandKeeps allows.
func lockBands(places cells) cells {
	upper, lower := crossings(places.upper), crossings(places.lower)
	return places.and(cells{
		uint64(bandKeeps[upper&511]) | uint64(bandKeeps[upper>>bandCells&511])<<bandCells,
		uint64(bandKeeps[lower&511]),
	})
}

// crossings gathers, at the start of each band of a word, a bit for every
// crossing of a row and a box that has a place.
func crossings(places uint64) uint64 {
	present := (places | places>>1 | places>>2) & (0o111 * wordRows)
	return present | present>>8 | present>>16
}

// lockStacks keeps the places of a digit that stackKeeps allows, and reports
// whether every stack can still hold the digit three times.
func lockStacks(places cells) (kept cells, ok bool) {
	upper := places.upper | places.upper>>9 | places.upper>>18
	lower := places.lower | places.lower>>9 | places.lower>>18
	columns := upper&rowBits | upper>>18&(rowBits<<9) | lower&rowBits<<18 // nine bits a band
	left, middle, right := stackKept(columns), stackKept(columns>>3), stackKept(columns>>6)
	columns = left | middle<<3 | right<<6
	allowed := cells{(columns&rowBits | columns&(rowBits<<9)<<18) * bandRows, columns >> 18 * bandRows}
	return places.and(allowed), left*middle*right != 0
}

func stackKept(columns uint64) uint64 {
	stack := columns & (7 * bandRows)
	return uint64(stackKeeps[(stack|stack>>6|stack>>12)&511])
}

// aloneInRow keeps the places of a word that have their row to themselves.
func aloneInRow(places uint64) uint64 {
	const top, below = 0x100 * wordRows, 0xff * wordRows
	later := places & (places | top - wordRows) // each row without its first place
	crowded := (later&below + below | later) & top
	return places &^ (crowded<<1 - crowded>>8)
}
