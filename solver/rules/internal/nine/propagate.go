package nine

// propagateGo applies these rules until none is of use, and leaves the triads'
// candidates in t. It reports false at a contradiction, and then b and t mean nothing.
//
//  1. A filled cell's digit leaves the other triads of its box.
//  2. A digit takes one triad in each box and each line of a chute. It leaves a
//     triad that is part of none of these six arrangements.
//  3. A digit with one triad left in a box, of rows or of columns, is bound to
//     it. Three digits bound to one triad drive out all others.
//  4. A cell keeps the digits that both its triads keep. A digit bound to both fills it.
//
// Together they are naked and hidden singles, locked candidates, and the hidden
// triples of a triad. Where they end does not depend on their order, so this
// function may take a band at a time where its twin in assembly takes all three.
func (b *board) propagateGo(t *triads) bool {
	var columns [3][3]uint64 // by band: the triads of its columns
	for band := range columns {
		for col := range 3 {
			columns[band][col] = b[col][band] | b[col+3][band] | b[col+6][band]
		}
	}
	// A band that has settled stays so until another takes an arrangement from its columns.
	for turn, band, settled := 0, 0, 0; settled < 3; turn, band = turn+1, following[band] {
		own, p, q := &columns[band], &columns[following[band]], &columns[following[following[band]]]
		c0, c1, c2 := arranged(own[0], own[1], own[2], p[0], p[1], p[2], q[0], q[1], q[2])
		if turn >= 3 && c0+c1+c2 == own[0]+own[1]+own[2] {
			settled++
			continue
		}
		for before := ^uint64(0); ; {
			sum, ok := b.sweep(band, own, p, q, &t[0], before)
			if !ok {
				return false
			} else if sum == before {
				break
			}
			before = sum
		}
		settled = 1
	}
	for col := range t[1] {
		t[1][col] = transposed(columns[0][col], columns[1][col], columns[2][col])
	}
	return true
}

var following = [3]int{1, 2, 0}

// sweep applies each rule once to a band, and brings its triads up to date; p and q
// are the other bands' columns. It returns the triads' sum, which is the same as before
// once the band has settled. It is written out, since WebAssembly loops slowly.
func (b *board) sweep(band int, columns, p, q *[3]uint64, rows *[3]boxes, before uint64) (sum uint64, ok bool) {
	x0, x1, x2, x3, x4, x5, x6, x7, x8 := b[0][band], b[1][band], b[2][band], b[3][band], b[4][band], b[5][band], b[6][band], b[7][band], b[8][band]

	// Rule 1.
	f0, f1, f2, f3, f4, f5, f6, f7, f8 := lone(x0), lone(x1), lone(x2), lone(x3), lone(x4), lone(x5), lone(x6), lone(x7), lone(x8)
	r0, r1, r2 := unclaimed(x0|x1|x2, x3|x4|x5, x6|x7|x8, f0|f1|f2, f3|f4|f5, f6|f7|f8)
	c0, c1, c2 := unclaimed(x0|x3|x6, x1|x4|x7, x2|x5|x8, f0|f3|f6, f1|f4|f7, f2|f5|f8)

	// Rule 2. A row's other boxes are in the other lanes, and a column's in the other bands.
	r0, r1, r2 = arranged(r0, r1, r2, nextBox(r0), nextBox(r1), nextBox(r2), previousBox(r0), previousBox(r1), previousBox(r2))
	c0, c1, c2 = arranged(c0, c1, c2, p[0], p[1], p[2], q[0], q[1], q[2])
	sum = r0 + r1 + r2 + c0 + c1 + c2 // shrinks with any candidate that goes
	if sum == before {
		return sum, true // the other rules have seen these very triads
	}
	rows[0][band], rows[1][band], rows[2][band] = r0, r1, r2
	columns[0], columns[1], columns[2] = c0, c1, c2
	missing := full ^ (r0|r1|r2)&(c0|c1|c2)

	// Rule 3.
	rb0, rb1, rb2 := bound(r0, r1, r2)
	cb0, cb1, cb2 := bound(c0, c1, c2)
	var excess uint64
	r0, excess = crowd(r0, rb0, excess)
	r1, excess = crowd(r1, rb1, excess)
	r2, excess = crowd(r2, rb2, excess)
	c0, excess = crowd(c0, cb0, excess)
	c1, excess = crowd(c1, cb1, excess)
	c2, excess = crowd(c2, cb2, excess)

	// Rule 4.
	x0, excess = fill(x0&r0&c0, rb0&cb0, excess)
	x1, excess = fill(x1&r0&c1, rb0&cb1, excess)
	x2, excess = fill(x2&r0&c2, rb0&cb2, excess)
	x3, excess = fill(x3&r1&c0, rb1&cb0, excess)
	x4, excess = fill(x4&r1&c1, rb1&cb1, excess)
	x5, excess = fill(x5&r1&c2, rb1&cb2, excess)
	x6, excess = fill(x6&r2&c0, rb2&cb0, excess)
	x7, excess = fill(x7&r2&c1, rb2&cb1, excess)
	x8, excess = fill(x8&r2&c2, rb2&cb2, excess)
	b[0][band], b[1][band], b[2][band], b[3][band], b[4][band], b[5][band], b[6][band], b[7][band], b[8][band] = x0, x1, x2, x3, x4, x5, x6, x7, x8

	empty := carry &^ ((x0 + full) & (x1 + full) & (x2 + full) & (x3 + full) & (x4 + full) & (x5 + full) & (x6 + full) & (x7 + full) & (x8 + full))
	return sum, missing|excess|empty == 0
}

