package nine

import (
	"math/bits"
	"sync"
)

// Take a house and k digits. At most k cells can lie inside them, with no other
// candidate, and at least k must touch them. If k lie inside, they are a naked
// subset, and if only k touch them, a hidden one. There are 84 triples and 36
// pairs of digits, so with a bit for each, two words count for all at once.
type subsetWord struct {
	digits [64]uint16 // by bit
	pairs  uint64     // the bits that stand for pairs
	// By a cell's candidates: the subsets that it lies inside, and that it touches.
	inside, touches [allDigits + 1]uint64
}

// subsetWords are built at first use, to keep start-up cheap.
var subsetWords = sync.OnceValue(func() *[2]subsetWord {
	words, n := new([2]subsetWord), 0
	for digits := range uint16(allDigits) {
		size := bits.OnesCount16(digits)
		if size != 2 && size != 3 {
			continue
		}
		w, bit := &words[n/64], uint64(1)<<(n%64)
		w.digits[n%64] = digits
		n++
		if size == 2 {
			w.pairs |= bit
		}
		for some := digits; some != 0; some = (some - 1) & digits {
			w.inside[some] |= bit
			w.touches[some] |= bit
		}
	}
	for i := range words {
		for w, marks := &words[i], 1; marks <= allDigits; marks++ {
			w.touches[marks] = w.touches[marks&-marks] | w.touches[marks&(marks-1)]
		}
	}
	return words
})

// houses lists the cells of the rows, the columns and the boxes.
var houses = func() (houses [27][9]uint8) {
	for i := range uint8(9) {
		for j := range uint8(9) {
			houses[i][j], houses[9+i][j], houses[18+i][j] = 9*i+j, 9*j+i, i/3*27+i%3*3+j/3*9+j%3
		}
	}
	return houses
}()

// applySubsets applies the naked and hidden pairs and triples, and reports
// whether there were any. A contradiction leaves a cell with no candidate. It passes
// over houses that are full, or whose sum of candidates is still the one in scanned.
func (b *board) applySubsets(scanned *[27]uint16) (changed bool) {
	words, marks := subsetWords(), b.marks()
	for h := range houses {
		c := &houses[h]
		house := [9]uint16{marks[c[0]], marks[c[1]], marks[c[2]], marks[c[3]], marks[c[4]], marks[c[5]], marks[c[6]], marks[c[7]], marks[c[8]]}
		sum := house[0] + house[1] + house[2] + house[3] + house[4] + house[5] + house[6] + house[7] + house[8]
		if sum == scanned[h] || sum == allDigits {
			continue
		}
		scanned[h] = sum
		for i := range words {
			w := &words[i]
			naked, _ := count(&w.inside, &house, w.pairs)
			_, spread := count(&w.touches, &house, w.pairs)
			// One that is both naked and hidden has nothing left to remove.
			for found := naked&spread | ^naked&^spread&w.touches[allDigits]; found != 0; found &= found - 1 {
				bit := bits.TrailingZeros64(found)
				applySubset(&marks, c, &house, w.digits[bit], naked>>bit&1 == 1)
				changed = true
			}
		}
	}
	if changed {
		b.setMarks(&marks)
	}
	return changed
}

// count adds up, for each subset, the cells of a house that the table gives it.
// A pair starts at 1, so that three means as many cells as digits.
func count(table *[allDigits + 1]uint64, house *[9]uint16, pairs uint64) (threeOrMore, fourOrMore uint64) {
	ones, twosA := add(table[house[0]&allDigits], table[house[1]&allDigits], pairs)
	ones, twosB := add(table[house[2]&allDigits], table[house[3]&allDigits], ones)
	ones, twosC := add(table[house[4]&allDigits], table[house[5]&allDigits], ones)
	ones, twosD := add(table[house[6]&allDigits], table[house[7]&allDigits], ones)
	ones, twosE := add(table[house[8]&allDigits], 0, ones)
	twos, foursA := add(twosA, twosB, twosC)
	twos, foursB := add(twosD, twosE, twos)
	return foursA | foursB | twos&ones, foursA | foursB
}

// add sums three bits in each of 64 positions.
func add(a, b, c uint64) (low, high uint64) { return a ^ b ^ c, a&b | (a^b)&c }

// applySubset gives the digits to the cells of their subset, and takes them from
// the rest of the house. It judges by house, which is what its cells had in marks.
func applySubset(marks *[81]uint16, cells *[9]uint8, house *[9]uint16, digits uint16, naked bool) {
	members := 0
	for i, cell := range cells {
		// A member has no other digit if the subset is naked, and one of these if it is hidden.
		outside, kept := house[i]&^digits, allDigits&^digits
		if !naked {
			outside = (house[i]&digits - 1) >> 15
		}
		if outside == 0 {
			kept, members = digits, members+1
		}
		marks[cell] &= kept
	}
	if members != bits.OnesCount16(digits) {
		marks[cells[0]] = 0
	}
}