// Adding full takes 1 from each lane's nine bits, and sets its bit of carry unless it was empty.
const carry = full + everyLane

// butLowest takes the lowest digit from each lane.
func butLowest(x uint64) uint64 { return x & (x + full) }

// vacant has all digits in each lane that has none.
func vacant(x uint64) uint64 {
	untouched := (carry - x) & carry
	return untouched - untouched>>9
}

// lone keeps the lanes that have one digit.
func lone(x uint64) uint64 { return x & vacant(butLowest(x)) }

// These turn the three lanes round. What they leave in the fourth does no harm.
func nextBox(x uint64) uint64     { return x>>laneBits | x<<(2*laneBits) }
func previousBox(x uint64) uint64 { return x>>(2*laneBits) | x<<laneBits }

// unclaimed takes from each of a box's triads the digits filled in the other two.
func unclaimed(a, b, c, inA, inB, inC uint64) (_, _, _ uint64) {
	return a &^ (inB | inC), b &^ (inA | inC), c &^ (inA | inB)
}

// arranged keeps a digit in a triad if the chute's other boxes, p and q, can take it in the other two lines.
func arranged(a, b, c, pa, pb, pc, qa, qb, qc uint64) (_, _, _ uint64) {
	return a & (pb&qc | pc&qb), b & (pa&qc | pc&qa), c & (pa&qb | pb&qa)
}

// bound keeps the digits that are in only one of a box's triads.
func bound(a, b, c uint64) (_, _, _ uint64) {
	several := inTwoOrMore(a, b, c)
	return a &^ several, b &^ several, c &^ several
}

func inTwoOrMore(a, b, c uint64) uint64 { return a&b | (a|b)&c }

// crowd leaves a triad only its bound digits if they are three. A fourth is added to excess.
func crowd(triad, bound, excess uint64) (_, _ uint64) {
	third := butLowest(butLowest(bound))
	return triad & (vacant(third) | bound), excess | butLowest(third)
}

// fill leaves a cell only its bound digit, if it has one. A second is added to excess.
func fill(cell, bound, excess uint64) (_, _ uint64) {
	return cell & (vacant(bound) | bound), excess | butLowest(bound)
}

// transposed swaps words and lanes.
func transposed(a, b, c uint64) boxes {
	const first, second, third = allDigits, allDigits << laneBits, allDigits << (2 * laneBits)
	return boxes{
		a&first | b<<laneBits&second | c<<(2*laneBits)&third,
		a>>laneBits&first | b&second | c<<laneBits&third,
		a>>(2*laneBits)&first | b>>laneBits&second | c&third,
	}
}
